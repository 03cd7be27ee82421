package org.javacat.loader;

import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;

/** A constraint's arguments in one assignment, for checking. As an integer, a Boolean is 0 or 1. */
final class Values extends Call {
    private final Assignment assignment;

    Values(Model model, Constraint constraint, Assignment assignment) {
        super(model, constraint);
        this.assignment = assignment;
    }

    long integer(int position) {
        return integerOf(expr(position));
    }

    long[] integers(int position) {
        ArrayExpr array = array(position);
        if (array.isInts()) {
            return array.ints();
        }
        long[] values = new long[array.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = integerOf(array.get(i));
        }
        return values;
    }

    boolean bool(int position) {
        return integer(position) == 1;
    }

    IntSet set(int position) {
        return setOf(expr(position));
    }

    IntSet[] sets(int position) {
        IntSet[] sets = new IntSet[length(position)];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = setOf(array(position).get(i));
        }
        return sets;
    }

    long integerOf(Expr expr) {
        return expr instanceof Variable variable ? assignment.intValue(variable) : Expressions.constantOf(expr);
    }

    IntSet setOf(Expr expr) {
        return expr instanceof Variable variable ? assignment.setValue(variable) : ((Expr.SetConst) expr).value();
    }
}
