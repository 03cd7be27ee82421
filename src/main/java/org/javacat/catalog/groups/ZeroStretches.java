package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.automaton.declare.Term.max;
import static org.javacat.automaton.declare.Term.min;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.Arrays;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.Property;
import org.javacat.catalog.totals.Totals;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** Rules on the stretches of zeros in a sequence, and on those between them. */
public final class ZeroStretches {
    private ZeroStretches() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_global_contiguity" -> property(contiguity()).boundedBy(b -> b.bound(0, 0, 1));
            case "fzn_min_size_full_zero_stretch" ->
                property("int, var int[]", call -> zerosWithin(call.integerUpToLength(0, "MINSIZE", 1), call.length(1)))
                        .comparing();
            case "fzn_sliding_card_skip0" ->
                property("int, int, var int[], set", ZeroStretches::cardinalitiesIn)
                        .comparing();
            default -> null;
        };
    }

    /** Broken by an item that is not 0 or 1, or by a second stretch of ones. */
    public static Property contiguity() {
        Automaton a = Totals.binary().automaton();
        Condition one = atLeast(ITEM, 1);
        Condition.Flag begun = a.flag();
        Condition.Flag ended = a.flag();
        a.onItem.set(begun, or(begun, one)).set(ended, or(ended, and(begun, not(one))));
        a.onItem.count(and(ended, one));
        return new Property(a, ZeroStretches::onesAreContiguous);
    }

    private static boolean onesAreContiguous(long[] x) {
        return GroundSequences.allWithin(x, 1)
                && GroundStretches.of(x.length, i -> x[i] == 1, false, 1).all().size() <= 1;
    }

    /** A size that is the length of the sequence is met even where there is nothing to measure. */
    public static Property zerosWithin(long size, int length) {
        Automaton a = size == length ? new Automaton().broken() : shortZeroStretch(size);
        return new Property(a, x -> shortestInnerZeros(x) <= size);
    }

    /** Broken unless some stretch of at most so many zeros touches neither end. */
    private static Automaton shortZeroStretch(long size) {
        Automaton a = new Automaton();
        Condition zero = is(ITEM, 0);
        // It is one more than the size after an item that is not 0, and each zero takes one off.
        Term.Register room = a.register(0);
        a.onItem.set(room, ifElse(zero, max(plus(room, -1), Term.of(0)), Term.of(size + 1)));
        return AutomatonParts.brokenUnless(a, a.onItem, and(not(zero), in(room, IntSet.range(1, size))));
    }

    /** The length, when there is none. */
    private static long shortestInnerZeros(long[] x) {
        GroundStretches zeros = GroundStretches.of(x.length, i -> x[i] == 0, true, 1);
        return zeros.all().isEmpty() ? x.length : zeros.least(0);
    }

    private static Property cardinalitiesIn(Call call) {
        long least = call.fixedInteger(0);
        long most = call.fixedInteger(1);
        call.require(
                0 <= least && least <= most && most <= call.length(2),
                "0 <= ATLEAST <= ATMOST <= the length must hold");
        call.require(!call.fixedSet(3).contains(0), "VALUES must not hold 0");
        return cardinalities(least, most, call.fixedSet(3));
    }

    /** Broken by a stretch of non-zero items with too few or too many of some values, which do not include 0. */
    public static Property cardinalities(long least, long most, IntSet values) {
        Automaton a = new Automaton();
        Condition zero = is(ITEM, 0);
        Condition member = in(ITEM, values);
        Condition.Flag inside = a.flag();
        Term.Register seen = a.register(0);
        Condition tooFew = and(inside, atMost(seen, least - 1));
        a.onItem.set(inside, not(zero));
        a.onItem.set(seen, ifElse(zero, Term.of(0), ifElse(member, min(plus(seen, 1), Term.of(most)), seen)));
        a.onItem.count(and(zero, tooFew)).count(and(member, atLeast(seen, most)));
        a.atEnd.count(tooFew);
        return new Property(a.broken(), x -> stretchesHold(x, least, most, values));
    }

    private static boolean stretchesHold(long[] x, long least, long most, IntSet values) {
        for (int first = 0, after = 0; first < x.length; first = ++after) {
            while (after < x.length && x[after] != 0) {
                after++;
            }
            long count = Arrays.stream(x, first, after).filter(values::contains).count();
            if (after > first && (count < least || count > most)) {
                return false;
            }
        }
        return true;
    }
}
