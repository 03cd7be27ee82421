package org.javacat.loader;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions of the {@link GlobalPredicates}, on fixed arguments. */
final class GlobalChecks {
    private GlobalChecks() {}

    static boolean allDifferent(Values v) {
        long[] values = sorted(v.integers(0));
        for (int i = 1; i < values.length; i++) {
            if (values[i] == values[i - 1] && !v.set(1).contains(values[i])) {
                return false;
            }
        }
        return true;
    }

    private static long[] sorted(long[] values) {
        long[] copy = values.clone();
        Arrays.sort(copy);
        return copy;
    }

    /** The place of an index in an array with the given first index and length, or -1. */
    private static int place(long index, long first, int length) {
        return index >= first && index - first >= 0 && index - first < length ? (int) (index - first) : -1;
    }

    static boolean inverse(Values v) {
        long[] f = v.integers(0);
        long[] g = v.integers(2);
        for (int i = 0; i < f.length; i++) {
            int j = place(f[i], v.integer(3), g.length);
            if (j < 0 || place(g[j], v.integer(1), f.length) != i) {
                return false;
            }
        }
        return f.length == g.length;
    }

    static boolean circuit(Values v) {
        long[] successors = v.integers(0);
        int[] next = new int[successors.length];
        int start = 0;
        int moving = 0;
        for (int node = 0; node < next.length; node++) {
            next[node] = place(successors[node], v.integer(1), next.length);
            if (next[node] < 0 || (next[node] == node && !v.bool(2))) {
                return false;
            }
            if (next[node] != node) {
                start = node;
                moving++;
            }
        }
        for (int step = 1, node = start; step <= moving; step++) {
            node = next[node];
            if ((node == start) != (step == moving)) {
                return false;
            }
        }
        return true;
    }

    static boolean table(Values v) {
        long[] values = v.integers(0);
        long[] rows = v.integers(1);
        for (int start = 0; start < rows.length; start += values.length) {
            if (Arrays.equals(values, 0, values.length, rows, start, start + values.length)) {
                return true;
            }
        }
        return false;
    }

    static boolean regular(Values v) {
        return acceptedCells(v) != null;
    }

    static boolean costRegular(Values v) {
        int[] cells = acceptedCells(v);
        if (cells == null) {
            return false;
        }
        long[] costs = v.integers(6);
        long total = 0;
        for (int cell : cells) {
            total = Math.addExact(total, costs[cell]);
        }
        return total == v.integer(7);
    }

    /** The cells of the transition table that the run goes through, or null if the automaton rejects. */
    private static int @Nullable [] acceptedCells(Values v) {
        long[] letters = v.integers(0);
        long[] transitions = v.integers(3);
        long alphabet = v.integer(2);
        long state = v.integer(4);
        int[] cells = new int[letters.length];
        for (int i = 0; i < letters.length; i++) {
            if (state == 0 || letters[i] < 1 || letters[i] > alphabet) {
                return null;
            }
            cells[i] = (int) ((state - 1) * alphabet + letters[i] - 1);
            state = transitions[cells[i]];
        }
        return state != 0 && v.set(5).contains(state) ? cells : null;
    }

    static boolean cardinality(Values v) {
        return countsLieWithin(v, v.integers(2), v.integers(2), v.bool(3));
    }

    static boolean cardinalityWithin(Values v) {
        return countsLieWithin(v, v.integers(2), v.integers(3), v.bool(4));
    }

    private static boolean countsLieWithin(Values v, long[] least, long[] most, boolean closed) {
        Map<Long, Integer> counts = tally(v.integers(0));
        long[] cover = v.integers(1);
        for (int i = 0; i < cover.length; i++) {
            int count = counts.getOrDefault(cover[i], 0);
            if (count < least[i] || count > most[i]) {
                return false;
            }
        }
        return !closed || tally(cover).keySet().containsAll(counts.keySet());
    }

    /** How often each value occurs. */
    static Map<Long, Integer> tally(long[] values) {
        Map<Long, Integer> counts = new HashMap<>();
        for (long value : values) {
            counts.put(value, counts.getOrDefault(value, 0) + 1);
        }
        return counts;
    }

    static boolean loads(Values v) {
        long[] loads = new long[v.length(0)];
        long[] bins = v.integers(2);
        long[] weights = v.integers(3);
        for (int item = 0; item < bins.length; item++) {
            int bin = place(bins[item], v.integer(1), loads.length);
            if (bin < 0 || weights[item] > Long.MAX_VALUE - loads[bin]) {
                return false;
            }
            loads[bin] += weights[item];
        }
        return Arrays.equals(loads, v.integers(0));
    }

    static boolean precedeChain(Values v) {
        long[] chain = v.integers(0);
        Set<Long> seen = new HashSet<>();
        for (long value : v.integers(1)) {
            for (int link = 1; link < chain.length; link++) {
                if (value == chain[link] && !seen.contains(chain[link - 1])) {
                    return false;
                }
            }
            seen.add(value);
        }
        return true;
    }

    static boolean lex(Values v) {
        int order = Arrays.compare(v.integers(0), v.integers(1));
        return v.bool(2) ? order < 0 : order <= 0;
    }
}
