package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntList;

/**
 * What is known now, and in which order it became known.
 *
 * <p>Integer domain {@code d} has two <em>sides</em>: {@code 2d} is x and {@code 2d + 1} is -x, so every bound is a
 * lower bound. An <em>entry</em> sets a literal or raises a side. Bound literals have no entries: each hangs on the
 * entry that made it true, so they can be made late, when a learned clause first needs them.
 */
final class Trail {
    /** Stands for the entry of whatever holds at the root. */
    static final int ROOT = -1;

    static final int PLAIN = -1;

    /** Further back than this many entries of a side, binary search takes over. */
    private static final int LONGEST_WALK = 48;

    int variableCount;
    /** By literal: 1 true, -1 false, 0 unassigned. */
    byte[] value = new byte[64];
    /** By literal: the side that a bound literal raises, or {@link #PLAIN}. */
    int[] sideOf = new int[64];
    /** By literal: the bound of a bound literal, or the value of an equality literal. */
    long[] threshold = new long[64];
    /** By variable: the domain of an equality literal, or {@link #PLAIN}. */
    int[] equalityOf = new int[32];

    int[] entryOf = new int[32];
    /** By variable: the next literal that hangs on the same entry. */
    int[] nextHung = new int[32];

    /** By variable: the sign bit that it last had. */
    byte[] lastSign = new byte[32];

    int sideCount;
    long[] lower = new long[16];
    long[] rootLower = new long[16];
    int[] lastEntry = new int[16];

    int size;
    /** By entry: a literal, or the complement of a side. */
    int[] subject = new int[64];

    long[] reason = new long[64];
    int[] levelOf = new int[64];
    long[] before = new long[64];
    long[] after = new long[64];
    /** By entry: the one before it on the same side. */
    int[] previous = new int[64];

    int[] firstHung = new int[64];

    private final BoundHistories histories = new BoundHistories();

    int level;
    /** Literals that became true and whose clauses have not been visited. */
    final IntList pending = new IntList();

    int newVariable() {
        if (variableCount == entryOf.length) {
            int capacity = 2 * variableCount;
            value = Arrays.copyOf(value, 2 * capacity);
            sideOf = Arrays.copyOf(sideOf, 2 * capacity);
            threshold = Arrays.copyOf(threshold, 2 * capacity);
            equalityOf = Arrays.copyOf(equalityOf, capacity);
            entryOf = Arrays.copyOf(entryOf, capacity);
            nextHung = Arrays.copyOf(nextHung, capacity);
            lastSign = Arrays.copyOf(lastSign, capacity);
        }
        int variable = variableCount++;
        sideOf[2 * variable] = PLAIN;
        sideOf[2 * variable + 1] = PLAIN;
        equalityOf[variable] = PLAIN;
        lastSign[variable] = 1;
        return variable;
    }

    void newSide(long bound) {
        if (sideCount == lower.length) {
            lower = Arrays.copyOf(lower, 2 * sideCount);
            rootLower = Arrays.copyOf(rootLower, 2 * sideCount);
            lastEntry = Arrays.copyOf(lastEntry, 2 * sideCount);
        }
        lower[sideCount] = bound;
        rootLower[sideCount] = bound;
        lastEntry[sideCount++] = ROOT;
    }

    /** The domain that a literal speaks of, or {@link #PLAIN}. */
    int domainOf(int literal) {
        return sideOf[literal] == PLAIN ? equalityOf[literal >> 1] : sideOf[literal] >> 1;
    }

    /** Makes a bound literal true as a consequence of an entry. */
    void hang(int literal, int entry) {
        assign(literal, entry);
        if (entry != ROOT) {
            nextHung[literal >> 1] = firstHung[entry];
            firstHung[entry] = literal;
        }
    }

    void assign(int literal, int entry) {
        value[literal] = 1;
        value[literal ^ 1] = -1;
        entryOf[literal >> 1] = entry;
    }

    void undoFrom(int start) {
        for (int entry = size - 1; entry >= start; entry--) {
            int what = subject[entry];
            if (what > 0) {
                unassign(what);
                continue;
            }
            lower[~what] = before[entry];
            lastEntry[~what] = previous[entry];
            for (int literal = firstHung[entry]; literal != Lit.NONE; literal = nextHung[literal >> 1]) {
                unassign(literal);
            }
        }
        size = start;
        histories.undoFrom(start);
    }

    private void unassign(int literal) {
        value[literal] = 0;
        value[literal ^ 1] = 0;
        lastSign[literal >> 1] = (byte) (literal & 1);
    }

    void pushLiteral(int literal, long why) {
        int entry = push(literal, why);
        assign(literal, level == 0 ? ROOT : entry);
        pending.add(literal);
    }

    /** Returns the entry that bound literals hang on. */
    int pushBound(int side, long bound, long why) {
        int entry = push(~side, why);
        before[entry] = lower[side];
        after[entry] = bound;
        lower[side] = bound;
        if (level == 0) {
            rootLower[side] = bound;
            return ROOT;
        }
        previous[entry] = lastEntry[side];
        firstHung[entry] = Lit.NONE;
        lastEntry[side] = entry;
        return entry;
    }

    private int push(int what, long why) {
        if (size == subject.length) {
            grow();
        }
        subject[size] = what;
        reason[size] = why;
        levelOf[size] = level;
        return size++;
    }

    private void grow() {
        subject = Arrays.copyOf(subject, 2 * size);
        reason = Arrays.copyOf(reason, 2 * size);
        levelOf = Arrays.copyOf(levelOf, 2 * size);
        before = Arrays.copyOf(before, 2 * size);
        after = Arrays.copyOf(after, 2 * size);
        previous = Arrays.copyOf(previous, 2 * size);
        firstHung = Arrays.copyOf(firstHung, 2 * size);
    }

    /** The first entry that took a side to a bound which now holds. */
    int entryReaching(int side, long bound) {
        if (bound <= rootLower[side]) {
            return ROOT;
        }
        int entry = lastEntry[side];
        for (int steps = 0; before[entry] >= bound; steps++) {
            if (steps == LONGEST_WALK) {
                return histories.first(this, side, candidate -> after[candidate] >= bound);
            }
            entry = previous[entry];
        }
        return entry;
    }

    /** A side's bound just before an entry. */
    long lowerBefore(int side, int time) {
        long bound = lower[side];
        int steps = 0;
        for (int entry = lastEntry[side]; entry >= time; entry = previous[entry]) {
            if (steps++ == LONGEST_WALK) {
                return before[histories.first(this, side, candidate -> candidate >= time)];
            }
            bound = before[entry];
        }
        return bound;
    }
}
