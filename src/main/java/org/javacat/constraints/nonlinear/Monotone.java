package org.javacat.constraints.nonlinear;

import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** {@code z = f(x, y)} by bounds, for a function that never falls as either operand grows within its first bounds. */
abstract class Monotone extends Propagator implements Checkable {
    /** Stands for every result beyond the supported range. */
    static final long TOO_LARGE = IntVar.LIMIT + 1;

    private static final int RESULT = 2;

    private final IntVar[] operands;
    private final IntVar result;
    private final long[] firstMin;
    private final long[] firstMax;

    Monotone(Engine engine, IntVar x, IntVar y, IntVar z) {
        super(engine, Cost.CONSTANT);
        operands = new IntVar[] {x, y};
        result = z;
        firstMin = new long[] {x.min(), y.min()};
        firstMax = new long[] {x.max(), y.max()};
    }

    /** At most {@link #TOO_LARGE}. */
    abstract long apply(long x, long y);

    /**
     * The least value of an operand (0 for x, 1 for y) that takes the function to a target, given the other one. It is
     * only asked for when the operand's first minimum falls short and its first maximum does not.
     */
    long inverse(int operand, long other, long target) {
        long low = firstMin[operand];
        long high = firstMax[operand];
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (apply(operand, middle, other) >= target) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private long apply(int operand, long value, long other) {
        return operand == 0 ? apply(value, other) : apply(other, value);
    }

    private long least(int operand, long other, long target) {
        if (apply(operand, firstMin[operand], other) >= target) {
            return firstMin[operand];
        }
        boolean reached = apply(operand, firstMax[operand], other) >= target;
        return reached ? inverse(operand, other, target) : firstMax[operand] + 1;
    }

    @Override
    protected void watch() {
        operands[0].watchBounds(this, WAKE);
        operands[1].watchBounds(this, WAKE);
        result.watchBounds(this, WAKE);
    }

    @Override
    protected boolean propagate() {
        return result.setMin(apply(operands[0].min(), operands[1].min()), lazily(2 * RESULT))
                && result.setMax(apply(operands[0].max(), operands[1].max()), lazily(2 * RESULT + 1))
                && prune(0)
                && prune(1);
    }

    private boolean prune(int operand) {
        IntVar x = operands[operand];
        IntVar other = operands[1 - operand];
        if (apply(operand, x.min(), other.max()) < result.min()
                && !x.setMin(least(operand, other.max(), result.min()), lazily(2 * operand))) {
            return false;
        }
        return apply(operand, x.max(), other.min()) <= result.max()
                || x.setMax(least(operand, other.min(), result.max() + 1) - 1, lazily(2 * operand + 1));
    }

    @Override
    protected void explain(int payload, Premises why) {
        int subject = payload / 2;
        boolean lower = payload % 2 == 0;
        if (subject == RESULT && lower) {
            long target = why.neededMin(result);
            long x = least(0, why.min(operands[1]), target);
            why.atLeast(operands[0], x).atLeast(operands[1], least(1, x, target));
        } else if (subject == RESULT) {
            long target = why.neededMax(result) + 1;
            long x = least(0, why.max(operands[1]), target) - 1;
            why.atMost(operands[0], x).atMost(operands[1], least(1, x, target) - 1);
        } else if (lower) {
            long other = why.max(operands[1 - subject]);
            long reach = apply(subject, why.neededMin(operands[subject]) - 1, other);
            why.atMost(operands[1 - subject], other).atLeast(result, reach + 1);
        } else {
            long other = why.min(operands[1 - subject]);
            long reach = apply(subject, why.neededMax(operands[subject]) + 1, other);
            why.atLeast(operands[1 - subject], other).atMost(result, reach - 1);
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        return apply(box.min(operands[0]), box.min(operands[1])) > box.max(result)
                || apply(box.max(operands[0]), box.max(operands[1])) < box.min(result);
    }

    static long times(long x, long y) {
        long product = x * y;
        return Math.multiplyHigh(x, y) != 0 || product < 0 ? TOO_LARGE : Math.min(product, TOO_LARGE);
    }

    /** Of operands that are not negative. */
    static final class Product extends Monotone {
        Product(Engine engine, IntVar x, IntVar y, IntVar product) {
            super(engine, x, y, product);
        }

        @Override
        long apply(long x, long y) {
            return times(x, y);
        }

        @Override
        long inverse(int operand, long other, long target) {
            return (target - 1) / other + 1;
        }
    }

    /** Of a dividend that is not negative and a positive divisor, whose negation is the second operand. */
    static final class Quotient extends Monotone {
        Quotient(Engine engine, IntVar dividend, IntVar divisor, IntVar quotient) {
            super(engine, dividend, divisor.negate(), quotient);
        }

        @Override
        long apply(long x, long y) {
            return x / -y;
        }

        @Override
        long inverse(int operand, long other, long target) {
            return operand == 0 ? target * -other : -(other / target);
        }
    }

    /** Of a positive base, or of any that is not negative when the exponent is positive. */
    static final class Power extends Monotone {
        Power(Engine engine, IntVar base, IntVar exponent, IntVar power) {
            super(engine, base, exponent, power);
        }

        @Override
        long apply(long base, long exponent) {
            long power = base <= 1 ? base : 1;
            for (long i = 0; base > 1 && i < exponent && power < TOO_LARGE; i++) {
                power = times(power, base);
            }
            return power;
        }
    }
}
