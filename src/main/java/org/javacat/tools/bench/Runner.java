package org.javacat.tools.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.base.InputException;
import org.javacat.tools.bench.Campaign.Checking;
import org.javacat.tools.minizinc.EnumValues;
import org.javacat.tools.minizinc.InstalledSolver;
import org.javacat.tools.minizinc.InstalledSolvers;
import org.javacat.tools.minizinc.MiniZinc;
import org.javacat.tools.minizinc.ModelText;
import org.javacat.tools.minizinc.Outcome;
import org.javacat.tools.minizinc.ReportedSolution;
import org.javacat.tools.minizinc.SolutionChecker;
import org.javacat.tools.minizinc.SolutionChecker.Check;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;
import org.jspecify.annotations.Nullable;

/** Makes one run of a campaign, re-checks its solutions and records it. Safe to call from several threads. */
public final class Runner {
    private static final Duration SHORTEST_CHECK_LIMIT = Duration.ofSeconds(60);

    /** A run may have any number of solutions, and a Slurm task must know its time beforehand. */
    private static final int CHECK_LIMITS_FOR_ALL = 10;

    private final MiniZinc minizinc;
    private final Campaign campaign;
    private final Store store;
    private final Map<String, InstalledSolver> solvers = new HashMap<>();
    private final Map<String, Instance> instances = new HashMap<>();
    private final SolutionChecker checker;
    private final boolean keepsToTime;
    private final Machine machine = Machine.current();

    /**
     * Finds the solvers that {@code keys} need, and makes sure that they are the campaign's versions.
     *
     * @param keepsToTime whether to stop checking earlier solutions so as to end within {@link #longestRun}
     */
    public Runner(MiniZinc minizinc, Campaign campaign, Store store, List<Campaign.Key> keys, boolean keepsToTime)
            throws IOException, InterruptedException {
        this.minizinc = minizinc;
        this.campaign = campaign;
        this.store = store;
        this.keepsToTime = keepsToTime;
        InstalledSolvers installed = minizinc.solvers();
        for (Campaign.Entrant entrant : campaign.solvers()) {
            if (keys.stream().anyMatch(key -> key.solver().equals(entrant.spec().label()))) {
                InstalledSolver solver = installed.resolve(entrant.spec());
                if (!Campaign.Entrant.of(solver).equals(entrant)) {
                    throw new InputException("the campaign is for " + entrant.id() + " " + entrant.version()
                            + ", and this machine has " + solver.id() + " " + solver.version());
                }
                solvers.put(solver.label(), solver);
            }
        }
        campaign.instances().forEach(instance -> instances.put(instance.name(), instance));
        checker = installed.checker(campaign.checker(), checkLimit(campaign));
    }

    private static Duration limit(Campaign campaign) {
        return Duration.ofMillis(Math.round(campaign.timeLimit() * 1000));
    }

    private static Duration checkLimit(Campaign campaign) {
        return limit(campaign).compareTo(SHORTEST_CHECK_LIMIT) > 0 ? limit(campaign) : SHORTEST_CHECK_LIMIT;
    }

    /** The most that a run takes, with the look-up of an enum objective and the checks. */
    static Duration longestRun(Campaign campaign) {
        int checks =
                switch (campaign.checking()) {
                    case NONE -> 0;
                    case LAST -> 1;
                    case ALL -> CHECK_LIMITS_FOR_ALL;
                };
        return limit(campaign)
                .plus(EnumValues.LIMIT)
                .plus(checkLimit(campaign).multipliedBy(checks))
                .plus(MiniZinc.GRACE.multipliedBy(4));
    }

