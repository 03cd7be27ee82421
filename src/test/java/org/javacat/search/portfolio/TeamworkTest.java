package org.javacat.search.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.javacat.arithmetic.LinearSum;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Phases;
import org.javacat.engine.Reason;
import org.javacat.search.branch.Searcher;
import org.javacat.search.task.Method;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What methods and workers contribute, and what they tell each other. */
class TeamworkTest {
    /** The lightest cover of the edges of a random graph. */
    private static Task<Long> vertexCover() {
        Random random = new Random(3);
        Engine engine = new Engine();
        IntVar[] chosen = new IntVar[45];
        Arrays.setAll(chosen, i -> engine.newVar(0, 1));
        long[] weights = random.longs(chosen.length, 1, 20).toArray();
        LinearSum sum = new LinearSum(engine);
        for (int i = 0; i < chosen.length; i++) {
            sum.add(weights[i], chosen[i]);
            for (int edge = 0; i > 0 && edge < 2; edge++) {
                engine.addClause(chosen[i].atLeast(1), chosen[random.nextInt(i)].atLeast(1));
            }
        }
        IntVar cost = sum.toVar();
        Task<Long> task = new Task<>(engine, cost::min);
        task.minimize(cost);
        for (int i = 0; i < chosen.length; i++) {
            task.decisionVariable(chosen[i]);
            task.objectiveTerm(weights[i], chosen[i]);
        }
        return task;
    }

    /** Each pigeon needs a hole of its own, unless the cost is at least 1. */
    private static Task<Long> pigeons(int holes) {
        Engine engine = new Engine();
        IntVar cost = engine.newVar(0, 1);
        int[][] sits = new int[holes + 1][holes + 1];
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            Arrays.setAll(sits[pigeon], hole -> hole == holes ? cost.atLeast(1) : engine.newLiteral());
            engine.addClause(sits[pigeon]);
            for (int other = 0; other < pigeon; other++) {
                for (int hole = 0; hole < holes; hole++) {
                    engine.addClause(Lit.not(sits[pigeon][hole]), Lit.not(sits[other][hole]));
                }
            }
        }
        Task<Long> task = new Task<>(engine, cost::min);
        task.minimize(cost);
        return task;
    }

    private static long optimum(Supplier<Task<Long>> loader, int threads, Techniques techniques) {
        List<Long> costs = new ArrayList<>();
        Portfolio<Long> solver =
                new Portfolio<>(loader, new SearchOptions(false, true, threads, 0, techniques), costs::add);
        assertTrue(solver.solve());
        assertEquals(costs.get(costs.size() - 1), solver.costBound().orElseThrow());
        return costs.get(costs.size() - 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"CORES", "NEIGHBOURHOODS"})
    void aMethodRunsUnlessItIsSwitchedOff(Technique technique) {
        Techniques on = new Techniques();
        Techniques off = new Techniques(Set.of(technique), Set.of());
        assertEquals(optimum(TeamworkTest::vertexCover, 1, on), optimum(TeamworkTest::vertexCover, 1, off));
        assertTrue(on.runs(technique) > 0);
        assertEquals(0, off.runs(technique));
    }

    @Test
    void workersShareUnlessThatIsSwitchedOff() {
        Techniques on = new Techniques();
        Techniques off = new Techniques(Set.of(Technique.SHARING), Set.of());
        for (Techniques techniques : List.of(on, off)) {
            // The second worker alone knows a bound, and the proof is too hard for either to end the search.
            AtomicInteger loads = new AtomicInteger();
            Supplier<Task<Long>> loader = () -> {
                Task<Long> task = pigeons(30);
                IntVar spare = task.engine.newVar(0, 1);
                spare.setMin(loads.getAndIncrement(), Reason.FACT);
                return task;
            };
            Portfolio<Long> solver =
                    new Portfolio<>(loader, new SearchOptions(false, true, 2, 0, techniques), cost -> {});
            CompletableFuture<Boolean> ended = CompletableFuture.supplyAsync(solver::solve);
            while (!ended.isDone()
                    && (techniques.allows(Technique.SHARING)
                            ? techniques.runs(Technique.SHARING) == 0
                            : loads.get() < 2 || solver.statistics().restarts() < 30)) {
                LockSupport.parkNanos(1_000_000);
            }
            solver.stop();
            assertFalse(ended.orTimeout(1, TimeUnit.MINUTES).join());
        }
        assertTrue(on.runs(Technique.SHARING) > 0);
        assertEquals(0, off.runs(Technique.SHARING));
    }

    @Test
    void coresRaiseTheBoundBeforeTheProof() {
        List<Long> bounds = new ArrayList<>();
        List<Method> methods = new ArrayList<>();
        AtomicReference<Portfolio<Long>> self = new AtomicReference<>();
        Progress progress = new Progress() {
            @Override
            public void boundRaised(Method method) {
                bounds.add(self.get().costBound().orElseThrow());
                methods.add(method);
            }
        };
        SearchOptions options = new SearchOptions(false, true, 1, 0);
        self.set(new Portfolio<>(TeamworkTest::vertexCover, () -> {}, options, cost -> {}, progress));
        assertTrue(self.get().solve());
        assertEquals(bounds.stream().distinct().sorted().toList(), bounds);
        assertEquals(Method.PROPAGATION, methods.get(0));
        assertTrue(methods.subList(0, methods.size() - 1).contains(Method.CORES), methods::toString);
    }

    @Test
    void aWorkerThatIsGivenTheBoundNeedsNoProofOfItsOwn() {
        List<Long> costs = new ArrayList<>();
        Incumbent<Long> incumbent = new Incumbent<>(costs::add);
        incumbent.offerBound(1, Method.CORES);
        Task<Long> task = pigeons(7);
        Searcher searcher = new Searcher(task, 0, null);
        assertTrue(new Worker<>(task, searcher, incumbent, new SearchOptions(false, true, 1, 0), 0).run());
        assertEquals(List.of(1L), costs);
        assertTrue(searcher.conflicts < 10, () -> searcher.conflicts + " conflicts");
    }

    @Test
    void aRootBoundCountsOnlyUpToTheBestSolution() {
        Incumbent<Long> incumbent = new Incumbent<>(cost -> {});
        incumbent.offer(7L, new Incumbent.Best(7, new Phases(new Engine()).target()), Method.ACTIVITY);
        incumbent.offerBound(6, Method.CORES);
        incumbent.offerBound(5, Method.CORES);
        assertEquals(6, incumbent.bound());
        assertFalse(incumbent.isOptimal());
        incumbent.offerBound(9, Method.CORES);
        assertEquals(7, incumbent.bound());
        assertTrue(incumbent.isOptimal());
    }
}
