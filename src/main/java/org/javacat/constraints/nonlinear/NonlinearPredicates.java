package org.javacat.constraints.nonlinear;

import java.math.BigInteger;
import org.javacat.arithmetic.Maximum;
import org.javacat.arithmetic.creep.CycleBreaker;
import org.javacat.engine.IntVar;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Decoder;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;
import org.jspecify.annotations.Nullable;

/** The builtins that multiply, divide, raise to a power, or take a magnitude or an extreme. */
public final class NonlinearPredicates {
    private static final String PAIR = "var int, var int";
    private static final String TRIPLE = "var int, var int, var int";

    private NonlinearPredicates() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "int_abs" ->
                Definition.of(
                        PAIR,
                        Decoder.ABSOLUTE,
                        v -> Math.abs(v.integer(0)) == v.integer(1),
                        NonlinearPredicates::postAbs);
            case "int_times" ->
                Definition.of(
                        TRIPLE,
                        Decoder.TIMES,
                        v -> v.bigInteger(0).multiply(v.bigInteger(1)).equals(v.bigInteger(2)),
                        NonlinearPredicates::postTimes);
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

    private static void postAbs(Arguments a) {
        a.posting().cycles().noteMaximum(a.intVar(1), a.intVar(0), a.intVar(0).negate());
        new Nonlinear(a.engine()).abs(a.intVar(0), a.intVar(1));
    }

    private static void postTimes(Arguments a) {
        for (int factor = 0; factor < 2; factor++) {
            IntVar x = a.intVar(factor);
            if (x.min() >= 0 && CycleBreaker.isWide(x)) {
                a.posting()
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
                NonlinearPredicates::isPower,
                a -> new Nonlinear(a.engine()).power(a.intVar(0), a.intVar(1), a.intVar(2)));
    }

    private static boolean isPower(GroundArguments v) {
        long base = v.integer(0);
        long exponent = v.integer(1);
        // From 64 on, only the parity of an exponent can matter to a result that fits a long.
        long size = Math.abs(exponent);
        BigInteger power = BigInteger.valueOf(base).pow((int) Math.min(size, Long.SIZE + size % 2));
        return exponent >= 0
                ? power.equals(v.bigInteger(2))
                : base != 0 && BigInteger.ONE.divide(power).equals(v.bigInteger(2));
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
        a.posting().cycles().noteMaximum(top, items);
        a.engine().post(new Maximum(a.engine(), top, items));
    }
}
