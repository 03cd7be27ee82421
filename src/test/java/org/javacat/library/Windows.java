package org.javacat.library;

import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sliding windows, and items compared with their neighbours or with those a period later. */
final class Windows implements Family {
    private interface Match {
        boolean holds(int earlier, int later);
    }

    @Override
    public List<Meaning> definitions() {
        return Stream.of(sliding(), changes(), periods()).flatMap(List::stream).toList();
    }

    private static List<Meaning> sliding() {
        return List.of(
                relation(
                                "among_seq",
                                "int low 0..2, int up low..low+2, int width 1..n, var[n] x 0..3 wide, set values 0..3",
                                Windows::among)
                        .sizes("n=1..9")
                        .fixing(Windows::halveLongWindows)
                        .where(a -> a.get("low") <= a.get("width")
                                && !(a.isLarge() && a.set("values").isEmpty()))
                        .rejects("among_seq(0, 1, 2, [v], {1})", "SEQ must be between 1 and 1, but is 2"),
                relation(
                                "relaxed_sliding_sum",
                                "int least 0..2, int most least..least+1, int low -2..3, int up low..low+4, int width 1..n, var[n] x",
                                Windows::relaxed)
                        .sizes("n=1..6")
                        .where(a ->
                                a.get("most") <= a.size("n") - a.get("width") + 1 && (!a.isLarge() || a.get("low") > 0))
                        .rejects("relaxed_sliding_sum(0, 2, 0, 1, 1, [v])", "ATMOST must be between 0 and 1"),
                relation(
                                "sliding_distribution",
                                "int width 1..n, var[n] x 0..2 wide, int[k] values 0..2 wide distinct, int[k] low 0..1, int[k] up 1..width",
                                Windows::distributed)
                        .sizes("n=1..7, k=1..3")
                        .where(a -> !a.isLarge() || IntStream.of(a.ints("low")).sum() <= a.get("width"))
                        .rejects(
                                "sliding_distribution(1, [v, 1], [1], [0], [2])",
                                "VALUES.omax must be between 0 and 1"));
    }

    /** Long windows with tight limits are rarely met. */
    private static void halveLongWindows(GroundCall a, Random random) {
        if (a.get("width") > 5 && random.nextBoolean()) {
            a.put("up", Math.max(a.get("low"), a.get("width") / 2));
        }
    }

    private static Stream<int[]> windows(GroundCall a) {
        return IntStream.rangeClosed(a.get("width"), a.size("n"))
                .mapToObj(end -> Arrays.copyOfRange(a.ints("x"), end - a.get("width"), end));
    }

    private static boolean within(long value, int low, int up) {
        return low <= value && value <= up;
    }

    private static boolean everyWindowHas(GroundCall a, IntPredicate counts, int low, int up) {
        return windows(a)
                .allMatch(window -> within(IntStream.of(window).filter(counts).count(), low, up));
    }

    private static boolean among(GroundCall a) {
        return everyWindowHas(a, a.set("values")::contains, a.get("low"), a.get("up"));
    }

    private static boolean relaxed(GroundCall a) {
        long good = windows(a)
                .filter(window -> within(IntStream.of(window).sum(), a.get("low"), a.get("up")))
                .count();
        return within(good, a.get("least"), a.get("most"));
    }

    private static boolean distributed(GroundCall a) {
        return IntStream.range(0, a.size("k"))
                .allMatch(k -> everyWindowHas(a, v -> v == a.ints("values")[k], a.ints("low")[k], a.ints("up")[k]));
    }

