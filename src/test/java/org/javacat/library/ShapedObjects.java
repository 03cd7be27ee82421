package org.javacat.library;

import static org.javacat.library.Items.all;
import static org.javacat.library.Meaning.relation;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Objects that take one of several shapes, each a union of boxes. */
final class ShapedObjects implements Family {
    private static final String OBJECTS = "var[n] shape 1..3, var[n,w] x 0..%d wide, ";
    private static final String STAYS = "var[n] s 0..3 wide, var[n] d 0..3 wide, var[n] e 0..6 wide, ";
    private static final String BOXES = "int[b] of 1..3, int[b,w] t -1..2, int[b,w] l 1..%d wide";
    private static final String LINKED = " /\\ forall(i in index_set($s))($s[i] + $d[i] = $e[i])";

    private interface Relation {
        boolean holds(List<GroundBox> first, List<GroundBox> second, Set<Integer> dims);
    }

    @Override
    public List<Meaning> definitions() {
        return List.of(
                topology("contains", 2, 7, (p, q, dims) -> inside(q, p, dims))
                        .rejects(
                                "contains_sboxes(1, {1}, [1], [| v |], [1], [| 0 |], [| 1 |])",
                                "DIMS must lie between 0 and 0"),
                topology("inside", 2, 7, ShapedObjects::inside)
                        .rejects(
                                "inside_sboxes([1], [| v, v |], [1], [| 0 |], [| 1 |])",
                                "OBJECTS.x must have a row of 1"),
                topology("covers", 2, 4, (p, q, dims) -> covered(q, p, dims))
                        .rejects(
                                "covers_sboxes([1], [| v |], [2], [| 0 |], [| 1 |])",
                                "each SBOXES.sid must be between 1 and 1"),
                topology("coveredby", 2, 4, ShapedObjects::covered)
                        .rejects(
                                "coveredby_sboxes([1], [| v |], [1], [| 0 |], [| 0 |])",
                                "each SBOXES.l must be at least 1"),
                topology(
                                "equal",
                                1,
                                2,
                                (p, q, dims) -> each(p, q, (b, c) -> b.coincides(c, dims))
                                        && each(q, p, (b, c) -> b.coincides(c, dims)))
                        .rejects(
                                "equal_sboxes([1], [| v |], [1, 1], [| 0 | 1 |], [| 2 | 2 |])",
                                "the SBOXES of one shape"),
                topology("disjoint", 7, 2, (p, q, dims) -> !touch(p, q, dims)),
                topology("meet", 4, 3, (p, q, dims) -> touch(p, q, dims) && !overlap(p, q, dims)),
                topology("non_overlap", 5, 3, (p, q, dims) -> !overlap(p, q, dims)),
                topology("overlap", 3, 3, ShapedObjects::overlap),
                stays("geost_time", "", "", ShapedObjects::neverCollide)
                        .alsoWritten("geost_time($k, $dims, $shape, $x, $s, $d, $of, $t, $l)" + LINKED)
                        .rejects(
                                "geost_time(1, {0}, [1], [| v |], [v], [], [1], [| 0 |], [| 1 |])",
                                "the arrays of OBJECTS"),
                stays(
                                "visible",
                                "int[v] axis 0..w-1, int[v] side 0..1, ",
                                ", int[b,f] faxis 0..w-1, int[b,f] fside 0..1",
                                ShapedObjects::allSeen)
                        .sizes("v=1..2, f=1..3")
                        .large("v=1, f=8")
                        .where(a ->
                                a.size("v") == 1 || Items.distinct(a.ints("axis")) + Items.distinct(a.ints("side")) > 2)
                        .alsoWritten("visible($k, $dims, $axis, $side, $shape, $x, $s, $d, $of, $t, $l, $faxis, $fside)"
                                + LINKED)
                        .rejects(
                                "visible(1, {0}, [0], [2], [1], [| v |], [v], [1], [1], [| 0 |], [| 1 |], [| 0 |], [| 1 |])",
                                "each dir of FROM and SBOXES.f must be 0 or 1"));
    }

    private static Meaning objects(String name, String signature, Predicate<GroundCall> holds) {
        return relation(
                        name,
                        "int k, set dims, " + signature,
                        a -> Items.allAmong(a.ints("shape"), a.ints("of")) && holds.test(a))
                .sizes("n=1..3, w=1..3, b=1..4")
                .large("n=100, w=2, b=3")
                .fixing(ShapedObjects::fixDimensions)
                .where(a -> IntStream.of(a.ints("of")).allMatch(shape -> shape <= a.size("b")))
                .where(a -> name.equals("non_overlap_sboxes") || noShapeOverlapsItself(a))
                .planting(ShapedObjects::pickShapes);
    }

    private static Meaning topology(String name, int farthest, int longest, Relation relation) {
        return objects(
                        name + "_sboxes",
                        OBJECTS.formatted(farthest) + BOXES.formatted(longest),
                        a -> all(
                                a.size("n"), j -> all(j, i -> relation.holds(boxes(a, i), boxes(a, j), a.set("dims")))))
                .alsoWritten(("if card($dims) = $k then %s_sboxes($shape, $x, $of, $t, $l)"
                                + " else %1$s_sboxes($k, $dims, $shape, $x, $of, $t, $l) endif")
                        .formatted(name));
    }

