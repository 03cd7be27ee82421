package org.javacat.loader;

import org.javacat.base.IntSet;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;

/** Groups the variables that are tied by {@code x = ±y + c}. Each is a view of its group's root. Booleans are 0 or 1. */
final class Aliases {
    /** Offsets get multiplied by coefficients, so large ones are left to a propagator. */
    private static final long MAX_OFFSET = 1L << 24;

    private final int[] parent;
    private final boolean[] negated;
    private final long[] offset;
    private final int[] size;
    private final IntSet[] domains;

    Aliases(Model model, Domains declared) {
        int count = model.variables().size();
        parent = new int[count];
        negated = new boolean[count];
        offset = new long[count];
        size = new int[count];
        domains = new IntSet[count];
        for (Variable variable : model.variables()) {
            parent[variable.id()] = variable.id();
            size[variable.id()] = 1;
            domains[variable.id()] = declared.of(variable);
        }
    }

    static boolean isTie(Comparison comparison) {
        return comparison.kind() == Comparison.Kind.EQUAL
                && comparison.size() == 2
                && Math.abs(comparison.coefficient(0)) == 1
                && Math.abs(comparison.coefficient(1)) == 1
                && comparison.constant() <= MAX_OFFSET
                && comparison.constant() >= -MAX_OFFSET;
    }

    /** Returns whether the groups now enforce the tie. */
    boolean merge(Comparison tie) {
        int first = root(tie.variable(0));
        int second = root(tie.variable(1));
        if (first == second) {
            return false;
        }
        // The tie reads firstSign * first + secondSign * second = rest.
        long firstSign = isNegated(tie.variable(0)) ? -tie.coefficient(0) : tie.coefficient(0);
        long secondSign = isNegated(tie.variable(1)) ? -tie.coefficient(1) : tie.coefficient(1);
        long rest = tie.constant()
                - tie.coefficient(0) * offset(tie.variable(0))
                - tie.coefficient(1) * offset(tie.variable(1));
        if (Math.abs(rest) > MAX_OFFSET) {
            return false;
        }
        int child = size[first] < size[second] ? first : second;
        int root = child == first ? second : first;
        parent[child] = root;
        size[root] += size[child];
        negated[child] = firstSign == secondSign;
        offset[child] = (child == first ? firstSign : secondSign) * rest;
        IntSet shifted = domains[child].shift(-offset[child]);
        domains[root] = domains[root].intersect(negated[child] ? shifted.negate() : shifted);
        return true;
    }

    /** Points every variable straight at its root, after which nothing changes and threads can share the groups. */
    void flatten() {
        for (int id = 0; id < parent.length; id++) {
            root(id);
        }
    }

    int root(Variable variable) {
        return root(variable.id());
    }

    private int root(int id) {
        int above = parent[id];
        if (parent[above] != above) {
            parent[id] = root(above);
            offset[id] += negated[id] ? -offset[above] : offset[above];
            negated[id] ^= negated[above];
        }
        return parent[id];
    }

    /** Valid once {@link #root} has been asked for. */
    boolean isNegated(Variable variable) {
        return negated[variable.id()];
    }

    /** Valid once {@link #root} has been asked for. */
    long offset(Variable variable) {
        return offset[variable.id()];
    }

    IntSet domain(int root) {
        return domains[root];
    }

    /** Whether a group has two neighbouring values, so that a literal can stand for the greater. */
    boolean isBinary(int root) {
        return !domains[root].isEmpty() && domains[root].max() - domains[root].min() == 1;
    }

    long valueOf(Variable variable, long rootValue) {
        return (isNegated(variable) ? -rootValue : rootValue) + offset(variable);
    }

    long rootValueOf(Variable variable, long value) {
        return isNegated(variable) ? offset(variable) - value : value - offset(variable);
    }
}
