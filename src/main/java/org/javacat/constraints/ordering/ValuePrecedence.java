package org.javacat.constraints.ordering;

import java.util.Arrays;
import org.javacat.arithmetic.Logic;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Posts that each value of a chain first occurs after the one before it. */
public final class ValuePrecedence {
    private ValuePrecedence() {}

    /** Uses a literal for each value and position, which says that the value has occurred by then. */
    public static void post(Engine engine, long[] chain, IntVar[] items) {
        int[] seen = new int[chain.length];
        Arrays.fill(seen, Lit.FALSE);
        for (IntVar item : items) {
            for (int link = chain.length - 1; link >= 0; link--) {
                int here = item.equalTo(chain[link]);
                int allowed = link == 0 ? Lit.TRUE : seen[link - 1];
                engine.addClause(Lit.not(here), allowed);
                if (link < chain.length - 1) {
                    seen[link] = Logic.or(engine, seen[link], here);
                    engine.addClause(Lit.not(seen[link]), allowed);
                }
            }
        }
    }
}
