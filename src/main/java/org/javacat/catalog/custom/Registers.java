package org.javacat.catalog.custom;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Term;
import org.jspecify.annotations.Nullable;

/** Declares the registers of a {@link Plan}. */
final class Registers {
    /** What the measured counters promise, the strongest first. */
    enum Promise {
        LEVEL,
        COUNTER,
        NONE
    }

    /** No table is tried for a register with more values. */
    private static final long MOST_VALUES = 50_000;

    final int period;
    private final Map<Integer, Term.Register> tested = new HashMap<>();
    private final Map<Integer, Term.Register> measured = new HashMap<>();
    private final Term.@Nullable Register clock;

    Registers(Automaton a, NormalAutomaton machine, Plan plan, Intervals ranges, Promise promise) {
        for (int counter = 0; counter < machine.counterCount(); counter++) {
            long first = machine.program().first()[counter];
            long min = ranges.min(Atom.counter(counter));
            if (NormalAutomaton.has(plan.tested, counter)) {
                long top = Cutoff.top(machine, ranges, counter, plan.tested, plan.tests);
                tested.put(counter, plain(a, first, min, top));
            }
            if (NormalAutomaton.has(plan.measured, counter)) {
                measured.put(
                        counter,
                        switch (promise) {
                            case LEVEL -> a.level(first);
                            case COUNTER -> a.counter(first);
                            case NONE -> plain(a, first, min, ranges.max(Atom.counter(counter)));
                        });
            }
        }
        period = plan.period;
        clock = period == 0 ? null : a.clamped(0, 0, period - 1);
        if (clock != null) {
            a.onPair.set(clock, Term.ifElse(Term.is(clock, period - 1), Term.of(0), Term.plus(clock, 1)));
        }
    }

    private static Term.Register plain(Automaton a, long first, long min, long max) {
        boolean isFew = max - min < MOST_VALUES && -Intervals.OPEN < min && max < Intervals.OPEN;
        return isFew ? a.clamped(first, min, max) : a.accumulator(first);
    }

    Term.Register of(int counter, boolean isTested) {
        return Objects.requireNonNull((isTested ? tested : measured).get(counter));
    }

    /** The position of the latest item, within the period of the data. */
    Term.Register clock() {
        return Objects.requireNonNull(clock);
    }
}
