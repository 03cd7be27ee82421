package org.javacat.search.local;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Keeps the defined cells and every violation up to date as free cells change, and takes changes back. */
final class ViolationNetwork {
    private static final int UNSEEN = -2;
    private static final int OPEN = -1;
    private static final int STEPS_PER_VISIT = 4;

    /** By rank. */
    final Node[] nodes;
    /** As of the last {@link #commit}. */
    final List<Node> violated = new ArrayList<>();
    /** Those that the changes since then have made worse. */
    final List<Node> hurt = new ArrayList<>();

    /** In steps of a simple loop. */
    long work;

    /** A binary heap of ranks, whose top is at index 1. */
    private final int[] heap;

    private int heapSize;
    /** Nothing waits for the nodes that define nothing, so they need no order. */
    private final Node[] checks;

    private int checkCount;

    // What the changes since the last commit have overwritten.
    private Cell[] changedCells = new Cell[16];
    private long[] oldValues = new long[16];
    private int cellChanges;
    private Node[] changedNodes = new Node[16];
    private double[] oldViolations = new double[16];
    private int nodeChanges;

    ViolationNetwork(List<Node> all) {
        nodes = ranked(all);
        heap = new int[nodes.length + 1];
        checks = new Node[nodes.length];
        for (Node node : nodes) {
            for (int position = node.defines ? 0 : -1; position < node.inputs.length; position++) {
                watch((position < 0 ? node.result : node.inputs[position]).cell, node, position);
            }
        }
    }

    /** Depth first. A definition that closes a cycle becomes a mere check. */
    private static Node[] ranked(List<Node> all) {
        Node[] order = new Node[all.size()];
        all.forEach(node -> node.rank = UNSEEN);
        int ranks = 0;
        Deque<Node> path = new ArrayDeque<>();
        for (Node first : all) {
            if (first.rank == UNSEEN) {
                first.rank = OPEN;
                path.push(first);
            }
            while (!path.isEmpty()) {
                // Until the search begins, a node's place counts the inputs that have been followed.
                Node node = path.element();
                Node below = ++node.place < node.inputs.length ? node.inputs[node.place].cell.definition : null;
                if (node.place == node.inputs.length) {
                    node.place = -1;
                    node.rank = ranks;
                    order[ranks++] = path.pop();
                } else if (below != null && below.rank == UNSEEN) {
                    below.rank = OPEN;
                    path.push(below);
                } else if (below != null && below.rank == OPEN) {
                    below.defines = false;
                    below.result.cell.definition = null;
                }
            }
        }
        return order;
    }

    private static void watch(Cell cell, Node reader, int position) {
        if (cell.isFixed()) {
            return;
        }
        if (cell.readerCount == cell.readers.length) {
            cell.readers = Arrays.copyOf(cell.readers, 2 * cell.readerCount + 2);
            cell.positions = Arrays.copyOf(cell.positions, cell.readers.length);
        }
        cell.readers[cell.readerCount] = reader;
        cell.positions[cell.readerCount++] = position;
    }

    /** Works everything out from the free cells, which may have been set to any values of their domains. */
    void reset() {
        for (Node node : nodes) {
            node.reset();
            if (node.defines) {
                node.result.cell.value = node.result.cell.clamp(node.result.cellValueFor(node.compute()));
            }
            work += 2 * STEPS_PER_VISIT + node.inputs.length + node.effort();
        }
        for (Node node : nodes) {
            refresh(node);
        }
    }

    /** For a node whose own numbers have changed. */
    void refresh(Node node) {
        long computed = node.compute();
        node.violation = computed == node.result.value() ? 0 : node.measure(computed);
        list(node);
    }

    /** Sets a free cell. Returns what that adds to the weighted violation. */
    double move(Cell cell, long value) {
        assign(cell, value);
        double change = 0;
        while (heapSize > 0) {
            change += update(nodes[poll()]);
        }
        while (checkCount > 0) {
            change += update(checks[--checkCount]);
        }
        return change;
    }

    private void assign(Cell cell, long value) {
        if (cellChanges == changedCells.length) {
            changedCells = Arrays.copyOf(changedCells, 2 * cellChanges);
            oldValues = Arrays.copyOf(oldValues, 2 * cellChanges);
        }
        changedCells[cellChanges] = cell;
        oldValues[cellChanges++] = cell.value;
        announce(cell, value, true);
    }

    private void announce(Cell cell, long value, boolean wakes) {
        long before = cell.value;
        cell.value = value;
        work += (long) STEPS_PER_VISIT * cell.readerCount;
        for (int i = 0; i < cell.readerCount; i++) {
            Node reader = cell.readers[i];
            int position = cell.positions[i];
            boolean matters = position < 0
                    || reader.changed(
                            position, reader.inputs[position].valueAt(before), reader.inputs[position].valueAt(value));
            if (matters && wakes && !reader.queued) {
                reader.queued = true;
                if (reader.defines) {
                    push(reader.rank);
                } else {
                    checks[checkCount++] = reader;
                }
            }
        }
    }

    private double update(Node node) {
        node.queued = false;
        work += 2 * STEPS_PER_VISIT + node.effort();
        long computed = node.compute();
        Operand result = node.result;
        if (node.defines && computed != result.value()) {
            long next = result.cell.clamp(result.cellValueFor(computed));
            if (next != result.cell.value) {
                assign(result.cell, next);
            }
        }
        double violation = computed == result.value() ? 0 : node.measure(computed);
        double change = violation - node.violation;
        if (change != 0) {
            if (nodeChanges == changedNodes.length) {
                changedNodes = Arrays.copyOf(changedNodes, 2 * nodeChanges);
                oldViolations = Arrays.copyOf(oldViolations, 2 * nodeChanges);
            }
            changedNodes[nodeChanges] = node;
            oldViolations[nodeChanges++] = node.violation;
            node.violation = violation;
            if (change > 0) {
                hurt.add(node);
            }
        }
        return change * node.weight;
    }

    /** Takes back the moves since the last commit. */
    void undo() {
        while (cellChanges > 0) {
            cellChanges--;
            announce(changedCells[cellChanges], oldValues[cellChanges], false);
        }
        while (nodeChanges > 0) {
            nodeChanges--;
            changedNodes[nodeChanges].violation = oldViolations[nodeChanges];
        }
        hurt.clear();
    }

    void commit() {
        while (nodeChanges > 0) {
            list(changedNodes[--nodeChanges]);
        }
        cellChanges = 0;
        hurt.clear();
    }

    private void list(Node node) {
        if (node.violation > 0 && node.place < 0) {
            node.place = violated.size();
            violated.add(node);
        } else if (node.violation <= 0 && node.place >= 0) {
            Node last = violated.get(violated.size() - 1);
            violated.set(node.place, last);
            last.place = node.place;
            violated.remove(violated.size() - 1);
            node.place = -1;
        }
    }

    private void push(int rank) {
        int at = ++heapSize;
        for (; at > 1 && heap[at >> 1] > rank; at >>= 1) {
            heap[at] = heap[at >> 1];
        }
        heap[at] = rank;
    }

    private int poll() {
        int top = heap[1];
        int moved = heap[heapSize--];
        int at = 1;
        for (int child = 2; child <= heapSize; child = 2 * at) {
            child += child < heapSize && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= moved) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = moved;
        return top;
    }
}
