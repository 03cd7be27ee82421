package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.NEVER;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.automaton.declare.Term.min;
import static org.javacat.automaton.declare.Term.plus;

import java.util.ArrayList;
import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;

/**
 * The length of a run of items, counted up to a cap. A short one has a flag for each length, which the chain turns into
 * clauses that propagate both ways. A long one is a register, so that the chain's size does not depend on the cap.
 */
final class RunLength {
    private static final int MOST_FLAGS = 16;
    /** An automaton that has this many registers gets no more runs of flags. */
    private static final int CROWDED = 256;

    /** By length. */
    private final List<Condition> reaches = new ArrayList<>(List.of(ALWAYS));

    private RunLength() {}

    /** Of the members that the items read so far end with. */
    static RunLength ofLast(Automaton a, Condition member, int cap) {
        RunLength run = new RunLength();
        if (suitsFlags(a, cap)) {
            for (int length = 1; length <= cap; length++) {
                a.onItem.set(run.addFlag(a), and(member, run.atLeast(length - 1)));
            }
        } else {
            Term.Register length = run.addRegister(a, cap);
            a.onItem.set(length, ifElse(member, min(plus(length, 1), Term.of(cap)), Term.of(0)));
        }
        return run;
    }

    /** Of the members that the sequence starts with. The position must be counted at least up to the cap. */
    static RunLength ofFirst(Automaton a, Condition member, int cap, Term position) {
        if (!suitsFlags(a, cap)) {
            Condition.Flag isOver = a.flag();
            Condition goesOn = and(Term.atMost(position, cap - 1L), and(not(isOver), member));
            a.onItem.set(isOver, not(goesOn));
            return ofAll(a, goesOn, cap);
        }
        RunLength run = new RunLength();
        for (int length = 1; length <= cap; length++) {
            Condition grows = and(is(position, length - 1L), and(run.atLeast(length - 1), member));
            Condition.Flag flag = run.addFlag(a);
            a.onItem.set(flag, or(flag, grows));
        }
        return run;
    }

    /** Of all the members so far, as if nothing came between them. */
    static RunLength ofAll(Automaton a, Condition member, int cap) {
        RunLength run = new RunLength();
        if (suitsFlags(a, cap)) {
            for (int length = 1; length <= cap; length++) {
                Condition.Flag flag = run.addFlag(a);
                a.onItem.set(flag, or(flag, and(run.atLeast(length - 1), member)));
            }
        } else {
            Term.Register length = run.addRegister(a, cap);
            a.onItem.set(length, ifElse(member, min(plus(length, 1), Term.of(cap)), length));
        }
        return run;
    }

    /** It never holds beyond the cap. */
    Condition atLeast(int length) {
        return length < reaches.size() ? reaches.get(Math.max(0, length)) : NEVER;
    }

    private static boolean suitsFlags(Automaton a, int cap) {
        return cap <= 1 || (cap <= MOST_FLAGS && a.initial.size() < CROWDED);
    }

    private Condition.Flag addFlag(Automaton a) {
        Condition.Flag flag = a.flag();
        reaches.add(flag);
        return flag;
    }

    private Term.Register addRegister(Automaton a, int cap) {
        Term.Register register = a.register(0);
        for (int length = 1; length <= cap; length++) {
            reaches.add(Term.atLeast(register, length));
        }
        return register;
    }
}
