package org.javacat.automaton.table;

import java.util.Arrays;

/** The live states that given values lead to, with what is gained on the way. Without guesses there is at most one. */
public final class LiveStates {
    private int[] states = {};
    private long[] gains = {};

    private LiveStates() {}

    public LiveStates(int start) {
        add(start, 0);
    }

    public int size() {
        return states.length;
    }

    public int state(int index) {
        return states[index];
    }

    public long gain(int index) {
        return gains[index];
    }

    public LiveStates overItem(TransitionTable table, long value) {
        LiveStates reached = new LiveStates();
        follow(table, TransitionTable.ITEM, value, reached);
        return reached;
    }

    public LiveStates overPair(TransitionTable table, long earlier, long later) {
        LiveStates reached = new LiveStates();
        for (int guess = 0; guess < table.guesses(); guess++) {
            follow(table, table.row(table.bandOf(later - earlier), guess), earlier, reached);
        }
        return reached;
    }

    /** The least gain if the sequence ends here, or {@link StepFunction#REJECT}. */
    long finish(TransitionTable table) {
        long least = StepFunction.REJECT;
        for (int i = 0; i < states.length; i++) {
            least = Math.min(least, TransitionTable.plus(gains[i], table.finish()[states[i]]));
        }
        return least;
    }

    private void follow(TransitionTable table, int row, long value, LiveStates reached) {
        int column = table.column(row, table.classOf(value));
        for (int i = 0; i < states.length; i++) {
            if (table.next()[column][states[i]] != 0) {
                long gain = Math.addExact(
                        table.gain()[column][states[i]], Math.multiplyExact(table.slope(column, states[i]), value));
                reached.add(table.next()[column][states[i]], Math.addExact(gains[i], gain));
            }
        }
    }

    private void add(int state, long gain) {
        for (int i = 0; i < states.length; i++) {
            if (states[i] == state) {
                gains[i] = Math.min(gains[i], gain);
                return;
            }
        }
        states = Arrays.copyOf(states, states.length + 1);
        gains = Arrays.copyOf(gains, states.length);
        states[states.length - 1] = state;
        gains[states.length - 1] = gain;
    }
}
