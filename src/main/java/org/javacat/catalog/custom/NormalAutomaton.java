package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;

/**
 * An automaton in normal form. The guards of a state exclude each other, and every state can be reached.
 *
 * @param start a state of the modeller's, or {@link #OPENING}
 * @param stuck for each state that may find no arc, when it does not, as a move that stays and changes nothing
 * @param data arrays by position
 */
record NormalAutomaton(
        Program program,
        int start,
        List<Integer> states,
        List<Move> moves,
        List<Move> stuck,
        Formula result,
        List<long[]> data) {
    /** The state in which an automaton that goes on to read pairs reads the first item. */
    static final int OPENING = 0;

    /** It has the new value of every counter. */
    record Move(int source, Guard guard, int target, List<Formula> values) {}

    /** A move on which the counters keep their values. */
    static Move idle(int source, Guard guard, int target, int counters) {
        List<Formula> values = new ArrayList<>();
        for (int counter = 0; counter < counters; counter++) {
            values.add(Atom.counter(counter));
        }
        return new Move(source, guard, target, values);
    }

    int counterCount() {
        return program.first().length;
    }

    boolean readsPairs() {
        return program.readsPairs() || start == OPENING;
    }

    IntSet accepting() {
        boolean acceptsEmpty = start == OPENING && program.accepting().contains(program.start());
        return acceptsEmpty ? program.accepting().union(IntSet.of(OPENING)) : program.accepting();
    }

    boolean acceptsAll() {
        boolean accepts = stuck.isEmpty();
        for (int state : states) {
            accepts &= accepting().contains(state);
        }
        return accepts;
    }

    /** A mask of counters, with all those that their values are made of. */
    long sources(long counters) {
        long all = counters & Atom.COUNTERS;
        for (long before = 0; before != all; ) {
            before = all;
            for (Move move : moves) {
                for (int counter = 0; counter < counterCount(); counter++) {
                    all |= has(all, counter) ? move.values.get(counter).reads & Atom.COUNTERS : 0;
                }
            }
        }
        return all;
    }

    /** The new values of some counters, on all moves. */
    List<Formula> values(long counters) {
        List<Formula> values = new ArrayList<>();
        for (Move move : moves) {
            for (int counter = 0; counter < counterCount(); counter++) {
                if (has(counters, counter)) {
                    values.add(move.values.get(counter));
                }
            }
        }
        return values;
    }

    static boolean has(long mask, int counter) {
        return (mask >> counter & 1) == 1;
    }
}
