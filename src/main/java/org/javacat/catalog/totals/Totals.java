package org.javacat.catalog.totals;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.catalog.SequencePredicates.measure;

import java.math.BigInteger;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Term;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.constraints.linear.LinearPosting;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.Expr;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;
import org.javacat.predicate.RowBuilder;
import org.jspecify.annotations.Nullable;

/** What the items come to in any order: their sum, their conjunction, and how many are not 0. */
public final class Totals {
    private Totals() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_among_diff_0" -> measure(amongDiff0()).counting();
            case "fzn_and" ->
                measure(conjunction()).boundedBy(b -> {
                    b.bound(0, 0, 1);
                    b.bound(1, 0, 1);
                });
            case "fzn_sum_ctr" ->
                Definition.of(
                        "var int[], int, var int",
                        (call, control) -> new Typed.Linear(comparedSum(call), control),
                        Totals::sumHolds,
                        a -> LinearPosting.post(a, Lit.TRUE, Lit.FALSE));
            default -> null;
        };
    }

    public static Measure amongDiff0() {
        Automaton a = new Automaton();
        a.onItem.count(not(is(ITEM, 0)));
        return Measure.of(a, Totals::nonZerosOf);
    }

    private static long nonZerosOf(long[] x) {
        long count = 0;
        for (long item : x) {
            count += item == 0 ? 0 : 1;
        }
        return count;
    }

    /** The conjunction of zeros and ones is the least of them. */
    public static Measure conjunction() {
        Automaton a = new Automaton();
        a.onItem.emit(ALWAYS, ITEM);
        return Measure.of(a.least(0), x -> nonZerosOf(x) == x.length ? 1 : 0)
                .onlyIf(binary())
                .fromLength(2);
    }

    public static Property binary() {
        Automaton a = new Automaton();
        a.onItem.count(or(Term.atMost(ITEM, -1), Term.atLeast(ITEM, 2)));
        return new Property(a.broken(), x -> GroundSequences.allWithin(x, 1));
    }

    public static Measure sum() {
        Automaton a = new Automaton();
        a.onItem.emit(ALWAYS, ITEM);
        return new Measure(a, GroundSequences::sum, false, null, 1);
    }

    private static boolean sumHolds(GroundArguments v) {
        return Comparison.at(v, 1)
                .holds(GroundSequences.sum(v.integers(0)).compareTo(BigInteger.valueOf(v.integer(2))), 0);
    }

    /** The row of {@code sum_ctr}. */
    private static Row comparedSum(Call call) {
        Comparison comparison = Comparison.at(call, 1);
        long sign = comparison == Comparison.GREATER || comparison == Comparison.AT_LEAST ? -1 : 1;
        boolean strict = comparison == Comparison.GREATER || comparison == Comparison.LESS;
        RowBuilder excess = new RowBuilder(call.length(0) + 1, strict ? -1 : 0);
        for (Expr item : call.array(0).items()) {
            excess.add(sign, item);
        }
        Row.Kind kind = comparison == Comparison.EQUAL
                ? Row.Kind.EQUAL
                : comparison == Comparison.DIFFERENT ? Row.Kind.DIFFERENT : Row.Kind.AT_MOST;
        return excess.add(-sign, call.expr(2)).build(kind);
    }
}
