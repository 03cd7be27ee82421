package org.javacat.catalog.peaks;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Condition.STAYS;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.max;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.items;
import static org.javacat.catalog.SequencePredicates.measure;
import static org.javacat.catalog.SequencePredicates.sequence;

import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.Measure;
import org.javacat.catalog.SequencePredicates;
import org.javacat.engine.IntVar;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How many items are higher than all before them, or all after them. */
public final class Visibility {
    /** The most visible items that a forward reading keeps track of. Its states are their sets of values. */
    private static final int DEEPEST_STACK = 16;

    private Visibility() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_nvisible_from_start" -> measure(visibleFromStart()).counting();
            case "fzn_nvisible_from_end" ->
                sequence(
                                "var int, var int[]",
                                v -> v.integer(0) == visibleFromStartOf(GroundSequences.reversed(v.integers(1))),
                                a -> postVisibleFromEnd(
                                        a.sequences(), SequencePredicates.nameOf(a), items(a, 1, 1), a.intVar(0)))
                        .counting();
            default -> null;
        };
    }

    public static Measure visibleFromStart() {
        Automaton a = new Automaton();
        Condition started = AutomatonParts.started(a);
        Term.Register highest = a.register(0);
        a.onItem.set(highest, ifElse(started, max(highest, ITEM), ITEM));
        a.onItem.count(or(not(started), atLeast(minus(ITEM, highest), 1)));
        Condition.Flag onTop = a.flag();
        a.onItem.set(onTop, or(not(started), atLeast(minus(ITEM, highest), 0)));
        Term beyond = minus(plus(ITEM, RISE), highest);
        a.onPair.implies(atLeast(beyond, 1), RISES).implies(and(onTop, RISES), atLeast(beyond, 1));
        a.onPair.implies(and(atLeast(beyond, 0), not(RISES)), and(onTop, STAYS));
        a.onPair.implies(and(onTop, STAYS), atLeast(beyond, 0));
        return Measure.of(a, Visibility::visibleFromStartOf);
    }

    private static long visibleFromStartOf(long[] x) {
        long count = 0;
        for (int i = 0; i < x.length; i++) {
            int blocker = i - 1;
            while (blocker >= 0 && x[blocker] < x[i]) {
                blocker--;
            }
            count += blocker < 0 ? 1 : 0;
        }
        return count;
    }

    /** Read backwards it needs one register. Read forwards, as it must be to fuse, it needs one for each visible item. */
    public static void postVisibleFromEnd(Sequences sequences, String name, IntVar[] items, IntVar result) {
        sequences.post(name, visibleFromStart().automaton(), IntVar.reversed(items), result);
        long least = Long.MAX_VALUE;
        IntSet values = IntSet.EMPTY;
        for (IntVar item : items) {
            least = Math.min(least, item.min());
            values = values.union(item.toSet());
        }
        long depth = Math.min(result.max() + 1, Math.min(items.length, values.size()));
        if (depth > 0 && depth <= DEEPEST_STACK) {
            sequences.offer(name, visibleFromEnd((int) depth, least - 1), items, result);
        }
    }

    /** Counts no further than a depth. The registers hold the items still in sight, highest first, and then a floor. */
    private static Automaton visibleFromEnd(int depth, long floor) {
        Automaton a = new Automaton();
        Condition overlooked = ALWAYS;
        for (int i = 0; i < depth; i++) {
            Term.Register inSight = a.register(floor);
            a.onItem.set(inSight, ifElse(overlooked, max(inSight, ITEM), Term.of(floor)));
            a.atEnd.count(atLeast(inSight, floor + 1));
            overlooked = atLeast(minus(inSight, ITEM), 1);
        }
        return a;
    }
}