    private static List<Meaning> changes() {
        return List.of(
                function(
                                "change_pair",
                                "var count 0..n result, var[n] x, var[n] y, atom first, atom second",
                                a -> neighbours(
                                        a.size("n"),
                                        (i, j) -> a.compare(a.ints("x")[i], "first", a.ints("x")[j])
                                                || a.compare(a.ints("y")[i], "second", a.ints("y")[j])))
                        .sizes("n=0..5")
                        .rejects("change_pair(v, [1], [2], \"=\", \"==\")", "CTRY must be one of"),
                function(
                                "change_vectors",
                                "var count 0..r result, var[r,c] rows 0..2 wide, atom[c] ctrs",
                                a -> neighbours(a.size("r"), (i, j) -> columnsThatCompare(a, i, j) > 0))
                        .sizes("r=1..4, c=1..3")
                        .rejects("change_vectors(v, [| 1, 2 |], [\"=\"])", "CTRS must have an item for each of the 2"),
                function(
                                "change_partition",
                                "var count 0..n result, var[n] x, set[k] parts distinct",
                                a -> neighbours(
                                        a.size("n"),
                                        (i, j) -> a.sets("parts").stream()
                                                .noneMatch(part ->
                                                        part.containsAll(List.of(a.ints("x")[i], a.ints("x")[j])))))
                        .sizes("n=0..6, k=2..3")
                        .rejects("change_partition(v, [1], [{1}])", "PARTITIONS must have at least 2 items"),
                function(
                                "increasing_nvalue_chain",
                                "var count 0..n result, var[n] linked 0..1, var[n] x 0..2 wide",
                                Windows::valuesOfPieces)
                        .sizes("n=0..5")
                        .rejects("increasing_nvalue_chain(v, [1], [1, 2])", "both arrays must have the same length"));
    }

    private static int neighbours(int length, Match match) {
        return Items.count(length, i -> i > 0 && match.holds(i - 1, i));
    }

    private static int columnsThatCompare(GroundCall a, int earlier, int later) {
        int[][] rows = a.rows("rows");
        return Items.count(a.size("c"), c -> a.compare(rows[earlier][c], "ctrs", c, rows[later][c]));
    }

    private static long valuesOfPieces(GroundCall a) {
        int[] linked = a.ints("linked");
        if (linked.length == 0 || IntStream.of(linked).anyMatch(b -> b < 0 || b > 1)) {
            return Meaning.UNDEFINED;
        }
        long total = 0;
        for (int start = 0, end = 1; end <= linked.length; end++) {
            if (end == linked.length || linked[end] == 0) {
                int[] piece = Arrays.copyOfRange(a.ints("x"), start, end);
                if (!Arrays.equals(piece, IntStream.of(piece).sorted().toArray())) {
                    return Meaning.UNDEFINED;
                }
                total += IntStream.of(piece).distinct().count();
                start = end;
            }
        }
        return total;
    }

    private static List<Meaning> periods() {
        return List.of(
                function(
                                "period",
                                "var p 1..n result, var[n] x 0..1 wide, atom ctr",
                                a -> period(a.size("n"), (i, j) -> a.compare(a.ints("x")[i], "ctr", a.ints("x")[j])))
                        .sizes("n=1..6")
                        .rejects("period(v, [], \"=\")", "VARIABLES must have at least 1 item"),
                function(
                                "period_except_0",
                                "var p 1..n result, var[n] x -1..2 wide, atom ctr",
                                a -> period(
                                        a.size("n"),
                                        (i, j) -> a.ints("x")[i] == 0
                                                || a.ints("x")[j] == 0
                                                || a.compare(a.ints("x")[i], "ctr", a.ints("x")[j])))
                        .sizes("n=1..6")
                        .rejects("period_except_0(v, [1], \"same\")", "CTR must be one of"),
                function(
                                "period_vectors",
                                "var p 1..r result, var[r,c] rows 0..1 wide, atom[c] ctrs",
                                a -> period(a.size("r"), (i, j) -> columnsThatCompare(a, i, j) == a.size("c")))
                        .sizes("r=1..5, c=1..2")
                        .rejects("period_vectors(v, [| 1 |], [\"same\"])", "each of CTRS must be one of"));
    }

    private static int period(int length, Match match) {
        return IntStream.rangeClosed(1, length)
                .filter(p -> IntStream.range(p, length).allMatch(j -> match.holds(j - p, j)))
                .findFirst()
                .orElseThrow();
    }
}
