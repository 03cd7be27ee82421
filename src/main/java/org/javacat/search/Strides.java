package org.javacat.search;

import java.util.Arrays;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;

/**
 * Widens decisions that fix a variable to an end of its domain: the stretch that is tried doubles after each failure and
 * halves after each success. The same value is reached first, in a number of steps that is logarithmic in the width.
 */
final class Strides {
    private final Engine engine;
    // By key.
    private long[] tried = {};
    private long[] strides = {};

    Strides(Engine engine) {
        this.engine = engine;
    }

    /** Whether a decision fixes a wide variable by raising one bound to the other. */
    boolean applyTo(Decision decision) {
        return decision.literal == Lit.NONE
                && engine.isWide(decision.key)
                && decision.bound == -engine.bound(decision.key ^ 1);
    }

    /** Raises the bound of a key whose variable is not fixed. */
    boolean raise(int key, Decision decision) {
        if (key >= tried.length) {
            tried = Arrays.copyOf(tried, 2 * engine.intVarCount());
            strides = Arrays.copyOf(strides, tried.length);
        }
        long top = -engine.bound(key ^ 1);
        long stride = top < tried[key] ? 2 * strides[key] + 1 : strides[key] / 2;
        strides[key] = Math.min(stride, (top - engine.bound(key) - 1) / 2);
        tried[key] = top - strides[key];
        return decision.bound(key, tried[key]);
    }

    boolean widen(Decision decision) {
        return !applyTo(decision) || raise(decision.key, decision);
    }
}
