package org.javacat.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws arguments for one constraint. */
record Drawing(Meaning definition, Random random) {
    private static final int SOLUTIONS = 6;
    private static final int TRIES = 1500;

    /** Lengths and fixed arguments that pass the restrictions. */
    GroundCall fixed(boolean large) {
        for (int tries = 0; tries < 10_000; tries++) {
            GroundCall arguments = new GroundCall(definition, large);
            definition.parameters.stream()
                    .flatMap(parameter -> parameter.shape().stream())
                    .filter(letter -> Character.isLetter(letter.charAt(0)))
                    .distinct()
                    .forEach(letter -> arguments.resize(letter, size(letter, arguments)));
            definition.parameters.stream()
                    .filter(parameter -> !parameter.isVariable())
                    .sorted(Comparator.comparing(parameter -> !holdsRowLengths(parameter)))
                    .forEach(parameter -> fill(parameter, arguments));
            definition.fixing.accept(arguments, random);
            if (definition.allowed.test(arguments)) {
                return arguments;
            }
        }
        throw new IllegalStateException(definition.name + ": no fixed arguments pass the restrictions");
    }

    /** Values for the variables: solutions, their near misses, others at random, and a whole small box. */
    List<GroundCall> assignments(GroundCall fixed) {
        Map<String, GroundCall> drawn = new LinkedHashMap<>();
        for (int tries = 0; tries < TRIES && drawn.size() < SOLUTIONS; tries++) {
            GroundCall candidate = assignment(fixed, true);
            if (definition.holds(candidate)) {
                drawn.put(candidate.toString(), candidate);
            }
        }
        List<GroundCall> all = new ArrayList<>(drawn.values());
        for (int k = 0; k < 6; k++) {
            all.add(assignment(fixed, k < 2));
        }
        for (GroundCall near : List.copyOf(all.subList(0, SOLUTIONS))) {
            all.addAll(varied(near, spot(near), 1));
            all.addAll(varied(near, spot(near), 1));
        }
        Spot second = spot(all.get(0));
        for (GroundCall corner : varied(all.get(0), spot(all.get(0)), 3)) {
            all.addAll(varied(corner, second, 3));
        }
        all.forEach(arguments -> drawn.putIfAbsent(arguments.toString(), arguments));
        return List.copyOf(drawn.values());
    }

    /** The least and greatest value to draw. */
    int[] range(Parameter parameter, GroundCall arguments) {
        int[] range = limits(parameter.range(), arguments);
        if (arguments.isLarge() && holdsRowLengths(parameter)) {
            return new int[] {10, 10};
        }
        if (arguments.isLarge() && parameter.isWide()) {
            return new int[] {Math.max(0, range[0]), definition.widest};
        }
        if (arguments.isLarge() && parameter.isSet() && parameter.range().equals("-2..3")) {
            return new int[] {0, parameter.isVariable() ? 99 : definition.widest};
        }
        return range;
    }

    private record Spot(String name, int index) {}

    private Spot spot(GroundCall arguments) {
        List<Parameter> open = definition.parameters.stream()
                .filter(parameter -> parameter.isVariable() && arguments.length(parameter) > 0)
                .toList();
        if (open.isEmpty()) {
            return new Spot("", 0);
        }
        Parameter parameter = open.get(random.nextInt(open.size()));
        return new Spot(parameter.name(), random.nextInt(arguments.length(parameter)));
    }

    /** Copies with other values in one cell: those around its own, or a single one. */
    private List<GroundCall> varied(GroundCall arguments, Spot spot, int count) {
        if (spot.name().isEmpty()) {
            return List.of();
        }
        Parameter parameter = definition.parameter(spot.name());
        int[] range = range(parameter, arguments);
        int[] old = arguments.cells(spot.name())[spot.index()];
        List<GroundCall> copies = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int other = random.nextInt(5) == 0 ? between(range[0] - 1, range[1] + 1) : between(range[0], range[1]);
            GroundCall copy = arguments.copy();
            copy.cells(spot.name())[spot.index()] =
                    parameter.isSet() ? toggled(old, other) : new int[] {count == 1 ? other : old[0] + k - 1};
            copies.add(copy);
        }
        return copies;
    }

    private static int[] toggled(int[] set, int value) {
        int[] without = IntStream.of(set).filter(element -> element != value).toArray();
        return without.length < set.length
                ? without
                : IntStream.concat(IntStream.of(set), IntStream.of(value))
                        .sorted()
                        .toArray();
    }

    private GroundCall assignment(GroundCall fixed, boolean planted) {
        GroundCall arguments = fixed.copy();
        definition.parameters.stream().filter(Parameter::isVariable).forEach(parameter -> fill(parameter, arguments));
        if (planted) {
            definition.planting.accept(arguments, random);
        }
        if (definition.determined().filter(Parameter::isVariable).isPresent() && definition.pointsInside(arguments)) {
            long result = definition.result.applyAsLong(arguments);
            if (result != Meaning.UNDEFINED) {
                arguments.put(definition.determined().orElseThrow().name(), Math.toIntExact(result));
            }
        }
        return arguments;
    }

    private int size(String letter, GroundCall arguments) {
        if (!arguments.isLarge()) {
            int[] range = limits(definition.smallSizes.getOrDefault(letter, "1..4"), arguments);
            // The greater of two draws, since the shortest arrays show the least.
            return Math.max(between(range[0], range[1]), between(range[0], range[1]));
        }
        boolean ofRows = definition.parameters.stream()
                .anyMatch(parameter -> parameter.shape().contains(letter)
                        && (parameter.shape().size() > 1 || holdsRowLengths(parameter)));
        return arguments.evaluate(definition.largeSizes.getOrDefault(letter, ofRows ? "10" : "100"));
    }

    private boolean holdsRowLengths(Parameter lengths) {
        return definition.parameters.stream()
                .anyMatch(parameter -> parameter.shape().contains("+" + lengths.name()));
    }

    private static int[] limits(String range, GroundCall arguments) {
        List<String> ends = Parameter.words(range, "\\.\\.");
        return new int[] {arguments.evaluate(ends.get(0)), arguments.evaluate(ends.get(ends.size() - 1))};
    }

    private void fill(Parameter parameter, GroundCall arguments) {
        int[] range = range(parameter, arguments);
        int length = arguments.length(parameter);
        int[][] cells = new int[length][];
        if (parameter.has("distinct")) {
            int span = Math.max(range[1] - range[0] + 1, Math.max(1, length));
            int count = parameter.isSet() ? between(length, Math.min(span, 3 * length)) : length;
            int[] pool = random.ints(range[0], range[0] + span)
                    .distinct()
                    .limit(count)
                    .toArray();
            Arrays.setAll(
                    cells,
                    cell -> IntStream.iterate(cell, k -> k < count, k -> k + length)
                            .map(k -> pool[k])
                            .sorted()
                            .toArray());
        } else {
            int most = Math.min(range[1] - range[0] + 2, 12);
            Arrays.setAll(
                    cells,
                    cell -> IntStream.generate(() -> between(range[0], range[1]))
                            .limit(parameter.isSet() ? between(0, most) : 1)
                            .sorted()
                            .distinct()
                            .toArray());
        }
        if (parameter.has("sorted")) {
            Arrays.sort(cells, Arrays::compare);
        }
        arguments.putCells(parameter.name(), cells);
    }

    private int between(int low, int up) {
        return low + random.nextInt(Math.max(1, up - low + 1));
    }
}
