package org.javacat.tools.reference;

import java.util.List;
import java.util.Set;

/** The ground arguments of one call, by kind and in the order of the signature. */
record CaseValues(int[] vars, int[] x, int[] y, int[] ints, String atom, Set<Integer> set, List<Set<Integer>> parts) {
    int var(int k) {
        return vars[k];
    }

    int par(int k) {
        return ints[k];
    }

    int n() {
        return x.length;
    }

    boolean compare(int a, int b) {
        return switch (atom) {
            case "=" -> a == b;
            case "!=" -> a != b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            default -> throw new IllegalArgumentException(atom);
        };
    }
}
