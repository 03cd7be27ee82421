package org.javacat.tools.reference;

import static java.util.stream.IntStream.range;
import static org.javacat.tools.reference.GroundDefinition.UNDEFINED;
import static org.javacat.tools.reference.GroundDefinition.function;
import static org.javacat.tools.reference.GroundDefinition.relation;
import static org.javacat.tools.reference.SequenceDefinitions.bits;
import static org.javacat.tools.reference.SequenceDefinitions.least;
import static org.javacat.tools.reference.SequenceDefinitions.most;
import static org.javacat.tools.reference.SequenceDefinitions.signature;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The constraints that count, compare and pick values. */
final class ValueDefinitions {
    private ValueDefinitions() {}

    static List<GroundDefinition> all() {
        return Stream.of(counting(), distinctness(), logic(), comparing(), picking())
                .flatMap(List::stream)
                .toList();
    }

    private static List<GroundDefinition> counting() {
        return List.of(
                function(
                        "among_interval",
                        "result x0 -2..1 p..3",
                        v -> count(v.x(), a -> v.par(0) <= a && a <= v.par(1))),
                relation("among_low_up", "0..n p..n x0 set", v -> inSet(v) >= v.par(0) && inSet(v) <= v.par(1)),
                function("among_modulo", "result x0 0..1 2..4", v -> count(v.x(), a -> (a - v.par(0)) % v.par(1) == 0)),
                relation("counts", "set x0 atom var", v -> v.compare(inSet(v), v.var(0))),
                function(
                        "cardinality_atleast",
                        "result x0 set",
                        v -> timesOfSet(v).min().orElse(v.n())),
                function("cardinality_atmost", "result x0 set", v -> most(timesOfSet(v))),
                function("max_nvalue", "result x1", v -> most(times(v.x()))),
                function("min_nvalue", "result x1", v -> least(times(v.x()))),
                function("balance", "result x0", v -> spread(IntStream.of(v.x()))),
                function(
                        "balance_modulo",
                        "result x0 1..5",
                        v -> spread(IntStream.of(v.x()).map(a -> Math.floorMod(a, v.par(0))))),
                function(
                        "balance_interval",
                        "result x0 1..3",
                        v -> spread(IntStream.of(v.x()).map(a -> Math.floorDiv(a, v.par(0))))),
                function(
                        "balance_partition",
                        "result x0 parts",
                        v -> spread(IntStream.of(v.x()).flatMap(a -> partsOf(v, a)))),
                relation(
                        "soft_all_equal_max_var",
                        "var x0",
                        v -> v.var(0) >= 0 && v.var(0) <= v.n() - most(times(v.x()))),
                relation("soft_all_equal_min_var", "var x0", v -> v.var(0) >= v.n() - most(times(v.x()))),
                relation("soft_alldifferent_ctr", "var x0", v -> v.var(0) >= count(gaps(v.x()), gap -> gap == 0)),
                relation("soft_alldifferent_var", "var x0", v -> v.var(0) >= v.n() - distinct(v.x())));
    }

