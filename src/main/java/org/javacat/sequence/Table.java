package org.javacat.sequence;

import java.util.Arrays;
import java.util.Set;

/**
 * An automaton with gains, written out. Values that it treats alike form a class, and rises that it treats alike form a
 * band, so a pair step has a column for each band and class, not one for each two values. State 0 is dead.
 *
 * @param classOf by index in the alphabet
 * @param bandStarts the least rise of each band, then one past the greatest rise
 * @param next by column and state
 * @param finish by state: its gain at the end, or {@link Machine#REJECT}
 */
record Table(int[] classOf, int classCount, long[] bandStarts, int start, int[][] next, long[][] gain, long[] finish) {

    static Table acceptingAll(long[] alphabet) {
        long span = alphabet[alphabet.length - 1] - alphabet[0];
        int[][] stay = {{0, 1}, {0, 1}};
        long[] finish = {Machine.REJECT, 0};
        return new Table(new int[alphabet.length], 1, new long[] {-span, span + 1}, 1, stay, new long[2][2], finish);
    }

    int stateCount() {
        return finish.length;
    }

    int bandCount() {
        return bandStarts.length - 1;
    }

    /** The column of an item step is its class. */
    int pairColumn(int band, int valueClass) {
        return (band + 1) * classCount + valueClass;
    }

    int bandOf(long rise) {
        int found = Arrays.binarySearch(bandStarts, rise);
        return found >= 0 ? found : ~found - 1;
    }

    boolean isDead(int band) {
        for (int valueClass = 0; valueClass < classCount; valueClass++) {
            for (int target : next[pairColumn(band, valueClass)]) {
                if (target != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The table that accepts what this one rejects. Its last state stands for the dead one. */
    Table complement() {
        int sink = stateCount();
        int[][] redirected = new int[next.length][sink + 1];
        for (int column = 0; column < next.length; column++) {
            for (int state = 1; state <= sink; state++) {
                redirected[column][state] = state == sink || next[column][state] == 0 ? sink : next[column][state];
            }
        }
        long[] ends = new long[sink + 1];
        for (int state = 0; state < sink; state++) {
            ends[state] = state > 0 && finish[state] == Machine.REJECT ? 0 : Machine.REJECT;
        }
        long[][] noGain = new long[next.length][sink + 1];
        return new Table(classOf, classCount, bandStarts, start == 0 ? sink : start, redirected, noGain, ends);
    }

    boolean hasNegativeGain() {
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

    Table times(long factor) {
        long[][] scaled = new long[gain.length][];
        for (int column = 0; column < scaled.length; column++) {
            scaled[column] = times(gain[column], factor);
        }
        return new Table(classOf, classCount, bandStarts, start, next, scaled, times(finish, factor));
    }

    private static long[] times(long[] gains, long factor) {
        long[] scaled = new long[gains.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = gains[i] == Machine.REJECT ? gains[i] : Math.multiplyExact(gains[i], factor);
        }
        return scaled;
    }

    /** Both automata at once: it accepts what both accept, and gains what both gain. */
    Machine with(Table other) {
        Table[] parts = {this, other};
        return new Machine() {
            @Override
            public long[] start() {
                return new long[] {start, other.start};
            }

            @Override
            public long item(long[] state, int symbol) {
                return step(state, classOf[symbol], other.classOf[symbol]);
            }

            @Override
            public long pair(long[] state, int symbol, long rise) {
                return step(
                        state,
                        pairColumn(bandOf(rise), classOf[symbol]),
                        other.pairColumn(other.bandOf(rise), other.classOf[symbol]));
            }

            private long step(long[] state, int column, int otherColumn) {
                long both = Math.addExact(gain[column][(int) state[0]], other.gain[otherColumn][(int) state[1]]);
                state[0] = next[column][(int) state[0]];
                state[1] = other.next[otherColumn][(int) state[1]];
                return state[0] == 0 || state[1] == 0 ? REJECT : both;
            }

            @Override
            public long finish(long[] state) {
                long mine = finish[(int) state[0]];
                long theirs = other.finish[(int) state[1]];
                return mine == REJECT || theirs == REJECT ? REJECT : Math.addExact(mine, theirs);
            }

            @Override
            public long symbolKey(int symbol) {
                return (long) classOf[symbol] * other.classCount + other.classOf[symbol];
            }

            @Override
            public boolean addRiseCuts(Set<Long> cuts) {
                for (Table part : parts) {
                    for (long cut : part.bandStarts) {
                        cuts.add(cut);
                    }
                }
                return true;
            }
        };
    }
}
