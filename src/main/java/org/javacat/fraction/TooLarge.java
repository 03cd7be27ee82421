package org.javacat.fraction;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Scaling needs an integer that the solver cannot hold. */
final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** More than any double needs. It keeps a hopeless unit from growing without end. */
    private static final int MOST_BITS = 4096;

    /** The float variable or the constraint that was being scaled. */
    private transient @Nullable Object subject;

    static Rational unlessShort(Rational value) {
        if (value.bitLength() > MOST_BITS) {
            throw new TooLarge();
        }
        return value;
    }

    static long unlessInRange(BigInteger value) {
        if (value.abs().compareTo(BigInteger.valueOf(Grid.LIMIT)) > 0) {
            throw new TooLarge();
        }
        return value.longValue();
    }

    /** Keeps the first subject that it is given. */
    TooLarge in(Object scaled) {
        if (subject == null) {
            subject = scaled;
        }
        return this;
    }

    @Nullable
    Object subject() {
        return subject;
    }
}
