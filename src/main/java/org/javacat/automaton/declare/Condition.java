package org.javacat.automaton.declare;

import org.javacat.base.IntSet;

/** A Boolean expression in the declaration of an {@link Automaton}. */
public sealed interface Condition {
    Condition ALWAYS = new Always();
    Condition NEVER = not(ALWAYS);
    Condition RISES = Term.atLeast(Term.RISE, 1);
    Condition FALLS = Term.atMost(Term.RISE, -1);
    Condition STAYS = Term.is(Term.RISE, 0);

    record Always() implements Condition {}

    record Flag(int index) implements Condition {}

    record Member(Term term, IntSet values) implements Condition {}

    record Not(Condition condition) implements Condition {}

    record And(Condition left, Condition right) implements Condition {}

    static Condition not(Condition condition) {
        return new Not(condition);
    }

    static Condition and(Condition left, Condition right) {
        return new And(left, right);
    }

    static Condition or(Condition left, Condition right) {
        return not(and(not(left), not(right)));
    }
}
