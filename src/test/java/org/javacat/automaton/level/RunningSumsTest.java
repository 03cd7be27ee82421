package org.javacat.automaton.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.javacat.automaton.graph.Budgets;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.load.ModelSolver.Status;
import org.javacat.load.SolverRun;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;

/** Levels in the states of a sequence's graph. {@code -Djavacat.tanks=N} tries more random models. */
class RunningSumsTest {
    private static final int MODELS = Integer.getInteger("javacat.tanks", 270);
    private static final int HOURS = 40;

    @Test
    void agreeWithBruteForce() {
        Set<String> carried = new HashSet<>();
        int satisfiable = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            RandomTank model = new RandomTank(seed);
            List<String> solutions = new ArrayList<>();
            LongSummaryStatistics costs = new LongSummaryStatistics();
            model.forEachSolution(items -> {
                solutions.add(Arrays.stream(items).mapToObj(Long::toString).collect(Collectors.joining(" ")));
                costs.accept(model.cost(items));
            });
            satisfiable += solutions.isEmpty() ? 0 : 1;
            for (Budgets budget : List.of(Budgets.USUAL, Budgets.PIECES, Budgets.STARVED, Budgets.FEW_NODES)) {
                SearchOptions options = new SearchOptions(model.goal == Solve.Goal.SATISFY, seed % 5 < 3, 1, seed);
                try {
                    SolverRun run = new SolverRun(FlatZincReader.parse("tank.fzn", model.text()), options, budget);
                    compare(model, run, solutions, costs);
                    if (holdsLevel(run)) {
                        carried.add(model.spelling + " " + model.looksUp + " " + model.goal);
                    }
                } catch (RuntimeException | AssertionError fault) {
                    throw new AssertionError(
                            "seed " + seed + ", " + budget + ": " + fault + "\n" + model.text(), fault);
                }
            }
        }
        assertTrue(satisfiable > MODELS / 2, satisfiable + " satisfiable");
        assertEquals(3 * 2 * 3, carried.size(), "each spelling, inflow and goal, but only " + carried);
    }

    private static void compare(RandomTank model, SolverRun run, List<String> solutions, LongSummaryStatistics costs) {
        assertTrue(solutions.containsAll(run.solutions()));
        if (solutions.isEmpty()) {
            assertEquals(Status.UNSATISFIABLE, run.result.status());
        } else if (model.goal == Solve.Goal.SATISFY) {
            assertEquals(Status.ALL_SOLUTIONS, run.result.status());
            assertEquals(
                    solutions.stream().sorted().toList(),
                    run.solutions().stream().sorted().toList());
        } else {
            assertEquals(Status.OPTIMAL, run.result.status());
            assertEquals(model.goal == Solve.Goal.MINIMIZE ? costs.getMin() : costs.getMax(), optimum(run));
        }
    }

    @Test
    void theFirstPathIsOptimalInEachSpelling() {
        SolverRun chain = pump(false, 0);
        SolverRun rows = pump(true, 0);
        for (SolverRun run : List.of(chain, rows, pump(false, 1))) {
            assertTrue(holdsLevel(run), run.notes::toString);
            assertTrue(says(run, "its arcs carry the objective"), run.notes::toString);
            assertFalse(says(run, "price"), run.notes::toString);
            assertEquals(Status.OPTIMAL, run.result.status());
            assertEquals(1, run.assignments.size());
        }
        assertEquals(optimum(chain), optimum(rows));
    }

    @Test
    void aCountGivesWayToALevel() {
        SolverRun tight = pump(false, 0, Budgets.FEW_NODES);
        assertTrue(holdsLevel(tight), tight.notes::toString);
        assertTrue(says(tight, "leaves out change"), tight.notes::toString);
        assertEquals(Status.OPTIMAL, tight.result.status());
        assertEquals(optimum(pump(false, 0)), optimum(tight));
    }

    @Test
    void runUnlessSwitchedOff() {
        Techniques on = new Techniques();
        Techniques off = new Techniques(Set.of(Technique.RUNNING_SUMS), Set.of());
        SolverRun without = pump(false, 0, Budgets.USUAL, off, 14);
        assertEquals(optimum(pump(false, 0, Budgets.USUAL, on, 14)), optimum(without));
        assertFalse(holdsLevel(without), without.notes::toString);
        assertEquals(1, on.runs(Technique.RUNNING_SUMS));
        assertEquals(0, off.runs(Technique.RUNNING_SUMS));
    }

    private static SolverRun pump(boolean asRows, int holdingCost) {
        return pump(asRows, holdingCost, Budgets.USUAL);
    }

    private static SolverRun pump(boolean asRows, int holdingCost, Budgets budget) {
        return pump(asRows, holdingCost, budget, new Techniques(), HOURS);
    }

    private static SolverRun pump(boolean asRows, int holdingCost, Budgets budget, Techniques techniques, int hours) {
        Random random = new Random(1);
        StringBuilder variables = new StringBuilder("var 0..9: changes;\nvar int: cost;\nvar 4500..4500: l0;\n");
        StringBuilder constraints = new StringBuilder("constraint fzn_change(changes, x, 2);\n");
        StringJoiner items = new StringJoiner(",");
        StringJoiner prices = new StringJoiner(",");
        StringJoiner priced = new StringJoiner(",");
        int used = 0;
        for (int h = 1; h <= hours; h++) {
            int use = 500 + random.nextInt(900);
            used += use;
            variables.append("var 0..4: x" + h + ";\n");
            items.add("x" + h);
            prices.add(Integer.toString(5000 + random.nextInt(9000)));
            priced.add("x" + h);
            if (asRows) {
                String row = "constraint int_lin_le([%s], [" + items + "], %d);\n";
                constraints.append(row.formatted("600,".repeat(h - 1) + "600", 9000 - 4500 + used));
                constraints.append(row.formatted("-600,".repeat(h - 1) + "-600", 4500 - 1800 - used));
            } else {
                variables.append("var 1800..9000: l" + h + ";\n");
                constraints.append(
                        "constraint int_lin_eq([1,600,-1], [l%d,x%d,l%d], %d);\n".formatted(h - 1, h, h, use));
                prices.add(Integer.toString(holdingCost));
                priced.add("l" + h);
            }
        }
        String text = variables + "array [1.." + hours + "] of var int: x = [" + items + "];\n" + constraints
                + "constraint int_lin_eq([" + prices + ",-1], [" + priced + ",cost], 0);\nsolve minimize cost;\n";
        return new SolverRun(
                FlatZincReader.parse("pump.fzn", text), new SearchOptions(true, true, 1, 0, techniques), budget);
    }

    private static long optimum(SolverRun run) {
        return run.assignments.get(run.assignments.size() - 1).intValue((Variable)
                run.model.solve().objective());
    }

    private static boolean holdsLevel(SolverRun run) {
        return run.notes.stream().anyMatch(note -> note.contains("running sum") && !note.contains("leaves out"));
    }

    private static boolean says(SolverRun run, String words) {
        return run.notes.stream().anyMatch(note -> note.contains(words));
    }
}
