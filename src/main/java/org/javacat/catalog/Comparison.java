package org.javacat.catalog;

import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.javacat.predicate.Call;

/** The catalog's six comparison atoms, in the order of their FlatZinc codes, which count from 1. */
public enum Comparison {
    EQUAL,
    DIFFERENT,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST;

    public static Comparison at(Call call, int position) {
        return call.atom(position, "CTR", values());
    }

    public boolean holds(long left, long right) {
        return switch (this) {
            case EQUAL -> left == right;
            case DIFFERENT -> left != right;
            case LESS -> left < right;
            case AT_MOST -> left <= right;
            case GREATER -> left > right;
            case AT_LEAST -> left >= right;
        };
    }

    /** The values of the right side less the left for which it holds. */
    public IntSet rises() {
        IntSet negative = holds(1, 0) ? IntSet.range(-Long.MAX_VALUE, -1) : IntSet.EMPTY;
        IntSet positive = holds(0, 1) ? IntSet.range(1, Long.MAX_VALUE) : IntSet.EMPTY;
        return negative.union(holds(0, 0) ? IntSet.of(0) : IntSet.EMPTY).union(positive);
    }

    /** That a left side stands in this relation to a right side, given the right less the left. */
    public Condition onRise(Term rise) {
        return switch (this) {
            case EQUAL -> Term.in(rise, IntSet.of(0));
            case DIFFERENT -> Condition.not(EQUAL.onRise(rise));
            case LESS -> Term.atLeast(rise, 1);
            case AT_MOST -> Term.atLeast(rise, 0);
            case GREATER -> Term.atMost(rise, -1);
            case AT_LEAST -> Term.atMost(rise, 0);
        };
    }
}
