package org.javacat.automaton.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Puts a running sum into the states of a sequence's tables. A pair of a state and a slot of the sum goes by the index
 * {@code state * slots + slot}, so nothing is hashed. Only pairs that lie on a path become states. As in a {@link WindowProduct}, those before an item and those after it are numbered apart.
 */
public final class SumProduct {
    /** Of the pair columns, for each node that is allowed. */
    private static final long CELLS_PER_NODE = 4;

    private final TransitionTable[] tables;
    private final RunningSum sum;
    // By position: the pairs that the start leads to.
    private final BitSet[] before;
    private final BitSet[] after;

    private SumProduct(TransitionTable[] tables, RunningSum sum) {
        this.tables = tables;
        this.sum = sum;
        before = new BitSet[tables.length];
        after = new BitSet[tables.length];
    }

    /** Returns null if its graph would have more than so many nodes. */
    public static TransitionTable @Nullable [] of(TransitionTable[] tables, RunningSum sum, long maxNodes) {
        long values = 0;
        long pairColumns = 0;
        int states = 0;
        for (int at = 0; at < tables.length; at++) {
            values += sum.values[at].length;
            pairColumns += (long) tables[at].bandCount() * tables[at].classCount();
            states = Math.max(states, tables[at].stateCount());
        }
        long maxStates = Math.min(maxNodes / values, CELLS_PER_NODE * maxNodes / pairColumns);
        if ((states - 1) * sum.width() > Tabulator.OVERSHOOT * maxStates) {
            return null;
        }
        SumProduct product = new SumProduct(tables, sum);
        product.reach();
        return product.write(maxStates);
    }

    private int[] classesAt(int at) {
        int[] classes = new int[sum.values[at].length];
        for (int value = 0; value < classes.length; value++) {
            classes[value] = tables[at].classOf(sum.values[at][value]);
        }
        return classes;
    }

    private void reach() {
        before[0] = new BitSet();
        before[0].set(tables[0].start());
        for (int at = 0; at < tables.length; at++) {
            TransitionTable table = tables[at];
            int slots = (int) sum.slots(at);
            int laterSlots = (int) sum.slots(at + 1);
            int[] classes = classesAt(at);
            after[at] = new BitSet();
            for (int pair = before[at].nextSetBit(slots); pair >= 0; pair = before[at].nextSetBit(pair + 1)) {
                for (int value = 0; value < classes.length; value++) {
                    int state = table.next()[classes[value]][pair / slots];
                    int slot = sum.after(at, pair % slots, value);
                    if (state != 0 && slot != RunningSum.OUTSIDE) {
                        after[at].set(state * laterSlots + slot);
                    }
                }
            }
            if (at + 1 < tables.length) {
                before[at + 1] = overPairs(table, after[at], laterSlots);
            }
        }
    }

    private static BitSet overPairs(TransitionTable table, BitSet from, int slots) {
        BitSet reached = new BitSet();
        for (int pair = from.nextSetBit(0); pair >= 0; pair = from.nextSetBit(pair + 1)) {
            for (int column = table.classCount(); column < table.next().length; column++) {
                int state = table.next()[column][pair / slots];
                if (state != 0) {
                    reached.set(state * slots + pair % slots);
                }
            }
        }
        return reached;
    }

    /** Some pairs, numbered from 1. */
    private static final class States {
        final int slots;
        final int[] pairs;
        private final int[] numbers;
        int count = 1;

        States(BitSet candidates, long slots) {
            this.slots = (int) slots;
            pairs = new int[candidates.cardinality() + 1];
            numbers = new int[candidates.length()];
        }

        void add(int pair) {
            numbers[pair] = count;
            pairs[count++] = pair;
        }

        /** 0 for a pair that is not among them. */
        int number(int state, int slot) {
            int pair = state * slots + slot;
            return slot == RunningSum.OUTSIDE || pair >= numbers.length ? 0 : numbers[pair];
        }
    }

