package org.javacat.automaton.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * Fuses windows into a table for each position. A state holds those of the windows that are open there, so only
 * windows that overlap multiply. The states before an item and those after it are numbered apart: in a table, the item
 * columns lead from the first kind to the second, and the pair columns on to the first kind of the next table.
 */
public final class WindowProduct {
    private static final long MAX_CELLS = 12_000_000;

    /** Some columns of one position, by column and state. */
    private record Steps(int[][] next, long[][] gain) {
        Steps(int columns, int states) {
            this(new int[columns][states], new long[columns][states]);
        }
    }

    private record Position(long[] rangeStarts, long[] bandStarts, Steps onItem, Steps onPair) {}

    private final IntSet[] domains;
    private final List<Window> open = new ArrayList<>();
    private Interner states = startingWith(new long[0]);
    private long cells;

    private WindowProduct(IntSet[] domains) {
        this.domains = domains;
    }

    /** Returns null if the tables would be too large. */
    public static TransitionTable @Nullable [] of(List<Window> windows, IntSet[] domains, long maxStates) {
        List<Window> waiting = new ArrayList<>(windows);
        waiting.sort(Comparator.comparingInt(window -> -window.first()));
        WindowProduct product = new WindowProduct(domains);
        Position[] positions = new Position[domains.length];
        for (int at = 0; at < positions.length; at++) {
            while (!waiting.isEmpty() && waiting.get(waiting.size() - 1).first() == at) {
                product.open.add(waiting.remove(waiting.size() - 1));
            }
            Position position = product.explore(at);
            if (position == null || product.states.size() > Tabulator.OVERSHOOT * maxStates) {
                return null;
            }
            positions[at] = position;
        }
        return minimise(positions, maxStates);
    }

    private static Interner startingWith(long[]... live) {
        Interner states = new Interner();
        states.number(new long[] {-1});
        for (long[] state : live) {
            states.number(state);
        }
        return states;
    }

    private @Nullable Position explore(int at) {
        IntSet values = domains[at];
        IntSet later = domains[Math.min(at + 1, domains.length - 1)];
        TreeSet<Long> valueCuts = new TreeSet<>();
        TreeSet<Long> riseCuts = new TreeSet<>();
        for (Window window : open) {
            window.addValueCuts(valueCuts, at);
            if (window.last() > at) {
                TransitionTable.addCuts(riseCuts, window.table().bandStarts(), 0, 1);
            }
        }
        long[] ranges = Tabulator.starts(valueCuts, values);
        long[] bands = Tabulator.starts(riseCuts, IntSet.range(later.min() - values.max(), later.max() - values.min()));
        cells += (long) states.size() * (ranges.length - 1) * bands.length * (1 + open.size() / 8);
        if (cells > MAX_CELLS) {
            return null;
        }
        Steps onItem = exploreItem(at, ranges);
        open.removeIf(window -> window.last() == at);
        boolean fits = (long) states.size() * ranges.length * bands.length < MAX_CELLS;
        return fits ? new Position(ranges, bands, onItem, explorePair(ranges, bands)) : null;
    }

    private Steps exploreItem(int at, long[] ranges) {
        Interner reached = startingWith();
        Steps steps = new Steps(ranges.length - 1, states.size());
        for (int from = 1; from < states.size(); from++) {
            for (int range = 0; range < ranges.length - 1; range++) {
                long[] state = Arrays.copyOf(states.get(from), open.size());
                long gain = 0;
                int kept = 0;
                for (int i = 0; i < state.length; i++) {
                    gain = TransitionTable.plus(gain, open.get(i).read(state, i, at, ranges[range]));
                    state[kept] = state[i];
                    kept += open.get(i).last() > at ? 1 : 0;
                }
                if (gain != StepFunction.REJECT) {
                    steps.next[range][from] = reached.number(Arrays.copyOf(state, kept));
                    steps.gain[range][from] = gain;
                }
            }
        }
        states = reached;
        return steps;
    }

    private Steps explorePair(long[] ranges, long[] bands) {
        int rangeCount = ranges.length - 1;
        Interner reached = startingWith();
        Steps steps = new Steps(rangeCount * (bands.length - 1), states.size());
        for (int from = 1; from < states.size(); from++) {
            for (int column = 0; column < steps.next.length; column++) {
                long[] state = states.get(from).clone();
                long value = ranges[column % rangeCount];
                long gain = 0;
                for (int i = 0; i < state.length; i++) {
                    gain = TransitionTable.plus(
                            gain, open.get(i).pair(state, i, value, value + bands[column / rangeCount]));
                }
                if (gain != StepFunction.REJECT) {
                    steps.next[column][from] = reached.number(state);
                    steps.gain[column][from] = gain;
                }
            }
        }
        states = reached;
        return steps;
    }

    /** From the end, merges the states that have the same future. */
    private static TransitionTable @Nullable [] minimise(Position[] positions, long maxStates) {
        TransitionTable[] tables = new TransitionTable[positions.length];
        int[] blocks = {0, 1};
        for (int at = positions.length - 1; at >= 0; at--) {
            Position position = positions[at];
            Interner after = new Interner();
            Interner before = new Interner();
            blocks = merge(position.onItem, merge(position.onPair, blocks, after), before);
            int stateCount = Math.max(before.size(), after.size());
            if (stateCount > maxStates) {
                return null;
            }
            int[] classes = new int[position.onItem.next.length];
            Arrays.setAll(classes, range -> range);
            Steps steps = new Steps(classes.length * position.bandStarts.length, stateCount);
            write(before, steps, 0);
            write(after, steps, classes.length);
            long[] finish = new long[stateCount];
            finish[0] = StepFunction.REJECT;
            int start = at == 0 ? blocks[1] : 0;
            tables[at] = Minimiser.mergeColumns(new TransitionTable(
                    position.rangeStarts,
                    classes,
                    classes.length,
                    position.bandStarts,
                    start,
                    steps.next,
                    steps.gain,
                    finish));
        }
        return tables;
    }

    /** Returns the block of each state. The signatures hold a target block and a gain for each column. */
    private static int[] merge(Steps steps, int[] targetBlocks, Interner signatures) {
        int[] blocks = new int[steps.next[0].length];
        long[] signature = new long[2 * steps.next.length];
        for (int state = 0; state < blocks.length; state++) {
            Minimiser.sign(steps.next, steps.gain, state, targetBlocks, signature);
            blocks[state] = signatures.number(signature);
        }
        return blocks;
    }

    private static void write(Interner signatures, Steps steps, int firstColumn) {
        for (int state = 0; state < signatures.size(); state++) {
            long[] signature = signatures.get(state);
            for (int column = 0; column < signature.length / 2; column++) {
                steps.next[firstColumn + column][state] = (int) signature[2 * column];
                steps.gain[firstColumn + column][state] = signature[2 * column + 1];
            }
        }
    }
}
