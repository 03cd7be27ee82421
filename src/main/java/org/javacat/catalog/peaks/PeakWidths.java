package org.javacat.catalog.peaks;

import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.max;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.measure;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.ArrayList;
import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.Pattern;
import org.javacat.catalog.timeseries.TimeSeries;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How wide the narrowest peak or valley is, and how close two turns come. */
public final class PeakWidths {
    private PeakWidths() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_min_width_peak" -> measure(minWidthPeak()).counting();
            case "fzn_min_width_valley" -> measure(minWidthPeak().mirror()).counting();
            case "fzn_min_dist_between_inflexion" ->
                property("int, var int[]", call -> turnsWithin(call.integerUpToLength(0, "MINDIST", 1), call.length(1)))
                        .comparing();
            default -> null;
        };
    }

    public static Measure minWidthPeak() {
        Automaton a = new TimeSeries(Aggregator.MIN, Feature.WIDTH, Pattern.PEAK).automaton();
        return Measure.of(a, PeakWidths::minWidthPeakOf);
    }

    private static long minWidthPeakOf(long[] x) {
        long narrowest = 0;
        for (GroundPeak top : GroundPeak.allOf(x)) {
            int start = top.first();
            for (int i = top.first(); i > 0 && x[i - 1] <= x[i]; i--) {
                start = x[i - 1] < x[i] ? i - 1 : start;
            }
            int end = top.last();
            for (int i = top.last(); i + 1 < x.length && x[i] >= x[i + 1]; i++) {
                end = x[i] > x[i + 1] ? i + 1 : end;
            }
            narrowest = narrowest == 0 ? end - start - 1 : Math.min(narrowest, end - start - 1);
        }
        return narrowest;
    }

    /** A distance that is the length of the sequence is met even where there is nothing to measure. */
    public static Property turnsWithin(long distance, int length) {
        Automaton a = distance == length ? new Automaton().broken() : closeTurns(distance);
        return new Property(a, x -> leastDistanceBetweenTurns(x) <= distance);
    }

    /** Broken unless some turn comes at most a distance after the one before. */
    private static Automaton closeTurns(long distance) {
        Automaton a = new Automaton();
        Condition turns = or(AutomatonParts.leavesPeak(a), and(AutomatonParts.heading(a, FALLS, RISES), RISES));
        Term.Register stepsLeft = a.register(0);
        a.onPair.set(stepsLeft, ifElse(turns, Term.of(distance), max(plus(stepsLeft, -1), Term.of(0))));
        return AutomatonParts.brokenUnless(a, a.onPair, and(turns, atLeast(stepsLeft, 1)));
    }

    /** The length, with fewer than two turns. */
    private static long leastDistanceBetweenTurns(long[] x) {
        List<GroundPeak> tops = new ArrayList<>(GroundPeak.allOf(x));
        tops.addAll(GroundPeak.allOf(GroundSequences.mirrored(x)));
        int[] turns = tops.stream().mapToInt(GroundPeak::last).sorted().toArray();
        long least = x.length;
        for (int i = 1; i < turns.length; i++) {
            least = Math.min(least, turns[i] - turns[i - 1]);
        }
        return least;
    }
}
