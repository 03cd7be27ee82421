package org.javacat.constraints.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** One sequence comes before another in dictionary order, by bounds. */
public final class LexOrder extends Propagator implements Checkable {
    private static final int RAISED = 1;
    private static final int STRICT = 2;
    private static final int FLAGS = 4;

    private final IntVar[] low;
    private final IntVar[] high;
    /** Whether the sequences may be equal as far as both go. */
    private final boolean tieAllowed;
    /** Up to this position the sequences are equal. */
    private final int firstOpenCell;

    private LexOrder(Engine engine, IntVar[] low, IntVar[] high, boolean tieAllowed) {
        super(engine, Cost.LINEAR);
        this.low = low;
        this.high = high;
        this.tieAllowed = tieAllowed;
        firstOpenCell = engine.cells().allocate(1, 0);
    }

    /** A sequence comes before any longer one that it begins. */
    public static void post(Engine engine, IntVar[] low, IntVar[] high, boolean strict) {
        boolean tieAllowed = strict ? low.length < high.length : low.length <= high.length;
        List<IntVar> lows = new ArrayList<>();
        List<IntVar> highs = new ArrayList<>();
        for (int i = 0; i < Math.min(low.length, high.length); i++) {
            if (low[i].key() != high[i].key()) {
                lows.add(low[i]);
                highs.add(high[i]);
            } else if (low[i].offset() != high[i].offset()) {
                tieAllowed = low[i].offset() < high[i].offset();
                break;
            }
        }
        if (lows.isEmpty()) {
            engine.addClause(Lit.of(tieAllowed));
        } else {
            engine.post(new LexOrder(engine, lows.toArray(new IntVar[0]), highs.toArray(new IntVar[0]), tieAllowed));
        }
    }

    @Override
    protected void watch() {
        for (int i = 0; i < low.length; i++) {
            low[i].watchMin(this, i);
            high[i].watchMax(this, i);
        }
    }

    @Override
    protected boolean changed(int position, long distance) {
        return position == engine.cells().get(firstOpenCell) || low[position].min() >= high[position].max();
    }

    @Override
    protected boolean propagate() {
        int at = (int) engine.cells().get(firstOpenCell);
        for (; at < low.length; at++) {
            boolean strict = isRestOutOfOrder(at);
            int payload = at * FLAGS + (strict ? STRICT : 0);
            long gap = strict ? 1 : 0;
            if (!low[at].setMax(high[at].max() - gap, lazily(payload))
                    || !high[at].setMin(low[at].min() + gap, lazily(payload + RAISED))) {
                return false;
            }
            if (strict || low[at].min() != high[at].max()) {
                break;
            }
        }
        engine.cells().set(firstOpenCell, at);
        return true;
    }

    private boolean isRestOutOfOrder(int position) {
        for (int i = position + 1; i < low.length; i++) {
            if (low[i].min() != high[i].max()) {
                return low[i].min() > high[i].max();
            }
        }
        return !tieAllowed;
    }

    @Override
    protected void explain(int payload, Premises why) {
        int at = payload / FLAGS;
        long gap = (payload & STRICT) == 0 ? 0 : 1;
        if ((payload & RAISED) == 0) {
            why.atMost(high[at], why.neededMax(low[at]) + gap);
        } else {
            why.atLeast(low[at], why.neededMin(high[at]) - gap);
        }
        for (int i = 0; i < (gap == 0 ? at : low.length); i++) {
            if (i != at) {
                long bound = why.max(high[i]);
                boolean decides = i > at && why.min(low[i]) > bound;
                why.atMost(high[i], bound).atLeast(low[i], decides ? bound + 1 : bound);
                if (decides) {
                    return;
                }
            }
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        int order = Arrays.compare(
                Arrays.stream(low).mapToLong(box::min).toArray(),
                Arrays.stream(high).mapToLong(box::max).toArray());
        return order > 0 || (order == 0 && !tieAllowed);
    }
}
