package org.javacat.automaton.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes out a sum that keeps only flags and clamped registers as a {@linkplain Table#isLinear linear} table, whose size depends neither on the
 * width of the domains nor on the length. What the automaton looks ahead to is guessed, and a wrong guess is a dead end.
 * The state is the interpreter's, then what the next guess must be, then the factor that the next item is owed.
 */
public final class LinearTabulator {
    /** In place of a guess that is due. */
    private static final long ANY = -1;

    private static final long MAX_ARCS = 400_000;

    private record Arc(int next, long gain, long slope) {}

    /** Two neighbours in a range, as near to 0 as they can be, or its only member twice. */
    private record Probe(long at, long next) {
        static Probe in(long[] starts, int range) {
            long last = starts[range + 1] - 1;
            long at = Math.max(starts[range], Math.min(0, last - 1));
            return new Probe(at, Math.min(last, at + 1));
        }

        /** Where a line with this slope, and this height at the first of them, meets 0. */
        long intercept(long height, long slope) {
            return Math.subtractExact(height, Math.multiplyExact(slope, at));
        }
    }

    private static final Arc DEAD = new Arc(0, 0, 0);

    private final Automaton automaton;
    private final Interpreter interpreter;
    private final Interner states = new Interner();
    private final int due;
    private final int owed;

    private LinearTabulator(Automaton automaton) {
        this.automaton = automaton;
        interpreter = Interpreter.measuring(automaton, Long.MAX_VALUE);
        due = interpreter.start().length;
        owed = due + 1;
    }

    /** Whether it is a sum of amounts that are linear within ranges of items and rises, and a plain table serves it badly. */
    public static boolean suits(Automaton automaton, boolean itemsAreWide) {
        if (automaton.aggregate() != Automaton.Aggregate.SUM || automaton.isEndless()) {
            return false;
        }
        LinearCells cells = new LinearCells(automaton);
        return cells.exist && (automaton.lookAhead() != null || (cells.amountsVary && itemsAreWide));
    }

    /** The automaton must be one that it {@link #suits}. Returns null if the table would be too large. */
    public static @Nullable TransitionTable tabulate(Automaton automaton, IntSet alphabet) {
        return new LinearTabulator(automaton).explore(alphabet);
    }

    private @Nullable TransitionTable explore(IntSet alphabet) {
        long span = alphabet.max() - alphabet.min();
        LinearCells cells = new LinearCells(automaton);
        interpreter.addValueCuts(cells.valueCuts);
        interpreter.addRiseCuts(cells.riseCuts);
        long[] rangeStarts = Tabulator.starts(cells.valueCuts, IntSet.range(alphabet.min(), alphabet.max()));
        int ranges = rangeStarts.length - 1;
        long[] bandStarts = Tabulator.starts(cells.riseCuts, IntSet.range(-span, span));
        int bands = bandStarts.length - 1;
        int guesses = automaton.lookAhead() == null ? 1 : 2;
        long[] start = Arrays.copyOf(interpreter.start(), owed + 1);
        start[due] = ANY;
        states.number(new long[0]);
        states.number(start);
        List<Arc> arcs = new ArrayList<>();
        int columns = (1 + guesses * bands) * ranges;
        for (int from = 1; from < states.size(); from++) {
            if ((long) states.size() * columns > MAX_ARCS) {
                return null;
            }
            for (int column = 0; column < columns; column++) {
                int row = column / ranges - 1;
                Probe values = Probe.in(rangeStarts, column % ranges);
                arcs.add(
                        row < 0
                                ? onItem(states.get(from), values)
                                : onPair(states.get(from), values, Probe.in(bandStarts, row % bands), row / bands));
            }
        }
        int[][] next = new int[columns][states.size()];
        long[][] gain = new long[columns][states.size()];
        long[][] slope = new long[columns][states.size()];
        long[] finish = new long[states.size()];
        finish[0] = StepFunction.REJECT;
        for (int from = 1; from < finish.length; from++) {
            long[] state = states.get(from).clone();
            finish[from] = state[due] == 1 ? StepFunction.REJECT : interpreter.finish(Arrays.copyOf(state, due));
            for (int column = 0; column < columns; column++) {
                Arc arc = arcs.get((from - 1) * columns + column);
                next[column][from] = arc.next;
                gain[column][from] = arc.gain;
                slope[column][from] = arc.slope;
            }
        }
        int[] classes = new int[ranges];
        for (int range = 0; range < ranges; range++) {
            classes[range] = range;
        }
        return new TransitionTable(rangeStarts, classes, ranges, bandStarts, 1, next, gain, finish, guesses, slope);
    }

    private Arc onItem(long[] source, Probe values) {
        long[] own = Arrays.copyOf(source, due);
        long atNext = interpreter.item(own.clone(), values.next);
        long gain = interpreter.item(own, values.at);
        return new Arc(
                number(own, source[due], 0), values.intercept(gain, atNext - gain), atNext - gain + source[owed]);
    }

    /** The gain is linear within the range and the band, so three points give it. */
    private Arc onPair(long[] source, Probe values, Probe rises, int guess) {
        Automaton.LookAhead ahead = automaton.lookAhead();
        long[] own = Arrays.copyOf(source, due);
        if (ahead != null) {
            own[ahead.register()] = guess;
        }
        long atNextItem = interpreter.pair(own.clone(), values.next, rises.at);
        long atNextRise = interpreter.pair(own.clone(), values.at, rises.next);
        long gain = interpreter.pair(own, values.at, rises.at);
        long nextDue = ANY;
        if (ahead != null) {
            boolean now = interpreter.holds(ahead.now());
            boolean isOpen = !now && interpreter.holds(ahead.later());
            if ((source[due] != ANY && source[due] != guess) || (!isOpen && now != (guess == 1))) {
                return DEAD;
            }
            nextDue = isOpen ? guess : ANY;
            own[ahead.register()] = 0;
        }
        long perRise = atNextRise - gain;
        long constant = values.intercept(rises.intercept(gain, perRise), atNextItem - gain);
        return new Arc(number(own, nextDue, perRise), constant, atNextItem - gain - perRise);
    }

    private int number(long[] own, long guessDue, long factorOwed) {
        long[] state = Arrays.copyOf(own, owed + 1);
        state[due] = guessDue;
        state[owed] = factorOwed;
        return states.number(state);
    }
}
