package org.javacat.constraints.counting;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.Reason;
import org.javacat.engine.ReversibleLongs;

/** A total is the sum of the positive weights of the true literals. */
final class WeightedCount extends Propagator implements Checkable {
    // A payload is twice the literal's index, or else TOTAL, plus one where the false literals are to blame.
    private static final int TOTAL = -2;
    private static final int BY_FALSE = 1;
    private static final int SHORT = 16;

    /** Heaviest first. */
    private final int[] literals;

    private final long[] weights;
    private final IntVar total;
    private final long allWeight;
    private final ReversibleLongs cells;
    /** The weight of the true literals, and in the next cell that of the false ones. */
    private final int weightCell;

    private boolean started;

    private WeightedCount(Engine engine, int[] literals, long[] weights, IntVar total) {
        super(engine, Cost.LINEAR);
        this.literals = literals;
        this.weights = weights;
        this.total = total;
        long sum = 0;
        for (long weight : weights) {
            sum = Math.addExact(sum, weight);
        }
        allWeight = sum;
        cells = engine.cells();
        weightCell = cells.allocate(2, 0);
    }

    static void post(Engine engine, int[] literals, IntVar total) {
        long[] ones = new long[literals.length];
        Arrays.fill(ones, 1);
        post(engine, literals, ones, total);
    }

    /** The weights descend. */
    static void post(Engine engine, int[] literals, long[] weights, IntVar total) {
        WeightedCount count = new WeightedCount(engine, literals, weights, total);
        if (total.setMin(0, Reason.FACT) && total.setMax(count.allWeight, Reason.FACT)) {
            engine.post(count);
        }
    }

    @Override
    protected void watch() {
        for (int i = 0; i < literals.length; i++) {
            engine.watchTrue(literals[i], this, 2 * i);
            engine.watchTrue(Lit.not(literals[i]), this, 2 * i + BY_FALSE);
        }
        total.watchBounds(this, WAKE);
    }

    @Override
    protected boolean changed(int tag, long distance) {
        if (!started) {
            return false;
        }
        int cell = weightCell + (tag & BY_FALSE);
        long weight = cells.get(cell) + weights[tag >> 1];
        cells.set(cell, weight);
        return (tag & BY_FALSE) == 0
                ? weight > total.min() || weights[0] > total.max() - weight
                : allWeight - weight < total.max() || weights[0] > allWeight - weight - total.min();
    }

    @Override
    protected boolean propagate() {
        for (int i = 0; !started && i < literals.length; i++) {
            if (engine.isAssigned(literals[i])) {
                int cell = weightCell + (engine.isTrue(literals[i]) ? 0 : BY_FALSE);
                cells.set(cell, cells.get(cell) + weights[i]);
            }
        }
        started = true;
        long least = cells.get(weightCell);
        long most = allWeight - cells.get(weightCell + BY_FALSE);
        if (!total.setMin(least, lazily(TOTAL)) || !total.setMax(most, lazily(TOTAL + BY_FALSE))) {
            return false;
        }
        return least == most
                || (decideHeavierThan(total.max() - least, 0) && decideHeavierThan(most - total.min(), BY_FALSE));
    }

    private boolean decideHeavierThan(long slack, int byFalse) {
        for (int i = 0; i < literals.length && weights[i] > slack; i++) {
            if (!engine.isAssigned(literals[i]) && !engine.set(literals[i] ^ 1 ^ byFalse, lazily(2 * i + byFalse))) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected boolean explainsCheaply() {
        return literals.length <= SHORT;
    }

    @Override
    protected void explain(int payload, Premises why) {
        int byFalse = payload & BY_FALSE;
        int decided = payload >> 1;
        long needed;
        if (decided < 0) {
            needed = byFalse == 0 ? why.neededMin(total) : allWeight - why.neededMax(total);
        } else if (byFalse == 0) {
            why.maxOf(total);
            needed = why.max(total) + 1 - weights[decided];
        } else {
            why.minOf(total);
            needed = allWeight - why.min(total) + 1 - weights[decided];
        }
        long spare = -needed;
        for (int i = 0; i < literals.length; i++) {
            spare += why.wasTrue(literals[i] ^ byFalse) ? weights[i] : 0;
        }
        for (int i = literals.length - 1; i >= 0; i--) {
            int premise = literals[i] ^ byFalse;
            if (why.wasTrue(premise) && why.levelOf(premise) > 0) {
                if (weights[i] <= spare) {
                    spare -= weights[i];
                } else {
                    why.literal(premise);
                }
            }
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        long least = 0;
        long most = 0;
        for (int i = 0; i < literals.length; i++) {
            least += box.isTrue(literals[i]) ? weights[i] : 0;
            most += box.isFalse(literals[i]) ? 0 : weights[i];
        }
        return least > box.max(total) || most < box.min(total);
    }
}
