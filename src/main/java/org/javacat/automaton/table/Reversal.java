package org.javacat.automaton.table;

import java.util.Arrays;
import java.util.Set;

/**
 * Gains on a sequence what a table gains on its reverse. Its state holds, for each state of the table, what the table
 * would gain from there on the items read so far, less the least of those.
 */
final class Reversal implements StepFunction {
    // Index 0, which would be the dead state's, holds one of these, or else the band of the pair that waits for its
    // item.
    private static final long AT_START = -1;
    private static final long AFTER_ITEM = -2;

    private final TransitionTable table;

    Reversal(TransitionTable table) {
        this.table = table;
    }

    @Override
    public long[] start() {
        long[] state = table.finish().clone();
        state[0] = AT_START;
        return state;
    }

    @Override
    public long item(long[] state, long value) {
        if (state[0] == AFTER_ITEM) {
            return REJECT;
        }
        long gain = state[0] == AT_START ? 0 : stepBack(state, (int) state[0], value);
        state[0] = AFTER_ITEM;
        return TransitionTable.plus(gain, stepBack(state, TransitionTable.ITEM, value));
    }

    private long stepBack(long[] state, int band, long value) {
        int column = table.column(band, table.classOf(value));
        long[] onward = Arrays.copyOf(state, state.length);
        onward[0] = REJECT;
        long least = REJECT;
        for (int from = 1; from < state.length; from++) {
            state[from] = TransitionTable.plus(table.gain()[column][from], onward[table.next()[column][from]]);
            least = Math.min(least, state[from]);
        }
        for (int from = 1; from < state.length; from++) {
            state[from] = state[from] == REJECT ? REJECT : Math.subtractExact(state[from], least);
        }
        return least;
    }

    @Override
    public long pair(long[] state, long value, long rise) {
        boolean inTurn = state[0] == AFTER_ITEM;
        state[0] = table.bandOf(-rise);
        return inTurn ? 0 : REJECT;
    }

    @Override
    public long finish(long[] state) {
        return state[0] == AFTER_ITEM && table.start() != 0 ? state[table.start()] : REJECT;
    }

    @Override
    public long valueKey(long value) {
        return table.classOf(value);
    }

    @Override
    public boolean addValueCuts(Set<Long> cuts) {
        TransitionTable.addCuts(cuts, table.rangeStarts(), 0, 1);
        return true;
    }

    @Override
    public boolean addRiseCuts(Set<Long> cuts) {
        TransitionTable.addCuts(cuts, table.bandStarts(), 0, -1);
        return true;
    }
}
