package org.javacat.search.strategy;

import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.task.Method;
import org.javacat.search.task.Restarts;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/** Searches as the model says. */
public final class AnnotatedSearch implements Strategy {
    private static final Restarts NEIGHBOURHOOD_RESTARTS = new Restarts(Restarts.Kind.LUBY, 100, 1);
    /** A run without assumptions now and then lets neighbourhood search end with a proof. */
    private static final int COMPLETE_EVERY = 16;

    private static final int BOLD_CONFLICTS = 500;

    private final Task<?> task;
    private final Searcher searcher;
    private final @Nullable ObjectiveProbing bold;
    private long runs;
    /** Whether the last run followed the annotation alone. */
    private boolean resumable;
    /** The count of conflicts at which the model wants its next restart. */
    private long lastConflict;

    public AnnotatedSearch(Task<?> task, Searcher searcher) {
        this.task = task;
        this.searcher = searcher;
        bold = task.objective == null ? null : new ObjectiveProbing(task.objective);
    }

    @Override
    public Outcome run(boolean solved) {
        searcher.method = Method.ANNOTATION;
        IntVar cost = task.objective;
        resumable = false;
        long extra = solved && bold != null ? bold.extra() : 0;
        if (extra > 0 && cost != null && bold != null) {
            searcher.assumptions.within(cost, cost.min(), cost.max() - extra);
            Outcome outcome = searcher.run(Style.ANNOTATION, BOLD_CONFLICTS, 0);
            bold.note(outcome);
            return outcome;
        }
        runs++;
        boolean local = solved && task.reconstructed.length > 0;
        if (local && runs % COMPLETE_EVERY != 0) {
            searcher.method = Method.NEIGHBOURHOODS;
            searcher.assumeReconstruction();
        }
        Restarts restarts =
                local && task.restarts.kind() == Restarts.Kind.NONE ? NEIGHBOURHOOD_RESTARTS : task.restarts;
        // The slow growth makes even constant restarts complete, although learned clauses are forgotten.
        long budget = Math.max(restarts.conflicts(runs), runs / 100);
        lastConflict = searcher.conflicts + Math.min(budget, Long.MAX_VALUE / 2);
        resumable = task.reconstructed.length == 0 && !searcher.creep.isJumping();
        return searcher.run(Style.ANNOTATION, budget, 0);
    }

    /**
     * A bound prunes best from the root, but the way back down costs a decision for each level. So search stays where it
     * is until it has met about as many conflicts.
     */
    @Override
    public Outcome improve(long ceiling) {
        IntVar cost = task.objective;
        if (!resumable || cost == null || bold == null || !bold.isFairGain(ceiling)) {
            return Outcome.OUT_OF_CONFLICTS;
        }
        long budget = Math.min(searcher.engine.level(), lastConflict - searcher.conflicts);
        return searcher.runOnBelow(cost, ceiling, budget);
    }
}
