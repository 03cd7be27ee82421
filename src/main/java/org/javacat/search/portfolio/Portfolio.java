package org.javacat.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.javacat.base.Technique;
import org.javacat.engine.Exchange;
import org.javacat.search.branch.Searcher;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search, on one thread or as a portfolio.
 *
 * @param <S> a solution
 */
public final class Portfolio<S> {
    private static final long STACK_BYTES = 64L << 20;

    private final Supplier<Task<S>> loader;
    private final Runnable abandonLoading;
    private final SearchOptions options;
    private final Incumbent<S> incumbent;
    private final Exchange exchange;
    private final List<Searcher> searchers = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean stopped;
    private volatile boolean exhausted;

    /** For a loader that cannot be cut short. */
    public Portfolio(Supplier<Task<S>> loader, SearchOptions options, Consumer<S> listener) {
        this(loader, () -> {}, options, listener, new Progress() {});
    }

    /**
     * Nothing is loaded yet.
     *
     * @param loader called once for each thread, on that thread, and after the first call has returned; every call must
     *     build the same engine
     * @param abandonLoading makes calls of the loader throw soon, so that a finished search waits for none of them
     * @param listener gets each solution, or each improving one, never on two threads at once; it may call {@link
     *     #stop()}
     */
    public Portfolio(
            Supplier<Task<S>> loader,
            Runnable abandonLoading,
            SearchOptions options,
            Consumer<S> listener,
            Progress progress) {
        this.loader = loader;
        this.abandonLoading = abandonLoading;
        this.options = options;
        incumbent = new Incumbent<>(listener, progress);
        exchange = new Exchange(options.techniques());
    }

    /**
     * Returns whether the search was complete: there is no solution, or no better one, or no other. What the loader, the
     * reader or the listener throws on any thread comes out here.
     */
    public boolean solve() {
        Task<S> task = loader.get();
        // Workers would find each other's solutions again, so one alone enumerates.
        boolean enumerating = options.allSolutions() && task.objective == null;
        // A model that steers its own restarts has one history of runs.
        boolean alone = enumerating || !task.hooks.isEmpty() || options.threads() <= 1;
        List<Thread> helpers = new ArrayList<>();
        for (int index = 1; !alone && index < options.threads(); index++) {
            helpers.add(startHelper(index));
        }
        try {
            work(task, 0, alone);
        } finally {
            stop();
            helpers.forEach(Portfolio::await);
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return exhausted;
    }

    private Thread startHelper(int index) {
        Runnable job = () -> {
            try {
                boolean onLastCore = index >= Runtime.getRuntime().availableProcessors() - 1;
                if (!onLastCore || !ended.await(options.warmUpMillis(), TimeUnit.MILLISECONDS)) {
                    work(loader.get(), index, false);
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error thrown) {
                if (!stopped) {
                    failure.compareAndSet(null, thrown);
                }
            } finally {
                stop();
            }
        };
        Thread thread = new Thread(null, job, "javacat-worker-" + index, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void work(Task<S> task, int index, boolean alone) {
        boolean sharing = !alone && options.techniques().allows(Technique.SHARING);
        if (options.restarts() != null) {
            task.restart(options.restarts());
        }
        Searcher searcher = new Searcher(task, options.seed() + index, sharing ? exchange.connect(task.engine) : null);
        searchers.add(searcher);
        if (stopped) {
            return;
        }
        boolean complete = new Worker<>(task, searcher, incumbent, options, index).run();
        // A solution found after the stop was dropped, so the proof that follows from it must be dropped too.
        if (complete && !stopped) {
            Incumbent.Best best = incumbent.best();
            if (best != null && task.objective != null) {
                incumbent.offerBound(best.cost(), searcher.method);
            }
            exhausted = true;
        }
    }

    /** Makes {@link #solve()} return soon, with no further solution. Any thread may call it. */
    public void stop() {
        stopped = true;
        ended.countDown();
        incumbent.close();
        abandonLoading.run();
        for (Searcher searcher : searchers) {
            searcher.engine.interrupt();
        }
    }

    /** No solution costs less than this. Empty without an objective, and until loading has ended. */
    public OptionalLong costBound() {
        long bound = incumbent.bound();
        return bound == Incumbent.NO_BOUND ? OptionalLong.empty() : OptionalLong.of(bound);
    }

    /** Exact once {@link #solve()} has returned. */
    public Statistics statistics() {
        long nodes = 0;
        long failures = 0;
        long restarts = 0;
        long propagations = 0;
        int peakDepth = 0;
        long nogoods = 0;
        long nogoodsKept = 0;
        for (Searcher searcher : searchers) {
            nodes += searcher.nodes;
            failures += searcher.conflicts;
            restarts += searcher.restarts;
            propagations += searcher.engine.propagations();
            peakDepth = Math.max(peakDepth, searcher.peakDepth);
            nogoods += searcher.learner.clausesLearned();
            nogoodsKept += searcher.learner.clausesKept();
        }
        Searcher first = searchers.isEmpty() ? null : searchers.get(0);
        return new Statistics(
                incumbent.solutions(),
                nodes,
                failures,
                restarts,
                propagations,
                peakDepth,
                nogoods,
                nogoodsKept,
                first == null ? 0 : first.engine.intVarCount(),
                first == null ? 0 : first.engine.boolVarCount(),
                first == null ? 0 : first.engine.propagatorCount());
    }
}
