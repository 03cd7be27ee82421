package org.javacat.library;

import static java.util.stream.Collectors.joining;
import static org.javacat.library.Meaning.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Rules on runs of equal items, and on the order in which values come. */
final class StretchDefinitions implements Family {
    private static final String LIMITS = "int[k] low 0..3, int[k] up 0..n+1";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                limited("stretch_path", "int[k] values 0..3 wide distinct, " + LIMITS, false)
                        .rejects("stretch_path([v], [1, 1], [0, 0], [1, 1])", "VALUES must not repeat a value")
                        .rejects("stretch_path([v], [1], [2], [3])", "VALUES.lmin must be at most the length 1"),
                limited("stretch_path_partition", "set[k] values 0..3 wide distinct, " + LIMITS, false)
                        .rejects(
                                "stretch_path_partition([v], [1..2, {2}], [0, 0], [1, 1])",
                                "the sets of PARTLIMITS must not overlap"),
                limited(
                                "stretch_circuit",
                                "int[k] values 0..3 wide distinct, int[k] low -1..3, int[k] up -1..n+1",
                                true)
                        .large("k=30")
                        .where(a -> IntStream.of(a.ints("low")).sum() <= a.size("n"))
                        .rejects(
                                "stretch_circuit([v, 1], [1, 2], [1, 2], [2, 2])",
                                "the sum of VALUES.lmin must be at most"),
                relation(
                                "increasing_global_cardinality",
                                "var[n] x 0..3 wide, int[k] values 0..3 wide distinct, int[k] low 0..2, int[k] up 0..n",
                                StretchDefinitions::sortedWithCounts)
                        .sizes("n=0..7, k=1..3")
                        .large("k=30")
                        .fixing(StretchDefinitions::orderLimits)
                        .planting((a, random) ->
                                a.put("x", IntStream.of(a.ints("x")).sorted().toArray()))
                        .rejects(
                                "increasing_global_cardinality([v], [1], [0], [2])",
                                "VALUES.omax must be between 0 and 1"),
                relation("pattern", "var[n] x 0..3 wide, int[r,c] rows 0..2", StretchDefinitions::followsRows)
                        .sizes("n=0..7, r=1..5, c=2..4")
                        .fixing(StretchDefinitions::chainRows)
                        .planting(StretchDefinitions::spellRows)
                        .rejects("pattern([v], [| 1, 1 |])", "neighbours in a row of PATTERNS must differ")
                        .rejects("pattern([v], [| 1 | 2 |])", "each row of PATTERNS must have at least 2 items"),
                relation(
                                "int_value_precede_chain",
                                "int[k] values 0..3 wide distinct, var[n] x 0..3 wide",
                                StretchDefinitions::precedes)
                        .sizes("k=0..4, n=0..6")
                        .rejects("int_value_precede_chain([1, 1], [v])", "VALUES must not repeat a value"),
                relation(
                                "consecutive_groups_of_ones",
                                "int[k] sizes 1..3, var[n] x 0..1",
                                StretchDefinitions::hasGroups)
                        .sizes("k=1..3, n=1..8")
                        .large("k=20")
                        .where(a -> IntStream.of(a.ints("sizes")).sum() + a.size("k") - 1 <= a.size("n"))
                        .rejects("consecutive_groups_of_ones([1, 1], [v, 1])", "VARIABLES must have at least 3 items"));
    }

    private static boolean sortedWithCounts(GroundCall a) {
        int[] x = a.ints("x");
        return Arrays.equals(x, IntStream.of(x).sorted().toArray())
                && IntStream.range(0, a.size("k")).allMatch(k -> {
                    int count = Items.count(x.length, i -> x[i] == a.ints("values")[k]);
                    return a.ints("low")[k] <= count && count <= a.ints("up")[k];
                });
    }

    /** Most rows go on from the one before, so that long sequences have solutions. */
    private static void chainRows(GroundCall a, Random random) {
        int[][] rows = a.rows("rows");
        for (int r = 0; r < rows.length; r++) {
            boolean goesOn = r > 0 && random.nextInt(4) > 0;
            for (int c = 0; c < rows[r].length; c++) {
                if (goesOn && c + 1 < rows[r].length) {
                    rows[r][c] = rows[r - 1][c + 1];
                } else if (c > 0) {
                    rows[r][c] = (rows[r][c - 1] + 1 + random.nextInt(2)) % 3;
                }
            }
        }
        a.putRows("rows", rows);
    }

    private static void spellRows(GroundCall a, Random random) {
        int[][] rows = a.rows("rows");
        int[] x = a.ints("x");
        int run = 0;
        for (int i = 0; i < x.length; i++, run += random.nextInt(3) > 0 ? 1 : 0) {
            int row = Math.max(0, run - a.size("c") + 1);
            x[i] = row < rows.length ? rows[row][run - row] : x[i - 1];
        }
        if (random.nextInt(3) > 0) {
            a.put("x", x);
        }
    }

    private static boolean followsRows(GroundCall a) {
        List<Integer> recent = new ArrayList<>();
        for (int item : a.ints("x")) {
            if (recent.isEmpty() || recent.get(recent.size() - 1) != item) {
                recent.add(item);
            }
            if (recent.size() == a.size("c")) {
                if (Arrays.stream(a.rows("rows"))
                        .noneMatch(row -> IntStream.of(row).boxed().toList().equals(recent))) {
                    return false;
                }
                recent.remove(0);
            }
        }
        return true;
    }

    private static boolean precedes(GroundCall a) {
        List<Integer> values = IntStream.of(a.ints("values")).boxed().toList();
        List<Integer> firstUses = IntStream.of(a.ints("x"))
                .boxed()
                .filter(values::contains)
                .distinct()
                .toList();
        return firstUses.equals(values.subList(0, firstUses.size()));
    }

    private static boolean hasGroups(GroundCall a) {
        String word = IntStream.of(a.ints("x"))
                .mapToObj(v -> v == 0 ? "." : v == 1 ? "#" : "?")
                .collect(joining());
        return word.matches(
                IntStream.of(a.ints("sizes")).mapToObj("#"::repeat).collect(joining("[.]+", "[.]*", "[.]*")));
    }

    private static Meaning limited(String name, String limits, boolean ring) {
        return relation(name, "var[n] x 0..3 wide, " + limits, a -> stretchesFit(a, ring))
                .sizes("n=1..8, k=1..3")
                .fixing(StretchDefinitions::orderLimits)
                .planting(StretchDefinitions::repeatItems);
    }

    private static void orderLimits(GroundCall a, Random random) {
        int[] low = a.ints("low");
        int[] up = a.ints("up");
        a.put(
                "low",
                IntStream.range(0, low.length)
                        .map(k -> Math.min(Math.min(low[k], up[k]), a.size("n")))
                        .toArray());
    }

    private static void repeatItems(GroundCall a, Random random) {
        int[] x = a.ints("x");
        for (int i = 1; i < x.length; i++) {
            x[i] = random.nextBoolean() ? x[i - 1] : x[i];
        }
        a.put("x", x);
    }

    /** Measures the stretch around each item, by walking both ways from it. */
    private static boolean stretchesFit(GroundCall a, boolean ring) {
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
