package org.javacat.search.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Branching.ValueChoice;
import org.javacat.search.task.Branching.VariableChoice;
import org.javacat.search.task.Restarts;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.junit.jupiter.api.Test;

/** Problems hard enough to reach restarts, clause deletion, neighbourhoods, cores and sharing, with known answers. */
class SearchTest {
    private static <S> List<S> solveCompletely(Supplier<Task<S>> loader, SearchOptions options) {
        List<S> solutions = new ArrayList<>();
        assertTrue(new Portfolio<>(loader, options, solutions::add).solve());
        return solutions;
    }

    private static Task<String> queens(int size, VariableChoice variableChoice, ValueChoice valueChoice) {
        Engine engine = new Engine();
        IntVar[] rows = new IntVar[size];
        Arrays.setAll(rows, i -> engine.newVar(1, size));
        Task<String> task = new Task<>(
                engine, () -> Arrays.stream(rows).map(IntVar::min).toList().toString());
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                for (long gap : new long[] {0, i - j, j - i}) {
                    new LinearSum(engine).add(rows[i]).add(-1, rows[j]).postNotEqual(gap, Lit.TRUE);
                }
            }
            task.output(rows[i]);
        }
        task.branch(new Branching(rows, variableChoice, valueChoice));
        return task;
    }

    @Test
    void everyChoiceEnumeratesEachSolutionOnce() {
        for (VariableChoice variableChoice : VariableChoice.values()) {
            for (ValueChoice valueChoice : ValueChoice.values()) {
                List<String> found = solveCompletely(
                        () -> queens(7, variableChoice, valueChoice), new SearchOptions(true, false, 1, 1));
                assertEquals(40, found.size(), variableChoice + " " + valueChoice);
                assertEquals(40, new HashSet<>(found).size());
            }
        }
    }

    @Test
    void freeSearchHandsOverToTheEnumeratorWithoutRepeats() {
        List<String> found = solveCompletely(
                () -> queens(10, VariableChoice.FIRST_FAIL, ValueChoice.INDOMAIN_MIN),
                new SearchOptions(true, true, 2, 0));
        assertEquals(724, found.size());
        assertEquals(724, new HashSet<>(found).size());
    }

    @Test
    void enumeratingAWideDomainPilesUpNoLevels() {
        Engine engine = new Engine();
        IntVar x = engine.newVar(1, 50_000);
        Task<Long> task = new Task<>(engine, x::min);
        task.output(x);
        Portfolio<Long> solver = new Portfolio<>(() -> task, new SearchOptions(true, false, 1, 0), value -> {});
        assertTrue(solver.solve());
        assertEquals(50_000, solver.statistics().solutions());
        assertTrue(solver.statistics().peakDepth() <= 2);
    }

    @Test
    void pigeonsDoNotFitEvenAfterClausesAreForgotten() {
        int holes = 9;
        Engine engine = new Engine();
        int[][] sits = new int[holes + 1][holes];
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            Arrays.setAll(sits[pigeon], hole -> engine.newLiteral());
            engine.addClause(sits[pigeon]);
            for (int other = 0; other < pigeon; other++) {
                for (int hole = 0; hole < holes; hole++) {
                    engine.addClause(Lit.not(sits[pigeon][hole]), Lit.not(sits[other][hole]));
                }
            }
        }
        Portfolio<String> solver =
                new Portfolio<>(() -> new Task<>(engine, () -> ""), new SearchOptions(false, true, 1, 0), s -> {});
        assertTrue(solver.solve());
        assertEquals(0, solver.statistics().solutions());
        assertTrue(solver.statistics().nogoodsKept() < solver.statistics().failures() * 3 / 4);
        assertEquals(solver.statistics().failures() - 1, solver.statistics().nogoods());
    }

    /** Choose amounts of at most 2 so that each triple of neighbours has at least its need, at least cost. */
    private record Cover(long[] prices, long[] needs) {
        Task<Long> load() {
            Engine engine = new Engine();
            IntVar[] amounts = new IntVar[prices.length];
            Arrays.setAll(amounts, i -> engine.newVar(0, 2));
            LinearSum sum = new LinearSum(engine);
            for (int i = 0; i < amounts.length; i++) {
                sum.add(prices[i], amounts[i]);
                if (i >= 2) {
                    new LinearSum(engine)
                            .add(amounts[i - 2])
                            .add(amounts[i - 1])
                            .add(amounts[i])
                            .postAtLeast(needs[i], Lit.TRUE);
                }
            }
            IntVar cost = sum.toVar();
            Task<Long> task = new Task<>(engine, cost::min);
            task.minimize(cost);
            for (int i = 0; i < amounts.length; i++) {
                task.decisionVariable(amounts[i]);
                task.objectiveTerm(prices[i], amounts[i]);
            }
            return task;
        }

        long optimum() {
            long[] best = new long[9];
            Arrays.setAll(best, pair -> prices[0] * (pair / 3) + prices[1] * (pair % 3));
            for (int i = 2; i < prices.length; i++) {
                long[] next = new long[9];
                Arrays.fill(next, Long.MAX_VALUE / 2);
                for (int triple = 0; triple < 27; triple++) {
                    if (triple / 9 + triple / 3 % 3 + triple % 3 >= needs[i]) {
                        next[triple % 9] = Math.min(next[triple % 9], best[triple / 3] + prices[i] * (triple % 3));
                    }
                }
                best = next;
            }
            return Arrays.stream(best).min().orElseThrow();
        }
    }

    @Test
    void freeSearchProvesWhatADynamicProgrammeFinds() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Cover cover = new Cover(
                    random.longs(40, -1, 12).toArray(), random.longs(40, 1, 5).toArray());
            List<Long> costs = solveCompletely(cover::load, new SearchOptions(false, true, 1 + seed % 3, seed));
            assertEquals(cover.optimum(), costs.get(costs.size() - 1), "seed " + seed);
            assertEquals(
                    costs.stream()
                            .distinct()
                            .sorted((a, b) -> Long.compare(b, a))
                            .toList(),
                    costs);
        }
    }

    @Test
    void aSeedRepeatsItsRun() {
        Random random = new Random(1);
        Cover cover = new Cover(
                random.longs(60, 1, 30).toArray(), random.longs(60, 1, 5).toArray());
        SearchOptions options = new SearchOptions(false, true, 1, 7);
        assertEquals(solveCompletely(cover::load, options), solveCompletely(cover::load, options));
    }

    @Test
    void aStoppedSearchClaimsNothing() {
        List<Portfolio<String>> self = new ArrayList<>();
        self.add(new Portfolio<>(
                () -> queens(6, VariableChoice.INPUT_ORDER, ValueChoice.INDOMAIN_MIN),
                new SearchOptions(true, false, 1, 0),
                solution -> self.get(0).stop()));
        assertFalse(self.get(0).solve());
        assertEquals(1, self.get(0).statistics().solutions());
    }

    @Test
    void aProofDoesNotWaitForOtherThreadsToLoad() {
        AtomicInteger loads = new AtomicInteger();
        CompletableFuture<Task<String>> endlessLoad = new CompletableFuture<>();
        Supplier<Task<String>> loader = () -> loads.getAndIncrement() == 0
                ? queens(3, VariableChoice.INPUT_ORDER, ValueChoice.INDOMAIN_MIN)
                : endlessLoad.orTimeout(1, TimeUnit.MINUTES).join();
        Runnable abandon = () -> endlessLoad.cancel(false);
        SearchOptions options = new SearchOptions(false, true, 3, 0);
        assertTrue(new Portfolio<>(loader, abandon, options, s -> {}, new Progress() {}).solve());
        assertTrue(endlessLoad.isCancelled());
    }

    @Test
    void aFailedCheckOnAnyThreadComesOut() {
        Supplier<Task<String>> loader = () -> new Task<>(new Engine(), () -> {
            throw new IllegalStateException("wrong");
        });
        assertThrows(
                IllegalStateException.class,
                new Portfolio<>(loader, new SearchOptions(false, true, 2, 0), s -> {})::solve);
    }

    @Test
    void lubyRestartsFollowTheSequence() {
        Restarts luby = new Restarts(Restarts.Kind.LUBY, 10, 1);
        assertEquals(
                List.of(10L, 10L, 20L, 10L, 10L, 20L, 40L, 10L),
                LongStream.rangeClosed(1, 8).map(luby::conflicts).boxed().toList());
    }
}
