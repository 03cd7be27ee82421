package org.javacat.load;

import java.util.ArrayList;
import java.util.List;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.base.IntList;
import org.javacat.base.Techniques;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Variable;
import org.javacat.load.rows.ModelRows;
import org.javacat.model.Expressions;
import org.javacat.model.Typed;
import org.javacat.predicate.Bindings;
import org.javacat.presolve.Aliases;
import org.javacat.presolve.Presolved;
import org.javacat.relax.LinearRelaxation;
import org.javacat.search.task.ModelAccess;
import org.javacat.search.task.ModelStructure;
import org.javacat.search.task.Task;
import org.javacat.search.task.ViolationSearch;
import org.javacat.simplex.DualSimplex;
import org.jspecify.annotations.Nullable;

/** Tells one engine's search about the model that it was loaded from. */
public final class LoadedModelAccess implements ModelAccess {
    private static final int TICKS_PER_ITEM = 4;

    private final PreparedModel prepared;
    private final Presolved presolved;
    private final Aliases aliases;
    private final Bindings bindings;
    private final ModelRows rows;
    private final StopSignal stop;
    private final Techniques techniques;
    private final GraphBudget budget;
    private final boolean enumerating;

    public LoadedModelAccess(
            PreparedModel prepared,
            Bindings bindings,
            ModelRows rows,
            StopSignal stop,
            Techniques techniques,
            GraphBudget budget,
            boolean enumerating) {
        this.enumerating = enumerating;
        this.prepared = prepared;
        this.bindings = bindings;
        this.rows = rows;
        this.stop = stop;
        this.techniques = techniques;
        this.budget = budget;
        presolved = prepared.presolved;
        aliases = presolved.aliases();
    }

    @Override
    public long size() {
        return TICKS_PER_ITEM
                * ((long) prepared.definitions.length
                        + prepared.model.variables().size());
    }

    @Override
    public @Nullable Task<?> twin() {
        try {
            return new Loading(prepared, stop, techniques)
                    .load(enumerating, budget, alreadyGiven -> {}, alreadyGiven -> {});
        } catch (StopSignal.Stopped whileLoading) {
            return null;
        }
    }

    @Override
    public @Nullable LinearRelaxation relaxation() {
        return LinearRelaxation.post(rows.programme(), new DualSimplex(), techniques);
    }

    @Override
    public ViolationSearch repair(long seed) {
        return new LocalSearchBridge(prepared, bindings, seed);
    }

    /** The nodes are the roots of aliases. */
    @Override
    public ModelStructure structure() {
        int[] identities = new int[prepared.model.variables().size()];
        for (int root = 0; root < identities.length; root++) {
            IntVar x = bindings.existingIntVar(root);
            identities[root] = x == null ? ModelStructure.NONE : x.identity();
        }
        List<int[]> scopes = new ArrayList<>();
        List<Typed> constraints = presolved.model().constraints();
        for (int index = 0; index < constraints.size(); index++) {
            if (!presolved.treatment(index).isRemoved()) {
                scopes.add(scopeOf(constraints.get(index)));
            }
        }
        List<ModelStructure.Grid> grids = new ArrayList<>();
        for (Output output : prepared.model.outputs()) {
            if (!output.dimensions().isEmpty() && !output.items().isEmpty()) {
                grids.add(gridOf(output, identities));
            }
        }
        return new ModelStructure(identities, scopes.toArray(new int[0][]), grids);
    }

    private int[] scopeOf(Typed constraint) {
        List<Variable> variables = Expressions.variablesOf(constraint.arguments());
        if (constraint.control().bool() instanceof Variable control) {
            variables.add(control);
        }
        IntList roots = new IntList();
        for (Variable variable : variables) {
            if (aliases.domain(aliases.root(variable)).size() > 1) {
                roots.add(aliases.root(variable));
            }
        }
        return roots.toArray();
    }

    /** MiniZinc keeps the shapes of arrays only for what is output. */
    private ModelStructure.Grid gridOf(Output output, int[] identities) {
        List<Expr> items = output.items();
        int[] cells = new int[items.size()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = items.get(cell) instanceof Variable x ? identities[aliases.root(x)] : ModelStructure.NONE;
        }
        int[] extents = new int[output.dimensions().size()];
        for (int i = 0; i < extents.length; i++) {
            Output.Dimension dimension = output.dimensions().get(i);
            extents[i] = (int) (dimension.last() - dimension.first() + 1);
        }
        return new ModelStructure.Grid(cells, extents);
    }
}
