package org.javacat.constraints.counting;

import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** Removes the value of each fixed variable from the others, unless it is exempt. */
final class DistinctValues extends Propagator implements Checkable {
    private final IntVar[] variables;
    private final IntSet exempt;
    /** Variables that were fixed since the last run. After a conflict some are free again. */
    private final IntList fresh = new IntList();

    private final boolean[] isFresh;

    DistinctValues(Engine engine, IntVar[] variables, IntSet exempt) {
        super(engine, Cost.CONSTANT);
        this.variables = variables.clone();
        this.exempt = exempt;
        isFresh = new boolean[variables.length];
    }

    @Override
    protected void watch() {
        for (int i = 0; i < variables.length; i++) {
            variables[i].watchFixed(this, i);
            changed(i, 0);
        }
    }

    @Override
    protected boolean changed(int variable, long distance) {
        if (!isFresh[variable]) {
            isFresh[variable] = true;
            fresh.add(variable);
        }
        return true;
    }

    @Override
    protected boolean propagate() {
        while (!fresh.isEmpty()) {
            int owner = fresh.pop();
            isFresh[owner] = false;
            long value = variables[owner].min();
            if (!variables[owner].isFixed() || exempt.contains(value)) {
                continue;
            }
            for (int i = 0; i < variables.length; i++) {
                if (i != owner && !variables[i].remove(value, lazily(owner))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    protected void explain(int owner, Premises why) {
        why.fixed(variables[owner]);
    }

    @Override
    public boolean rulesOut(Box box) {
        return CountingChecks.valuesAreTaken(box, variables, exempt);
    }
}
