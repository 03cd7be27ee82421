package org.javacat.tools.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.javacat.base.InputException;
import org.javacat.tools.bench.Results.Grade;
import org.javacat.tools.minizinc.Ending;

/**
 * Compares results with earlier ones. What took the baseline t seconds may now take {@code t * (1 + tolerance) + noise}.
 * With repeats, every new run must fall behind every earlier run to count as slower.
 */
public record Baseline(Results earlier, double tolerance, double noiseSeconds) {
    private record Pair(String instance, String solver) {}

    /** What a comparison found, and how many pairs of instance and solver it covered. */
    public record Comparison(int compared, int notCompared, List<String> regressions) {}

    /** Fails unless the two campaigns can be compared, so that a long campaign is not run in vain. */
    public void requireComparable(Campaign campaign) {
        if (campaign.timeLimit() != earlier.campaign().timeLimit()) {
            throw new InputException("the baseline's time limit is "
                    + Campaign.seconds(earlier.campaign().timeLimit()) + ", and this campaign's is "
                    + Campaign.seconds(campaign.timeLimit()));
        }
        Map<Pair, List<RunRecord>> before = byPair(earlier);
        if (campaign.keys().stream().noneMatch(key -> before.containsKey(new Pair(key.instance(), key.solver())))) {
            throw new InputException(
                    "the baseline has no run with the same instance name and solver label;" + " its solvers are: "
                            + String.join(", ", earlier.campaign().labels()));
        }
    }

    public Comparison compare(Results now) {
        requireComparable(now.campaign());
        Map<Pair, List<RunRecord>> before = byPair(earlier);
        Map<Pair, List<RunRecord>> after = byPair(now);
        List<Pair> shared = now.campaign().keys().stream()
                .map(key -> new Pair(key.instance(), key.solver()))
                .distinct()
                .filter(before::containsKey)
                .toList();
        List<String> regressions = new ArrayList<>();
        for (Pair pair : shared) {
            regression(before.getOrDefault(pair, List.of()), after.getOrDefault(pair, List.of()), now)
                    .ifPresent(text -> regressions.add(pair.instance() + ": " + pair.solver() + ": " + text));
        }
        return new Comparison(shared.size(), before.size() - shared.size(), regressions);
    }

    private Optional<String> regression(List<RunRecord> before, List<RunRecord> after, Results now) {
        if (after.isEmpty()) {
            return Optional.of("it has not been run");
        }
        String was = ", and was " + describe(before.get(0), earlier);
        if (before.stream().noneMatch(run -> isBroken(run, earlier))) {
            Optional<RunRecord> broken =
                    after.stream().filter(run -> isBroken(run, now)).findFirst();
            if (broken.isPresent()) {
                return Optional.of(describe(broken.get(), now) + was);
            }
        }
        boolean behind = after.stream().anyMatch(run -> before.stream().anyMatch(run::hasSameDataAs))
                && after.stream()
                        .allMatch(run ->
                                before.stream().filter(run::hasSameDataAs).allMatch(old -> isBehind(run, old, now)));
        return behind ? Optional.of(describe(after.get(0), now) + was) : Optional.empty();
    }

    private boolean isBehind(RunRecord run, RunRecord old, Results now) {
        double limit = earlier.campaign().timeLimit();
        if (earlier.grade(old) == Grade.NOTHING) {
            return false;
        }
        if (now.grade(run) == Grade.CLOSED) {
            return earlier.grade(old) == Grade.CLOSED && run.seconds() > allowed(old.seconds());
        }
        if (earlier.grade(old) == Grade.CLOSED && allowed(old.seconds()) < limit) {
            return true;
        }
        // What the baseline reached only near the limit may fairly be missed.
        return old.trace().stream()
                .filter(point -> allowed(point.seconds()) < limit)
                .anyMatch(point ->
                        now.grade(run) == Grade.NOTHING || now.counted(run).gainOver(point.objective()) < 0);
    }

    private double allowed(double seconds) {
        return seconds * (1 + tolerance) + noiseSeconds;
    }

    /** On a busy machine a solver that is still loading looks hung, so a hang counts only by the answers it loses. */
    private static boolean isBroken(RunRecord run, Results results) {
        return (run.ending().isFault() && run.ending() != Ending.HUNG) || results.isWrong(run);
    }

    private static String describe(RunRecord run, Results results) {
        return String.format(
                Locale.ROOT, "%s%s after %.2f s", results.isWrong(run) ? "wrongly " : "", run.answer(), run.seconds());
    }

    private static Map<Pair, List<RunRecord>> byPair(Results results) {
        Map<Pair, List<RunRecord>> groups = new LinkedHashMap<>();
        for (RunRecord run : results.runs()) {
            groups.computeIfAbsent(new Pair(run.instance(), run.solver()), pair -> new ArrayList<>())
                    .add(run);
        }
        return groups;
    }
}
