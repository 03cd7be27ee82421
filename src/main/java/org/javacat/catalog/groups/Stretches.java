package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.ArrayList;
import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.base.IntSet;
import org.javacat.catalog.Property;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** Limits on how long the items may stay at a value, or in a set of values. */
public final class Stretches {
    /** The lengths allowed to a stretch of items in a set. Both are from 0 to the length of the sequence. */
    public record Limit(IntSet values, int shortest, int longest) {
        /** The greatest length that the limit tells apart from the one below. */
        int cap(int length) {
            return longest < length ? longest : shortest > 1 ? shortest : 0;
        }
    }

    private static final String BY_VALUE = "var int[], int[], int[], int[]";

    private Stretches() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_stretch_path" -> property(BY_VALUE, call -> path(limitsIn(call), call.length(0)));
            default -> null;
        };
    }

    private static List<Limit> limitsIn(Call call) {
        call.requireSameLength(1, 2);
        call.requireSameLength(1, 3);
        IntSet[] sets = call.disjointSets(1, "VALUES");
        long[] shortest = call.fixedIntegers(2);
        long[] longest = call.fixedIntegers(3);
        int length = call.length(0);
        List<Limit> limits = new ArrayList<>();
        for (int k = 0; k < sets.length; k++) {
            call.require(
                    shortest[k] <= Math.min(longest[k], length),
                    "a lower limit must be at most its upper limit, and at most the length");
            limits.add(new Limit(
                    sets[k], (int) Math.max(0, shortest[k]), (int) Math.max(0, Math.min(longest[k], length))));
        }
        return limits;
    }

    public static Property path(List<Limit> limits, int length) {
        Automaton a = new Automaton();
        for (Limit limit : limits) {
            Condition member = in(ITEM, limit.values);
            RunLength run = RunLength.ofLast(a, member, limit.cap(length));
            Condition tooShort = and(run.atLeast(1), not(run.atLeast(limit.shortest)));
            a.onItem.count(and(run.atLeast(limit.longest), member)).count(and(tooShort, not(member)));
            a.atEnd.count(tooShort);
        }
        return new Property(a.broken(), x -> stretchesKeepTo(x, limits));
    }

    private static boolean stretchesKeepTo(long[] x, List<Limit> limits) {
        for (Limit limit : limits) {
            GroundStretches stretches = GroundStretches.of(x.length, i -> limit.values.contains(x[i]), false, 1);
            for (int size : stretches.all()) {
                if (size < limit.shortest || size > limit.longest) {
                    return false;
                }
            }
        }
        return true;
    }
}
