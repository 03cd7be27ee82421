package org.javacat.automaton.table;

import java.util.Arrays;
import java.util.Set;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * An automaton with gains, written out. Ranges of values that it treats alike form a class, and rises that it treats
 * alike form a band, so its size does not depend on the width of the domains. State 0 is dead.
 *
 * @param rangeStarts the least value of each range, then one past the greatest value
 * @param classes by range
 * @param bandStarts the least rise of each band, then one past the greatest rise
 * @param next by column and state
 * @param finish by state: its gain at the end, or {@link StepFunction#REJECT}
 * @param guesses how many arcs a pair has from each state
 * @param slopes by column and state: what the step gains for each unit of its item, or of a pair's earlier item
 */
public record TransitionTable(
        long[] rangeStarts,
        int[] classes,
        int classCount,
        long[] bandStarts,
        int start,
        int[][] next,
        long[][] gain,
        long[] finish,
        int guesses,
        long @Nullable [][] slopes) {

    /** In place of a band: the step on an item. */
    public static final int ITEM = -1;

    /** A plain table, which is deterministic and has no slopes. */
    public TransitionTable(
            long[] rangeStarts,
            int[] classes,
            int classCount,
            long[] bandStarts,
            int start,
            int[][] next,
            long[][] gain,
            long[] finish) {
        this(rangeStarts, classes, classCount, bandStarts, start, next, gain, finish, 1, null);
    }

    public static TransitionTable acceptingAll(IntSet alphabet) {
        long span = alphabet.max() - alphabet.min();
        return new TransitionTable(
                new long[] {alphabet.min(), alphabet.max() + 1},
                new int[1],
                1,
                new long[] {-span, span + 1},
                1,
                new int[][] {{0, 1}, {0, 1}},
                new long[2][2],
                new long[] {StepFunction.REJECT, 0});
    }

    public int stateCount() {
        return finish.length;
    }

    public int bandCount() {
        return bandStarts.length - 1;
    }

    /**
     * Whether it has slopes, and perhaps guesses, of which at most one series leads through each sequence. Such a table can
     * be scaled, weighed, put in an {@link LinearProduct} and run on pieces, and nothing else.
     */
    public boolean isLinear() {
        return slopes != null;
    }

    public long slope(int column, int state) {
        return slopes == null ? 0 : slopes[column][state];
    }

    /** What stands for a band in {@link #column}, under a guess. */
    public int row(int band, int guess) {
        return guess * bandCount() + band;
    }

    /** The column of an item step is its class. That of a pair step depends on the class of the earlier item. */
    public int column(int band, int valueClass) {
        return (band + 1) * classCount + valueClass;
    }

    public int rangeOf(long value) {
        return indexIn(rangeStarts, value);
    }

    public int classOf(long value) {
        return classes[rangeOf(value)];
    }

    public int bandOf(long rise) {
        return indexIn(bandStarts, rise);
    }

    private static int indexIn(long[] starts, long value) {
        int found = Arrays.binarySearch(starts, 1, starts.length - 1, value);
        return found >= 0 ? found : ~found - 1;
    }

    public boolean isDead(int band) {
        for (int valueClass = 0; valueClass < classCount; valueClass++) {
            for (int target : next[column(band, valueClass)]) {
                if (target != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Steps the state at an index, and returns the gain. */
    long step(long[] states, int index, int band, long value) {
        int column = column(band, classOf(value));
        int state = (int) states[index];
        states[index] = next[column][state];
        return states[index] == 0 ? StepFunction.REJECT : gain[column][state];
    }

    /** The sum of two gains, either of which may reject. */
    static long plus(long first, long second) {
        return first == StepFunction.REJECT || second == StepFunction.REJECT
                ? StepFunction.REJECT
                : Math.addExact(first, second);
    }

    /** What it gains on a whole sequence. */
    public long weigh(long[] values) {
        LiveStates front = new LiveStates(start);
        for (int i = 0; i < values.length; i++) {
            front = (i == 0 ? front : front.overPair(this, values[i - 1], values[i])).overItem(this, values[i]);
        }
        return front.finish(this);
    }

    /** The table that accepts what this one rejects. Its last state stands for the dead one. */
    public TransitionTable complement() {
        int sink = stateCount();
        int[][] redirected = new int[next.length][sink + 1];
        for (int column = 0; column < next.length; column++) {
            for (int state = 1; state <= sink; state++) {
                redirected[column][state] = state == sink || next[column][state] == 0 ? sink : next[column][state];
            }
        }
        long[] ends = new long[sink + 1];
        for (int state = 0; state < sink; state++) {
            ends[state] = state > 0 && finish[state] == StepFunction.REJECT ? 0 : StepFunction.REJECT;
        }
        return withSteps(start == 0 ? sink : start, redirected, new long[next.length][sink + 1], ends);
    }

    /** A table with the same columns. */
    TransitionTable withSteps(int newStart, int[][] newNext, long[][] newGain, long[] newFinish) {
        return new TransitionTable(rangeStarts, classes, classCount, bandStarts, newStart, newNext, newGain, newFinish);
    }

    public boolean hasNegativeGain() {
        for (int state = 1; state < stateCount(); state++) {
            for (long[] column : gain) {
                if (column[state] < 0) {
                    return true;
                }
            }
            if (finish[state] < 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a column's gains are the very array of the column before. */
    public boolean sharesGains(int column) {
        return column > 0 && gain[column] == gain[column - 1];
    }

    /** The greatest magnitude of what a step or the end gains. */
    public long largestGain() {
        long largest = largest(finish);
        for (int column = 0; column < gain.length; column++) {
            largest = sharesGains(column) ? largest : Math.max(largest, largest(gain[column]));
        }
        return largest;
    }

    public long largestSlope() {
        long largest = 0;
        for (int column = 0; slopes != null && column < slopes.length; column++) {
            largest = Math.max(largest, largest(slopes[column]));
        }
        return largest;
    }

    private static long largest(long[] gains) {
        long largest = 0;
        for (long one : gains) {
            largest = one == StepFunction.REJECT ? largest : Math.max(largest, Math.absExact(one));
        }
        return largest;
    }

    public TransitionTable times(long factor) {
        long[][] scaled = new long[gain.length][];
        for (int column = 0; column < scaled.length; column++) {
            scaled[column] = sharesGains(column) ? scaled[column - 1] : times(gain[column], factor);
        }
        long[][] steeper = slopes == null ? null : slopes.clone();
        for (int column = 0; steeper != null && column < steeper.length; column++) {
            steeper[column] = times(steeper[column], factor);
        }
        return new TransitionTable(
                rangeStarts,
                classes,
                classCount,
                bandStarts,
                start,
                next,
                scaled,
                times(finish, factor),
                guesses,
                steeper);
    }

    private static long[] times(long[] gains, long factor) {
        long[] scaled = new long[gains.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = gains[i] == StepFunction.REJECT ? gains[i] : Math.multiplyExact(gains[i], factor);
        }
        return scaled;
    }

    /** Adds {@code origin + sign * start} for each start. With a sign of -1, that is the cut of the mirrored ranges. */
    static void addCuts(Set<Long> cuts, long[] starts, long origin, int sign) {
        for (long first : starts) {
            cuts.add(sign > 0 ? origin + first : origin - first + 1);
        }
    }

    /** Both automata at once: it accepts what both accept, and gains what both gain. */
    public StepFunction with(TransitionTable other) {
        return new StepFunction() {
            @Override
            public long[] start() {
                return new long[] {start, other.start};
            }

            @Override
            public long item(long[] state, long value) {
                return plus(step(state, 0, ITEM, value), other.step(state, 1, ITEM, value));
            }

            @Override
            public long pair(long[] state, long value, long rise) {
                return plus(step(state, 0, bandOf(rise), value), other.step(state, 1, other.bandOf(rise), value));
            }

            @Override
            public long finish(long[] state) {
                return plus(finish[(int) state[0]], other.finish[(int) state[1]]);
            }

            @Override
            public long valueKey(long value) {
                return (long) classOf(value) * other.classCount + other.classOf(value);
            }

            @Override
            public boolean addValueCuts(Set<Long> cuts) {
                addCuts(cuts, rangeStarts, 0, 1);
                addCuts(cuts, other.rangeStarts, 0, 1);
                return true;
            }

            @Override
            public boolean addRiseCuts(Set<Long> cuts) {
                addCuts(cuts, bandStarts, 0, 1);
                addCuts(cuts, other.bandStarts, 0, 1);
                return true;
            }
        };
    }
}
