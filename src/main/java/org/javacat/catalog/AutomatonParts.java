package org.javacat.catalog;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;

import java.util.List;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;

/** The flags and endings that the automata of several families share. */
public final class AutomatonParts {
    private AutomatonParts() {}

    /** A flag for: the last step that was not level went one way, and not the other. */
    public static Condition heading(Automaton a, Condition way, Condition otherWay) {
        Condition.Flag heading = a.flag();
        a.onPair.set(heading, or(way, and(heading, not(otherWay))));
        return heading;
    }

    /** Holds on the pair that falls from the top of a peak. */
    public static Condition leavesPeak(Automaton a) {
        return and(heading(a, RISES, FALLS), FALLS);
    }

    /** A flag for: an item has been read. */
    public static Condition started(Automaton a) {
        Condition.Flag started = a.flag();
        a.onItem.set(started, ALWAYS);
        return started;
    }

    /** How many items have been read, up to a cap. The chain knows it as a constant. */
    public static Term position(Automaton a, int cap) {
        Term.Register read = a.register(0);
        a.onItem.set(read, Term.min(Term.plus(read, 1), Term.of(cap)));
        return read;
    }

    /** A balanced disjunction, since conditions are read by recursion. */
    public static Condition any(List<Condition> conditions) {
        int size = conditions.size();
        if (size <= 1) {
            return size == 0 ? Condition.NEVER : conditions.get(0);
        }
        return or(any(conditions.subList(0, size / 2)), any(conditions.subList(size / 2, size)));
    }

    /** Makes the automaton broken if a condition holds at no step of a kind. */
    public static Automaton brokenUnless(Automaton a, Automaton.Step step, Condition wanted) {
        Condition.Flag found = a.flag();
        step.set(found, or(found, wanted));
        a.atEnd.count(not(found));
        return a.broken();
    }
}
