package org.javacat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.javacat.constraints.counting.AllDifferent;
import org.javacat.constraints.graph.Circuit;
import org.javacat.constraints.support.Strength;
import org.javacat.search.portfolio.Portfolio;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.junit.jupiter.api.Test;

/** Memory, counted in literals, entries of the trail and learned clauses, grows with the length and not its square. */
class LongArraysTest {
    private static final int LENGTH = 1030;

    private static IntVar[] variables(Engine engine, int length, long values) {
        IntVar[] x = new IntVar[length];
        Arrays.setAll(x, i -> engine.newVar(0, values - 1));
        return x;
    }

    private static long structures(int length, BiConsumer<Engine, Integer> poster) {
        Engine engine = new Engine();
        poster.accept(engine, length);
        List<Integer> counts = new ArrayList<>();
        Portfolio<Integer> solver = new Portfolio<>(
                () -> new Task<>(engine, () -> engine.boolVarCount() + engine.intVarCount() + engine.trail.size),
                new SearchOptions(false, false, 1, 0),
                counts::add);
        solver.solve();
        assertEquals(1, counts.size());
        return counts.get(0) + solver.statistics().nogoods();
    }

    private static long assertFewEach(BiConsumer<Engine, Integer> poster) {
        long count = structures(LENGTH, poster);
        assertTrue(count <= 20 * LENGTH, count + " structures");
        return count;
    }

    private static void assertLinear(BiConsumer<Engine, Integer> poster) {
        long few = assertFewEach(poster);
        long many = structures(10 * LENGTH, poster);
        assertTrue(many <= 12 * few, few + " and " + many);
    }

    @Test
    void permutation() {
        assertLinear((engine, n) -> AllDifferent.post(engine, variables(engine, n, n), Strength.ADAPTIVE));
    }

    @Test
    void allDifferentOnWideDomains() {
        assertFewEach((engine, n) -> AllDifferent.post(engine, variables(engine, n, 1_000_000), Strength.ADAPTIVE));
    }

    @Test
    void inverse() {
        assertLinear((engine, n) ->
                AllDifferent.postInverse(engine, variables(engine, n, n), variables(engine, n, n), Strength.ADAPTIVE));
    }

    @Test
    void circuit() {
        assertFewEach((engine, n) -> Circuit.post(engine, variables(engine, n, n), false, Strength.ADAPTIVE));
    }
}
