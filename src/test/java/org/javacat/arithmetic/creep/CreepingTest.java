package org.javacat.arithmetic.creep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.load.ModelSolver.Status;
import org.javacat.load.SolverRun;
import org.javacat.search.portfolio.Statistics;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on which bounds, branches or the objective would move by one unit at a time. */
class CreepingTest {
    private static final long WIDTH = 1_000_000_000;

    private static String items(int length, long width, String annotation) {
        List<String> names =
                IntStream.rangeClosed(1, length).mapToObj(i -> "x" + i).toList();
        StringBuilder text = new StringBuilder();
        names.forEach(name -> text.append("var 0..%d: %s %s;".formatted(width, name, annotation)));
        return text + "array [1..%d] of var int: x = %s;".formatted(length, names);
    }

    private static String constraints(String calls) {
        return "constraint " + calls.replace(";", "; constraint ") + ";";
    }

    private static String total(int length, long sum) {
        return "int_lin_eq(%s, x, %d)".formatted(Collections.nCopies(length, 1), sum);
    }

    private static String solve(String valueChoice, String goal) {
        return "solve :: int_search(x, input_order, %s, complete) %s;".formatted(valueChoice, goal);
    }

    private static void assertOptimum(long optimum, String text) {
        for (boolean free : new boolean[] {false, true}) {
            SolverRun run = new SolverRun(FlatZincReader.parse("m.fzn", text), new SearchOptions(false, free, 1, 0));
            assertEquals(Status.OPTIMAL, run.result.status());
            assertEquals(Long.toString(optimum), run.last());
            assertJumped(run);
        }
    }

    private static void assertJumped(SolverRun run) {
        Statistics counts = run.result.statistics();
        assertTrue(
                counts.solutions() < 2000 && counts.failures() < 20_000 && counts.propagations() < 5_000_000,
                counts::toString);
    }

    private static String twoMeasures(int length, long sum, String calls) {
        return items(length, WIDTH, "")
                + "var 0..%d: a; var 0..%<d: b; var 0..%d: cost :: output_var;".formatted(WIDTH, 2 * WIDTH)
                + constraints(total(length, sum) + "; int_plus(a, b, cost);" + calls)
                + solve("indomain_min", "minimize cost");
    }

    /** A level sequence costs nothing, and one step of 1 takes up any remainder. */
    @ParameterizedTest
    @CsvSource({"4, 1480000003, 1", "6, 2220000000, 0", "10, 3700000003, 1", "20, 7400000003, 1"})
    void aClimbPlusADrop(int length, long sum, long optimum) {
        assertOptimum(
                optimum,
                twoMeasures(length, sum, "fzn_longest_increasing_sequence(a, x); fzn_max_decreasing_slope(b, x)"));
    }

    /** The best is to rise at once and to come down in one or two steps: h + h, or h + h / 2 for half an item less. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "fzn_longest_increasing_sequence(a, x); fzn_max_decreasing_slope(b, x)",
                "fzn_longest_decreasing_sequence(a, x); fzn_max_increasing_slope(b, x)"
            })
    void pinnedEnds(String measures) {
        assertOptimum(900_000_000, twoMeasures(5, 1_500_000_000, measures + "; int_eq(x1, 0); int_eq(x5, 0)"));
    }

    @Test
    void peaksThatNeedAnOddRemainder() {
        assertOptimum(
                2,
                twoMeasures(
                        8,
                        2_960_000_003L,
                        "fzn_peak(2, x); fzn_max_increasing_slope(a, x); fzn_max_decreasing_slope(b, x)"));
    }

    @Test
    void severalCountsOnWideItems() {
        String counts = "fzn_inflexion(turns, x); fzn_peak(3, x); fzn_big_valley(2, x, 1000);";
        assertOptimum(
                5,
                items(12, 1_000_000, "") + "var 0..12: turns :: output_var;"
                        + constraints(counts + total(12, 4_440_003)) + solve("indomain_min", "minimize turns"));
    }

    @Test
    void anObjectiveThatEachSolutionImprovesByOne() {
        assertOptimum(
                166_666_667,
                items(6, WIDTH, "")
                        + "var 0..%d: top :: output_var;".formatted(WIDTH)
                        + constraints("array_int_maximum(top, x);" + total(6, WIDTH + 1))
                        + solve("indomain_min", "minimize top"));
    }

    @Test
    void aWideObjectiveOfNarrowDecisions() {
        List<Long> weights =
                IntStream.range(0, 30).mapToObj(i -> 1L << (29 - i)).toList();
        List<String> names = IntStream.rangeClosed(1, 30).mapToObj(i -> "x" + i).toList();
        String sum = "int_lin_eq(%s, -1], %s, gain], 0)"
                .formatted(weights.toString().replace("]", ""), names.toString().replace("]", ""));
        assertOptimum(
                (1L << 30) - 1,
                items(30, 1, "") + "var 0..2000000000: gain :: output_var;" + constraints(sum)
                        + solve("indomain_min", "maximize gain"));
    }

    private static String coveredPairs(String solve) {
        return items(4, WIDTH, ":: output_var")
                + constraints("int_lin_le([-1, -1, -1], [x2, x3, x4], -999999999); int_le(x1, 666666667);"
                        + "int_lin_le([1, 1, -1], [x2, x3, x1], 0); int_lin_le([1, 1, -1], [x2, x4, x1], 0);"
                        + "int_lin_le([1, 1, -1], [x3, x4, x1], 0)")
                + solve;
    }

    @ParameterizedTest
    @ValueSource(strings = {"indomain_min", "indomain_split", "outdomain_max"})
    void theFirstSolutionIsTheAnnotations(String valueChoice) {
        SolverRun run = SolverRun.first(coveredPairs(solve(valueChoice, "satisfy")));
        assertEquals("666666666 333333333 333333333 333333333", run.last());
        assertJumped(run);
    }

    @Test
    void enumerationJumpsToItsSolutionsInOrder() {
        SolverRun run = SolverRun.all(coveredPairs(solve("indomain_min", "satisfy")));
        assertEquals(Status.ALL_SOLUTIONS, run.result.status());
        assertEquals(run.solutions().stream().sorted().distinct().toList(), run.solutions());
        // With x1 at 666666667 the three differ from 333333333 by at most 1 in each pair, and by at least 0 in all.
        long shifts = IntStream.range(0, 125)
                .mapToObj(code -> List.of(code % 5 - 2, code / 5 % 5 - 2, code / 25 - 2))
                .filter(d ->
                        d.get(0) + d.get(1) + d.get(2) >= 0 && d.get(0) + d.get(1) + d.get(2) - Collections.min(d) <= 1)
                .count();
        assertEquals(1 + shifts, run.solutions().size());
        assertJumped(run);
    }

    @Test
    void aCycleThroughRemaindersIsRefuted() {
        SolverRun run = SolverRun.first(items(2, WIDTH, "")
                + constraints("int_mod(x1, 2, 0); int_mod(x2, 2, 1); int_le(x1, x2); int_le(x2, x1)")
                + "solve satisfy;");
        assertEquals(Status.UNSATISFIABLE, run.result.status());
        assertJumped(run);
    }
}
