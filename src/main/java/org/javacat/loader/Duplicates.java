package org.javacat.loader;

import java.util.Arrays;
import java.util.List;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;

/** Recognises a constraint that says the same as an earlier one, once aliases are resolved. */
final class Duplicates {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final List<Constraint> constraints;
    private final Aliases aliases;
    /** A hash table of constraint indices plus one, each under the upper half of its hash. */
    private final long[] slots;

    Duplicates(List<Constraint> constraints, Aliases aliases) {
        this.constraints = constraints;
        this.aliases = aliases;
        slots = new long[4 * Integer.highestOneBit(constraints.size() + 1)];
    }

    /** Remembers a constraint, unless it is a repeat. */
    boolean isRepeat(int index) {
        Constraint constraint = constraints.get(index);
        long hash = hash(constraint.name().hashCode(), constraint.arguments()) >>> Integer.SIZE;
        int slot = (int) hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (slots[slot] >>> Integer.SIZE == hash) {
                Constraint earlier = constraints.get((int) slots[slot] - 1);
                if (earlier.name().equals(constraint.name()) && same(earlier.arguments(), constraint.arguments())) {
                    return true;
                }
            }
        }
        slots[slot] = hash << Integer.SIZE | (index + 1);
        return false;
    }

    private long hash(long seed, List<Expr> items) {
        long hash = seed;
        for (int i = 0; i < items.size(); i++) {
            Expr item = items.get(i);
            if (item instanceof Variable x) {
                hash = mix(mix(hash, aliases.root(x)), 2 * aliases.offset(x) + (aliases.isNegated(x) ? 1 : 0));
            } else if (item instanceof ArrayExpr array && array.isInts()) {
                for (long value : array.ints()) {
                    hash = mix(hash, value);
                }
            } else if (item instanceof ArrayExpr array) {
                hash = hash(mix(hash, array.size()), array.items());
            } else {
                hash = mix(hash, item instanceof Expr.SetConst set ? set.value().hashCode() : Values.constantOf(item));
            }
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        return (Long.rotateLeft(hash, 29) ^ value) * MIXER + 1;
    }

    private boolean same(List<Expr> first, List<Expr> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            same = same(first.get(i), second.get(i));
        }
        return same;
    }

    private boolean same(Expr first, Expr second) {
        if (first instanceof Variable x && second instanceof Variable y) {
            return aliases.root(x) == aliases.root(y)
                    && aliases.isNegated(x) == aliases.isNegated(y)
                    && aliases.offset(x) == aliases.offset(y);
        }
        if (first instanceof ArrayExpr x && second instanceof ArrayExpr y) {
            return (x.isInts() && y.isInts()) ? Arrays.equals(x.ints(), y.ints()) : same(x.items(), y.items());
        }
        return first.equals(second);
    }
}
