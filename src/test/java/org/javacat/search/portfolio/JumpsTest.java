package org.javacat.search.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.javacat.arithmetic.IfThenElse;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Maximum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;
import org.javacat.search.branch.Searcher;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Branching.ValueChoice;
import org.javacat.search.task.Branching.VariableChoice;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.junit.jupiter.api.Test;

/** Holds jumping search against brute force. Variables begin wide, so that it takes them on, and are then cut down. */
class JumpsTest {
    private static final int MODELS = Integer.getInteger("javacat.jumps", 150);
    private static final int VARIABLES = 4;
    private static final int RADIUS = 3;

    private record Expression(IntVar variable, ToLongFunction<long[]> value) {}

    private static final class Problem {
        final Engine engine = new Engine();
        final Random random;
        final IntVar[] xs = new IntVar[VARIABLES];
        final List<Expression> expressions = new ArrayList<>();
        final List<Predicate<long[]>> rules = new ArrayList<>();
        final Task<long[]> task = new Task<>(
                engine, () -> Arrays.stream(xs).mapToLong(IntVar::min).toArray());
        final Expression cost;
        final boolean ascending;

        Problem(int seed) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            for (int i = 0; i < VARIABLES; i++) {
                int index = i;
                xs[i] = engine.newVar(-1_000_000, 1_000_000);
                expressions.add(new Expression(xs[i], values -> values[index]));
                task.output(xs[i]);
                task.decisionVariable(xs[i]);
            }
            for (int i = 0; i < 3; i++) {
                expressions.add(random.nextBoolean() ? maximum() : choice());
            }
            for (int i = random.nextInt(4); i >= 0; i--) {
                postRule();
            }
            cost = sum();
            for (IntVar x : xs) {
                x.setMin(-RADIUS, Reason.FACT);
                x.setMax(RADIUS, Reason.FACT);
            }
            ascending = random.nextBoolean();
            ValueChoice values = ascending ? ValueChoice.INDOMAIN_MIN : ValueChoice.INDOMAIN_MAX;
            task.branch(new Branching(xs, VariableChoice.INPUT_ORDER, values));
        }

        private Expression any() {
            return expressions.get(random.nextInt(expressions.size()));
        }

        private Expression sum() {
            LinearSum sum = new LinearSum(engine);
            ToLongFunction<long[]> total = values -> 0;
            for (int i = 0; i < 3; i++) {
                Expression term = any();
                int coefficient = random.nextInt(9) - 4;
                ToLongFunction<long[]> before = total;
                sum.add(coefficient, term.variable);
                total = values -> before.applyAsLong(values) + coefficient * term.value.applyAsLong(values);
            }
            return new Expression(sum.toVar(), total);
        }

        private Expression maximum() {
            Expression a = any();
            Expression b = sum();
            return new Expression(
                    Maximum.of(engine, a.variable, b.variable.plus(1)),
                    values -> Math.max(a.value.applyAsLong(values), b.value.applyAsLong(values) + 1));
        }

        private Expression choice() {
            Expression test = sum();
            Expression a = any();
            Expression b = any();
            return new Expression(
                    IfThenElse.of(engine, test.variable.atMost(0), a.variable, b.variable.negate()),
                    values -> test.value.applyAsLong(values) <= 0
                            ? a.value.applyAsLong(values)
                            : -b.value.applyAsLong(values));
        }

        private void postRule() {
            Expression a = sum();
            Expression b = sum();
            int limit = random.nextInt(7) - 3;
            LinearSum both = new LinearSum(engine).add(a.variable).add(b.variable);
            if (random.nextInt(3) == 0) {
                both.postEqual(limit, Lit.TRUE);
                rules.add(values -> a.value.applyAsLong(values) + b.value.applyAsLong(values) == limit);
            } else {
                engine.addClause(both.atMost(limit), a.variable.atLeast(5));
                rules.add(values -> a.value.applyAsLong(values) + b.value.applyAsLong(values) <= limit
                        || a.value.applyAsLong(values) >= 5);
            }
        }

        /** In the order of the annotation. */
        List<long[]> solutions() {
            List<long[]> solutions = new ArrayList<>();
            int base = 2 * RADIUS + 1;
            for (int code = 0; code < Math.pow(base, VARIABLES); code++) {
                long[] values = new long[VARIABLES];
                for (int i = VARIABLES - 1, rest = code; i >= 0; i--, rest /= base) {
                    values[i] = (ascending ? 1L : -1L) * (rest % base - RADIUS);
                }
                if (rules.stream().allMatch(rule -> rule.test(values))) {
                    solutions.add(values);
                }
            }
            return solutions;
        }

        List<long[]> solve(boolean all, boolean free) {
            List<long[]> found = new ArrayList<>();
            Searcher searcher = new Searcher(task, 0, null);
            searcher.creep.raiseAlarm();
            new Worker<>(task, searcher, new Incumbent<>(found::add), new SearchOptions(all, free, 1, 0), 0).run();
            return found;
        }

        long costOf(long[] values) {
            return cost.value.applyAsLong(values);
        }
    }

    private static List<String> show(List<long[]> solutions) {
        return solutions.stream().map(Arrays::toString).toList();
    }

    @Test
    void solutionsComeInTheOrderOfTheAnnotation() {
        int satisfiable = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            List<String> expected = show(new Problem(seed).solutions());
            assertEquals(
                    expected.stream().limit(1).toList(), show(new Problem(seed).solve(false, false)), "seed " + seed);
            assertEquals(expected, show(new Problem(seed).solve(true, false)), "seed " + seed);
            satisfiable += expected.isEmpty() ? 0 : 1;
        }
        assertTrue(satisfiable > MODELS / 2);
    }

    @Test
    void freeSearchFindsEverySolutionOnce() {
        for (int seed = 0; seed < MODELS; seed++) {
            Problem problem = new Problem(seed);
            assertEquals(
                    show(problem.solutions()).stream().sorted().toList(),
                    show(problem.solve(true, true)).stream().sorted().toList(),
                    "seed " + seed);
        }
    }

    @Test
    void optimaAreRightAndEachSolutionIsTheFirstOfThoseAsGood() {
        for (int seed = 0; seed < 2 * MODELS; seed++) {
            Problem problem = new Problem(seed / 2);
            boolean free = seed % 2 == 1;
            problem.task.minimize(problem.cost.variable);
            List<long[]> expected = problem.solutions();
            List<long[]> found = problem.solve(false, free);
            assertEquals(
                    expected.stream().map(problem::costOf).min(Comparator.naturalOrder()),
                    found.stream().map(problem::costOf).min(Comparator.naturalOrder()),
                    "seed " + seed);
            for (int i = 0; i < found.size() && !free; i++) {
                long bound = i == 0 ? Long.MAX_VALUE : problem.costOf(found.get(i));
                List<long[]> first = expected.stream()
                        .filter(values -> problem.costOf(values) <= bound)
                        .limit(1)
                        .toList();
                assertEquals(show(first), show(found.subList(i, i + 1)), "seed " + seed);
            }
        }
    }
}
