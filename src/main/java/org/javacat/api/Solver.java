package org.javacat.api;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.javacat.audit.AuditCounts;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.search.task.Restarts;
import org.javacat.search.task.SearchOptions;
import org.jspecify.annotations.Nullable;

/**
 * Searches a model. Set it up and call {@link #solve} on one thread; {@link #stop} and {@link #statistics} may be called
 * from any. Every solution is checked against the model's constraints before it is reported.
 */
public final class Solver {
    private static final long WARM_UP_MILLIS = 500;

    private final FlatZincModel model;
    private long solutionLimit;
    private boolean free;
    private boolean audits;
    private int threads = 1;
    private long seed;
    private final Set<Technique> off = new HashSet<>();
    private final Set<Technique> forced = new HashSet<>();
    private @Nullable Restarts restarts;
    private @Nullable Duration timeLimit;
    private Consumer<String> warnings = warning -> {};
    private Consumer<String> progress = note -> {};
    private volatile boolean stopped;
    private volatile @Nullable Run run;

    /** By default it looks for one solution, or for an optimal one, on one thread and without a time limit. */
    public Solver(FlatZincModel model) {
        this.model = model;
        solutionLimit = model.hasObjective() ? Long.MAX_VALUE : 1;
    }

    /** Reports each assignment of the output variables once. With an objective, this is the default. */
    public Solver allSolutions() {
        return solutionLimit(Long.MAX_VALUE);
    }

    /** Stops after this many solutions, or improving solutions. */
    public Solver solutionLimit(long count) {
        solutionLimit = requirePositive("the solution limit", count);
        return this;
    }

    /** Whether the search may depart from the model's search annotation. */
    public Solver freeSearch(boolean allowed) {
        free = allowed;
        return this;
    }

    public Solver threads(int count) {
        threads = (int) requirePositive("the number of threads", count);
        return this;
    }

    /** On one thread, the same seed gives the same solutions. */
    public Solver seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Switches off a technique, named as for {@code fzn-javacat --without}. This undoes {@link #force}.
     *
     * @throws IllegalArgumentException if there is no such technique
     */
    public Solver without(String technique) {
        forced.remove(Technique.labelled(technique));
        off.add(Technique.labelled(technique));
        return this;
    }

    /**
     * Keeps a technique from resting, however little it gains. This undoes {@link #without}.
     *
     * @throws IllegalArgumentException if there is no such technique
     */
    public Solver force(String technique) {
        off.remove(Technique.labelled(technique));
        forced.add(Technique.labelled(technique));
        return this;
    }

    /**
     * Takes the place of the model's restart annotation.
     *
     * @param kind {@code none}, {@code constant}, {@code linear}, {@code luby} or {@code geometric}
     * @param scale in conflicts
     * @param base the factor by which geometric runs grow
     * @throws IllegalArgumentException if there is no such kind, or a number is below 1
     */
    public Solver restarts(String kind, long scale, double base) {
        restarts = Restarts.of(kind, scale, base);
        return this;
    }

    /**
     * Whether every inference is checked against its constraint, which is slow. {@link #solve} then throws an {@link
     * IllegalStateException} at a wrong one, and the statistics count them as {@code checkedOf...} and {@code undecidedOf...}.
     */
    public Solver audit(boolean wanted) {
        audits = wanted;
        return this;
    }

    /** Wall time, counted from the call to {@link #solve}. */
    public Solver timeLimit(Duration limit) {
        timeLimit = limit;
        return this;
    }

    /** Receives what is worth telling but no error, such as an annotation that is ignored. */
    public Solver onWarning(Consumer<String> listener) {
        warnings = listener;
        return this;
    }

    /** Receives lines for a verbose log, perhaps on another thread but never on two at once. */
    public Solver onProgress(Consumer<String> listener) {
        progress = listener;
        return this;
    }

    public Result solve() {
        return solve(solution -> {});
    }

    /**
     * Searches from the start until the work is done, a limit is reached, {@link #stop} is called or this thread is
     * interrupted.
     *
     * @param listener gets each solution as it is found, perhaps on another thread but never on two at once
     * @throws ModelException if the model has a constraint that is unknown, ill-typed or beyond the solver's range
     */
    public Result solve(Consumer<Solution> listener) {
        long warmUp = forced.contains(Technique.SHARING) ? 0 : WARM_UP_MILLIS;
        SearchOptions options = new SearchOptions(
                solutionLimit > 1,
                free,
                threads,
                seed,
                new Techniques(off, forced),
                warmUp,
                restarts,
                audits ? new AuditCounts() : null);
        Run started = new Run(model, options, solutionLimit, listener, warnings, progress);
        run = started;
        if (stopped) {
            started.stop();
        }
        return started.finish(timeLimit);
    }

    /** Ends the search soon, and any later one at once. */
    public void stop() {
        stopped = true;
        Run current = run;
        if (current != null) {
            current.stop();
        }
    }

    /** Those of the latest search so far. See {@link Result#statistics()}. */
    public Map<String, Number> statistics() {
        Run current = run;
        return current == null ? Map.of() : current.statistics();
    }

    private static long requirePositive(String what, long value) {
        if (value < 1) {
            throw new IllegalArgumentException(what + " must be at least 1, not " + value);
        }
        return value;
    }
}
