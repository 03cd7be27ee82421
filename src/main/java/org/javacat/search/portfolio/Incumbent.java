package org.javacat.search.portfolio;

import java.util.function.Consumer;
import org.javacat.engine.Phases;
import org.javacat.search.task.Method;
import org.jspecify.annotations.Nullable;

/** Where workers hand in solutions and bounds. It passes on those that are news, one at a time. */
final class Incumbent<S> {
    static final long NO_BOUND = Long.MIN_VALUE;

    record Best(long cost, Phases.Target target) {}

    private final Consumer<S> listener;
    private final Progress progress;
    private volatile @Nullable Best best;
    private volatile long bound = NO_BOUND;
    private volatile boolean closed;
    private volatile long solutions;

    Incumbent(Consumer<S> listener) {
        this(listener, new Progress() {});
    }

    Incumbent(Consumer<S> listener, Progress progress) {
        this.listener = listener;
        this.progress = progress;
    }

    @Nullable
    Best best() {
        return best;
    }

    /** No solution costs less. */
    long bound() {
        return bound;
    }

    /** Whether the bound has met the best solution. */
    boolean isOptimal() {
        Best known = best;
        return known != null && known.cost <= bound;
    }

    long solutions() {
        return solutions;
    }

    /** No solution or bound is passed on after this. */
    void close() {
        closed = true;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Writers hold the lock, and readers must not wait for a listener.
    synchronized void offer(S solution, Method method) {
        if (!closed) {
            solutions++;
            listener.accept(solution);
            progress.solutionFound(method);
        }
    }

    synchronized void offer(S solution, Best candidate, Method method) {
        Best known = best;
        if (known == null || candidate.cost < known.cost) {
            offer(solution, method);
            best = candidate;
        }
    }

    /** A worker looks only for better solutions, so its root bound holds only as far as the best one's cost. */
    synchronized void offerBound(long rootBound, Method method) {
        Best known = best;
        long proved = known == null ? rootBound : Math.min(rootBound, known.cost);
        if (proved > bound && !closed) {
            bound = proved;
            progress.boundRaised(method);
        }
    }
}
