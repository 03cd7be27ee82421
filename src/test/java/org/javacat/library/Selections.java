package org.javacat.library;

import static org.javacat.library.Meaning.UNDEFINED;
import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Picking a row of a table, or an extreme item. */
final class Selections implements Family {
    private static final String ROWS = "int[r,c] rows 0..2 wide";
    private static final String EMPTY = "VARIABLES must have at least 1 item";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                relation("in_relation", "var[c] x 0..2 wide, " + ROWS, a -> row(a, "x") > 0)
                        .sizes("c=1..3, r=0..4")
                        .rejects("in_relation([v], [| 1, 2 |])", "each row of the table must be as long as VARIABLES"),
                ranked(function(
                                "cond_lex_cost",
                                "var[c] x 0..2 wide, " + ROWS + ", var rank @r? result",
                                a -> row(a, "x") > 0 ? row(a, "x") : UNDEFINED))
                        .rejects(
                                "cond_lex_cost([v, v], [| 1, 2 | 1, 3 | 2, 2 | 1, 2 |], 1)",
                                "the rows of PREFERENCE_TABLE must all differ"),
                preference("cond_lex_greater", (x, y) -> x > y),
                preference("cond_lex_greatereq", (x, y) -> x >= y),
                preference("cond_lex_less", (x, y) -> x < y),
                preference("cond_lex_lesseq", (x, y) -> x <= y),
                position("max_index", 1),
                position("min_index", -1),
                function("max_n", "var v result, int rank 0..n-1, var[n] x", Selections::fromTop)
                        .rejects("max_n(v, 2, [1, 2])", "RANK must be between 0 and 1, but is 2"),
                modulo("maximum_modulo", 1),
                modulo("minimum_modulo", -1),
                open("open_maximum", Math::max),
                open("open_minimum", Math::min),
                function(
                                "next_greater_element",
                                "var after, var next result, var[n] x -3..6 wide sorted",
                                Selections::nextGreater)
                        .rejects("next_greater_element(v, 1, [])", EMPTY));
    }

    /** The position of the row that equals the array, or 0. */
    private static int row(GroundCall a, String name) {
        return rows(a).indexOf(Arrays.toString(a.ints(name))) + 1;
    }

    private static List<String> rows(GroundCall a) {
        return Arrays.stream(a.rows("rows")).map(Arrays::toString).toList();
    }

    private static Meaning ranked(Meaning definition) {
        return definition.sizes("c=1..3, r=0..4").where(a -> Set.copyOf(rows(a)).size() == a.size("r"));
    }

    private static Meaning preference(String name, BiPredicate<Integer, Integer> order) {
        return ranked(relation(
                        name,
                        "var[c] x 0..2 wide, var[c] y 0..2 wide, " + ROWS,
                        a -> row(a, "x") > 0 && row(a, "y") > 0 && order.test(row(a, "x"), row(a, "y"))))
                .rejects(name + "([v], [v, v], [| 1 |])", "both arrays must have the same length");
    }

    private static Meaning position(String name, int sign) {
        return relation(
                        name,
                        "var i @n, var[n] x",
                        a -> IntStream.of(a.ints("x")).allMatch(v -> sign * v <= sign * a.ints("x")[a.get("i") - 1]))
                .rejects(name + "(v, [])", EMPTY);
    }

    private static long fromTop(GroundCall a) {
        int[] values = IntStream.of(a.ints("x")).distinct().sorted().toArray();
        return a.get("rank") < values.length ? values[values.length - 1 - a.get("rank")] : UNDEFINED;
    }

    private static Meaning modulo(String name, int sign) {
        return relation(name, "var v -4..5 wide, var[n] x -4..5 wide, int m 1..4 wide", a -> {
                    IntUnaryOperator key = v -> sign * Math.floorMod(v, a.get("m"));
                    return Items.times(a.ints("x"), a.get("v")) > 0
                            && IntStream.of(a.ints("x")).map(key).allMatch(k -> k <= key.applyAsInt(a.get("v")));
                })
                .rejects(name + "(v, [1], 0)", "M must be at least 1, but is 0");
    }

    private static Meaning open(String name, IntBinaryOperator extreme) {
        return function(name, "var v result, var[n] x, var[n] chosen 0..1", a -> {
                    int[] chosen = a.ints("chosen");
                    return Items.allAmong(chosen, new int[] {0, 1}) && Items.times(chosen, 1) > 0
                            ? IntStream.range(0, chosen.length)
                                    .filter(i -> chosen[i] == 1)
                                    .map(i -> a.ints("x")[i])
                                    .reduce(extreme)
                                    .orElseThrow()
                            : UNDEFINED;
                })
                .rejects(name + "(v, [], [])", EMPTY);
    }

    private static long nextGreater(GroundCall a) {
        int[] x = a.ints("x");
        return Items.all(x.length - 1, i -> x[i] < x[i + 1])
                ? IntStream.of(x)
                        .filter(v -> v > a.get("after"))
                        .asLongStream()
                        .min()
                        .orElse(UNDEFINED)
                : UNDEFINED;
    }
}
