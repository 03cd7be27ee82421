package org.javacat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final FlatZincModel THREE = parse("var 1..3: x :: output_var; solve satisfy;");
    private static final FlatZincModel ENDLESS =
            parse("array [1..60] of var 0..9: x :: output_array([1..60]); solve satisfy;");

    @Test
    void readsEveryTypeOfValue() {
        FlatZincModel model = parse("""
                var 1..3: x :: output_var;
                var bool: b :: output_var;
                var set of {1,3}: s :: output_var;
                array [1..2] of var int: xs :: output_array([0..1]) = [x, 7];
                array [1..2] of var bool: bs :: output_array([1..2]) = [b, false];
                array [1..2] of var set of int: ss :: output_array([1..2]) = [s, 4..5];
                constraint int_eq_reif(x, 2, b);
                constraint set_card(s, x);
                solve maximize x;
                """);
        Result result = new Solver(model).solve();
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(List.of("x", "b", "s", "xs", "bs", "ss"), model.outputNames());
        Solution best = result.solution().orElseThrow();
        assertEquals(OptionalLong.of(2), best.objective());
        assertEquals(2, best.intValue("x"));
        assertTrue(best.boolValue("b"));
        assertEquals(Set.of(1L, 3L), best.setValue("s"));
        assertEquals(List.of(2L, 7L), best.intArray("xs"));
        assertEquals(List.of(true, false), best.boolArray("bs"));
        assertEquals(List.of(Set.of(1L, 3L), Set.of(4L, 5L)), best.setArray("ss"));
        assertThrows(IllegalArgumentException.class, () -> best.intValue("b"));
        assertThrows(IllegalArgumentException.class, () -> best.intValue("y"));
    }

    @Test
    void solutionsOutliveTheSearchAndASolverCanRunAgain() {
        Solver solver = new Solver(THREE);
        assertEquals(Status.SATISFIED, solver.solve().status());
        List<Solution> all = new ArrayList<>();
        assertEquals(Status.ALL_SOLUTIONS, solver.allSolutions().solve(all::add).status());
        assertEquals(
                List.of(1L, 2L, 3L),
                all.stream().map(solution -> solution.intValue("x")).sorted().toList());
    }

    @Test
    void stoppingClaimsNothing() {
        Solver solver = new Solver(ENDLESS).allSolutions();
        assertEquals(Status.SATISFIED, solver.solve(solution -> solver.stop()).status());
        assertEquals(Status.UNKNOWN, solver.solve().status());

        Status timedOut = new Solver(ENDLESS)
                .allSolutions()
                .timeLimit(Duration.ofMillis(50))
                .solve()
                .status();
        assertTrue(Set.of(Status.SATISFIED, Status.UNKNOWN).contains(timedOut));
    }

    @Test
    void theBoundMeetsTheOptimumOrStaysShortOfIt() {
        FlatZincModel model = parse("""
                var 1..5: x; var 1..5: y; var 0..100: z;
                constraint int_lin_eq([1, 1, -1], [x, y, z], 0);
                constraint int_ne(x, y);
                solve :: int_search([x, y], input_order, indomain_min, complete) maximize z;
                """);
        assertEquals(OptionalLong.of(9), new Solver(model).solve().objectiveBound());
        Result first = new Solver(model).solutionLimit(1).solve();
        assertEquals(Status.SATISFIED, first.status());
        assertTrue(Set.of(9L, 10L).contains(first.objectiveBound().orElseThrow()));

        Solver stopped = new Solver(model);
        stopped.stop();
        assertEquals(OptionalLong.of(100), stopped.solve().objectiveBound());
    }

    @Test
    void thereIsNoBoundWithoutAnOptimum() {
        assertEquals(OptionalLong.empty(), new Solver(THREE).solve().objectiveBound());
        for (String text : List.of(
                "var 1..3: x; constraint int_lt(x, 1); solve minimize x;",
                "var int: x; solve minimize x;",
                "var int: x; solve maximize x;")) {
            assertEquals(OptionalLong.empty(), new Solver(parse(text)).solve().objectiveBound(), text);
        }
    }

    @Test
    void anUnknownTechniqueIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new Solver(THREE).without("luck"));
    }

    @Test
    void faultsInTheModelAreModelExceptions() {
        assertThrows(ModelException.class, () -> parse("var"));
        Solver solver = new Solver(parse("constraint no_such(1); solve satisfy;"));
        assertTrue(
                assertThrows(ModelException.class, solver::solve).getMessage().startsWith("m.fzn:1:12: "));
    }

    private static FlatZincModel parse(String text) {
        return FlatZincModel.parse("m.fzn", text);
    }
}
