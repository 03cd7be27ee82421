package org.javacat.search.local;

import org.javacat.base.IntSet;
import org.javacat.model.Typed.Operator;

/** The nodes of the builtins that are not linear. */
final class FunctionNodes {
    private FunctionNodes() {}

    static final class Greatest extends Node {
        Greatest(Operand[] operands, Operand result) {
            super(operands, result);
        }

        @Override
        boolean changed(int position, long before, long after) {
            return violation > 0 || Math.max(before, after) >= result.value();
        }

        @Override
        long compute() {
            long greatest = Long.MIN_VALUE;
            for (Operand x : inputs) {
                greatest = Math.max(greatest, x.value());
            }
            return greatest;
        }

        @Override
        int effort() {
            return inputs.length;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            boolean up = wanted > compute();
            for (int i = 0, at = mover.start(inputs.length); i < inputs.length; i++) {
                if ((up || inputs[at].value() > wanted) && mover.aim(inputs[at], wanted)) {
                    return true;
                }
                at = mover.next(at, inputs.length);
            }
            return false;
        }
    }

    static final class Arithmetic extends Node {
        private final Operator operator;

        Arithmetic(Operator operator, Operand left, Operand right, Operand result) {
            super(new Operand[] {left, right}, result);
            this.operator = operator;
        }

        @Override
        long compute() {
            long left = inputs[0].value();
            long right = inputs[1].value();
            return switch (operator) {
                case TIMES -> left * right;
                case DIVIDE -> right == 0 ? Long.MAX_VALUE : left / right;
                case REMAINDER -> right == 0 ? Long.MAX_VALUE : left % right;
                case POWER -> (long) StrictMath.pow((double) left, (double) right);
            };
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            int side = operator == Operator.TIMES ? mover.start(2) : 0;
            long other = inputs[1 - side].value();
            boolean aimed =
                    switch (operator) {
                        case TIMES ->
                            other != 0
                                    && mover.aim(
                                            inputs[side],
                                            Math.floorDiv(wanted, other) + (wanted % other == 0 ? 0 : mover.start(2)));
                        case DIVIDE -> mover.aim(inputs[0], wanted * other);
                        case REMAINDER -> mover.aim(inputs[0], inputs[0].value() + wanted - compute());
                        case POWER -> false;
                    };
            return aimed || mover.shake(inputs);
        }
    }

    /** Picks from a matrix that is listed row by row. The row and the column come last, and count from 0. */
    static final class Element extends Node {
        private static final int DRAWS = 8;

        private final int items;
        private final int columns;
        private final Operand row;
        private final Operand column;

        Element(Operand[] itemsRowAndColumn, int columns, Operand result) {
            super(itemsRowAndColumn, result);
            this.columns = columns;
            items = inputs.length - 2;
            row = inputs[items];
            column = inputs[items + 1];
        }

        private int positionOf(long atRow, long atColumn) {
            boolean inside = atRow >= 0 && atRow < items / columns && atColumn >= 0 && atColumn < columns;
            return inside ? (int) (atRow * columns + atColumn) : -1;
        }

        @Override
        boolean changed(int position, long before, long after) {
            return position >= items || position == row.value() * columns + column.value();
        }

        @Override
        long compute() {
            int position = positionOf(row.value(), column.value());
            return position < 0 ? Long.MAX_VALUE : inputs[position].value();
        }

        @Override
        double measure(long computed) {
            return computed == Long.MAX_VALUE ? 2 : super.measure(computed);
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            int position = positionOf(row.value(), column.value());
            boolean itemFirst = position >= 0 && mover.random.nextBoolean();
            boolean byRow = mover.canMove(row) && (!mover.canMove(column) || mover.random.nextBoolean());
            return (itemFirst && mover.aim(inputs[position], wanted))
                    || reindex(byRow, wanted, mover)
                    || (position >= 0 && !itemFirst && mover.aim(inputs[position], wanted));
        }

        /** The nearest of some items in the same column or row. Taking the nearest of all would always make the same move. */
        private boolean reindex(boolean byRow, long wanted, Mover mover) {
            Operand index = byRow ? row : column;
            int count = byRow ? items / columns : columns;
            int looks = !mover.canMove(index) ? 0 : mover.random.nextBoolean() ? count : Math.min(count, DRAWS);
            long best = index.value();
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0, at = mover.start(count); i < looks && least > 0; i++, at = mover.next(at, count)) {
                int position = byRow ? positionOf(at, column.value()) : positionOf(row.value(), at);
                double miss =
                        position < 0 ? Double.MAX_VALUE : Math.abs((double) inputs[position].value() - (double) wanted);
                if (miss < least && at != index.value() && index.allows(at)) {
                    least = miss;
                    best = at;
                }
            }
            return mover.aim(index, best);
        }
    }

    static final class Member extends RelationNode {
        private final IntSet values;

        Member(Operand x, IntSet values, Operand control) {
            super(new Operand[] {x}, control);
            this.values = values;
        }

        @Override
        double distance() {
            return values.contains(inputs[0].value()) ? 0 : 1;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            if (wanted == 0 || values.isEmpty()) {
                return mover.aimElsewhere(inputs[0]);
            }
            int range = mover.start(values.rangeCount());
            long min = Math.max(values.rangeMin(range), inputs[0].min());
            long max = Math.min(values.rangeMax(range), inputs[0].max());
            return min <= max && mover.aim(inputs[0], min + mover.random.nextLong(max - min + 1));
        }
    }

    static final class Parity extends RelationNode {
        Parity(Operand[] operands, Operand control) {
            super(operands, control);
        }

        @Override
        double distance() {
            long even = 1;
            for (Operand x : inputs) {
                even ^= x.value();
            }
            return (double) even;
        }

        @Override
        int effort() {
            return inputs.length;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            return mover.shake(inputs);
        }
    }
}
