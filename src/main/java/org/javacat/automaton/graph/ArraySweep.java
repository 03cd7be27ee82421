package org.javacat.automaton.graph;

import static org.javacat.automaton.graph.ArrayWeights.INFINITE;

import java.util.Arrays;
import org.javacat.automaton.table.TransitionTable;

/**
 * Carries distances from one layer of a graph to the next, for each value and the state after it. It never looks at
 * pairs of values: for each band of rises, the best predecessor is a minimum over a window that slides along the sorted
 * values.
 */
final class ArraySweep {
    /** Some slots of one layer, ascending, with a row of distances by state for each. */
    static final class Front {
        final int[] slots;
        final int[] rows;
        int count;

        Front(ArrayWeights weights) {
            slots = new int[weights.slots.width];
            rows = new int[weights.slots.width * weights.graph.states];
        }
    }

    private final ArrayWeights weights;
    private final LayeredGraph graph;
    private final long[] values;
    private final int states;
    private final int[] moved;
    private final int[] gathered;
    private final RowWindow window;
    private int[] priced = {};

    /** Cells visited so far. */
    long effort;

    ArraySweep(ArrayWeights weights) {
        this.weights = weights;
        graph = weights.graph;
        values = weights.slots.values;
        states = graph.states;
        moved = new int[weights.slots.width * states];
        gathered = new int[moved.length];
        window = new RowWindow(values, weights.slots.width, states);
    }

    /** Distances from the start, for the first layer. They include each slot's own cost. */
    void begin(Front to) {
        Arrays.fill(gathered, 0, to.count * states, INFINITE);
        for (int j = 0; j < to.count; j++) {
            gathered[j * states + graph.tables[0].start()] = 0;
        }
        readItems(0, to);
    }

    /** From a layer to the next. */
    void forward(int layer, Front from, Front to, PathDomains corridor) {
        TransitionTable table = graph.tables[layer];
        Arrays.fill(gathered, 0, to.count * states, INFINITE);
        for (int band : weights.gains[layer].liveBands()) {
            Arrays.fill(moved, 0, from.count * states, INFINITE);
            for (int k = 0; k < from.count; k++) {
                scatter(layer, table.column(band, weights.classes[from.slots[k]]), 0, from.rows, moved, k * states);
            }
            cross(layer, band, corridor, from, to, true);
        }
        readItems(layer + 1, to);
        effort += (long) (from.count + to.count + 1) * (states + 2);
    }

    private void readItems(int layer, Front to) {
        Arrays.fill(to.rows, 0, to.count * states, INFINITE);
        for (int j = 0; j < to.count; j++) {
            scatter(layer, weights.classes[to.slots[j]], weights.costs[to.slots[j]], gathered, to.rows, j * states);
            to.rows[j * states] = INFINITE;
        }
    }

    private void scatter(int layer, int column, int cost, int[] source, int[] target, int row) {
        int[] next = graph.tables[layer].next()[column];
        int[] gain = weights.gains[layer].byColumn()[column];
        for (int state = 1; state < next.length; state++) {
            int at = row + next[state];
            target[at] = Math.min(target[at], source[row + state] + gain[state] + cost);
        }
    }

    /** Distances to the end, for the layer at which paths end. They leave out each slot's own cost. */
    void end(int layer, Front to) {
        int[] finish = weights.gains[layer].finish();
        Arrays.fill(to.rows, 0, to.count * states, INFINITE);
        for (int j = 0; j < to.count; j++) {
            System.arraycopy(finish, 0, to.rows, j * states, finish.length);
        }
    }

    /** To a layer from the next. */
    void backward(int layer, Front from, Front to, PathDomains corridor) {
        Arrays.fill(moved, 0, from.count * states, INFINITE);
        for (int k = 0; k < from.count; k++) {
            int slot = from.slots[k];
            gather(layer + 1, weights.classes[slot], weights.costs[slot], from.rows, k * states, moved, k * states);
        }
        Arrays.fill(to.rows, 0, to.count * states, INFINITE);
        for (int band : weights.gains[layer].liveBands()) {
            cross(layer, band, corridor, from, to, false);
        }
        effort += (long) (from.count + to.count + 1) * (states + 2);
    }

    private void gather(int layer, int column, int cost, int[] source, int sourceRow, int[] target, int row) {
        int[] next = graph.tables[layer].next()[column];
        int[] gain = weights.gains[layer].byColumn()[column];
        for (int state = 1; state < next.length; state++) {
            target[row + state] = Math.min(target[row + state], source[sourceRow + next[state]] + gain[state] + cost);
        }
    }

    /**
     * Takes the moved rows over the moves of a step whose rise is in a band. Forwards they lower the gathered rows.
     * Backwards they go on against the band's arcs, and lower the target's own.
     */
    private void cross(int layer, int band, PathDomains corridor, Front from, Front to, boolean forward) {
        TransitionTable table = graph.tables[layer];
        long least = Math.max(table.bandStarts()[band], corridor.riseMin()[layer]);
        long most = Math.min(table.bandStarts()[band + 1] - 1, corridor.riseMax()[layer]);
        for (Move move : graph.moves[layer]) {
            Region region = move.region();
            long low = Math.max(least, region.riseMin());
            long high = Math.min(most, region.riseMax());
            if (low > high) {
                continue;
            }
            long sourceMin = forward ? region.fromMin() : region.toMin();
            long targetMin = forward ? region.toMin() : region.fromMin();
            int first = indexFrom(from, sourceMin);
            int end = indexFrom(from, (forward ? region.fromMax() : region.toMax()) + 1);
            long sourceFactor = forward ? move.fromFactor() : move.toFactor();
            int[] source = sourceFactor == 0 ? moved : price(from, first, end, sourceMin, sourceFactor);
            window.open(from, source, first, end, forward ? -high : low, forward ? -low : high);
            long atCorner = move.cost(region.fromMin(), region.toMin()) - weights.moveBases[layer];
            long targetFactor = forward ? move.toFactor() : move.fromFactor();
            int firstTarget = indexFrom(to, targetMin);
            int endTarget = indexFrom(to, (forward ? region.toMax() : region.fromMax()) + 1);
            for (int j = firstTarget; j < endTarget; j++) {
                int slot = to.slots[j];
                int cost = (int) (atCorner + targetFactor * (values[slot] - targetMin));
                int row = window.slideTo(values[slot]);
                if (row >= 0 && forward) {
                    RowWindow.lower(gathered, j * states, window.least, row, cost, states);
                } else if (row >= 0) {
                    gather(
                            layer,
                            table.column(band, weights.classes[slot]),
                            cost,
                            window.least,
                            row,
                            to.rows,
                            j * states);
                }
            }
            effort += (long) (end - first + endTarget - firstTarget + 1) * (states + 2);
        }
    }

    /** The index of a front's first slot that has a value or a greater one. */
    private int indexFrom(Front front, long value) {
        if (front.count == 0 || values[front.slots[front.count - 1]] < value) {
            return front.count;
        }
        int low = 0;
        for (int high = front.count - 1; low < high && values[front.slots[low]] < value; ) {
            int middle = (low + high) >>> 1;
            if (values[front.slots[middle]] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int[] price(Front front, int first, int end, long origin, long factor) {
        priced = priced.length == 0 ? new int[moved.length] : priced;
        for (int k = first; k < end; k++) {
            int cost = (int) (factor * (values[front.slots[k]] - origin));
            for (int at = k * states; at < (k + 1) * states; at++) {
                priced[at] = moved[at] + cost;
            }
        }
        return priced;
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
