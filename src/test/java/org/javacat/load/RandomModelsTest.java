package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.javacat.base.InputException;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.load.ModelSolver.Status;
import org.javacat.model.Expressions;
import org.javacat.relax.LinearRelaxationTest;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;

/** Random models against brute force. {@code -Djavacat.models=N} and {@code -Djavacat.firstSeed=S} choose others. */
class RandomModelsTest {
    private static final int MODELS = Integer.getInteger("javacat.models", 3_000);
    private static final int FIRST_SEED = Integer.getInteger("javacat.firstSeed", 0);

    @Test
    void agreeWithBruteForce() {
        int satisfiable = 0;
        int refused = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            RandomModel random = new RandomModel(seed);
            try {
                satisfiable += compare(FlatZincReader.parse("random.fzn", random.text()), seed) ? 1 : 0;
            } catch (RuntimeException | AssertionError fault) {
                rethrowUnlessTooLarge(fault, seed, random.text());
                refused++;
            }
        }
        String counts = satisfiable + " satisfiable and " + refused + " refused of " + MODELS;
        assertTrue(satisfiable >= MODELS / 4 && refused <= MODELS / 50, counts);
    }

    /** Most variables are declared {@code var int}, and learn their domains only after all else has been posted. */
    @Test
    void agreeWithBruteForceWhenDomainsComeLate() {
        Pattern declaration = Pattern.compile("var ([-0-9{][^:]*): (v\\d*[1-8])( ::[^=;]*);");
        int compared = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + MODELS / 3; seed++) {
            RandomModel random = new RandomModel(seed);
            String domains = declaration
                    .matcher(random.text())
                    .results()
                    .map(found -> "constraint set_in_imp(" + found.group(2) + ", " + found.group(1) + ", true);\n")
                    .collect(Collectors.joining());
            String text = declaration
                    .matcher(random.text())
                    .replaceAll("var int: $2$3;")
                    .replaceFirst("(?m)^solve .*", domains + "solve satisfy;");
            Model declared = FlatZincReader.parse("random.fzn", random.text());
            Set<String> solutions = new TreeSet<>();
            new BruteForce(declared).forEachSolution(solution -> solutions.add(SolverRun.show(declared, solution)));
            try {
                SolverRun run = SolverRun.all(text);
                if (!random.isExtreme() || run.warnings.isEmpty()) {
                    assertEquals(
                            List.copyOf(solutions),
                            run.solutions().stream().sorted().toList());
                    assertEquals(
                            solutions.isEmpty() ? Status.UNSATISFIABLE : Status.ALL_SOLUTIONS, run.result.status());
                    compared++;
                }
            } catch (RuntimeException | AssertionError fault) {
                rethrowUnlessTooLarge(fault, seed, text);
            }
        }
        assertTrue(compared >= MODELS / 4, compared + " compared");
    }

    private static void rethrowUnlessTooLarge(Throwable fault, int seed, String text) {
        boolean tooLarge = fault instanceof InputException && fault.getMessage().contains("supported range");
        if (!tooLarge || !new RandomModel(seed).isExtreme()) {
            throw new AssertionError("seed " + seed + ": " + fault + "\n" + text, fault);
        }
    }

    /** Returns whether there is a solution. */
    private static boolean compare(Model model, int seed) {
        Set<String> solutions = new TreeSet<>();
        TreeSet<Long> costs = new TreeSet<>();
        new BruteForce(model).forEachSolution(solution -> {
            solutions.add(SolverRun.show(model, solution));
            costs.add(cost(model, solution));
        });
        List<SearchOptions> modes = List.of(
                new SearchOptions(true, false, 1, seed),
                new SearchOptions(true, true, 1, seed),
                new SearchOptions(seed % 2 == 0, seed % 4 < 2, 2, seed),
                new SearchOptions(
                        seed % 2 == 0,
                        true,
                        seed % 3 == 0 ? 2 : 1,
                        seed,
                        new Techniques(Set.of(), LinearRelaxationTest.RELAXING)),
                new SearchOptions(
                        seed % 2 == 0,
                        true,
                        1,
                        seed,
                        new Techniques(
                                Set.of(),
                                Set.of(
                                        Technique.LOCAL_SEARCH,
                                        Technique.TRIALS,
                                        Technique.NEIGHBOURHOODS,
                                        Technique.SIDEWAYS))));
        for (SearchOptions options : modes) {
            SolverRun run = new SolverRun(model, options);
            Status status = run.result.status();
            assertEquals(List.of(), run.warnings);
            assertTrue(solutions.containsAll(run.solutions()), options::toString);
            if (solutions.isEmpty()) {
                assertEquals(Status.UNSATISFIABLE, status, options::toString);
            } else if (model.solve().goal() != Solve.Goal.SATISFY) {
                assertEquals(Status.OPTIMAL, status, options::toString);
                List<Long> found = run.assignments.stream()
                        .map(solution -> cost(model, solution))
                        .toList();
                assertEquals(List.copyOf(new TreeSet<>(found).descendingSet()), found, "each solution must improve");
                assertEquals(costs.first(), found.get(found.size() - 1), options::toString);
            } else if (options.allSolutions()) {
                assertEquals(Status.ALL_SOLUTIONS, status, options::toString);
                assertEquals(
                        List.copyOf(solutions),
                        run.solutions().stream().sorted().toList(),
                        options::toString);
            } else {
                assertEquals(Status.SATISFIED, status, options::toString);
                assertEquals(1, run.assignments.size(), options::toString);
            }
        }
        return !solutions.isEmpty();
    }

    private static long cost(Model model, Assignment solution) {
        Solve solve = model.solve();
        long value = solve.objective() instanceof Variable x
                ? solution.intValue(x)
                : Expressions.constantOf(solve.objective());
        return solve.goal() == Solve.Goal.MAXIMIZE ? -value : value;
    }
}
