package org.javacat.constraints.counting;

import java.util.Arrays;
import org.javacat.advice.Deferring;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * The base of constraints on so many variables that removing a value from each would fill the memory. A variable loses
 * dead values only when its bounds move or search turns to it, and one entry of the trail skips any number of them.
 */
abstract class DeferredRemovals extends Propagator implements Deferring {
    private static final int NONE = -1;
    private static final int MIN = 0;
    private static final int MAX = 1;

    final IntVar[] variables;
    /** Variables to look at. After a conflict some have not changed after all. */
    private final IntList fresh = new IntList();

    private final boolean[] isFresh;
    /** By identity, from the least: the first variable that is a view of it. */
    private final int[] firstView;

    private final int[] nextView;
    private final int leastIdentity;

    DeferredRemovals(Engine engine, IntVar[] variables) {
        super(engine, Cost.CONSTANT);
        this.variables = variables.clone();
        isFresh = new boolean[variables.length];
        int least = engine.intVarCount();
        for (IntVar x : variables) {
            least = Math.min(least, x.identity());
        }
        leastIdentity = least;
        firstView = new int[engine.intVarCount() - least];
        nextView = new int[variables.length];
        Arrays.fill(firstView, NONE);
        for (int i = 0; i < variables.length; i++) {
            nextView[i] = firstView[variables[i].identity() - least];
            firstView[variables[i].identity() - least] = i;
        }
    }

    @Override
    public final IntVar[] rivals() {
        return variables;
    }

    abstract boolean isDead(int variable, long value);

    /** Adds why the value was dead. */
    abstract void explainDeath(int variable, long value, Premises why);

    /** Follows up on a variable that is fixed to a live value. Returns false on a conflict. */
    abstract boolean take(int variable, long value);

    @Override
    protected final void watch() {
        for (int i = 0; i < variables.length; i++) {
            variables[i].watchBounds(this, i);
            changed(i, 0);
        }
    }

    @Override
    protected final boolean changed(int variable, long distance) {
        if (!isFresh[variable]) {
            isFresh[variable] = true;
            fresh.add(variable);
        }
        return true;
    }

    private int firstViewOf(int identity) {
        int place = identity - leastIdentity;
        return place >= 0 && place < firstView.length ? firstView[place] : NONE;
    }

    @Override
    public final boolean refuses(int identity, long value) {
        for (int i = firstViewOf(identity); i != NONE; i = nextView[i]) {
            if (isDead(i, variables[i].offset() + (variables[i].isNegated() ? -value : value))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public final boolean catchesUp(int identity) {
        for (int i = firstViewOf(identity); i != NONE; i = nextView[i]) {
            if (isDead(i, variables[i].min()) || isDead(i, variables[i].max())) {
                changed(i, 0);
                engine.wake(this);
                return true;
            }
        }
        return false;
    }

    @Override
    protected final boolean propagate() {
        while (!fresh.isEmpty()) {
            int variable = fresh.pop();
            isFresh[variable] = false;
            IntVar x = variables[variable];
            if (!skipDead(variable, MIN) || !skipDead(variable, MAX) || (x.isFixed() && !take(variable, x.min()))) {
                return false;
            }
        }
        return true;
    }

    private boolean skipDead(int variable, int end) {
        IntVar x = variables[variable];
        long first = end == MIN ? x.min() : x.max();
        long last = end == MIN ? x.max() : x.min();
        long value = first;
        while (isDead(variable, value)) {
            if (value == last) {
                value += end == MIN ? 1 : -1;
                break;
            }
            value = end == MIN ? x.next(value) : x.previous(value);
        }
        if (value == first) {
            return true;
        }
        long reason = lazily(2 * variable + end);
        return end == MIN ? x.setMin(value, reason) : x.setMax(value, reason);
    }

    /** A reason that a variable is fixed. */
    final long becauseFixed(int variable) {
        return lazily(~variable);
    }

    @Override
    protected final boolean explainsCheaply() {
        return false;
    }

    @Override
    protected final void explain(int payload, Premises why) {
        if (payload < 0) {
            why.fixed(variables[~payload]);
            return;
        }
        int variable = payload / 2;
        IntVar x = variables[variable];
        IntSet passed = payload % 2 == MIN
                ? IntSet.range(why.min(x), why.neededMin(x) - 1)
                : IntSet.range(why.neededMax(x) + 1, why.max(x));
        for (long value : why.toSet(x).intersect(passed).toArray()) {
            explainDeath(variable, value, why);
        }
        why.domainOf(x);
    }
}
