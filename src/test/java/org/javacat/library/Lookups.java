package org.javacat.library;

import static org.javacat.library.Meaning.UNDEFINED;
import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Look-up by position or by key. */
final class Lookups implements Family {
    private static final String SPARSE = "int[t] keys 1..6 wide distinct, int[t] entries, int otherwise";
    private static final String NO_TABLE = "TABLE must have at least 1 item";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                single("elem", "var[1] i @t, var[1] v, var[t] entries", "$entries", a -> a.get("v") == entry(a))
                        .alsoWritten("sum($v) = (elem(sum($i), $entries) :: maybe_partial)")
                        .rejects("elem([v, v], [1], [1])", "each array of ITEM must have exactly 1 item")
                        .rejects("elem(v, 1, [])", NO_TABLE),
                single(
                                "element_greatereq",
                                "var[1] i @t, var[1] v, int[t] entries",
                                "$entries",
                                a -> a.get("v") >= entry(a))
                        .rejects("element_greatereq(v, 1, [])", NO_TABLE),
                single(
                                "element_lesseq",
                                "var[1] i @t, var[1] v, int[t] entries",
                                "$entries",
                                a -> a.get("v") <= entry(a))
                        .rejects("element_lesseq(v, 1, [])", NO_TABLE),
                relation(
                                "elem_from_to",
                                "var[1] from @t, int[1] early -2..1, var[1] to @t, int[1] late -1..2, var[1] v 0..1 wide,"
                                        + " var[t] entries 0..1 wide",
                                Lookups::stretch)
                        .sizes("t=0..5"),
                function(
                                "element_matrix",
                                "int rows, int columns, var i @r, var j @c, int[r,c] matrix, var v result",
                                a -> a.rows("matrix")[a.get("i") - 1][a.get("j") - 1])
                        .fixing((a, random) -> {
                            a.put("rows", a.size("r"));
                            a.put("columns", a.size("c"));
                        })
                        .alsoWritten("element_matrix($i, $j, $matrix, $v)")
                        .rejects("element_matrix(2, 2, v, 1, [| 1, 2 |], 1)", "MATRIX must have MAX_I = 2 rows"),
                function(
                                "element_product",
                                "var i @t, int[t] entries 0..3 wide, var x -1..3 wide, var z result",
                                a -> a.get("x") < 0 ? UNDEFINED : (long) entry(a) * a.get("x"))
                        .sizes("t=0..4")
                        .rejects("element_product(v, [-1], 1, 1)", "each value of TABLE must be at least 0"),
                single(
                                "element_sparse",
                                "var[1] i 0..6 wide, var[1] v, " + SPARSE,
                                "$keys, $entries, $otherwise",
                                Lookups::sparse)
                        .alsoWritten(
                                "sum($v) = (element_sparse(sum($i), $keys, $entries, $otherwise) :: maybe_partial)")
                        .rejects("element_sparse(v, 1, [2, 2], [1, 1], 0)", "TABLE.index must not repeat a value")
                        .rejects("element_sparse(v, 1, [0], [1], 0)", "each TABLE.index must be at least 1"),
                relation("elements_sparse", "var[n] i 0..6 wide, var[n] v result, " + SPARSE, Lookups::sparse)
                        .sizes("n=0..3, t=0..4"),
                relation("elementn", "var i @t, int[t] entries 0..2 wide, var[n] window 0..2 wide", Lookups::window)
                        .sizes("t=1..5, n=1..t")
                        .large("t=200")
                        .rejects("elementn(v, [1], [1, 1])", "TABLE must have at least 2 items"),
                relation(
                                "elements",
                                "var[n] i @t, var[n] v 0..2 wide result, var[t] entries 0..2 wide",
                                Lookups::gathered)
                        .sizes("n=0..3, t=0..4"),
                relation(
                                "elements_alldifferent",
                                "var[n] i @t, var[n] v 0..1 wide result, var[t] entries 0..1 wide",
                                a -> gathered(a) && Items.distinct(a.ints("i")) == a.size("n"))
                        .sizes("n=0..4, t=n")
                        .rejects("elements_alldifferent([v], [1], [1, 2])", "both arrays must have the same length"),
                single(
                                "stage_element",
                                "var[1] i -3..9 wide, var[1] v, int[t] low -3..7 wide distinct sorted, int[t] up, int[t] entries",
                                "$low, $up, $entries",
                                a -> a.get("v") == stage(a))
                        .fixing((a, random) -> a.put(
                                "up",
                                IntStream.of(a.ints("low"))
                                        .map(low -> low + random.nextInt(a.isLarge() ? 20_000 : 4))
                                        .toArray()))
                        .alsoWritten("sum($v) = (stage_element(sum($i), $low, $up, $entries) :: maybe_partial)")
                        .rejects("stage_element(v, 1, [4, 1], [5, 3], [1, 1])", "the lows of TABLE must be strictly"),
                function(
                                "next_element",
                                "var after @t?, var i @t? result, var[t] entries 0..1 wide, var v 0..1 wide",
                                Lookups::next)
                        .sizes("t=1..5")
                        .rejects("next_element(0, v, [], 1)", NO_TABLE),
                relation("domain_constraint", "var x, var[n] flags 0..1, int[n] values distinct", Lookups::oneHot)
                        .sizes("n=0..4")
                        .rejects("domain_constraint(v, [0, 1], [3, 3])", "VALUES must not repeat a value"));
    }

    /** A constraint on one item, which may also be given as plain numbers. */
    private static Meaning single(String name, String signature, String rest, Predicate<GroundCall> holds) {
        return relation(name, signature, holds).alsoWritten(name + "(sum($i), sum($v), " + rest + ")");
    }

    private static int entry(GroundCall a) {
        return a.ints("entries")[a.get("i") - 1];
    }

    private static boolean gathered(GroundCall a) {
        return Items.all(a.size("n"), k -> a.ints("v")[k] == a.ints("entries")[a.fromZero("i")[k]]);
    }

    private static boolean stretch(GroundCall a) {
        int first = Math.max(1, a.get("from") + a.get("early"));
        int last = Math.min(a.size("t"), a.get("to") + a.get("late"));
        return a.get("from") <= a.get("to")
                && IntStream.rangeClosed(first, last).allMatch(k -> a.ints("entries")[k - 1] == a.get("v"));
    }

    private static boolean sparse(GroundCall a) {
        return Items.all(a.ints("i").length, k -> {
            int place = Items.indexOf(a.ints("keys"), a.ints("i")[k]);
            return a.ints("i")[k] >= 1 && a.ints("v")[k] == (place < 0 ? a.get("otherwise") : a.ints("entries")[place]);
        });
    }

    private static boolean window(GroundCall a) {
        int start = a.get("i") - 1;
        int end = start + a.size("n");
        return end <= a.size("t") && Arrays.equals(a.ints("window"), Arrays.copyOfRange(a.ints("entries"), start, end));
    }

    private static long stage(GroundCall a) {
        for (int k = 0; k < a.size("t"); k++) {
            if (a.ints("low")[k] <= a.get("i") && a.get("i") <= a.ints("up")[k]) {
                return a.ints("entries")[k];
            }
        }
        return UNDEFINED;
    }

    private static long next(GroundCall a) {
        for (int k = Math.max(1, a.get("after") + 1); k <= a.size("t"); k++) {
            if (a.ints("entries")[k - 1] == a.get("v")) {
                return k;
            }
        }
        return UNDEFINED;
    }

    private static boolean oneHot(GroundCall a) {
        int place = Items.indexOf(a.ints("values"), a.get("x"));
        return place >= 0 && Items.all(a.size("n"), k -> a.ints("flags")[k] == (k == place ? 1 : 0));
    }
}
