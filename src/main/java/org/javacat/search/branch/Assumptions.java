package org.javacat.search.branch;

import java.util.Arrays;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.ReversibleLongs;
import org.javacat.search.task.ViolationSearch;
import org.jspecify.annotations.Nullable;

/** Bounds and literals to decide before anything else. One that has become impossible is passed over. */
public final class Assumptions implements Brancher, ViolationSearch.Listener {
    private final Engine engine;
    private final ReversibleLongs cells;
    private final int nextCell;
    /** Where there is none, the minimum holds a literal. */
    private @Nullable IntVar[] variables = new IntVar[16];

    private long[] mins = new long[16];
    private long[] maxes = new long[16];
    private int count;

    Assumptions(Engine engine) {
        this.engine = engine;
        cells = engine.cells();
        nextCell = cells.allocate(1, 0);
    }

    /** At the root only. */
    void clear() {
        count = 0;
        cells.set(nextCell, 0);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void within(IntVar x, long min, long max) {
        add(x, min, max);
    }

    @Override
    public void value(IntVar x, long value) {
        add(x, value, value);
    }

    @Override
    public void literal(int literal) {
        add(null, literal, literal);
    }

    private void add(@Nullable IntVar x, long min, long max) {
        if (count == variables.length) {
            variables = Arrays.copyOf(variables, 2 * count);
            mins = Arrays.copyOf(mins, 2 * count);
            maxes = Arrays.copyOf(maxes, 2 * count);
        }
        variables[count] = x;
        mins[count] = min;
        maxes[count++] = max;
    }

    @Override
    public boolean choose(Decision decision) {
        int next = (int) cells.get(nextCell);
        while (next < count && !isOpen(next)) {
            next++;
        }
        engine.addWork(next - cells.get(nextCell));
        cells.set(nextCell, next);
        if (next == count) {
            return false;
        }
        IntVar x = variables[next];
        if (x == null) {
            return decision.literal((int) mins[next]);
        }
        return x.min() < mins[next] ? decision.atLeast(x, mins[next]) : decision.atMost(x, maxes[next]);
    }

    private boolean isOpen(int index) {
        IntVar x = variables[index];
        if (x == null) {
            return !engine.isAssigned((int) mins[index]);
        }
        return (x.min() < mins[index] || x.max() > maxes[index])
                && mins[index] <= x.max()
                && (mins[index] <= x.min() ? x.min() : x.next(mins[index] - 1)) <= maxes[index];
    }
}
