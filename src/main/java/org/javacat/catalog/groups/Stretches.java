package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.javacat.catalog.AutomatonParts;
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
            case "fzn_stretch_path" ->
                property(BY_VALUE, call -> path(limitsIn(call), call.length(0))).comparing();
            case "fzn_stretch_path_partition" ->
                property("var int[], set[], int[], int[]", call -> path(limitsIn(call), call.length(0)))
                        .comparing();
            case "fzn_stretch_circuit" ->
                property(BY_VALUE, call -> circuit(limitsIn(call), call.length(0)))
                        .comparing();
            case "fzn_increasing_global_cardinality" ->
                property(BY_VALUE, call -> increasingCounts(limitsIn(call), call.length(0)))
                        .comparing();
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

    /** The first stretch of a set is remembered, and judged at the end together with the last. */
    public static Property circuit(List<Limit> limits, int length) {
        Automaton a = new Automaton();
        int widest = 0;
        for (Limit limit : limits) {
            widest = Math.max(widest, limit.cap(length));
        }
        Term position = AutomatonParts.position(a, widest);
        for (Limit limit : limits) {
            Condition member = in(ITEM, limit.values);
            RunLength first = RunLength.ofFirst(a, member, limit.cap(length), position);
            RunLength last = RunLength.ofLast(a, member, limit.cap(length));
            Condition.Flag isPastFirst = a.flag();
            a.onItem.set(isPastFirst, or(isPastFirst, not(member)));
            Condition tooShort = and(isPastFirst, and(last.atLeast(1), not(last.atLeast(limit.shortest))));
            a.onItem.count(and(tooShort, not(member)));
            if (limit.longest < length) {
                a.onItem.count(and(last.atLeast(limit.longest), member));
                for (int head = 1; head <= limit.longest; head++) {
                    a.atEnd.count(and(first.atLeast(head), last.atLeast(limit.longest + 1 - head)));
                }
            }
            Condition isAtAnEnd = or(first.atLeast(1), last.atLeast(1));
            for (int head = 0; head < limit.shortest; head++) {
                a.atEnd.count(and(not(or(first.atLeast(head + 1), last.atLeast(limit.shortest - head))), isAtAnEnd));
            }
        }
        return new Property(a.broken(), x -> ringKeepsTo(x, limits));
    }

    /** For each set, the ring is cut before an item outside it. */
    private static boolean ringKeepsTo(long[] x, List<Limit> limits) {
        for (Limit limit : limits) {
            int cut = (int) Arrays.stream(x).takeWhile(limit.values::contains).count();
            long[] opened = new long[x.length];
            Arrays.setAll(opened, i -> x[(cut + i) % x.length]);
            if (!stretchesKeepTo(opened, List.of(limit))) {
                return false;
            }
        }
        return true;
    }

    /** Each limit is on one value. Items that never fall have one stretch of it, and must not skip it if it has to occur. */
    public static Property increasingCounts(List<Limit> limits, int length) {
        Automaton a = path(limits, length).automaton();
        a.onPair.count(FALLS);
        for (Limit limit : limits) {
            if (limit.shortest > 0) {
                long value = limit.values.min();
                Condition isReached =
                        RunLength.ofLast(a, atLeast(ITEM, value), 1).atLeast(1);
                a.onItem.count(not(or(isReached, atMost(ITEM, value))));
                a.atEnd.count(not(isReached));
            }
        }
        return new Property(
                a, x -> IntStream.range(1, x.length).allMatch(i -> x[i - 1] <= x[i]) && countsKeepTo(x, limits));
    }

    private static boolean countsKeepTo(long[] x, List<Limit> limits) {
        return limits.stream().allMatch(limit -> {
            long count = Arrays.stream(x).filter(limit.values::contains).count();
            return limit.shortest <= count && count <= limit.longest;
        });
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
