package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.STAYS;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.measure;

import java.util.Arrays;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.Measure;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How many equal items a sequence starts or ends with. */
public final class EndRuns {
    private EndRuns() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_length_first_sequence" -> measure(lengthOfFirst()).counting();
            case "fzn_length_last_sequence" -> measure(lengthOfLast()).counting();
            default -> null;
        };
    }

    public static Measure lengthOfFirst() {
        Automaton a = new Automaton();
        Condition.Flag moved = a.flag();
        a.onPair.set(moved, or(moved, not(STAYS)));
        a.onItem.count(not(moved));
        return Measure.of(a, EndRuns::lengthOfFirstOf);
    }

    public static Measure lengthOfLast() {
        Automaton a = new Automaton();
        Term.Register length = a.counter(1);
        a.onPair.set(length, ifElse(STAYS, plus(length, 1), Term.of(1)));
        a.atEnd.emit(ALWAYS, length);
        return Measure.of(a.greatest(0), x -> lengthOfFirstOf(GroundSequences.reversed(x)));
    }

    private static long lengthOfFirstOf(long[] x) {
        return Arrays.stream(x).takeWhile(item -> item == x[0]).count();
    }
}
