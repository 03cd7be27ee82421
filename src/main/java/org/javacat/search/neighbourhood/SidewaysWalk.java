package org.javacat.search.neighbourhood;

import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.task.Method;
import org.javacat.search.task.ModelAccess;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a best solution that no neighbourhood improves, by way of others that cost as much or a little more. The
 * searcher's own engine has ruled those out for good, so the walk takes place in a twin. Nothing that the twin learns
 * comes back: a better solution is only a target, which the searcher must reach for itself.
 */
public final class SidewaysWalk {
    /** After this many neighbourhoods without a gain, the search is stuck. */
    private static final int STUCK = 25;

    /** After this many, the walk steps aside. */
    private static final int PATIENCE = 4;

    /** Of this many neighbourhoods, one is still the best solution's. */
    private static final int TURNS = 8;

    /** The twin is loaded once search has worked this many times as long as loading took. */
    private static final int LOAD_AFTER = 20;

    private static final int TICKS_TO_LOAD_PER_TICK_TO_READ = 20;
    /** A model that took more work to load may not fit in memory twice. */
    private static final long MOST_LOAD = 20_000_000;

    private static final double GROWTH = 1.3;
    private static final double SHRINKING = 0.85;

    private record Twin(Searcher searcher, IntVar cost, Neighbourhoods neighbourhoods) {}

    private final Searcher searcher;
    private final Engine engine;
    private final Techniques techniques;
    private final long loadWork;
    private @Nullable ModelAccess source;
    private @Nullable Twin twin;

    private long turns;

    private long best = Long.MAX_VALUE;
    /** The cost of the solution that it stands on. */
    private long centre;
    /** How much worse than the best a step aside may be. */
    private double slack;

    public SidewaysWalk(Searcher searcher, Techniques techniques) {
        this.searcher = searcher;
        this.techniques = techniques;
        engine = searcher.engine;
        source = techniques.allows(Technique.SIDEWAYS) ? searcher.task.source : null;
        loadWork = source == null ? 0 : engine.work() + TICKS_TO_LOAD_PER_TICK_TO_READ * source.size();
    }

    /** Whether the next neighbourhood should be one of the walk's. */
    public boolean isDue(int failuresInARow) {
        if (source == null || loadWork > MOST_LOAD) {
            return false;
        }
        return techniques.forces(Technique.SIDEWAYS)
                || (failuresInARow >= STUCK && engine.work() > LOAD_AFTER * loadWork && turns++ % TURNS != 0);
    }

    /** Takes one step, from the root. Its work goes on the searcher's clock. */
    public Outcome run(IntVar cost) {
        Twin walker = twin == null ? load() : twin;
        if (walker == null) {
            source = null;
            return Outcome.OUT_OF_CONFLICTS;
        }
        techniques.noteRun(Technique.SIDEWAYS);
        searcher.method = Method.SIDEWAYS;
        Searcher other = walker.searcher;
        if (cost.max() + 1 < best) {
            best = cost.max() + 1;
            centre = best;
            other.phases.aimAt(searcher.phases.target(), other.loadedIntVars, other.loadedBoolVars);
        }
        long work = other.engine.work();
        long conflicts = other.conflicts;
        step(walker);
        engine.addWork(other.engine.work() - work + 1);
        searcher.conflicts += other.conflicts - conflicts;
        if (centre >= best) {
            return engine.isInterrupted() ? Outcome.INTERRUPTED : Outcome.OUT_OF_CONFLICTS;
        }
        return searcher.reach(other.phases.target());
    }

    private @Nullable Twin load() {
        Task<?> task = source == null ? null : source.twin();
        if (task == null || task.objective == null) {
            return null;
        }
        Searcher other = new Searcher(task, searcher.random.nextLong(), null);
        other.countsWork = true;
        other.learner.rankLiterals();
        other.goal = task.objective.key() ^ 1;
        Neighbourhoods neighbourhoods = new Neighbourhoods(task, other);
        twin = neighbourhoods.isUsable() ? new Twin(other, task.objective, neighbourhoods) : null;
        return twin;
    }

    private void step(Twin walker) {
        Searcher other = walker.searcher;
        other.restart();
        if (!other.engine.propagate()) {
            source = null;
            return;
        }
        double range = (double) (walker.cost.max() - best);
        boolean aside = walker.neighbourhoods.failuresInARow() >= PATIENCE;
        long most = aside ? Math.max(centre, best + (long) slack) : centre - 1;
        Outcome outcome = aside
                ? walker.neighbourhoods.runSideways(walker.cost, most)
                : walker.neighbourhoods.run(walker.cost, most);
        boolean moved = outcome == Outcome.SOLUTION && walker.cost.min() <= most;
        if (moved) {
            other.phases.aimAtCurrent();
            centre = walker.cost.min();
        }
        if (aside) {
            slack = moved ? slack * SHRINKING : Math.min(slack * GROWTH + 0.1, range);
        }
    }
}
