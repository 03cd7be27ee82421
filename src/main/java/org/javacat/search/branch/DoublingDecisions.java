package org.javacat.search.branch;

import java.util.Arrays;
import org.javacat.engine.Engine;

/**
 * Widens decisions that fix a variable to an end of its domain: the stretch that is tried doubles after each failure and
 * halves after each success. The same value is reached first, in a number of steps that is logarithmic in the width.
 */
final class DoublingDecisions {
    private final Engine engine;
    // By key.
    private long[] tried = {};
    private long[] lastTops = {};
    private long[] strides = {};

    DoublingDecisions(Engine engine) {
        this.engine = engine;
    }

    boolean widen(Decision decision) {
        int key = decision.key;
        if (!decision.fixesAtEnd(engine) || !engine.isWide(key)) {
            return true;
        }
        if (key >= tried.length) {
            tried = Arrays.copyOf(tried, 2 * engine.intVarCount());
            lastTops = Arrays.copyOf(lastTops, tried.length);
            strides = Arrays.copyOf(strides, tried.length);
        }
        long top = -engine.bound(key ^ 1);
        boolean failed = top < tried[key] || (top < lastTops[key] && engine.bound(key) < tried[key]);
        long stride = failed ? 2 * strides[key] + 1 : strides[key] / 2;
        lastTops[key] = top;
        strides[key] = Math.min(stride, (top - engine.bound(key) - 1) / 2);
        tried[key] = top - strides[key];
        return decision.bound(key, tried[key]);
    }
}
