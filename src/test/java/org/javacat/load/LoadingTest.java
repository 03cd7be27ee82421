package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.load.ModelSolver.Status;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadingTest {
    @Test
    void viewsCostNoPropagator() {
        SolverRun run = SolverRun.all("""
                var 0..9: x :: output_var; var int: y; var int: z; var 0..99: unused;
                var bool: a; var bool: b; var bool: c; var bool: d; var 0..1: i;
                constraint int_lin_eq([1, -1], [y, x], 3);
                constraint int_plus(y, z, 0);
                constraint int_le_reif(z, -5, a);
                constraint int_eq_reif(y, 7, b);
                constraint set_in_reif(x, 7..20, c);
                constraint bool_not(c, d);
                constraint bool2int(d, i);
                constraint int_eq(i, 1);
                constraint bool_clause([a], []);
                constraint bool_clause([], [b]);
                solve satisfy;
                """);
        assertEquals(
                List.of("2", "3", "5", "6"), run.solutions().stream().sorted().toList());
        assertEquals(0, run.result.statistics().propagators());
        assertEquals(1, run.result.statistics().intVariables());
    }

    @Test
    void hiddenBooleansAreHalfReifiedAndStillGetTheirValues() {
        SolverRun run = SolverRun.all("""
                var 0..2: x :: output_var; var 0..2: y :: output_var; var bool: a; var bool: b; var bool: unread;
                constraint int_le_reif(x, y, a);
                constraint int_le_reif(x, y, a);
                constraint int_lt_reif(x, y, b);
                constraint int_ne_reif(x, y, unread);
                constraint bool_clause([a], [b]);
                solve satisfy;
                """);
        assertEquals(List.of("5 constraints: 2 removed, 0 on one variable's literals, 2 half-reified"), run.notes);
        assertEquals(9, run.assignments.size());
        for (Assignment solution : run.assignments) {
            long[] values =
                    run.model.variables().stream().mapToLong(solution::intValue).toArray();
            assertEquals(values[0] <= values[1], values[2] == 1);
            assertEquals(values[0] < values[1], values[3] == 1);
        }
    }

    @Test
    void aLongChainOfDefinitionsNeedsNoDeepStack() {
        StringBuilder text = new StringBuilder("var 0..0: x0;");
        int length = 50_000;
        for (int i = 1; i <= length; i++) {
            text.append("var int: x" + i + (i == length ? " :: output_var;" : ";"));
        }
        for (int i = length; i > 0; i--) {
            text.append("constraint int_plus(x" + (i - 1) + ", 1, x" + i + ");");
        }
        assertEquals(List.of("50000"), SolverRun.all(text + "solve satisfy;").solutions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int_search([x, y], input_order, indomain_max, complete)                    | 4 3 0 {}
            int_search([x, y], first_fail, indomain_max)                               | 3 4 0 {}
            seq_search([int_search([y], largest, indomain_min), bool_search([b], input_order, indomain_max)]) | 2 1 1 {}
            set_search([s], input_order, indomain_max, complete)                       | 1 3 0 3..3
            set_search([s], input_order, indomain_min, complete)                       | 1 3 0 1..2
            warm_start_array([warm_start([x, y], [3, 1]), warm_start([s], [{2}]), warm_start([b], [true])]) | 3 1 1 2..2
            """)
    void annotationsChooseTheFirstSolution(String annotation, String first) {
        SolverRun run = SolverRun.first("""
                var 1..4: x :: output_var; var {1, 3, 4}: y :: output_var; var bool: b :: output_var;
                var set of 1..3: s :: output_var;
                constraint int_ne(x, y);
                constraint set_superset_reif(s, {1, 3}, false);
                constraint set_superset_reif(s, {2, 3}, false);
                solve :: %s :: int_search([x, y], input_order, indomain_min)
                  :: bool_search([b], input_order, indomain_min) :: set_search([s], input_order, outdomain_min) satisfy;
                """.formatted(annotation));
        assertEquals(List.of(first), run.solutions());
        assertEquals(List.of(), run.warnings);
    }

    @Test
    void eachUnknownAnnotationGetsOneWarning() {
        Model model = FlatZincReader.parse("m.fzn", """
                var 1..3: x;
                solve :: hurry(1) :: hurry(2) :: restart_luby(x)
                  :: seq_search([int_search([x], best, indomain_min), int_search([x], best, indomain_max)]) satisfy;
                """);
        assertEquals(
                List.of(
                        "ignoring the unknown annotation 'hurry'",
                        "ignoring 'restart_luby', whose arguments are not as expected",
                        "using input_order for the unknown annotation 'best'"),
                new SolverRun(model, new SearchOptions(false, false, 2, 0)).warnings);
    }

    @Test
    void aStopDuringLoadingClaimsNothing() {
        Model model = FlatZincReader.parse("m.fzn", "var 1..3: x; constraint int_times(x, x, 5); solve satisfy;");
        AtomicReference<ModelSolver> solver = new AtomicReference<>();
        List<Assignment> solutions = new ArrayList<>();
        solver.set(new ModelSolver(model, new SearchOptions(true, false, 1, 0), new ModelSolver.Listener() {
            @Override
            public void solution(Assignment solution) {
                solutions.add(solution);
            }

            @Override
            public void note(String afterPresolving) {
                solver.get().stop();
            }
        }));
        assertEquals(Status.UNKNOWN, solver.get().solve().status());
        assertEquals(List.of(), solutions);
    }
}
