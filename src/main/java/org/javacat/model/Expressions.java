package org.javacat.model;

import java.util.ArrayList;
import java.util.List;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;

/** Reads the variables and the constants out of expressions. */
public final class Expressions {
    private Expressions() {}

    /** The variables in some expressions, with repeats, at any depth. */
    public static List<Variable> variablesOf(List<? extends Expr> expressions) {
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

    /** The value of an integer or Boolean constant. */
    public static long constantOf(Expr expr) {
        if (expr instanceof Expr.BoolConst bool) {
            return bool.value() ? 1 : 0;
        }
        return ((Expr.IntConst) expr).value();
    }
}
