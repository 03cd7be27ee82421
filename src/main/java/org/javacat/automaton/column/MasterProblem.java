package org.javacat.automaton.column;

import org.javacat.engine.Engine;

/**
 * Column generation within the current domains. Paths are priced between the programme's own prices and the best so far
 * (Wentges, 1997), which damps their swings.
 */
final class MasterProblem {
    /** Arcs, and units of the simplex's work, in one tick of an engine's work. */
    private static final int EFFORT_PER_TICK = 12;

    private static final double SMOOTHING = 0.6;
    private static final double PENALTY_STEP = 4;
    private static final double MAX_PENALTY = 1e6;

    /** By sequence and slot: the weight that the last solution gives to the value. */
    final double[][] weights;

    /** Those of the best bound in the last solve. */
    long[] prices;

    long bound;

    private final Engine engine;
    private final Pricing pricing;
    private final RestrictedMaster restricted;
    private double penalty = 1;
    private boolean isStale = true;
    private long ticksTaken;

    MasterProblem(Engine engine, Pricing pricing) {
        this.engine = engine;
        this.pricing = pricing;
        restricted = new RestrictedMaster(pricing);
        prices = pricing.rounded(new double[pricing.coupling.cost]);
        weights = new double[pricing.sequences.length][];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = new double[pricing.sequences[i].open.length];
        }
    }

    void readDomains() {
        for (Paths paths : pricing.sequences) {
            isStale |= paths.readDomains(engine.level() == 0);
        }
    }

    /**
     * Brings the solution up to date, as far as some ticks of work allow. Returns false if the bound passes the limit.
     *
     * @param gap how far above the bound the cost of a solution may stay, if the limit is out of the bound's reach
     */
    boolean solve(long ticks, double gap) {
        readDomains();
        isStale |= restricted.followDomains();
        if (isStale || bound > pricing.limit()) {
            isStale = !generate(effort() + ticks * EFFORT_PER_TICK, gap);
            restricted.weighSlots(weights);
        }
        return bound <= pricing.limit();
    }

    private boolean generate(long lastEffort, double gap) {
        bound = pricing.bound(prices);
        if (bound > pricing.limit()) {
            return false;
        }
        pricing.keep(prices);
        for (int i = 0; i < weights.length; i++) {
            if (!restricted.hasPath(i)) {
                pricing.sequences[i].shortest(prices);
                long[] totals = new long[prices.length];
                restricted.addPath(i, pricing.sequences[i].path(prices, totals), totals);
            }
        }
        double factor = penalty;
        while (true) {
            restricted.setPenalties(factor);
            if (effort() > lastEffort || engine.isInterrupted() || !restricted.solve(lastEffort - effort())) {
                return true;
            }
            boolean isSettled = isClose(gap) || !(addPaths(SMOOTHING) || bound > pricing.limit() || addPaths(0));
            if (bound > pricing.limit()) {
                return false;
            } else if (isSettled && (factor > MAX_PENALTY || !restricted.breaksRows())) {
                penalty = engine.level() == 0 ? Math.min(factor, MAX_PENALTY) : penalty;
                return true;
            }
            factor *= isSettled ? PENALTY_STEP : 1;
        }
    }

    private boolean isClose(double gap) {
        double precision = (double) pricing.precision;
        double cost = restricted.cost();
        boolean mayRefute = cost > (double) pricing.limit() / precision + RestrictedMaster.TOLERANCE;
        return cost - (double) bound / precision <= (mayRefute ? 0 : gap);
    }

    /** Returns whether some path would lower the cost. */
    private boolean addPaths(double smoothing) {
        double[] own = restricted.prices();
        double[] mixed = new double[own.length];
        for (int row = 0; row < own.length; row++) {
            mixed[row] = smoothing * (double) prices[row] / (double) pricing.precision + (1 - smoothing) * own[row];
        }
        long[] tried = pricing.rounded(mixed);
        long found = pricing.bound(tried);
        if (found > bound) {
            bound = found;
            prices = tried;
            pricing.keep(tried);
        }
        double leastSaving = RestrictedMaster.TOLERANCE * (10 + Math.abs(restricted.cost()) / weights.length);
        boolean added = false;
        for (int i = 0; i < weights.length; i++) {
            long[] totals = new long[tried.length];
            int[] slots = pricing.sequences[i].path(tried, totals);
            if (restricted.saving(i, totals, own) > leastSaving) {
                restricted.addPath(i, slots, totals);
                added = true;
            }
        }
        return added;
    }

    private long effort() {
        long effort = restricted.work();
        for (Paths paths : pricing.sequences) {
            effort += paths.effort;
        }
        return effort;
    }

    /** The ticks of work since the last call. */
    long takeTicks() {
        long ticks = effort() / EFFORT_PER_TICK - ticksTaken;
        ticksTaken += ticks;
        return ticks;
    }
}
