package org.javacat.load;

import java.util.OptionalLong;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.search.portfolio.Progress;
import org.javacat.search.portfolio.Statistics;
import org.javacat.search.task.SearchOptions;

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
        /** Every solution has a better one. */
        UNBOUNDED,
        /** Ended with neither a solution nor a proof. */
        UNKNOWN
    }

    public record Result(Status status, Statistics statistics) {}

    /** Wall-clock: from the call until the first engine was built, and from then on. */
    public record Times(double loadSeconds, double searchSeconds) {}

    private static final double NANOS = 1e9;

    private final Model model;
    private final SearchOptions options;
    private final Rounds rounds;
    private volatile Status status = Status.UNKNOWN;

    // By System.nanoTime(), or 0 before then.
    private volatile long startedAt;
    private volatile long endedAt;

    public ModelSolver(Model model, SearchOptions options, Listener listener) {
        this(model, options, GraphBudget.forThisHeap(), listener);
    }

    ModelSolver(Model model, SearchOptions options, GraphBudget budget, Listener listener) {
        this.model = model;
        this.options = options;
        rounds = new Rounds(model, options, budget, listener);
    }

    /**
     * Loads and searches. A fault in the model is an {@link org.javacat.base.InputException}. A solution that fails its
     * check is an {@link IllegalStateException} that names the constraint.
     */
    public Result solve() {
        startedAt = System.nanoTime();
        Rounds.Ending ending;
        try {
            DecodedModel decoded = new DecodedModel(model, rounds.stopSignal());
            ending = decoded.ranges.isFinite()
                    ? rounds.searchAll(decoded, decoded.ranges)
                    : new Widening(decoded, rounds).run();
        } catch (StopSignal.Stopped whileLoading) {
            ending = Rounds.Ending.INCOMPLETE;
        }
        endedAt = System.nanoTime();
        status = status(ending);
        return new Result(status, statistics());
    }

    /** Makes {@link #solve()} return soon, even from loading, with no further solution. Any thread may call it. */
    public void stop() {
        rounds.stop();
    }

    /** So far. Any thread may call it. */
    public Statistics statistics() {
        return rounds.statistics();
    }

    /** So far. Any thread may call it. */
    public Times times() {
        long loaded = rounds.loadedAt();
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
        OptionalLong cost = rounds.costBound();
        if (cost.isPresent()) {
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

    private Status status(Rounds.Ending ending) {
        boolean complete = ending == Rounds.Ending.COMPLETE;
        if (rounds.last() == null) {
            return complete ? Status.UNSATISFIABLE : Status.UNKNOWN;
        }
        if (model.solve().goal() != Solve.Goal.SATISFY) {
            return complete ? Status.OPTIMAL : ending == Rounds.Ending.UNBOUNDED ? Status.UNBOUNDED : Status.SATISFIED;
        }
        return complete && options.allSolutions() ? Status.ALL_SOLUTIONS : Status.SATISFIED;
    }
}
