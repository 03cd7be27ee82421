package org.javacat.search.local;

import org.javacat.model.Row;

/** The nodes that add up their inputs. */
final class SumNodes {
    private SumNodes() {}

    /** A weighted sum that is kept up to date. */
    static final class Total {
        /** Terms drawn at random, before all are tried in turn. */
        private static final int DRAWS = 6;

        final Operand[] operands;
        private final long[] coefficients;
        private final long constant;
        /** What one move typically adds. */
        final double step;

        long value;

        Total(long[] coefficients, Operand[] operands, long constant) {
            this.coefficients = coefficients;
            this.operands = operands;
            this.constant = constant;
            double logarithms = 0;
            int open = 0;
            for (int i = 0; i < operands.length; i++) {
                if (!operands[i].cell.isFixed()) {
                    double size = Math.abs((double) coefficients[i]) * Math.max(1, Node.STEP * operands[i].width());
                    logarithms += StrictMath.log(size);
                    open++;
                }
            }
            step = open == 0 ? 1 : StrictMath.exp(logarithms / open);
        }

        void reset() {
            value = constant;
            for (int i = 0; i < operands.length; i++) {
                value += coefficients[i] * operands[i].value();
            }
        }

        void change(int position, long before, long after) {
            value += coefficients[position] * (after - before);
        }

        /** Moves one term to where the sum has changed by at least so much, or as far as it goes. */
        boolean shift(long change, Mover mover) {
            int count = operands.length;
            for (int i = 0, at = 0; count > 0 && i < DRAWS + count; i++) {
                at = i < DRAWS ? mover.start(count) : mover.next(at, count);
                Operand x = operands[at];
                boolean up = change > 0 == coefficients[at] > 0;
                if (x.value() != (up ? x.max() : x.min())) {
                    long steps = Math.min(
                            (Math.abs(change) - 1) / Math.abs(coefficients[at]) + 1,
                            up ? x.max() - x.value() : x.value() - x.min());
                    steps = steps > 1 && mover.random.nextInt(4) == 0 ? 1 + mover.random.nextLong(steps) : steps;
                    if (mover.aim(x, up ? x.value() + steps : x.value() - steps)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** The result is the total. */
    static final class Sum extends Node {
        private final Total total;

        Sum(Total total, Operand result) {
            super(total.operands, result);
            this.total = total;
        }

        @Override
        void reset() {
            total.reset();
        }

        @Override
        boolean changed(int position, long before, long after) {
            total.change(position, before, after);
            return true;
        }

        @Override
        long compute() {
            return total.value;
        }

        @Override
        double measure(long computed) {
            return graded(Math.abs((double) computed - (double) result.value()), total.step);
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            return wanted != total.value && total.shift(wanted - total.value, mover);
        }
    }

    /** Compares the total with 0. */
    static final class Comparison extends RelationNode {
        private final Total total;
        private final Row.Kind kind;

        Comparison(Total total, Row.Kind kind, Operand control) {
            super(total.operands, control);
            this.total = total;
            this.kind = kind;
        }

        @Override
        void reset() {
            total.reset();
        }

        @Override
        boolean changed(int position, long before, long after) {
            boolean held = holds();
            total.change(position, before, after);
            return held != holds() || violation > 0;
        }

        private boolean holds() {
            return kind == Row.Kind.AT_MOST ? total.value <= 0 : (total.value == 0) == (kind == Row.Kind.EQUAL);
        }

        @Override
        double distance() {
            return holds() ? 0 : kind == Row.Kind.DIFFERENT ? 1 : graded(Math.abs((double) total.value), total.step);
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            if (holds() == (wanted == 1)) {
                return false;
            }
            if (kind == Row.Kind.AT_MOST) {
                return total.shift(1 - wanted - total.value, mover);
            }
            return total.value == 0 ? mover.shake(inputs) : total.shift(-total.value, mover);
        }
    }

    /** The weight of the inputs that have one value. */
    static final class Tally extends Node {
        private final long[] weights;
        private final long counted;
        private long total;

        Tally(Operand[] items, long[] weights, long counted, Operand result) {
            super(items, result);
            this.weights = weights;
            this.counted = counted;
        }

        @Override
        void reset() {
            total = 0;
            for (int i = 0; i < inputs.length; i++) {
                total += inputs[i].value() == counted ? weights[i] : 0;
            }
        }

        @Override
        boolean changed(int position, long before, long after) {
            total += (after == counted ? weights[position] : 0) - (before == counted ? weights[position] : 0);
            return before == counted || after == counted;
        }

        @Override
        long compute() {
            return total;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            for (int i = 0, at = mover.start(inputs.length); i < inputs.length; i++) {
                Operand x = inputs[at];
                if (x.value() == counted
                        ? wanted < total && mover.aimElsewhere(x)
                        : wanted > total && x.allows(counted) && mover.aim(x, counted)) {
                    return true;
                }
                at = mover.next(at, inputs.length);
            }
            return false;
        }
    }

    /** A limit on the cost. Nothing is charged for being wrong at all, so that every gain counts alike. */
    static final class Goal extends Node {
        private final double step;
        long most = Long.MAX_VALUE;

        Goal(Operand cost, double step) {
            super(new Operand[] {cost}, Operand.constant(1));
            this.step = step;
        }

        @Override
        long compute() {
            return inputs[0].value() <= most ? 1 : 0;
        }

        @Override
        double measure(long computed) {
            return ((double) inputs[0].value() - (double) most) / step;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            return mover.aim(inputs[0], most);
        }
    }
}
