package org.javacat.library;

import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Connectivity on a grid. */
final class GridDefinitions {
    private static final List<String> SIDES = List.of("right", "left", "up", "down");

    private record Square(int x, int y) {
        Square beside(String side) {
            return switch (side) {
                case "right" -> new Square(x + 1, y);
                case "left" -> new Square(x - 1, y);
                case "up" -> new Square(x, y + 1);
                default -> new Square(x, y - 1);
            };
        }
    }

    private GridDefinitions() {}

    static List<Meaning> definitions() {
        return List.of(
                function(
                                "connect_points",
                                "int columns 1..3, int rows 1..3, int layers 1..2, var k 0..n result, var[n] points 0..2 wide",
                                GridDefinitions::regions)
                        .fixing((a, random) -> {
                            if (a.isLarge()) {
                                a.put("columns", 5);
                                a.put("rows", 5);
                                a.put("layers", 4);
                            }
                            a.resize("n", a.get("columns") * a.get("rows") * a.get("layers"));
                        })
                        .alsoWritten("connect_points($k, array3d(1..$layers, 0..$rows - 1, 1..$columns, $points))")
                        .alsoWritten(
                                "if $layers = 1 then connect_points($k, array2d(1..$rows, 2..$columns + 1, $points))"
                                        + " else connect_points($columns, $rows, $layers, $k, $points) endif")
                        .rejects("connect_points(2, 2, 1, 0, [v])", "POINTS must have SIZE1 * SIZE2 * SIZE3 = 4 items")
                        .rejects("connect_points(1, 0, 1, v, [])", "SIZE2 must be at least 1"),
                relation(
                                "polyomino",
                                "var[n] right @n0, var[n] left @n0, var[n] up @n0, var[n] down @n0",
                                GridDefinitions::isPolyomino)
                        .sizes("n=1..6")
                        .planting(GridDefinitions::grow)
                        .rejects("polyomino([v], [0], [0], [])", "CELLS.down must have length 1"));
    }

    private static long regions(GroundCall a) {
        int[] points = a.ints("points");
        int columns = a.get("columns");
        int rows = a.get("rows");
        Digraph joined = new Digraph(points.length, (first, second) -> {
            int i = first - 1;
            int j = second - 1;
            int steps = Math.abs(i % columns - j % columns)
                    + Math.abs(i / columns % rows - j / columns % rows)
                    + Math.abs(i / columns / rows - j / columns / rows);
            return steps == 1 && points[i] != 0 && points[i] == points[j];
        });
        return joined.components().stream().filter(region -> region.size() > 1).count();
    }

    /** Lays the cells out by their links, and then reads the links back from that layout. */
    private static boolean isPolyomino(GroundCall a) {
        Map<Integer, Square> laid = new HashMap<>(Map.of(1, new Square(0, 0)));
        for (int round = 0; round < a.size("n"); round++) {
            Map.copyOf(laid)
                    .forEach((cell, square) -> SIDES.stream()
                            .filter(side -> a.ints(side)[cell - 1] != 0)
                            .forEach(side -> laid.putIfAbsent(a.ints(side)[cell - 1], square.beside(side))));
        }
        if (Set.copyOf(laid.values()).size() < a.size("n")) {
            return false;
        }
        List<Square> squares = IntStream.rangeClosed(1, a.size("n"))
                .mapToObj(cell -> Objects.requireNonNull(laid.get(cell)))
                .toList();
        return SIDES.stream().allMatch(side -> Arrays.equals(a.ints(side), links(squares, side)));
    }

    private static int[] links(List<Square> squares, String side) {
        return squares.stream()
                .mapToInt(square -> squares.indexOf(square.beside(side)) + 1)
                .toArray();
    }

    /** A shape, or one whose links are mutual but that falls apart, overlaps or leaves touching cells unlinked. */
    private static void grow(GroundCall a, Random random) {
        int n = a.size("n");
        List<Square> squares = new ArrayList<>(List.of(new Square(0, 0)));
        int[][] tree = new int[SIDES.size()][n];
        while (squares.size() < n) {
            int from = random.nextInt(squares.size());
            int side = random.nextInt(SIDES.size());
            if (tree[side][from] == 0) {
                squares.add(squares.get(from).beside(SIDES.get(side)));
                tree[side][from] = squares.size();
                tree[side ^ 1][squares.size() - 1] = from + 1;
            }
        }
        if (random.nextInt(6) == 0) {
            squares.set(random.nextInt(n), new Square(n, n));
        }
        Collections.shuffle(squares, random);
        boolean treeOnly = random.nextBoolean();
        for (int side = 0; side < SIDES.size(); side++) {
            a.put(SIDES.get(side), treeOnly ? tree[side] : links(squares, SIDES.get(side)));
        }
    }
}
