package org.javacat.automaton.declare;

import java.util.ArrayList;
import java.util.List;

/**
 * Declares a measure of a sequence. The automaton takes a step on the first item, one on the first pair of neighbours,
 * one on the second item, and so on, and then finishes. A step may emit an amount, and updates registers and flags, all
 * from their values before the step. The measure is the sum, the least or the greatest of the amounts.
 *
 * <p>A constraint without a result is the measure {@link #broken()}, held at 0.
 */
public final class Automaton {
    public enum Aggregate {
        SUM,
        LEAST,
        GREATEST
    }

    public record Update(int register, Term value) {}

    public record FlagUpdate(int register, Condition value) {}

    public record Emission(Condition condition, Term amount) {}

    /** What happens on an item, on a pair, or at the end. */
    public static final class Step {
        public final List<Update> updates = new ArrayList<>();
        public final List<FlagUpdate> flagUpdates = new ArrayList<>();
        public final List<Emission> emissions = new ArrayList<>();
        public final List<Condition> facts = new ArrayList<>();
        public final List<Term> floors = new ArrayList<>();

        private final CounterPromise promise;

        private Step(CounterPromise promise) {
            this.promise = promise;
        }

        public Step set(Term.Register register, Term value) {
            promise.checkUpdate(register, value);
            updates.add(new Update(register.index(), value));
            return this;
        }

        public Step set(Condition.Flag flag, Condition value) {
            promise.checkTest(value);
            flagUpdates.add(new FlagUpdate(flag.index(), value));
            return this;
        }

        public Step emit(Condition condition, Term amount) {
            promise.checkTest(condition);
            promise.checkAmount(amount);
            emissions.add(new Emission(condition, amount));
            return this;
        }

        /** States what is true of every sequence anyway, but on wide domains is slow to find out. Graphs ignore it. */
        public Step implies(Condition premise, Condition consequence) {
            facts.add(Condition.or(Condition.not(premise), consequence));
            return this;
        }

        /** States, as {@link #implies} does, that the measure of the whole sequence is at least a term. */
        public Step measuresAtLeast(Term floor) {
            floors.add(floor);
            return this;
        }

        /** Emits 1. */
        public Step count(Condition condition) {
            return emit(condition, Term.of(1));
        }
    }

    public final List<Integer> counters = new ArrayList<>();
    private final CounterPromise promise = new CounterPromise(counters);

    public final Step onItem = new Step(promise);
    public final Step onPair = new Step(promise);
    /** It can only emit, and sees no item. */
    public final Step atEnd = new Step(promise);

    /** By register; flags are registers too, and hold 0 or 1. */
    public final List<Long> initial = new ArrayList<>();

    private Aggregate aggregate = Aggregate.SUM;
    private long whenNone;
    private boolean mirrored;

    public Aggregate aggregate() {
        return aggregate;
    }

    public long whenNone() {
        return whenNone;
    }

    public boolean isMirrored() {
        return mirrored;
    }

    /** It starts false. */
    public Condition.Flag flag() {
        return new Condition.Flag(register(0).index());
    }

    public Term.Register register(long start) {
        initial.add(start);
        return new Term.Register(initial.size() - 1);
    }

    /**
     * A register whose values beyond those that the result's domain tells apart can share one state. A step that breaks
     * the {@link CounterPromise} is an {@link IllegalArgumentException}.
     */
    public Term.Register counter(long start) {
        promise.checkStart(start);
        counters.add(initial.size());
        return register(start);
    }

    /** Measures the least amount, or a given value when nothing is emitted. Without this call it measures the sum. */
    public Automaton least(long ifNone) {
        aggregate = Aggregate.LEAST;
        whenNone = ifNone;
        return this;
    }

    public Automaton greatest(long ifNone) {
        aggregate = Aggregate.GREATEST;
        whenNone = ifNone;
        return this;
    }

    /** Measures 1 if anything is counted, and 0 if not. */
    public Automaton broken() {
        return greatest(0);
    }

    /** Reads every item negated, so that peaks become valleys. */
    public Automaton mirror() {
        mirrored = !mirrored;
        return this;
    }
}
