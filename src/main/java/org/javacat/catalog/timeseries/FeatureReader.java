package org.javacat.catalog.timeseries;

import static org.javacat.automaton.declare.Condition.NEVER;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.plus;

import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.catalog.timeseries.Pattern.Outline;
import org.javacat.catalog.timeseries.Transducer.Mark;

/** The rule of each feature: what an automaton keeps of an occurrence, and when it can tell the feature's value. */
final class FeatureReader {
    /** Holds once for each occurrence, on a pair or else at the end, and gives its feature. */
    record Reading(Condition onPair, Term value, Condition atEnd, Term valueAtEnd) {
        Reading(Condition onPair, Term value) {
            this(onPair, value, NEVER, Term.of(0));
        }
    }

    /** The feature of the items so far, if the present letter is counted; and what has it at the next step. */
    private record Running(Term value, Term afterwards) {}

    static final Term NEXT = plus(ITEM, RISE);

    /** A table that compares widths has a state for each two or three of them. */
    private static final int MOST_WIDTHS_COMPARED = 48;

    final Automaton automaton = new Automaton();
    final Marks marks;
    private final Pattern pattern;
    private final Transducer transducer;
    private final Feature feature;
    private final ItemAssumptions promise;
    private final boolean isCompared;

    /** Values that are compared with each other must be kept exactly, and those that are only emitted need not. */
    FeatureReader(Pattern pattern, Feature feature, ItemAssumptions promise, boolean isCompared) {
        this.pattern = pattern;
        this.feature = feature;
        this.promise = promise;
        this.isCompared = isCompared;
        transducer = pattern.transducer();
        marks = new Marks(automaton, transducer);
        if (promise.noneIsNegative()) {
            automaton.assumeNaturalItems();
        }
    }

    /** Whether it is the item at which the occurrence is found. */
    boolean isItemFound() {
        return switch (feature) {
            case ONE, WIDTH, SURF, RANGE -> false;
            case HEIGHT -> true;
            case MIN, MAX ->
                pattern.outline() == Outline.HILL
                        || (pattern.outline() == Outline.SLOPE && (feature == Feature.MAX) == pattern.isMirrored());
        };
    }

    /** Whether it is the last item of a slope. */
    boolean isLastItem() {
        return (feature == Feature.MIN || feature == Feature.MAX)
                && pattern.outline() == Outline.SLOPE
                && !isItemFound();
    }

    /** How far a pair moves in the direction of a slope. */
    Term climb() {
        return pattern.isMirrored() ? new Term.Negation(RISE) : RISE;
    }

    Reading whole() {
        Condition found = marks.are(Mark.FOUND);
        if (feature == Feature.ONE || isItemFound()) {
            return new Reading(found, feature == Feature.ONE ? Term.of(1) : ITEM);
        }
        if (isLastItem()) {
            return lastItem(found);
        }
        Running running = running();
        if (transducer.endsAtOnce()) {
            return new Reading(found, running.value);
        }
        Term confirmed = running.afterwards;
        // Level ground adds nothing to a range, so there it does not matter which of it is in the occurrence.
        if (transducer.endsInDoubt() && feature != Feature.RANGE) {
            Term.Register kept = register(0);
            automaton.onPair.set(kept, ifElse(marks.confirm(), running.value, kept));
            confirmed = kept;
        }
        return new Reading(marks.close(), confirmed, marks.areOpen(), confirmed);
    }

    /**
     * For the greatest feature, or else the least. Where a longer occurrence can only come nearer to that, each part
     * from its start is read as well. That takes fewer registers, and a bound acts before the occurrence ends.
     */
    Reading towards(boolean greatest) {
        boolean onlyNears =
                switch (feature) {
                    case WIDTH, RANGE -> greatest;
                    case SURF -> greatest && promise.noneIsNegative();
                    case MIN, MAX -> pattern.outline() == Outline.MIXED && greatest == (feature == Feature.MAX);
                    case ONE, HEIGHT -> false;
                };
        return onlyNears ? new Reading(marks.confirm(), running().value) : whole();
    }

    /** A slope stays at its last value until the pair that shows its end. */
    private Reading lastItem(Condition found) {
        Term.Register latest = register(0);
        automaton.onItem.set(latest, ITEM);
        if (!transducer.endsAtOnce()) {
            return new Reading(marks.close(), ITEM, marks.areOpen(), latest);
        }
        Condition.Flag justFound = automaton.flag();
        automaton.onPair.set(justFound, found);
        return new Reading(justFound, ITEM, justFound, latest);
    }

    private Running running() {
        boolean takesLastItem = pattern.after() == 0;
        if (transducer.stateCount() == 1) {
            return new Running(feature == Feature.RANGE ? climb() : plus(ITEM, NEXT), Term.of(0));
        }
        if (feature == Feature.RANGE) {
            return climbed();
        }
        Condition goesOn = transducer.endsAtOnce() ? marks.are(Mark.MAYBE) : not(marks.are(Mark.OUT));
        if (feature == Feature.MIN || feature == Feature.MAX) {
            Condition.Flag hasBegun = automaton.flag();
            Term.Register extreme = register(0);
            Term value =
                    ifElse(hasBegun, feature == Feature.MAX ? Term.max(extreme, ITEM) : Term.min(extreme, ITEM), ITEM);
            automaton.onPair.set(hasBegun, goesOn).set(extreme, value);
            return new Running(value, extreme);
        }
        long start = feature == Feature.WIDTH && takesLastItem ? 1 : 0;
        Term.Register total = register(start);
        Term value;
        if (feature == Feature.WIDTH) {
            // The cap changes nothing, but a table knows no length, and would go on counting.
            value = isCapped() ? Term.min(plus(total, 1), Term.of(promise.longest())) : plus(total, 1);
        } else {
            // A table also tries rises that lead below every item, and would count down for ever.
            Term next = promise.noneIsNegative() ? Term.max(NEXT, Term.of(0)) : NEXT;
            value = takesLastItem ? plus(ifElse(marks.areOpen(), total, ITEM), next) : plus(total, ITEM);
        }
        automaton.onPair.set(total, ifElse(goesOn, value, Term.of(start)));
        return new Running(value, total);
    }

    private Running climbed() {
        Term.Register total = register(0);
        Term value = plus(total, climb());
        automaton.onPair.set(total, ifElse(marks.rejectAnywhere(), Term.of(0), value));
        return new Running(value, total);
    }

    /** The range of the slope that ends at the present item, or 0. */
    Term rangeSoFar() {
        return climbed().afterwards;
    }

    private Term.Register register(long start) {
        if (feature == Feature.MIN || feature == Feature.MAX) {
            return isCompared ? automaton.register(start) : automaton.level();
        }
        if (isCompared) {
            return isCapped() ? automaton.register(start) : automaton.accumulator(start);
        }
        boolean onlyGrows = feature != Feature.SURF || promise.noneIsNegative();
        return onlyGrows ? automaton.counter(start) : automaton.accumulator(start);
    }

    private boolean isCapped() {
        return isCompared && feature == Feature.WIDTH && promise.longest() <= MOST_WIDTHS_COMPARED;
    }
}
