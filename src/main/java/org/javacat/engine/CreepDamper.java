package org.javacat.engine;

import java.util.Arrays;

/**
 * Ends any creeping of bounds, whatever constraints cause it. Once a side of a wide variable has taken many tiny steps in
 * one round of propagation, its watchers hear of no more of them. They are told the rest with the next step that counts.
 * Fixing the variable always counts, so no constraint is missed: search has to make up for the lost inferences.
 */
final class CreepDamper {
    /** The tiny steps that a side may take in a round. Long chains of precedences cause dozens. */
    private static final int LONG_PATIENCE = 512;

    private static final int SHORT_PATIENCE = 8;

    /** Slow convergence is cheaper than search, so unless creeping is expected all sides together get this many more. */
    private static final int GRACE = 1 << 17;

    /** A step is tiny if more than this many like it would fit in the domain. */
    private static final int STEPS = 64;

    /** A wide side. */
    private static final class Gauge {
        final int withheldCell;
        long round;
        int tinySteps;

        Gauge(int withheldCell) {
            this.withheldCell = withheldCell;
        }
    }

    private final Trail trail;
    private final Scheduler scheduler;
    private final ReversibleLongs cells;
    private boolean[] wide = new boolean[32];
    private Gauge[] gauges = new Gauge[32];

    private long round;
    private int patience;
    private int grace;

    long wideAbove = IntVar.WIDE;
    boolean expectsCreeping;
    long withheldSteps;

    CreepDamper(Trail trail, Scheduler scheduler, ReversibleLongs cells) {
        this.trail = trail;
        this.scheduler = scheduler;
        this.cells = cells;
    }

    void add(Domain domain) {
        if (2 * domain.id == wide.length) {
            wide = Arrays.copyOf(wide, 2 * wide.length);
            gauges = Arrays.copyOf(gauges, wide.length);
        }
        for (int side = 2 * domain.id; side <= 2 * domain.id + 1 && domain.initial.size() > wideAbove; side++) {
            wide[side] = true;
            gauges[side] = new Gauge(cells.allocate(1, 0));
        }
    }

    void beginRound() {
        round++;
        patience = expectsCreeping ? SHORT_PATIENCE : LONG_PATIENCE;
        grace = expectsCreeping ? 0 : GRACE;
    }

    boolean isWide(int side) {
        return wide[side];
    }

    /** How far a side has moved without its watchers knowing. */
    long withheld(int side) {
        return wide[side] ? cells.get(gauges[side].withheldCell) : 0;
    }

    /** Tells the watchers of a wide side that it has moved, unless it creeps. */
    void announce(int side, long distance) {
        Gauge gauge = gauges[side];
        if (gauge.round != round) {
            gauge.round = round;
            gauge.tinySteps = 0;
        }
        boolean tiny = distance < (-trail.lower[side ^ 1] - trail.lower[side]) / STEPS;
        if (tiny && ++gauge.tinySteps > patience && --grace < 0) {
            withheldSteps++;
            patience = SHORT_PATIENCE;
            cells.set(gauge.withheldCell, withheld(side) + distance);
            return;
        }
        tell(side, distance);
        tell(side ^ 1, 0);
    }

    private void tell(int side, long distance) {
        long withheld = withheld(side);
        if (withheld > 0) {
            cells.set(gauges[side].withheldCell, 0);
        }
        if (distance + withheld > 0) {
            scheduler.tell(scheduler.onRaise.of(side), distance + withheld);
        }
    }
}
