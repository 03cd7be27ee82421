package org.javacat.search;

import java.util.function.Consumer;
import org.javacat.engine.Phases;
import org.jspecify.annotations.Nullable;

/** Where workers hand in solutions. It passes on those that are news, one at a time. */
final class Incumbent<S> {
    record Best(long cost, Phases.Target target) {}

    private final Consumer<S> listener;
    private volatile @Nullable Best best;
    private volatile boolean closed;
    private long solutions;

    Incumbent(Consumer<S> listener) {
        this.listener = listener;
    }

    @Nullable
    Best best() {
        return best;
    }

    synchronized long solutions() {
        return solutions;
    }

    /** No solution is passed on after this. */
    void close() {
        closed = true;
    }

    synchronized void offer(S solution) {
        if (!closed) {
            solutions++;
            listener.accept(solution);
        }
    }

    synchronized void offer(S solution, Best candidate) {
        Best known = best;
        if (known == null || candidate.cost < known.cost) {
            offer(solution);
            best = candidate;
        }
    }
}
