package org.javacat.tools.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.javacat.base.Gap;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;

/** A campaign's runs, judged and scored. */
public final class Results {
    /**
     * A solver's line in the ranking. The counts are of runs.
     *
     * @param found runs with a solution but no proof
     * @param faults runs that hung, crashed or did not compile
     * @param meanSeconds geometric mean, with the time limit for a run that closed nothing
     * @param meanGap over the found runs that have a gap
     * @param gapText that mean and the number of those runs, such as {@code 2.5% in 3}; empty if there are none
     */
    public record Standing(
            String solver,
            double score,
            int runs,
            long closed,
            long found,
            long wrong,
            long faults,
            double meanSeconds,
            double meanGap,
            String gapText) {}

    /** How far a run got, from worst to best. */
    enum Grade {
        NOTHING,
        FOUND,
        CLOSED
    }

    private final Campaign campaign;
    private final List<RunRecord> runs;
    private final Contradictions contradictions = new Contradictions();
    private final Map<Campaign.Key, Double> points = new HashMap<>();
    private final List<String> otherData = new ArrayList<>();
    private final Map<Campaign.Key, String> falseBounds = new LinkedHashMap<>();

    Results(Campaign campaign, List<RunRecord> runs) {
        this.campaign = campaign;
        this.runs = List.copyOf(runs);
        Map<String, List<RunRecord>> byInstance = runs.stream().collect(Collectors.groupingBy(RunRecord::instance));
        for (Instance instance : campaign.instances()) {
            List<RunRecord> rivals = byInstance.getOrDefault(instance.name(), List.of());
            contradictions.examine(instance, rivals);
            for (RunRecord run : rivals) {
                checkBound(run, rivals);
                if (rivals.stream().anyMatch(rival -> rival.seed() == run.seed() && !rival.hasSameDataAs(run))) {
                    otherData.add(instance.name()
                            + ": the data is random, so solvers whose -r flags differ are not compared");
                }
                points.put(
                        run.key(),
                        rivals.stream()
                                .filter(rival -> rival.seed() == run.seed()
                                        && !rival.solver().equals(run.solver())
                                        && rival.hasSameDataAs(run))
                                .mapToDouble(rival -> point(run, rival))
                                .sum());
            }
        }
    }

    /** A solver may round its bound, or give it for an objective of its own making, so a false one blames no answer. */
    private void checkBound(RunRecord run, List<RunRecord> rivals) {
        BigDecimal bound = run.bound();
        for (RunRecord witness : rivals) {
            if (bound != null
                    && !run.closes()
                    && witness.hasSameDataAs(run)
                    && witness.check() == Verdict.VALID
                    && witness.gainOver(bound) > 0) {
                falseBounds.put(
                        run.key(),
                        run.instance() + ": " + run.solver() + ": its bound " + bound.toPlainString()
                                + " is false, for " + witness.solver() + " says \"" + witness.answer() + "\"");
            }
        }
    }

    public static Results load(Store store) throws IOException {
        Campaign campaign = store.campaign();
        return new Results(campaign, store.runs(campaign));
    }

    Campaign campaign() {
        return campaign;
    }

    List<RunRecord> runs() {
        return runs;
    }

    /** The number of runs that the campaign calls for and has not recorded. */
    public int missing() {
        return campaign.keys().size() - runs.size();
    }

    /** One line for each wrong or disputed answer. */
    public List<String> contradictions() {
        return contradictions.findings().stream()
                .map(finding -> finding.instance() + ": " + finding.text())
                .toList();
    }

