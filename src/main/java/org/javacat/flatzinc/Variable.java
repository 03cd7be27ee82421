package org.javacat.flatzinc;

import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * A decision variable. There is one object for each, so identity is equality. An alias ({@code var 1..3: y = x}) and a
 * variable declared with a value are not variables of their own: they resolve to {@code x} or to the constant, and a
 * declared domain that says more becomes a {@code set_in} or {@code set_subset} constraint.
 *
 * @param id its index in {@link Model#variables()}
 * @param domain {@code 0..1} for a Boolean, the possible members for a set, and {@link #UNBOUNDED} for {@code var int}
 *     and {@code var set of int}; it may be empty
 * @param introduced annotated {@code var_is_introduced}
 * @param defined annotated {@code is_defined_var}
 */
public record Variable(
        int id, String name, Type type, IntSet domain, boolean introduced, boolean defined, int line, int column)
        implements Expr {

    public static final IntSet UNBOUNDED = IntSet.range(-Long.MAX_VALUE, Long.MAX_VALUE);

    public enum Type {
        BOOL,
        INT,
        SET
    }

    /** Whether the declaration gave a domain. */
    public boolean isBounded() {
        return !domain.equals(UNBOUNDED);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable that && id == that.id && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return name;
    }
}
