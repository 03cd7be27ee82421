package org.javacat.catalog.timeseries;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;

import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.javacat.catalog.timeseries.FeatureReader.Reading;
import org.javacat.catalog.timeseries.Transducer.Mark;

/** The rule of each aggregator: the automaton that it makes of a pattern and a feature. */
final class Aggregates {
    private Aggregates() {}

    /** Where it can, each pair adds its own share. That takes no register, so the sum can weigh the arcs of a graph. */
    static Automaton sum(Pattern pattern, Feature feature) {
        FeatureReader features = new FeatureReader(pattern, feature, ItemAssumptions.NONE, true);
        Automaton a = features.automaton;
        Marks marks = features.marks;
        Condition climbs = pattern.isMirrored() ? FALLS : RISES;
        boolean takesLastItem = pattern.after() == 0;
        if (feature == Feature.WIDTH) {
            a.onPair.count(marks.belong());
            if (takesLastItem) {
                a.onPair.count(marks.are(Mark.FOUND));
            }
            a.setWithoutLookAhead(sumOfWidthsInArrears(pattern));
        } else if (feature == Feature.SURF) {
            a.onPair.emit(marks.belong(), takesLastItem ? FeatureReader.NEXT : ITEM);
            if (takesLastItem) {
                a.onPair.emit(marks.are(Mark.FOUND), ITEM);
            }
        } else if (feature == Feature.RANGE) {
            a.onPair.emit(climbs, features.climb());
        } else if (features.isLastItem() && pattern.transducer().endsAtOnce()) {
            a.onPair.emit(marks.are(Mark.FOUND), FeatureReader.NEXT);
        } else if (features.isLastItem()) {
            a.onPair.emit(marks.are(Mark.FOUND), ITEM).emit(climbs, RISE);
        } else {
            emit(a, features.whole());
        }
        return a;
    }

    /** The same sum without looking ahead, as each occurrence adds its feature once it has ended. */
    static Automaton sumOfWholes(Pattern pattern, Feature feature) {
        FeatureReader features = new FeatureReader(pattern, feature, ItemAssumptions.NONE, true);
        return emit(features.automaton, features.whole());
    }

    /** Undecided items wait in a counter. */
    private static Automaton sumOfWidthsInArrears(Pattern pattern) {
        Automaton a = new Automaton();
        Marks marks = new Marks(a, pattern.transducer());
        Term.Register waiting = a.counter(0);
        a.onPair
                .set(waiting, ifElse(marks.are(Mark.MAYBE), plus(waiting, 1), Term.of(0)))
                .emit(marks.confirm(), plus(waiting, 1));
        if (pattern.after() == 0) {
            a.onPair.count(marks.are(Mark.FOUND));
        }
        return a;
    }

    static Automaton least(Pattern pattern, Feature feature, long whenNone, ItemAssumptions promise) {
        FeatureReader features = new FeatureReader(pattern, feature, promise, false);
        return emit(features.automaton, features.towards(false)).least(whenNone);
    }

    static Automaton greatest(Pattern pattern, Feature feature, long whenNone, ItemAssumptions promise) {
        FeatureReader features = new FeatureReader(pattern, feature, promise, false);
        Automaton a = features.automaton;
        if (feature != Feature.RANGE || whenNone != 0) {
            return emit(a, features.towards(true)).greatest(whenNone);
        }
        // Off the slopes nothing climbs, so no amount needs a condition, and a bound reaches every step at once.
        if (pattern.transducer().endsAtOnce()) {
            a.onPair.emit(ALWAYS, features.climb());
            a.atEnd.emit(ALWAYS, Term.of(0));
        } else {
            a.onPair.measuresAtLeast(features.climb());
            a.onItem.emit(ALWAYS, features.rangeSoFar());
        }
        return a.greatest(0);
    }

    private static Automaton emit(Automaton a, Reading reading) {
        a.onPair.emit(reading.onPair(), reading.value());
        a.atEnd.emit(reading.atEnd(), reading.valueAtEnd());
        return a;
    }

    static Automaton ordered(Pattern pattern, Feature feature, IntSet changes, ItemAssumptions promise) {
        FeatureReader features = new FeatureReader(pattern, feature, promise, true);
        Automaton a = features.automaton;
        Reading reading = features.whole();
        Condition.Flag seen = a.flag();
        Term.Register previous = a.register(0);
        a.onPair
                .set(seen, or(seen, reading.onPair()))
                .set(previous, ifElse(reading.onPair(), reading.value(), previous))
                .count(and(and(reading.onPair(), seen), not(Term.in(minus(reading.value(), previous), changes))));
        a.atEnd.count(and(and(reading.atEnd(), seen), not(Term.in(minus(reading.valueAtEnd(), previous), changes))));
        return a.broken();
    }

    /** Emits one amount for each item: the number of the occurrence that marks the letter after it, or 0. */
    static Automaton footprint(Pattern pattern) {
        Automaton a = new Automaton();
        Marks marks = new Marks(a, pattern.transducer());
        Term.Register found = a.register(0);
        Term number = plus(found, ifElse(marks.areOpen(), Term.of(0), Term.of(1)));
        a.onPair
                .set(found, plus(found, ifElse(marks.are(Mark.FOUND), Term.of(1), Term.of(0))))
                .emit(ALWAYS, ifElse(marks.belong(), number, Term.of(0)));
        a.atEnd.emit(ALWAYS, Term.of(0));
        return a;
    }
}
