package org.javacat.search;

import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.relax.LinearRelaxation;
import org.javacat.search.Searcher.Outcome;
import org.javacat.search.Searcher.Style;
import org.jspecify.annotations.Nullable;

/** Search with the linear relaxation at every node, and the judgement of how much work that deserves. */
final class RelaxedSearch {
    private static final Restarts RESTARTS = new Restarts(Restarts.Kind.LUBY, 50, 1);
    private static final int DIVE_CONFLICTS = 20;

    private final Searcher searcher;
    private final Engine engine;
    private final Techniques techniques;
    private @Nullable Source unread;
    private @Nullable LinearRelaxation relaxation;
    /** The least cost that propagation alone showed. */
    private double plainBound = Double.NaN;

    private long runs;

    RelaxedSearch(Searcher searcher, Techniques techniques) {
        this.searcher = searcher;
        this.techniques = techniques;
        engine = searcher.engine;
        unread = techniques.allows(Technique.RELAXATION) ? searcher.task.source : null;
        IntVar objective = searcher.task.objective;
        plainBound = objective == null ? 0 : (double) objective.min();
    }

    boolean isUsable() {
        return unread != null || relaxation != null;
    }

    /** About the work of writing the programme, if that is still to do. */
    long setUpWork() {
        return unread == null ? 0 : 4 * unread.size();
    }

    boolean isPreparing() {
        return unread != null || (relaxation != null && relaxation.isPreparing());
    }

    /** How much of the way from the plain bound to the best solution the relaxation has gone, from 0 to 1. */
    double closedShare() {
        IntVar objective = searcher.task.objective;
        if (relaxation == null || objective == null) {
            return 0;
        }
        double share = (relaxation.rootBound() - plainBound) / ((double) objective.max() + 1 - plainBound);
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** One run, from the root. */
    Outcome run() {
        searcher.method = Method.RELAXATION;
        if (unread != null) {
            relaxation = unread.relaxation();
            unread = null;
        }
        if (relaxation == null) {
            return Outcome.OUT_OF_CONFLICTS;
        }
        if (relaxation.isPreparing()) {
            relaxation.wake();
            return engine.propagate() ? Outcome.OUT_OF_CONFLICTS : Outcome.REFUTED;
        }
        searcher.relaxed = searcher.relaxed == null ? new RelaxedBrancher(searcher, relaxation) : searcher.relaxed;
        long run = runs++;
        if (Long.bitCount(run + 1) == 1 && techniques.allows(Technique.DIVES)) {
            techniques.noteRun(Technique.DIVES);
            searcher.method = Method.DIVES;
            return searcher.run(Style.DIVE, DIVE_CONFLICTS, 0);
        }
        int mode = Integer.getInteger("mode", 0);
        Style style = mode == 1 || (mode == 0 && run % 3 != 2) ? Style.RELAXED : Style.RELAXED_ACTIVITY;
        Outcome o = searcher.run(style, RESTARTS.conflicts(run / 2 + 1), 0);
        if (Boolean.getBoolean("dbg") && Long.bitCount(run) <= 2) System.err.println("lp run " + run + " work " + engine.work() + " conflicts " + searcher.conflicts + " lpfail " + relaxation.failures() + " bound " + relaxation.rootBound() + " closed " + closedShare());
        return o;
    }
}