    /** From the end, so that pairs which lead nowhere are left out. */
    private TransitionTable @Nullable [] write(long maxStates) {
        TransitionTable[] product = new TransitionTable[tables.length];
        States later = new States(new BitSet(), 1);
        for (int at = tables.length - 1; at >= 0; at--) {
            States read = liveAfter(at, later);
            States unread = liveBefore(at, read);
            if (Math.max(read.count, unread.count) > maxStates) {
                return null;
            }
            product[at] = table(at, unread, read, later);
            later = unread;
        }
        return product;
    }

    private States liveAfter(int at, States later) {
        TransitionTable table = tables[at];
        States live = new States(after[at], sum.slots(at + 1));
        for (int pair = after[at].nextSetBit(0); pair >= 0; pair = after[at].nextSetBit(pair + 1)) {
            int state = pair / live.slots;
            boolean leadsOn = at + 1 == tables.length && table.finish()[state] != StepFunction.REJECT;
            for (int column = table.classCount(); !leadsOn && column < table.next().length; column++) {
                leadsOn = later.number(table.next()[column][state], pair % live.slots) != 0;
            }
            if (leadsOn) {
                live.add(pair);
            }
        }
        return live;
    }

    private States liveBefore(int at, States read) {
        int[] classes = classesAt(at);
        States live = new States(before[at], sum.slots(at));
        for (int pair = before[at].nextSetBit(0); pair >= 0; pair = before[at].nextSetBit(pair + 1)) {
            boolean leadsOn = false;
            for (int value = 0; !leadsOn && value < classes.length; value++) {
                int state = tables[at].next()[classes[value]][pair / live.slots];
                leadsOn = read.number(state, sum.after(at, pair % live.slots, value)) != 0;
            }
            if (leadsOn) {
                live.add(pair);
            }
        }
        return live;
    }

    /** Each value is a class. Those that were one class share the arrays of their pair columns. */
    private TransitionTable table(int at, States unread, States read, States later) {
        TransitionTable table = tables[at];
        int[] classes = classesAt(at);
        int count = Math.max(2, Math.max(unread.count, read.count));
        int[][] next = new int[(table.bandCount() + 1) * classes.length][];
        long[][] gain = new long[next.length][];
        int[][] sharedNext = new int[table.next().length][];
        long[][] sharedGain = new long[table.next().length][];
        long[] noGain = new long[count];
        for (int column = 0; column < next.length; column++) {
            int value = column % classes.length;
            int old = table.column(column / classes.length - 1, classes[value]);
            boolean onItem = column < classes.length;
            States from = onItem ? unread : read;
            if (sharedGain[old] == null) {
                sharedGain[old] = spread(table.gain()[old], from, noGain);
            }
            if (onItem || sharedNext[old] == null) {
                sharedNext[old] = new int[count];
                for (int state = 1; state < from.count; state++) {
                    int target = table.next()[old][from.pairs[state] / from.slots];
                    int slot = from.pairs[state] % from.slots;
                    sharedNext[old][state] =
                            onItem ? read.number(target, sum.after(at, slot, value)) : later.number(target, slot);
                }
            }
            next[column] = sharedNext[old];
            gain[column] = sharedGain[old];
        }
        long[] finish = (at + 1 == tables.length ? spread(table.finish(), read, noGain) : noGain).clone();
        finish[0] = StepFunction.REJECT;
        long[] rangeStarts = Arrays.copyOf(sum.values[at], classes.length + 1);
        rangeStarts[classes.length] = rangeStarts[classes.length - 1] + 1;
        int[] own = new int[classes.length];
        for (int value = 0; value < own.length; value++) {
            own[value] = value;
        }
        int start = at == 0 ? unread.number(table.start(), 0) : 0;
        return new TransitionTable(rangeStarts, own, own.length, table.bandStarts(), start, next, gain, finish);
    }

    /** Gains by the new states, given those by the old. */
    private static long[] spread(long[] gains, States states, long[] noGain) {
        long[] spread = noGain;
        for (int state = 1; state < states.count; state++) {
            long gain = gains[states.pairs[state] / states.slots];
            if (gain != 0) {
                spread = spread == noGain ? noGain.clone() : spread;
                spread[state] = gain;
            }
        }
        return spread;
    }
}
