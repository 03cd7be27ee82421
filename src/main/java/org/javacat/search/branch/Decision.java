package org.javacat.search.branch;

import java.util.List;
import org.javacat.advice.Deferring;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** The next branch: a literal, or a bound, which needs no literal. One object is filled again and again. */
public final class Decision {
    public int literal;
    public int key;
    public long bound;

    public boolean literal(int chosen) {
        literal = chosen;
        return true;
    }

    boolean atLeast(IntVar x, long value) {
        return bound(x.key(), value - x.offset());
    }

    public boolean atMost(IntVar x, long value) {
        return bound(x.key() ^ 1, x.offset() - value);
    }

    public boolean bound(int chosenKey, long chosenBound) {
        key = chosenKey;
        bound = chosenBound;
        return literal(Lit.NONE);
    }

    /** The variable is not fixed, and has the value. */
    public boolean equalTo(IntVar x, long value) {
        if (value == x.min()) {
            return atMost(x, value);
        }
        return value == x.max() ? atLeast(x, value) : literal(x.equalTo(value));
    }

    /** One bound nearer to a value, or to the end of the domain on its side. It makes no literal. */
    boolean toward(IntVar x, long value) {
        return value > x.min() ? atLeast(x, Math.min(value, x.max())) : atMost(x, x.min());
    }

    /** Whether it fixes a variable by raising one bound to the other. */
    boolean fixesAtEnd(Engine engine) {
        return literal == Lit.NONE && bound == -engine.bound(key ^ 1);
    }

    public boolean negate() {
        return literal == Lit.NONE ? bound(key ^ 1, 1 - bound) : literal(Lit.not(literal));
    }

    /**
     * Deals with dead values that a {@link Deferring} propagator has left in the variable. A decision for such a value
     * moves on to the next live one. Returns true if propagation must first move a bound, and the choice be made anew.
     */
    public boolean isPremature(Engine engine, List<Deferring> deferring) {
        if (deferring.isEmpty() || (literal != Lit.NONE && !engine.speaksOfVariable(literal))) {
            return false;
        }
        IntVar x = literal == Lit.NONE ? engine.intVar(key >> 1) : engine.variableOf(literal);
        if (fixesAtEnd(engine)) {
            boolean up = (key & 1) == 1;
            if (takeLive(deferring, x, up ? x.min() : x.max(), up)) {
                return false;
            }
        } else if (literal != Lit.NONE && engine.removesFrom(Lit.not(literal)) >= 0) {
            long value = engine.thresholdOf(literal);
            if (takeLive(deferring, x, value, true) || takeLive(deferring, x, value, false)) {
                return false;
            }
        }
        for (Deferring propagator : deferring) {
            if (propagator.catchesUp(x.identity())) {
                return true;
            }
        }
        return false;
    }

    private boolean takeLive(List<Deferring> deferring, IntVar x, long first, boolean up) {
        for (long value = first; value >= x.min() && value <= x.max(); value = up ? x.next(value) : x.previous(value)) {
            if (!isRefused(deferring, x, value)) {
                return value == first || equalTo(x, value);
            }
        }
        return false;
    }

    private static boolean isRefused(List<Deferring> propagators, IntVar x, long value) {
        for (int i = 0; i < propagators.size(); i++) {
            if (propagators.get(i).refuses(x.identity(), value)) {
                return true;
            }
        }
        return false;
    }

    public boolean apply(Engine engine) {
        return literal == Lit.NONE ? engine.decideBound(key, bound) : engine.decide(literal);
    }
}
