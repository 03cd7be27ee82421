package org.javacat.predicate;

import org.javacat.base.InputException;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.model.Expressions;
import org.javacat.presolve.Domains;

/** A constraint whose argument types have been checked. Positions count from 0. */
public class Call {
    private final Model model;
    private final Constraint constraint;

    public Call(Model model, Constraint constraint) {
        this.model = model;
        this.constraint = constraint;
    }

    public final Constraint constraint() {
        return constraint;
    }

    public final Expr expr(int position) {
        return constraint.arguments().get(position);
    }

    public final ArrayExpr array(int position) {
        return (ArrayExpr) expr(position);
    }

    public final int length(int position) {
        return array(position).size();
    }

    public final long fixedInteger(int position) {
        return Expressions.constantOf(expr(position));
    }

    public final IntSet fixedSet(int position) {
        return ((Expr.SetConst) expr(position)).value();
    }

    public final long[] fixedIntegers(int position) {
        return array(position).ints();
    }

    /** An array of fixed sets, or of integers that each stand for a set. It is refused if a value is in two. */
    public final IntSet[] disjointSets(int position, String name) {
        IntSet[] sets = new IntSet[length(position)];
        IntSet all = IntSet.EMPTY;
        for (int i = 0; i < sets.length; i++) {
            Expr item = array(position).get(i);
            sets[i] = item instanceof Expr.SetConst set ? set.value() : IntSet.of(Expressions.constantOf(item));
            require(all.intersect(sets[i]).isEmpty(), name + " must not repeat a value");
            all = all.union(sets[i]);
        }
        return sets;
    }

    /** A fixed integer that is refused, under the given name, if it is too small. */
    public final long integerFrom(int position, String name, long least) {
        require(fixedInteger(position) >= least, name + " must be at least " + least);
        return fixedInteger(position);
    }

    /** A fixed integer from 0 to the length of the array at another position. */
    public final long integerUpToLength(int position, String name, int array) {
        long value = fixedInteger(position);
        require(value >= 0 && value <= length(array), name + " must be between 0 and the length");
        return value;
    }

    /** What was a string in MiniZinc arrives as its place in a list, from 1. */
    public final <T> T atom(int position, String name, T[] atoms) {
        long code = fixedInteger(position);
        require(code >= 1 && code <= atoms.length, name + " must be a code from 1 to " + atoms.length);
        return atoms[(int) code - 1];
    }

    /** Refuses the input, at this constraint, unless a condition on its arguments holds. */
    public final void require(boolean condition, String otherwise) {
        if (!condition) {
            throw error(otherwise);
        }
    }

    public final InputException error(String message) {
        return model.errorIn(constraint, message);
    }

    public final InputException beyondRange() {
        return error(Domains.BEYOND_RANGE);
    }

    public final void requireSameLength(int first, int second) {
        if (length(first) != length(second)) {
            throw error("arguments " + (first + 1) + " and " + (second + 1) + " must have the same length");
        }
    }
}
