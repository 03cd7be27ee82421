package org.javacat.model;

import org.javacat.flatzinc.Variable;

/**
 * A weighted sum of variables, compared with a constant. Variables may repeat, and no coefficient is 0. The arrays may be
 * shared, so they must not be changed.
 */
@SuppressWarnings("ArrayRecordComponent") // Large models have a row for most constraints.
public record Row(long[] coefficients, Variable[] variables, Kind kind, long constant) {
    public enum Kind {
        EQUAL,
        DIFFERENT,
        AT_MOST
    }

    public int size() {
        return variables.length;
    }
}
