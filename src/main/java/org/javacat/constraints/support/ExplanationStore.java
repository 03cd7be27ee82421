package org.javacat.constraints.support;

import java.util.Arrays;
import org.javacat.engine.Engine;
import org.javacat.engine.ReversibleLongs;

/** What lazy explanations need beyond an int payload: a subject and an interval, dropped on backtracking. */
public final class ExplanationStore {
    private static final int WIDTH = 3;

    private final ReversibleLongs cells;
    private final int endCell;
    private long[] memory = new long[4 * WIDTH];

    public ExplanationStore(Engine engine) {
        cells = engine.cells();
        endCell = cells.allocate(1, 0);
    }

    /** Returns the payload that finds the note again. */
    public int add(int subject, long from, long to) {
        int note = (int) cells.get(endCell);
        if (note == memory.length) {
            memory = Arrays.copyOf(memory, 2 * note);
        }
        memory[note] = subject;
        memory[note + 1] = from;
        memory[note + 2] = to;
        cells.set(endCell, note + WIDTH);
        return note;
    }

    public int subject(int note) {
        return (int) memory[note];
    }

    public long from(int note) {
        return memory[note + 1];
    }

    public long to(int note) {
        return memory[note + 2];
    }
}
