package org.javacat.catalog.custom;

import java.util.LinkedHashMap;
import java.util.Map;
import org.javacat.catalog.custom.NormalAutomaton.Move;

/** Intervals that hold the counters at all times, on accepted and rejected sequences alike. */
final class Intervals {
    /** From here on, there is no bound. */
    static final long OPEN = Long.MAX_VALUE / 2;

    // A pair is the most that something can be, and then the most that its negation can be.
    private final long[] items;
    private final long[][] counters;
    private final long[][] data;

    Intervals(NormalAutomaton machine, long leastItem, long greatestItem, int length) {
        items = new long[] {sum(greatestItem, 0), sum(-leastItem, 0)};
        data = new long[machine.data().size()][];
        for (int i = 0; i < data.length; i++) {
            data[i] = new long[] {-OPEN, -OPEN};
            for (long value : machine.data().get(i)) {
                data[i] = new long[] {Math.max(data[i][0], value), Math.max(data[i][1], -value)};
            }
        }
        counters = new long[machine.counterCount()][];
        Formula[][] values = new Formula[counters.length][];
        for (int counter = 0; counter < counters.length; counter++) {
            long first = Math.max(-OPEN, machine.program().first()[counter]);
            counters[counter] = new long[] {sum(first, 0), sum(-first, 0)};
            Map<String, Formula> distinct = new LinkedHashMap<>();
            for (Move move : machine.moves()) {
                distinct.put(move.values().get(counter).key, move.values().get(counter));
            }
            values[counter] = distinct.values().toArray(new Formula[0]);
        }
        boolean grows = true;
        for (int step = 0; grows && step < machine.program().steps(length); step++) {
            grows = widen(values);
        }
    }

    private boolean widen(Formula[][] values) {
        long[][] next = new long[counters.length][];
        boolean grows = false;
        for (int counter = 0; counter < next.length; counter++) {
            long[] range = counters[counter].clone();
            for (Formula value : values[counter]) {
                range[0] = Math.max(range[0], top(value, 1));
                range[1] = Math.max(range[1], top(value, -1));
            }
            grows |= range[0] > counters[counter][0] || range[1] > counters[counter][1];
            next[counter] = range;
        }
        System.arraycopy(next, 0, counters, 0, next.length);
        return grows;
    }

    boolean itemsAreNatural() {
        return items[1] <= 0;
    }

    long min(Formula form) {
        return -top(form, -1);
    }

    long max(Formula form) {
        return top(form, 1);
    }

    private long top(Formula form, int sign) {
        long top = sum(sign * Math.max(-OPEN, form.constant), 0);
        for (Formula.Part part : form.parts) {
            top = sum(top, product(Math.absExact(part.factor()), top(part.atom(), part.factor() < 0 ? -sign : sign)));
        }
        return top;
    }

    private long top(Atom atom, int sign) {
        int side = sign > 0 ? 0 : 1;
        return switch (atom.kind) {
            case EARLIER, LATER -> items[side];
            case COUNTER -> counters[atom.index][side];
            case CHOICE -> Math.max(top(atom.operands.get(0), sign), top(atom.operands.get(1), sign));
            case MAX -> {
                long top = sign > 0 ? -OPEN : atom.isMagnitude() ? 0 : OPEN;
                for (Formula operand : atom.operands) {
                    top = sign > 0 ? Math.max(top, top(operand, 1)) : Math.min(top, top(operand, -1));
                }
                yield top;
            }
            case WEIGHTED -> {
                long top = -OPEN;
                for (long factor : new long[] {data[atom.index][0], -data[atom.index][1]}) {
                    top = Math.max(
                            top, product(Math.abs(factor), top(atom.operands.get(0), factor < 0 ? -sign : sign)));
                }
                yield top;
            }
        };
    }

    private static long sum(long left, long right) {
        return Math.max(left, right) >= OPEN ? OPEN : Math.max(-OPEN, Math.min(OPEN, left + right));
    }

    private static long product(long factor, long top) {
        return factor == 0 || top == 0 || Math.abs(top) < OPEN / factor ? factor * top : Long.signum(top) * OPEN;
    }
}
