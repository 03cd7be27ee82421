package org.javacat.load;

import java.util.function.ToLongFunction;

/** A FlatZinc variable or constant, with what it means as a function of the items. A Boolean is 0 or 1. */
record Quantity(String text, long min, long max, ToLongFunction<long[]> meaning) {
    /** The greatest magnitude that the solver supports. */
    static final long LIMIT = (1L << 62) - 1;

    Quantity {
        requireSupported(min);
        requireSupported(max);
    }

    static Quantity constant(long value) {
        return new Quantity(Long.toString(value), value, value, items -> value);
    }

    static long requireSupported(long value) {
        if (value < -LIMIT || value > LIMIT) {
            throw new ArithmeticException(value + " is outside the supported range");
        }
        return value;
    }

    long at(long[] items) {
        return meaning.applyAsLong(items);
    }

    boolean holds(long[] items) {
        return at(items) == 1;
    }

    boolean isConstant() {
        return !Character.isLetter(text.charAt(0));
    }

    long span() {
        return max - min;
    }

    WeightedSum times(long weight) {
        return WeightedSum.ZERO.plus(weight, this);
    }

    WeightedSum plus(long constant) {
        return times(1).plus(constant);
    }

    WeightedSum minus(Quantity other) {
        return times(1).plus(-1, other);
    }

    @Override
    public String toString() {
        return text;
    }
}
