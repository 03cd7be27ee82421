package org.javacat.library;

import static org.javacat.library.Definition.relation;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Rules on runs of equal items, and on the order in which values come. */
final class Stretches implements Family {
    private static final String LIMITS = "int[k] low 0..3, int[k] up 0..n+1";

    @Override
    public List<Definition> definitions() {
        return List.of(limited("stretch_path", "int[k] values 0..3 wide distinct, " + LIMITS, false)
                .rejects("stretch_path([v], [1, 1], [0, 0], [1, 1])", "VALUES must not repeat a value")
                .rejects("stretch_path([v], [1], [2], [3])", "VALUES.lmin must be at most the length 1"));
    }

    private static Definition limited(String name, String limits, boolean ring) {
        return relation(name, "var[n] x 0..3 wide, " + limits, a -> stretchesFit(a, ring))
                .sizes("n=1..8, k=1..3")
                .fixing(Stretches::orderLimits)
                .planting(Stretches::repeatItems);
    }

    private static void orderLimits(Arguments a, Random random) {
        int[] low = a.ints("low");
        int[] up = a.ints("up");
        a.put(
                "low",
                IntStream.range(0, low.length)
                        .map(k -> Math.min(Math.min(low[k], up[k]), a.size("n")))
                        .toArray());
    }

    private static void repeatItems(Arguments a, Random random) {
        int[] x = a.ints("x");
        for (int i = 1; i < x.length; i++) {
            x[i] = random.nextBoolean() ? x[i - 1] : x[i];
        }
        a.put("x", x);
    }

    /** Measures the stretch around each item, by walking both ways from it. */
    private static boolean stretchesFit(Arguments a, boolean ring) {
        int[] x = a.ints("x");
        for (int k = 0; k < a.size("k"); k++) {
            Set<Integer> part = a.sets("values").get(k);
            for (int i = 0; i < x.length; i++) {
                int span = Math.min(x.length, walk(x, i, 1, part, ring) + walk(x, i, -1, part, ring) - 1);
                if (span > 0 && (span < a.ints("low")[k] || span > a.ints("up")[k])) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int walk(int[] x, int from, int step, Set<Integer> part, boolean ring) {
        return (int) IntStream.iterate(from, i -> ring || (i >= 0 && i < x.length), i -> i + step)
                .limit(x.length)
                .takeWhile(i -> part.contains(x[Math.floorMod(i, x.length)]))
                .count();
    }
}
