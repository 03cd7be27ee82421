package org.javacat.automaton.declare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** A flag that holds on a pair if one condition does, or if another does and the flag holds on the next pair. */
    public record LookAhead(int register, Condition now, Condition later) {}

    /** The values of a register that a table tells apart. Any other counts as the nearer end. */
    public record Clamp(int register, long min, long max) {}

    /** What happens on an item, on a pair, or at the end. */
    public static final class Step {
        public final List<Update> updates = new ArrayList<>();
        public final List<FlagUpdate> flagUpdates = new ArrayList<>();
        public final List<Emission> emissions = new ArrayList<>();
        public final List<Condition> facts = new ArrayList<>();
        public final List<Term> floors = new ArrayList<>();

        private final RegisterPromises promises;

        private Step(RegisterPromises promises) {
            this.promises = promises;
        }

        public Step set(Term.Register register, Term value) {
            promises.checkUpdate(register, value);
            updates.add(new Update(register.index(), value));
            return this;
        }

        public Step set(Condition.Flag flag, Condition value) {
            promises.checkTest(value);
            flagUpdates.add(new FlagUpdate(flag.index(), value));
            return this;
        }

        public Step emit(Condition condition, Term amount) {
            promises.checkEmission(condition, amount);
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
    public final List<Integer> levels = new ArrayList<>();
    public final List<Clamp> clamps = new ArrayList<>();
    private final RegisterPromises promises = new RegisterPromises(counters, levels);

    public final Step onItem = new Step(promises);
    public final Step onPair = new Step(promises);
    /** It can only emit, and sees no item. */
    public final Step atEnd = new Step(promises);

    /** By register; flags are registers too, and hold 0 or 1. */
    public final List<Long> initial = new ArrayList<>();

    private @Nullable LookAhead lookAhead;
    private @Nullable Automaton withoutLookAhead;
    private Aggregate aggregate = Aggregate.SUM;
    private long whenNone;
    private boolean mirrored;
    private boolean isEndless;

    public Aggregate aggregate() {
        return aggregate;
    }

    public long whenNone() {
        return whenNone;
    }

    public boolean isMirrored() {
        return mirrored;
    }

    /** Whether it has an {@link #accumulator}. */
    public boolean isEndless() {
        return isEndless;
    }

    /** Lets counters add up items. Whoever posts the automaton must know that none is negative. */
    public void assumeNaturalItems() {
        promises.assumeNaturalItems();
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
     * the {@link RegisterPromises} is an {@link IllegalArgumentException}.
     */
    public Term.Register counter(long start) {
        promises.checkStart(start);
        counters.add(initial.size());
        return register(start);
    }

    /** A register whose values beyond a range either never occur, or act in every way as the nearer end does. */
    public Term.Register clamped(long start, long min, long max) {
        clamps.add(new Clamp(initial.size(), min, max));
        return register(start);
    }

    /** A register that grows without end and must be kept exactly. No table can hold it, so none is tried. */
    public Term.Register accumulator(long start) {
        isEndless = true;
        return register(start);
    }

    /**
     * A register that is never tested, holds an item or a constant, and reaches other levels and the amounts only by
     * copying, minima and maxima. Then the values that the domain of a least or greatest amount does not tell apart can share one state.
     */
    public Term.Register level() {
        return level(0);
    }

    public Term.Register level(long start) {
        levels.add(initial.size());
        return register(start);
    }

    /**
     * Declares the one {@link LookAhead}, for use in amounts and emissions on pairs. Its conditions, and the updates of all
     * flags, may read only the items and the other flags.
     */
    public Condition lookAhead(Condition now, Condition later) {
        if (lookAhead != null) {
            throw new IllegalStateException("an automaton looks ahead only once");
        }
        Condition.Flag flag = flag();
        lookAhead = new LookAhead(flag.index(), now, later);
        return flag;
    }

    public @Nullable LookAhead lookAhead() {
        return lookAhead;
    }

    /** Gives the same measure by other means, for tables that must be deterministic. */
    public void setWithoutLookAhead(Automaton same) {
        withoutLookAhead = same;
    }

    /** This one, if it does not look ahead. */
    public @Nullable Automaton withoutLookAhead() {
        return lookAhead == null ? this : withoutLookAhead;
    }

    /** One with the same registers and kind of measure, which does nothing yet. */
    Automaton withoutSteps() {
        Automaton same = new Automaton();
        same.initial.addAll(initial);
        same.counters.addAll(counters);
        same.levels.addAll(levels);
        same.clamps.addAll(clamps);
        same.aggregate = aggregate;
        same.whenNone = whenNone;
        same.mirrored = mirrored;
        same.isEndless = isEndless;
        return same;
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
