package org.javacat.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.javacat.api.Solution;
import org.javacat.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * The solver's standard output. Solutions are written whole, and nothing follows the ending, whichever thread gets
 * there first. A failed write is an {@link UncheckedIOException}.
 */
final class FznOutput {
    private static final int BATCH_LENGTH = 1 << 15;
    private static final String BOUND = "objectiveBound";

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final StringBuilder unwritten = new StringBuilder();
    private @Nullable Solution heldBack;
    private @Nullable Number printedBound;
    private boolean anySolution;
    private boolean ended;

    /** Solutions can come by the million, so they are written in batches, or at the next {@link #flush}. */
    synchronized void print(Solution solution, Map<String, Number> statistics) {
        if (!ended) {
            append(solution, statistics);
            if (unwritten.length() >= BATCH_LENGTH) {
                flush();
            }
        }
    }

    /** Prints the statistics, unless their bound on the objective has been printed. */
    synchronized void printIfBoundIsNew(Map<String, Number> statistics) {
        Number bound = statistics.get(BOUND);
        if (!ended && bound != null && !bound.equals(printedBound)) {
            appendStatistics(statistics);
        }
    }

    /** Keeps a solution for the ending, unless a better one comes. */
    synchronized void holdBack(Solution solution) {
        heldBack = solution;
    }

    /**
     * Ends a run that went well. Only a status that the search proved claims completeness.
     *
     * @param ofHeldBack the statistics to go with a solution that was held back
     */
    synchronized void end(
            Status status, boolean unbounded, Map<String, Number> ofHeldBack, Map<String, Number> statistics) {
        if (ended) {
            return;
        }
        release(ofHeldBack);
        if (status == Status.OPTIMAL || status == Status.ALL_SOLUTIONS) {
            unwritten.append("==========\n");
        } else if (status == Status.UNSATISFIABLE) {
            unwritten.append("=====UNSATISFIABLE=====\n");
        } else if (unbounded) {
            unwritten.append("=====UNBOUNDED=====\n");
        } else if (!anySolution) {
            unwritten.append("=====UNKNOWN=====\n");
        }
        appendStatistics(statistics);
        flush();
    }

    /** Ends a run that failed. The solutions found before that were checked, so they are not lost. */
    synchronized void abandon() {
        if (!ended) {
            release(Map.of());
            flush();
        }
    }

    synchronized void flush() {
        if (unwritten.isEmpty()) {
            return;
        }
        byte[] bytes = unwritten.toString().getBytes(StandardCharsets.UTF_8);
        unwritten.setLength(0);
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private void release(Map<String, Number> statistics) {
        ended = true;
        if (heldBack != null) {
            append(heldBack, statistics);
        }
    }

    private void append(Solution solution, Map<String, Number> statistics) {
        unwritten.append(solution);
        appendStatistics(statistics);
        unwritten.append("----------\n");
        anySolution = true;
    }

    private void appendStatistics(Map<String, Number> statistics) {
        for (Map.Entry<String, Number> entry : statistics.entrySet()) {
            Number value = entry.getValue();
            unwritten.append("%%%mzn-stat: ").append(entry.getKey()).append('=');
            unwritten
                    .append(value instanceof Double real ? decimal(real) : value)
                    .append('\n');
        }
        if (!statistics.isEmpty()) {
            unwritten.append("%%%mzn-stat-end\n");
            printedBound = statistics.get(BOUND);
        }
    }

    /** Three decimals, without the time that a formatter takes to load. */
    static String decimal(double value) {
        long thousandths = Math.round(1000 * value);
        return thousandths / 1000 + "."
                + Long.toString(1000 + thousandths % 1000).substring(1);
    }
}
