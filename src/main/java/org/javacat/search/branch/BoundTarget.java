package org.javacat.search.branch;

import org.javacat.engine.Engine;

/** Asks a dive for the best bound of one key that its case allows, and for less and less while that proves hard. */
public final class BoundTarget implements Brancher {
    /** Stands for a key. */
    public static final int NO_GOAL = -1;

    /** The parts of its range that it concedes, in turn. */
    private static final double[] CONCESSIONS = {0, 0x1p-20, 0x1p-10, 0.5};

    private static final int CONFLICTS_PER_CONCESSION = 50;
    private static final int FIRST_REST = 8;
    private static final int LONGEST_REST = 1024;
    private static final int UNDECIDED = Integer.MAX_VALUE;

    private final Engine engine;
    private int goal = NO_GOAL;
    /** The level from which the goal was decided. */
    private int level = UNDECIDED;

    private int conflicts;
    private int concession;
    /** After conceding everything, it sits out ever more dives. */
    private int rest;

    private int nextRest = FIRST_REST;

    BoundTarget(Engine engine) {
        this.engine = engine;
    }

    void begin(int goalKey) {
        goal = rest > 0 ? NO_GOAL : goalKey;
        rest = Math.max(0, rest - 1);
        level = UNDECIDED;
        conflicts = 0;
        concession = 0;
    }

    void noteBackjump() {
        conflicts += level == UNDECIDED ? 0 : 1;
        level = engine.level() <= level ? UNDECIDED : level;
    }

    /** Takes back a decision that has met too many conflicts. */
    void concedeIfHard() {
        if (conflicts < CONFLICTS_PER_CONCESSION) {
            return;
        }
        engine.backtrack(level);
        level = UNDECIDED;
        conflicts = 0;
        if (++concession == CONCESSIONS.length) {
            goal = NO_GOAL;
            rest = nextRest;
            nextRest = Math.min(2 * nextRest, LONGEST_REST);
        }
    }

    @Override
    public boolean choose(Decision decision) {
        if (goal == NO_GOAL || level != UNDECIDED) {
            return false;
        }
        long top = -engine.bound(goal ^ 1);
        long width = top - engine.bound(goal);
        if (width == 0) {
            return false;
        }
        level = engine.level();
        return decision.bound(goal, top - (long) (CONCESSIONS[concession] * (double) width));
    }
}
