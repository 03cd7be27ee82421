package org.javacat.automaton.table;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Writes out a machine's reachable states as a minimal {@link TransitionTable}. */
public final class Tabulator {
    private static final long MAX_CELLS = 1_500_000;
    /** A state of many registers takes that much longer to step, and that much more room. */
    private static final long MAX_REGISTER_STEPS = 100_000_000;

    private static final long MAX_REGISTERS_HELD = 12_000_000;
    /** The most values, or rises, that are listed for a machine which tells them all apart. */
    private static final long MAX_LISTED = 4096;
    /** Minimisation usually shrinks a table several times over, so exploring may go this far past the limit. */
    static final int OVERSHOOT = 4;

    private Tabulator() {}

    /** Returns null if the table would be too large. */
    public static @Nullable TransitionTable tabulate(StepFunction machine, IntSet alphabet, long maxStates) {
        long span = alphabet.max() - alphabet.min();
        IntSet rises = IntSet.range(-span, span);
        TreeSet<Long> valueCuts = new TreeSet<>();
        TreeSet<Long> riseCuts = new TreeSet<>();
        if (!(machine.addRiseCuts(riseCuts) || listAll(rises, riseCuts))
                || !(machine.addValueCuts(valueCuts) || listAll(alphabet, valueCuts))) {
            return null;
        }
        long[] rangeStarts = starts(valueCuts, alphabet);
        long[] bandStarts = starts(riseCuts, rises);
        Interner keys = new Interner();
        IntList examples = new IntList();
        int[] classes = new int[rangeStarts.length - 1];
        for (int range = 0; range < classes.length; range++) {
            classes[range] = keys.number(new long[] {machine.valueKey(rangeStarts[range])});
            if (classes[range] == examples.size()) {
                examples.add(range);
            }
        }
        long columns = (long) bandStarts.length * examples.size();
        long limit = Math.min(OVERSHOOT * maxStates, MAX_CELLS / columns);
        limit = Math.min(limit, Math.min(MAX_REGISTER_STEPS / columns, MAX_REGISTERS_HELD) / machine.start().length);
        TransitionTable table =
                limit < 2 ? null : explore(machine, rangeStarts, classes, examples.toArray(), bandStarts, limit);
        table = table == null ? null : Minimiser.minimise(table);
        return table == null || table.stateCount() > maxStates ? null : table;
    }

    private static boolean listAll(IntSet all, Set<Long> cuts) {
        if (all.size() > MAX_LISTED) {
            return false;
        }
        for (long member : all.toArray()) {
            cuts.add(member);
        }
        return true;
    }

    /** The least member of each part into which cuts divide a set, and then one past its greatest member. */
    static long[] starts(NavigableSet<Long> cuts, IntSet members) {
        long[] starts = new long[cuts.size() + 2];
        starts[0] = members.min();
        int count = 1;
        for (long cut : cuts.subSet(members.min(), false, members.max(), true)) {
            starts[count] = members.ceiling(cut);
            count += starts[count] > starts[count - 1] ? 1 : 0;
        }
        starts[count] = members.max() + 1;
        return Arrays.copyOf(starts, count + 1);
    }

    private static @Nullable TransitionTable explore(
            StepFunction machine,
            long[] rangeStarts,
            int[] classes,
            int[] examples,
            long[] bandStarts,
            long maxStates) {
        Interner states = new Interner();
        states.number(new long[0]);
        long[] state = machine.start();
        states.number(state);
        int columns = bandStarts.length * examples.length;
        int[][] next = new int[columns][4];
        long[][] gain = new long[columns][4];
        long[] finish = {StepFunction.REJECT, 0, 0, 0};
        for (int from = 1; from < states.size(); from++) {
            if (states.size() > maxStates) {
                return null;
            }
            if (from == finish.length) {
                finish = resize(next, gain, finish, 2 * from);
            }
            long[] source = states.get(from);
            for (int column = 0; column < columns; column++) {
                System.arraycopy(source, 0, state, 0, state.length);
                long value = rangeStarts[examples[column % examples.length]];
                int band = column / examples.length - 1;
                long gained = band < 0 ? machine.item(state, value) : machine.pair(state, value, bandStarts[band]);
                if (gained != StepFunction.REJECT) {
                    next[column][from] = states.number(state);
                    gain[column][from] = gained;
                }
            }
            finish[from] = machine.finish(source.clone());
        }
        finish = resize(next, gain, finish, states.size());
        return new TransitionTable(rangeStarts, classes, examples.length, bandStarts, 1, next, gain, finish);
    }

    private static long[] resize(int[][] next, long[][] gain, long[] finish, int stateCount) {
        for (int column = 0; column < next.length; column++) {
            next[column] = Arrays.copyOf(next[column], stateCount);
            gain[column] = Arrays.copyOf(gain[column], stateCount);
        }
        return Arrays.copyOf(finish, stateCount);
    }
}
