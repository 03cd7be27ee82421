package org.javacat.catalog.timeseries;

import java.util.List;

/** The numbers that stand for atoms in MiniZinc and FlatZinc. */
public final class Codes {
    private Codes() {}

    public static int code(Enum<?> atom) {
        return List.of(atom.getDeclaringClass().getEnumConstants()).indexOf(atom) + 1;
    }

    /** The pattern, feature and aggregator, as arguments. */
    public static String of(TimeSeries constraint) {
        return code(constraint.pattern()) + ", " + code(constraint.feature()) + ", " + code(constraint.aggregator());
    }
}
