package org.javacat.automaton.graph;

import static org.javacat.automaton.graph.Piecewise.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.javacat.base.IntSet;
import org.junit.jupiter.api.Test;

/** Each operation against its meaning, value by value. */
class PiecewiseTest {
    private static final int SEEDS = 1500;
    private static final int REACH = 60;

    static Piecewise random(Random random, int from, int to) {
        Piecewise.Builder builder = new Piecewise.Builder(1);
        for (long x = from + random.nextLong(2); x <= to; ) {
            long last = Math.min(to, x + random.nextInt(1 + random.nextInt(8)));
            builder.add(x, last, random.nextInt(21) - 10, random.nextInt(7) - 3);
            x = last + 1 + (random.nextInt(5) == 0 ? 1 + random.nextInt(2) : 0);
        }
        return builder.build();
    }

    private static void assertMeans(LongUnaryOperator meaning, Piecewise actual, int seed) {
        for (long x = -REACH; x <= REACH; x++) {
            assertEquals(meaning.applyAsLong(x), actual.at(x), "at " + x + ", seed " + seed);
        }
    }

    @Test
    void operationsMeanWhatTheySay() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Piecewise f = random(random, -20, random.nextInt(41) - 20);
            Piecewise g = random(random, random.nextInt(41) - 20, 20);
            long low = random.nextLong(31) - 15;
            long high = low + random.nextInt(1 + random.nextInt(20));
            assertMeans(x -> Math.min(f.at(x), g.at(x)), f.lower(g), seed);
            assertMeans(x -> f.at(x) == NONE || g.at(x) == NONE ? NONE : f.at(x) + g.at(x), f.plus(g), seed);
            assertMeans(
                    x -> x < low || x > high || f.at(x) == NONE ? NONE : f.at(x) + 5 - 2 * x,
                    f.on(low, high, 5, -2),
                    seed);
            assertMeans(
                    y -> LongStream.rangeClosed(y - high, y - low)
                            .map(f::at)
                            .min()
                            .orElseThrow(),
                    f.spread(low, high),
                    seed);
            IntSet within = IntSet.of(LongStream.rangeClosed(-REACH, REACH)
                    .filter(x -> f.at(x) <= low)
                    .toArray());
            assertEquals(within, f.atMost(low), "seed " + seed);
        }
    }

    @Test
    void coarseningStaysBeneathAndKeepsTheMinimum() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Piecewise f = random(random, -30, 30);
            int pieces = 1 + random.nextInt(8);
            Piecewise coarse = Coarsening.within(f, pieces);
            assertTrue(coarse.size() <= pieces);
            assertEquals(f.min(), coarse.min(), "seed " + seed);
            for (long x = -REACH; x <= REACH; x++) {
                assertTrue(coarse.at(x) <= f.at(x), "at " + x + ", seed " + seed);
            }
        }
    }

    @Test
    void aWideDomainTakesNoMorePieces() {
        long far = 1L << 50;
        Piecewise vee = Piecewise.line(IntSet.range(-far, 0), 0, -3).lower(Piecewise.line(IntSet.range(0, far), 0, 5));
        Piecewise spread = vee.spread(-7, far);
        assertEquals(3, spread.size());
        assertEquals(5 * (far - 1), spread.at(2 * far - 1));
        assertEquals(IntSet.range(-10, far + 2), spread.atMost(10));
    }

    @Test
    void arithmeticNeverWraps() {
        Piecewise steep = Piecewise.line(IntSet.range(0, 1L << 40), 0, 1L << 22);
        assertThrows(ArithmeticException.class, () -> steep.plus(steep).max());
        assertThrows(ArithmeticException.class, () -> steep.on(1L << 39, 1L << 40, 0, 1L << 30));
    }
}
