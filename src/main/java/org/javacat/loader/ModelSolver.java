package org.javacat.loader;

import java.util.Objects;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.presolve.Domains;
import org.javacat.search.SearchOptions;
import org.javacat.search.Solver;
import org.javacat.search.Statistics;
import org.javacat.search.Task;
import org.jspecify.annotations.Nullable;

/** Solves one FlatZinc model, once. */
public final class ModelSolver {
    /** Hears from the solver, on any of its threads. Solutions never come two at a time. */
    public interface Listener {
        /** Each solution, or each improving one. It has been checked, and stays valid. It may call {@code stop}. */
        void solution(Assignment solution);

        /** One line that the user should see. */
        default void warning(String message) {}

        /** One line for a verbose run. */
        default void note(String message) {}
    }

    public enum Status {
        /** There is a solution, and there may be others or better ones. */
        SATISFIED,
        ALL_SOLUTIONS,
        OPTIMAL,
        UNSATISFIABLE,
        /** Stopped with neither a solution nor a proof. */
        UNKNOWN
    }

    /** The times are wall-clock: from the call until the first engine was built, and from then on. */
    public record Result(Status status, Statistics statistics, double loadSeconds, double searchSeconds) {}

    private static final double NANOS = 1e9;

    private final Model model;
    private final SearchOptions options;
    private final GraphBudget budget;
    private final Listener listener;
    private final StopSignal stop = new StopSignal();
    private final Solver<Assignment> solver;
    private volatile @Nullable PreparedModel prepared;
    private volatile @Nullable Assignment last;
    private long loadedAt;

    public ModelSolver(Model model, SearchOptions options, Listener listener) {
        this(model, options, GraphBudget.forThisHeap(), listener);
    }

    ModelSolver(Model model, SearchOptions options, GraphBudget budget, Listener listener) {
        this.budget = budget;
        this.model = model;
        this.options = options;
        this.listener = listener;
        solver = new Solver<>(this::load, stop::raise, options, this::report);
    }

    /**
     * Loads and searches. A fault in the model is an {@link org.javacat.base.InputException}. A solution that fails its
     * check is an {@link IllegalStateException} that names the constraint.
     */
    public Result solve() {
        long start = System.nanoTime();
        boolean complete;
        try {
            complete = solver.solve() && holdsDespiteAssumedBounds();
        } catch (StopSignal.Stopped whileLoading) {
            complete = false;
        }
        long end = System.nanoTime();
        long loaded = loadedAt == 0 ? end : loadedAt;
        return new Result(status(complete), statistics(), (loaded - start) / NANOS, (end - loaded) / NANOS);
    }

    /** Makes {@link #solve()} return soon, even from loading, with no further solution. Any thread may call it. */
    public void stop() {
        solver.stop();
    }

    /** So far. Any thread may call it. */
    public Statistics statistics() {
        return solver.statistics();
    }

    private Task<Assignment> load() {
        boolean enumerating = options.allSolutions() && model.solve().goal() == Solve.Goal.SATISFY;
        PreparedModel shared = prepared;
        if (shared != null) {
            return new Loading(shared, stop, options.techniques())
                    .load(enumerating, budget, alreadyGiven -> {}, alreadyGiven -> {});
        }
        shared = new PreparedModel(model, stop);
        prepared = shared;
        listener.note(shared.presolved.summary());
        Task<Assignment> task = new Loading(shared, stop, options.techniques())
                .load(enumerating, budget, listener::warning, listener::note);
        loadedAt = System.nanoTime();
        return task;
    }

    private void report(Assignment solution) {
        last = solution;
        listener.solution(solution);
    }

    private Status status(boolean complete) {
        if (last == null) {
            return complete ? Status.UNSATISFIABLE : Status.UNKNOWN;
        }
        if (model.solve().goal() != Solve.Goal.SATISFY) {
            return complete ? Status.OPTIMAL : Status.SATISFIED;
        }
        return complete && options.allSolutions() ? Status.ALL_SOLUTIONS : Status.SATISFIED;
    }

    /** Warns if a proof rests on bounds that the model did not give, and withdraws an optimum that they set. */
    private boolean holdsDespiteAssumedBounds() {
        Assignment best = last;
        Solve solve = model.solve();
        Domains.Assumption named = null;
        boolean objectiveOpen = false;
        boolean approached = false;
        for (Domains.Assumption assumed :
                Objects.requireNonNull(prepared).presolved.assumptions()) {
            Variable variable = assumed.variable();
            boolean onObjective =
                    best != null && solve.objective() instanceof Variable objective && objective.id() == variable.id();
            if (onObjective && assumed.upper() != (solve.goal() == Solve.Goal.MAXIMIZE)) {
                continue;
            }
            objectiveOpen |= onObjective;
            approached |= best != null && (double) best.intValue(variable) / (double) assumed.bound() > 0.5;
            named = named == null || onObjective ? assumed : named;
        }
        if (named == null) {
            return true;
        }
        String lacking = "'" + named.variable().name() + "' has no " + (named.upper() ? "upper" : "lower") + " bound";
        if (objectiveOpen && approached) {
            listener.warning("the objective seems to be unbounded, so no optimum is claimed: " + lacking);
            return false;
        }
        listener.warning(lacking + ", so values beyond " + named.bound() + " were not considered");
        return true;
    }
}
