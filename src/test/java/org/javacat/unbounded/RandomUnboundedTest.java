package org.javacat.unbounded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.javacat.base.InputException;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.load.BruteForce;
import org.javacat.load.ModelSolver;
import org.javacat.load.ModelSolver.Status;
import org.javacat.load.RandomModel;
import org.javacat.load.SolverRun;
import org.javacat.model.Expressions;
import org.javacat.search.task.Method;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;

/** No verdict on a model with bare {@code var int} may contradict a known solution. It takes the same properties as {@code RandomModelsTest}. */
class RandomUnboundedTest {
    private static final int MODELS = Integer.getInteger("javacat.models", 3_000) / 12;
    private static final int FIRST_SEED = Integer.getInteger("javacat.firstSeed", 0);

    private record Witness(String outputs, long objective) {}

    private final Map<Status, Integer> verdicts = new EnumMap<>(Status.class);

    @Test
    void noVerdictContradictsAPlantedSolution() {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            PlantedModel planted = new PlantedModel(seed);
            check(planted.text, List.of(new Witness(planted.solution, planted.objective)), seed);
        }
        assertCommon(Status.OPTIMAL, Status.UNBOUNDED, Status.ALL_SOLUTIONS);
    }

    @Test
    void noVerdictContradictsTheModelWithDomains() {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            RandomModel random = new RandomModel(seed);
            if (!random.isExtreme()) {
                Model bounded = FlatZincReader.parse("bounded.fzn", random.text());
                List<Witness> witnesses = new ArrayList<>();
                new BruteForce(bounded).forEachSolution(solution -> witnesses.add(witness(bounded, solution)));
                String bare = random.text().replaceAll("var [-0-9{][^:]*: (v\\d*[0-35-8] ::[^=;]*);", "var int: $1;");
                check(bare, witnesses, seed);
            }
        }
        assertCommon(Status.OPTIMAL, Status.UNSATISFIABLE, Status.ALL_SOLUTIONS);
    }

    private void assertCommon(Status... statuses) {
        for (Status status : statuses) {
            assertTrue(verdicts.getOrDefault(status, 0) >= MODELS / 50, verdicts::toString);
        }
    }

    private static Witness witness(Model model, Assignment solution) {
        long objective = model.solve().objective() instanceof Variable x
                ? solution.intValue(x)
                : Expressions.constantOf(model.solve().objective());
        return new Witness(SolverRun.show(model, solution), objective);
    }

    /** What the solver finds in a small box, with no proof about the outside, is known too. */
    private void check(String text, List<Witness> given, int seed) {
        try {
            List<Witness> known = new ArrayList<>(given);
            known.addAll(
                    new Trial(text.replace("var int:", "var -25..25:"), new SearchOptions(true, true, 1, 0)).found);
            Trial trial = new Trial(text, new SearchOptions(seed % 4 > 0, seed % 3 == 0, seed % 5 == 0 ? 2 : 1, seed));
            verdicts.merge(trial.status, 1, Integer::sum);
            compare(trial, known);
            if (trial.status == Status.UNBOUNDED) {
                assertGoesFurther(text, trial);
            }
        } catch (RuntimeException | AssertionError fault) {
            if (!(fault instanceof InputException && fault.getMessage().contains("supported range"))) {
                throw new AssertionError("seed " + seed + ": " + fault + "\n" + text, fault);
            }
        }
    }

    private static void compare(Trial trial, List<Witness> known) {
        int sign = trial.model.solve().goal() == Solve.Goal.MAXIMIZE ? -1 : 1;
        List<String> outputs = trial.found.stream().map(Witness::outputs).toList();
        if (trial.model.solve().goal() == Solve.Goal.SATISFY) {
            assertEquals(outputs.size(), new HashSet<>(outputs).size(), "a solution was repeated");
        } else {
            for (int i = 1; i < outputs.size(); i++) {
                assertTrue(sign * trial.found.get(i).objective < sign * trial.found.get(i - 1).objective);
            }
        }
        known.addAll(trial.found);
        for (Witness witness : known) {
            assertNotEquals(Status.UNSATISFIABLE, trial.status, witness::toString);
            assertTrue(trial.status != Status.ALL_SOLUTIONS || outputs.contains(witness.outputs), witness::toString);
            for (long bound : trial.bounds) {
                assertTrue(sign * bound <= sign * witness.objective, () -> bound + " passes " + witness);
            }
        }
        if (trial.status == Status.OPTIMAL) {
            assertEquals(trial.found.get(outputs.size() - 1).objective, trial.bounds.get(trial.bounds.size() - 1));
        }
    }

    private static void assertGoesFurther(String text, Trial trial) {
        boolean minimises = trial.model.solve().goal() == Solve.Goal.MINIMIZE;
        long further = trial.found.get(trial.found.size() - 1).objective + (minimises ? -100_000 : 100_000);
        String demand = "constraint int_%s(%s, %d); solve satisfy;"
                .formatted(minimises ? "le" : "ge", trial.model.solve().objective(), further);
        Trial beyond = new Trial(text.replaceFirst("(?m)^solve .*", demand), new SearchOptions(false, true, 1, 0));
        assertFalse(beyond.status == Status.UNSATISFIABLE, "the objective has a bound");
        assertEquals(List.of(), trial.bounds);
    }

    /** A search that is cut short, since it need not end. */
    private static final class Trial implements ModelSolver.Listener {
        private static final int MOST_SOLUTIONS = 300;
        private static final long MOST_PROPAGATIONS = 600_000;

        final Model model;
        final List<Witness> found = new ArrayList<>();
        final List<Long> bounds = new ArrayList<>();
        final Status status;
        private final ModelSolver solver;
        private volatile boolean ended;

        Trial(String text, SearchOptions options) {
            model = FlatZincReader.parse("random.fzn", text);
            solver = new ModelSolver(model, options, this);
            Thread watcher = new Thread(this::watch);
            watcher.setDaemon(true);
            watcher.start();
            try {
                status = solver.solve().status();
            } finally {
                ended = true;
            }
            boundRaised(Method.PROPAGATION);
        }

        private void watch() {
            while (!ended
                    && solver.statistics().propagations()
                                    + 5 * solver.statistics().nodes()
                            < MOST_PROPAGATIONS) {
                LockSupport.parkNanos(5_000_000);
            }
            solver.stop();
        }

        @Override
        public void solution(Assignment solution) {
            found.add(witness(model, solution));
            if (found.size() == MOST_SOLUTIONS) {
                solver.stop();
            }
        }

        @Override
        public void boundRaised(Method method) {
            solver.objectiveBound().ifPresent(bounds::add);
        }
    }
}
