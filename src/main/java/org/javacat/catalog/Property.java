package org.javacat.catalog;

import java.util.function.Predicate;
import org.javacat.automaton.declare.Automaton;

/**
 * What a sequence may or may not have: an automaton that is {@link Automaton#broken() broken} by the sequences that lack
 * it, beside a checker that is written from the definition and shares no code with the automaton.
 */
public record Property(Automaton automaton, Predicate<long[]> checker) {
    /** The same property of the negated items, so that peaks become valleys. It uses this one up. */
    public Property mirror() {
        return new Property(automaton.mirror(), x -> checker.test(GroundSequences.mirrored(x)));
    }
}
