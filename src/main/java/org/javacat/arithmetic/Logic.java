package org.javacat.arithmetic;

import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;

/** Defines literals in terms of others, by clauses. At the root only. */
public final class Logic {
    private Logic() {}

    /** A literal equal to the disjunction. It is a new one only where it must be. */
    public static int or(Engine engine, int... literals) {
        IntList open = new IntList();
        for (int literal : literals) {
            if (engine.isTrue(literal)) {
                return Lit.TRUE;
            }
            if (!engine.isFalse(literal)) {
                open.add(literal);
            }
        }
        if (open.size() <= 1) {
            return open.isEmpty() ? Lit.FALSE : open.get(0);
        }
        int result = engine.newLiteral();
        postOr(engine, result, open.toArray());
        return result;
    }

    public static int and(Engine engine, int... literals) {
        return Lit.not(or(engine, negate(literals)));
    }

    /** Posts {@code result <-> some literal}. */
    public static void postOr(Engine engine, int result, int... literals) {
        int[] clause = new int[literals.length + 1];
        for (int i = 0; i < literals.length; i++) {
            engine.addClause(result, Lit.not(literals[i]));
            clause[i] = literals[i];
        }
        clause[literals.length] = Lit.not(result);
        engine.addClause(clause);
    }

    public static int[] negate(int... literals) {
        int[] negated = new int[literals.length];
        for (int i = 0; i < literals.length; i++) {
            negated[i] = Lit.not(literals[i]);
        }
        return negated;
    }
}
