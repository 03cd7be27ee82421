package org.javacat.library;

import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Two or more bags compared, by value or by class. */
final class Bags implements Family {
    private static final String PAIR = "var[n] x -2..3 wide, var[m] y -2..3 wide";
    private static final String SHORT = "SETS must have at least 2 items";
    private static final String LONGER = "VARIABLES2 must not be longer than VARIABLES1";
    private static final String LENGTHS = "both arrays must have the same length";

    /** How values fall into classes, with a last argument that is allowed and one that is not. */
    private enum Classes {
        VALUE("", "", "", "", ""),
        INTERVAL("_interval", ", int by 1..3", ", 2", ", 0", "SIZE_INTERVAL must be at least 1"),
        MODULO("_modulo", ", int by 1..4 wide", ", 2", ", 0", "M must be at least 1"),
        PARTITION(
                "_partition", ", set[p] parts -2..3 wide distinct", ", [{1}, {2}]", ", [{1}]", "PARTITIONS must have");

        private final String suffix;
        private final String parameter;
        private final String good;
        private final String bad;
        private final String message;

        Classes(String suffix, String parameter, String good, String bad, String message) {
            this.suffix = suffix;
            this.parameter = parameter;
            this.good = good;
            this.bad = bad;
            this.message = message;
        }

        /** The class of each item that has one. */
        int[] of(GroundCall a, int[] items) {
            IntStream values = IntStream.of(items);
            IntStream classes =
                    switch (this) {
                        case VALUE -> values;
                        case INTERVAL -> values.map(v -> Math.floorDiv(v, a.get("by")));
                        case MODULO -> values.map(v -> Math.floorMod(v, a.get("by")));
                        case PARTITION ->
                            values.map(v -> Items.partOf(a.sets("parts"), v)).filter(part -> part >= 0);
                    };
            return classes.toArray();
        }

        int[] of(GroundCall a, String name) {
            return of(a, a.ints(name));
        }

        /** How many items of the second bag find no partner in the first. */
        int lacking(GroundCall a, int[] supply, int[] demand) {
            List<Integer> left =
                    new ArrayList<>(IntStream.of(of(a, demand)).boxed().toList());
            IntStream.of(of(a, supply)).boxed().forEach(left::remove);
            return left.size();
        }

        int lacking(GroundCall a, String supply, String demand) {
            return lacking(a, a.ints(supply), a.ints(demand));
        }

        Meaning finish(Meaning definition, String sizes, String arguments) {
            definition.sizes(sizes + ", p=2..3");
            return this == VALUE
                    ? definition
                    : definition.rejects(definition.name + "(" + arguments + bad + ")", message);
        }
    }

    @Override
    public List<Meaning> definitions() {
        List<Meaning> all = new ArrayList<>(others());
        for (Classes by : Classes.values()) {
            all.addAll(List.of(common(by), kSame(by), kUsedBy(by), softSame(by), softUsedBy(by)));
            if (by != Classes.VALUE) {
                all.addAll(List.of(same(by), usedBy(by)));
            }
        }
        return all;
    }

    private static Meaning common(Classes by) {
        Meaning common = relation(
                "common" + by.suffix,
                "var inx 0..n, var iny 0..m, " + PAIR + by.parameter,
                a -> a.get("inx") == found(by.of(a, "x"), by.of(a, "y"))
                        && a.get("iny") == found(by.of(a, "y"), by.of(a, "x")));
        return by.finish(common, "n=0..4, m=0..4", "v, v, [1], [1]");
    }

    private static Meaning same(Classes by) {
        Meaning same = relation(
                "same" + by.suffix, PAIR + by.parameter, a -> by.lacking(a, "x", "y") + by.lacking(a, "y", "x") == 0);
        return by.finish(same, "n=0..4, m=n", "[v], [1]").rejects(same.name + "([v], [1, 2]" + by.good + ")", LENGTHS);
    }

    private static Meaning usedBy(Classes by) {
        Meaning used = relation("used_by" + by.suffix, PAIR + by.parameter, a -> by.lacking(a, "x", "y") == 0);
        return by.finish(used, "n=0..4, m=0..n", "[v], [1]")
                .rejects(used.name + "([v], [1, 2]" + by.good + ")", LONGER);
    }

    private static Meaning kSame(Classes by) {
        Meaning same = relation(
                        "k_same" + by.suffix,
                        "var[r,c] x" + by.parameter,
                        a -> Arrays.stream(a.rows("x"))
                                        .map(row -> Arrays.toString(IntStream.of(by.of(a, row))
                                                .sorted()
                                                .toArray()))
                                        .distinct()
                                        .count()
                                == 1)
                .planting(Bags::drawOnTheRowBefore);
        return by.finish(same, "r=2..3, c=1..3", "[| v | 1 |]")
                .rejects(same.name + "([| v, v |]" + by.good + ")", SHORT);
    }

    private static Meaning kUsedBy(Classes by) {
        Meaning used = relation(
                        "k_used_by" + by.suffix,
                        "var[+sizes] x, int[k] sizes 1..3" + by.parameter,
                        a -> Items.all(a.size("k") - 1, k -> by.lacking(a, a.rows("x")[k], a.rows("x")[k + 1]) == 0))
                .where(a -> Items.all(a.size("k") - 1, k -> a.ints("sizes")[k] >= a.ints("sizes")[k + 1]))
                .planting(Bags::drawOnTheRowBefore)
                .rejects(
                        "k_used_by" + by.suffix + "([v, v, v], [1, 2]" + by.good + ")", "no row of SETS may be longer");
        return by.finish(used, "k=2..3", "[| v | 1 |]");
    }

