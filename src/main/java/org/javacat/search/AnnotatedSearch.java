package org.javacat.search;

import org.javacat.engine.IntVar;
import org.javacat.search.Searcher.Outcome;
import org.javacat.search.Searcher.Style;
import org.jspecify.annotations.Nullable;

/** Searches as the model says. */
final class AnnotatedSearch implements Strategy {
    private static final Restarts NEIGHBOURHOOD_RESTARTS = new Restarts(Restarts.Kind.LUBY, 100, 1);
    /** A run without assumptions now and then lets neighbourhood search end with a proof. */
    private static final int COMPLETE_EVERY = 16;

    private static final int BOLD_CONFLICTS = 500;

    private final Task<?> task;
    private final Searcher searcher;
    private final @Nullable BoldBounds bold;
    private long runs;

    AnnotatedSearch(Task<?> task, Searcher searcher) {
        this.task = task;
        this.searcher = searcher;
        bold = task.objective == null ? null : new BoldBounds(task.objective);
    }

    @Override
    public Outcome run(boolean solved) {
        searcher.method = Method.ANNOTATION;
        IntVar cost = task.objective;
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
            for (IntVar x : task.reconstructed) {
                if (searcher.random.nextInt(100) < task.percentKept) {
                    long value = searcher.phases.targetOf(x);
                    searcher.assumptions.within(x, value, value);
                }
            }
        }
        Restarts restarts =
                local && task.restarts.kind() == Restarts.Kind.NONE ? NEIGHBOURHOOD_RESTARTS : task.restarts;
        // The slow growth makes even constant restarts complete, although learned clauses are forgotten.
        return searcher.run(Style.ANNOTATION, Math.max(restarts.conflicts(runs), runs / 100), 0);
    }
}
