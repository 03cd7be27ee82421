package org.javacat.loader;

import org.javacat.automaton.table.Dfa;
import org.javacat.constraints.global.AllDifferent;
import org.javacat.constraints.global.Cardinality;
import org.javacat.constraints.global.Circuit;
import org.javacat.constraints.global.LexOrder;
import org.javacat.constraints.global.Regular;
import org.javacat.constraints.global.Strength;
import org.javacat.constraints.global.Table;
import org.javacat.constraints.global.ValuePrecedence;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The standard global constraints. FlatZinc arrays count from 1, so where values are indices, the first index travels as
 * an argument. Matrices come row after row.
 */
final class GlobalPredicates {
    private static final String AUTOMATON = "var int[], int, int, int[], int, set";

    private GlobalPredicates() {}

    static @Nullable Definition define(String name) {
        return switch (name) {
            case "javacat_all_different" ->
                Definition.of(
                                "var int[], set",
                                GlobalChecks::allDifferent,
                                a -> AllDifferent.post(a.engine(), a.intVars(0), a.set(1), strength(a)))
                        .relaxedBy(GlobalRows::allDifferent);
            case "javacat_inverse" ->
                Definition.of(
                                "var int[], int, var int[], int",
                                GlobalChecks::inverse,
                                a -> AllDifferent.postInverse(
                                        a.engine(), indices(a, 0, 3), indices(a, 2, 1), strength(a)))
                        .relaxedBy(GlobalRows::inverse);
            case "javacat_circuit" ->
                Definition.of(
                                "var int[], int, bool",
                                GlobalChecks::circuit,
                                a -> Circuit.post(a.engine(), indices(a, 0, 1), a.bool(2), strength(a)))
                        .relaxedBy(GlobalRows::circuit);
            case "javacat_table_int" ->
                Definition.of("var int[], int[]", Decoder.TABLE, GlobalChecks::table, GlobalPredicates::table);
            case "javacat_table_bool" ->
                Definition.of("var bool[], int[]", Decoder.TABLE, GlobalChecks::table, GlobalPredicates::table);
            case "javacat_regular" ->
                Definition.of(AUTOMATON, Decoder.SEQUENCE, GlobalChecks::regular, GlobalPredicates::regular);
            case "javacat_cost_regular" ->
                Definition.of(AUTOMATON + ", int[], var int", GlobalChecks::costRegular, GlobalPredicates::costRegular);
            case "javacat_cardinality" ->
                Definition.of("var int[], int[], var int[], bool", GlobalChecks::cardinality, a -> {
                            requireSameLength(a, 1, 2);
                            Cardinality.post(
                                    a.engine(), a.intVars(0), a.integers(1), a.intVars(2), a.bool(3), strength(a));
                        })
                        .relaxedBy(GlobalRows::cardinality);
            case "javacat_cardinality_within" ->
                Definition.of(
                                "var int[], int[], int[], int[], bool",
                                GlobalChecks::cardinalityWithin,
                                GlobalPredicates::cardinalityWithin)
                        .relaxedBy(GlobalRows::cardinalityWithin);
            case "javacat_bin_packing_load" ->
                Definition.of("var int[], int, var int[], int[]", GlobalChecks::loads, GlobalPredicates::loads)
                        .relaxedBy(GlobalRows::loads);
            case "javacat_value_precede_chain" ->
                Definition.of(
                        "int[], var int[]",
                        GlobalChecks::precedeChain,
                        a -> ValuePrecedence.post(a.engine(), a.integers(0), a.intVars(1)));
            case "javacat_lex_int" -> lex("var int[], var int[], bool");
            case "javacat_lex_bool" -> lex("var bool[], var bool[], bool");
            default -> null;
        };
    }

    private static Definition lex(String signature) {
        return Definition.of(
                signature, GlobalChecks::lex, a -> LexOrder.post(a.engine(), a.intVars(0), a.intVars(1), a.bool(2)));
    }

    private static Strength strength(Call call) {
        if (call.constraint().wantsDomain()) {
            return Strength.DOMAIN;
        }
        if (call.constraint().hasAnnotation("bounds") || call.constraint().hasAnnotation("bounds_propagation")) {
            return Strength.BOUNDS;
        }
        return call.constraint().hasAnnotation("value_propagation") ? Strength.VALUE : Strength.ADAPTIVE;
    }

    static void requireSameLength(Call call, int first, int second) {
        if (call.length(first) != call.length(second)) {
            throw call.error("arguments " + (first + 1) + " and " + (second + 1) + " must have the same length");
        }
    }

    /** The variables of one argument, less the first index that another gives. */
    static IntVar[] indices(Arguments a, int position, int firstIndex) {
        IntVar[] indices = a.intVars(position);
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indices[i].plus(Math.negateExact(a.integer(firstIndex)));
        }
        return indices;
    }

    private static void table(Arguments a) {
        Table.post(a.engine(), a.intVars(0), a.integers(1));
    }

    /** Checks the automaton in the arguments of {@code javacat_regular}, and returns its transitions. */
    static int[] transitions(Arguments a) {
        long states = a.integer(1);
        long[] cells = a.integers(3);
        a.require(
                states > 0 && a.integer(2) > 0 && cells.length % states == 0 && cells.length / states == a.integer(2),
                "the transition table must have a cell for each state and letter");
        a.require(a.integer(4) >= 1 && a.integer(4) <= states, "the start must be a state");
        int[] transitions = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            a.require(cells[i] >= 0 && cells[i] <= states, "a transition must lead to a state, or to 0");
            transitions[i] = (int) cells[i];
        }
        return transitions;
    }

    static void regular(Arguments a) {
        int[] transitions = transitions(a);
        Regular.post(
                a.engine(),
                a.intVars(0),
                (int) a.integer(1),
                (int) a.integer(2),
                transitions,
                (int) a.integer(4),
                a.set(5));
        a.sequences().note(new Dfa((int) a.integer(2), a.integers(3), a.integer(4), a.set(5)), a.intVars(0));
    }

    private static void costRegular(Arguments a) {
        int[] transitions = transitions(a);
        requireSameLength(a, 3, 6);
        Regular.postWithCost(
                a.engine(),
                a.intVars(0),
                (int) a.integer(2),
                transitions,
                (int) a.integer(4),
                a.set(5),
                a.integers(6),
                a.intVar(7));
    }

    private static void cardinalityWithin(Arguments a) {
        requireSameLength(a, 1, 2);
        requireSameLength(a, 1, 3);
        long[] least = a.integers(2);
        long[] most = a.integers(3);
        IntVar[] counts = new IntVar[least.length];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = a.engine().newVar(Math.max(0, least[i]), Math.min(a.length(0), most[i]));
        }
        Cardinality.post(a.engine(), a.intVars(0), a.integers(1), counts, a.bool(4), strength(a));
    }

    private static void loads(Arguments a) {
        requireSameLength(a, 2, 3);
        long[] weights = a.integers(3);
        for (long weight : weights) {
            a.require(weight >= 0, "no weight may be negative");
        }
        Cardinality.postLoads(a.engine(), a.intVars(0), indices(a, 2, 1), weights);
    }
}
