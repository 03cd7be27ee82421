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

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final StringBuilder unwritten = new StringBuilder();
    private @Nullable Solution heldBack;
    private boolean anySolution;
    private boolean ended;

    /** Solutions can come by the million, so they are written in batches, or at the next {@link #flush}. */
    synchronized void print(Solution solution) {
        if (!ended) {
            append(solution);
            if (unwritten.length() >= BATCH_LENGTH) {
                flush();
            }
        }
    }

    /** Keeps a solution for the ending, unless a better one comes. */
    synchronized void holdBack(Solution solution) {
        heldBack = solution;
    }

    /** Ends a run that went well. Only a status that the search proved claims completeness. */
    synchronized void end(Status status, Map<String, Number> statistics) {
        if (ended) {
            return;
        }
        release();
        if (status == Status.OPTIMAL || status == Status.ALL_SOLUTIONS) {
            unwritten.append("==========\n");
        } else if (status == Status.UNSATISFIABLE) {
            unwritten.append("=====UNSATISFIABLE=====\n");
        } else if (!anySolution) {
            unwritten.append("=====UNKNOWN=====\n");
        }
        appendStatistics(statistics);
        flush();
    }

    /** Ends a run that failed. The solutions found before that were checked, so they are not lost. */
    synchronized void abandon() {
        if (!ended) {
            release();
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

    private void release() {
        ended = true;
        if (heldBack != null) {
            append(heldBack);
        }
    }

    private void append(Solution solution) {
        unwritten.append(solution).append("----------\n");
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
        }
    }

    /** Three decimals, without the time that a formatter takes to load. */
    static String decimal(double value) {
        long thousandths = Math.round(1000 * value);
        return thousandths / 1000 + "."
                + Long.toString(1000 + thousandths % 1000).substring(1);
    }
}