    /** A change moves one item between classes, so it mends one lack on each side at most. */
    private static Meaning softSame(Classes by) {
        Meaning soft = function(
                "soft_same" + by.suffix + "_var",
                "var changes 0..n result, " + PAIR + by.parameter,
                a -> fewestChanges(a, by));
        return by.finish(soft, "n=0..4, m=n", "v, [1], [1]")
                .rejects(soft.name + "(v, [1], [1, 2]" + by.good + ")", LENGTHS);
    }

    private static int fewestChanges(GroundCall a, Classes by) {
        return Math.max(by.lacking(a, "x", "y"), by.lacking(a, "y", "x"));
    }

    private static Meaning softUsedBy(Classes by) {
        Meaning soft = function(
                "soft_used_by" + by.suffix + "_var",
                "var changes 0..m result, " + PAIR + by.parameter,
                a -> by.lacking(a, "x", "y"));
        return by.finish(soft, "n=0..4, m=0..n", "v, [1], [1]")
                .rejects(soft.name + "(v, [1], [1, 2]" + by.good + ")", LONGER);
    }

    private static List<Meaning> others() {
        return List.of(
                relation(
                                "k_disjoint",
                                "var[+sizes] x 0..2 wide, int[k] sizes 1..5",
                                a -> Arrays.stream(a.rows("x"))
                                                .mapToInt(Items::distinct)
                                                .sum()
                                        == Items.distinct(a.ints("x")))
                        .sizes("k=2..3")
                        .planting((a, random) -> {
                            int[][] rows = a.rows("x");
                            int[] own = Items.shuffled(new int[] {0, 1, 2}, random);
                            for (int k = 0; k < rows.length; k++) {
                                Arrays.fill(rows[k], own[k]);
                            }
                            a.putRows("x", rows);
                        })
                        .rejects("k_disjoint([| v, v |])", SHORT),
                rearranged(relation(
                                "same_and_global_cardinality",
                                PAIR + ", int[k] values distinct, var[k] counts 0..n result",
                                a -> isRearranged(a) && Arrays.equals(counts(a), a.ints("counts"))))
                        .rejects("same_and_global_cardinality([v], [1], [1, 1], [1, 1])", "VALUES must not repeat"),
                rearranged(relation(
                                "same_and_global_cardinality_low_up",
                                PAIR + ", int[k] values distinct, int[k] low 0..1, int[k] up 1..n",
                                a -> isRearranged(a)
                                        && Items.all(
                                                a.size("k"),
                                                k -> a.ints("low")[k] <= counts(a)[k]
                                                        && counts(a)[k] <= a.ints("up")[k])))
                        .where(a -> a.size("n") > 0)
                        .rejects(
                                "same_and_global_cardinality_low_up([v], [1], [1], [-1], [1])",
                                "VALUES.omin must be at least 0"),
                relation("same_intersection", "var[n] x 0..3 wide, var[m] y 1..4 wide", Bags::sameIntersection)
                        .sizes("n=0..4, m=0..4"),
                relation(
                                "uses",
                                "var[n] x 0..3 wide, var[m] y 0..2 wide",
                                a -> Items.allAmong(a.ints("y"), a.ints("x")))
                        .sizes("n=1..7, m=0..4")
                        .rejects("uses([], [v])", "VARIABLES1 must have at least 1 item"),
                function(
                                "nvalue_on_intersection",
                                "var c 0..n result, " + PAIR,
                                a -> found(IntStream.of(a.ints("x")).distinct().toArray(), a.ints("y")))
                        .sizes("n=0..4, m=0..4"));
    }

    private static Meaning rearranged(Meaning definition) {
        return definition.sizes("n=0..4, m=n, k=1..3").planting((a, random) -> {
            if (random.nextBoolean()) {
                a.put("x", Items.pickedFrom(a.ints("values"), a.size("n"), random));
            }
            a.put("y", Items.shuffled(a.ints("x"), random));
        });
    }

    private static void drawOnTheRowBefore(GroundCall a, Random random) {
        int[][] rows = a.rows("x");
        for (int k = 1; k < rows.length; k++) {
            if (random.nextBoolean()) {
                rows[k] = Arrays.copyOf(Items.shuffled(rows[k - 1], random), rows[k].length);
            }
        }
        a.putRows("x", rows);
    }

    private static int found(int[] items, int[] in) {
        return Items.count(items.length, i -> Items.times(in, items[i]) > 0);
    }

    private static int[] counts(GroundCall a) {
        return Cardinalities.counts(a.ints("x"), a.ints("values"));
    }

    private static boolean isRearranged(GroundCall a) {
        return Classes.VALUE.lacking(a, "x", "y") == 0;
    }

    private static boolean sameIntersection(GroundCall a) {
        int[] x = a.ints("x");
        int[] y = a.ints("y");
        return IntStream.of(x).allMatch(v -> Items.times(y, v) == 0 || Items.times(y, v) == Items.times(x, v));
    }
}
