package org.javacat.automaton.cost;

import org.javacat.engine.IntVar;

/**
 * Immutable sums over the symbols of one scope, as arrays of coefficients. The symbols are the number 1, the two items,
 * their squares and that of the rise, and then the other variables. Arithmetic that would wrap is an
 * {@link ArithmeticException}.
 */
final class LinearForm {
    static final int ONE = 0;
    /** The item, or the earlier of two. */
    static final int FROM = 1;

    static final int TO = 2;
    static final int FROM_SQUARED = 3;
    static final int TO_SQUARED = 4;
    static final int RISE_SQUARED = 5;
    static final int FIRST_UNKNOWN = 6;

    private LinearForm() {}

    /** {@code first + factor * second}. */
    static long[] plus(long[] first, long factor, long[] second) {
        long[] sum = first.clone();
        for (int symbol = 0; symbol < sum.length; symbol++) {
            sum[symbol] = Math.addExact(sum[symbol], Math.multiplyExact(factor, second[symbol]));
        }
        return sum;
    }

    static long[] minus(long[] first, long[] second) {
        return plus(first, -1, second);
    }

    static long[] times(long factor, long[] form) {
        return plus(new long[form.length], factor, form);
    }

    /** {@code sign * (form - constant)}, which is at most 0 if the form is at most the constant, or with -1 at least. */
    static long[] beyond(int sign, long[] form, long constant) {
        long[] excess = times(sign, form);
        excess[ONE] = Math.subtractExact(excess[ONE], Math.multiplyExact(sign, constant));
        return excess;
    }

    /** The form of a view's underlying variable, given that of the view. */
    static long[] ofBase(IntVar view, long[] form) {
        return beyond(view.isNegated() ? -1 : 1, form, view.offset());
    }

    /** Of a form without unknowns. */
    static long valueAt(long[] form, long from, long to) {
        long[] bases = {1, from, to, from, to, Math.subtractExact(to, from)};
        long value = 0;
        for (int symbol = ONE; symbol < FIRST_UNKNOWN; symbol++) {
            long term = Math.multiplyExact(form[symbol], bases[symbol]);
            value = Math.addExact(value, symbol < FROM_SQUARED ? term : Math.multiplyExact(term, bases[symbol]));
        }
        return value;
    }

    static boolean hasSquare(long[] form) {
        return form[FROM_SQUARED] != 0 || form[TO_SQUARED] != 0 || form[RISE_SQUARED] != 0;
    }

    static boolean hasUnknown(long[] form) {
        for (int symbol = FIRST_UNKNOWN; symbol < form.length; symbol++) {
            if (form[symbol] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Of the coefficients, without the constant. It is 0 if they all are. */
    static long divisor(long[] form) {
        long divisor = 0;
        for (int symbol = FROM; symbol < form.length && divisor != 1; symbol++) {
            for (long other = Math.absExact(form[symbol]); other != 0; ) {
                long remainder = divisor % other;
                divisor = other;
                other = remainder;
            }
        }
        return divisor;
    }

    /** Divided by a divisor of its coefficients. The constant is rounded up, which keeps the integers where it is at most 0. */
    static long[] reduced(long[] form, long divisor) {
        long[] reduced = new long[form.length];
        for (int symbol = 0; symbol < form.length; symbol++) {
            reduced[symbol] = -Math.floorDiv(Math.negateExact(form[symbol]), divisor);
        }
        return reduced;
    }
}
