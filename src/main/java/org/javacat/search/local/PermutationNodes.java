package org.javacat.search.local;

import java.util.Arrays;
import org.javacat.base.IntSet;

/** The nodes that keep values apart. */
final class PermutationNodes {
    private PermutationNodes() {}

    /** Counts the inputs that repeat a value. */
    static final class Distinct extends RelationNode {
        /** Wider domains share counters, which only makes some values look taken. */
        private static final int MOST_COUNTERS_EACH = 1024;

        private static final int MOST_LOOKS = 200;

        private final IntSet exempt;
        private final int[] counts;
        private int repeats;

        Distinct(Operand[] operands, IntSet exempt) {
            super(operands);
            this.exempt = exempt;
            double min = Double.MAX_VALUE;
            double max = -Double.MAX_VALUE;
            for (Operand x : operands) {
                min = Math.min(min, (double) x.min());
                max = Math.max(max, (double) x.max());
            }
            double span = Math.min(max - min + 1, Math.min(1 << 20, (double) MOST_COUNTERS_EACH * operands.length));
            counts = new int[2 * Integer.highestOneBit((int) Math.max(1, span))];
        }

        private int counter(long value) {
            return (int) value & (counts.length - 1);
        }

        @Override
        void reset() {
            Arrays.fill(counts, 0);
            repeats = 0;
            for (Operand x : inputs) {
                enter(x.value());
            }
        }

        private void enter(long value) {
            repeats += !exempt.contains(value) && counts[counter(value)]++ > 0 ? 1 : 0;
        }

        @Override
        boolean changed(int position, long before, long after) {
            repeats -= !exempt.contains(before) && --counts[counter(before)] > 0 ? 1 : 0;
            enter(after);
            return true;
        }

        @Override
        double distance() {
            return repeats;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            for (int i = 0, at = mover.start(inputs.length); i < inputs.length; i++) {
                Operand x = inputs[at];
                if (counts[counter(x.value())] > 1 && mover.canMove(x)) {
                    return (mover.random.nextInt(4) > 0 && aimAtUnused(x, mover)) || mover.aimElsewhere(x);
                }
                at = mover.next(at, inputs.length);
            }
            return false;
        }

        private boolean aimAtUnused(Operand x, Mover mover) {
            long value = x.min() + mover.random.nextLong(x.max() - x.min());
            for (int i = 0; i <= Math.min(MOST_LOOKS, x.width()); i++) {
                mover.work++;
                if (counts[counter(value)] == 0 && x.allows(value)) {
                    return mover.aim(x, value);
                }
                value = value == x.max() ? x.min() : value + 1;
            }
            return false;
        }
    }

    /** Counts the indices that do not lead back. The inputs are two arrays of one length, whose values count from 0. */
    static final class Inverse extends RelationNode {
        private final int half;

        Inverse(Operand[] both) {
            super(both);
            half = both.length / 2;
        }

        /** The input that one points to, or -1. */
        private int partner(int position) {
            long value = inputs[position].value();
            return value < 0 || value >= half ? -1 : (int) value + (position < half ? half : 0);
        }

        private boolean isMatched(int position) {
            return partner(position) >= 0 && partner(partner(position)) == position;
        }

        @Override
        double distance() {
            int unmatched = 0;
            for (int position = 0; position < half; position++) {
                unmatched += isMatched(position) ? 0 : 1;
            }
            return unmatched;
        }

        @Override
        int effort() {
            return inputs.length;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            for (int i = 0, at = mover.start(inputs.length); i < inputs.length; i++) {
                if (!isMatched(at)
                        && (partner(at) < 0
                                ? mover.aimElsewhere(inputs[at])
                                : mover.aim(inputs[partner(at)], at % half))) {
                    return true;
                }
                at = mover.next(at, inputs.length);
            }
            return false;
        }
    }

    /** Counts the nodes that should be on the tour from the first one, and are not. Successors count from 0. */
    static final class Tour extends RelationNode {
        private final boolean optional;
        private final boolean[] visited;

        Tour(Operand[] successors, boolean optional) {
            super(successors);
            this.optional = optional;
            visited = new boolean[successors.length];
        }

        private boolean isSkipped(int node) {
            return optional && inputs[node].value() == node;
        }

        @Override
        double distance() {
            Arrays.fill(visited, false);
            int first = 0;
            while (first < inputs.length && isSkipped(first)) {
                first++;
            }
            long node = first;
            while (node >= 0 && node < inputs.length && !visited[(int) node]) {
                visited[(int) node] = true;
                node = inputs[(int) node].value();
            }
            int missed = 0;
            for (int other = 0; other < inputs.length; other++) {
                missed += visited[other] || isSkipped(other) ? 0 : 1;
            }
            boolean closed = node == first && (optional || inputs.length != 1);
            return (missed == 0 ? 0 : graded(missed, Math.max(1, STEP * inputs.length))) + (closed ? 0 : 1);
        }

        @Override
        int effort() {
            return 2 * inputs.length;
        }

        /** Leads the tour to a node that it misses. */
        @Override
        boolean pull(long wanted, Mover mover) {
            distance();
            int count = inputs.length;
            int missed = mover.start(count);
            for (int i = 0; i < count && (visited[missed] || isSkipped(missed)); i++) {
                missed = mover.next(missed, count);
            }
            for (int i = 0, at = mover.start(count); i < count; i++, at = mover.next(at, count)) {
                if (visited[at] && inputs[at].allows(missed) && mover.aim(inputs[at], missed)) {
                    return true;
                }
            }
            return mover.shake(inputs);
        }
    }
}
