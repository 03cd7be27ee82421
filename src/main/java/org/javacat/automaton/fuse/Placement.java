package org.javacat.automaton.fuse;

import java.util.Arrays;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.automaton.table.Window;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Where a group's items lie in a longer sequence, once the constants at their ends are set aside. */
public record Placement(FusedGroup group, int first, int last, boolean isReversed) {
    /** The items without the constants at both ends. */
    public static IntVar[] core(IntVar[] items) {
        int from = leadingConstants(items);
        int to = items.length;
        while (to > from && items[to - 1].isFixed()) {
            to--;
        }
        return Arrays.copyOfRange(items, from, to);
    }

    private static int leadingConstants(IntVar[] items) {
        int count = 0;
        while (count < items.length && items[count].isFixed()) {
            count++;
        }
        return count;
    }

    /** The values of the group's own items, given those of the longer sequence. */
    long[] valuesIn(long[] path) {
        long[] values = inOrder();
        System.arraycopy(path, first, values, constantsBefore(), last - first + 1);
        for (int i = 0; isReversed && i < values.length / 2; i++) {
            long other = values[values.length - 1 - i];
            values[values.length - 1 - i] = values[i];
            values[i] = other;
        }
        return values;
    }

    /** The least value of each of the group's items, in the order of the longer sequence. */
    private long[] inOrder() {
        long[] values = new long[group.layers.length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = group.layers.domains[isReversed ? values.length - 1 - i : i].min();
        }
        return values;
    }

    private int constantsBefore() {
        int length = group.layers.length();
        int count = 0;
        while (last - first + 1 < length && group.layers.domains[isReversed ? length - 1 - count : count].size() == 1) {
            count++;
        }
        return count;
    }

    /** A table of the group as the longer sequence reads it, or null if that is too large. */
    @Nullable
    Window window(TransitionTable table) {
        TransitionTable read = isReversed ? Window.reversed(table, group.layers.alphabet) : table;
        long[] values = inOrder();
        int before = constantsBefore();
        long[] after = Arrays.copyOfRange(values, before + last - first + 1, values.length);
        return read == null ? null : new Window(read, Arrays.copyOf(values, before), first, last, after);
    }
}
