package org.javacat.automaton.column;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Reason;

/**
 * The cost with the rows moved into it, in exact integers. Its least value is a bound at any prices, so no fault of the
 * floating point that proposes them can do harm. Bounds and prices are in parts of {@link #precision}.
 */
final class Pricing {
    private static final double MAX_WEIGHT = 0x1p57;
    private static final long FINEST = 1 << 20;

    final Coupling coupling;
    final Paths[] sequences;
    /** The variables that no sequence carries. None is a view. */
    final IntVar[] loose;

    final SumChanges[] looseEffects;
    final long precision;
    /** By sum: at least the magnitude of any part of it. */
    final double[] magnitudes;
    /** By sequence, as {@link #bound} last found them. */
    final long[] shortest;

    private final Engine engine;
    private final IntVar objective;
    private final long[] keptShortest;
    private final long[] keptVersions;
    private long[] keptPrices = {};

    /** The cost is at most the objective. */
    Pricing(Engine engine, Coupling coupling, Paths[] sequences, IntVar[] loose, IntVar objective) {
        this.engine = engine;
        this.coupling = coupling;
        this.sequences = sequences;
        this.loose = loose;
        this.objective = objective;
        shortest = new long[sequences.length];
        keptShortest = new long[sequences.length];
        keptVersions = new long[sequences.length];
        looseEffects = new SumChanges[loose.length];
        magnitudes = new double[coupling.cost + 1];
        for (int i = 0; i < loose.length; i++) {
            looseEffects[i] = coupling.effectOf(loose[i].identity());
            looseEffects[i].addMagnitudeTo(magnitudes, 1 + (double) Math.max(-loose[i].min(), loose[i].max()));
        }
        for (Paths sequence : sequences) {
            for (ArcLabel label : sequence.labels) {
                label.addMagnitudeTo(magnitudes);
            }
        }
        for (int row = 0; row < coupling.cost; row++) {
            magnitudes[row] += coupling.lower[row] == Coupling.NO_LOWER ? 1 : Math.abs((double) coupling.lower[row]);
            magnitudes[row] += coupling.upper[row] == Coupling.NO_UPPER ? 1 : Math.abs((double) coupling.upper[row]);
        }
        magnitudes[coupling.cost] += 1 + Math.abs((double) coupling.costConstant);
        precision = Math.min(FINEST, Long.highestOneBit((long) mostPrice(coupling.cost)));
    }

    private double mostPrice(int sum) {
        return MAX_WEIGHT / magnitudes.length / magnitudes[sum];
    }

    /** The nearest prices that are valid. A positive one pays for a row's upper limit, and a negative one the lower. */
    long[] rounded(double[] rowPrices) {
        long[] prices = new long[magnitudes.length];
        for (int row = 0; row < coupling.cost; row++) {
            long most = (long) mostPrice(row);
            long price = Math.round(rowPrices[row] * (double) precision);
            price = Math.min(price, coupling.upper[row] == Coupling.NO_UPPER ? 0 : most);
            prices[row] = Math.max(price, coupling.lower[row] == Coupling.NO_LOWER ? 0 : -most);
        }
        prices[coupling.cost] = precision;
        return prices;
    }

    /** Within the domains as the sequences last read them, or {@link Paths#NO_PATH}. */
    long bound(long[] prices) {
        long bound = precision * coupling.costConstant;
        for (int row = 0; row < coupling.cost; row++) {
            bound -= prices[row] * (prices[row] > 0 ? coupling.upper[row] : coupling.lower[row]);
        }
        for (int i = 0; i < loose.length; i++) {
            long weight = looseEffects[i].weight(prices);
            bound += weight * (weight > 0 ? loose[i].min() : loose[i].max());
        }
        for (int i = 0; i < sequences.length; i++) {
            boolean isKnown = prices == keptPrices && keptVersions[i] == sequences[i].version;
            shortest[i] = isKnown ? keptShortest[i] : sequences[i].shortest(prices);
            if (shortest[i] == Paths.NO_PATH) {
                return Paths.NO_PATH;
            }
            bound += shortest[i];
        }
        return bound;
    }

    /** After a finite {@link #bound}: at these same prices, it will only weigh the sequences that have changed. */
    void keep(long[] prices) {
        keptPrices = prices;
        for (int i = 0; i < sequences.length; i++) {
            keptShortest[i] = shortest[i];
            keptVersions[i] = sequences[i].version;
        }
    }

    /** The greatest bound that leaves the objective a value. */
    long limit() {
        long most = (long) (2 * MAX_WEIGHT) / precision;
        return precision * Math.max(-most, Math.min(most, objective.max()));
    }

    /** The reason why the bound passes the limit, which it must. */
    long explainExcess(long[] prices) {
        long bound = bound(prices);
        Premises why = engine.because();
        if (bound == Paths.NO_PATH) {
            int blocked = 0;
            while (shortest[blocked] != Paths.NO_PATH) {
                blocked++;
            }
            sequences[blocked].explain(prices, Paths.NO_PATH - 1, why);
            return why.reason();
        }
        long slack = bound - limit() - 1;
        why.maxOf(objective);
        for (int i = 0; i < loose.length; i++) {
            long weight = looseEffects[i].weight(prices);
            IntVar x = weight > 0 ? loose[i] : loose[i].negate();
            long gained = Math.abs(weight) * (x.min() - why.rootMin(x));
            if (gained <= slack) {
                slack -= gained;
            } else {
                why.minOf(x);
            }
        }
        for (int i = 0; i < sequences.length; i++) {
            slack -= shortest[i] - sequences[i].explain(prices, shortest[i] - slack - 1, why);
        }
        return why.reason();
    }

    /** At the root: raises the objective, and removes each value that would take the bound past the limit. */
    boolean prune(long[] prices) {
        long bound = bound(prices);
        if (bound > limit()) {
            return engine.fail(Reason.FACT);
        }
        long room = limit() - bound;
        boolean holds = objective.setMin(-Math.floorDiv(-bound, precision), Reason.FACT);
        for (int i = 0; holds && i < sequences.length; i++) {
            Paths paths = sequences[i];
            long[] through = paths.through(prices);
            for (int layer = 0, slot = 0; layer < paths.items.length; layer++) {
                for (long value : paths.values[layer]) {
                    if (holds && paths.open[slot] && through[slot] - shortest[i] > room) {
                        holds = paths.items[layer].remove(value, Reason.FACT);
                    }
                    slot++;
                }
            }
        }
        return holds;
    }
}
