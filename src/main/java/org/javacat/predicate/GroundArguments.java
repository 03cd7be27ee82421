package org.javacat.predicate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;

/** A constraint's arguments in one assignment, for checking. As an integer, a Boolean is 0 or 1. */
public final class GroundArguments extends Call {
    private final Assignment assignment;

    public GroundArguments(Model model, Constraint constraint, Assignment assignment) {
        super(model, constraint);
        this.assignment = assignment;
    }

    public long integer(int position) {
        return integerOf(expr(position));
    }

    public BigInteger bigInteger(int position) {
        return BigInteger.valueOf(integer(position));
    }

    public long[] integers(int position) {
        ArrayExpr array = array(position);
        if (array.isInts()) {
            return array.ints();
        }
        long[] values = new long[array.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = integerOf(array.get(i));
        }
        return values;
    }

    public boolean bool(int position) {
        return integer(position) == 1;
    }

    public IntSet set(int position) {
        return setOf(expr(position));
    }

    public IntSet[] sets(int position) {
        IntSet[] sets = new IntSet[length(position)];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = setOf(array(position).get(i));
        }
        return sets;
    }

    public long integerOf(Expr expr) {
        return expr instanceof Variable variable ? assignment.intValue(variable) : Expressions.constantOf(expr);
    }

    public IntSet setOf(Expr expr) {
        return expr instanceof Variable variable ? assignment.setValue(variable) : ((Expr.SetConst) expr).value();
    }

    /** The place of an index in an array with the given first index and length, or -1. */
    public static int place(long index, long first, int length) {
        return index >= first && index - first >= 0 && index - first < length ? (int) (index - first) : -1;
    }

    /** How often each value occurs. */
    public static Map<Long, Integer> tally(long[] values) {
        Map<Long, Integer> counts = new HashMap<>();
        for (long value : values) {
            counts.put(value, counts.getOrDefault(value, 0) + 1);
        }
        return counts;
    }
}
