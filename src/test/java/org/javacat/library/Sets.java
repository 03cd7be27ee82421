package org.javacat.library;

import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Set variables and open constraints. */
final class Sets implements Family {
    private static final String CHOSEN = "varset chosen @n, ";
    private static final String ITEMS = "var[n] x 0..2 wide";
    private static final String VALUES = ", int[m] values 0..3 wide distinct";

    @Override
    public List<Meaning> definitions() {
        return Stream.concat(sets().stream(), open().stream()).toList();
    }

    private static List<Meaning> sets() {
        return List.of(
                relation(
                                "alldifferent_between_sets",
                                "varset[n] sets",
                                a -> Set.copyOf(a.sets("sets")).size() == a.size("n"))
                        .sizes("n=0..5"),
                relation("eq_set", "varset x, varset y", a -> a.set("x").equals(a.set("y"))),
                relation(
                        "in_set", "var v, varset members", a -> a.set("members").contains(a.get("v"))),
                relation("set_value_precede", "int s, int t, varset[n] sets", Sets::precedes)
                        .sizes("n=0..5")
                        .where(a -> a.get("s") != a.get("t"))
                        .rejects("set_value_precede(1, 1, [{1}])", "S and T must differ"),
                relation(
                        "sum_free",
                        "varset members -4..9",
                        a -> a.set("members").stream()
                                .noneMatch(i -> a.set("members").stream()
                                        .anyMatch(j -> a.set("members").contains(i + j)))),
                relation(
                                "symmetric_cardinality",
                                "varset[n] x @m, int[n] xleast 0..1, int[n] xmost 1..m,"
                                        + " varset[m] y @n, int[m] yleast 0..1, int[m] ymost 1..n",
                                a -> converses(a) && sizesFit(a, "x") && sizesFit(a, "y"))
                        .planting(Sets::mirror)
                        .rejects(
                                "symmetric_cardinality([{1}], [0], [2], [{1}], [0], [1])",
                                "VARS.u must be between 0 and 1")
                        .rejects(
                                "symmetric_cardinality([{1}], [0], [1], [{1}], [1], [0])",
                                "VALS.l must be between 0 and 0"),
                relation(
                                "symmetric_gcc",
                                "varset[n] x @m, var[n] xsize 0..m, varset[m] y @n, var[m] ysize 0..n",
                                a -> converses(a)
                                        && Arrays.equals(a.ints("xsize"), sizes(a, "x"))
                                        && Arrays.equals(a.ints("ysize"), sizes(a, "y")))
                        .planting((a, random) -> {
                            mirror(a, random);
                            a.put("xsize", sizes(a, "x"));
                            a.put("ysize", sizes(a, "y"));
                        })
                        .rejects("symmetric_gcc([{1}], [v], [], [])", "VALS must have at least 1 item"));
    }

    private static List<Meaning> open() {
        return Stream.of(
                        relation(
                                "open_alldifferent",
                                CHOSEN + ITEMS,
                                a -> chosen(a).distinct().count()
                                        == a.set("chosen").size()),
                        function(
                                "open_among",
                                CHOSEN + "var k 0..n result, " + ITEMS + ", set values 0..3",
                                a -> chosen(a).filter(a.set("values")::contains).count()),
                        relation(
                                        "open_atleast",
                                        CHOSEN + "int k 0..n, " + ITEMS + ", int value 0..2",
                                        a -> times(a, a.get("value")) >= a.get("k"))
                                .rejects("open_atleast({1}, 2, [v], 0)", "N must be between 0 and 1"),
                        relation(
                                        "open_atmost",
                                        CHOSEN + "int k 0..n, " + ITEMS + ", int value 0..2",
                                        a -> times(a, a.get("value")) <= a.get("k"))
                                .rejects("open_atmost({1}, -1, [v], 0)", "N must be at least 0"),
                        relation(
                                        "open_global_cardinality",
                                        CHOSEN + ITEMS + VALUES + ", var[m] times 0..n result",
                                        a -> Arrays.equals(a.ints("times"), counts(a)))
                                .planting((a, random) -> a.put("times", counts(a)))
                                .rejects(
                                        "open_global_cardinality({1}, [v], [1, 1], [0, 0])",
                                        "VALUES.val must not repeat"),
                        relation(
                                        "open_global_cardinality_low_up",
                                        CHOSEN + ITEMS + VALUES + ", int[m] least 0..1, int[m] most 0..n",
                                        a -> within(a.ints("least"), counts(a), a.ints("most")))
                                .fixing((a, random) -> a.put(
                                        "least",
                                        IntStream.of(a.ints("most"))
                                                .map(most -> random.nextInt(Math.min(most, 1) + 1))
                                                .toArray()))
                                .rejects(
                                        "open_global_cardinality_low_up({1}, [v], [1], [0], [2])",
                                        "VALUES.omax must be between 0 and 1"))
                .map(definition -> definition.sizes("n=1..5, m=1..3"))
                .toList();
    }

    private static boolean precedes(GroundCall a) {
        List<Set<Integer>> sets = a.sets("sets");
        int s = a.get("s");
        int t = a.get("t");
        return IntStream.range(0, sets.size())
                .filter(i -> sets.get(i).contains(t) && !sets.get(i).contains(s))
                .allMatch(i -> sets.subList(0, i).stream().anyMatch(set -> set.contains(s) && !set.contains(t)));
    }

    private static List<List<Integer>> converse(GroundCall a) {
        return IntStream.rangeClosed(1, a.size("m"))
                .mapToObj(j -> IntStream.rangeClosed(1, a.size("n"))
                        .filter(i -> a.sets("x").get(i - 1).contains(j))
                        .boxed()
                        .toList())
                .toList();
    }

    private static void mirror(GroundCall a, Random random) {
        a.putSets("y", converse(a));
    }

    private static boolean converses(GroundCall a) {
        return a.sets("y").equals(converse(a).stream().map(Set::copyOf).toList());
    }

    private static int[] sizes(GroundCall a, String side) {
        return a.sets(side).stream().mapToInt(Set::size).toArray();
    }

    private static boolean sizesFit(GroundCall a, String side) {
        return within(a.ints(side + "least"), sizes(a, side), a.ints(side + "most"));
    }

    private static boolean within(int[] least, int[] values, int[] most) {
        return IntStream.range(0, values.length).allMatch(k -> least[k] <= values[k] && values[k] <= most[k]);
    }

    private static IntStream chosen(GroundCall a) {
        return a.set("chosen").stream().mapToInt(i -> a.ints("x")[i - 1]);
    }

    private static int times(GroundCall a, int value) {
        return (int) chosen(a).filter(v -> v == value).count();
    }

    private static int[] counts(GroundCall a) {
        return IntStream.of(a.ints("values")).map(value -> times(a, value)).toArray();
    }
}
