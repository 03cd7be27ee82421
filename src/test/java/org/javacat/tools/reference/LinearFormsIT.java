package org.javacat.tools.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms for solvers with a linear relaxation, on sequences longer than those of {@link DefinitionsIT}. */
class LinearFormsIT {
    @TempDir
    Path folder;

    /** The automata are the reference. Most bounds come after the call that they narrow. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "r = [peak(x), valley(x), inflexion(x), change(x, \"!=\"), smooth(1, x), change(x, \">=\")]",
                "r = [min_width_peak(x), min_width_valley(x), longest_change(x, \"<=\"), 0, 0, 0]",
                "r = [min_width_peak(x), min_width_valley(x), 0, 0, 0, 0] /\\ r[1] in {0} union 3..14 /\\ r[2] >= 2",
                "group(r[1], r[2], r[3], r[4], r[5], r[6], x, {1, 2})",
                "group(r[1], r[2], r[3], r[4], r[5], r[6], x, {1, 2}) /\\ r[2] >= 2 /\\ r[3] <= 12",
                "group(r[1], r[2], r[3], r[4], r[5], r[6], x, {1, 2}) /\\ r[2] in {0, 2, 4} /\\ r[3] <= 5 /\\ r[5] < 4",
                "group_skip_isolated_item(r[1], r[2], r[3], r[4], x, {0}) /\\ r[5] = 0 /\\ r[6] = 0",
                "r = [peak(x), max_increasing_slope(x), max_decreasing_slope(x), 0, 0, 0] /\\ r[2] <= 1 /\\ r[1] < 3",
                "(peak(x) <= 2 \\/ peak(x) >= 4) /\\ (x[1] = 1 -> valley(x) <= 2) /\\ r = [peak(x), 0, 0, 0, 0, 0]",
                "sum_of_increments(x, r[1]) /\\ r[1] <= 5 /\\ forall(k in 2..6)(r[k] = 0)"
            })
    void solutionsMatchThoseOfTheAutomata(String constraint) throws IOException, InterruptedException {
        String model = """
                include "catalog.mzn";
                array[1..14] of var 0..2: x; array[1..6] of var 0..14: r;
                constraint forall(i in 1..14)(x[i] in [0..1, {0, 2}, 0..2, 0..1, 0..1][i mod 5 + 1]);
                constraint x[4] = x[5] /\\ x[8] = x[9] /\\ x[10] = x[9] /\\ x[12] = x[13] /\\ x[1] = x[14];
                constraint %s;
                solve :: int_search(x, input_order, indomain_min) satisfy;
                output [show(x ++ r)];
                """.formatted(constraint);
        List<String> expected = solutions("gecode", model);
        assertTrue(expected.size() > 5, expected.toString());
        assertEquals(expected, solutions("linear", model));
    }

    @Test
    void aTurnTakesAFewRowsForEachItem() throws IOException, InterruptedException {
        long rows = flatten("constraint inflexion(x) <= 3 /\\ peak(x) <= 1;")
                .lines()
                .filter(line -> line.startsWith("constraint"))
                .count();
        assertTrue(rows < 10 * 50, rows + " rows");
    }

    @Test
    void slopesStatedLaterShrinkTheCoefficients() throws IOException, InterruptedException {
        String peaks = "constraint peak(x) <= 3;";
        assertTrue(flatten(peaks).contains("-9000"));
        assertFalse(flatten(peaks + "constraint max_increasing_slope(x) <= 7 /\\ max_decreasing_slope(x) <= 7;")
                .contains("-9000"));
    }

    private List<String> solutions(String solver, String model) throws IOException, InterruptedException {
        MiniZincRun run = MiniZincRun.of(folder, solver, model, "-a", "--non-unique");
        assertTrue(run.out().contains("=========="), run.out() + run.err());
        return run.out().lines().filter(line -> line.startsWith("[")).sorted().toList();
    }

    private String flatten(String items) throws IOException, InterruptedException {
        String model = "include \"catalog.mzn\"; array[1..50] of var 0..9000: x;" + items;
        MiniZincRun run = MiniZincRun.of(folder, "linear", model, "-c", "--output-fzn-to-stdout", "--no-output-ozn");
        assertEquals(0, run.exit(), run.err());
        return run.out();
    }
}
