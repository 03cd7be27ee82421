package org.javacat.flatzinc;

import java.util.List;

/**
 * Something that each solution shows.
 *
 * @param value a variable, a constant, or an array of those
 * @param dimensions the index ranges of an array, and none otherwise
 */
public record Output(String name, Expr value, List<Dimension> dimensions) {
    public record Dimension(long first, long last) {}

    /** The array's items, or else the value alone. */
    public List<Expr> items() {
        return value instanceof ArrayExpr array ? array.items() : List.of(value);
    }
}
