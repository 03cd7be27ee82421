package org.javacat.library;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Ground values for a constraint's parameters, by name. Matrices are stored row by row. */
final class GroundCall {
    static final List<String> COMPARISONS = List.of("=", "!=", "<", "<=", ">", ">=");

    private final Meaning definition;
    private final boolean large;
    private final Map<String, Integer> sizes = new HashMap<>();
    /** A cell is the elements of a set, or one integer. Cells are never changed in place. */
    private final Map<String, int[][]> cells = new TreeMap<>();

    GroundCall(Meaning definition, boolean large) {
        this.definition = definition;
        this.large = large;
    }

    /** Whether these are drawn only to be compiled, at full size. */
    boolean isLarge() {
        return large;
    }

    /** The length that a letter of a shape stands for. */
    int size(String letter) {
        if (letter.startsWith("+")) {
            return IntStream.of(ints(letter.substring(1))).sum();
        }
        return Character.isDigit(letter.charAt(0))
                ? Integer.parseInt(letter)
                : Objects.requireNonNull(sizes.get(letter), letter);
    }

    int get(String name) {
        return cells(name)[0][0];
    }

    int[] ints(String name) {
        return Arrays.stream(cells(name)).mapToInt(cell -> cell[0]).toArray();
    }

    /** Pointers as Java counts them. */
    int[] fromZero(String name) {
        return IntStream.of(ints(name)).map(position -> position - 1).toArray();
    }

    /** The rows of a matrix, or ragged rows. */
    int[][] rows(String name) {
        List<String> shape = definition.parameter(name).shape();
        int[] lengths = shape.size() == 1
                ? ints(shape.get(0).substring(1))
                : IntStream.range(0, size(shape.get(0)))
                        .map(row -> size(shape.get(1)))
                        .toArray();
        int[] flat = ints(name);
        int[][] rows = new int[lengths.length][];
        for (int row = 0, start = 0; row < rows.length; start += lengths[row], row++) {
            rows[row] = Arrays.copyOfRange(flat, start, start + lengths[row]);
        }
        return rows;
    }

    Set<Integer> set(String name) {
        return sets(name).get(0);
    }

    List<Set<Integer>> sets(String name) {
        return Arrays.stream(cells(name))
                .<Set<Integer>>map(
                        cell -> new TreeSet<>(IntStream.of(cell).boxed().toList()))
                .toList();
    }

    /** Applies the comparison that the named atom holds. */
    boolean compare(long left, String atom, long right) {
        return compare(left, atom, 0, right);
    }

    boolean compare(long left, String atoms, int index, long right) {
        return switch (COMPARISONS.get(ints(atoms)[index])) {
            case "=" -> left == right;
            case "!=" -> left != right;
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            default -> left >= right;
        };
    }

    /** Sets a letter's length. Fixed arrays of that letter must then be put anew. */
    void resize(String letter, int size) {
        sizes.put(letter, size);
    }

    void put(String name, int... values) {
        putCells(name, IntStream.of(values).mapToObj(value -> new int[] {value}).toArray(int[][]::new));
    }

    void putRows(String name, int[][] rows) {
        put(name, Arrays.stream(rows).flatMapToInt(IntStream::of).toArray());
    }

    void putSets(String name, List<? extends Collection<Integer>> sets) {
        putCells(
                name,
                sets.stream()
                        .map(set -> set.stream()
                                .mapToInt(Integer::intValue)
                                .sorted()
                                .distinct()
                                .toArray())
                        .toArray(int[][]::new));
    }

    int[][] cells(String name) {
        return Objects.requireNonNull(cells.get(name), name);
    }

    void putCells(String name, int[][] values) {
        cells.put(definition.parameter(name).name(), values);
    }

    int length(Parameter parameter) {
        return parameter.shape().stream().mapToInt(this::size).reduce(1, (a, b) -> a * b);
    }

    /** The value of a sum of products of numbers, letters and fixed integers. */
    int evaluate(String expression) {
        int sum = 0;
        for (String term : Parameter.words(expression.replace("-", "+-1*"), "\\+")) {
            int product = 1;
            for (String factor : Parameter.words(term, "\\*")) {
                product *= factor.equals("-1")
                        ? -1
                        : cells.containsKey(factor) && !sizes.containsKey(factor) ? get(factor) : size(factor);
            }
            sum += product;
        }
        return sum;
    }

    GroundCall copy() {
        GroundCall copy = new GroundCall(definition, large);
        copy.sizes.putAll(sizes);
        cells.forEach((name, values) -> copy.cells.put(name, values.clone()));
        return copy;
    }

    @Override
    public String toString() {
        return Arrays.deepToString(cells.values().toArray());
    }
}
