package org.javacat.catalog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The core constraints on fixed values, straight from their definitions. They share no code with the automata. */
public final class Ground {
    private Ground() {}

    /** The level top of a peak, from its first index to its last. */
    public record Top(int first, int last) {}

    public static List<Top> peaks(long[] x) {
        List<Top> tops = new ArrayList<>();
        for (int first = 1; first < x.length; first++) {
            int last = first;
            while (x[first - 1] < x[first] && last + 1 < x.length && x[last + 1] == x[first]) {
                last++;
            }
            if (x[first - 1] < x[first] && last + 1 < x.length && x[last + 1] < x[first]) {
                tops.add(new Top(first, last));
            }
        }
        return tops;
    }

    public static long[] mirrored(long[] x) {
        long[] negated = new long[x.length];
        for (int i = 0; i < x.length; i++) {
            negated[i] = -x[i];
        }
        return negated;
    }

    public static boolean peaksAreOrdered(long[] x, Relation relation) {
        List<Top> tops = peaks(x);
        for (int i = 1; i < tops.size(); i++) {
            if (!relation.holds(x[tops.get(i - 1).first], x[tops.get(i).first])) {
                return false;
            }
        }
        return true;
    }

    /** Null where the items have no such measure. */
    public static @Nullable BigInteger measure(CoreMeasure measure, long[] x) {
        boolean binary = measure == CoreMeasure.AND && Arrays.stream(x).allMatch(item -> item == 0 || item == 1);
        return switch (measure) {
            case SUM_CTR -> sum(x);
            case AND -> x.length < 2 || !binary ? null : BigInteger.valueOf(nonZeros(x) == x.length ? 1 : 0);
            case INCREASING_NVALUE ->
                change(x, Relation.GREATER) > 0
                        ? null
                        : BigInteger.valueOf(Arrays.stream(x).distinct().count());
            case AMONG_DIFF_0 -> BigInteger.valueOf(nonZeros(x));
            case CHANGE -> BigInteger.valueOf(change(x, Relation.DIFFERENT));
            case DEEPEST_VALLEY -> BigInteger.valueOf(-highestPeak(mirrored(x)));
            case HIGHEST_PEAK -> BigInteger.valueOf(highestPeak(x));
            case INFLEXION ->
                BigInteger.valueOf((long) peaks(x).size() + peaks(mirrored(x)).size());
            case LONGEST_CHANGE -> BigInteger.valueOf(longestChange(x, Relation.DIFFERENT));
            case LONGEST_DECREASING_SEQUENCE -> BigInteger.valueOf(longestClimb(mirrored(x)));
            case LONGEST_INCREASING_SEQUENCE -> BigInteger.valueOf(longestClimb(x));
            case MAX_DECREASING_SLOPE -> BigInteger.valueOf(slope(mirrored(x), true));
            case MAX_INCREASING_SLOPE -> BigInteger.valueOf(slope(x, true));
            case MIN_DECREASING_SLOPE -> BigInteger.valueOf(slope(mirrored(x), false));
            case MIN_INCREASING_SLOPE -> BigInteger.valueOf(slope(x, false));
            case MIN_WIDTH_PEAK -> BigInteger.valueOf(minWidthPeak(x));
            case MIN_WIDTH_VALLEY -> BigInteger.valueOf(minWidthPeak(mirrored(x)));
            case PEAK -> BigInteger.valueOf(peaks(x).size());
            case VALLEY -> BigInteger.valueOf(peaks(mirrored(x)).size());
        };
    }

    public static boolean balances(Equilibrium how, long[] x, long index1, long index2) {
        if (index1 < 1 || index2 > x.length || index2 - index1 != how.epsilon()) {
            return false;
        }
        BigInteger left = measure(how.measure(), Arrays.copyOfRange(x, 0, (int) index1));
        BigInteger right = measure(how.measure(), Arrays.copyOfRange(x, (int) index2 - 1, x.length));
        if (left == null || right == null) {
            return false;
        }
        BigInteger gap = left.multiply(BigInteger.valueOf(how.coef1()))
                .subtract(right.multiply(BigInteger.valueOf(how.coef2())));
        return gap.abs().compareTo(BigInteger.valueOf(how.tolerance())) <= 0;
    }

    public static BigInteger sum(long[] x) {
        BigInteger sum = BigInteger.ZERO;
        for (long item : x) {
            sum = sum.add(BigInteger.valueOf(item));
        }
        return sum;
    }

    private static long nonZeros(long[] x) {
        long count = 0;
        for (long item : x) {
            count += item == 0 ? 0 : 1;
        }
        return count;
    }

    public static long change(long[] x, Relation relation) {
        long count = 0;
        for (int i = 1; i < x.length; i++) {
            count += relation.holds(x[i - 1], x[i]) ? 1 : 0;
        }
        return count;
    }

    public static long longestChange(long[] x, Relation relation) {
        long longest = 0;
        for (int first = 0, last = 0; first < x.length; first = ++last) {
            while (last + 1 < x.length && relation.holds(x[last], x[last + 1])) {
                last++;
            }
            longest = last > first ? Math.max(longest, last - first + 1L) : longest;
        }
        return longest;
    }

    private static long highestPeak(long[] x) {
        long highest = Long.MIN_VALUE;
        for (Top top : peaks(x)) {
            highest = Math.max(highest, x[top.first]);
        }
        return highest == Long.MIN_VALUE ? Shapes.NO_PEAK : highest;
    }

    private static long longestClimb(long[] x) {
        long longest = 0;
        for (int first = 0, last = 0; first < x.length; first = ++last) {
            while (last + 1 < x.length && x[last] <= x[last + 1]) {
                last++;
            }
            longest = Math.max(longest, x[last] - x[first]);
        }
        return longest;
    }

    private static long slope(long[] x, boolean steepest) {
        long found = 0;
        for (int i = 1; i < x.length; i++) {
            long rise = x[i] - x[i - 1];
            found = rise > 0 && (found == 0 || rise > found == steepest) ? rise : found;
        }
        return found;
    }

    private static long minWidthPeak(long[] x) {
        long narrowest = 0;
        for (Top top : peaks(x)) {
            int start = top.first;
            for (int i = top.first; i > 0 && x[i - 1] <= x[i]; i--) {
                start = x[i - 1] < x[i] ? i - 1 : start;
            }
            int end = top.last;
            for (int i = top.last; i + 1 < x.length && x[i] >= x[i + 1]; i++) {
                end = x[i] > x[i + 1] ? i + 1 : end;
            }
            narrowest = narrowest == 0 ? end - start - 1 : Math.min(narrowest, end - start - 1);
        }
        return narrowest;
    }
}
