package org.javacat.library;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.javacat.library.Meaning.UNDEFINED;
import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Vectors and rows of a matrix. */
final class Vectors implements Family {
    private static final String BITS = "var[r,c] rows 0..1 wide";
    private static final String K_ROWS = "int k 0..c, " + BITS;
    private static final String K_PAIR = "int k 0..n, var[n] x 0..1 wide, var[n] y 0..1 wide";

    @Override
    public List<Meaning> definitions() {
        return Stream.of(distances(), orders(), distinctRows(), tuples())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Meaning> distances() {
        return List.of(
                relation("all_differ_from_at_least_k_pos", K_ROWS, a -> pairs(a, (x, y) -> gap(x, y) >= a.get("k")))
                        .sizes("r=0..4")
                        .rejects("all_differ_from_at_least_k_pos(3, [| v, 1 |])", "K must be between 0 and 2"),
                relation("all_differ_from_at_most_k_pos", K_ROWS, a -> pairs(a, (x, y) -> gap(x, y) <= a.get("k")))
                        .sizes("r=0..4"),
                relation(
                                "all_differ_from_exactly_k_pos",
                                K_ROWS,
                                a -> (a.size("r") > 1 || a.get("k") == 0)
                                        && pairs(a, (x, y) -> gap(x, y) == a.get("k")))
                        .sizes("r=0..3"),
                relation("differ_from_at_least_k_pos", K_PAIR, a -> gap(a.ints("x"), a.ints("y")) >= a.get("k"))
                        .rejects("differ_from_at_least_k_pos(1, [v], [1, 2])", "both arrays must have the same length"),
                relation("differ_from_at_most_k_pos", K_PAIR, a -> gap(a.ints("x"), a.ints("y")) <= a.get("k"))
                        .rejects("differ_from_at_most_k_pos(-1, [v], [1])", "K must be between 0 and 1"),
                function(
                        "differ_from_exactly_k_pos",
                        K_PAIR.replace("0..n", "0..n result"),
                        a -> gap(a.ints("x"), a.ints("y"))),
                relation("vec_eq_tuple", "var[n] x, int[n] values", a -> Arrays.equals(a.ints("x"), a.ints("values")))
                        .sizes("n=0..4")
                        .planting((a, random) -> a.put("x", a.ints("values"))),
                relation(
                                "zero_or_not_zero_vectors",
                                "var[r,c] rows -1..1 wide",
                                a -> rows(a).anyMatch(Vectors::isZero)
                                        && rows(a).allMatch(row ->
                                                isZero(row) || IntStream.of(row).noneMatch(v -> v == 0)))
                        .sizes("c=1..3"));
    }

    private static List<Meaning> orders() {
        return List.of(
                relation("incomparable", "var[n] x, var[n] y", a -> incomparable(a.ints("x"), a.ints("y")))
                        .sizes("n=1..9"),
                relation("all_incomparable", "var[r,c] rows -3..6 wide", a -> pairs(a, Vectors::incomparable))
                        .sizes("r=1..3, c=1..5")
                        .rejects("all_incomparable(array2d(1..0, 1..0, []))", "VECTORS must have at least 1 row"),
                relation(
                                "allperm",
                                "var[r,c] rows 0..2 wide",
                                a -> a.size("r") > 0
                                        && rows(a).skip(1).allMatch(row -> beforeAllOrders(a.rows("rows")[0], row)))
                        .sizes("r=0..3"),
                relation("lex_lesseq_allperm", "var[n] x, var[n] y", a -> beforeAllOrders(a.ints("x"), a.ints("y")))
                        .sizes("n=0..6")
                        .planting((a, random) -> a.put("x", sorted(a.ints("y")))),
                relation(
                                "lex_between",
                                "int[n] low 0..1, var[n] x 0..2 wide, int[n] up 0..2",
                                a -> Arrays.compare(a.ints("low"), a.ints("x")) <= 0
                                        && Arrays.compare(a.ints("x"), a.ints("up")) <= 0)
                        .sizes("n=0..4")
                        .where(a -> !a.isLarge() || a.ints("low")[0] < a.ints("up")[0])
                        .rejects("lex_between([1], [v], [1, 2])", "LOWER_BOUND and UPPER_BOUND must have the 1 items"),
                relation("order", "var[r,c] rows 0..2 wide, var[r] rank 1..r result", Vectors::ranked)
                        .planting((a, random) -> a.put("rank", ranks(a)))
                        .rejects("order([| v | 2 |], [1])", "PERMUTATION must have an item for each of the 2 rows"));
    }

    private static List<Meaning> distinctRows() {
        String limited = "var n 0..r, " + BITS;
        String counted = "var n 0..r result, " + BITS;
        return Stream.of(
                        relation("lex_alldifferent", BITS, a -> distinct(a) == a.size("r")),
                        relation(
                                "lex_alldifferent_except_0", BITS, a -> pairs(a, (x, y) -> isZero(x) || gap(x, y) > 0)),
                        relation("atleast_nvector", limited, a -> a.get("n") >= 0 && distinct(a) >= a.get("n")),
                        relation("atmost_nvector", limited, a -> distinct(a) <= a.get("n")),
                        function("nvector", counted, Vectors::distinct)
                                .rejects("nvector(v, array2d(1..2, 1..0, []))", "the rows of VECTORS must have"),
                        relation(
                                        "nvectors",
                                        BITS + ", atom relop, var n 0..r",
                                        a -> a.compare(distinct(a), "relop", a.get("n")))
                                .rejects("nvectors([| v |], \"<>\", 1)", "RELOP must be one of"),
                        relation(
                                        "ordered_atleast_nvector",
                                        limited,
                                        a -> inOrder(a) && a.get("n") >= 0 && distinct(a) >= a.get("n"))
                                .planting(Vectors::sortRows),
                        relation("ordered_atmost_nvector", limited, a -> inOrder(a) && distinct(a) <= a.get("n"))
                                .planting(Vectors::sortRows),
                        function("ordered_nvector", counted, a -> inOrder(a) ? distinct(a) : UNDEFINED)
                                .planting(Vectors::sortRows))
                .map(definition -> definition.sizes("r=0..5, c=1..3"))
                .toList();
    }

    private static List<Meaning> tuples() {
        Predicate<int[]> unrepeated = row -> IntStream.of(row).distinct().count() == row.length;
        return List.of(
                mostShared("max_occ_of_consecutive_tuples_of_values", unrepeated, true)
                        .rejects(
                                "max_occ_of_consecutive_tuples_of_values(0, 2, [| v, 1, 2 |])",
                                "MAX must be at least 1"),
                mostShared("max_occ_of_sorted_tuples_of_values", unrepeated, false)
                        .rejects(
                                "max_occ_of_sorted_tuples_of_values(1, 3, [| v, 1, 2 |])",
                                "K must be at least 2 and less"),
                mostShared(
                        "max_occ_of_tuples_of_values", unrepeated.and(row -> Arrays.equals(row, sorted(row))), false));
    }

    private static Meaning mostShared(String name, Predicate<int[]> allowed, boolean consecutive) {
        return function(name, "int most 1..r result, int k 2..c-1, var[r,c] rows 0..c wide", a -> {
                    if (!rows(a).allMatch(allowed)) {
                        return UNDEFINED;
                    }
                    return Collections.max(rows(a).flatMap(row ->
                                    consecutive ? windows(row, a.get("k")) : subsequences(sorted(row), a.get("k")))
                            .collect(groupingBy(Function.identity(), counting()))
                            .values());
                })
                .sizes("r=1..3, c=3..5")
                .planting((a, random) -> a.putRows(
                        "rows",
                        rows(a).map(row -> Arrays.copyOf(Permutations.shuffled(row.length + 1, random), row.length))
                                .map(row -> allowed.test(row) ? row : sorted(row))
                                .toArray(int[][]::new)));
    }

    private static Stream<List<Integer>> windows(int[] row, int size) {
        return IntStream.rangeClosed(0, row.length - size)
                .boxed()
                .flatMap(start -> Stream.of(
                        IntStream.range(0, size).mapToObj(k -> row[start + k]).toList(),
                        IntStream.range(0, size)
                                .mapToObj(k -> row[start + size - 1 - k])
                                .toList()));
    }

    private static Stream<List<Integer>> subsequences(int[] row, int size) {
        return IntStream.range(0, 1 << row.length)
                .filter(mask -> Integer.bitCount(mask) == size)
                .mapToObj(mask -> IntStream.range(0, row.length)
                        .filter(k -> (mask >> k & 1) == 1)
                        .mapToObj(k -> row[k])
                        .toList());
    }

    private static Stream<int[]> rows(GroundCall a) {
        return Arrays.stream(a.rows("rows"));
    }

    private static boolean pairs(GroundCall a, BiPredicate<int[], int[]> holds) {
        int[][] rows = a.rows("rows");
        return IntStream.range(0, rows.length)
                .allMatch(s -> IntStream.range(0, s).allMatch(r -> holds.test(rows[r], rows[s])));
    }

    private static long gap(int[] x, int[] y) {
        return IntStream.range(0, x.length).filter(i -> x[i] != y[i]).count();
    }

    private static boolean isZero(int[] row) {
        return IntStream.of(row).allMatch(v -> v == 0);
    }

    private static int[] sorted(int[] x) {
        return IntStream.of(x).sorted().toArray();
    }

    private static boolean incomparable(int[] x, int[] y) {
        return !fitsIn(sorted(x), sorted(y)) && !fitsIn(sorted(y), sorted(x));
    }

    private static boolean fitsIn(int[] x, int[] y) {
        return IntStream.range(0, x.length).allMatch(i -> x[i] <= y[i]);
    }

    /** Tries each item of y in the first place, and goes on where it ties. */
    private static boolean beforeAllOrders(int[] x, int[] y) {
        return IntStream.range(0, y.length)
                .allMatch(first -> x[0] < y[first]
                        || (x[0] == y[first]
                                && beforeAllOrders(
                                        Arrays.copyOfRange(x, 1, x.length),
                                        IntStream.range(0, y.length)
                                                .filter(k -> k != first)
                                                .map(k -> y[k])
                                                .toArray())));
    }

    private static long distinct(GroundCall a) {
        return rows(a).map(Arrays::toString).distinct().count();
    }

    private static boolean inOrder(GroundCall a) {
        return pairs(a, (x, y) -> Arrays.compare(x, y) <= 0);
    }

    private static void sortRows(GroundCall a, Random random) {
        a.putRows("rows", rows(a).sorted(Arrays::compare).toArray(int[][]::new));
    }

    private static int[] ranks(GroundCall a) {
        List<String> sorted =
                rows(a).sorted(Arrays::compare).map(Arrays::toString).toList();
        return rows(a).mapToInt(row -> sorted.indexOf(Arrays.toString(row)) + 1).toArray();
    }

    private static boolean ranked(GroundCall a) {
        return distinct(a) == a.size("r") && Arrays.equals(a.ints("rank"), ranks(a));
    }
}
