package org.javacat.loader;

import org.javacat.base.InputException;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.presolve.Domains;

/** A constraint whose argument types have been checked. Positions count from 0. */
class Call {
    private final Model model;
    private final Constraint constraint;

    Call(Model model, Constraint constraint) {
        this.model = model;
        this.constraint = constraint;
    }

    final Constraint constraint() {
        return constraint;
    }

    final Expr expr(int position) {
        return constraint.arguments().get(position);
    }

    final ArrayExpr array(int position) {
        return (ArrayExpr) expr(position);
    }

    final int length(int position) {
        return array(position).size();
    }

    /** Refuses the input, at this constraint, unless a condition on its arguments holds. */
    final void require(boolean condition, String otherwise) {
        if (!condition) {
            throw error(otherwise);
        }
    }

    final InputException error(String message) {
        return model.errorIn(constraint, message);
    }

    final InputException beyondRange() {
        return error(Domains.BEYOND_RANGE);
    }
}
