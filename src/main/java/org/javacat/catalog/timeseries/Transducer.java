package org.javacat.catalog.timeseries;

/**
 * Reads the letters of a sequence, and marks each by what it means for the earlier of its two items. State 0 is the
 * start.
 */
public final class Transducer {
    /** In the order of their numbers. */
    public static final String LETTERS = "<=>";

    private static final String MARKS = ".?!+";

    public enum Mark {
        /** In no occurrence, and neither are the undecided items before it. An open occurrence has ended. */
        OUT,
        /** Undecided: it goes as the next letter does. */
        MAYBE,
        /** In a new occurrence. */
        FOUND,
        /** In the open occurrence. */
        IN
    }

    private final String[] states;
    private final boolean isMirrored;

    /** A state has an arc for each letter, written as the next state and the mark's sign: {@code "1? 1? 2!"}. */
    Transducer(String... states) {
        this(states, false);
    }

    private Transducer(String[] states, boolean isMirrored) {
        this.states = states;
        this.isMirrored = isMirrored;
    }

    /** With rises and falls swapped. */
    Transducer mirror() {
        return new Transducer(states, !isMirrored);
    }

    public int stateCount() {
        return states.length;
    }

    public int next(int state, int letter) {
        return states[state].charAt(column(letter)) - '0';
    }

    public Mark mark(int state, int letter) {
        return Mark.values()[MARKS.indexOf(states[state].charAt(column(letter) + 1))];
    }

    private int column(int letter) {
        return 3 * (isMirrored ? LETTERS.length() - 1 - letter : letter);
    }

    /** Whether an occurrence has been found there, and may go on. */
    boolean isOpen(int state) {
        return has(state, Mark.IN);
    }

    /** Whether no occurrence goes on once it is found. */
    boolean endsAtOnce() {
        return !has(Mark.IN);
    }

    /** Whether an occurrence can have ended some letters before that is known. */
    boolean endsInDoubt() {
        for (int state = 0; state < states.length; state++) {
            if (isOpen(state) && has(state, Mark.MAYBE)) {
                return true;
            }
        }
        return false;
    }

    boolean has(Mark mark) {
        for (int state = 0; state < states.length; state++) {
            if (has(state, mark)) {
                return true;
            }
        }
        return false;
    }

    private boolean has(int state, Mark mark) {
        return mark(state, 0) == mark || mark(state, 1) == mark || mark(state, 2) == mark;
    }
}
