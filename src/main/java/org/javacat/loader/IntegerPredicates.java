package org.javacat.loader;

import java.math.BigInteger;
import org.javacat.arithmetic.Maximum;
import org.javacat.constraints.CycleBreaker;
import org.javacat.constraints.Nonlinear;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.ArrayExpr;
import org.jspecify.annotations.Nullable;

/** The builtins that compare integers or compute with them. */
final class IntegerPredicates {
    private static final String PAIR = "var int, var int";
    private static final String TRIPLE = "var int, var int, var int";
    private static final String SUM = "int[], var int[], int";

    private IntegerPredicates() {}

    static @Nullable Definition define(String name) {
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
                linear(TRIPLE, Decoder.PLUS, v -> big(v, 0).add(big(v, 1)).equals(big(v, 2)));
            case "int_abs" ->
                Definition.of(
                        PAIR,
                        Decoder.ABSOLUTE,
                        v -> Math.abs(v.integer(0)) == v.integer(1),
                        IntegerPredicates::postAbs);
            case "int_times" ->
                Definition.of(
                        TRIPLE,
                        Decoder.TIMES,
                        v -> big(v, 0).multiply(big(v, 1)).equals(big(v, 2)),
                        IntegerPredicates::postTimes);
            case "int_div" ->
                Definition.of(
                        TRIPLE,
                        Decoder.DIVIDE,
                        v -> v.integer(1) != 0 && v.integer(0) / v.integer(1) == v.integer(2),
                        a -> new Nonlinear(a.engine()).divide(a.intVar(0), a.intVar(1), a.intVar(2)));
            case "int_mod" ->
                Definition.of(
                        TRIPLE,
                        Decoder.REMAINDER,
                        v -> v.integer(1) != 0 && v.integer(0) % v.integer(1) == v.integer(2),
                        a -> new Nonlinear(a.engine()).modulo(a.intVar(0), a.intVar(1), a.intVar(2)));
            case "int_pow" -> power(TRIPLE);
            case "int_pow_fixed" -> power("var int, int, var int");
            case "int_max" ->
                Definition.of(
                        TRIPLE,
                        Decoder.GREATER_OF_TWO,
                        v -> Math.max(v.integer(0), v.integer(1)) == v.integer(2),
                        a -> postExtreme(a, true, a.intVar(2), a.intVar(0), a.intVar(1)));
            case "int_min" ->
                Definition.of(
                        TRIPLE,
                        Decoder.LESSER_OF_TWO,
                        v -> Math.min(v.integer(0), v.integer(1)) == v.integer(2),
                        a -> postExtreme(a, false, a.intVar(2), a.intVar(0), a.intVar(1)));
            case "array_int_maximum" -> extreme(true);
            case "array_int_minimum" -> extreme(false);
            default -> null;
        };
    }

    private static Definition linear(String signature, Decoder decoder, Definition.Checker checker) {
        return Definition.relation(signature, decoder, checker, LinearPosting::post);
    }

    private static BigInteger big(Values v, int position) {
        return BigInteger.valueOf(v.integer(position));
    }

    private static int compareSum(Values v) {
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
            return sum.compareTo(big(v, 2));
        }
    }

    private static void postAbs(Arguments a) {
        a.loading().cycles().noteMaximum(a.intVar(1), a.intVar(0), a.intVar(0).negate());
        new Nonlinear(a.engine()).abs(a.intVar(0), a.intVar(1));
    }

    private static void postTimes(Arguments a) {
        for (int factor = 0; factor < 2; factor++) {
            IntVar x = a.intVar(factor);
            if (x.min() >= 0 && CycleBreaker.isWide(x)) {
                a.loading()
                        .cycles()
                        .noteAtMost(x, a.intVar(2), a.intVar(1 - factor).atLeast(1));
            }
        }
        new Nonlinear(a.engine()).times(a.intVar(0), a.intVar(1), a.intVar(2));
    }

    private static Definition power(String signature) {
        return Definition.of(
                signature,
                Decoder.POWER,
                IntegerPredicates::isPower,
                a -> new Nonlinear(a.engine()).power(a.intVar(0), a.intVar(1), a.intVar(2)));
    }

    private static boolean isPower(Values v) {
        long base = v.integer(0);
        long exponent = v.integer(1);
        // From 64 on, only the parity of an exponent can matter to a result that fits a long.
        long size = Math.abs(exponent);
        BigInteger power = BigInteger.valueOf(base).pow((int) Math.min(size, Long.SIZE + size % 2));
        return exponent >= 0
                ? power.equals(big(v, 2))
                : base != 0 && BigInteger.ONE.divide(power).equals(big(v, 2));
    }

    private static Definition extreme(boolean greatest) {
        return Definition.of(
                "var int, var int[]",
                greatest ? Decoder.GREATEST : Decoder.LEAST,
                v -> isExtreme(greatest, v.integer(0), v.integers(1)),
                a -> postExtreme(a, greatest, a.intVar(0), a.intVars(1)));
    }

    private static boolean isExtreme(boolean greatest, long result, long[] items) {
        boolean reached = false;
        for (long item : items) {
            if (greatest ? item > result : item < result) {
                return false;
            }
            reached |= item == result;
        }
        return reached;
    }

    private static void postExtreme(Arguments a, boolean greatest, IntVar result, IntVar... items) {
        if (items.length == 0) {
            a.engine().addClause();
            return;
        }
        IntVar top = greatest ? result : result.negate();
        for (int i = 0; i < items.length; i++) {
            items[i] = greatest ? items[i] : items[i].negate();
        }
        a.loading().cycles().noteMaximum(top, items);
        a.engine().post(new Maximum(a.engine(), top, items));
    }
}
