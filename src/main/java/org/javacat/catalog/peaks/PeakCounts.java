package org.javacat.catalog.peaks;

import static org.javacat.catalog.SequencePredicates.measure;
import static org.javacat.catalog.SequencePredicates.property;

import org.javacat.automaton.declare.Automaton;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.Pattern;
import org.javacat.catalog.timeseries.TimeSeries;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How many peaks, valleys and turns a sequence has. */
public final class PeakCounts {
    private PeakCounts() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_peak" -> measure(peak()).counting();
            case "fzn_valley" -> measure(peak().mirror()).counting();
            case "fzn_inflexion" -> measure(inflexion()).counting();
            case "fzn_no_peak" -> property(noPeak()).comparing();
            case "fzn_no_valley" -> property(noPeak().mirror()).comparing();
            default -> null;
        };
    }

    public static Measure peak() {
        Automaton a = new TimeSeries(Aggregator.SUM, Feature.ONE, Pattern.PEAK).automaton();
        return Measure.of(a, x -> GroundPeak.allOf(x).size());
    }

    public static Measure inflexion() {
        Automaton a = new TimeSeries(Aggregator.SUM, Feature.ONE, Pattern.INFLEXION).automaton();
        return Measure.of(
                a,
                x -> (long) GroundPeak.allOf(x).size()
                        + GroundPeak.allOf(GroundSequences.mirrored(x)).size());
    }

    public static Property noPeak() {
        return new Property(
                peak().automaton().broken(), x -> GroundPeak.allOf(x).isEmpty());
    }
}