    private static List<GroundDefinition> distinctness() {
        return List.of(
                relation(
                        "all_min_dist",
                        "1..3 x0",
                        v -> IntStream.of(gaps(v.x())).allMatch(gap -> gap >= v.par(0))),
                relation(
                        "alldifferent_consecutive_values",
                        "x0",
                        v -> differ(v.x()) && blocks(v.x()).count() <= 1),
                relation(
                        "alldifferent_interval",
                        "x0 1..3",
                        v -> differ(IntStream.of(v.x())
                                .map(a -> Math.floorDiv(a, v.par(0)))
                                .toArray())),
                relation("alldifferent_modulo", "x1 n..8", v -> count(gaps(v.x()), gap -> gap % v.par(0) == 0) == 0),
                relation("atleast_nvalue", "var x0", v -> v.var(0) >= 0 && distinct(v.x()) >= v.var(0)),
                relation("atmost_nvalue", "var x0", v -> distinct(v.x()) <= v.var(0)),
                relation("consecutive_values", "x0", v -> blocks(v.x()).count() <= 1),
                relation(
                                "golomb",
                                "x0",
                                v -> least(IntStream.of(v.x())) >= 0
                                        && signature(v.x()).matches("<*")
                                        && differ(gaps(v.x())))
                        .onNaturals(),
                function("max_size_set_of_consecutive_var", "result x1", v -> most(blocks(v.x()))),
                function("min_size_set_of_consecutive_var", "result x1", v -> least(blocks(v.x()))),
                function(
                        "nset_of_consecutive_values",
                        "result x1",
                        v -> blocks(v.x()).count()),
                relation("not_all_equal", "x2", v -> distinct(v.x()) > 1),
                relation("some_equal", "x2", v -> !differ(v.x())),
                relation("permutation", "x0", v -> range(0, v.n()).allMatch(i -> times(v.x(), i + 1) == 1))
                        .onNaturals(),
                function("size_max_starting_seq_alldifferent", "result x0", v -> distinctFrom(v.x(), 0)),
                function(
                        "size_max_seq_alldifferent",
                        "result x0",
                        v -> most(range(0, v.n()).map(i -> distinctFrom(v.x(), i)))));
    }

    private static List<GroundDefinition> logic() {
        return List.of(
                gate("or", "x2", x -> times(x, 1) > 0),
                gate("nand", "x2", x -> times(x, 0) > 0),
                gate("nor", "x2", x -> times(x, 1) == 0),
                gate("equivalent", "pair", x -> x[0] == x[1]),
                gate("imply", "pair", x -> x[0] == 0 || x[1] == 1),
                clause("clause_and", v -> times(v.x(), 0) + times(v.y(), 1) == 0),
                clause("clause_or", v -> times(v.x(), 1) + times(v.y(), 0) > 0));
    }

    private static List<GroundDefinition> comparing() {
        return List.of(
                relation(
                        "alldifferent_on_intersection",
                        "x0 shorter",
                        v -> IntStream.of(v.x()).allMatch(a -> times(v.x(), a) * times(v.y(), a) <= 1)),
                function(
                        "alldifferent_same_value",
                        "result x0 y",
                        v -> differ(v.x())
                                ? range(0, v.n())
                                        .filter(i -> v.x()[i] == v.y()[i])
                                        .count()
                                : UNDEFINED),
                relation("arith", "x0 atom -1..2", v -> IntStream.of(v.x()).allMatch(a -> v.compare(a, v.par(0)))),
                relation(
                        "arith_or",
                        "x0 y atom -1..2",
                        v -> range(0, v.n())
                                .allMatch(i -> v.compare(v.x()[i], v.par(0)) || v.compare(v.y()[i], v.par(0)))),
                relation(
                        "arith_sliding",
                        "x0 atom -1..3",
                        v -> range(0, v.n())
                                .allMatch(i -> v.compare(
                                        IntStream.of(v.x()).limit(i + 1L).sum(), v.par(0)))),
                relation(
                        "sum_ctr",
                        "x0 atom var",
                        v -> v.compare(IntStream.of(v.x()).sum(), v.var(0))),
                function(
                        "increasing_sum",
                        "x0 result",
                        v -> signature(v.x()).contains(">")
                                ? UNDEFINED
                                : IntStream.of(v.x()).sum()),
                relation(
                        "between_min_max",
                        "var x1",
                        v -> count(v.x(), a -> a <= v.var(0)) * count(v.x(), a -> a >= v.var(0)) > 0),
                relation("in_interval", "var -1..2 p..4", v -> v.par(0) <= v.var(0) && v.var(0) <= v.par(1)),
                relation(
                        "in_same_partition",
                        "var var parts",
                        v -> v.parts().stream().anyMatch(part -> part.contains(v.var(0)) && part.contains(v.var(1)))),
                relation("not_in", "var set", v -> !v.set().contains(v.var(0))),
                relation("lex_different", "x1 y", v -> !Arrays.equals(v.x(), v.y())),
                relation("lex_equal", "x0 y", v -> Arrays.equals(v.x(), v.y())),
                relation(
                        "same",
                        "x0 y",
                        v -> Arrays.equals(
                                IntStream.of(v.x()).sorted().toArray(),
                                IntStream.of(v.y()).sorted().toArray())),
                relation(
                        "used_by",
                        "x0 shorter",
                        v -> IntStream.of(v.y()).allMatch(a -> times(v.x(), a) >= times(v.y(), a))));
    }

