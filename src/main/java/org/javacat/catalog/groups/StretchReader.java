package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.min;
import static org.javacat.automaton.declare.Term.plus;

import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;

/** One automaton that follows the maximal stretches of items, or of pairs, that meet a condition. It is then given one of the measures. */
final class StretchReader {
    enum Kind {
        ITEMS,
        /** Those of two or more items. */
        LONG,
        /** Those that touch neither end. */
        INNER,
        /** A stretch of k pairs has k + 1 items. */
        PAIRS
    }

    private final Automaton a = new Automaton();
    private final Kind kind;
    private final Automaton.Step step;
    /** This step is in a stretch. */
    private final Condition inside;
    /** The stretch so far counts, with this step and before it. */
    private final Condition counts;

    private final Condition.Flag counted = a.flag();

    StretchReader(Kind kind, Condition member) {
        this.kind = kind;
        step = kind == Kind.PAIRS ? a.onPair : a.onItem;
        inside = kind == Kind.INNER ? and(member, ever(not(member))) : member;
        counts = kind == Kind.LONG ? and(member, justBefore(member)) : inside;
        step.set(counted, counts);
    }

    private Condition ever(Condition condition) {
        Condition.Flag held = a.flag();
        step.set(held, or(held, condition));
        return held;
    }

    private Condition justBefore(Condition condition) {
        Condition.Flag held = a.flag();
        step.set(held, condition);
        return held;
    }

    private Automaton emitOnEach(Term amount) {
        step.emit(and(counted, not(inside)), amount);
        if (kind != Kind.INNER) {
            a.atEnd.emit(counted, amount);
        }
        return a;
    }

    private Term size() {
        int empty = kind == Kind.PAIRS ? 1 : 0;
        Term.Register size = a.counter(empty);
        step.set(size, ifElse(inside, plus(size, 1), Term.of(empty)));
        return size;
    }

    Automaton number() {
        return emitOnEach(Term.of(1));
    }

    Automaton shortest() {
        return emitOnEach(size()).least(0);
    }

    /** Where every stretch counts, one that is too long is known before it ends. */
    Automaton longest() {
        if (kind == Kind.INNER) {
            return emitOnEach(size()).greatest(0);
        }
        step.emit(counts, plus(size(), 1));
        return a.greatest(0);
    }

    Automaton members() {
        step.count(inside);
        return a;
    }

    /** A sum has a table only if its amounts are bounded, and the length of the sequence bounds them. */
    Automaton totalSize(int length) {
        Term.Register size = a.register(0);
        step.set(size, ifElse(inside, min(plus(size, 1), Term.of(length)), Term.of(0)));
        return emitOnEach(size);
    }
}
