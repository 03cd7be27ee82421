package org.javacat.catalog.timeseries;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.NEVER;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.STAYS;
import static org.javacat.automaton.declare.Condition.not;

import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.catalog.timeseries.Transducer.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Runs a transducer inside an automaton, and gives its marks as conditions on a pair. A state gets a flag only when a
 * condition needs it, so a count of peaks keeps one flag where their widths keep two.
 */
final class Marks {
    private static final int LETTER_COUNT = 3;
    private static final int ALL_LETTERS = 7;

    /** By set of letters, in which letter i is bit i. */
    private static final List<Condition> ONE_OF =
            List.of(NEVER, RISES, STAYS, not(FALLS), FALLS, not(STAYS), not(RISES), ALWAYS);

    private final Automaton automaton;
    private final Transducer transducer;
    private final Condition.@Nullable Flag[] flags;

    Marks(Automaton automaton, Transducer transducer) {
        this.automaton = automaton;
        this.transducer = transducer;
        flags = new Condition.Flag[transducer.stateCount()];
    }

    /** The pair has one of these marks. */
    Condition are(Mark... marks) {
        return onArcs(lettersMarked(List.of(marks), false));
    }

    /** The pair shows that its earlier item is in an occurrence. */
    Condition confirm() {
        return are(Mark.FOUND, Mark.IN);
    }

    /** The earlier item is in an occurrence, whether that shows yet or not. Ask once. */
    Condition belong() {
        return transducer.has(Mark.MAYBE) ? automaton.lookAhead(confirm(), are(Mark.MAYBE)) : confirm();
    }

    /** Before the pair, or at the end, an occurrence has been found and is not known to have ended. */
    Condition areOpen() {
        boolean[] open = new boolean[flags.length];
        for (int state = 0; state < open.length; state++) {
            open[state] = transducer.isOpen(state);
        }
        return inOneOf(open);
    }

    /** The pair shows that the open occurrence has ended. */
    Condition close() {
        return onArcs(lettersMarked(List.of(Mark.OUT), true));
    }

    /** The letter is in no occurrence, whatever came before. */
    Condition rejectAnywhere() {
        return ONE_OF.get(common(lettersMarked(List.of(Mark.OUT), false)));
    }

    private int[] lettersMarked(List<Mark> marks, boolean onlyOpen) {
        int[] letters = new int[flags.length];
        for (int state = 0; state < letters.length; state++) {
            for (int letter = 0; letter < LETTER_COUNT && (!onlyOpen || transducer.isOpen(state)); letter++) {
                letters[state] |= marks.contains(transducer.mark(state, letter)) ? 1 << letter : 0;
            }
        }
        return letters;
    }

    private static int common(int[] letters) {
        int common = ALL_LETTERS;
        for (int own : letters) {
            common &= own;
        }
        return common;
    }

    /** The pair takes one of some arcs, given as a set of letters for each state. */
    private Condition onArcs(int[] letters) {
        int common = common(letters);
        Condition any = ONE_OF.get(common);
        for (int set = 1; set <= ALL_LETTERS; set++) {
            boolean isNeeded = false;
            boolean[] states = new boolean[letters.length];
            for (int state = 0; state < letters.length; state++) {
                isNeeded |= letters[state] == set && set != common;
                states[state] = (letters[state] & set) == set;
            }
            if (isNeeded) {
                any = either(any, Condition.and(inOneOf(states), ONE_OF.get(set)));
            }
        }
        return any;
    }

    /** The start has no flag: it is where no other flag holds. */
    private Condition inOneOf(boolean[] states) {
        Condition unlikeStart = NEVER;
        for (int state = 1; state < states.length; state++) {
            if (states[state] != states[0]) {
                unlikeStart = either(unlikeStart, flag(state));
            }
        }
        return states[0] ? not(unlikeStart) : unlikeStart;
    }

    private Condition flag(int state) {
        Condition.Flag flag = flags[state];
        if (flag == null) {
            flag = automaton.flag();
            flags[state] = flag;
            int[] letters = new int[flags.length];
            for (int from = 0; from < letters.length; from++) {
                for (int letter = 0; letter < LETTER_COUNT; letter++) {
                    letters[from] |= transducer.next(from, letter) == state ? 1 << letter : 0;
                }
            }
            automaton.onPair.set(flag, onArcs(letters));
        }
        return flag;
    }

    @SuppressWarnings("ReferenceEquality") // A record's equals costs start-up time.
    private static Condition either(Condition first, Condition second) {
        return first == NEVER ? second : Condition.or(first, second);
    }
}
