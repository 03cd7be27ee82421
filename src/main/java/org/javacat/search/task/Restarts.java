package org.javacat.search.task;

import java.util.Locale;

/**
 * When to start again from the root.
 *
 * @param scale in conflicts
 * @param base the factor of {@link Kind#GEOMETRIC}
 */
public record Restarts(Kind kind, long scale, double base) {
    public static final Restarts NEVER = new Restarts(Kind.NONE, 1, 1);

    public enum Kind {
        NONE,
        CONSTANT,
        LINEAR,
        GEOMETRIC,
        LUBY
    }

    /** From what a user gave. A fault in that is an {@link IllegalArgumentException}. */
    public static Restarts of(String kind, long scale, double base) {
        if (scale < 1 || !(base >= 1)) {
            throw new IllegalArgumentException("the scale and the base of restarts must be at least 1");
        }
        for (Kind known : Kind.values()) {
            if (known.name().toLowerCase(Locale.ROOT).equals(kind)) {
                return new Restarts(known, scale, base);
            }
        }
        throw new IllegalArgumentException(
                "'" + kind + "' is no kind of restart; choose from none, constant, linear, luby, geometric");
    }

    /** The conflicts allowed in a run, counting runs from 1. */
    public long conflicts(long run) {
        double factor =
                switch (kind) {
                    case NONE -> Double.POSITIVE_INFINITY;
                    case CONSTANT -> 1;
                    case LINEAR -> (double) run;
                    case GEOMETRIC -> Math.pow(base, (double) (run - 1));
                    case LUBY -> (double) luby(run);
                };
        return Math.max(1, (long) (factor * (double) Math.max(1, scale)));
    }

    private static long luby(long run) {
        long rest = run;
        while (Long.bitCount(rest + 1) != 1) {
            rest -= Long.highestOneBit(rest) - 1;
        }
        return (rest + 1) / 2;
    }
}
