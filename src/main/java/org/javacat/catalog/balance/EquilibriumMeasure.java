package org.javacat.catalog.balance;

import java.util.Locale;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.Measure;
import org.javacat.catalog.changes.Changes;
import org.javacat.catalog.changes.Slopes;
import org.javacat.catalog.peaks.PeakCounts;
import org.javacat.catalog.peaks.PeakHeights;
import org.javacat.catalog.peaks.PeakWidths;
import org.javacat.catalog.totals.Totals;

/** The measures that {@code equilibrium} takes, in the order of their FlatZinc codes, which count from 1. */
public enum EquilibriumMeasure {
    AMONG_DIFF_0,
    AND,
    CHANGE,
    DEEPEST_VALLEY,
    HIGHEST_PEAK,
    INCREASING_NVALUE,
    INFLEXION,
    LONGEST_CHANGE,
    LONGEST_DECREASING_SEQUENCE,
    LONGEST_INCREASING_SEQUENCE,
    MAX_DECREASING_SLOPE,
    MAX_INCREASING_SLOPE,
    MIN_DECREASING_SLOPE,
    MIN_INCREASING_SLOPE,
    MIN_WIDTH_PEAK,
    MIN_WIDTH_VALLEY,
    PEAK,
    SUM_CTR,
    VALLEY;

    public String catalogName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A fresh one each time. */
    public Measure measure() {
        return switch (this) {
            case AMONG_DIFF_0 -> Totals.amongDiff0();
            case AND -> Totals.conjunction();
            case CHANGE -> Changes.change(Comparison.DIFFERENT);
            case DEEPEST_VALLEY -> PeakHeights.highestPeak().mirror().negated();
            case HIGHEST_PEAK -> PeakHeights.highestPeak();
            case INCREASING_NVALUE -> Changes.increasingNvalue();
            case INFLEXION -> PeakCounts.inflexion();
            case LONGEST_CHANGE -> Changes.longestChange(Comparison.DIFFERENT);
            case LONGEST_DECREASING_SEQUENCE ->
                Slopes.longestIncreasingSequence().mirror();
            case LONGEST_INCREASING_SEQUENCE -> Slopes.longestIncreasingSequence();
            case MAX_DECREASING_SLOPE -> Slopes.maxIncreasingSlope().mirror();
            case MAX_INCREASING_SLOPE -> Slopes.maxIncreasingSlope();
            case MIN_DECREASING_SLOPE -> Slopes.minIncreasingSlope().mirror();
            case MIN_INCREASING_SLOPE -> Slopes.minIncreasingSlope();
            case MIN_WIDTH_PEAK -> PeakWidths.minWidthPeak();
            case MIN_WIDTH_VALLEY -> PeakWidths.minWidthPeak().mirror();
            case PEAK -> PeakCounts.peak();
            case SUM_CTR -> Totals.sum();
            case VALLEY -> PeakCounts.peak().mirror();
        };
    }

    /** The same measure, of a sequence that is read from its end. */
    Measure backwards() {
        return isDirected() ? measure().mirror() : measure();
    }

    /** Whether reading backwards turns its automata into their mirror images. Otherwise it changes nothing. */
    private boolean isDirected() {
        return switch (this) {
            case INCREASING_NVALUE,
                    LONGEST_DECREASING_SEQUENCE,
                    LONGEST_INCREASING_SEQUENCE,
                    MAX_DECREASING_SLOPE,
                    MAX_INCREASING_SLOPE,
                    MIN_DECREASING_SLOPE,
                    MIN_INCREASING_SLOPE -> true;
            default -> false;
        };
    }
}
