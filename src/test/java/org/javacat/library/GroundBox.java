package org.javacat.library;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A box, judged by the unit cells that it covers along each dimension. */
final class GroundBox {
    final int[] origin;
    private final int[] size;

    GroundBox(int[] origin, int[] size) {
        this.origin = origin;
        this.size = size;
    }

    List<Integer> dimensions() {
        return IntStream.range(0, origin.length).boxed().toList();
    }

    int end(int d) {
        return origin[d] + size[d];
    }

    List<Integer> cells(int d) {
        return IntStream.range(origin[d], end(d)).boxed().toList();
    }

    /** With one more cell on every side. */
    GroundBox grown() {
        return new GroundBox(
                IntStream.of(origin).map(v -> v - 1).toArray(),
                IntStream.of(size).map(v -> v + 2).toArray());
    }

    boolean overlaps(GroundBox other, Collection<Integer> dims) {
        return dims.stream().allMatch(d -> cells(d).stream().anyMatch(other.cells(d)::contains));
    }

    boolean holds(GroundBox other, Collection<Integer> dims) {
        return dims.stream().allMatch(d -> cells(d).containsAll(other.cells(d)));
    }

    boolean coincides(GroundBox other, Collection<Integer> dims) {
        return holds(other, dims) && other.holds(this, dims);
    }

    List<Integer> dimensionsBut(int left) {
        return dimensions().stream().filter(d -> d != left).toList();
    }

    boolean sharesAFaceWith(GroundBox other) {
        return dimensions().stream()
                .anyMatch(d ->
                        (end(d) == other.origin[d] || other.end(d) == origin[d]) && overlaps(other, dimensionsBut(d)));
    }

    boolean restsOn(GroundBox other, int vertical) {
        return origin[vertical] == other.end(vertical)
                && dimensionsBut(vertical).stream()
                        .allMatch(d -> other.origin[d] <= origin[d] && end(d) <= other.end(d));
    }
}
