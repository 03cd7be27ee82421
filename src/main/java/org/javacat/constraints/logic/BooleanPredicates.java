package org.javacat.constraints.logic;

import java.util.Arrays;
import org.javacat.arithmetic.Logic;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Decoder;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;
import org.jspecify.annotations.Nullable;

/** The builtins on Booleans. */
public final class BooleanPredicates {
    private static final String PAIR = "var bool, var bool";
    private static final String ARRAY = "var bool[]";

    private BooleanPredicates() {}

    /** Whether a relation's reified form goes by the relation's own name. */
    public static boolean takesResult(String name) {
        return switch (name) {
            case "bool_and", "bool_or", "bool_xor", "array_bool_and", "array_bool_or" -> true;
            default -> false;
        };
    }

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "bool_eq" ->
                Definition.relation(
                        PAIR,
                        Decoder.EQUAL,
                        v -> v.bool(0) == v.bool(1),
                        (a, yes, no) -> Parity.post(a.engine(), pair(a), no, yes));
            case "bool_not", "bool_ne", "bool_xor" ->
                Definition.relation(
                        PAIR,
                        Decoder.OPPOSITE,
                        v -> v.bool(0) != v.bool(1),
                        (a, yes, no) -> Parity.post(a.engine(), pair(a), yes, no));
            case "bool_le" ->
                Definition.relation(
                        PAIR,
                        Decoder.IMPLIES,
                        v -> !v.bool(0) || v.bool(1),
                        (a, yes, no) -> postSome(a, yes, no, Lit.not(a.literal(0)), a.literal(1)));
            case "bool_lt" ->
                Definition.relation(
                        PAIR,
                        Decoder.ONLY_SECOND,
                        v -> !v.bool(0) && v.bool(1),
                        (a, yes, no) -> postSome(a, no, yes, a.literal(0), Lit.not(a.literal(1))));
            case "bool_or" ->
                Definition.relation(
                        PAIR,
                        Decoder.EITHER,
                        v -> v.bool(0) || v.bool(1),
                        (a, yes, no) -> postSome(a, yes, no, pair(a)));
            case "bool_and" ->
                Definition.relation(
                        PAIR,
                        Decoder.BOTH,
                        v -> v.bool(0) && v.bool(1),
                        (a, yes, no) -> postSome(a, no, yes, Logic.negate(pair(a))));
            case "array_bool_or" ->
                Definition.relation(
                        ARRAY, Decoder.SOME, v -> count(v, 0) > 0, (a, yes, no) -> postSome(a, yes, no, a.literals(0)));
            case "array_bool_and" ->
                Definition.relation(
                        ARRAY,
                        Decoder.ALL,
                        v -> count(v, 0) == v.length(0),
                        (a, yes, no) -> postSome(a, no, yes, Logic.negate(a.literals(0))));
            case "array_bool_xor" ->
                Definition.relation(
                        ARRAY,
                        Decoder.PARITY,
                        v -> count(v, 0) % 2 == 1,
                        (a, yes, no) -> Parity.post(a.engine(), a.literals(0), yes, no));
            case "bool_clause" ->
                Definition.relation(
                        "var bool[], var bool[]",
                        Decoder.CLAUSE,
                        v -> count(v, 0) > 0 || count(v, 1) < v.length(1),
                        BooleanPredicates::postClause);
            default -> null;
        };
    }

    private static long count(GroundArguments v, int position) {
        long count = 0;
        for (long value : v.integers(position)) {
            count += value;
        }
        return count;
    }

    private static int[] pair(Arguments a) {
        return new int[] {a.literal(0), a.literal(1)};
    }

    private static void postClause(Arguments a, int whenTrue, int whenFalse) {
        int[] literals = Arrays.copyOf(a.literals(0), a.length(0) + a.length(1));
        System.arraycopy(Logic.negate(a.literals(1)), 0, literals, a.length(0), a.length(1));
        postSome(a, whenTrue, whenFalse, literals);
    }

    private static void postSome(Arguments a, int whenSome, int whenNone, int... literals) {
        Engine engine = a.engine();
        int[] clause = Arrays.copyOf(literals, literals.length + 1);
        clause[literals.length] = Lit.not(whenSome);
        engine.addClause(clause);
        for (int i = 0; i < literals.length && !engine.isFalse(whenNone); i++) {
            engine.addClause(Lit.not(whenNone), Lit.not(literals[i]));
        }
    }
}
