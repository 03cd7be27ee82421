package org.javacat.search;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** The next branch: a literal, or a bound, which needs no literal. One object is filled again and again. */
final class Decision {
    int literal;
    int key;
    long bound;

    boolean literal(int chosen) {
        literal = chosen;
        return true;
    }

    boolean atLeast(IntVar x, long value) {
        return bound(x.key(), value - x.offset());
    }

    boolean atMost(IntVar x, long value) {
        return bound(x.key() ^ 1, x.offset() - value);
    }

    boolean bound(int chosenKey, long chosenBound) {
        key = chosenKey;
        bound = chosenBound;
        return literal(Lit.NONE);
    }

    /** The variable is not fixed, and has the value. */
    boolean equalTo(IntVar x, long value) {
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

    boolean negate() {
        return literal == Lit.NONE ? bound(key ^ 1, 1 - bound) : literal(Lit.not(literal));
    }

    boolean apply(Engine engine) {
        return literal == Lit.NONE ? engine.decideBound(key, bound) : engine.decide(literal);
    }
}
