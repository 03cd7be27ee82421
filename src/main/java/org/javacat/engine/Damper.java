package org.javacat.engine;

import java.util.Arrays;

/**
 * Ends any creeping of bounds, whatever constraints cause it. Once a side of a wide variable has taken many tiny steps in
 * one round of propagation, its watchers hear of no more of them. They are told the rest with the next step that counts.
 * Fixing the variable always counts, so no constraint is missed: search has to make up for the lost inferences.
 */
final class Damper {
    private static final int FIRST_PATIENCE = 1024;
    private static final int LEAST_PATIENCE = 16;

    /** A step is tiny if more than this many like it would fit in the domain. */
    private static final int STEPS = 64;

    /** A wide side. */
    private static final class Gauge {
        final int withheldCell;
        int patience;
        long round;
        int tinySteps;

        Gauge(int withheldCell, int patience) {
            this.withheldCell = withheldCell;
            this.patience = patience;
        }
    }

    private final Trail trail;
    private final Scheduler scheduler;
    private final Cells cells;
    private boolean[] wide = new boolean[32];
    private Gauge[] gauges = new Gauge[32];

    /** Counts the calls of {@link Engine#propagate()}. */
    long round;

    long interventions;

    Damper(Trail trail, Scheduler scheduler, Cells cells) {
        this.trail = trail;
        this.scheduler = scheduler;
        this.cells = cells;
    }

    void add(Domain domain) {
        if (2 * domain.id == wide.length) {
            wide = Arrays.copyOf(wide, 2 * wide.length);
            gauges = Arrays.copyOf(gauges, wide.length);
        }
        for (int side = 2 * domain.id; side <= 2 * domain.id + 1 && domain.initial.size() > IntVar.WIDE; side++) {
            wide[side] = true;
            gauges[side] = new Gauge(cells.allocate(1, 0), FIRST_PATIENCE);
        }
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
        if (tiny && ++gauge.tinySteps > gauge.patience) {
            if (gauge.tinySteps == gauge.patience + 1) {
                interventions++;
                gauge.patience = Math.max(LEAST_PATIENCE, gauge.patience / 2);
            }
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
