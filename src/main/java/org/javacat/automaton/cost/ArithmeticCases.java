package org.javacat.automaton.cost;

import static org.javacat.automaton.cost.LinearForm.FROM;
import static org.javacat.automaton.cost.LinearForm.ONE;
import static org.javacat.automaton.cost.LinearForm.TO;

import java.util.ArrayList;
import java.util.List;
import org.javacat.model.Typed;

/** {@link Unfolding} for products, powers, quotients and remainders. Some of the cases that it gives may be empty. */
final class ArithmeticCases {
    private static final long MAX_QUOTIENTS = 2048;

    private final List<Case> cases = new ArrayList<>();
    private final long[] result;

    private ArithmeticCases(long[] result) {
        this.result = result;
    }

    static List<Case> of(Case whole, Typed.Arithmetic constraint, Operands operands) {
        ArithmeticCases split = new ArithmeticCases(operands.of(constraint.result()));
        long[] left = operands.of(constraint.left());
        long[] right = operands.of(constraint.right());
        if (constraint.operator() == Typed.Operator.TIMES) {
            split.multiply(whole, left, right);
        } else {
            for (Case part : split.byValue(whole, right)) {
                long value = part.least(right);
                if (constraint.operator() == Typed.Operator.POWER) {
                    split.raise(part, left, value);
                } else if (value != 0) {
                    split.divide(part, left, value, constraint.operator() == Typed.Operator.REMAINDER);
                }
            }
        }
        return split.cases;
    }

    private static double width(Case whole, long[] form) {
        return (double) whole.greatest(form) - (double) whole.least(form);
    }

    /** A case for each value of a form, in which its bounds meet. If there would be too many, it gives up on all. */
    private List<Case> byValue(Case whole, long[] form) {
        List<Case> parts = new ArrayList<>();
        if (width(whole, form) >= Unfolding.MAX_VALUES) {
            giveUp(whole);
            return parts;
        }
        for (long value = whole.least(form), last = whole.greatest(form); value <= last; value++) {
            Case part = new Case(whole).within(form, value, value);
            if (!part.isEmpty() && width(part, form) == 0) {
                parts.add(part);
            } else {
                giveUp(part);
            }
        }
        return parts;
    }

    private void giveUp(Case whole) {
        whole.isExact = false;
        cases.add(whole);
    }

    private void multiply(Case whole, long[] left, long[] right) {
        boolean leftIsNarrower = width(whole, left) <= width(whole, right);
        long[] narrow = leftIsNarrower ? left : right;
        long[] wide = leftIsNarrower ? right : left;
        if (width(whole, narrow) >= Unfolding.MAX_VALUES) {
            multiplyItems(whole, whole.resolve(left), whole.resolve(right));
            return;
        }
        for (long value = whole.least(narrow), last = whole.greatest(narrow); value <= last; value++) {
            Case part = new Case(whole).within(narrow, value, value);
            cases.add(part.isEmpty() ? part : part.withZero(LinearForm.plus(result, Math.negateExact(value), wide)));
        }
    }

    /** Twice the product of the two items is their squares less that of the rise. */
    private void multiplyItems(Case whole, long[] left, long[] right) {
        long mixed =
                Math.addExact(Math.multiplyExact(left[FROM], right[TO]), Math.multiplyExact(left[TO], right[FROM]));
        if (mixed % 2 != 0 || !isOnItems(left) || !isOnItems(right)) {
            giveUp(whole);
            return;
        }
        long[] product = LinearForm.plus(LinearForm.times(left[ONE], right), right[ONE], left);
        product[ONE] = Math.multiplyExact(left[ONE], right[ONE]);
        product[LinearForm.FROM_SQUARED] = Math.addExact(Math.multiplyExact(left[FROM], right[FROM]), mixed / 2);
        product[LinearForm.TO_SQUARED] = Math.addExact(Math.multiplyExact(left[TO], right[TO]), mixed / 2);
        product[LinearForm.RISE_SQUARED] = -mixed / 2;
        cases.add(whole.withZero(LinearForm.minus(result, product)));
    }

    private static boolean isOnItems(long[] form) {
        return !LinearForm.hasUnknown(form) && !LinearForm.hasSquare(form);
    }

    private void raise(Case whole, long[] base, long exponent) {
        if (exponent == 2) {
            multiply(whole, base, base);
        } else if (exponent < 0 || exponent >= Long.SIZE) {
            giveUp(whole);
        } else {
            for (Case part : byValue(whole, base)) {
                long power = 1;
                for (int i = 0; i < exponent; i++) {
                    power = Math.multiplyExact(power, part.least(base));
                }
                cases.add(part.within(result, power, power));
            }
        }
    }

    /** What the dividend exceeds the multiple by has the dividend's sign, and is less than the divisor in magnitude. */
    private void divide(Case whole, long[] dividend, long divisor, boolean wantsRemainder) {
        long most = Math.absExact(divisor) - 1;
        for (int sign = -1; sign <= 1; sign += 2) {
            Case half = new Case(whole).withAtMostZero(LinearForm.beyond(-sign, dividend, Math.min(sign, 0)));
            long low = sign < 0 ? -most : 0;
            if (half.isEmpty()) {
                continue;
            }
            if (!wantsRemainder) {
                cases.add(half.within(LinearForm.plus(dividend, -divisor, result), low, low + most));
            } else if (width(half, dividend) / (double) (most + 1) >= MAX_QUOTIENTS) {
                giveUp(half);
            } else {
                for (long q = half.least(dividend) / (most + 1); q <= half.greatest(dividend) / (most + 1); q++) {
                    long[] rest = LinearForm.beyond(1, dividend, q * (most + 1));
                    cases.add(new Case(half).within(rest, low, low + most).withZero(LinearForm.minus(result, rest)));
                }
            }
        }
    }
}
