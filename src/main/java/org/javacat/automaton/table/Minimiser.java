package org.javacat.automaton.table;

import java.util.Arrays;
import org.javacat.base.IntList;

/** Merges the states, then the classes and bands, that a table treats alike. */
final class Minimiser {
    /** Refinement takes a round for each step of a counter; past this much work the states stay as they are. */
    private static final long MAX_CELL_VISITS = 30_000_000;

    private Minimiser() {}

    static TransitionTable minimise(TransitionTable table) {
        return mergeColumns(mergeStates(table));
    }

    /** Moore's refinement. States from which nothing is accepted end up with the dead one. */
    private static TransitionTable mergeStates(TransitionTable table) {
        int states = table.stateCount();
        int columns = table.next().length;
        int[] block = new int[states];
        long[] signature = new long[2 * columns + 1];
        int blocks = 1;
        for (long visits = 0; visits < MAX_CELL_VISITS; visits += (long) states * columns) {
            Interner signatures = new Interner();
            int[] refined = new int[states];
            for (int state = 0; state < states; state++) {
                sign(table.next(), table.gain(), state, block, signature);
                signature[2 * columns] = table.finish()[state];
                refined[state] = signatures.number(signature);
            }
            if (signatures.size() == blocks) {
                return fromSignatures(table, signatures, refined[table.start()]);
            }
            block = refined;
            blocks = signatures.size();
        }
        return table;
    }

    /** Writes the block that each column leads to, and its gain. */
    static void sign(int[][] next, long[][] gain, int state, int[] blocks, long[] signature) {
        for (int column = 0; column < next.length; column++) {
            int target = blocks[next[column][state]];
            signature[2 * column] = target;
            signature[2 * column + 1] = target == 0 ? 0 : gain[column][state];
        }
    }

    private static TransitionTable fromSignatures(TransitionTable table, Interner signatures, int start) {
        int columns = table.next().length;
        int[][] next = new int[columns][signatures.size()];
        long[][] gain = new long[columns][signatures.size()];
        long[] finish = new long[signatures.size()];
        for (int state = 0; state < finish.length; state++) {
            long[] signature = signatures.get(state);
            for (int column = 0; column < columns; column++) {
                next[column][state] = (int) signature[2 * column];
                gain[column][state] = signature[2 * column + 1];
            }
            finish[state] = signature[2 * columns];
        }
        return table.withSteps(start, next, gain, finish);
    }

    static TransitionTable mergeColumns(TransitionTable table) {
        int classCount = table.classCount();
        long[] kinds = columnKinds(table);
        // Row 0 holds the item steps, and row b + 1 the pair steps of band b.
        IntList rows = new IntList();
        long[] bandStarts = table.bandStarts().clone();
        rows.add(0);
        for (int row = 1; row <= table.bandCount(); row++) {
            int from = row * classCount;
            if (row == 1 || !Arrays.equals(kinds, from - classCount, from, kinds, from, from + classCount)) {
                bandStarts[rows.size() - 1] = table.bandStarts()[row - 1];
                rows.add(row);
            }
        }
        bandStarts[rows.size() - 1] = table.bandStarts()[table.bandCount()];

        Interner classes = new Interner();
        IntList examples = new IntList();
        int[] renamed = new int[classCount];
        long[] signature = new long[rows.size()];
        for (int old = 0; old < classCount; old++) {
            for (int row = 0; row < rows.size(); row++) {
                signature[row] = kinds[rows.get(row) * classCount + old];
            }
            renamed[old] = classes.number(signature);
            if (renamed[old] == examples.size()) {
                examples.add(old);
            }
        }
        IntList rangeClasses = new IntList();
        long[] rangeStarts = table.rangeStarts().clone();
        for (int range = 0; range < table.classes().length; range++) {
            if (range == 0 || renamed[table.classes()[range]] != renamed[table.classes()[range - 1]]) {
                rangeStarts[rangeClasses.size()] = table.rangeStarts()[range];
                rangeClasses.add(renamed[table.classes()[range]]);
            }
        }
        rangeStarts[rangeClasses.size()] = table.rangeStarts()[table.classes().length];
        int[][] next = new int[rows.size() * examples.size()][];
        long[][] gain = new long[next.length][];
        for (int column = 0; column < next.length; column++) {
            int old = rows.get(column / examples.size()) * classCount + examples.get(column % examples.size());
            next[column] = table.next()[old];
            gain[column] = table.gain()[old];
        }
        return new TransitionTable(
                Arrays.copyOf(rangeStarts, rangeClasses.size() + 1),
                rangeClasses.toArray(),
                examples.size(),
                Arrays.copyOf(bandStarts, rows.size()),
                table.start(),
                next,
                gain,
                table.finish());
    }

    /** Equal numbers for equal columns. */
    private static long[] columnKinds(TransitionTable table) {
        Interner distinct = new Interner();
        long[] kinds = new long[table.next().length];
        long[] contents = new long[2 * table.stateCount()];
        for (int column = 0; column < kinds.length; column++) {
            for (int state = 0; state < table.stateCount(); state++) {
                contents[2 * state] = table.next()[column][state];
                contents[2 * state + 1] = table.gain()[column][state];
            }
            kinds[column] = distinct.number(contents);
        }
        return kinds;
    }
}
