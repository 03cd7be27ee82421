package org.javacat.search.branch;

import java.util.List;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Phases;
import org.javacat.engine.ReversibleLongs;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/** Fixes whatever the other branchers left open: chosen variables first, then every variable, then every literal. */
public final class Completion implements Brancher {
    private final Engine engine;
    private final ReversibleLongs cells;
    private final Phases phases;
    private final IntVar[] first;
    private final int variableCell;
    private final int literalCell;
    private final int loadedBoolVars;

    /** By identity: a view that is tried at zero. */
    private @Nullable IntVar[] smallFirst = {};

    public boolean followTarget;

    /** Without a target each variable gets its least value, so a negated view asks for the greatest. */
    Completion(Engine engine, Phases phases, List<IntVar> first) {
        this.engine = engine;
        this.phases = phases;
        this.first = first.toArray(new IntVar[0]);
        cells = engine.cells();
        variableCell = cells.allocate(2, 0);
        literalCell = variableCell + 1;
        loadedBoolVars = engine.boolVarCount();
    }

    @Override
    public boolean choose(Decision decision) {
        int count = first.length + engine.intVarCount();
        int next = (int) cells.get(variableCell);
        while (next < count && variable(next).isFixed()) {
            next++;
        }
        cells.set(variableCell, next);
        if (next < count) {
            IntVar x = variable(next);
            return decision.toward(x, followTarget && phases.hasTarget(x) ? phases.targetOf(x) : firstValue(x));
        }
        int literal = phases.nextPlain((int) cells.get(literalCell), loadedBoolVars);
        cells.set(literalCell, literal == Lit.NONE ? Integer.MAX_VALUE : literal);
        return literal != Lit.NONE && decision.literal(phases.preferred(literal, followTarget));
    }

    /** Variables of the objective still start at their cheap ends. */
    void preferSmall(Task<?> task) {
        smallFirst = new IntVar[task.smallFirst.isEmpty() ? 0 : engine.intVarCount()];
        for (IntVar x : task.smallFirst) {
            smallFirst[x.identity()] = x;
        }
        for (int i = 0; smallFirst.length > 0 && i < task.objectiveTerms.size(); i++) {
            smallFirst[task.objectiveTerms.get(i).variable().identity()] = null;
        }
        if (smallFirst.length > 0 && task.objective != null) {
            smallFirst[task.objective.identity()] = null;
        }
    }

    private long firstValue(IntVar x) {
        IntVar small = x.identity() < smallFirst.length ? smallFirst[x.identity()] : null;
        if (small == null) {
            return x.min();
        }
        return small.key() == x.key() ? x.offset() - small.offset() : x.offset() + small.offset();
    }

    /** Halves the widest of the chosen variables that began wide, if any but the objective is open. */
    boolean splitWidest(Decision decision, @Nullable IntVar objective) {
        IntVar widest = null;
        for (IntVar x : first) {
            if (x != objective
                    && !x.isFixed()
                    && engine.isWide(x.key())
                    && (widest == null || x.max() - x.min() > widest.max() - widest.min())) {
                widest = x;
            }
        }
        return widest != null && decision.atMost(widest, Math.floorDiv(widest.min() + widest.max(), 2));
    }

    private IntVar variable(int index) {
        return index < first.length ? first[index] : engine.intVar(index - first.length);
    }
}
