package org.javacat.catalog;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;

import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;

/** The automata of the core measures. Valleys and falls are their mirror images. */
public final class Shapes {
    /** The catalog's height of the highest peak when there is none. */
    static final long NO_PEAK = -1_000_000;

    private Shapes() {}

    /** A flag for: the last step that was not level went one way, and not the other. */
    static Condition heading(Automaton a, Condition way, Condition otherWay) {
        Condition.Flag heading = a.flag();
        a.onPair.set(heading, or(way, and(heading, not(otherWay))));
        return heading;
    }

    /** Holds on the pair that falls from the top of a peak. */
    static Condition leavesPeak(Automaton a) {
        return and(heading(a, RISES, FALLS), FALLS);
    }

    static Automaton peak() {
        Automaton a = new Automaton();
        a.onPair.count(leavesPeak(a));
        return a;
    }

    static Automaton inflexion() {
        Automaton a = new Automaton();
        a.onPair.count(or(leavesPeak(a), and(heading(a, FALLS, RISES), RISES)));
        return a;
    }

    static Automaton highestPeak() {
        Automaton a = new Automaton();
        a.onPair.emit(leavesPeak(a), ITEM);
        return a.greatest(NO_PEAK);
    }

    /** Broken unless the height of each peak stands in a relation to that of the next. */
    public static Automaton orderedPeaks(Relation relation) {
        Automaton a = new Automaton();
        Condition top = leavesPeak(a);
        Condition.Flag seen = a.flag();
        Term.Register height = a.register(0);
        a.onPair.set(seen, or(seen, top)).set(height, ifElse(top, ITEM, height));
        a.onPair.count(and(and(top, seen), not(relation.onRise(minus(ITEM, height)))));
        return a.broken();
    }

    static Automaton minWidthPeak() {
        Automaton a = new Automaton();
        Condition rising = heading(a, RISES, FALLS);
        Condition.Flag pastTop = a.flag();
        // The items since the start of the latest rise, and how many there were at the latest fall.
        Term.Register length = a.counter(0);
        Term.Register width = a.counter(0);
        a.onPair
                .set(pastTop, and(not(RISES), or(pastTop, and(rising, FALLS))))
                .set(length, ifElse(and(RISES, not(rising)), Term.of(1), plus(length, 1)))
                .set(width, ifElse(FALLS, length, width))
                .emit(and(pastTop, RISES), width);
        a.atEnd.emit(pastTop, width);
        return a.least(0);
    }

    public static Automaton change(Relation relation) {
        Automaton a = new Automaton();
        a.onPair.count(relation.onRise(RISE));
        return a;
    }

    public static Automaton longestChange(Relation relation) {
        Automaton a = new Automaton();
        Condition holds = relation.onRise(RISE);
        Term.Register run = a.counter(1);
        a.onPair.set(run, ifElse(holds, plus(run, 1), Term.of(1))).emit(holds, plus(run, 1));
        return a.greatest(0);
    }

    static Automaton longestIncreasingSequence() {
        Automaton a = new Automaton();
        Term.Register climb = a.counter(0);
        a.onPair.set(climb, ifElse(FALLS, Term.of(0), plus(climb, RISE))).measuresAtLeast(RISE);
        a.onItem.emit(ALWAYS, climb);
        return a.greatest(0);
    }

    static Automaton maxIncreasingSlope() {
        Automaton a = new Automaton();
        a.onPair.emit(ALWAYS, RISE);
        a.atEnd.emit(ALWAYS, Term.of(0));
        return a.greatest(0);
    }

    static Automaton minIncreasingSlope() {
        Automaton a = new Automaton();
        a.onPair.emit(RISES, RISE);
        return a.least(0);
    }

    static Automaton amongDiff0() {
        Automaton a = new Automaton();
        a.onItem.count(not(is(ITEM, 0)));
        return a;
    }

    /** The number of strict rises, and one: the number of values, if it never falls. */
    static Automaton plateaus() {
        Automaton a = change(Relation.LESS);
        a.atEnd.count(ALWAYS);
        return a;
    }

    static Automaton leastItem() {
        Automaton a = new Automaton();
        a.onItem.emit(ALWAYS, ITEM);
        return a.least(0);
    }

    static Automaton total() {
        Automaton a = new Automaton();
        a.onItem.emit(ALWAYS, ITEM);
        return a;
    }

    static Automaton notBinary() {
        Automaton a = new Automaton();
        a.onItem.count(or(Term.atMost(ITEM, -1), Term.atLeast(ITEM, 2)));
        return a.broken();
    }
}