    private static List<GroundDefinition> picking() {
        return List.of(
                function(
                        "first_value_diff_0",
                        "result x1",
                        v -> IntStream.of(v.x()).filter(a -> a != 0).findFirst().orElse(UNDEFINED)),
                relation(
                        "int_value_precede",
                        "-1..0 1..2 x0",
                        v -> IntStream.of(v.x()).takeWhile(a -> a != v.par(0)).noneMatch(a -> a == v.par(1))),
                relation(
                        "ith_pos_different_from_0",
                        "1..n index x1",
                        v -> range(0, v.n())
                                .filter(i -> v.x()[i] != 0)
                                .skip(v.par(0) - 1L)
                                .limit(1)
                                .anyMatch(i -> i + 1 == v.var(0))),
                function(
                        "min_n",
                        "result 0..2 x3",
                        v -> IntStream.of(v.x())
                                .distinct()
                                .sorted()
                                .skip(v.par(0))
                                .findFirst()
                                .orElse(UNDEFINED)),
                function(
                                "minimum_except_0",
                                "result x1 1..4",
                                v -> count(v.x(), a -> a < 0 || a > v.par(0)) > 0
                                        ? UNDEFINED
                                        : IntStream.of(v.x())
                                                .filter(a -> a != 0)
                                                .min()
                                                .orElse(v.par(0)))
                        .onNaturals(),
                relation(
                        "minimum_greater_than",
                        "var var x1",
                        v -> IntStream.of(v.x()).filter(a -> a > v.var(1)).min().orElse(UNDEFINED) == v.var(0)));
    }

    private static GroundDefinition gate(String name, String array, Predicate<int[]> on) {
        return function(name, "result " + array, v -> !bits(v.x()) ? UNDEFINED : on.test(v.x()) ? 1 : 0)
                .onNaturals();
    }

    private static GroundDefinition clause(String name, Predicate<CaseValues> on) {
        return relation(name, "x1 shorter var", v -> bits(v.x()) && bits(v.y()) && v.var(0) == (on.test(v) ? 1 : 0))
                .onNaturals();
    }

    /** For each maximal range of used values, the number of items in it. */
    private static IntStream blocks(int[] x) {
        return IntStream.of(x)
                .distinct()
                .filter(start -> times(x, start - 1) == 0)
                .map(start -> IntStream.iterate(start, a -> a + 1)
                        .map(a -> times(x, a))
                        .takeWhile(k -> k > 0)
                        .sum());
    }

    private static int distinctFrom(int[] x, int start) {
        return most(range(0, x.length - start + 1).filter(size -> differ(Arrays.copyOfRange(x, start, start + size))));
    }

    private static int[] gaps(int[] x) {
        return range(0, x.length)
                .flatMap(i -> range(0, i).map(j -> Math.abs(x[i] - x[j])))
                .toArray();
    }

    private static int spread(IntStream classes) {
        int[] x = classes.toArray();
        return most(times(x)) - least(times(x));
    }

    private static IntStream partsOf(CaseValues v, int value) {
        return range(0, v.parts().size()).filter(k -> v.parts().get(k).contains(value));
    }

    private static IntStream timesOfSet(CaseValues v) {
        return v.set().stream().mapToInt(a -> times(v.x(), a));
    }

    private static int inSet(CaseValues v) {
        return count(v.x(), v.set()::contains);
    }

    private static IntStream times(int[] x) {
        return IntStream.of(x).map(a -> times(x, a));
    }

    private static int times(int[] x, int value) {
        return count(x, a -> a == value);
    }

    private static int count(int[] x, IntPredicate counted) {
        return (int) IntStream.of(x).filter(counted).count();
    }

    private static boolean differ(int[] x) {
        return distinct(x) == x.length;
    }

    static int distinct(int[] x) {
        return (int) IntStream.of(x).distinct().count();
    }
}
