package org.javacat.search.task;

import org.javacat.audit.AuditCounts;
import org.javacat.base.Techniques;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param allSolutions go on after the first solution of a satisfaction problem; optimisation always reports every
 *     improvement
 * @param free the annotations are only advice
 * @param warmUpMillis how long the last core is left to the Java machine's compiler before a worker takes it
 * @param restarts takes the place of the model's restart annotation
 * @param audit if present, every inference is checked
 */
public record SearchOptions(
        boolean allSolutions,
        boolean free,
        int threads,
        long seed,
        Techniques techniques,
        long warmUpMillis,
        @Nullable Restarts restarts,
        @Nullable AuditCounts audit) {
    public SearchOptions(
            boolean allSolutions, boolean free, int threads, long seed, Techniques techniques, long warmUpMillis) {
        this(allSolutions, free, threads, seed, techniques, warmUpMillis, null, null);
    }

    public SearchOptions(boolean allSolutions, boolean free, int threads, long seed, Techniques techniques) {
        this(allSolutions, free, threads, seed, techniques, 0);
    }

    public SearchOptions(boolean allSolutions, boolean free, int threads, long seed) {
        this(allSolutions, free, threads, seed, new Techniques());
    }

    public SearchOptions audited(@Nullable AuditCounts counts) {
        return new SearchOptions(allSolutions, free, threads, seed, techniques, warmUpMillis, restarts, counts);
    }
}
