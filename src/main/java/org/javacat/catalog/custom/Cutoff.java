package org.javacat.catalog.custom;

import java.util.List;
import org.javacat.base.IntSet;

/** Finds from where on the guards no longer tell the values of a counter apart, as with the length of a run. */
final class Cutoff {
    private Cutoff() {}

    /**
     * The greatest value that a table needs. It is below the counter's own bound if the counter only grows or is reset,
     * feeds no other tested counter, and is compared with none.
     */
    static long top(NormalAutomaton machine, Intervals ranges, int counter, long tested, List<Guard> tests) {
        long bit = 1L << counter;
        Formula own = Atom.counter(counter);
        long top = ranges.min(own);
        boolean saturates = true;
        for (Formula value : machine.values(tested & ~bit)) {
            saturates &= (value.reads & bit) == 0;
        }
        for (Formula value : machine.values(bit)) {
            saturates &= growsOrResets(value, counter, ranges);
        }
        for (Guard test : tests) {
            if (saturates && (test.form.reads & bit) != 0) {
                long factor = test.form.factorOf(Atom.Kind.COUNTER, counter);
                Formula rest = test.form.minus(own.times(factor)).times(Long.signum(factor));
                long last = lastChange(factor < 0 ? test.values.negate() : test.values);
                saturates = factor != 0
                        && (rest.reads & Atom.COUNTERS) == 0
                        && Math.max(Math.abs(last), Math.abs(ranges.min(rest))) < Intervals.OPEN;
                top = saturates ? Math.max(top, -Math.floorDiv(ranges.min(rest) - last, Math.abs(factor))) : top;
            }
        }
        return saturates ? Math.min(top, ranges.max(own)) : ranges.max(own);
    }

    private static boolean growsOrResets(Formula value, int counter, Intervals ranges) {
        if (!NormalAutomaton.has(value.reads, counter)) {
            return true;
        }
        Atom choice = value.alone(Atom.Kind.CHOICE);
        List<Formula> cases = choice != null ? choice.operands : value.maximands();
        if (cases.size() > 1) {
            boolean grows = choice == null || value.constant >= 0;
            for (Formula one : cases) {
                grows &= growsOrResets(one, counter, ranges);
            }
            return grows;
        }
        Formula gain = value.minus(Atom.counter(counter));
        return !NormalAutomaton.has(gain.reads, counter) && ranges.min(gain) >= 0;
    }

    /** From this value up, all or none are members. */
    private static long lastChange(IntSet values) {
        return values.max() == Long.MAX_VALUE ? values.rangeMin(values.rangeCount() - 1) : values.max() + 1;
    }
}
