package org.javacat.sequence;

import java.util.Arrays;
import java.util.TreeSet;
import org.javacat.base.IntList;
import org.jspecify.annotations.Nullable;

/** Writes out a machine's reachable states as a minimal {@link Table}. */
final class Tabulator {
    private static final long MAX_CELLS = 1_500_000;
    private static final long MAX_SPAN_OF_ALL_RISES = 2000;
    /** Minimisation usually shrinks a table several times over, so exploring may go this far past the limit. */
    private static final int OVERSHOOT = 4;

    private Tabulator() {}

    /** Returns null if the table would be too large. */
    static @Nullable Table tabulate(Machine machine, long[] alphabet, long maxStates) {
        long[] bandStarts = bandStarts(machine, alphabet[alphabet.length - 1] - alphabet[0]);
        if (bandStarts.length == 0) {
            return null;
        }
        Interner classes = new Interner();
        IntList examples = new IntList();
        int[] classOf = new int[alphabet.length];
        for (int symbol = 0; symbol < alphabet.length; symbol++) {
            classOf[symbol] = classes.number(new long[] {machine.symbolKey(symbol)});
            if (classOf[symbol] == examples.size()) {
                examples.add(symbol);
            }
        }
        long columns = (long) bandStarts.length * examples.size();
        long limit = Math.min(OVERSHOOT * maxStates, MAX_CELLS / columns);
        Table table = limit < 2 ? null : explore(machine, classOf, examples.toArray(), bandStarts, limit);
        table = table == null ? null : Minimiser.minimise(table);
        return table == null || table.stateCount() > maxStates ? null : table;
    }

    private static long[] bandStarts(Machine machine, long span) {
        TreeSet<Long> cuts = new TreeSet<>();
        if (!machine.addRiseCuts(cuts)) {
            if (span > MAX_SPAN_OF_ALL_RISES) {
                return new long[0];
            }
            for (long rise = -span; rise <= span; rise++) {
                cuts.add(rise);
            }
        }
        cuts.add(-span);
        cuts.add(span + 1);
        long[] starts = new long[cuts.size()];
        int count = 0;
        for (long cut : cuts.subSet(-span, span + 2)) {
            starts[count++] = cut;
        }
        return Arrays.copyOf(starts, count);
    }

    private static @Nullable Table explore(
            Machine machine, int[] classOf, int[] examples, long[] bandStarts, long maxStates) {
        Interner states = new Interner();
        states.number(new long[0]);
        long[] state = machine.start();
        states.number(state);
        int columns = bandStarts.length * examples.length;
        int[][] next = new int[columns][4];
        long[][] gain = new long[columns][4];
        long[] finish = {Machine.REJECT, 0, 0, 0};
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
                int symbol = examples[column % examples.length];
                int band = column / examples.length - 1;
                long gained = band < 0 ? machine.item(state, symbol) : machine.pair(state, symbol, bandStarts[band]);
                if (gained != Machine.REJECT) {
                    next[column][from] = states.number(state);
                    gain[column][from] = gained;
                }
            }
            finish[from] = machine.finish(source.clone());
        }
        finish = resize(next, gain, finish, states.size());
        return new Table(classOf, examples.length, bandStarts, 1, next, gain, finish);
    }

    private static long[] resize(int[][] next, long[][] gain, long[] finish, int stateCount) {
        for (int column = 0; column < next.length; column++) {
            next[column] = Arrays.copyOf(next[column], stateCount);
            gain[column] = Arrays.copyOf(gain[column], stateCount);
        }
        return Arrays.copyOf(finish, stateCount);
    }
}
