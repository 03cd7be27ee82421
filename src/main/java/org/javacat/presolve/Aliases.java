package org.javacat.presolve;

import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Row;

/** Groups the variables that are tied by {@code x = ±y + c}. Each is a view of its group's root. Booleans are 0 or 1. */
public final class Aliases {
    /** Offsets get multiplied by coefficients, so large ones are left to a propagator. */
    private static final long MAX_OFFSET = 1L << 24;

    private final int[] parent;
    private final boolean[] negated;
    private final long[] offset;
    private final int[] size;
    private final IntSet[] domains;

    Aliases(List<Variable> variables, Domains declared) {
        int count = variables.size();
        parent = new int[count];
        negated = new boolean[count];
        offset = new long[count];
        size = new int[count];
        domains = new IntSet[count];
        for (Variable variable : variables) {
            parent[variable.id()] = variable.id();
            size[variable.id()] = 1;
            domains[variable.id()] = declared.of(variable);
        }
    }

    static boolean isTie(Row row) {
        return row.kind() == Row.Kind.EQUAL
                && row.size() == 2
                && Math.abs(row.coefficients()[0]) == 1
                && Math.abs(row.coefficients()[1]) == 1
                && row.constant() <= MAX_OFFSET
                && row.constant() >= -MAX_OFFSET;
    }

    /** Returns whether the groups now enforce the tie. */
    boolean merge(Row tie) {
        // Asking for a root also makes the sign and the offset relative to it.
        int first = root(tie.variables()[0]);
        int second = root(tie.variables()[1]);
        if (first == second) {
            return false;
        }
        // The tie reads firstSign * first + secondSign * second = rest.
        long firstSign = isNegated(tie.variables()[0]) ? -tie.coefficients()[0] : tie.coefficients()[0];
        long secondSign = isNegated(tie.variables()[1]) ? -tie.coefficients()[1] : tie.coefficients()[1];
        long rest = tie.constant()
                - tie.coefficients()[0] * offset(tie.variables()[0])
                - tie.coefficients()[1] * offset(tie.variables()[1]);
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

    /** The id of the variable that stands for the group. */
    public int root(Variable variable) {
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

    /** A variable is its root, negated if this says so, plus its offset. */
    public boolean isNegated(Variable variable) {
        return negated[variable.id()];
    }

    public long offset(Variable variable) {
        return offset[variable.id()];
    }

    public IntSet domain(int root) {
        return domains[root];
    }

    boolean isFixed(int root) {
        return !domains[root].isEmpty() && domains[root].min() == domains[root].max();
    }

    /** The coefficient that a term gives to its variable's root. */
    long onRoot(long coefficient, Variable variable) {
        return isNegated(variable) ? Math.negateExact(coefficient) : coefficient;
    }

    /** Whether a group has two neighbouring values, so that a literal can stand for the greater. */
    public boolean isBinary(int root) {
        return !domains[root].isEmpty() && domains[root].max() - domains[root].min() == 1;
    }

    public long valueOf(Variable variable, long rootValue) {
        return (isNegated(variable) ? -rootValue : rootValue) + offset(variable);
    }

    public long rootValueOf(Variable variable, long value) {
        return isNegated(variable) ? offset(variable) - value : value - offset(variable);
    }
}
