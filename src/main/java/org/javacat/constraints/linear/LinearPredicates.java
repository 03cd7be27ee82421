package org.javacat.constraints.linear;

import java.math.BigInteger;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.predicate.Decoder;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;
import org.jspecify.annotations.Nullable;

/** The builtins that compare integers, or sums of them. */
public final class LinearPredicates {
    private static final String PAIR = "var int, var int";
    private static final String TRIPLE = "var int, var int, var int";
    private static final String SUM = "int[], var int[], int";

    private LinearPredicates() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "int_eq" -> linear(PAIR, Decoder.EQUAL, v -> v.integer(0) == v.integer(1));
            case "int_ne" -> linear(PAIR, Decoder.DIFFERENT, v -> v.integer(0) != v.integer(1));
            case "int_le" -> linear(PAIR, Decoder.AT_MOST, v -> v.integer(0) <= v.integer(1));
            case "int_lt" -> linear(PAIR, Decoder.LESS, v -> v.integer(0) < v.integer(1));
            case "int_ge" -> linear(PAIR, Decoder.AT_LEAST, v -> v.integer(0) >= v.integer(1));
            case "int_gt" -> linear(PAIR, Decoder.GREATER, v -> v.integer(0) > v.integer(1));
            case "int_lin_eq" -> linear(SUM, Decoder.SUM_EQUAL, v -> compareSum(v) == 0);
            case "int_lin_ne" -> linear(SUM, Decoder.SUM_DIFFERENT, v -> compareSum(v) != 0);
            case "int_lin_le" -> linear(SUM, Decoder.SUM_AT_MOST, v -> compareSum(v) <= 0);
            case "bool_lin_eq" -> linear("int[], var bool[], var int", Decoder.SUM_EQUAL, v -> compareSum(v) == 0);
            case "bool_lin_le" -> linear("int[], var bool[], int", Decoder.SUM_AT_MOST, v -> compareSum(v) <= 0);
            case "bool2int" -> linear("var bool, var int", Decoder.EQUAL, v -> v.integer(0) == v.integer(1));
            case "int_plus" ->
                linear(
                        TRIPLE,
                        Decoder.PLUS,
                        v -> v.bigInteger(0).add(v.bigInteger(1)).equals(v.bigInteger(2)));
            default -> null;
        };
    }

    private static Definition linear(String signature, Decoder decoder, Definition.Checker checker) {
        return Definition.relation(signature, decoder, checker, LinearPosting::post);
    }

    private static int compareSum(GroundArguments v) {
        long[] coefficients = v.array(0).sharedInts();
        ArrayExpr terms = v.array(1);
        try {
            long sum = 0;
            for (int i = 0; i < coefficients.length; i++) {
                sum = Math.addExact(sum, Math.multiplyExact(coefficients[i], v.integerOf(terms.get(i))));
            }
            return Long.compare(sum, v.integer(2));
        } catch (ArithmeticException beyond64Bits) {
            long[] values = v.integers(1);
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < values.length; i++) {
                sum = sum.add(BigInteger.valueOf(coefficients[i]).multiply(BigInteger.valueOf(values[i])));
            }
            return sum.compareTo(v.bigInteger(2));
        }
    }
}
