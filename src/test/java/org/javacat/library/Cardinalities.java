package org.javacat.library;

import static org.javacat.library.Meaning.UNDEFINED;
import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Occurrence counts, and the costs of values. */
final class Cardinalities implements Family {
    private static final String REPEAT = "VALUES must not repeat a value";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                coloredMatrix(),
                relation(
                                "global_cardinality_low_up_no_loop",
                                "int fewest 0..1, int most fewest..n, var[n] x @n?, int[m] values @n? distinct,"
                                        + " int[m] low 0..1, int[m] up 1..n",
                                a -> a.get("fewest") <= loops(a)
                                        && loops(a) <= a.get("most")
                                        && Items.all(
                                                a.size("m"),
                                                k -> a.ints("low")[k] <= others(a, k)
                                                        && others(a, k) <= a.ints("up")[k]))
                        .sizes("n=1..5, m=1..3")
                        .rejects(
                                "global_cardinality_low_up_no_loop(0, 2, [v], [1], [0], [1])",
                                "MAXLOOP must be between 0 and 1")
                        .rejects(
                                "global_cardinality_low_up_no_loop(0, 1, [v], [1], [1], [0])",
                                "VALUES.omax must be between 1 and 1"),
                function(
                                "global_cardinality_no_loop",
                                "var loops 0..n result, var[n] x @n?, int[m] values @n? distinct, var[m] counts 0..2",
                                a -> Items.all(a.size("m"), k -> others(a, k) == a.ints("counts")[k])
                                        ? loops(a)
                                        : UNDEFINED)
                        .sizes("n=0..5, m=1..3")
                        .rejects("global_cardinality_no_loop(v, [1], [2, 2], [0, 0])", REPEAT),
                function(
                                "global_cardinality_with_costs",
                                "var[n] x, int[m] values distinct, var[m] counts 0..n, int[n,m] costs -2..9, var total result",
                                Cardinalities::costWithCounts)
                        .sizes("n=0..4, m=1..3")
                        .large("n=100, m=100")
                        .planting((a, random) -> {
                            pickListed(a, random);
                            a.put("counts", counts(a.ints("x"), a.ints("values")));
                        })
                        .rejects(
                                "global_cardinality_with_costs([v], [1], [1], [| 1, 2 |], 1)",
                                "MATRIX must have 1 rows and 1 columns"),
                relation(
                                "ordered_global_cardinality",
                                "var[n] x, int[m] values distinct sorted, int[m] up 0..n",
                                Cardinalities::nested)
                        .sizes("n=0..4, m=1..3")
                        .rejects("ordered_global_cardinality([v], [2, 1], [1, 1])", "VALUES must be increasing"),
                function(
                                "minimum_weight_alldifferent",
                                "var[n] x @m, int[n,m] costs -2..9, var total result",
                                a -> Items.distinct(a.ints("x")) == a.size("n") ? cost(a, a.fromZero("x")) : UNDEFINED)
                        .sizes("m=n")
                        .large("n=100, m=100")
                        .rejects(
                                "minimum_weight_alldifferent([v], [| 1, 2 |], 1)",
                                "MATRIX must have 1 rows and 1 columns"),
                function(
                                "sum_of_weights_of_distinct_values",
                                "var[n] x, int[m] values distinct, int[m] weights 0..9, var total result",
                                a -> weight(
                                        a, IntStream.of(a.ints("x")).distinct().toArray()))
                        .sizes("n=0..4")
                        .planting(Cardinalities::pickListed)
                        .rejects(
                                "sum_of_weights_of_distinct_values([v], [1], [-1], 1)",
                                "VALUES.weight must be at least 0"),
                function(
                                "weighted_partial_alldiff",
                                "var[n] x, int spare, int[m] values distinct, int[m] weights -3..9, var total result",
                                Cardinalities::partialWeight)
                        .sizes("n=0..4")
                        .fixing((a, random) -> {
                            int[] weights = a.ints("weights");
                            int place = random.nextInt(weights.length);
                            weights[place] = 0;
                            a.put("weights", weights);
                            a.put("spare", a.ints("values")[place]);
                        })
                        .planting(Cardinalities::pickListed)
                        .rejects(
                                "weighted_partial_alldiff([v], 0, [0], [2], 1)",
                                "VALUES must list UNDEFINED with the weight 0"));
    }

    static int[] counts(int[] items, int[] values) {
        return IntStream.of(values).map(value -> Items.times(items, value)).toArray();
    }

    private static void pickListed(GroundCall a, Random random) {
        a.put("x", Items.pickedFrom(a.ints("values"), a.size("n"), random));
    }

    private static int loops(GroundCall a) {
        return Items.count(a.size("n"), i -> a.fromZero("x")[i] == i);
    }

    private static int others(GroundCall a, int k) {
        return Items.count(a.size("n"), i -> a.fromZero("x")[i] != i && a.ints("x")[i] == a.ints("values")[k]);
    }

    private static long cost(GroundCall a, int[] columns) {
        return IntStream.range(0, columns.length)
                .map(i -> a.rows("costs")[i][columns[i]])
                .sum();
    }

    private static long costWithCounts(GroundCall a) {
        int[] x = a.ints("x");
        int[] values = a.ints("values");
        return Items.allAmong(x, values) && Arrays.equals(counts(x, values), a.ints("counts"))
                ? cost(a, IntStream.of(x).map(v -> Items.indexOf(values, v)).toArray())
                : UNDEFINED;
    }

    private static boolean nested(GroundCall a) {
        int[] x = a.ints("x");
        return Items.all(
                a.size("m"),
                k -> Items.count(x.length, i -> Items.indexOf(a.ints("values"), x[i]) >= k) <= a.ints("up")[k]);
    }

    private static long weight(GroundCall a, int[] items) {
        return Items.allAmong(items, a.ints("values"))
                ? IntStream.of(items)
                        .map(v -> a.ints("weights")[Items.indexOf(a.ints("values"), v)])
                        .sum()
                : UNDEFINED;
    }

    private static long partialWeight(GroundCall a) {
        int[] assigned =
                IntStream.of(a.ints("x")).filter(v -> v != a.get("spare")).toArray();
        return Items.distinct(assigned) == assigned.length ? weight(a, assigned) : UNDEFINED;
    }

    private static Meaning coloredMatrix() {
        return relation(
                        "colored_matrix",
                        "int c 0..2, int l 0..2, int k 0..2, int[a] mc, int[a] ml, var[a] cells 0..k,"
                                + " int[b] cc, int[b] cv, var[b] bycolumn 0..l+1, int[d] ll, int[d] lv, var[d] byline 0..c+1",
                        a -> IntStream.of(a.ints("cells")).allMatch(v -> v >= 0 && v <= a.get("k"))
                                && Arrays.equals(a.ints("bycolumn"), projection(a, "mc", "cc", "cv"))
                                && Arrays.equals(a.ints("byline"), projection(a, "ml", "ll", "lv")))
                .fixing((a, random) -> {
                    if (a.isLarge()) {
                        List.of("c", "l", "k").forEach(last -> a.put(last, 9));
                    }
                    grid(a, "a", "mc", "ml", a.get("c") + 1, a.get("l") + 1);
                    grid(a, "b", "cc", "cv", a.get("c") + 1, a.get("k") + 1);
                    grid(a, "d", "ll", "lv", a.get("l") + 1, a.get("k") + 1);
                })
                .planting((a, random) -> {
                    a.put("bycolumn", projection(a, "mc", "cc", "cv"));
                    a.put("byline", projection(a, "ml", "ll", "lv"));
                })
                .alsoWritten(
                        "colored_matrix(array2d(3..$c + 3, -1..$l - 1, $cells), array2d(1..$c + 1, 0..$k, $bycolumn),"
                                + " array2d(5..$l + 5, 0..$k, $byline))")
                .rejects(
                        "colored_matrix(0, 0, 0, [1], [0], [v], [0], [0], [1], [0], [0], [1])",
                        "MATRIX must list every pair from (0, 0) to (0, 0)")
                .rejects("colored_matrix([| v |], [| 1 | 1 |], [| 1 |])", "the counts must have one row for each");
    }

    private static void grid(GroundCall a, String letter, String first, String second, int rows, int columns) {
        a.resize(letter, rows * columns);
        a.put(first, IntStream.range(0, rows * columns).map(k -> k / columns).toArray());
        a.put(second, IntStream.range(0, rows * columns).map(k -> k % columns).toArray());
    }

    private static int[] projection(GroundCall a, String ofCell, String ofCount, String colour) {
        int[] cells = a.ints("cells");
        return IntStream.range(0, a.ints(colour).length)
                .map(k -> Items.count(
                        cells.length, i -> a.ints(ofCell)[i] == a.ints(ofCount)[k] && cells[i] == a.ints(colour)[k]))
                .toArray();
    }
}
