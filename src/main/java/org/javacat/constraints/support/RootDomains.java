package org.javacat.constraints.support;

import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Reason;

/** Work on the domains of variables while constraints are posted. */
public final class RootDomains {
    /** A domain up to this size may be listed, and given a literal for each value. */
    public static final int NARROW = 4096;

    private RootDomains() {}

    public static IntSet union(IntVar[] variables) {
        IntSet union = IntSet.EMPTY;
        for (IntVar x : variables) {
            union = union.union(x.toSet());
        }
        return union;
    }

    /** The sum of the domain sizes, or about 2^62 if it is more. */
    public static long totalSize(IntVar[] variables) {
        long total = 0;
        for (IntVar x : variables) {
            total += Math.min(x.size(), IntVar.LIMIT - total);
        }
        return total;
    }

    /** The wide gaps of a wide domain stay in it, and clauses make its bounds jump them. */
    public static void restrict(Engine engine, IntVar x, IntSet allowed) {
        IntSet kept = allowed.intersect(x.toSet());
        if (kept.isEmpty()) {
            engine.addClause();
            return;
        }
        x.setMin(kept.min(), Reason.FACT);
        x.setMax(kept.max(), Reason.FACT);
        boolean narrow = x.size() <= NARROW;
        for (int range = 1; range < kept.rangeCount(); range++) {
            long below = kept.rangeMax(range - 1);
            long above = kept.rangeMin(range);
            if (narrow || above - below == 2) {
                for (long value = x.next(below); value < above; value = x.next(value)) {
                    x.remove(value, Reason.FACT);
                }
            } else {
                engine.addClause(x.atMost(below), x.atLeast(above));
            }
        }
    }

    public static IntVar[] negate(IntVar[] variables) {
        IntVar[] negated = new IntVar[variables.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = variables[i].negate();
        }
        return negated;
    }
}
