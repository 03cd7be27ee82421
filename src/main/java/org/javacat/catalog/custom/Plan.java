package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.List;
import org.javacat.catalog.custom.NormalAutomaton.Move;

/**
 * What an automaton for some amounts must keep, and when it moves. A counter may be both tested and measured, and then has
 * a register for each, since a table cuts the two off at different places.
 */
final class Plan {
    private static final int LONGEST_PERIOD = 1000;

    // Masks of counters.
    final long measured;
    final long tested;
    final List<Guard> tests = new ArrayList<>();
    /** Whether it moves on each item, and knows of the earlier item only how some tests of the pair came out. */
    final boolean movesOnItems;
    /** After how many positions the data repeats, or 0 if none is read. */
    final int period;

    Plan(NormalAutomaton machine, List<Formula> amounts, int length) {
        long read = 0;
        for (Formula amount : amounts) {
            read |= amount.reads;
        }
        measured = machine.sources(read);
        long testedSoFar = 0;
        List<Formula> forms;
        long before;
        do {
            before = testedSoFar;
            forms = machine.values(measured | testedSoFar);
            forms.addAll(amounts);
            testedSoFar = machine.sources(findTests(machine, forms));
        } while (testedSoFar != before);
        tested = testedSoFar;
        boolean readsLaterAlone = false;
        for (Guard test : tests) {
            readsLaterAlone |= readsLaterAlone(test.form);
            if (!isOfPairAlone(test)) {
                forms.add(test.form);
            }
        }
        read = 0;
        for (Formula form : forms) {
            readsLaterAlone |= readsLaterAlone(form);
            read |= form.reads;
        }
        movesOnItems = !machine.readsPairs() || (readsLaterAlone && (read & Atom.EARLIER) == 0);
        period = (read & Atom.DATA) == 0
                ? 0
                : period(machine.data(), machine.program().steps(length));
    }

    /** Returns the mask of what they read. */
    private long findTests(NormalAutomaton machine, List<Formula> forms) {
        tests.clear();
        for (List<Move> moves : List.of(machine.moves(), machine.stuck())) {
            for (Move move : moves) {
                move.guard().addTests(tests);
            }
        }
        for (Formula form : forms) {
            Guard.addTests(form, tests);
        }
        long read = 0;
        for (Guard test : tests) {
            read |= test.tests;
        }
        return read;
    }

    /** Whether a test reads the earlier item, and nothing but the two items. */
    static boolean isOfPairAlone(Guard test) {
        return (test.tests & ~Atom.LATER) == Atom.EARLIER;
    }

    /** A step on a pair knows the later item only as a sum, whose values a table must all list. */
    private static boolean readsLaterAlone(Formula form) {
        boolean reads = form.factorOf(Atom.Kind.LATER, 0) != 0 && form.factorOf(Atom.Kind.EARLIER, 0) == 0;
        for (Formula.Part part : form.parts) {
            for (Formula operand : part.atom().operands) {
                reads |= readsLaterAlone(operand);
            }
        }
        return reads;
    }

    private static int period(List<long[]> data, int steps) {
        for (int period = 1; period < Math.min(steps, LONGEST_PERIOD); period++) {
            boolean repeats = true;
            for (long[] values : data) {
                for (int i = period; repeats && i < steps; i++) {
                    repeats = values[i] == values[i - period];
                }
            }
            if (repeats) {
                return period;
            }
        }
        return Math.max(1, steps);
    }
}
