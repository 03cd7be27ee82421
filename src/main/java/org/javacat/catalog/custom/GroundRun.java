package org.javacat.catalog.custom;

import java.math.BigInteger;
import org.javacat.catalog.custom.Program.Arc;
import org.javacat.catalog.custom.Program.Node;
import org.javacat.catalog.custom.Program.Update;
import org.jspecify.annotations.Nullable;

/** The checker: runs an automaton on values, just as it was written. */
final class GroundRun {
    private final long[] items;
    private BigInteger[] counters;
    private int step;

    private GroundRun(long[] items, long[] first) {
        this.items = items;
        counters = new BigInteger[first.length];
        for (int i = 0; i < first.length; i++) {
            counters[i] = BigInteger.valueOf(first[i]);
        }
    }

    /** Null if the automaton does not accept the items. */
    static @Nullable BigInteger result(Program program, long[] items) {
        return new GroundRun(items, program.first()).run(program);
    }

    private @Nullable BigInteger run(Program program) {
        int state = program.start();
        for (; step < program.steps(items.length); step++) {
            Arc taken = firstOpen(program, state);
            if (taken == null) {
                return null;
            }
            BigInteger[] next = counters.clone();
            for (Update update : taken.updates()) {
                next[update.counter()] = value(update.value());
            }
            counters = next;
            state = taken.target();
        }
        return program.accepting().contains(state) ? value(program.result()) : null;
    }

    private @Nullable Arc firstOpen(Program program, int state) {
        for (Arc arc : program.arcs()) {
            if (arc.source() == state && holds(arc.guard())) {
                return arc;
            }
        }
        return null;
    }

    private boolean holds(Node guard) {
        return switch (guard.operator()) {
            case AT_MOST -> value(guard.operand(0)).compareTo(value(guard.operand(1))) <= 0;
            case AND -> holds(guard.operand(0)) && holds(guard.operand(1));
            case OR -> holds(guard.operand(0)) || holds(guard.operand(1));
            case NOT -> !holds(guard.operand(0));
            case ONE_OF -> isWithin(value(guard.operand(0)), guard.numbers());
            default -> throw new IllegalArgumentException(guard.operator() + " is not a guard");
        };
    }

    private static boolean isWithin(BigInteger value, long[] ends) {
        for (int i = 0; i < ends.length && value.bitLength() < Long.SIZE; i += 2) {
            if (ends[i] <= value.longValue() && value.longValue() <= ends[i + 1]) {
                return true;
            }
        }
        return false;
    }

    private BigInteger value(Node term) {
        return switch (term.operator()) {
            case CONSTANT -> BigInteger.valueOf(term.numbers()[0]);
            case DATA -> BigInteger.valueOf(term.numbers()[step]);
            case COUNTER -> counters[(int) term.numbers()[0]];
            case ITEM -> BigInteger.valueOf(items[step]);
            case NEXT -> BigInteger.valueOf(items[step + 1]);
            case PLUS -> value(term.operand(0)).add(value(term.operand(1)));
            case MINUS -> value(term.operand(0)).subtract(value(term.operand(1)));
            case TIMES -> value(term.operand(0)).multiply(value(term.operand(1)));
            case MAX -> value(term.operand(0)).max(value(term.operand(1)));
            case MIN -> value(term.operand(0)).min(value(term.operand(1)));
            case ABS -> value(term.operand(0)).abs();
            case IF_ELSE -> value(term.operand(holds(term.operand(0)) ? 1 : 2));
            default -> throw new IllegalArgumentException(term.operator() + " is not a term");
        };
    }
}
