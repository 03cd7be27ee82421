package org.javacat.automaton.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;

/**
 * Writes out a sum that keeps only flags as a {@linkplain Table#isLinear linear} table, whose size depends neither on the
 * width of the domains nor on the length. What the automaton looks ahead to is guessed, and a wrong guess is a dead end.
 * The state is the interpreter's, then what the next guess must be, then the factor that the next item is owed.
 */
public final class LinearTabulator {
    /** In place of a guess that is due. */
    private static final long ANY = -1;

    private record Arc(int next, long gain, long slope) {}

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

    /** Whether it is a sum of linear amounts, under conditions on flags and rises, that a plain table serves badly. */
    public static boolean suits(Automaton automaton, boolean itemsAreWide) {
        boolean fits = automaton.aggregate() == Automaton.Aggregate.SUM;
        boolean amountsVary = false;
        for (Automaton.Step step : List.of(automaton.onItem, automaton.onPair, automaton.atEnd)) {
            fits &= step.updates.isEmpty();
            for (Automaton.FlagUpdate update : step.flagUpdates) {
                fits &= readsOnlyRises(update.value());
            }
            for (Automaton.Emission emission : step.emissions) {
                fits &= readsOnlyRises(emission.condition()) && isLinear(emission.amount());
                amountsVary |= !(emission.amount() instanceof Term.Constant);
            }
        }
        Automaton.LookAhead ahead = automaton.lookAhead();
        return fits
                && (ahead == null
                        ? amountsVary && itemsAreWide
                        : readsOnlyRises(ahead.now()) && readsOnlyRises(ahead.later()));
    }

    private static boolean readsOnlyRises(Condition condition) {
        if (condition instanceof Condition.And and) {
            return readsOnlyRises(and.left()) && readsOnlyRises(and.right());
        }
        if (condition instanceof Condition.Not not) {
            return readsOnlyRises(not.condition());
        }
        return !(condition instanceof Condition.Member member) || member.term() instanceof Term.Rise;
    }

    private static boolean isLinear(Term term) {
        if (term instanceof Term.Sum sum) {
            return isLinear(sum.left()) && isLinear(sum.right());
        }
        if (term instanceof Term.Negation negation) {
            return isLinear(negation.term());
        }
        return term instanceof Term.Constant || term instanceof Term.Item || term instanceof Term.Rise;
    }

    /** The automaton must be one that it {@link #suits}. */
    public static TransitionTable tabulate(Automaton automaton, IntSet alphabet) {
        return new LinearTabulator(automaton).explore(alphabet);
    }

    private TransitionTable explore(IntSet alphabet) {
        long span = alphabet.max() - alphabet.min();
        TreeSet<Long> cuts = new TreeSet<>();
        interpreter.addRiseCuts(cuts);
        long[] bandStarts = Tabulator.starts(cuts, IntSet.range(-span, span));
        int bands = bandStarts.length - 1;
        int guesses = automaton.lookAhead() == null ? 1 : 2;
        long[] start = Arrays.copyOf(interpreter.start(), owed + 1);
        start[due] = ANY;
        states.number(new long[0]);
        states.number(start);
        List<Arc> arcs = new ArrayList<>();
        int columns = 1 + guesses * bands;
        for (int from = 1; from < states.size(); from++) {
            arcs.add(onItem(states.get(from)));
            for (int column = 0; column < columns - 1; column++) {
                int band = column % bands;
                arcs.add(onPair(states.get(from), bandStarts[band], bandStarts[band + 1] - 1, column / bands));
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
        long[] oneRange = {alphabet.min(), alphabet.max() + 1};
        return new TransitionTable(oneRange, new int[1], 1, bandStarts, 1, next, gain, finish, guesses, slope);
    }

    private Arc onItem(long[] source) {
        long[] own = Arrays.copyOf(source, due);
        long atOne = interpreter.item(own.clone(), 1);
        long gain = interpreter.item(own, 0);
        return new Arc(number(own, source[due], 0), gain, atOne - gain + source[owed]);
    }

    /** The gain is linear within the band, so three points give it. */
    private Arc onPair(long[] source, long leastRise, long greatestRise, int guess) {
        Automaton.LookAhead ahead = automaton.lookAhead();
        long[] own = Arrays.copyOf(source, due);
        if (ahead != null) {
            own[ahead.register()] = guess;
        }
        long atNextItem = interpreter.pair(own.clone(), 1, leastRise);
        long atNextRise = interpreter.pair(own.clone(), 0, Math.min(greatestRise, leastRise + 1));
        long gain = interpreter.pair(own, 0, leastRise);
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
        long constant = Math.subtractExact(gain, Math.multiplyExact(perRise, leastRise));
        return new Arc(number(own, nextDue, perRise), constant, atNextItem - gain - perRise);
    }

    private int number(long[] own, long guessDue, long factorOwed) {
        long[] state = Arrays.copyOf(own, owed + 1);
        state[due] = guessDue;
        state[owed] = factorOwed;
        return states.number(state);
    }
}
