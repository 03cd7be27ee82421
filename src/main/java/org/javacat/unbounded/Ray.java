package org.javacat.unbounded;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.presolve.Ranges;

/**
 * Asks for a step that improves a solution however often it is taken. Only open variables move, and every constraint
 * stays in the linear case that the solution is in, so such a step proves that the objective is unbounded.
 */
public final class Ray {
    private static final Expr ZERO = new Expr.IntConst(0);

    private final Assignment start;
    private final Query query;
    /** By variable. */
    private final Expr[] steps;

    private Ray(Ranges ranges, Assignment start, long longest) {
        this.start = start;
        query = new Query(ranges.model().source().source(), List.of());
        steps = new Expr[ranges.model().variables().size()];
        for (Variable x : ranges.model().variables()) {
            steps[x.id()] = ranges.isOpen(x) ? query.integer(IntSet.range(-longest, longest)) : ZERO;
        }
    }

    /** A model whose solutions are such steps, with no entry beyond the longest. */
    public static Model from(Ranges ranges, Assignment start, long longest) {
        Ray ray = new Ray(ranges, start, longest);
        for (Typed constraint : ranges.model().constraints()) {
            if (LinearPart.hasOpen(ranges, constraint.arguments())) {
                ray.keep(constraint, longest);
            }
        }
        Solve solve = ranges.model().source().solve();
        Expr step = ray.step(solve.objective());
        boolean minimises = solve.goal() == Solve.Goal.MINIMIZE;
        ray.query.post("int_lt", minimises ? step : ZERO, minimises ? ZERO : step);
        return ray.query.model();
    }

    private void keep(Typed constraint, long longest) {
        if (!constraint.control().isEquivalent() && value(constraint.control().bool()) == 0) {
            return;
        }
        if (constraint instanceof Typed.Linear linear) {
            keepSide(linear.row());
        } else if (constraint instanceof Typed.Absolute absolute) {
            keepSign(absolute.x());
            keepMultiple(absolute.result(), value(absolute.x()) < 0 ? -1 : 1, absolute.x());
        } else if (constraint instanceof Typed.Extreme extreme) {
            keepExtreme(extreme);
        } else if (constraint instanceof Typed.Element element) {
            hold(element.index());
            keepMultiple(element.result(), 1, element.items().get((int) value(element.index()) - 1));
        } else if (constraint instanceof Typed.Arithmetic arithmetic && arithmetic.operator() != Typed.Operator.POWER) {
            keepArithmetic(arithmetic, longest);
        } else if (constraint instanceof Typed.Member member && isBeyond(value(member.x()), member.values())) {
            query.post(value(member.x()) > member.values().max() ? "int_ge" : "int_le", step(member.x()), ZERO);
        } else {
            for (Variable x : Expressions.variablesOf(constraint.arguments())) {
                hold(x);
            }
        }
    }

    private static boolean isBeyond(long value, IntSet values) {
        return !values.isEmpty() && (value < values.min() || value > values.max());
    }

    private void keepSide(Row row) {
        BigInteger excess = BigInteger.valueOf(row.constant()).negate();
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            BigInteger value = BigInteger.valueOf(value(row.variables()[i]));
            excess = excess.add(value.multiply(BigInteger.valueOf(row.coefficients()[i])));
            terms.add(step(row.variables()[i]));
        }
        long[] coefficients = row.coefficients().clone();
        for (int i = 0; excess.signum() > 0 && i < coefficients.length; i++) {
            coefficients[i] = Math.negateExact(coefficients[i]);
        }
        boolean level = excess.signum() == 0 && row.kind() != Row.Kind.AT_MOST;
        query.post(level ? "int_lin_eq" : "int_lin_le", ArrayExpr.ofInts(coefficients), Query.array(terms), ZERO);
    }

    private void keepExtreme(Typed.Extreme extreme) {
        List<Expr> reached = new ArrayList<>();
        for (Expr operand : extreme.operands()) {
            query.post(extreme.isGreatest() ? "int_le" : "int_ge", step(operand), step(extreme.result()));
            if (value(operand) == value(extreme.result())) {
                reached.add(query.test("int_eq", step(operand), step(extreme.result())));
            }
        }
        query.clause(reached, List.of());
    }

    private void keepArithmetic(Typed.Arithmetic arithmetic, long longest) {
        Expr left = arithmetic.left();
        Expr right = arithmetic.right();
        if (arithmetic.operator() == Typed.Operator.TIMES) {
            ArrayExpr weights = ArrayExpr.ofInts(value(right), value(left), -1);
            query.post("int_lin_eq", weights, ArrayExpr.of(step(left), step(right), step(arithmetic.result())), ZERO);
            Variable leftHeld = query.test("int_eq", step(left), ZERO);
            query.clause(List.of(leftHeld, query.test("int_eq", step(right), ZERO)), List.of());
            return;
        }
        hold(right);
        keepSign(left);
        Expr quotient = step(arithmetic.result());
        if (arithmetic.operator() == Typed.Operator.REMAINDER) {
            hold(arithmetic.result());
            quotient = query.integer(IntSet.range(-longest, longest));
        }
        query.post("int_lin_eq", ArrayExpr.ofInts(1, -value(right)), ArrayExpr.of(step(left), quotient), ZERO);
    }

    private void keepMultiple(Expr x, long factor, Expr y) {
        query.post("int_lin_eq", ArrayExpr.ofInts(1, -factor), ArrayExpr.of(step(x), step(y)), ZERO);
    }

    private void keepSign(Expr x) {
        query.post(value(x) < 0 ? "int_le" : "int_ge", step(x), ZERO);
    }

    private void hold(Expr x) {
        query.post("int_eq", step(x), ZERO);
    }

    private Expr step(Expr x) {
        return x instanceof Variable variable ? steps[variable.id()] : ZERO;
    }

    private long value(Expr x) {
        return x instanceof Variable variable ? start.intValue(variable) : Expressions.constantOf(x);
    }
}
