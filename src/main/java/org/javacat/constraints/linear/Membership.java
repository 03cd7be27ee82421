package org.javacat.constraints.linear;

import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** An integer variable in a fixed set, by clauses whose number does not depend on the width of the set's ranges. */
public final class Membership {
    /** Up to this many values are named one by one. */
    private static final int FEW = 32;

    private Membership() {}

    /** Posts {@code condition -> x in set}. */
    public static void post(Engine engine, IntVar x, IntSet set, int condition) {
        if (engine.isFalse(condition)) {
            return;
        }
        int unless = Lit.not(condition);
        IntSet allowed = set.intersect(IntSet.range(x.min(), x.max()));
        if (allowed.size() <= 1) {
            engine.addClause(unless, allowed.isEmpty() ? Lit.FALSE : x.equalTo(allowed.min()));
            return;
        }
        engine.addClause(unless, x.atLeast(allowed.min()));
        engine.addClause(unless, x.atMost(allowed.max()));
        for (int range = 1; range < allowed.rangeCount(); range++) {
            excludeBetween(engine, x, allowed.rangeMax(range - 1), allowed.rangeMin(range), unless);
        }
        if (allowed.size() <= FEW && allowed.rangeCount() > 1 && !engine.isAssigned(condition)) {
            IntList some = new IntList();
            some.add(unless);
            for (long value : allowed.toArray()) {
                some.add(x.equalTo(value));
            }
            engine.addClause(some.toArray());
        }
    }

    /** Posts {@code condition -> x not in set}. */
    public static void postOutside(Engine engine, IntVar x, IntSet set, int condition) {
        if (!engine.isFalse(condition)) {
            post(engine, x, IntSet.range(x.min(), x.max()).minus(set), condition);
        }
    }

    /** The literal that says {@code x in set}, or {@link Lit#NONE} if no bound or equality literal of x does. */
    public static int asLiteral(IntVar x, IntSet set) {
        int inside = boundOrEquality(x, set.intersect(IntSet.range(x.min(), x.max())));
        if (inside != Lit.NONE) {
            return inside;
        }
        int outside = boundOrEquality(x, IntSet.range(x.min(), x.max()).minus(set));
        return outside == Lit.NONE ? Lit.NONE : Lit.not(outside);
    }

    private static int boundOrEquality(IntVar x, IntSet allowed) {
        if (allowed.rangeCount() != 1) {
            return allowed.isEmpty() ? Lit.FALSE : Lit.NONE;
        }
        if (allowed.min() == x.min()) {
            return x.atMost(allowed.max());
        }
        if (allowed.max() == x.max()) {
            return x.atLeast(allowed.min());
        }
        return allowed.size() == 1 ? x.equalTo(allowed.min()) : Lit.NONE;
    }

    private static void excludeBetween(Engine engine, IntVar x, long below, long above, int unless) {
        if (above - below <= FEW) {
            for (long value = below + 1; value < above; value++) {
                engine.addClause(unless, Lit.not(x.equalTo(value)));
            }
        } else if (x.next(below) < above) {
            engine.addClause(unless, x.atMost(below), x.atLeast(above));
        }
    }
}
