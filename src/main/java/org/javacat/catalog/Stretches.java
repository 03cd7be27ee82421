package org.javacat.catalog;

import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.automaton.declare.Term.max;
import static org.javacat.automaton.declare.Term.min;
import static org.javacat.automaton.declare.Term.plus;

import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;

/**
 * The automata on the maximal stretches of items, or of pairs, that meet a condition. The lists that it returns have one
 * automaton for each result of a constraint, in the order of its arguments.
 */
public final class Stretches {
    private enum Kind {
        ITEMS,
        /** Those of two or more items. */
        LONG,
        /** Those that touch neither end. */
        INNER,
        /** A stretch of k pairs has k + 1 items. */
        PAIRS
    }

    /** One automaton that follows the stretches. It is then given one of the measures. */
    private static final class Reader {
        private final Automaton a = new Automaton();
        private final Kind kind;
        private final Automaton.Step step;
        /** This step is in a stretch. */
        private final Condition inside;
        /** The stretch so far counts, with this step and before it. */
        private final Condition counts;

        private final Condition.Flag counted = a.flag();

        Reader(Kind kind, Condition member) {
            this.kind = kind;
            step = kind == Kind.PAIRS ? a.onPair : a.onItem;
            inside = kind == Kind.INNER ? and(member, ever(not(member))) : member;
            counts = kind == Kind.LONG ? and(member, justBefore(member)) : inside;
            step.set(counted, counts);
        }

        private Condition ever(Condition condition) {
            Condition.Flag held = a.flag();
            step.set(held, or(held, condition));
            return held;
        }

        private Condition justBefore(Condition condition) {
            Condition.Flag held = a.flag();
            step.set(held, condition);
            return held;
        }

        private Automaton emitOnEach(Term amount) {
            step.emit(and(counted, not(inside)), amount);
            if (kind != Kind.INNER) {
                a.atEnd.emit(counted, amount);
            }
            return a;
        }

        private Term size() {
            int empty = kind == Kind.PAIRS ? 1 : 0;
            Term.Register size = a.counter(empty);
            step.set(size, ifElse(inside, plus(size, 1), Term.of(empty)));
            return size;
        }

        Automaton number() {
            return emitOnEach(Term.of(1));
        }

        Automaton shortest() {
            return emitOnEach(size()).least(0);
        }

        /** Where every stretch counts, one that is too long is known before it ends. */
        Automaton longest() {
            if (kind == Kind.INNER) {
                return emitOnEach(size()).greatest(0);
            }
            step.emit(counts, plus(size(), 1));
            return a.greatest(0);
        }

        Automaton members() {
            step.count(inside);
            return a;
        }

        /** A sum has a table only if its amounts are bounded, and the length of the sequence bounds them. */
        Automaton totalSize(int length) {
            Term.Register size = a.register(0);
            step.set(size, ifElse(inside, min(plus(size, 1), Term.of(length)), Term.of(0)));
            return emitOnEach(size);
        }
    }

    private Stretches() {}

    public static List<Automaton> group(IntSet values) {
        return groupsAndGaps(Kind.ITEMS, values, new Reader(Kind.ITEMS, in(ITEM, values)).members());
    }

    public static List<Automaton> fullGroup(IntSet values, int length) {
        return groupsAndGaps(Kind.INNER, values, new Reader(Kind.INNER, in(ITEM, values)).totalSize(length));
    }

    private static List<Automaton> groupsAndGaps(Kind kind, IntSet values, Automaton total) {
        Condition member = in(ITEM, values);
        return List.of(
                new Reader(kind, member).number(),
                new Reader(kind, member).shortest(),
                new Reader(kind, member).longest(),
                new Reader(kind, not(member)).shortest(),
                new Reader(kind, not(member)).longest(),
                total);
    }

    public static List<Automaton> groupSkipIsolatedItem(IntSet values) {
        Condition member = in(ITEM, values);
        return List.of(
                new Reader(Kind.LONG, member).number(),
                new Reader(Kind.LONG, member).shortest(),
                new Reader(Kind.LONG, member).longest(),
                new Reader(Kind.ITEMS, member).members());
    }

    public static List<Automaton> changeContinuity(Relation relation) {
        Condition changes = relation.onRise(RISE);
        return List.of(
                new Reader(Kind.PAIRS, changes).number(),
                new Reader(Kind.PAIRS, not(changes)).number(),
                new Reader(Kind.PAIRS, changes).shortest(),
                new Reader(Kind.PAIRS, changes).longest(),
                new Reader(Kind.PAIRS, not(changes)).shortest(),
                new Reader(Kind.PAIRS, not(changes)).longest(),
                new Reader(Kind.PAIRS, changes).members(),
                new Reader(Kind.PAIRS, not(changes)).members());
    }

    /** Broken by an item that is not 0 or 1, or by a second stretch of ones. */
    public static Automaton contiguity() {
        Automaton a = Shapes.notBinary();
        Condition one = atLeast(ITEM, 1);
        Condition.Flag begun = a.flag();
        Condition.Flag ended = a.flag();
        a.onItem.set(begun, or(begun, one)).set(ended, or(ended, and(begun, not(one))));
        a.onItem.count(and(ended, one));
        return a;
    }

    /** Broken unless some stretch of at most so many zeros touches neither end. */
    public static Automaton shortZeroStretch(long size) {
        Automaton a = new Automaton();
        Condition zero = is(ITEM, 0);
        // It is one more than the size after an item that is not 0, and each zero takes one off.
        Term.Register room = a.register(0);
        a.onItem.set(room, ifElse(zero, max(plus(room, -1), Term.of(0)), Term.of(size + 1)));
        return Changes.brokenUnless(a, a.onItem, and(not(zero), in(room, IntSet.range(1, size))));
    }

    /** Broken by a stretch of non-zero items with too few or too many of some values, which do not include 0. */
    public static Automaton cardinalities(long least, long most, IntSet values) {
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
        return a.broken();
    }
}
