package org.javacat.load;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.presolve.Ranges;
import org.javacat.search.portfolio.Statistics;
import org.javacat.search.task.Method;
import org.javacat.search.task.SearchOptions;
import org.jspecify.annotations.Nullable;

/** Makes the rounds on one model look like one search: to the listener, to whoever stops it, and in the statistics. */
final class Rounds implements ModelSolver.Listener {
    enum Ending {
        COMPLETE,
        INCOMPLETE,
        UNBOUNDED
    }

    /** Has a say in a round. Calls come from any worker, but one at a time. */
    interface Referee {
        /** Whether no earlier round has reported it. */
        boolean isNews(Assignment solution);

        /** Whether the round should end, now that it has been reported. */
        boolean endsRound(Assignment solution);
    }

    /** What came of a round or a query. */
    record Outcome(boolean isComplete, long solutions, long work) {}

    private static final long NO_BOUND = Long.MIN_VALUE;

    private final Solve solve;
    private final SearchOptions options;
    private final GraphBudget budget;
    private final ModelSolver.Listener listener;
    private final StopSignal stop = new StopSignal();
    private final Set<String> warnings = new HashSet<>();
    private @Nullable Referee referee;
    private boolean wasNews;
    private volatile @Nullable Assignment last;
    private volatile long solutions;
    private volatile long costBound = NO_BOUND;
    private volatile boolean boundsHold;

    // Guarded by this.
    private @Nullable Round current;
    private Statistics earlier = Statistics.NONE;
    private long loadedAt;

    Rounds(Model model, SearchOptions options, GraphBudget budget, ModelSolver.Listener listener) {
        solve = model.solve();
        this.options = options;
        this.budget = budget;
        this.listener = listener;
    }

    /** The only round of a model whose ranges are finite. */
    Ending searchAll(DecodedModel decoded, Ranges ranges) {
        Outcome outcome = search(new Round.Scope(decoded, ranges, List.of(), Round.UNLIMITED), true, null);
        return outcome.isComplete ? Ending.COMPLETE : Ending.INCOMPLETE;
    }

    /** Runs a round. Its bounds on the objective are passed on only if nothing better can lie outside its ranges. */
    Outcome search(Round.Scope scope, boolean isWhole, @Nullable Referee judge) {
        referee = judge;
        boundsHold = isWhole;
        return run(new Round(scope, options, budget, this));
    }

    /** Looks for one solution of another model, whose ranges are finite, and tells the listener nothing. */
    Outcome ask(Model query, long work) {
        DecodedModel decoded = new DecodedModel(query, stop);
        Round.Scope scope = new Round.Scope(decoded, decoded.ranges, List.of(), work);
        SearchOptions plain = new SearchOptions(false, true, 1, options.seed()).audited(options.audit());
        return run(new Round(scope, plain, budget, unheard -> {}));
    }

    private Outcome run(Round round) {
        synchronized (this) {
            stop.check();
            earlier = statistics();
            loadedAt = loadedAt();
            current = round;
        }
        boolean complete = round.run();
        return new Outcome(complete, round.solver.statistics().solutions(), round.work());
    }

    boolean enumerates() {
        return options.allSolutions() && solve.goal() == Solve.Goal.SATISFY;
    }

    StopSignal stopSignal() {
        return stop;
    }

    synchronized void stop() {
        stop.raise();
        endRound();
    }

    private synchronized void endRound() {
        if (current != null) {
            current.solver.stop();
        }
    }

    synchronized Statistics statistics() {
        return current == null ? earlier : earlier.followedBy(current.solver.statistics(), solutions);
    }

    synchronized long loadedAt() {
        return loadedAt != 0 || current == null ? loadedAt : current.loadedAt();
    }

    @Nullable
    Assignment last() {
        return last;
    }

    /** The objective, negated if it is maximised. */
    long costOf(Assignment solution) {
        long value = solve.objective() instanceof Variable x
                ? solution.intValue(x)
                : Expressions.constantOf(solve.objective());
        return solve.goal() == Solve.Goal.MAXIMIZE ? -value : value;
    }

    OptionalLong costBound() {
        long bound = costBound;
        return bound == NO_BOUND ? OptionalLong.empty() : OptionalLong.of(bound);
    }

    /** No solution that is better than the last costs less than this. Never called on two threads at once. */
    void raiseBound(long ofBetter, Method method) {
        Assignment best = last;
        long bound = best == null ? ofBetter : Math.min(ofBetter, costOf(best));
        if (bound > costBound) {
            costBound = bound;
            listener.boundRaised(method);
        }
    }

    @Override
    public void boundRaised(Method method) {
        OptionalLong bound;
        synchronized (this) {
            bound = current == null || !boundsHold ? OptionalLong.empty() : current.solver.costBound();
        }
        if (bound.isPresent()) {
            raiseBound(bound.getAsLong(), method);
        }
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // Solutions never come two at a time.
    public void solution(Assignment solution) {
        Referee judge = referee;
        wasNews = judge == null || judge.isNews(solution);
        if (wasNews) {
            solutions++;
            last = solution;
            listener.solution(solution);
            if (judge != null && judge.endsRound(solution)) {
                endRound();
            }
        }
    }

    @Override
    public void solutionFound(Method method) {
        if (wasNews) {
            listener.solutionFound(method);
        }
    }

    @Override
    public void warning(String message) {
        if (warnings.add(message)) {
            listener.warning(message);
        }
    }

    @Override
    public void note(String message) {
        listener.note(message);
    }
}
