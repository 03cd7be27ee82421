package org.javacat.automaton.price;

import java.util.Objects;
import org.javacat.automaton.fuse.AlignedSequence;
import org.javacat.automaton.price.PricedCost.Relaxed;
import org.javacat.automaton.price.PricedCost.Route;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheap path of one sequence that also keeps to the priced rows. At a row's best price one path breaks it
 * and another leaves room in it, so it crosses over from the second to the first where the row is just met.
 */
final class PathCrossover {
    private static final int ROUNDS = 3;
    private static final int CROSSOVERS = 8;
    private static final int MAX_REST = 64;
    private static final int TICKS_PER_ITEM = 8;

    private final Engine engine;
    private final PricedCost cost;
    private final double[] rootPrices;
    private final IntVar objective;
    private final AlignedSequence sequence;
    private final IntVar[] items;
    private long[] best = {};
    private double bestViolation;
    private double bestCost;
    private int turnsToRest;
    private int lastRest;

    PathCrossover(Engine engine, PricedCost cost, double[] rootPrices, IntVar objective) {
        this.engine = engine;
        this.cost = cost;
        this.rootPrices = rootPrices;
        this.objective = objective;
        sequence = cost.sequences.get(0);
        items = sequence.layers.items;
    }

    /** The last path that it found, if that is still possible and cheap enough. */
    long[] latest() {
        return bestCost <= (double) objective.max() && sequence.admits(best) ? best : new long[0];
    }

    /** A path within the current domains, or none. While it finds none, it skips more and more of its turns. */
    long[] run() {
        best = new long[0];
        bestViolation = Double.POSITIVE_INFINITY;
        if (turnsToRest-- > 0) {
            return best;
        }
        Relaxed current = cost.relax(rootPrices);
        for (int round = 0, row = -1; current != null && round < ROUNDS; round++) {
            consider(current);
            int worst = worstRow(current);
            PriceBracket bracket = worst < 0 || worst == row ? null : PriceBracket.around(cost, current, worst);
            if (bracket == null || bracket.best().bound > (double) objective.max()) {
                break;
            }
            row = worst;
            current = bracket.dearer();
            consider(current);
            if (bracket.cheaper() != current) {
                crossOver(bracket, row);
            }
        }
        boolean found = bestViolation == 0 && latest().length > 0;
        lastRest = found ? 0 : Math.min(MAX_REST, 2 * lastRest + 1);
        turnsToRest = lastRest / 2;
        return latest();
    }

    /** The row that is broken most, or else the one whose price is paid most in vain, or -1. */
    private int worstRow(Relaxed solution) {
        int worst = -1;
        double worstHarm = 0;
        boolean isBroken = false;
        for (int row = 0; row < cost.rowCount(); row++) {
            boolean breaks = solution.leastViolation(row) > 0;
            double harm = breaks
                    ? solution.leastViolation(row) * cost.typicalPrice(row)
                    : -solution.violation(row) * solution.prices[row];
            if (breaks == isBroken ? harm > worstHarm : breaks) {
                worst = row;
                worstHarm = harm;
                isBroken = breaks;
            }
        }
        return worst;
    }

    private void consider(Relaxed solution) {
        double violation = 0;
        for (int row = 0; row < cost.rowCount(); row++) {
            violation += Math.max(0, solution.leastViolation(row)) * cost.typicalPrice(row);
        }
        if (violation < bestViolation || (violation == bestViolation && solution.cost() < bestCost)) {
            best = routeOf(solution).path();
            bestViolation = violation;
            bestCost = solution.cost();
        }
    }

    private Route routeOf(Relaxed solution) {
        return Objects.requireNonNull(solution.routes.get(sequence));
    }

    /**
     * Bisects how many items follow the dearer path, and then the value of the next. If that leaves room in the row, it
     * does the same on the items after that one.
     */
    private void crossOver(PriceBracket bracket, int row) {
        Relaxed pricing = bracket.cheaper();
        Relaxed breaking = pricing;
        Relaxed keeping =
                pricing.withPath(routeOf(pricing), routeOf(bracket.dearer()).path());
        for (int round = 0, low = 0;
                round < CROSSOVERS && keeping != null && keeping.violation(row) < 0;
                round++, low++) {
            long[] lead = routeOf(keeping).path().clone();
            for (int high = items.length; high - low > 1; ) {
                int middle = (low + high) >>> 1;
                Relaxed hybrid = completed(pricing, pricing, lead, middle);
                if (hybrid != null && hybrid.violation(row) > 0) {
                    low = middle;
                    breaking = hybrid;
                } else {
                    high = middle;
                }
            }
            if (low >= items.length) {
                return;
            }
            long keeps = lead[low];
            for (long breaks = routeOf(breaking).path()[low]; Math.abs(keeps - breaks) > 1; ) {
                lead[low] = breaks + (keeps - breaks) / 2;
                Relaxed hybrid = completed(pricing, pricing, lead, low + 1);
                if (hybrid != null && hybrid.violation(row) > 0) {
                    breaks = lead[low];
                    breaking = hybrid;
                } else {
                    keeps = lead[low];
                }
            }
            keeping = completed(bracket.dearer(), pricing, routeOf(breaking).path(), low + 1);
        }
    }

    /** The best path at one solution's prices that starts with some values, to be judged at another's. */
    private @Nullable Relaxed completed(Relaxed by, Relaxed judge, long[] start, int count) {
        long[] path =
                engine.isInterrupted() ? new long[0] : routeOf(by).distances().pathFrom(start, count);
        engine.addWork((long) TICKS_PER_ITEM * items.length);
        if (path.length == 0) {
            return null;
        }
        Relaxed hybrid = judge.withPath(routeOf(judge), path);
        consider(hybrid);
        return hybrid;
    }
}
