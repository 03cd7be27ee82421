package org.javacat.model;

import org.javacat.flatzinc.Expr;

/**
 * The Boolean that makes a relation hold.
 *
 * @param isEquivalent whether a false one makes the relation fail
 */
public record Control(Expr bool, boolean isEquivalent) {
    public static final Control ALWAYS = new Control(Expr.BoolConst.TRUE, false);

    /** Whether the constraint was written without a control, and not merely with one that is the constant true. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isAbsent() {
        return this == ALWAYS;
    }
}
