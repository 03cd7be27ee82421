package org.javacat.catalog;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.STAYS;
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

import java.util.Arrays;
import java.util.Collections;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** The automata on the heights of a sequence: its large peaks, its turns, its records and its rises. */
public final class Skylines {
    /** The most visible items that a forward reading keeps track of. Its states are their sets of values. */
    private static final int DEEPEST_STACK = 16;

    private Skylines() {}

    public static Automaton noPeak() {
        return Shapes.peak().broken();
    }

    /** Broken by a peak below the first, or by any item after the first peak that is above it. */
    public static Automaton topmostPeaks() {
        Automaton a = new Automaton();
        Condition top = Shapes.leavesPeak(a);
        Condition.Flag seen = a.flag();
        Term.Register height = a.register(0);
        a.onPair.set(seen, or(seen, top)).set(height, ifElse(and(top, not(seen)), ITEM, height));
        a.onPair.count(and(and(seen, top), atLeast(minus(height, ITEM), 1)));
        a.onItem.count(and(seen, atLeast(minus(ITEM, height), 1)));
        return a.broken();
    }

    /** It follows the lowest item until a big rise, and then the highest until a big fall. */
    public static Automaton bigPeak(long tolerance) {
        Automaton a = new Automaton();
        Condition started = Changes.started(a);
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
        return a;
    }

    /** Broken unless some turn comes at most a distance after the one before. */
    public static Automaton closeTurns(long distance) {
        Automaton a = new Automaton();
        Condition turns = or(Shapes.leavesPeak(a), and(Shapes.heading(a, FALLS, RISES), RISES));
        Term.Register stepsLeft = a.register(0);
        a.onPair.set(stepsLeft, ifElse(turns, Term.of(distance), max(plus(stepsLeft, -1), Term.of(0))));
        return Changes.brokenUnless(a, a.onPair, and(turns, atLeast(stepsLeft, 1)));
    }

    public static Automaton visibleFromStart() {
        Automaton a = new Automaton();
        Condition started = Changes.started(a);
        Term.Register highest = a.register(0);
        a.onItem.set(highest, ifElse(started, max(highest, ITEM), ITEM));
        a.onItem.count(or(not(started), atLeast(minus(ITEM, highest), 1)));
        Condition.Flag onTop = a.flag();
        a.onItem.set(onTop, or(not(started), atLeast(minus(ITEM, highest), 0)));
        Term beyond = minus(plus(ITEM, RISE), highest);
        a.onPair.implies(atLeast(beyond, 1), RISES).implies(and(onTop, RISES), atLeast(beyond, 1));
        a.onPair.implies(and(atLeast(beyond, 0), not(RISES)), and(onTop, STAYS));
        a.onPair.implies(and(onTop, STAYS), atLeast(beyond, 0));
        return a;
    }

    /** Read backwards it needs one register. Read forwards, as it must be to fuse, it needs one for each visible item. */
    public static void postVisibleFromEnd(Sequences sequences, String name, IntVar[] items, IntVar result) {
        IntVar[] backwards = items.clone();
        Collections.reverse(Arrays.asList(backwards));
        sequences.post(name, visibleFromStart(), backwards, result);
        long least = Long.MAX_VALUE;
        IntSet values = IntSet.EMPTY;
        for (IntVar item : items) {
            least = Math.min(least, item.min());
            values = values.union(item.toSet());
        }
        long depth = Math.min(result.max() + 1, Math.min(items.length, values.size()));
        if (depth > 0 && depth <= DEEPEST_STACK) {
            sequences.offer(name, visibleFromEnd((int) depth, least - 1), items, result);
        }
    }

    /** Counts no further than a depth. The registers hold the items still in sight, highest first, and then a floor. */
    private static Automaton visibleFromEnd(int depth, long floor) {
        Automaton a = new Automaton();
        Condition overlooked = ALWAYS;
        for (int i = 0; i < depth; i++) {
            Term.Register inSight = a.register(floor);
            a.onItem.set(inSight, ifElse(overlooked, max(inSight, ITEM), Term.of(floor)));
            a.atEnd.count(atLeast(inSight, floor + 1));
            overlooked = atLeast(minus(inSight, ITEM), 1);
        }
        return a;
    }

    /** The literal says that no item is negative, and that the rises from 0 on add up to at most the limit. */
    public static void postIncrements(Sequences sequences, String name, IntVar[] items, IntVar limit, int holds) {
        Engine engine = sequences.engine();
        int[] conditions = new int[items.length + 1];
        long most = 0;
        for (int i = 0; i < items.length; i++) {
            conditions[i] = items[i].atLeast(0);
            engine.addClause(Lit.not(holds), conditions[i]);
            most = IntVar.clamp(most + IntVar.clamp(Math.max(0, items[i].max() - (i == 0 ? 0 : items[i - 1].min()))));
        }
        boolean onSteps = engine.isTrue(holds) && !engine.isRefuted() && Sequences.areWide(items);
        LinearSum excess = onSteps ? sequences.totalAscent(items).add(items[0]) : new LinearSum(engine);
        IntVar total = engine.newVar(0, onSteps ? 0 : most);
        excess.add(total).add(-1, limit);
        conditions[items.length] = excess.atMost(0);
        Logic.postOr(engine, Lit.not(holds), Logic.negate(conditions));
        if (engine.isTrue(holds)) {
            sequences.rows().noteNotPositive(excess, Lit.TRUE);
        }
        if (!onSteps && !engine.isRefuted()) {
            sequences.post(name, increments(), items, total);
        }
    }

    private static Automaton increments() {
        Automaton a = new Automaton();
        a.onItem.emit(not(Changes.started(a)), max(ITEM, Term.of(0)));
        a.onPair.emit(ALWAYS, max(RISE, Term.of(0)));
        return a;
    }
}
