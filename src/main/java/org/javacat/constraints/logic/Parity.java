package org.javacat.constraints.logic;

import org.javacat.engine.Engine;
import org.javacat.engine.Lit;

/** Exclusive or, by clauses. */
public final class Parity {
    private Parity() {}

    /** Posts that an odd number of the literals is true if {@code whenOdd} is, and an even number if {@code whenEven}. */
    public static void post(Engine engine, int[] literals, int whenOdd, int whenEven) {
        int before = Lit.FALSE;
        for (int i = 0; i < literals.length - 1; i++) {
            before = xor(engine, before, literals[i]);
        }
        int last = literals.length == 0 ? Lit.FALSE : literals[literals.length - 1];
        postDifferent(engine, before, last, whenOdd);
        postDifferent(engine, before, Lit.not(last), whenEven);
    }

    /** A literal that is true exactly when two others differ. It is a new one only where it must be. */
    public static int xor(Engine engine, int a, int b) {
        if (engine.isAssigned(a)) {
            return engine.isTrue(a) ? Lit.not(b) : b;
        }
        if (engine.isAssigned(b)) {
            return xor(engine, b, a);
        }
        int differ = engine.newLiteral();
        postDifferent(engine, a, b, differ);
        postDifferent(engine, a, Lit.not(b), Lit.not(differ));
        return differ;
    }

    /** Posts {@code condition -> a != b}. */
    public static void postDifferent(Engine engine, int a, int b, int condition) {
        engine.addClause(Lit.not(condition), a, b);
        engine.addClause(Lit.not(condition), Lit.not(a), Lit.not(b));
    }
}
