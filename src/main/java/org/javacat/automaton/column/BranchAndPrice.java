package org.javacat.automaton.column;

import java.util.SplittableRandom;
import org.javacat.advice.JointGuide;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price. In its turns it solves the master at every node, fails if the bound passes the objective, and else
 * decides by the weights of the paths. Between them it only prunes at the root, by the root's prices.
 */
final class BranchAndPrice extends Propagator implements JointGuide, Checkable {
    private static final long NODE_TICKS = 10_000_000;
    private static final int MAX_WAITS = 32;
    private static final int FEW_VALUES = 6;
    /** One turn in so many takes the likeliest choices. The others take the most doubtful, which makes proofs shorter. */
    private static final int GREEDY_EVERY = 6;

    private static final double SURE = 1 - 1e-4;
    private static final double NOISE = 0.2;
    /** The part of the objective by which the master may stay above its optimum, at a node that it cannot refute. */
    private static final double GAP = 0.0005;

    private record Candidate(Choice choice, double weight) {}

    private final DiveBudget turns = new DiveBudget();
    private final Pricing pricing;
    private final MasterProblem master;
    private final IntVar objective;
    private final Techniques techniques;
    private final long[] rootPrices;
    /** Holds the number of the turn, from the level at which that began. */
    private final int turnCell;

    private @Nullable SplittableRandom random;
    private long turn;
    private boolean hasSolved;
    private long lastCall;
    private int waits;
    private long prunedFor = Long.MAX_VALUE;

    BranchAndPrice(Engine engine, Pricing pricing, MasterProblem master, IntVar objective, Techniques techniques) {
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
        } else if (solve()) {
            holds = true;
        } else {
            turns.noteRefutation();
            holds = engine.fail(pricing.explainExcess(master.prices));
        }
        engine.addWork(master.takeTicks());
        return holds;
    }

    private boolean solve() {
        return master.solve(NODE_TICKS, GAP * Math.abs((double) objective.min()));
    }

    @Override
    public boolean beginTurn(SplittableRandom source) {
        endTurn();
        if (!techniques.allows(Technique.DIVES)
                || !(turns.isDue(engine.work()) || techniques.forces(Technique.DIVES))) {
            return false;
        }
        techniques.noteRun(Technique.DIVES);
        random = source;
        hasSolved = false;
        turns.begin(engine.work());
        engine.requestRest();
        engine.cells().set(turnCell, ++turn);
        engine.wake(this);
        return true;
    }

    @Override
    public void endTurn() {
        if (random != null) {
            random = null;
            engine.withdrawRestRequest();
            turns.end(engine.work(), hasSolved);
        }
    }

    @Override
    public @Nullable Choice choose() {
        if (turns.isOverdue(engine.work()) && random != null) {
            endTurn();
        }
        SplittableRandom noise = random;
        if (noise == null) {
            return null;
        }
        engine.cells().set(turnCell, turn);
        solve();
        engine.addWork(master.takeTicks());
        Choice best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < pricing.sequences.length; i++) {
            Paths paths = pricing.sequences[i];
            for (int layer = 0; layer < paths.items.length; layer++) {
                if (!paths.items[layer].isFixed()) {
                    Candidate candidate = candidate(paths, layer, master.weights[i]);
                    double score = score(candidate.weight, noise);
                    best = score > bestScore ? candidate.choice : best;
                    bestScore = Math.max(score, bestScore);
                }
            }
        }
        hasSolved |= best == null;
        return best;
    }

    /** Choices that are sure come last: while they are open, the master can still change its mind. */
    private double score(double weight, SplittableRandom noise) {
        if (weight > SURE) {
            return -1;
        }
        double merit = turn % GREEDY_EVERY == 1 ? weight : -Math.abs(weight - 0.5);
        return merit + (turn > 1 ? NOISE * noise.nextDouble() : 0);
    }

    /** An item's heaviest value. If it has many, and the weight is spread, the heavier side of their mean. */
    private static Candidate candidate(Paths paths, int layer, double[] weights) {
        IntVar item = paths.items[layer];
        long[] values = paths.values[layer];
        int first = paths.firstSlot[layer];
        int heaviest = -1;
        double mean = 0;
        for (int i = 0; i < values.length; i++) {
            if (paths.open[first + i]) {
                heaviest = heaviest < 0 || weights[first + i] > weights[first + heaviest] ? i : heaviest;
                mean += weights[first + i] * (double) (values[i] - values[0]);
            }
        }
        double weight = weights[first + heaviest];
        long cut = values[0] + (long) mean;
        if (weight > SURE || values.length <= FEW_VALUES || cut < item.min() || cut >= item.max()) {
            return new Candidate(new Choice(item, values[heaviest], values[heaviest]), weight);
        }
        double below = 0;
        for (int i = 0; values[i] <= cut; i++) {
            below += weights[first + i];
        }
        return below > 0.5
                ? new Candidate(new Choice(item, item.min(), cut), Math.min(SURE, below))
                : new Candidate(new Choice(item, item.next(cut), item.max()), Math.min(SURE, 1 - below));
    }

    @Override
    public boolean rulesOut(Box box) {
        return PriceCheck.exceeds(box, pricing, rootPrices, objective)
                || PriceCheck.exceeds(box, pricing, master.prices, objective);
    }
}
