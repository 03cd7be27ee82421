package org.javacat.catalog.timeseries;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The volume's definitions on fixed values, from the regular expressions. It uses no transducer and no automaton. */
public final class SeriesGround {
    /** The items that are measured, by index from 0. Both ends are included. */
    public record Occurrence(int first, int last) {}

    private SeriesGround() {}

    /** From left to right. They may share letters, and items too. */
    public static List<Occurrence> occurrences(Pattern pattern, long[] items) {
        char[] word = new char[Math.max(0, items.length - 1)];
        for (int i = 0; i < word.length; i++) {
            word[i] = items[i] < items[i + 1] ? '<' : items[i] > items[i + 1] ? '>' : '=';
        }
        int[] ends = new RegularExpression(pattern.expression()).longestMatches(word);
        List<Occurrence> maximal = new ArrayList<>();
        int covered = 0;
        for (int start = 0; start < word.length; start++) {
            if (ends[start] > covered) {
                covered = ends[start];
                maximal.add(new Occurrence(start + pattern.before(), covered - pattern.after()));
            }
        }
        return maximal;
    }

    public static BigInteger measure(TimeSeries constraint, long[] items, long whenNone) {
        List<BigInteger> values = new ArrayList<>();
        for (Occurrence occurrence : occurrences(constraint.pattern(), items)) {
            values.add(feature(constraint.feature(), items, occurrence));
        }
        Aggregator aggregator = constraint.aggregator();
        boolean isExtreme = aggregator == Aggregator.MIN || aggregator == Aggregator.MAX;
        if (values.isEmpty()) {
            return BigInteger.valueOf(isExtreme ? whenNone : 0);
        }
        BigInteger result = aggregator.isOrder() ? BigInteger.ZERO : values.get(0);
        for (int i = 1; i < values.size(); i++) {
            BigInteger value = values.get(i);
            int change = value.compareTo(values.get(i - 1));
            result = switch (aggregator) {
                case SUM -> result.add(value);
                case MIN -> result.min(value);
                case MAX -> result.max(value);
                case ALL_EQUAL -> change == 0 ? result : BigInteger.ONE;
                case INCREASING -> change >= 0 ? result : BigInteger.ONE;
                case DECREASING -> change <= 0 ? result : BigInteger.ONE;
            };
        }
        return result;
    }

    private static BigInteger feature(Feature feature, long[] items, Occurrence occurrence) {
        BigInteger sum = BigInteger.ZERO;
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int i = occurrence.first; i <= occurrence.last; i++) {
            sum = sum.add(BigInteger.valueOf(items[i]));
            least = Math.min(least, items[i]);
            greatest = Math.max(greatest, items[i]);
        }
        return switch (feature) {
            case ONE -> BigInteger.ONE;
            case WIDTH -> BigInteger.valueOf(occurrence.last - occurrence.first + 1L);
            case SURF -> sum;
            case MIN, HEIGHT -> BigInteger.valueOf(least);
            case MAX -> BigInteger.valueOf(greatest);
            case RANGE -> BigInteger.valueOf(greatest).subtract(BigInteger.valueOf(least));
        };
    }

    /** An occurrence that could share its last item with the next leaves that item unmarked. */
    public static long[] footprint(Pattern pattern, long[] items) {
        long[] marks = new long[items.length];
        int number = 0;
        for (Occurrence occurrence : occurrences(pattern, items)) {
            number++;
            for (int i = occurrence.first; i <= occurrence.last - (pattern.after() == 0 ? 1 : 0); i++) {
                marks[i] = number;
            }
        }
        return marks;
    }
}