    public RunRecord run(Campaign.Key key) throws IOException, InterruptedException {
        InstalledSolver solver = Objects.requireNonNull(solvers.get(key.solver()));
        List<String> files =
                Objects.requireNonNull(instances.get(key.instance())).files();
        List<String> model = new ArrayList<>(files);
        model.addAll(solver.spec().modelFlags());
        // MiniZinc draws a model's random numbers from the solver's seed, so the check needs the same one.
        boolean random = ModelText.drawsRandomNumbers(model);
        String seed = solver.spec().seed().orElse(Long.toString(key.seed()));
        List<String> arguments = new ArrayList<>(List.of("-i", "-s", "--output-mode", "dzn", "--output-objective"));
        if (random || solver.standardFlags().contains("-r")) {
            model.addAll(List.of("-r", seed));
            if (solver.spec().seed().isEmpty()) {
                arguments.addAll(List.of("-r", seed));
            }
        }
        arguments.addAll(files);

        String started = Instant.now().toString();
        List<RunRecord.Point> points = new ArrayList<>();
        Map<Integer, ReportedSolution> named = new HashMap<>();
        List<ReportedSolution> earlier = new ArrayList<>();
        Outcome printed = minizinc.solve(solver, arguments, limit(campaign), solution -> {
            if (solution.objectiveName() != null) {
                named.put(points.size(), solution);
            }
            points.add(new RunRecord.Point(solution.seconds(), solution.objective()));
            if (campaign.checking() == Checking.ALL) {
                earlier.add(solution);
            }
        });
        Map<String, BigDecimal> positions =
                new EnumValues(minizinc, checker.solvers().get(0), model).objectives(List.copyOf(named.values()));
        named.forEach((i, solution) -> points.set(
                i,
                new RunRecord.Point(
                        solution.seconds(), solution.numbered(positions).objective())));
        Outcome outcome = printed.numbered(positions);

        Checked checked = check(model, outcome.last(), earlier.subList(0, Math.max(earlier.size() - 1, 0)));
        Check check = checked.check();
        ReportedSolution shown = checked.solution();
        ReportedSolution last = outcome.last();
        Double flatten = number(outcome.statistics().get("flatTime"));
        RunRecord run = new RunRecord(
                key.instance(),
                key.solver(),
                key.seed(),
                goal(outcome),
                outcome.status(),
                outcome.ending(),
                last == null ? null : last.objective(),
                outcome.seconds(),
                flatten,
                flatten == null ? null : Math.round(Math.max(outcome.seconds() - flatten, 0) * 1000) / 1000.0,
                changes(points),
                check.verdict(),
                outcome.ending().isFault() ? outcome.fault() : check.reason(),
                shown == null ? "" : shown.dzn(),
                outcome.statistics(),
                started,
                machine,
                outcome.command(),
                random ? seed : null,
                outcome.lateSeconds());
        store.save(run);
        return run;
    }

    /** The verdict on a run, and the solution that it is about. */
    private record Checked(Check check, @Nullable ReportedSolution solution) {}

    /** The last solution comes first, since it is the one that is scored. */
    private Checked check(List<String> model, @Nullable ReportedSolution last, List<ReportedSolution> earlier)
            throws IOException, InterruptedException {
        if (last == null || campaign.checking() == Checking.NONE) {
            return new Checked(new Check(Verdict.UNCHECKED, ""), last);
        }
        long lastStart = System.nanoTime()
                + checkLimit(campaign).multipliedBy(CHECK_LIMITS_FOR_ALL - 1).toNanos();
        Check verdict = checker.checkDzn(model, last.dzn());
        int unchecked = 0;
        String reason = "";
        for (int i = 0; i < earlier.size() && verdict.verdict() != Verdict.INVALID; i++) {
            Check check = keepsToTime && System.nanoTime() > lastStart
                    ? new Check(Verdict.UNCHECKED, "the task's time for checks ran out")
                    : checker.checkDzn(model, earlier.get(i).dzn());
            if (check.verdict() == Verdict.INVALID) {
                return new Checked(check, earlier.get(i));
            }
            if (check.verdict() == Verdict.UNCHECKED) {
                unchecked++;
                reason = check.reason();
            }
        }
        return unchecked > 0 && verdict.verdict() == Verdict.VALID
                ? new Checked(
                        new Check(Verdict.VALID, unchecked + " earlier solutions are not re-checked: " + reason), last)
                : new Checked(verdict, last);
    }

    private static List<RunRecord.Point> changes(List<RunRecord.Point> points) {
        List<RunRecord.Point> trace = new ArrayList<>();
        for (RunRecord.Point point : points) {
            if (trace.isEmpty() || differ(trace.get(trace.size() - 1).objective(), point.objective())) {
                trace.add(point);
            }
        }
        return trace;
    }

    private static boolean differ(@Nullable BigDecimal a, @Nullable BigDecimal b) {
        return a != null && b != null && a.compareTo(b) != 0;
    }

    private static RunRecord.Goal goal(Outcome outcome) {
        JsonNode method = outcome.statistics().get("method");
        return switch (method == null ? "" : method.asText()) {
            case "satisfy" -> RunRecord.Goal.SATISFY;
            case "minimize" -> RunRecord.Goal.MINIMIZE;
            case "maximize" -> RunRecord.Goal.MAXIMIZE;
            default -> RunRecord.Goal.UNKNOWN;
        };
    }

    private static @Nullable Double number(@Nullable JsonNode value) {
        return value != null && value.isNumber() ? Double.valueOf(value.asDouble()) : null;
    }
}
