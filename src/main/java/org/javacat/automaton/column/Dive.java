package org.javacat.automaton.column;

import java.util.SplittableRandom;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Leader;
import org.javacat.engine.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price. In its turns it solves the master at every node, fails if the bound passes the objective, and else
 * decides a value on which the master is nearly sure. Between them it only prunes at the root, by the root's prices.
 */
final class Dive extends Propagator implements Leader {
    private static final long NODE_TICKS = 10_000_000;
    private static final int MAX_WAITS = 32;
    private static final double SURE = 1 - 1e-4;
    private static final double NOISE = 0.2;
    private static final double GAP = 0.0005;

    private final Pricing pricing;
    private final Master master;
    private final IntVar objective;
    private final Techniques techniques;
    private final long[] rootPrices;
    /** Holds the number of the turn, from the level at which that began. */
    private final int turnCell;

    private @Nullable SplittableRandom random;
    private long turn;
    private long lastCall;
    private int waits;
    private long prunedFor = Long.MAX_VALUE;

    Dive(Engine engine, Pricing pricing, Master master, IntVar objective, Techniques techniques) {
        super(engine, Cost.GRAPH);
        this.pricing = pricing;
        this.master = master;
        this.objective = objective;
        this.techniques = techniques;
        rootPrices = master.prices;
        turnCell = engine.cells().allocate(1, -1);
    }

    @Override
    protected void watch() {
        for (Paths paths : pricing.sequences) {
            for (IntVar item : paths.items) {
                item.watchDomain(this, 0);
            }
        }
        objective.watchMax(this, WAKE);
    }

    private boolean isLeading() {
        return random != null && engine.cells().get(turnCell) == turn;
    }

    @Override
    protected boolean changed(int tag, long distance) {
        return isLeading();
    }

    @Override
    protected boolean propagate() {
        boolean prunes = engine.level() == 0 && objective.max() < prunedFor;
        if (!prunes && !isLeading()) {
            return true;
        }
        // It goes to the back of the queue until all the others are done.
        boolean isLast = engine.propagations() == lastCall + 1 || waits == MAX_WAITS;
        lastCall = engine.propagations();
        waits = isLast ? 0 : waits + 1;
        if (!isLast) {
            engine.wake(this);
            return true;
        }
        boolean holds;
        if (prunes) {
            prunedFor = objective.max();
            master.readDomains();
            holds = pricing.prune(rootPrices);
        } else {
            holds = solve() || engine.fail(pricing.explainExcess(master.prices));
        }
        master.countEffort();
        return holds;
    }

    private boolean solve() {
        return master.solve(NODE_TICKS, GAP * Math.abs((double) objective.min()));
    }

    @Override
    public boolean beginTurn(SplittableRandom source) {
        if (!techniques.allows(Technique.DIVES)) {
            return false;
        }
        techniques.noteRun(Technique.DIVES);
        random = source;
        engine.cells().set(turnCell, ++turn);
        engine.wake(this);
        return true;
    }

    @Override
    public void endTurn() {
        random = null;
    }

    @Override
    public @Nullable Choice choose() {
        SplittableRandom noise = random;
        if (noise == null) {
            return null;
        }
        engine.cells().set(turnCell, turn);
        solve();
        Choice best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < pricing.sequences.length; i++) {
            Paths paths = pricing.sequences[i];
            for (int layer = 0; layer < paths.items.length; layer++) {
                int slot = paths.items[layer].isFixed() ? -1 : heaviest(i, layer);
                double weight = slot < 0 ? 0 : master.weights[i][slot];
                // Values that are sure come last: while they are open, the master can still change its mind.
                double score = weight > SURE ? -1 : weight + (turn > 1 ? NOISE * noise.nextDouble() : 0);
                if (slot >= 0 && score > bestScore) {
                    bestScore = score;
                    best = new Choice(paths.items[layer], paths.values[layer][slot - paths.firstSlot[layer]]);
                }
            }
        }
        return best;
    }

    /** The open slot of an item that has the most weight. */
    private int heaviest(int sequence, int layer) {
        Paths paths = pricing.sequences[sequence];
        double[] weights = master.weights[sequence];
        int best = -1;
        for (int slot = paths.firstSlot[layer]; slot < paths.firstSlot[layer + 1]; slot++) {
            best = paths.open[slot] && (best < 0 || weights[slot] > weights[best]) ? slot : best;
        }
        return best;
    }
}
