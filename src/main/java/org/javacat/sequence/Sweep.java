package org.javacat.sequence;

import static org.javacat.sequence.LayeredGraph.INFINITE;

import java.util.Arrays;

/**
 * Carries distances from one layer of a graph to the next. It never looks at pairs of values: for each band of rises,
 * the best predecessor is a minimum over a window that slides along the sorted values.
 */
final class Sweep {
    /** Some slots of one layer, ascending, with a row of distances by state for each. */
    static final class Front {
        final int[] slots;
        final int[] rows;
        int count;

        Front(LayeredGraph graph) {
            slots = new int[graph.layers.width];
            rows = new int[graph.layers.width * graph.states];
        }
    }

    private final LayeredGraph graph;
    private final Table table;
    private final long[] values;
    private final int states;
    private final int[] moved;
    private final int[] gathered;
    private final int[] suffixes;
    private final int[] running;

    /** Cells visited so far. */
    long effort;

    Sweep(LayeredGraph graph) {
        this.graph = graph;
        table = graph.table;
        values = graph.layers.values;
        states = graph.states;
        moved = new int[graph.layers.width * states];
        gathered = new int[moved.length];
        suffixes = new int[moved.length];
        running = new int[states];
    }

    /** Distances from the start, for the first layer. They include each slot's own cost. */
    void begin(Front to) {
        Arrays.fill(gathered, 0, to.count * states, INFINITE);
        for (int j = 0; j < to.count; j++) {
            gathered[j * states + table.start()] = 0;
        }
        readItems(to);
    }

    void forward(Front from, Front to) {
        Arrays.fill(gathered, 0, to.count * states, INFINITE);
        for (int band : graph.liveBands) {
            Arrays.fill(moved, 0, from.count * states, INFINITE);
            for (int k = 0; k < from.count; k++) {
                scatter(table.pairColumn(band, graph.classOf(from.slots[k])), 0, from.rows, moved, k * states);
            }
            slide(from, moved, to, gathered, 1 - table.bandStarts()[band + 1], -table.bandStarts()[band]);
        }
        readItems(to);
        effort += (long) (from.count + to.count + 1) * (states + 2) * (graph.liveBands.length + 1);
    }

    private void readItems(Front to) {
        Arrays.fill(to.rows, 0, to.count * states, INFINITE);
        for (int j = 0; j < to.count; j++) {
            scatter(graph.classOf(to.slots[j]), graph.costs[to.slots[j]], gathered, to.rows, j * states);
            to.rows[j * states] = INFINITE;
        }
    }

    private void scatter(int column, int cost, int[] source, int[] target, int row) {
        int[] next = table.next()[column];
        int[] gain = graph.gain[column];
        for (int state = 1; state < next.length; state++) {
            int at = row + next[state];
            target[at] = Math.min(target[at], source[row + state] + gain[state] + cost);
        }
    }

    /** Distances to the end, for the last layer. They leave out each slot's own cost. */
    void end(Front to) {
        for (int j = 0; j < to.count; j++) {
            System.arraycopy(graph.finish, 0, to.rows, j * states, states);
        }
    }

    void backward(Front from, Front to) {
        Arrays.fill(moved, 0, from.count * states, INFINITE);
        for (int k = 0; k < from.count; k++) {
            gather(graph.classOf(from.slots[k]), graph.costs[from.slots[k]], from.rows, moved, k * states);
        }
        Arrays.fill(to.rows, 0, to.count * states, INFINITE);
        for (int band : graph.liveBands) {
            Arrays.fill(gathered, 0, to.count * states, INFINITE);
            slide(from, moved, to, gathered, table.bandStarts()[band], table.bandStarts()[band + 1] - 1);
            for (int j = 0; j < to.count; j++) {
                gather(table.pairColumn(band, graph.classOf(to.slots[j])), 0, gathered, to.rows, j * states);
            }
        }
        effort += (long) (from.count + to.count + 1) * (states + 2) * (graph.liveBands.length + 1);
    }

    private void gather(int column, int cost, int[] source, int[] target, int row) {
        int[] next = table.next()[column];
        int[] gain = graph.gain[column];
        for (int state = 1; state < next.length; state++) {
            target[row + state] = Math.min(target[row + state], source[row + next[state]] + gain[state] + cost);
        }
    }

    /**
     * Lowers each target row to the source rows whose value exceeds the target's by {@code low..high}. The window is a
     * queue of two stacks: suffix minima for its older part, and one running minimum for the newer.
     */
    private void slide(Front from, int[] source, Front to, int[] target, long low, long high) {
        int first = 0;
        int split = 0;
        int end = 0;
        for (int j = 0; j < to.count; j++) {
            long value = values[to.slots[j]];
            while (first < from.count && values[from.slots[first]] - value < low) {
                first++;
            }
            if (low == high) {
                if (first < from.count && values[from.slots[first]] - value == low) {
                    lower(target, j * states, source, first * states);
                }
                continue;
            }
            boolean spent = first > split;
            for (end = Math.max(end, first); end < from.count && values[from.slots[end]] - value <= high; end++) {
                if (!spent && end == split) {
                    System.arraycopy(source, end * states, running, 0, states);
                } else if (!spent) {
                    lower(running, 0, source, end * states);
                }
            }
            if (spent) {
                split = end;
                System.arraycopy(source, first * states, suffixes, first * states, (end - first) * states);
                for (int k = end - 2; k >= first; k--) {
                    lower(suffixes, k * states, suffixes, (k + 1) * states);
                }
            }
            if (first < split) {
                lower(target, j * states, suffixes, first * states);
            }
            if (split < end) {
                lower(target, j * states, running, 0);
            }
        }
    }

    private void lower(int[] target, int targetRow, int[] source, int sourceRow) {
        for (int state = 1; state < states; state++) {
            target[targetRow + state] = Math.min(target[targetRow + state], source[sourceRow + state]);
        }
    }

    /** The least weight of a path through a slot, from its two rows. */
    int through(int[] fromStart, int startRow, int[] toEnd, int endRow) {
        int least = INFINITE;
        for (int state = 1; state < states; state++) {
            least = Math.min(least, fromStart[startRow + state] + toEnd[endRow + state]);
        }
        return least;
    }
}
