package org.javacat.automaton.declare;

import org.javacat.base.IntSet;

/** An integer expression in the declaration of an {@link Automaton}. */
public sealed interface Term {
    /** In a step on an item, that item; in a step on a pair, the earlier one. */
    Term ITEM = new Item();

    /** In a step on a pair, the later item less the earlier. */
    Term RISE = new Rise();

    record Item() implements Term {}

    record Rise() implements Term {}

    record Constant(long value) implements Term {}

    record Register(int index) implements Term {}

    record Sum(Term left, Term right) implements Term {}

    record Negation(Term term) implements Term {}

    record Multiple(long factor, Term term) implements Term {}

    /** A term times the factor that a register picks. The register's value must not depend on the items. */
    record Weighted(Register clock, long[] factors, Term term) implements Term {}

    record Max(Term left, Term right) implements Term {}

    record IfElse(Condition condition, Term then, Term otherwise) implements Term {}

    static Term of(long value) {
        return new Constant(value);
    }

    static Term ifElse(Condition condition, Term then, Term otherwise) {
        return new IfElse(condition, then, otherwise);
    }

    static Term plus(Term left, long right) {
        return new Sum(left, of(right));
    }

    static Term plus(Term left, Term right) {
        return new Sum(left, right);
    }

    static Term minus(Term left, Term right) {
        return new Sum(left, new Negation(right));
    }

    static Term max(Term left, Term right) {
        return new Max(left, right);
    }

    static Term min(Term left, Term right) {
        return new Negation(max(new Negation(left), new Negation(right)));
    }

    static Condition in(Term term, IntSet values) {
        return new Condition.Member(term, values);
    }

    static Condition atLeast(Term term, long bound) {
        return in(term, IntSet.range(bound, Long.MAX_VALUE));
    }

    static Condition atMost(Term term, long bound) {
        return in(term, IntSet.range(-Long.MAX_VALUE, bound));
    }

    static Condition is(Term term, long value) {
        return in(term, IntSet.of(value));
    }
}
