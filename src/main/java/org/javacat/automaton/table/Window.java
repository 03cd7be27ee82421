package org.javacat.automaton.table;

import java.util.Set;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** A table that reads some constants, the items of a sequence from one position to another, and some more constants. */
public record Window(TransitionTable table, long[] before, int first, int last, long[] after) {
    /** A state of the reversed table is as long as the table has states, so few of them can be explored. */
    private static final long REVERSAL_WORK = 2_000_000;

    /** The table that reads the reverse of what one does, or null if it would be too large. */
    public static @Nullable TransitionTable reversed(TransitionTable table, IntSet alphabet) {
        return Tabulator.tabulate(new Reversal(table), alphabet, REVERSAL_WORK / table.stateCount() / 4);
    }

    /** A step from or to a constant depends on the item's value alone. */
    void addValueCuts(Set<Long> cuts, int position) {
        TransitionTable.addCuts(cuts, table.rangeStarts(), 0, 1);
        if (position == first && before.length > 0) {
            TransitionTable.addCuts(cuts, table.bandStarts(), before[before.length - 1], 1);
        }
        if (position == last && after.length > 0) {
            TransitionTable.addCuts(cuts, table.bandStarts(), after[0], -1);
        }
    }

    /** Steps the state at an index over an item, and over the constants if it is the first or last. Returns the gain. */
    long read(long[] states, int index, int position, long value) {
        long gain = 0;
        if (position == first) {
            states[index] = table.start();
            for (int i = 0; i < before.length; i++) {
                gain = TransitionTable.plus(gain, table.step(states, index, TransitionTable.ITEM, before[i]));
                gain = TransitionTable.plus(
                        gain, pair(states, index, before[i], i + 1 < before.length ? before[i + 1] : value));
            }
        }
        gain = TransitionTable.plus(gain, table.step(states, index, TransitionTable.ITEM, value));
        if (position == last) {
            for (int i = 0; i < after.length; i++) {
                gain = TransitionTable.plus(gain, pair(states, index, i == 0 ? value : after[i - 1], after[i]));
                gain = TransitionTable.plus(gain, table.step(states, index, TransitionTable.ITEM, after[i]));
            }
            gain = TransitionTable.plus(gain, table.finish()[(int) states[index]]);
        }
        return gain;
    }

    long pair(long[] states, int index, long earlier, long later) {
        return table.step(states, index, table.bandOf(later - earlier), earlier);
    }
}
