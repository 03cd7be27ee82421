package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.NEVER;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.Arrays;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.Property;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How many items of each window of a sequence are in a set. */
public final class SlidingCounts {
    /** Beyond this many flags, a window is counted in a register and gets no graph. */
    private static final long MOST_FLAGS = 128;

    private SlidingCounts() {}

    public static @Nullable Definition define(String name) {
        return name.equals("fzn_among_seq")
                ? property("int, int, int, var int[], set", SlidingCounts::amongIn)
                        .comparing()
                : null;
    }

    private static Property amongIn(Call call) {
        long least = call.integerFrom(0, "LOW", 0);
        long most = call.integerFrom(1, "UP", least);
        long width = call.integerFrom(2, "SEQ", Math.max(1, least));
        call.require(width <= call.length(3), "SEQ must be at most the length");
        return among((int) least, (int) Math.min(most, width), (int) width, call.fixedSet(4));
    }

    /** The limits are from 0 to the width. It counts the members or the others, whichever needs fewer flags. */
    public static Property among(int least, int most, int width, IntSet values) {
        Automaton a = new Automaton();
        Condition member = in(ITEM, values);
        int ofMembers = countsToTell(least, most, width);
        int ofOthers = countsToTell(width - most, width - least, width);
        if ((long) width * Math.min(ofMembers, ofOthers) > MOST_FLAGS) {
            countInRegister(a, member, least, most, width);
        } else if (ofMembers <= ofOthers) {
            countInFlags(a, member, least, most, width);
        } else {
            countInFlags(a, not(member), width - most, width - least, width);
        }
        return new Property(a.broken(), x -> windowsHold(x, least, most, width, values));
    }

    private static int countsToTell(int least, int most, int width) {
        return most < width ? most : least;
    }

    /** A flag says that so many of the last so many items count. Older ones that cannot matter leave no trace in a state. */
    private static void countInFlags(Automaton a, Condition counts, int least, int most, int width) {
        int cap = countsToTell(least, most, width);
        Condition[] reached = new Condition[cap + 2];
        Arrays.fill(reached, NEVER);
        reached[0] = ALWAYS;
        for (int span = 1; span < width; span++) {
            Condition[] shorter = reached.clone();
            for (int count = 1; count <= Math.min(cap, span); count++) {
                Condition.Flag flag = a.flag();
                a.onItem.set(flag, or(shorter[count], and(shorter[count - 1], counts)));
                reached[count] = flag;
            }
        }
        if (most < width) {
            a.onItem.count(and(reached[most], counts));
        }
        if (least > 0) {
            Condition isEnough = or(reached[least], and(reached[least - 1], counts));
            a.onItem.count(and(isWhole(a, width), not(isEnough)));
        }
    }

    private static void countInRegister(Automaton a, Condition counts, int least, int most, int width) {
        Condition oldest = counts;
        for (int age = 1; age < width; age++) {
            Condition.Flag older = a.flag();
            a.onItem.set(older, oldest);
            oldest = older;
        }
        Term.Register before = a.accumulator(0);
        Term count = plus(before, oneIf(counts));
        a.onItem.set(before, minus(count, oneIf(oldest)));
        a.onItem.count(atLeast(count, most + 1L)).count(and(isWhole(a, width), atMost(count, least - 1L)));
    }

    private static Condition isWhole(Automaton a, int width) {
        return atLeast(AutomatonParts.position(a, width - 1), width - 1L);
    }

    private static Term oneIf(Condition condition) {
        return ifElse(condition, Term.of(1), Term.of(0));
    }

    private static boolean windowsHold(long[] x, int least, int most, int width, IntSet values) {
        int[] upTo = new int[x.length + 1];
        for (int end = 1; end <= x.length; end++) {
            upTo[end] = upTo[end - 1] + (values.contains(x[end - 1]) ? 1 : 0);
            if (end >= width && (upTo[end] - upTo[end - width] < least || upTo[end] - upTo[end - width] > most)) {
                return false;
            }
        }
        return true;
    }
}
