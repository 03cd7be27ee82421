package org.javacat.search.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.javacat.base.InputException;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.load.ModelSolver.Status;
import org.javacat.load.SolverRun;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The predicates that MiniZinc 2.10 compiles {@code on_restart} to. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OnRestartTest {
    private static final String STATUS = """
            var 1..5: status :: var_is_introduced;
            var bool: started :: var_is_introduced;
            var bool: exhausted :: var_is_introduced;
            """;
    private static final String STATUS_RULES = """
            constraint fzn_on_restart_status(status);
            constraint int_ne_reif(status, 1, started);
            constraint int_eq_reif(status, 3, exhausted);
            """;
    private static final String UPWARD = "solve :: int_search([x], input_order, indomain_min) ";

    /** Plainly, with {@code -f}, and with {@code -p 2}. */
    private static List<SolverRun> inEveryMode(String variables, String constraints, String solve) {
        String text = STATUS + variables + STATUS_RULES + constraints + solve;
        return List.of(run(text, false, 1, 0), run(text, true, 1, 0), run(text, false, 2, 0));
    }

    private static SolverRun run(String text, boolean free, int threads, long seed) {
        return new SolverRun(FlatZincReader.parse("m.fzn", text), new SearchOptions(true, free, threads, seed));
    }

    private static void assertEach(List<SolverRun> runs, Status status, String... solutions) {
        for (SolverRun run : runs) {
            assertEquals(List.of(solutions), run.solutions());
            assertEquals(status, run.result.status());
        }
    }

    /** x starts at 0, and then is two more than in the last solution. */
    private static List<SolverRun> stepsOfTwo(int top, String more, String goal) {
        return inEveryMode(
                "var 0..%d: x :: output_var; var 0..%1$d: before; var bool: done; var bool: high;".formatted(top),
                """
                constraint fzn_on_restart_sol_int(x, before);
                constraint int_ne_reif(x, 0, started);
                constraint int_lin_eq_imp([1, -1], [x, before], 2, started);
                """ + more,
                UPWARD + goal + ";");
    }

    @Test
    void solGivesTheLastSolution() {
        assertEach(stepsOfTwo(6, "", "maximize x"), Status.OPTIMAL, "0", "2", "4", "6");
    }

    @Test
    void anOpenVariableGetsAVerdictOnlyIfNothingLiesBeyondTheBox() {
        String variables = "var int: x :: output_var; var bool: low; var bool: high;";
        String rules = """
                constraint int_le(0, x); constraint int_le_reif(x, 0, low); constraint int_eq_reif(x, %d, high);
                constraint bool_clause([low, high], []); constraint fzn_on_restart_complete(exhausted);
                """;
        assertEach(inEveryMode(variables, rules.formatted(59), UPWARD + "maximize x;"), Status.OPTIMAL, "0", "59");
        assertEach(inEveryMode(variables, rules.formatted(1L << 60), UPWARD + "maximize x;"), Status.SATISFIED, "0");
    }

    @Test
    void exhaustedRunsThatBoundAnOpenVariableStillProveNothing() {
        String variables = "var int: x :: output_var; var int: y; var int: hidden;";
        String rules = """
                constraint int_abs(hidden, x); constraint fzn_on_restart_sol_int(x, y);
                constraint int_eq_imp(x, y, started); constraint int_le_imp(5, x, first);
                constraint bool_not(started, first);
                """;
        for (SolverRun run : inEveryMode(variables + "var bool: first;", rules, UPWARD + "minimize x;")) {
            assertEquals(List.of("5"), run.solutions());
            assertEquals(Status.SATISFIED, run.result.status());
        }
    }

    @Test
    void exhaustedRunsProveNothingAboutOtherInputs() {
        assertEach(stepsOfTwo(7, "", "maximize x"), Status.SATISFIED, "0", "2", "4", "6");
        assertEach(stepsOfTwo(7, "", "satisfy"), Status.SATISFIED, "0", "2", "4", "6");
    }

    @Test
    void completeEndsTheSearchAfterTheRunThatForcesIt() {
        String marker = "constraint fzn_on_restart_complete(done);";
        String whenHigh = marker + "constraint int_le_reif(4, x, high); constraint bool_clause([done], [high]);";
        assertEach(stepsOfTwo(99, whenHigh, "maximize x"), Status.OPTIMAL, "0", "2", "4");
        assertEach(stepsOfTwo(99, whenHigh, "satisfy"), Status.ALL_SOLUTIONS, "0", "2", "4");
        String whenExhausted = marker + "constraint bool_clause([done], [exhausted]);";
        assertEach(stepsOfTwo(5, whenExhausted, "maximize x"), Status.OPTIMAL, "0", "2", "4");
    }

    @Test
    void aMarkerThatSearchSetsOfItsOwnAccordEndsNothing() {
        SolverRun run = SolverRun.all("""
                var 0..3: x :: output_var; var bool: done;
                constraint fzn_on_restart_complete(done);
                solve :: int_search([done, x], input_order, indomain_max) minimize x;
                """);
        assertEach(List.of(run), Status.OPTIMAL, "3", "2", "1", "0");
    }

    @Test
    void completeWithoutASolutionIsNoProof() {
        List<SolverRun> runs = inEveryMode("var 0..1: x :: output_var; var bool: y;", """
                constraint bool_clause([started, y], []);
                constraint bool_clause([started], [y]);
                constraint fzn_on_restart_complete(true);
                """, UPWARD + "maximize x;");
        assertEach(runs, Status.UNKNOWN);
    }

    /** Turns 1 to 3 are hopeless, and the root knows it once there is a solution. The counter must pass them. */
    @Test
    void lastValCountsThroughRunsThatFailAtOnce() {
        List<SolverRun> runs = inEveryMode(
                "var 0..9: x :: output_var; var 0..9: turn :: output_var; var 0..9: before; var 1..10: slot;",
                """
                constraint fzn_on_restart_last_val_int(turn, before);
                constraint int_ne_reif(turn, 0, started);
                constraint int_lin_eq_imp([1, -1], [turn, before], 1, started);
                constraint int_plus(turn, 1, slot);
                constraint array_int_element(slot, [4, 1, 2, 3, 6, 5, 0, 9, 1, 1], x);
                """,
                UPWARD + "maximize x;");
        assertEach(runs, Status.OPTIMAL, "4 0", "6 4", "9 7");
    }

    @Test
    void booleansAreCopiedToo() {
        List<SolverRun> runs = inEveryMode(
                "var 0..3: x :: output_var; var bool: b :: output_var; var bool: last; var bool: solved;",
                """
                constraint fzn_on_restart_last_val_bool(b, last);
                constraint fzn_on_restart_sol_bool(b, solved);
                constraint bool_eq(last, solved);
                constraint bool_not(b, last);
                constraint bool_clause([started], [b]);
                """,
                UPWARD + "maximize x;");
        assertEach(runs.subList(0, 1), Status.OPTIMAL, "0 0", "1 1", "2 0", "3 1");
    }

    @Test
    void statusTellsOfARunThatRanOutOfConflicts() {
        StringBuilder pigeons = new StringBuilder("var bool: first;");
        StringBuilder apart = new StringBuilder("constraint bool_not(started, first);");
        for (int i = 0; i < 8; i++) {
            pigeons.append("var 1..7: p%d;".formatted(i));
            for (int j = 0; j < i; j++) {
                apart.append("constraint int_ne_imp(p%d, p%d, first);".formatted(i, j));
            }
        }
        String variables = pigeons + "var 1..5: x :: output_var;";
        String rules = apart + "constraint int_eq(x, status);";
        String search = "solve :: int_search([p0, p1], input_order, indomain_min) ";
        String model = STATUS + variables + STATUS_RULES + rules + search;
        assertEquals(
                List.of("2"),
                SolverRun.first(model + ":: restart_constant(5) satisfy;").solutions());
        assertEquals(List.of("3"), SolverRun.first(model + "satisfy;").solutions());
    }

    @Test
    void drawsFollowTheSeedAndReachEveryValue() {
        String model = "var 1..20: x :: output_var; constraint fzn_on_restart_uniform_int(3, 14, x); solve satisfy;";
        SolverRun run = run(model, false, 1, 1);
        assertEquals(Status.ALL_SOLUTIONS, run.result.status());
        assertEquals(
                IntStream.rangeClosed(3, 14).boxed().toList(),
                run.solutions().stream().map(Integer::valueOf).sorted().toList());
        assertEquals(run.solutions(), run(model, false, 1, 1).solutions());
        assertNotEquals(run.solutions(), run(model, false, 1, 2).solutions());
        InputException empty = assertThrows(InputException.class, () -> SolverRun.all(model.replace("3, 14", "3, 2")));
        assertTrue(String.valueOf(empty.getMessage()).contains("no value from 3 to 2"), empty.getMessage());
    }

    /** Clauses that are learned within a neighbourhood must not cut off anything outside it. */
    @Test
    void neighbourhoodSearchAgreesWithPlainSearch() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int n = 6;
            StringBuilder variables = new StringBuilder(STATUS + "var -200..200: total :: output_var;");
            StringBuilder rules = new StringBuilder();
            StringBuilder keeping = new StringBuilder(STATUS_RULES);
            StringJoiner xs = new StringJoiner(", ");
            for (int i = 0; i < n; i++) {
                xs.add("x" + i);
                variables.append(
                        "var 0..2: x# :: output_var; var 0..2: s#; var 1..3: r#; var bool: free#; var bool: same#;"
                                .replace("#", "" + i));
                keeping.append("""
                        constraint fzn_on_restart_sol_int(x#, s#);
                        constraint fzn_on_restart_uniform_int(1, 3, r#);
                        constraint int_le_reif(2, r#, free#);
                        constraint int_eq_reif(x#, s#, same#);
                        constraint bool_clause([free#, same#], [started]);
                        """.replace("#", "" + i));
            }
            for (int row = 0; row < 5; row++) {
                rules.append("constraint int_lin_%s(%s, [%s], %d);"
                        .formatted(
                                row < 2 ? "le" : row == 2 ? "eq" : "ne",
                                weights(random, n),
                                xs,
                                random.nextInt(9) - 4));
            }
            rules.append("constraint int_lin_eq(%s, [%s, total], 0);"
                    .formatted(weights(random, n).replace("]", ", -1]"), xs));
            String search = "solve :: int_search([" + xs + "], first_fail, indomain_max) :: restart_constant(3) ";
            for (String goal : List.of("minimize total;", "satisfy;")) {
                SolverRun plain = SolverRun.all(variables + "" + rules + search + goal);
                SolverRun steered =
                        run(variables + "" + rules + keeping + search + goal, seed % 2 == 0, 1 + seed % 3, seed);
                assertEquals(plain.result.status(), steered.result.status(), "seed " + seed);
                if (plain.result.status() == Status.OPTIMAL) {
                    assertEquals(
                            plain.bounds.get(plain.bounds.size() - 1), steered.bounds.get(steered.bounds.size() - 1));
                } else {
                    assertEquals(Set.copyOf(plain.solutions()), Set.copyOf(steered.solutions()), "seed " + seed);
                    assertEquals(plain.solutions().size(), steered.solutions().size(), "seed " + seed);
                }
            }
        }
    }

    private static String weights(Random random, int count) {
        return Arrays.toString(random.ints(count, -5, 6).toArray());
    }
}
