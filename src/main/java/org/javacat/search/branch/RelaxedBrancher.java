package org.javacat.search.branch;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.ReversibleLongs;
import org.javacat.relax.LinearRelaxation;
import org.javacat.search.branch.Searcher.Style;

/** Decides by the solution of the linear relaxation: first what is fractional in it, and then its whole values. */
public final class RelaxedBrancher {
    final LinearRelaxation relaxation;
    /** The work that the relaxation deserves, relative to all other methods. */
    public double share;

    private final Searcher searcher;
    private final Engine engine;
    /** The relaxation may know only one side of what they define, so propagation is left to find that. */
    private final IntVar[] decisions;

    private final ReversibleLongs cells;
    /** The next variable to take its value. The cell after it holds a solve whose values all fit. */
    private final int nextCell;
    /** The last solve whose solution was whole, and the literals that it depends on. */
    private long wholeSolve = -1;

    private int[] switches = {};

    public RelaxedBrancher(Searcher searcher, LinearRelaxation relaxation) {
        this.searcher = searcher;
        this.relaxation = relaxation;
        engine = searcher.engine;
        decisions = searcher.task.decisionVariables.stream().map(IntVar::base).toArray(IntVar[]::new);
        cells = engine.cells();
        nextCell = cells.allocate(2, 0);
    }

    /** Whether it is strong enough for neighbourhoods to try it. */
    public boolean pays() {
        return share > 0.2;
    }

    /** How many times more work than usual a run may take. */
    long patience() {
        return (long) Math.max(1, Math.min(8, 4 * share));
    }

    /** Has the relaxation run at this node, unless search is only filling in a solution. */
    void wake() {
        if (!isFillingIn()) {
            relaxation.wake();
        }
    }

    private boolean isFillingIn() {
        return cells.get(nextCell + 1) == relaxation.solves() && relaxation.hasSolution() && engine.level() > 0;
    }

    boolean choose(Style style, Decision decision) {
        if (!relaxation.hasSolution()) {
            return false;
        }
        boolean isWhole = wholeSolve == relaxation.solves();
        int active = style == Style.RELAXED_ACTIVITY && !isFillingIn() ? searcher.phases.mostActive() : Lit.NONE;
        if (active != Lit.NONE) {
            double truth = relaxation.truthOf(active);
            boolean isClear = Math.abs(truth - 0.5) > 0.2;
            return decision.literal(isClear ? active ^ (truth > 0.5 ? 0 : 1) : searcher.phases.preferred(active, true));
        }
        int fractional = isWhole ? Lit.NONE : relaxation.branch(style == Style.DIVE);
        if (fractional != Lit.NONE) {
            return decision.literal(fractional);
        }
        if (!isWhole) {
            wholeSolve = relaxation.solves();
            boolean fits = valuesFit();
            cells.set(nextCell + 1, fits ? wholeSolve : 0);
            switches = fits ? new int[0] : relaxation.switches();
        }
        // A comparison that fails teaches more than a value does.
        for (int literal : switches) {
            if (!engine.isAssigned(literal)) {
                return decision.literal(literal);
            }
        }
        return followValues(decision);
    }

    /** Tries them all at one level, and takes them back. */
    private boolean valuesFit() {
        int level = engine.level();
        engine.openLevel();
        boolean holds = true;
        for (int i = 0; holds && i < decisions.length; i++) {
            IntVar x = decisions[i];
            double value = valueOf(x);
            holds = Double.isNaN(value)
                    || (engine.decideBound(x.key(), Math.round(value))
                            && engine.decideBound(x.key() ^ 1, -Math.round(value)));
        }
        holds = holds && engine.propagate() && !engine.isInterrupted();
        engine.backtrack(level);
        return holds;
    }

    /** NaN unless the relaxation has a say in the variable. */
    private double valueOf(IntVar x) {
        IntVar objective = searcher.task.objective;
        return x.isFixed() || (objective != null && x.identity() == objective.identity())
                ? Double.NaN
                : relaxation.valueOf(x);
    }

    private boolean followValues(Decision decision) {
        for (int next = (int) cells.get(nextCell); next < decisions.length + searcher.loadedIntVars; next++) {
            IntVar x = next < decisions.length ? decisions[next] : engine.intVar(next - decisions.length);
            double value = valueOf(x);
            if (!Double.isNaN(value)) {
                cells.set(nextCell, next);
                return decision.toward(x, Math.round(value));
            }
        }
        return false;
    }
}
