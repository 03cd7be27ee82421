package org.javacat.constraints.graph;

import org.javacat.base.IntSet;
import org.javacat.constraints.counting.CountingRows;
import org.javacat.constraints.support.Strength;
import org.javacat.engine.IntVar;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;
import org.javacat.relax.Programme;
import org.jspecify.annotations.Nullable;

/** The row of circuit and subcircuit. The first index of the successors travels as an argument. */
public final class CircuitPredicates {
    private CircuitPredicates() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "javacat_circuit" ->
                Definition.of(
                                "var int[], int, bool",
                                CircuitPredicates::circuitHolds,
                                a -> Circuit.post(a.engine(), a.indices(0, 1), a.bool(2), Strength.of(a)))
                        .relaxedBy(CircuitPredicates::relax)
                        .boundedBy(b -> b.boundIndices(0, 1));
            default -> null;
        };
    }

    private static boolean circuitHolds(GroundArguments v) {
        long[] successors = v.integers(0);
        int[] next = new int[successors.length];
        int start = 0;
        int moving = 0;
        for (int node = 0; node < next.length; node++) {
            next[node] = GroundArguments.place(successors[node], v.integer(1), next.length);
            if (next[node] < 0 || (next[node] == node && !v.bool(2))) {
                return false;
            }
            if (next[node] != node) {
                start = node;
                moving++;
            }
        }
        for (int step = 1, node = start; step <= moving; step++) {
            node = next[node];
            if ((node == start) != (step == moving)) {
                return false;
            }
        }
        return true;
    }

    private static void relax(Arguments a, Programme programme) {
        IntVar[] successors = a.indices(0, 1);
        CountingRows.addDistinct(successors, IntSet.EMPTY, programme);
        if (!a.bool(2) && successors.length > 2 && CountingRows.areFew(successors)) {
            programme.circuit(successors);
        }
    }
}
