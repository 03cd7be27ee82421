package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.NEVER;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.Arrays;
import java.util.function.IntFunction;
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

/** Sequences that are read alongside a fixed list: the sizes of their groups, or a bound on either side. */
public final class FixedLists {
    private FixedLists() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_consecutive_groups_of_ones" ->
                property("int[], var int[]", FixedLists::groupsIn).boundedBy(b -> b.bound(1, 0, 1));
            case "fzn_lex_between" ->
                property("int[], var int[], int[]", FixedLists::boundsIn).comparing();
            default -> null;
        };
    }

    private static Property groupsIn(Call call) {
        long[] sizes = call.fixedIntegers(0);
        for (long size : sizes) {
            call.require(size >= 1 && size <= call.length(1), "GROUP_SIZES must be from 1 to the length");
        }
        return groupsOfOnes(sizes);
    }

    /** It counts the ones: a group must end at just those counts that are a sum of the first sizes. */
    public static Property groupsOfOnes(long[] sizes) {
        long[] ends = sizes.clone();
        for (int k = 1; k < ends.length; k++) {
            ends[k] += ends[k - 1];
        }
        long total = ends.length == 0 ? 0 : ends[ends.length - 1];
        Automaton a = Totals.binary().automaton();
        Condition one = atLeast(ITEM, 1);
        Condition isInside = RunLength.ofLast(a, one, 1).atLeast(1);
        Term.Register ones = a.register(0);
        Condition isComplete = in(ones, IntSet.of(ends));
        a.onItem.set(ones, Term.min(plus(ones, ifElse(one, Term.of(1), Term.of(0))), Term.of(total)));
        a.onItem.count(and(one, or(atLeast(ones, total), and(isInside, isComplete))));
        a.onItem.count(and(not(one), and(isInside, not(isComplete))));
        a.atEnd.count(atMost(ones, total - 1));
        return new Property(a, x -> GroundSequences.allWithin(x, 1) && Arrays.equals(sizes, sizesOfGroups(x)));
    }

    private static long[] sizesOfGroups(long[] x) {
        return GroundStretches.of(x.length, i -> x[i] == 1, false, 1).all().stream()
                .mapToLong(Integer::longValue)
                .toArray();
    }

    private static Property boundsIn(Call call) {
        call.requireSameLength(0, 1);
        call.requireSameLength(1, 2);
        return between(call.fixedIntegers(0), call.fixedIntegers(2));
    }

    /** The bounds are as long as the sequence. A flag for each says that the items have got clear of it. */
    public static Property between(long[] lower, long[] upper) {
        Automaton a = new Automaton();
        Term position = AutomatonParts.position(a, lower.length);
        int last = lower.length - 1;
        Condition reachesLower = byPosition(position, 0, last, i -> atLeast(ITEM, lower[i]));
        Condition reachesUpper = byPosition(position, 0, last, i -> atLeast(ITEM, upper[i]));
        Condition keepsToLower = byPosition(position, 0, last, i -> atMost(ITEM, lower[i]));
        Condition keepsToUpper = byPosition(position, 0, last, i -> atMost(ITEM, upper[i]));
        Condition.Flag isAbove = a.flag();
        Condition.Flag isBelow = a.flag();
        a.onItem.set(isAbove, or(isAbove, not(keepsToLower))).set(isBelow, or(isBelow, not(reachesUpper)));
        a.onItem.count(not(or(isAbove, reachesLower))).count(not(or(isBelow, keepsToUpper)));
        return new Property(a.broken(), x -> Arrays.compare(lower, x) <= 0 && Arrays.compare(x, upper) <= 0);
    }

    /** A binary search, of which the chain sees only the outcome, as it knows the position. */
    private static Condition byPosition(Term position, int first, int last, IntFunction<Condition> at) {
        if (first >= last) {
            return first == last ? at.apply(first) : NEVER;
        }
        int middle = (first + last) / 2;
        Condition isEarly = atMost(position, middle);
        return or(
                and(isEarly, byPosition(position, first, middle, at)),
                and(not(isEarly), byPosition(position, middle + 1, last, at)));
    }
}
