package org.javacat.search;

import org.javacat.engine.IntVar;
import org.javacat.search.Searcher.Outcome;
import org.javacat.search.Searcher.Style;

/** Searches as the model says. */
final class AnnotatedSearch implements Strategy {
    private static final Restarts NEIGHBOURHOOD_RESTARTS = new Restarts(Restarts.Kind.LUBY, 100, 1);
    /** A run without assumptions now and then lets neighbourhood search end with a proof. */
    private static final int COMPLETE_EVERY = 16;

    private final Task<?> task;
    private final Searcher searcher;
    private long runs;

    AnnotatedSearch(Task<?> task, Searcher searcher) {
        this.task = task;
        this.searcher = searcher;
    }

    @Override
    public Outcome run(boolean solved) {
        runs++;
        boolean local = solved && task.reconstructed.length > 0;
        if (local && runs % COMPLETE_EVERY != 0) {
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
