package org.javacat.catalog;

import java.math.BigInteger;
import java.util.Arrays;

/** What the checkers of several families do with fixed values. */
public final class GroundSequences {
    private GroundSequences() {}

    public static long[] mirrored(long[] x) {
        long[] negated = new long[x.length];
        for (int i = 0; i < x.length; i++) {
            negated[i] = -x[i];
        }
        return negated;
    }

    public static long[] reversed(long[] x) {
        long[] backwards = new long[x.length];
        Arrays.setAll(backwards, i -> x[x.length - 1 - i]);
        return backwards;
    }

    public static BigInteger sum(long[] x) {
        BigInteger sum = BigInteger.ZERO;
        for (long item : x) {
            sum = sum.add(BigInteger.valueOf(item));
        }
        return sum;
    }

    /** Whether every item is from 0 to a greatest value. */
    public static boolean allWithin(long[] x, long greatest) {
        return Arrays.stream(x).allMatch(item -> item >= 0 && item <= greatest);
    }
}
