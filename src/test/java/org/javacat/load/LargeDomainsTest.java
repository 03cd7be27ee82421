package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.javacat.load.ModelSolver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeDomainsTest {
    private static final String UNBOUNDED = "var int: x :: output_var; var int: y :: output_var;";

    private static String constraints(String calls) {
        return "constraint " + calls.replace(";", "; constraint ") + ";";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int_lt(x, y); int_lt(y, x)",
                "int_lt(x, y); int_le(y, z); int_le(z, x)",
                "int_lin_le([2, -3], [x, y], -1); int_lin_le([3, -2], [y, x], 0)",
                "int_lin_le([1, 1, -1], [x, z, y], -1); int_le(y, x)",
                "int_lin_eq([1, -2], [x, y], 0); int_lin_eq([1, -2], [x, z], 1)",
                "int_lt(x, y); int_lt_reif(y, x, a); int_le_reif(x, y, b); bool_clause([a], [b])",
                "int_max(x, y, z); int_lt(z, y)",
                "int_max(x, y, z); int_lt(x, z); int_lt(y, z)",
                "int_times(x, y, z); int_lt(z, x); int_le(1, y)",
                "array_var_int_element(i, [x, y], z); int_lt(x, z); int_lt(y, z)",
                "int_plus(x, 1, y); int_plus(y, 1, z); int_plus(z, 1, x)"
            })
    void cyclesAreRefutedWithoutCreeping(String calls) {
        String declarations =
                "var 0..20000000: x; var 0..20000000: y; var 0..20000000: z; var 1..2: i; var bool: a; var bool: b;";
        // On these domains creeping would still end, so that the count can tell.
        SolverRun run = SolverRun.first(declarations + constraints(calls) + "solve satisfy;");
        assertEquals(Status.UNSATISFIABLE, run.result.status());
        assertTrue(run.result.statistics().propagations() < 10_000, run.result.statistics()::toString);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongCycleIsRefutedWithoutCreeping(boolean asSequence) {
        List<String> items = IntStream.range(0, 100).mapToObj(i -> "v" + i).toList();
        StringBuilder text = new StringBuilder();
        items.forEach(item -> text.append("var 0..20000000: " + item + ";"));
        for (int i = 0; !asSequence && i < items.size(); i++) {
            text.append(constraints("int_lt(v%d, v%d)".formatted(i, (i + 1) % items.size())));
        }
        SolverRun run = SolverRun.first(text
                + (asSequence ? constraints("fzn_circular_change(100, " + items + ", 3)") : "") + "solve satisfy;");
        assertEquals(Status.UNSATISFIABLE, run.result.status());
        assertTrue(run.result.statistics().propagations() < 200_000, run.result.statistics()::toString);
    }

    @Test
    void aBrokenCycleLosesNoSolution() {
        SolverRun run =
                SolverRun.all("var 0..2000000000: x :: output_var; var 0..2000000000: y; var -1..5: slip :: output_var;"
                        + constraints("int_lin_le([1, 1, -1], [x, slip, y], -1); int_le(y, x); int_le(1999999999, x)")
                        + "solve :: int_search([slip], input_order, indomain_reverse_split, complete) satisfy;");
        assertEquals(
                List.of("1999999999 -1", "2000000000 -1"),
                run.solutions().stream().sorted().toList());
    }

    @Test
    void aWideResultIsNotEnumeratedValueByValue() {
        String items = "var {-3000, 0, 1, 2500}: a; var {-3000, 0, 1, 2500}: b;"
                + "var {-3000, 0, 1, 2500}: c; var {-3000, 0, 1, 2500}: d;"
                + "array [1..4] of var int: x :: output_array([1..4]) = [a, b, c, d];";
        SolverRun run = SolverRun.all("var 0..6000: drop :: output_var;" + items
                + constraints("fzn_longest_decreasing_sequence(drop, x)") + "solve satisfy;");
        assertEquals(256, run.solutions().size());
        assertTrue(run.result.statistics().failures() < 1000);
    }

    @Test
    void impliedBoundsNeedNoWarning() {
        SolverRun run = SolverRun.first(
                UNBOUNDED + "var 1..2000000000: z;" + constraints("int_times(z, z, x); int_plus(x, z, y)")
                        + "solve :: int_search([z], input_order, indomain_max, complete) maximize y;");
        assertEquals("4000000000000000000 4000000002000000000", run.last());
        assertEquals(Status.OPTIMAL, run.result.status());
        assertEquals(List.of(), run.warnings);
    }

    @Test
    void anOpenSideMakesRoomForAGivenOne() {
        SolverRun run = SolverRun.first(
                UNBOUNDED + constraints("int_le(3000000000000000000, x); int_eq(y, 0)") + "solve minimize x;");
        assertEquals("3000000000000000000 0", run.last());
        assertEquals(List.of(), run.warnings);
    }

    @Test
    void largeNumbersAnywhereAreReached() {
        String hidden = constraints("int_le_imp(2000000000000000000, x, true); int_eq(y, 0)");
        assertEquals(
                "2000000000000000000 0",
                SolverRun.first(UNBOUNDED + hidden + "solve minimize x;").last());
        String squared = constraints("int_times(z, z, x); int_le_imp(2000000000, z, true); int_eq(y, 0)");
        SolverRun run = SolverRun.first(UNBOUNDED + "var 0..3000000000: z;" + squared + "solve minimize x;");
        assertEquals("4000000000000000000 0", run.last());
    }
}
