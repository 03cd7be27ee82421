package org.javacat.loader;

import java.util.Objects;
import java.util.OptionalLong;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.presolve.Domains;
import org.javacat.search.Progress;
import org.javacat.search.SearchOptions;
import org.javacat.search.Solver;
import org.javacat.search.Statistics;
import org.javacat.search.Task;
import org.jspecify.annotations.Nullable;

/** Solves one FlatZinc model, once. */
public final class ModelSolver {
    /** Hears from the solver, on any of its threads. Solutions never come two at a time. */
    public interface Listener extends Progress {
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

    public record Result(Status status, Statistics statistics) {}

    /** Wall-clock: from the call until the first engine was built, and from then on. */
    public record Times(double loadSeconds, double searchSeconds) {}

    private static final double NANOS = 1e9;

    private final Model model;
    private final SearchOptions options;
    private final GraphBudget budget;
    private final Listener listener;
    private final StopSignal stop = new StopSignal();
    private final Solver<Assignment> solver;
    private volatile @Nullable PreparedModel prepared;
    private volatile @Nullable Assignment last;
    private volatile Status status = Status.UNKNOWN;
    private volatile boolean assumesBounds;

    // By System.nanoTime(), or 0 before then.
    private volatile long startedAt;
    private volatile long loadedAt;
    private volatile long endedAt;

    public ModelSolver(Model model, SearchOptions options, Listener listener) {
        this(model, options, GraphBudget.forThisHeap(), listener);
    }

    ModelSolver(Model model, SearchOptions options, GraphBudget budget, Listener listener) {
        this.budget = budget;
        this.model = model;
        this.options = options;
        this.listener = listener;
        solver = new Solver<>(this::load, stop::raise, options, this::report, listener);
    }

    /**
     * Loads and searches. A fault in the model is an {@link org.javacat.base.InputException}. A solution that fails its
     * check is an {@link IllegalStateException} that names the constraint.
     */
    public Result solve() {
        startedAt = System.nanoTime();
        boolean complete;
        try {
            complete = solver.solve() && holdsDespiteAssumedBounds();
        } catch (StopSignal.Stopped whileLoading) {
            complete = false;
        }
        endedAt = System.nanoTime();
        status = status(complete);
        return new Result(status, statistics());
    }

    /** Makes {@link #solve()} return soon, even from loading, with no further solution. Any thread may call it. */
    public void stop() {
        solver.stop();
    }

    /** So far. Any thread may call it. */
    public Statistics statistics() {
        return solver.statistics();
    }

    /** So far. Any thread may call it. */
    public Times times() {
        long loaded = loadedAt;
        long start = startedAt;
        long end = endedAt == 0 ? System.nanoTime() : endedAt;
        return loaded == 0
                ? new Times(start == 0 ? 0 : (end - start) / NANOS, 0)
                : new Times((loaded - start) / NANOS, (end - loaded) / NANOS);
    }

    /**
     * A value of the objective that no solution is better than. Empty if there is no objective, no solution, or no such
     * value so far. Any thread may call it.
     */
    public OptionalLong objectiveBound() {
        Solve solve = model.solve();
        Status ended = status;
        if (solve.goal() == Solve.Goal.SATISFY || ended == Status.UNSATISFIABLE) {
            return OptionalLong.empty();
        }
        boolean maximizes = solve.goal() == Solve.Goal.MAXIMIZE;
        OptionalLong cost = solver.costBound();
        // What search proves within assumed bounds need not hold beyond them. An optimum comes with a warning.
        if (cost.isPresent() && (!assumesBounds || ended == Status.OPTIMAL)) {
            return maximizes ? OptionalLong.of(-cost.getAsLong()) : cost;
        }
        if (solve.objective() instanceof Variable declared
                && declared.isBounded()
                && !declared.domain().isEmpty()) {
            return OptionalLong.of(
                    maximizes ? declared.domain().max() : declared.domain().min());
        }
        return OptionalLong.empty();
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
        for (Domains.Assumption assumed : shared.presolved.assumptions()) {
            if (!isOnObjective(assumed) || isOnBetterSide(assumed)) {
                assumesBounds = true;
            }
        }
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

    private boolean isOnObjective(Domains.Assumption assumed) {
        return model.solve().objective() instanceof Variable objective
                && objective.id() == assumed.variable().id();
    }

    private boolean isOnBetterSide(Domains.Assumption assumed) {
        return assumed.upper() == (model.solve().goal() == Solve.Goal.MAXIMIZE);
    }

    /** Warns if a proof rests on bounds that the model did not give, and withdraws an optimum that they set. */
    private boolean holdsDespiteAssumedBounds() {
        Assignment best = last;
        Domains.Assumption named = null;
        boolean objectiveOpen = false;
        boolean approached = false;
        for (Domains.Assumption assumed :
                Objects.requireNonNull(prepared).presolved.assumptions()) {
            Variable variable = assumed.variable();
            boolean onObjective = best != null && isOnObjective(assumed);
            if (onObjective && !isOnBetterSide(assumed)) {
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
