package org.javacat.catalog.changes;

import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.atMost;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.items;
import static org.javacat.catalog.SequencePredicates.post;
import static org.javacat.catalog.SequencePredicates.sequence;

import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.automaton.plan.Sequences;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.Measure;
import org.javacat.catalog.SequencePredicates;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.predicate.Bounding;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** Changes in a sequence whose end joins its start, or whose values go round in a cycle. */
public final class CyclicChanges {
    private CyclicChanges() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_circular_change" ->
                sequence(
                                "var int, var int[], int",
                                v -> v.integer(0) == circularChangesOf(v.integers(1), Comparison.at(v, 2)),
                                a -> postCircular(
                                        a.sequences(),
                                        SequencePredicates.nameOf(a),
                                        items(a, 1, 1),
                                        a.intVar(0),
                                        Comparison.at(a, 2)))
                        .counting();
            case "fzn_cyclic_change" -> cyclicChange(false).boundedBy(b -> boundCyclic(b, b.greatest(1)));
            case "fzn_cyclic_change_joker" ->
                cyclicChange(true).boundedBy(b -> boundCyclic(b, Double.POSITIVE_INFINITY));
            default -> null;
        };
    }

    /** The count without the closing pair is implied. It need not remember the first item, so it fuses more often. */
    private static void postCircular(
            Sequences sequences, String name, IntVar[] items, IntVar result, Comparison comparison) {
        IntVar open = sequences.engine().newVar(0, items.length - 1L);
        LinearSum closing = new LinearSum(sequences.engine()).add(result).add(-1, open);
        closing.postAtLeast(0, Lit.TRUE);
        closing.postAtMost(1, Lit.TRUE);
        sequences.post(name, circular(comparison).automaton(), items, result);
        sequences.post(name, Changes.change(comparison).automaton(), items, open);
    }

    public static Measure circular(Comparison comparison) {
        Automaton a = Changes.change(comparison).automaton();
        Term.Register first = a.register(0);
        Term.Register last = a.register(0);
        a.onItem.set(first, ifElse(AutomatonParts.started(a), first, ITEM)).set(last, ITEM);
        a.atEnd.count(comparison.onRise(minus(first, last)));
        return Measure.of(a, x -> circularChangesOf(x, comparison));
    }

    private static long circularChangesOf(long[] x, Comparison comparison) {
        long count = 0;
        for (int i = 0; i < x.length; i++) {
            count += comparison.holds(x[i], x[(i + 1) % x.length]) ? 1 : 0;
        }
        return count;
    }

    private static Definition cyclicChange(boolean jokers) {
        return sequence(
                "var int, int, var int[], int",
                v -> GroundSequences.allWithin(v.integers(2), jokers ? Long.MAX_VALUE : cycle(v) - 1)
                        && v.integer(0) == cyclicChangesOf(v.integers(2), cycle(v), Comparison.at(v, 3)),
                a -> {
                    Automaton automaton = cyclic(cycle(a), Comparison.at(a, 3)).automaton();
                    for (IntVar item : a.intVars(2)) {
                        a.engine().addClause(item.atLeast(0));
                        a.engine().addClause(jokers ? Lit.TRUE : item.atMost(cycle(a) - 1));
                    }
                    if (!a.engine().isRefuted()) {
                        post(a, automaton, a.intVars(2), a.intVar(0));
                    }
                });
    }

    private static void boundCyclic(Bounding bounds, double greatestItem) {
        bounds.boundCounts();
        bounds.bound(2, 0, greatestItem);
    }

    private static long cycle(Call call) {
        return call.integerFrom(1, "CYCLE_LENGTH", 1);
    }

    /** Compares the successor of each item in a cycle with the next. Values from the cycle's length up are jokers. */
    public static Measure cyclic(long cycle, Comparison comparison) {
        Automaton a = new Automaton();
        Term next = plus(ITEM, RISE);
        Condition onward = and(atMost(ITEM, cycle - 2), comparison.onRise(plus(RISE, -1)));
        Condition around = and(is(ITEM, cycle - 1), comparison.onRise(next));
        a.onPair.count(and(atMost(next, cycle - 1), or(onward, around)));
        return Measure.of(a, x -> cyclicChangesOf(x, cycle, comparison));
    }

    private static long cyclicChangesOf(long[] x, long cycle, Comparison comparison) {
        long count = 0;
        for (int i = 1; i < x.length; i++) {
            count += x[i - 1] < cycle && x[i] < cycle && comparison.holds((x[i - 1] + 1) % cycle, x[i]) ? 1 : 0;
        }
        return count;
    }
}
