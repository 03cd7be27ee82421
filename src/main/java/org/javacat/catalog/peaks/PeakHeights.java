package org.javacat.catalog.peaks;

import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.catalog.SequencePredicates.measure;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.Pattern;
import org.javacat.catalog.timeseries.TimeSeries;
import org.javacat.predicate.Bounding;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How high the peaks are, and how deep the valleys: at most, and from each to the next. */
public final class PeakHeights {
    /** The catalog's height of the highest peak when there is none. */
    private static final long NO_PEAK = -1_000_000;

    private PeakHeights() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_highest_peak" -> measure(highestPeak()).comparing().boundedBy(b -> boundHeight(b, NO_PEAK));
            case "fzn_deepest_valley" ->
                measure(highestPeak().mirror().negated()).comparing().boundedBy(b -> boundHeight(b, -NO_PEAK));
            case "fzn_all_equal_peak" ->
                property(orderedPeaks(Comparison.EQUAL)).comparing();
            case "fzn_all_equal_valley" ->
                property(orderedPeaks(Comparison.EQUAL).mirror()).comparing();
            case "fzn_increasing_peak" ->
                property(orderedPeaks(Comparison.AT_MOST)).comparing();
            case "fzn_decreasing_peak" ->
                property(orderedPeaks(Comparison.AT_LEAST)).comparing();
            case "fzn_increasing_valley" ->
                property(orderedPeaks(Comparison.AT_LEAST).mirror()).comparing();
            case "fzn_decreasing_valley" ->
                property(orderedPeaks(Comparison.AT_MOST).mirror()).comparing();
            case "fzn_all_equal_peak_max" -> property(topmostPeaks()).comparing();
            case "fzn_all_equal_valley_min" -> property(topmostPeaks().mirror()).comparing();
            default -> null;
        };
    }

    /** It is an item, or the value that stands for none. */
    private static void boundHeight(Bounding bounds, long none) {
        bounds.bound(0, Math.min((double) none, bounds.least(1)), Math.max((double) none, bounds.greatest(1)));
    }

    public static Measure highestPeak() {
        Automaton a = new TimeSeries(Aggregator.MAX, Feature.MAX, Pattern.PEAK).automaton();
        return Measure.of(a, PeakHeights::highestPeakOf);
    }

    private static long highestPeakOf(long[] x) {
        long highest = Long.MIN_VALUE;
        for (GroundPeak top : GroundPeak.allOf(x)) {
            highest = Math.max(highest, x[top.first()]);
        }
        return highest == Long.MIN_VALUE ? NO_PEAK : highest;
    }

    /** Broken unless the height of each peak stands in a comparison to that of the next. */
    public static Property orderedPeaks(Comparison comparison) {
        Automaton a = TimeSeries.ordered(Pattern.PEAK, Feature.MAX, comparison.rises());
        return new Property(a, x -> peaksAreOrdered(x, comparison));
    }

    private static boolean peaksAreOrdered(long[] x, Comparison comparison) {
        List<GroundPeak> tops = GroundPeak.allOf(x);
        for (int i = 1; i < tops.size(); i++) {
            if (!comparison.holds(x[tops.get(i - 1).first()], x[tops.get(i).first()])) {
                return false;
            }
        }
        return true;
    }

    /** Broken by a peak below the first, or by any item after the first peak that is above it. */
    public static Property topmostPeaks() {
        Automaton a = new Automaton();
        Condition top = AutomatonParts.leavesPeak(a);
        Condition.Flag seen = a.flag();
        Term.Register height = a.register(0);
        a.onPair.set(seen, or(seen, top)).set(height, ifElse(and(top, not(seen)), ITEM, height));
        a.onPair.count(and(and(seen, top), atLeast(minus(height, ITEM), 1)));
        a.onItem.count(and(seen, atLeast(minus(ITEM, height), 1)));
        return new Property(a.broken(), PeakHeights::peaksAreTopmost);
    }

    private static boolean peaksAreTopmost(long[] x) {
        List<GroundPeak> tops = GroundPeak.allOf(x);
        for (int i = tops.isEmpty() ? x.length : tops.get(0).first(); i < x.length; i++) {
            if (x[i] > x[tops.get(0).first()]) {
                return false;
            }
        }
        return peaksAreOrdered(x, Comparison.EQUAL);
    }
}
