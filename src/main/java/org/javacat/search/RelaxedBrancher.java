package org.javacat.search;

import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.relax.LinearRelaxation;
import org.javacat.search.Searcher.Style;

/** Decides by the solution of the linear relaxation: first what is fractional in it, and then its whole values. */
final class RelaxedBrancher {
    final LinearRelaxation relaxation;
    private final Searcher searcher;
    private final int nextCell;

    RelaxedBrancher(Searcher searcher, LinearRelaxation relaxation) {
        this.searcher = searcher;
        this.relaxation = relaxation;
        nextCell = searcher.engine.cells().allocate(1, 0);
    }

    boolean choose(Style style, Decision decision) {
        if (!relaxation.hasSolution()) {
            return false;
        }
        int active = style == Style.RELAXED_ACTIVITY ? searcher.phases.mostActive() : Lit.NONE;
        if (active != Lit.NONE) {
            double truth = relaxation.truthOf(active);
            boolean isClear = Math.abs(truth - 0.5) > 0.2;
            return decision.literal(isClear ? active ^ (truth > 0.5 ? 0 : 1) : searcher.phases.preferred(active, true));
        }
        int fractional = relaxation.branch(style == Style.DIVE);
        return fractional != Lit.NONE ? decision.literal(fractional) : followValues(decision);
    }

    private boolean followValues(Decision decision) {
        for (int next = (int) searcher.engine.cells().get(nextCell); next < searcher.loadedIntVars; next++) {
            IntVar x = searcher.engine.intVar(next);
            double value = x.isFixed() ? Double.NaN : relaxation.valueOf(x);
            if (!Double.isNaN(value) && (searcher.task.objective == null || next != searcher.task.objective.identity())) {
                searcher.engine.cells().set(nextCell, next);
                return decision.toward(x, Math.round(value));
            }
        }
        searcher.engine.cells().set(nextCell, searcher.loadedIntVars);
        return false;
    }
}
