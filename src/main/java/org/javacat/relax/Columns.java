package org.javacat.relax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/** The unknowns of a programme. Each is an integer variable of the engine, or a literal as 0 or 1. */
final class Columns {
    static final int NONE = -1;

    final Engine engine;
    /** A positive literal, or the complement of a variable's key. */
    private int[] subjects = new int[16];
    // As they were when last read at the root.
    long[] rootMin = new long[16];
    long[] rootMax = new long[16];
    private final Map<Integer, Integer> bySubject = new HashMap<>();
    private int count;

    Columns(Engine engine) {
        this.engine = engine;
    }

    int count() {
        return count;
    }

    /** The column of a variable that is no view, made if need be. */
    int of(IntVar base) {
        return ofSubject(~base.key());
    }

    int ofLiteral(int positive) {
        return ofSubject(positive);
    }

    int existing(IntVar x) {
        return bySubject.getOrDefault(~(x.key() & ~1), NONE);
    }

    int existingLiteral(int literal) {
        return bySubject.getOrDefault(literal & ~1, NONE);
    }

    private int ofSubject(int subject) {
        Integer known = bySubject.putIfAbsent(subject, count);
        if (known != null) {
            return known;
        }
        if (count == subjects.length) {
            subjects = Arrays.copyOf(subjects, 2 * count);
            rootMin = Arrays.copyOf(rootMin, 2 * count);
            rootMax = Arrays.copyOf(rootMax, 2 * count);
        }
        subjects[count] = subject;
        rootMin[count] = min(count);
        rootMax[count] = max(count);
        return count++;
    }

    boolean isLiteral(int column) {
        return subjects[column] > 0;
    }

    int literal(int column) {
        return subjects[column];
    }

    IntVar variable(int column) {
        return engine.intVar(~subjects[column] >> 1);
    }

    boolean isBinary(int column) {
        return rootMax[column] - rootMin[column] == 1;
    }

    long min(int column) {
        int subject = subjects[column];
        return subject < 0 ? engine.bound(~subject) : engine.isTrue(subject) ? 1 : 0;
    }

    long max(int column) {
        int subject = subjects[column];
        return subject < 0 ? -engine.bound(~subject ^ 1) : engine.isFalse(subject) ? 0 : 1;
    }

    double magnitude(int column) {
        return (double) Math.max(-rootMin[column], rootMax[column]);
    }

    /** The literal which says that a column exceeds a value, from its minimum up to below its maximum. */
    int above(int column, long value) {
        return isLiteral(column) ? subjects[column] : variable(column).atLeast(value + 1);
    }

    void readRoot() {
        for (int column = 0; column < count; column++) {
            rootMin[column] = min(column);
            rootMax[column] = max(column);
        }
    }
}
