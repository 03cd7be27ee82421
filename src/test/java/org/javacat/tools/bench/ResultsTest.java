package org.javacat.tools.bench;

import static org.javacat.tools.minizinc.ReportedStatus.OPTIMAL_SOLUTION;
import static org.javacat.tools.minizinc.ReportedStatus.SATISFIED;
import static org.javacat.tools.minizinc.ReportedStatus.UNKNOWN;
import static org.javacat.tools.minizinc.ReportedStatus.UNSATISFIABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.javacat.base.InputException;
import org.javacat.tools.bench.Instance.Known;
import org.javacat.tools.minizinc.Ending;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private final RunRecords make = new RunRecords();

    private List<String> scores(RunRecord... runs) {
        return make.results(runs).ranking().stream()
                .map(standing -> String.format(Locale.ROOT, "%s %.2f", standing.solver(), standing.score()))
                .toList();
    }

    private List<String> blamed(RunRecord... runs) {
        Results results = make.results(runs);
        return results.runs().stream()
                .filter(results::isWrong)
                .map(RunRecord::solver)
                .toList();
    }

    private int regressions(List<RunRecord> before, RunRecord... after) {
        Baseline baseline = new Baseline(make.results(before.toArray(RunRecord[]::new)), 0.5, 1);
        return baseline.compare(make.results(after)).regressions().size();
    }

    @Test
    void theGapComesFromTheLastBound() throws IOException {
        RunRecord open = make.withBound("75").run("a", SATISFIED, 100, 100);
        RunRecord infinite = make.withBound("-1e308").run("b", SATISFIED, 100, 100);
        RunRecord unreadable = make.withBound("\"inf\"").run("c", SATISFIED, 100, 100);
        RunRecord unsolved = make.withBound("80.5").run("d", UNKNOWN, null, 100);
        RunRecord closed = make.withBound("89.2").run("e", OPTIMAL_SOLUTION, 90, 1);
        Results results = make.results(open, infinite, unreadable, unsolved, closed);
        OptionalDouble none = OptionalDouble.empty();
        assertEquals(
                List.of(OptionalDouble.of(0.25), none, none, none, OptionalDouble.of(0)),
                results.runs().stream().map(results::gap).toList());
        assertEquals(new BigDecimal("80.5"), unsolved.bound());
        assertEquals(
                List.of("", "25% in 1", "", "", ""),
                results.ranking().stream().map(Results.Standing::gapText).toList());
        assertEquals(List.of(), results.problems());
    }

    @Test
    void aBoundThatACheckedSolutionPassesGivesNoGap() throws IOException {
        make.goal = RunRecord.Goal.MAXIMIZE;
        RunRecord boasting = make.withBound("12").run("a", SATISFIED, 10, 100);
        RunRecord better = make.withBound("20").run("b", SATISFIED, 15, 100);
        Results results = make.results(boasting, better);
        assertEquals(List.of("i: a: its bound 12 is false, for b says \"found 15\""), results.problems());
        assertEquals(OptionalDouble.empty(), results.gap(boasting));
        assertEquals(OptionalDouble.of(0.25), results.gap(better));
    }

    @Test
    void theBetterAnswerTakesThePointAndEqualOnesShareByTime() {
        assertEquals(
                List.of("fast 4.75", "slow 4.25", "unproven 3.00", "worse 2.00", "none 0.00", "neither 0.00"),
                scores(
                        make.run("none", UNKNOWN, null, 100),
                        make.run("neither", UNKNOWN, null, 100),
                        make.run("worse", SATISFIED, 9, 100),
                        make.run("unproven", SATISFIED, 5, 100),
                        make.run("slow", OPTIMAL_SOLUTION, 5, 3),
                        make.run("fast", OPTIMAL_SOLUTION, 5, 1)));
    }

    @Test
    void theGoalDecidesWhatIsBetterAndWhatIsClosed() {
        make.goal = RunRecord.Goal.MAXIMIZE;
        assertEquals(
                List.of("b 1.00", "a 0.00"), scores(make.run("a", SATISFIED, 5, 1), make.run("b", SATISFIED, 9, 100)));
        make.goal = RunRecord.Goal.SATISFY;
        assertEquals(
                1,
                make.results(make.run("a", SATISFIED, null, 1)).ranking().get(0).closed());
    }

    @Test
    void seedsArePairedAndAveraged() {
        RunRecord a = make.run("a", SATISFIED, 1, 100);
        RunRecord b = make.run("b", SATISFIED, 2, 100);
        make.seed = 2;
        assertEquals(
                List.of("a 0.75", "b 0.25"),
                scores(a, b, make.run("a", SATISFIED, 3, 100), make.run("b", SATISFIED, 3, 100)));
    }

    @Test
    void aCheckedSolutionOverrulesProofs() {
        RunRecord[] runs = {
            make.run("unsat", UNSATISFIABLE, null, 1),
            make.run("early", OPTIMAL_SOLUTION, 7, 1),
            make.run("honest", SATISFIED, 5, 100)
        };
        assertEquals(List.of("unsat", "early"), blamed(runs));
        assertEquals(List.of("honest 2.00", "unsat 0.00", "early 0.00"), scores(runs));
    }

    @Test
    void aRejectedSolutionOverrulesNothingAndAnUncheckedOneIsDisputed() {
        RunRecord honest = make.run("honest", OPTIMAL_SOLUTION, 5, 1);
        make.check = Verdict.INVALID;
        assertEquals(List.of("liar"), blamed(honest, make.run("liar", OPTIMAL_SOLUTION, 1, 1)));
        make.check = Verdict.UNCHECKED;
        RunRecord other = make.run("other", OPTIMAL_SOLUTION, 1, 1);
        assertEquals(List.of(), blamed(honest, other));
        assertEquals(1, make.results(honest, other).contradictions().size());
    }

    @Test
    void theSuitesKnownValuesCount() {
        make.bestKnown = BigDecimal.valueOf(5);
        assertEquals(List.of("a"), blamed(make.run("a", OPTIMAL_SOLUTION, 6, 1)));
        assertEquals(List.of("a"), blamed(make.run("a", UNSATISFIABLE, null, 1)));
        assertEquals(List.of(), make.results(make.run("a", SATISFIED, 4, 1)).contradictions());
        make.known = Known.SOLVED;
        RunRecord better = make.run("a", SATISFIED, 4, 1);
        assertEquals(List.of(), blamed(better));
        assertEquals(1, make.results(better).contradictions().size());
        make.check = Verdict.UNCHECKED;
        assertEquals(List.of("a"), blamed(make.run("a", SATISFIED, 4, 1)));
    }

    @Test
    void aRegressionIsALossBeyondNoise() {
        List<RunRecord> quick = List.of(make.run("a", OPTIMAL_SOLUTION, 5, 10));
        assertEquals(0, regressions(quick, make.run("a", OPTIMAL_SOLUTION, 5, 15.9)));
        assertEquals(1, regressions(quick, make.run("a", OPTIMAL_SOLUTION, 5, 16.1)));
        assertEquals(1, regressions(quick, make.run("a", SATISFIED, 5, 100)));
        assertEquals(0, regressions(List.of(make.run("a", OPTIMAL_SOLUTION, 5, 90)), make.run("a", SATISFIED, 6, 100)));
        make.foundAt = 10.0;
        List<RunRecord> early = List.of(make.run("a", SATISFIED, 5, 100));
        assertEquals(1, regressions(early, make.run("a", SATISFIED, 6, 100)));
        assertEquals(1, regressions(early, make.run("a", UNKNOWN, null, 100)));
        assertEquals(0, regressions(early, make.run("a", SATISFIED, 4, 100)));
    }

    @Test
    void oneSlowSeedIsNoiseButOneCrashIsNot() {
        RunRecord usual = make.run("a", OPTIMAL_SOLUTION, 5, 10);
        make.seed = 2;
        assertEquals(0, regressions(List.of(usual), usual, make.run("a", OPTIMAL_SOLUTION, 5, 50)));
        make.ending = Ending.CRASHED;
        assertEquals(1, regressions(List.of(usual), usual, make.run("a", UNKNOWN, null, 1)));
    }

    @Test
    void aHangIsARegressionOnlyWhereAnAnswerWasDue() {
        RunRecord nothing = make.run("a", UNKNOWN, null, 100);
        RunRecord quick = make.run("a", OPTIMAL_SOLUTION, 5, 10);
        make.ending = Ending.HUNG;
        assertEquals(0, regressions(List.of(nothing), make.run("a", UNKNOWN, null, 101)));
        assertEquals(1, regressions(List.of(quick), make.run("a", UNKNOWN, null, 101)));
    }

    @Test
    void aBaselineWithNothingInCommonIsAnError() {
        List<RunRecord> before = List.of(make.run("a", UNKNOWN, null, 100));
        assertThrows(InputException.class, () -> regressions(before, make.run("b", UNKNOWN, null, 100)));
    }
}
