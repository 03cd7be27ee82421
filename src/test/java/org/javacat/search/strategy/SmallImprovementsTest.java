package org.javacat.search.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.javacat.load.ModelSolver;
import org.javacat.load.SolverRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An annotation that leads away from the optimum must not pay for the whole way down after each solution. */
class SmallImprovementsTest {
    private static final int LENGTH = 300;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | input_order, indomain_min) maximize                       | 300
            3 | first_fail, indomain_max) minimize                        | 0
            2 | smallest, indomain_split) :: restart_luby(50) maximize    | 600
            """)
    void searchGoesOnFromWhereItStood(int top, String search, long optimum) {
        String xs = each("x%d", ", ");
        SolverRun run = SolverRun.all(each("var 0.." + top + ": x%d;", "\n")
                + "var 0..9000: total :: output_var;"
                + "constraint int_lin_eq([" + each("1", ", ") + ", -1], [" + xs + ", total], 0);"
                + "solve :: int_search([" + xs + "], " + search + " total;");
        assertEquals(ModelSolver.Status.OPTIMAL, run.result.status());
        assertEquals(Long.toString(optimum), run.last());
        assertEquals(top * LENGTH + 1, run.assignments.size());
        long nodes = run.result.statistics().nodes();
        assertTrue(nodes < 5L * run.assignments.size(), nodes + " nodes");
    }

    @Test
    void aWideObjectiveStillGetsBolderBounds() {
        String xs = each("x%d", ", ");
        SolverRun run = SolverRun.all(each("var 0..200: x%d;", "\n")
                + "var 0..60000: total :: output_var;"
                + "constraint int_lin_eq([" + each("1", ", ") + ", -1], [" + xs + ", total], 0);"
                + "solve :: int_search([" + xs + "], input_order, indomain_min) maximize total;");
        assertEquals("60000", run.last());
        assertTrue(run.assignments.size() < 500, run.assignments.size() + " solutions");
    }

    private static String each(String form, String between) {
        return IntStream.range(0, LENGTH).mapToObj(form::formatted).collect(Collectors.joining(between));
    }
}
