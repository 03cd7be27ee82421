package org.javacat.constraints.counting;

import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;

/** {@code f[i] = j -> g[j] = i} on thousands of variables, without a literal for each pair. Both count from 0. */
final class LongInverse extends DeferredRemovals implements Checkable {
    private final IntVar[] inverse;

    LongInverse(Engine engine, IntVar[] f, IntVar[] g) {
        super(engine, f);
        inverse = g.clone();
    }

    @Override
    public IntSet shared() {
        return IntSet.EMPTY;
    }

    @Override
    boolean isDead(int variable, long value) {
        return !inverse[(int) value].contains(variable);
    }

    @Override
    void explainDeath(int variable, long value, Premises why) {
        why.without(inverse[(int) value], variable);
    }

    @Override
    boolean take(int variable, long value) {
        return inverse[(int) value].fix(variable, becauseFixed(variable));
    }

    @Override
    public boolean rulesOut(Box box) {
        for (int i = 0; i < variables.length; i++) {
            IntSet images = box.values(variables[i]);
            long image = images.min();
            while (image <= images.max() && !box.values(inverse[(int) image]).contains(i)) {
                box.spend(1);
                image = images.ceiling(image + 1);
            }
            if (image > images.max()) {
                return true;
            }
        }
        return false;
    }
}
