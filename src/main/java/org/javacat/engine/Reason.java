package org.javacat.engine;

/**
 * Why something was inferred, packed in a long. Propagators get one from here, from {@link Propagator#lazily} or from
 * {@link Engine#because()}.
 */
public final class Reason {
    static final int KIND_FACT = 0;
    static final int KIND_DECISION = 1;
    static final int KIND_LITERAL = 2;
    static final int KIND_CLAUSE = 3;
    static final int KIND_LAZY = 4;
    static final int KIND_STORED = 5;
    /** A bound moved past values that had been removed. */
    static final int KIND_SKIPPED = 6;
    /** An equality literal follows from the bounds. The payload is the side that moved. */
    static final int KIND_BOUNDS = 7;
    /** As the owner of {@link #KIND_BOUNDS}: the payload is instead the equality that moved them. */
    static final int BY_VALUE = 1;

    /** It holds in every solution that is still wanted. */
    public static final long FACT = KIND_FACT;

    static final long DECISION = KIND_DECISION;
    static final long SKIPPED = KIND_SKIPPED;

    private Reason() {}

    /** It follows from one true literal. */
    public static long literal(int literal) {
        return literal == Lit.TRUE ? FACT : of(KIND_LITERAL, 0, literal);
    }

    static long of(int kind, int owner, int payload) {
        return (long) payload << 32 | Integer.toUnsignedLong(owner << 3 | kind);
    }

    static int kind(long reason) {
        return (int) reason & 7;
    }

    static int owner(long reason) {
        return (int) reason >>> 3;
    }

    static int payload(long reason) {
        return (int) (reason >> 32);
    }
}
