package org.javacat.catalog.changes;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.max;
import static org.javacat.catalog.SequencePredicates.property;

import java.math.BigInteger;
import java.util.Arrays;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Term;
import org.javacat.automaton.plan.Sequences;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.GroundSequences;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** A limit on all the rises of a sequence together. */
public final class Increments {
    private Increments() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_sum_of_increments" ->
                property(
                                "var int[], var int",
                                v -> incrementsAreWithin(v.integers(0), v.integer(1)),
                                (a, holds) -> postIncrements(
                                        a.sequences(), "sum_of_increments", a.intVars(0), a.intVar(1), holds))
                        .boundedBy(b -> {
                            b.bound(1, 0, Double.POSITIVE_INFINITY);
                            b.bound(0, 0, b.greatest(1));
                        });
            default -> null;
        };
    }

    /** The literal says that no item is negative, and that the rises from 0 on add up to at most the limit. */
    public static void postIncrements(Sequences sequences, String name, IntVar[] items, IntVar limit, int holds) {
        Engine engine = sequences.engine();
        int[] conditions = new int[items.length + 1];
        long most = 0;
        for (int i = 0; i < items.length; i++) {
            conditions[i] = items[i].atLeast(0);
            engine.addClause(Lit.not(holds), conditions[i]);
            most = IntVar.clamp(most + IntVar.clamp(Math.max(0, items[i].max() - (i == 0 ? 0 : items[i - 1].min()))));
        }
        boolean onSteps = engine.isTrue(holds) && !engine.isRefuted() && Sequences.areWide(items);
        LinearSum excess = onSteps ? sequences.totalAscent(items).add(items[0]) : new LinearSum(engine);
        IntVar total = engine.newVar(0, onSteps ? 0 : most);
        excess.add(total).add(-1, limit);
        conditions[items.length] = excess.atMost(0);
        Logic.postOr(engine, Lit.not(holds), Logic.negate(conditions));
        if (engine.isTrue(holds)) {
            sequences.rows().noteNotPositive(excess, Lit.TRUE);
        }
        if (!onSteps && !engine.isRefuted()) {
            sequences.post(name, increments(), items, total);
        }
    }

    private static Automaton increments() {
        Automaton a = new Automaton();
        a.onItem.emit(not(AutomatonParts.started(a)), max(ITEM, Term.of(0)));
        a.onPair.emit(ALWAYS, max(RISE, Term.of(0)));
        return a;
    }

    public static boolean incrementsAreWithin(long[] x, long limit) {
        long[] rises = new long[x.length];
        Arrays.setAll(rises, i -> Math.max(0, x[i] - (i == 0 ? 0 : x[i - 1])));
        return GroundSequences.allWithin(x, Long.MAX_VALUE)
                && GroundSequences.sum(rises).compareTo(BigInteger.valueOf(limit)) <= 0;
    }
}
