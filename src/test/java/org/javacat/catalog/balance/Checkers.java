package org.javacat.catalog.balance;

import java.util.List;
import java.util.stream.Stream;
import org.javacat.catalog.Measure;

/** Brute force asks millions of times, so it must not declare an automaton for each. */
public final class Checkers {
    private static final List<Measure> MEASURES = Stream.of(EquilibriumMeasure.values())
            .map(EquilibriumMeasure::measure)
            .toList();

    private Checkers() {}

    public static Measure of(EquilibriumMeasure kind) {
        return MEASURES.get(List.of(EquilibriumMeasure.values()).indexOf(kind));
    }
}
