package org.javacat.catalog;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.STAYS;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;

import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** The automata that compare each item with the next. */
public final class Changes {
    private Changes() {}

    /** A flag for: an item has been read. */
    static Condition started(Automaton a) {
        Condition.Flag started = a.flag();
        a.onItem.set(started, ALWAYS);
        return started;
    }

    /** Makes the automaton broken if a condition holds at no step of a kind. */
    static Automaton brokenUnless(Automaton a, Automaton.Step step, Condition wanted) {
        Condition.Flag found = a.flag();
        step.set(found, or(found, wanted));
        a.atEnd.count(not(found));
        return a.broken();
    }

    public static Automaton smooth(long tolerance) {
        Automaton a = new Automaton();
        a.onPair.count(not(in(RISE, IntSet.range(-tolerance, tolerance))));
        return a;
    }

    /** The count without the closing pair is implied. It need not remember the first item, so it fuses more often. */
    public static void postCircular(
            Sequences sequences, String name, IntVar[] items, IntVar result, Relation relation) {
        IntVar open = sequences.engine().newVar(0, items.length - 1L);
        LinearSum closing = new LinearSum(sequences.engine()).add(result).add(-1, open);
        closing.postAtLeast(0, Lit.TRUE);
        closing.postAtMost(1, Lit.TRUE);
        sequences.post(name, circular(relation), items, result);
        sequences.post(name, Shapes.change(relation), items, open);
    }

    static Automaton circular(Relation relation) {
        Automaton a = Shapes.change(relation);
        Term.Register first = a.register(0);
        Term.Register last = a.register(0);
        a.onItem.set(first, ifElse(started(a), first, ITEM)).set(last, ITEM);
        a.atEnd.count(relation.onRise(minus(first, last)));
        return a;
    }

    /** Compares the successor of each item in a cycle with the next. Values from the cycle's length up are jokers. */
    public static Automaton cyclic(long cycle, Relation relation) {
        Automaton a = new Automaton();
        Term next = plus(ITEM, RISE);
        Condition onward = and(atMost(ITEM, cycle - 2), relation.onRise(plus(RISE, -1)));
        Condition around = and(is(ITEM, cycle - 1), relation.onRise(next));
        a.onPair.count(and(atMost(next, cycle - 1), or(onward, around)));
        return a;
    }

    public static Automaton lengthOfFirst() {
        Automaton a = new Automaton();
        Condition.Flag moved = a.flag();
        a.onPair.set(moved, or(moved, not(STAYS)));
        a.onItem.count(not(moved));
        return a;
    }

    public static Automaton lengthOfLast() {
        Automaton a = new Automaton();
        Term.Register length = a.counter(1);
        a.onPair.set(length, ifElse(STAYS, plus(length, 1), Term.of(1)));
        a.atEnd.emit(ALWAYS, length);
        return a.greatest(0);
    }
}
