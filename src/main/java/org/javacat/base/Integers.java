package org.javacat.base;

/** Arithmetic on longs that Java's library lacks. */
public final class Integers {
    private Integers() {}

    /** Never negative. One that does not fit a long is an {@link ArithmeticException}. */
    public static long gcd(long one, long other) {
        return other == 0 ? Math.absExact(one) : gcd(other, one % other);
    }
}