    /** One line for each fault, false bound, inconclusive re-check, and answer that could not be scored. */
    public List<String> problems() {
        List<String> lines = new ArrayList<>();
        for (RunRecord run : runs) {
            String name = run.instance() + ": " + run.solver() + ": ";
            if (!run.message().isEmpty()) {
                boolean unchecked = !run.ending().isFault() && run.check() == Verdict.UNCHECKED;
                lines.add(name + (unchecked ? "not re-checked" : run.answer()) + ": "
                        + run.message().lines().findFirst().orElse(""));
            }
            Double late = counted(run).lateSeconds();
            if (late != null) {
                lines.add(
                        name + "an answer after " + Campaign.seconds(late) + " is past the limit, and does not count");
            }
            boolean printed =
                    run.solution().contains("_objective = ") && !run.solution().contains("_objective = <>");
            if (printed && run.objective() == null && run.status().hasSolution()) {
                lines.add(name + "its objective was not recorded; delete its file in runs/ to have it made again");
            }
        }
        lines.addAll(otherData);
        lines.addAll(falseBounds.values());
        return lines.stream().distinct().toList();
    }

    /** The part of a run that is scored. */
    RunRecord counted(RunRecord run) {
        return run.within(campaign.timeLimit());
    }

    /** Best first. A score is the mean over the seeds. */
    public List<Standing> ranking() {
        List<Standing> ranking = new ArrayList<>();
        for (String solver : campaign.labels()) {
            List<RunRecord> own =
                    runs.stream().filter(run -> run.solver().equals(solver)).toList();
            double meanLog = own.stream()
                    .mapToDouble(run -> Math.log(grade(run) == Grade.CLOSED ? seconds(run) : campaign.timeLimit()))
                    .average()
                    .orElse(Math.log(campaign.timeLimit()));
            double[] gaps = own.stream()
                    .filter(run -> grade(run) == Grade.FOUND)
                    .map(this::gap)
                    .flatMapToDouble(OptionalDouble::stream)
                    .toArray();
            double meanGap = Arrays.stream(gaps).average().orElse(0);
            ranking.add(new Standing(
                    solver,
                    own.stream().mapToDouble(this::points).sum()
                            / campaign.seeds().size(),
                    own.size(),
                    own.stream().filter(run -> grade(run) == Grade.CLOSED).count(),
                    own.stream().filter(run -> grade(run) == Grade.FOUND).count(),
                    own.stream().filter(this::isWrong).count(),
                    own.stream().filter(run -> run.ending().isFault()).count(),
                    Math.exp(meanLog),
                    meanGap,
                    gaps.length == 0 ? "" : Gap.percent(meanGap) + " in " + gaps.length));
        }
        ranking.sort(Comparator.comparingDouble(Standing::score).reversed());
        return ranking;
    }

    boolean isWrong(RunRecord run) {
        return contradictions.isWrong(run);
    }

    /** Empty without a solution and a bound, or if either is known to be wrong. */
    OptionalDouble gap(RunRecord run) {
        BigDecimal objective = counted(run).objective();
        BigDecimal bound = counted(run).bound();
        return objective == null || bound == null || isWrong(run) || falseBounds.containsKey(run.key())
                ? OptionalDouble.empty()
                : OptionalDouble.of(Gap.between(objective, bound));
    }

    double points(RunRecord run) {
        return points.getOrDefault(run.key(), 0.0);
    }

    Grade grade(RunRecord run) {
        if (isWrong(run)) {
            return Grade.NOTHING;
        }
        RunRecord counted = counted(run);
        return counted.closes() ? Grade.CLOSED : counted.status().hasSolution() ? Grade.FOUND : Grade.NOTHING;
    }

    /** The MiniZinc Challenge's rule: the better answer takes the point, and equal answers share it by time. */
    private double point(RunRecord run, RunRecord rival) {
        if (grade(run) == Grade.NOTHING) {
            return 0;
        }
        int order = grade(run).compareTo(grade(rival));
        order = order == 0 ? counted(run).gainOver(counted(rival).objective()) : order;
        return order == 0 ? seconds(rival) / (seconds(run) + seconds(rival)) : order > 0 ? 1 : 0;
    }

    private static double seconds(RunRecord run) {
        return Math.max(run.seconds(), 0.001);
    }
}
