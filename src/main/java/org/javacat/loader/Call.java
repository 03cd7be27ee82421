package org.javacat.loader;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.InputException;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;

/** A constraint whose argument types have been checked. Positions count from 0. */
class Call {
    private final Model model;
    private final Constraint constraint;

    Call(Model model, Constraint constraint) {
        this.model = model;
        this.constraint = constraint;
    }

    /** The variables in some expressions, with repeats, at any depth. */
    static List<Variable> variablesOf(List<? extends Expr> expressions) {
        List<Variable> variables = new ArrayList<>();
        collect(expressions, variables);
        return variables;
    }

    private static void collect(List<? extends Expr> expressions, List<Variable> variables) {
        for (int i = 0; i < expressions.size(); i++) {
            Expr expr = expressions.get(i);
            if (expr instanceof Variable variable) {
                variables.add(variable);
            } else if (expr instanceof ArrayExpr array && !array.isInts()) {
                collect(array.items(), variables);
            } else if (expr instanceof Annotation annotation) {
                collect(annotation.arguments(), variables);
            }
        }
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

    /** Whether the model asks for domain consistency. */
    final boolean wantsDomain() {
        return constraint().hasAnnotation("domain") || constraint().hasAnnotation("domain_propagation");
    }

    /** Refuses the input, at this constraint, unless a condition on its arguments holds. */
    final void require(boolean condition, String otherwise) {
        if (!condition) {
            throw error(otherwise);
        }
    }

    final InputException error(String message) {
        return model.errorAt(constraint.line(), constraint.column(), constraint.name() + ": " + message);
    }

    final InputException beyondRange() {
        return error("a value or a sum is beyond the supported range of " + Domains.SUPPORTED);
    }
}
