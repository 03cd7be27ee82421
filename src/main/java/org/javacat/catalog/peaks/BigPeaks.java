package org.javacat.catalog.peaks;

import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.max;
import static org.javacat.automaton.declare.Term.min;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.measure;

import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.Measure;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How many peaks or valleys stand out by more than a tolerance. */
public final class BigPeaks {
    private BigPeaks() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_big_peak" ->
                measure("var int, var int[], int", call -> bigPeak(tolerance(call)))
                        .counting();
            case "fzn_big_valley" ->
                measure(
                                "var int, var int[], int",
                                call -> bigPeak(tolerance(call)).mirror())
                        .counting();
            default -> null;
        };
    }

    private static long tolerance(Call call) {
        return call.integerFrom(2, "TOLERANCE", 0);
    }

    /** It follows the lowest item until a big rise, and then the highest until a big fall. */
    public static Measure bigPeak(long tolerance) {
        Automaton a = new Automaton();
        Condition started = AutomatonParts.started(a);
        Condition.Flag high = a.flag();
        Term.Register extreme = a.register(0);
        Condition bigRise = and(started, not(atMost(minus(ITEM, extreme), tolerance)));
        Condition bigFall = and(high, not(atMost(minus(extreme, ITEM), tolerance)));
        Condition nowHigh = and(or(high, bigRise), not(bigFall));
        a.onItem.set(extreme, ifElse(started, ifElse(nowHigh, max(extreme, ITEM), min(extreme, ITEM)), ITEM));
        a.onItem.set(high, nowHigh).count(bigFall);
        Term beyond = minus(plus(ITEM, RISE), extreme);
        a.onPair.implies(and(high, atLeast(beyond, 1)), RISES).implies(and(not(high), atMost(beyond, -1)), FALLS);
        a.onPair.implies(not(atMost(beyond, tolerance)), RISES).implies(not(atLeast(beyond, -tolerance)), FALLS);
        return Measure.of(a, x -> bigPeaksOf(x, tolerance));
    }

    /** A peak is big if it falls far enough on both sides before the sequence gets higher. Of equals the first counts. */
    private static long bigPeaksOf(long[] x, long tolerance) {
        long count = 0;
        for (GroundPeak top : GroundPeak.allOf(x)) {
            long height = x[top.first()];
            boolean before = false;
            for (int i = top.first() - 1; !before && i >= 0 && x[i] < height; i--) {
                before = height - x[i] > tolerance;
            }
            boolean after = false;
            for (int i = top.last() + 1; !after && i < x.length && x[i] <= height; i++) {
                after = height - x[i] > tolerance;
            }
            count += before && after ? 1 : 0;
        }
        return count;
    }
}
