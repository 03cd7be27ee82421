package org.javacat.presolve;

import java.util.Arrays;
import java.util.List;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

/** Recognises a constraint that says the same as an earlier one, once aliases are resolved. */
final class Duplicates {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final TypedModel model;
    private final Aliases aliases;
    /** A hash table of constraint indices plus one, each under the upper half of its hash. */
    private final long[] slots;

    Duplicates(TypedModel model, Aliases aliases) {
        this.model = model;
        this.aliases = aliases;
        slots = new long[4 * Integer.highestOneBit(model.constraints().size() + 1)];
    }

    /** Remembers a constraint, unless it is a repeat. */
    boolean isRepeat(int index) {
        long hash = hash(model.constraints().get(index)) >>> Integer.SIZE;
        int slot = (int) hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (slots[slot] >>> Integer.SIZE == hash && same((int) slots[slot] - 1, index)) {
                return true;
            }
        }
        slots[slot] = hash << Integer.SIZE | (index + 1);
        return false;
    }

    private long hash(Typed constraint) {
        long hash = hash(0, constraint.control().bool());
        if (constraint instanceof Typed.Linear linear) {
            Row row = linear.row();
            hash = mix(hash, row.constant());
            for (int i = 0; i < row.size(); i++) {
                hash = hash(mix(hash, row.coefficients()[i]), row.variables()[i]);
            }
            return hash;
        }
        if (constraint instanceof Typed.Junction junction) {
            return hash(hash(hash, junction.positive()), junction.negative());
        }
        return hash(hash, constraint.arguments());
    }

    private long hash(long seed, List<Expr> items) {
        long hash = mix(seed, items.size());
        for (int i = 0; i < items.size(); i++) {
            hash = hash(hash, items.get(i));
        }
        return hash;
    }

    private long hash(long seed, Expr item) {
        if (item instanceof Variable x) {
            return mix(mix(seed, aliases.root(x)), 2 * aliases.offset(x) + (aliases.isNegated(x) ? 1 : 0));
        }
        if (item instanceof ArrayExpr array && array.isInts()) {
            long hash = seed;
            for (long value : array.sharedInts()) {
                hash = mix(hash, value);
            }
            return hash;
        }
        if (item instanceof ArrayExpr array) {
            return hash(seed, array.items());
        }
        return mix(seed, item instanceof Expr.SetConst set ? set.value().hashCode() : Expressions.constantOf(item));
    }

    private static long mix(long hash, long value) {
        return (Long.rotateLeft(hash, 29) ^ value) * MIXER + 1;
    }

    private boolean same(int firstIndex, int secondIndex) {
        Typed first = model.constraints().get(firstIndex);
        Typed second = model.constraints().get(secondIndex);
        boolean sameRelation = first instanceof Typed.Opaque
                ? model.predicate(firstIndex).equals(model.predicate(secondIndex))
                : sameRelation(first, second);
        return sameRelation
                && first.control().isEquivalent() == second.control().isEquivalent()
                && same(first.control().bool(), second.control().bool())
                && same(first.arguments(), second.arguments());
    }

    /** Compares what the arguments and the controls leave unsaid. */
    private static boolean sameRelation(Typed first, Typed second) {
        if (first instanceof Typed.Linear x && second instanceof Typed.Linear y) {
            return x.row().kind() == y.row().kind()
                    && x.row().constant() == y.row().constant()
                    && Arrays.equals(x.row().coefficients(), y.row().coefficients());
        }
        if (first instanceof Typed.Junction x && second instanceof Typed.Junction y) {
            return x.isConjunction() == y.isConjunction()
                    && x.positive().size() == y.positive().size();
        }
        if (first instanceof Typed.Extreme x && second instanceof Typed.Extreme y) {
            return x.isGreatest() == y.isGreatest();
        }
        if (first instanceof Typed.Arithmetic x && second instanceof Typed.Arithmetic y) {
            return x.operator() == y.operator();
        }
        if (first instanceof Typed.SetRelation x && second instanceof Typed.SetRelation y) {
            return x.kind() == y.kind();
        }
        return first.getClass() == second.getClass();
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
            return (x.isInts() && y.isInts())
                    ? Arrays.equals(x.sharedInts(), y.sharedInts())
                    : same(x.items(), y.items());
        }
        return first.equals(second);
    }
}
