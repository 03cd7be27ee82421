package org.javacat.load;

import java.util.List;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.engine.Engine;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.presolve.Ranges;
import org.javacat.search.portfolio.Portfolio;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/** One search of a model within finite ranges, from presolving on. */
final class Round {
    static final long UNLIMITED = Long.MAX_VALUE;

    /**
     * What to search.
     *
     * @param small variables whose values are tried from zero
     * @param work how much each thread may do after loading, or {@link #UNLIMITED}
     */
    record Scope(DecodedModel decoded, Ranges ranges, List<Variable> small, long work) {}

    final Portfolio<Assignment> solver;
    private final Scope scope;
    private final SearchOptions options;
    private final GraphBudget budget;
    private final ModelSolver.Listener listener;
    private final StopSignal stop;
    private volatile @Nullable PreparedModel prepared;
    private volatile long loadedAt;
    private @Nullable Engine first;

    Round(Scope scope, SearchOptions options, GraphBudget budget, ModelSolver.Listener listener) {
        this.scope = scope;
        this.options = options;
        this.budget = budget;
        this.listener = listener;
        stop = new StopSignal(options.audit());
        solver = new Portfolio<>(this::load, stop::raise, options, listener::solution, listener);
    }

    /** Returns whether the search was complete. */
    boolean run() {
        try {
            return solver.solve();
        } catch (StopSignal.Stopped whileLoading) {
            return false;
        }
    }

    /** By {@link System#nanoTime()}, or 0 until the first engine is built. */
    long loadedAt() {
        return loadedAt;
    }

    /** Of the first thread, once it has run. */
    long work() {
        return first == null ? 0 : first.work();
    }

    private Task<Assignment> load() {
        boolean enumerating =
                options.allSolutions() && scope.decoded.model.solve().goal() == Solve.Goal.SATISFY;
        PreparedModel shared = prepared;
        if (shared != null) {
            Loading loading = new Loading(shared, stop, options.techniques());
            return finish(loading, loading.load(enumerating, budget, alreadyGiven -> {}, alreadyGiven -> {}));
        }
        shared = new PreparedModel(scope.decoded, scope.ranges, stop);
        prepared = shared;
        listener.note(shared.presolved.summary());
        Loading loading = new Loading(shared, stop, options.techniques());
        first = loading.posting().engine();
        Task<Assignment> task = finish(loading, loading.load(enumerating, budget, listener::warning, listener::note));
        loadedAt = System.nanoTime();
        return task;
    }

    private Task<Assignment> finish(Loading loading, Task<Assignment> task) {
        for (Variable x : scope.small) {
            if (loading.posting().bindings().hasIntVar(x)) {
                task.preferSmall(loading.posting().bindings().intVar(x));
            }
        }
        if (scope.work != UNLIMITED) {
            loading.posting().engine().limitWork(scope.work);
        }
        return task;
    }
}
