package org.javacat.catalog.changes;

import static org.javacat.catalog.SequencePredicates.measure;

import org.javacat.automaton.declare.Automaton;
import org.javacat.catalog.Measure;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.Pattern;
import org.javacat.catalog.timeseries.TimeSeries;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How far a sequence rises or falls, in one step or over a stretch that goes one way. */
public final class Slopes {
    private Slopes() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_max_increasing_slope" -> difference(maxIncreasingSlope());
            case "fzn_max_decreasing_slope" -> difference(maxIncreasingSlope().mirror());
            case "fzn_min_increasing_slope" -> difference(minIncreasingSlope());
            case "fzn_min_decreasing_slope" -> difference(minIncreasingSlope().mirror());
            case "fzn_longest_increasing_sequence" -> difference(longestIncreasingSequence());
            case "fzn_longest_decreasing_sequence" ->
                difference(longestIncreasingSequence().mirror());
            default -> null;
        };
    }

    private static Definition difference(Measure measure) {
        return measure(measure).comparing().boundedBy(b -> b.bound(0, 0, b.greatest(1) - b.least(1)));
    }

    public static Measure maxIncreasingSlope() {
        Automaton a = new TimeSeries(Aggregator.MAX, Feature.RANGE, Pattern.INCREASING).automaton();
        return Measure.of(a, x -> slopeOf(x, true));
    }

    public static Measure minIncreasingSlope() {
        Automaton a = new TimeSeries(Aggregator.MIN, Feature.RANGE, Pattern.INCREASING).automaton();
        return Measure.of(a, x -> slopeOf(x, false));
    }

    private static long slopeOf(long[] x, boolean steepest) {
        long found = 0;
        for (int i = 1; i < x.length; i++) {
            long rise = x[i] - x[i - 1];
            found = rise > 0 && (found == 0 || rise > found == steepest) ? rise : found;
        }
        return found;
    }

    public static Measure longestIncreasingSequence() {
        Automaton a = new TimeSeries(Aggregator.MAX, Feature.RANGE, Pattern.INCREASING_SEQUENCE).automaton();
        return Measure.of(a, Slopes::longestClimbOf);
    }

    private static long longestClimbOf(long[] x) {
        long longest = 0;
        for (int first = 0, last = 0; first < x.length; first = ++last) {
            while (last + 1 < x.length && x[last] <= x[last + 1]) {
                last++;
            }
            longest = Math.max(longest, x[last] - x[first]);
        }
        return longest;
    }
}
