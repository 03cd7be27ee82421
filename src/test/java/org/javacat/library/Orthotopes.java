package org.javacat.library;

import static org.javacat.library.Items.all;
import static org.javacat.library.Meaning.relation;
import static org.javacat.library.Timeline.atLeast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Boxes whose origins and sizes are variables. */
final class Orthotopes implements Family {
    private static final String ONE = "var[k] o 0..3 wide, var[k] s 0..3 wide, var[k] e 0..6 wide";
    private static final String TWO = ONE + ", var[k] p 0..3 wide, var[k] t 0..3 wide, var[k] f 0..6 wide";
    private static final String MANY = "var[n,k] o 0..3 wide, var[n,k] s 0..2 wide, var[n,k] e 0..5 wide";
    private static final String DIM = ", int dim @k";
    private static final String LINKED =
            " /\\ forall(i in 1..length($%1$s))(array1d($%1$s)[i] + array1d($%2$s)[i] = array1d($%3$s)[i])";
    private static final String FIRST_LINKED = LINKED.formatted("o", "s", "e");

    @Override
    public List<Meaning> definitions() {
        return List.of(
                linked("orth_link_ori_siz_end", ONE, a -> true)
                        .rejects("orth_link_ori_siz_end([], [], [])", "ORTHOTOPE must have at least 1 item"),
                linked("orth_on_the_ground", ONE + DIM, a -> a.ints("o")[dim(a)] == 1)
                        .alsoWritten("orth_on_the_ground($o, $s, $dim)" + FIRST_LINKED)
                        .rejects("orth_on_the_ground([v], [1], 2)", "VERTICAL_DIM must be between 1 and 1"),
                pair("orth_on_top_of_orth", DIM, a -> first(a).restsOn(second(a), dim(a))),
                pair(
                        "two_orth_are_in_contact",
                        "",
                        a -> atLeast(a, "s", 1) && atLeast(a, "t", 1) && first(a).sharesAFaceWith(second(a))),
                pair("two_orth_column", DIM, a -> inColumns(first(a), second(a), dim(a)))
                        .rejects("two_orth_column([v], [1], [v], [1], 0)", "DIM must be between 1 and 1"),
                pair("two_orth_include", DIM, a -> nested(first(a), second(a), dim(a))),
                pair("two_orth_do_not_overlap", "", a -> apart(first(a), second(a))),
                many("diffn_column", DIM, a -> eachPair(a, (b, c) -> apart(b, c) && inColumns(b, c, dim(a))))
                        .rejects("diffn_column([| v, v |], [| 1, 1 |], 3)", "DIM must be between 1 and 2"),
                many("diffn_include", DIM, a -> eachPair(a, (b, c) -> apart(b, c) && nested(b, c, dim(a))))
                        .rejects(
                                "diffn_include([| v, v |], [| 1 | 1 |], 1)",
                                "the arrays of ORTHOTOPES must have the same"),
                many("orths_are_connected", "", a -> atLeast(a, "s", 1) && connected(boxes(a)))
                        .planting((a, random) -> {
                            a.put(
                                    "s",
                                    IntStream.of(a.ints("s"))
                                            .map(size -> Math.max(1, size))
                                            .toArray());
                            Timeline.link(a, "o", "s", "e");
                        }),
                many("place_in_pyramid", DIM, a -> eachPair(a, Orthotopes::apart) && supported(boxes(a), dim(a)))
                        .rejects("place_in_pyramid([| v |], [| 1 |], 0)", "VERTICAL_DIM must be at least 1"));
    }

    private static Meaning linked(String name, String signature, Predicate<GroundCall> holds) {
        return relation(name, signature, a -> Timeline.linked(a, "o", "s", "e") && holds.test(a))
                .planting((a, random) -> Timeline.link(a, "o", "s", "e"));
    }

    private static Meaning pair(String name, String dim, Predicate<GroundCall> holds) {
        return linked(name, TWO + dim, a -> Timeline.linked(a, "p", "t", "f") && holds.test(a))
                .sizes("k=1..3")
                .planting((a, random) -> {
                    Timeline.link(a, "o", "s", "e");
                    Timeline.link(a, "p", "t", "f");
                })
                .alsoWritten(name + "($o, $s, $p, $t" + (dim.isEmpty() ? ")" : ", $dim)") + FIRST_LINKED
                        + LINKED.formatted("p", "t", "f"))
                .rejects(
                        name + "([v], [1], [v, v], [1, 1]" + (dim.isEmpty() ? ")" : ", 1)"),
                        "the arrays of ORTHOTOPE1 and");
    }

    private static Meaning many(String name, String dim, Predicate<GroundCall> holds) {
        return linked(name, MANY + dim, holds)
                .sizes("n=1..4, k=1..3")
                .large("n=100, k=2")
                .alsoWritten(name + "($o, $s" + (dim.isEmpty() ? ")" : ", $dim)") + FIRST_LINKED);
    }

    private static int dim(GroundCall a) {
        return a.get("dim") - 1;
    }

    private static GroundBox first(GroundCall a) {
        return new GroundBox(a.ints("o"), a.ints("s"));
    }

    private static GroundBox second(GroundCall a) {
        return new GroundBox(a.ints("p"), a.ints("t"));
    }

    private static List<GroundBox> boxes(GroundCall a) {
        return IntStream.range(0, a.size("n"))
                .mapToObj(i -> new GroundBox(a.rows("o")[i], a.rows("s")[i]))
                .toList();
    }

    private static boolean eachPair(GroundCall a, BiPredicate<GroundBox, GroundBox> holds) {
        List<GroundBox> boxes = boxes(a);
        return all(boxes.size(), j -> all(j, i -> holds.test(boxes.get(i), boxes.get(j))));
    }

    private static boolean apart(GroundBox b, GroundBox c) {
        return !b.overlaps(c, b.dimensions());
    }

    private static boolean inColumns(GroundBox b, GroundBox c, int d) {
        return !b.overlaps(c, List.of(d)) || b.coincides(c, List.of(d));
    }

    private static boolean nested(GroundBox b, GroundBox c, int d) {
        return !b.overlaps(c, List.of(d)) || b.holds(c, List.of(d)) || c.holds(b, List.of(d));
    }

    private static boolean connected(List<GroundBox> boxes) {
        List<GroundBox> reached = new ArrayList<>(boxes.subList(0, 1));
        List<GroundBox> left = new ArrayList<>(boxes.subList(1, boxes.size()));
        for (int k = 0; k < reached.size(); k++) {
            GroundBox from = reached.get(k);
            reached.addAll(left.stream().filter(from::sharesAFaceWith).toList());
            left.removeIf(from::sharesAFaceWith);
        }
        return left.isEmpty();
    }

    private static boolean supported(List<GroundBox> boxes, int vertical) {
        return all(
                boxes.size(),
                i -> Items.count(
                                boxes.size(),
                                j -> i == j
                                        ? boxes.get(i).origin[vertical] == 1
                                        : boxes.get(i).restsOn(boxes.get(j), vertical))
                        == 1);
    }
}
