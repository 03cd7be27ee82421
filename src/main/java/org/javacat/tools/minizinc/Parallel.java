package org.javacat.tools.minizinc;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs jobs a few at a time, and stops them all at the first exception. */
public final class Parallel {
    private Parallel() {}

    @FunctionalInterface
    public interface Job<I, R> {
        R run(I input) throws IOException, InterruptedException;
    }

    /** Gives each result to {@code done} on the calling thread, in the order that the jobs finish. */
    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands the futures back.
    public static <I, R> void forEach(List<I> inputs, int jobs, Job<I, R> job, Consumer<R> done)
            throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<R> results = new ExecutorCompletionService<>(pool);
            inputs.forEach(input -> results.submit(() -> job.run(input)));
            for (int i = 0; i < inputs.size(); i++) {
                done.accept(results.take().get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException io) {
                throw io;
            }
            if (e.getCause() instanceof InterruptedException interrupted) {
                throw interrupted;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
            pool.awaitTermination(MiniZinc.GRACE.toSeconds(), TimeUnit.SECONDS);
        }
    }
}