    private static Meaning stays(String name, String views, String faces, Predicate<GroundCall> holds) {
        return objects(
                        name,
                        views + OBJECTS.formatted(4) + STAYS + BOXES.formatted(3) + faces,
                        a -> Timeline.linked(a, "s", "d", "e") && holds.test(a))
                .planting((a, random) -> {
                    pickShapes(a, random);
                    Timeline.link(a, "s", "d", "e");
                });
    }

    /** A large case has all dimensions, and three shapes of one box. */
    private static void fixDimensions(GroundCall a, Random random) {
        a.put("k", a.size("w"));
        a.putSets(
                "dims",
                List.of(IntStream.range(0, a.size("w"))
                        .filter(d -> a.isLarge() || random.nextInt(5) > 0)
                        .boxed()
                        .toList()));
        if (a.isLarge()) {
            a.put("of", 1, 2, 3);
        }
    }

    private static boolean noShapeOverlapsItself(GroundCall a) {
        int[] of = a.ints("of");
        int[] zero = new int[a.size("w")];
        return all(
                of.length,
                j -> all(
                        j,
                        i -> of[i] != of[j]
                                || !box(a, i, zero)
                                        .overlaps(
                                                box(a, j, zero), box(a, i, zero).dimensions())));
    }

    private static void pickShapes(GroundCall a, Random random) {
        a.put("shape", Items.pickedFrom(a.ints("of"), a.size("n"), random));
    }

    private static GroundBox box(GroundCall a, int box, int[] place) {
        return new GroundBox(Timeline.sums(place, a.rows("t")[box]), a.rows("l")[box]);
    }

    private static IntStream boxesOf(GroundCall a, int object) {
        return IntStream.range(0, a.size("b")).filter(box -> a.ints("of")[box] == a.ints("shape")[object]);
    }

    private static List<GroundBox> boxes(GroundCall a, int object) {
        return boxesOf(a, object)
                .mapToObj(box -> box(a, box, a.rows("x")[object]))
                .toList();
    }

    private static boolean each(
            List<GroundBox> first, List<GroundBox> second, BiPredicate<GroundBox, GroundBox> holds) {
        return first.stream().allMatch(b -> second.stream().anyMatch(c -> holds.test(b, c)));
    }

    private static boolean inside(List<GroundBox> inner, List<GroundBox> outer, Set<Integer> dims) {
        return each(inner, outer, (b, c) -> c.holds(b.grown(), dims));
    }

    private static boolean covered(List<GroundBox> inner, List<GroundBox> outer, Set<Integer> dims) {
        return each(
                inner,
                outer,
                (b, c) -> c.holds(b, dims)
                        && dims.stream().anyMatch(d -> b.origin[d] == c.origin[d] || b.end(d) == c.end(d)));
    }

    private static boolean overlap(List<GroundBox> first, List<GroundBox> second, Set<Integer> dims) {
        return first.stream().anyMatch(b -> second.stream().anyMatch(c -> b.overlaps(c, dims)));
    }

    private static boolean touch(List<GroundBox> first, List<GroundBox> second, Set<Integer> dims) {
        return overlap(first.stream().map(GroundBox::grown).toList(), second, dims);
    }

    private static boolean neverCollide(GroundCall a) {
        Timeline stays = Timeline.of(a, "s", "d");
        return all(
                a.size("n"),
                j -> all(j, i -> !stays.together(i, j) || !overlap(boxes(a, i), boxes(a, j), a.set("dims"))));
    }

    private static boolean allSeen(GroundCall a) {
        return all(
                a.size("n"),
                object -> IntStream.range(0, a.size("v"))
                        .anyMatch(view -> seen(a, object, a.ints("axis")[view], a.ints("side")[view])));
    }

    private static boolean seen(GroundCall a, int object, int axis, int side) {
        List<GroundBox> facing = boxesOf(a, object)
                .filter(box ->
                        !all(a.size("f"), f -> a.rows("faxis")[box][f] != axis || a.rows("fside")[box][f] != side))
                .mapToObj(box -> box(a, box, a.rows("x")[object]))
                .toList();
        List<Integer> across = a.set("dims").stream().filter(d -> d != axis).toList();
        Timeline stays = Timeline.of(a, "s", "d");
        return !facing.isEmpty()
                && IntStream.range(0, a.size("n"))
                        .filter(other -> stays.together(object, other)
                                && (stays.start[object] > stays.start[other] || stays.end[object] < stays.end[other]))
                        .boxed()
                        .flatMap(other -> boxes(a, other).stream())
                        .noneMatch(screen -> facing.stream()
                                .anyMatch(box -> box.overlaps(screen, across)
                                        && (side == 0
                                                ? box.origin[axis] >= screen.end(axis)
                                                : screen.origin[axis] >= box.end(axis))));
    }
}
