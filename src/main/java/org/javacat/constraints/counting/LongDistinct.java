package org.javacat.constraints.counting;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;

/** Keeps thousands of variables apart, with a hash table from each value to the variable that took it last. */
final class LongDistinct extends DeferredRemovals implements Checkable {
    private static final int NONE = -1;

    private final IntSet exempt;
    private final int[] firstInBucket;
    // By variable. An entry stays after backtracking, and counts only while the variable is fixed to its value.
    private final int[] nextInBucket;
    private final long[] taken;
    private final boolean[] isListed;

    LongDistinct(Engine engine, IntVar[] variables, IntSet exempt) {
        super(engine, variables);
        this.exempt = exempt;
        firstInBucket = new int[4 * Integer.highestOneBit(variables.length)];
        Arrays.fill(firstInBucket, NONE);
        nextInBucket = new int[variables.length];
        taken = new long[variables.length];
        isListed = new boolean[variables.length];
    }

    @Override
    public IntSet shared() {
        return exempt;
    }

    private int bucket(long value) {
        return (int) ((value * 0x9E3779B97F4A7C15L) >>> 33) & (firstInBucket.length - 1);
    }

    private int lastTaker(long value) {
        int variable = firstInBucket[bucket(value)];
        while (variable != NONE && taken[variable] != value) {
            variable = nextInBucket[variable];
        }
        return variable;
    }

    @Override
    boolean isDead(int variable, long value) {
        int taker = lastTaker(value);
        return taker != NONE && taker != variable && variables[taker].isFixed() && variables[taker].min() == value;
    }

    @Override
    void explainDeath(int variable, long value, Premises why) {
        why.fixed(variables[lastTaker(value)]);
    }

    @Override
    boolean take(int variable, long value) {
        int earlier = lastTaker(value);
        if (earlier != variable && !exempt.contains(value)) {
            unlist(earlier);
            unlist(variable);
            taken[variable] = value;
            isListed[variable] = true;
            nextInBucket[variable] = firstInBucket[bucket(value)];
            firstInBucket[bucket(value)] = variable;
        }
        return true;
    }

    private void unlist(int variable) {
        if (variable == NONE || !isListed[variable]) {
            return;
        }
        isListed[variable] = false;
        int before = firstInBucket[bucket(taken[variable])];
        if (before == variable) {
            firstInBucket[bucket(taken[variable])] = nextInBucket[variable];
            return;
        }
        while (nextInBucket[before] != variable) {
            before = nextInBucket[before];
        }
        nextInBucket[before] = nextInBucket[variable];
    }

    @Override
    public boolean rulesOut(Box box) {
        return CountingChecks.valuesAreTaken(box, variables, exempt);
    }
}
