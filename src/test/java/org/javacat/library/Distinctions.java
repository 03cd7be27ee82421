package org.javacat.library;

import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Distinct values, or distinct classes of values. */
final class Distinctions implements Family {
    private static final String PARTS = "set[p] parts -2..4 wide distinct";
    private static final String OVERLAP = "the sets of PARTITIONS must not overlap";
    private static final String LENGTHS = "both arrays must have the same length";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                relation("alldifferent_cst", "var[n] x, int[n] c", Distinctions::shiftedDiffer)
                        .sizes("n=0..4")
                        .rejects("alldifferent_cst([v], [1, 2])", LENGTHS),
                relation("alldifferent_partition", "var[n] x, " + PARTS, a -> Items.distinct(parts(a)) == a.size("n"))
                        .sizes("n=0..3, p=2..4")
                        .where(a -> a.size("n") <= a.size("p"))
                        .rejects("alldifferent_partition([v, v, v], [{1}, {2}])", "PARTITIONS must have at least 3"),
                relation(
                                "k_alldifferent",
                                "var[+sizes] x, int[k] sizes 1..3",
                                a -> Arrays.stream(a.rows("x")).allMatch(row -> Items.distinct(row) == row.length))
                        .sizes("k=1..3")
                        .rejects("k_alldifferent([v, v], [1, 2])", "the sizes of VARS must add up to its 2 items")
                        .rejects("k_alldifferent([v], [1, 0])", "each row of VARS must have at least 1 item"),
                function(
                                "among_var",
                                "var c 0..n result, var[n] x, var[m] values",
                                a -> Items.count(a.size("n"), i -> Items.times(a.ints("values"), a.ints("x")[i]) > 0))
                        .sizes("n=0..4, m=0..4"),
                function(
                                "cardinality_atmost_partition",
                                "var most 0..n result, var[n] x, " + PARTS,
                                a -> IntStream.of(parts(a))
                                        .map(part -> Items.times(parts(a), part))
                                        .max()
                                        .orElse(0))
                        .sizes("n=0..5, p=2..3")
                        .rejects("cardinality_atmost_partition(v, [1], [1..2, 2..3])", OVERLAP),
                function("nclass", "var c 0..n result, var[n] x, " + PARTS, a -> Items.distinct(parts(a)))
                        .sizes("n=0..4, p=2..4")
                        .rejects("nclass(v, [1], [1..2, 2..3])", OVERLAP),
                function(
                                "nequivalence",
                                "var c 0..n result, int m 1..4 wide, var[n] x",
                                a -> classes(a, Math::floorMod))
                        .sizes("n=0..4")
                        .rejects("nequivalence(v, 0, [1])", "M must be at least 1, but is 0"),
                function("ninterval", "var c 0..n result, var[n] x, int m 1..4", a -> classes(a, Math::floorDiv))
                        .sizes("n=0..4")
                        .rejects("ninterval(v, [1], 0)", "SIZE_INTERVAL must be at least 1, but is 0"),
                function("npair", "var c 0..n result, var[n] x 0..1 wide, var[n] y 1..2 wide", Distinctions::pairs)
                        .sizes("n=0..9")
                        .rejects("npair(v, [1], [1, 2])", LENGTHS),
                values("nvalues", v -> true),
                values("nvalues_except_0", v -> v != 0),
                relation(
                                "soft_all_equal_min_ctr",
                                "int least 0..n*n-n, var[n] x 0..2 wide",
                                a -> IntStream.of(a.ints("x"))
                                                .map(v -> Items.times(a.ints("x"), v) - 1)
                                                .sum()
                                        >= a.get("least"))
                        .sizes("n=0..4")
                        .rejects("soft_all_equal_min_ctr(3, [v, v])", "N must be between 0 and 2, but is 3"),
                relation(
                                "multi_inter_distance",
                                "var[n] x -2..7 wide, int limit 1..3, int width 1..4",
                                Distinctions::spaced)
                        .sizes("n=0..5")
                        .rejects("multi_inter_distance([v], 1, 0)", "DIST must be at least 1, but is 0"),
                relation(
                                "twin",
                                "var[n] x 0..2 wide, var[n] y 0..2 wide",
                                a -> pairs(a) == Items.distinct(a.ints("x")) && pairs(a) == Items.distinct(a.ints("y")))
                        .rejects("twin([], [])", "PAIRS must have at least 1 item"));
    }

    private static Meaning values(String name, IntPredicate counted) {
        return relation(
                        name,
                        "var[n] x -1..2 wide, atom ctr, var limit 0..n",
                        a -> a.compare(
                                IntStream.of(a.ints("x"))
                                        .filter(counted)
                                        .distinct()
                                        .count(),
                                "ctr",
                                a.get("limit")))
                .sizes("n=0..4")
                .rejects(name + "([v], \"=<\", 1)", "RELOP must be one of");
    }

    private static boolean shiftedDiffer(GroundCall a) {
        int[] sums = IntStream.range(0, a.size("n"))
                .map(i -> a.ints("x")[i] + a.ints("c")[i])
                .toArray();
        return Items.distinct(sums) == sums.length;
    }

    /** The set of each item that lies in one. */
    private static int[] parts(GroundCall a) {
        return IntStream.of(a.ints("x"))
                .map(v -> Items.partOf(a.sets("parts"), v))
                .filter(part -> part >= 0)
                .toArray();
    }

    private static long classes(GroundCall a, IntBinaryOperator classOf) {
        return IntStream.of(a.ints("x"))
                .map(v -> classOf.applyAsInt(v, a.get("m")))
                .distinct()
                .count();
    }

    private static long pairs(GroundCall a) {
        return IntStream.range(0, a.size("n"))
                .mapToObj(i -> List.of(a.ints("x")[i], a.ints("y")[i]))
                .distinct()
                .count();
    }

    private static boolean spaced(GroundCall a) {
        int[] sorted = IntStream.of(a.ints("x")).sorted().toArray();
        return Items.all(sorted.length - a.get("limit"), i -> sorted[i + a.get("limit")] - sorted[i] >= a.get("width"));
    }
}
