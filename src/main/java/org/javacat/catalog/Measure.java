package org.javacat.catalog;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.plan.Sequences;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A number that a sequence determines: an automaton that computes it, beside a checker that is written from the definition
 * and shares no code with the automaton.
 *
 * @param isNegated whether the number is the negation of what the automaton measures
 * @param domain which sequences have such a number, if not all do
 */
public record Measure(
        Automaton automaton,
        Function<long[], BigInteger> checker,
        boolean isNegated,
        @Nullable Property domain,
        int leastLength) {
    public static Measure of(Automaton automaton, ToLongFunction<long[]> checker) {
        return new Measure(automaton, x -> BigInteger.valueOf(checker.applyAsLong(x)), false, null, 1);
    }

    /** The same measure of the negated items, so that peaks become valleys. It uses this one up. */
    public Measure mirror() {
        return new Measure(
                automaton.mirror(),
                x -> checker.apply(GroundSequences.mirrored(x)),
                isNegated,
                domain == null ? null : domain.mirror(),
                leastLength);
    }

    public Measure negated() {
        return new Measure(automaton, x -> checker.apply(x).negate(), !isNegated, domain, leastLength);
    }

    public Measure onlyIf(Property holds) {
        return new Measure(automaton, checker, isNegated, holds, leastLength);
    }

    public Measure fromLength(int least) {
        return new Measure(automaton, checker, isNegated, domain, least);
    }

    /** Null where the items have no such measure. */
    public @Nullable BigInteger valueOn(long[] x) {
        return x.length >= leastLength && (domain == null || domain.checker().test(x)) ? checker.apply(x) : null;
    }

    /** Turns what the automaton measures into the catalog's number, and back. */
    public IntVar signed(IntVar measured) {
        return isNegated ? measured.negate() : measured;
    }

    /** The name is for notes. */
    public void post(Sequences sequences, String name, IntVar[] items, IntVar result) {
        sequences.post(name, automaton, items, signed(result));
        if (domain != null) {
            sequences.post(name, domain.automaton(), items, sequences.engine().constant(0));
        }
    }
}
