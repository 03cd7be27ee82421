package org.javacat.loader;

import java.math.BigInteger;
import org.javacat.automaton.declare.Automaton;
import org.javacat.catalog.CoreMeasure;
import org.javacat.catalog.Equilibrium;
import org.javacat.catalog.Ground;
import org.javacat.catalog.Relation;
import org.javacat.catalog.Shapes;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.Expr;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.jspecify.annotations.Nullable;

/** The catalog's core sequence constraints. Arguments are in the catalog's order, and atoms are codes from 1. */
final class CatalogPredicates {
    static final String RESULT_AND_ITEMS = "var int, var int[]";
    private static final String EQUILIBRIUM = "var int[], var int, var int, int, int, int, int, int";
    private static final String PREFIX = "fzn_";

    private CatalogPredicates() {}

    static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_change" ->
                sequence(
                        RESULT_AND_ITEMS + ", int",
                        v -> v.integer(0) == Ground.change(v.integers(1), relation(v, 2)),
                        a -> post(a, Shapes.change(relation(a, 2)), a.intVars(1), a.intVar(0)));
            case "fzn_longest_change" ->
                sequence(
                        RESULT_AND_ITEMS + ", int",
                        v -> v.integer(0) == Ground.longestChange(v.integers(1), relation(v, 2)),
                        a -> post(a, Shapes.longestChange(relation(a, 2)), a.intVars(1), a.intVar(0)));
            case "fzn_all_equal_peak" ->
                sequence("var int[]", CatalogPredicates::hasLevelPeaks, a -> postLevelPeaks(a, Lit.TRUE));
            case "fzn_all_equal_peak_reif" ->
                sequence(
                        "var int[], var bool",
                        v -> v.bool(1) == hasLevelPeaks(v),
                        a -> postLevelPeaks(a, a.literal(1)));
            case "fzn_equilibrium" ->
                sequence(EQUILIBRIUM, CatalogPredicates::balances, a -> postEquilibrium(a, Lit.TRUE));
            case "fzn_equilibrium_reif" ->
                sequence(
                        EQUILIBRIUM + ", var bool",
                        v -> v.bool(8) == balances(v),
                        a -> postEquilibrium(a, a.literal(8)));
            case "fzn_sum_ctr" ->
                Definition.of(
                        "var int[], int, var int",
                        Decoder.SUM_COMPARED,
                        CatalogPredicates::sumHolds,
                        a -> LinearPosting.post(a, Lit.TRUE, Lit.FALSE));
            default -> name.startsWith(PREFIX) ? measure(name.substring(PREFIX.length())) : null;
        };
    }

    static Definition sequence(String signature, Definition.Checker checker, Definition.Poster poster) {
        return Definition.batched(signature, Decoder.SEQUENCE, checker, new SequencePosting(poster));
    }

    static void post(Arguments a, Automaton automaton, IntVar[] items, IntVar result) {
        a.sequences().post(a.constraint().name().substring(PREFIX.length()), automaton, items, result);
    }

    static Relation relation(Call call, int position) {
        return atom(call, position, Relation.values());
    }

    private static <T> T atom(Call call, int position, T[] atoms) {
        long code = Expressions.constantOf(call.expr(position));
        call.require(code >= 1 && code <= atoms.length, "CTR must be a code from 1 to " + atoms.length);
        return atoms[(int) code - 1];
    }

    private static @Nullable Definition measure(String name) {
        for (CoreMeasure measure : CoreMeasure.values()) {
            if (measure.catalogName().equals(name)) {
                return sequence(
                        RESULT_AND_ITEMS,
                        v -> BigInteger.valueOf(v.integer(0)).equals(Ground.measure(measure, v.integers(1))),
                        a -> {
                            int least = measure.leastLength();
                            a.require(a.length(1) >= least, "VARIABLES must have a length of at least " + least);
                            measure.post(a.sequences(), a.intVars(1), a.intVar(0));
                        });
            }
        }
        return null;
    }

    private static boolean hasLevelPeaks(Values v) {
        return Ground.peaksAreOrdered(v.integers(0), Relation.EQUAL);
    }

    private static void postLevelPeaks(Arguments a, int holds) {
        post(a, Shapes.orderedPeaks(Relation.EQUAL), a.intVars(0), a.engine().asInt(Lit.not(holds)));
    }

    private static Equilibrium equilibrium(Call call) {
        long epsilon = Expressions.constantOf(call.expr(3));
        long coef1 = Expressions.constantOf(call.expr(4));
        long coef2 = Expressions.constantOf(call.expr(5));
        long tolerance = Expressions.constantOf(call.expr(6));
        call.require(epsilon >= 0 && epsilon <= 2, "EPSILON must be 0, 1 or 2");
        call.require(coef1 != 0 && coef2 != 0, "COEF1 and COEF2 must not be 0");
        call.require(tolerance >= 0, "TOLERANCE must be at least 0");
        return new Equilibrium((int) epsilon, coef1, coef2, tolerance, atom(call, 7, CoreMeasure.values()));
    }

    private static boolean balances(Values v) {
        return Ground.balances(equilibrium(v), v.integers(0), v.integer(1), v.integer(2));
    }

    private static void postEquilibrium(Arguments a, int holds) {
        equilibrium(a).post(a.sequences(), a.intVars(0), a.intVar(1), a.intVar(2), holds);
    }

    private static boolean sumHolds(Values v) {
        return relation(v, 1).holds(Ground.sum(v.integers(0)).compareTo(BigInteger.valueOf(v.integer(2))), 0);
    }

    /** The row of {@code sum_ctr}. */
    static Row comparedSum(Call call) {
        Relation relation = relation(call, 1);
        long sign = relation == Relation.GREATER || relation == Relation.AT_LEAST ? -1 : 1;
        boolean strict = relation == Relation.GREATER || relation == Relation.LESS;
        RowBuilder excess = new RowBuilder(call.length(0) + 1, strict ? -1 : 0);
        for (Expr item : call.array(0).items()) {
            excess.add(sign, item);
        }
        Row.Kind kind = relation == Relation.EQUAL
                ? Row.Kind.EQUAL
                : relation == Relation.DIFFERENT ? Row.Kind.DIFFERENT : Row.Kind.AT_MOST;
        return excess.add(-sign, call.expr(2)).build(kind);
    }
}
