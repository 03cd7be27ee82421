package org.javacat.unbounded;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;

/** Writes a satisfaction problem. It may start with the variables of another model, and so reuse its constraints. */
final class Query {
    private final String source;
    private final List<Variable> variables;
    private final List<Constraint> constraints = new ArrayList<>();

    Query(String source, List<Variable> variables) {
        this.source = source;
        this.variables = new ArrayList<>(variables);
    }

    Variable integer(IntSet domain) {
        return add(Variable.Type.INT, domain);
    }

    Variable bool() {
        return add(Variable.Type.BOOL, IntSet.range(0, 1));
    }

    private Variable add(Variable.Type type, IntSet domain) {
        Variable variable = new Variable(variables.size(), "#" + variables.size(), type, domain, true, false, 0, 0);
        variables.add(variable);
        return variable;
    }

    void keep(Constraint constraint) {
        constraints.add(constraint);
    }

    void post(String predicate, Expr... arguments) {
        constraints.add(new Constraint(predicate, List.of(arguments), List.of(), 0, 0));
    }

    /** A new Boolean that says whether a relation holds. */
    Variable test(String relation, Expr left, Expr right) {
        Variable holds = bool();
        post(relation + "_reif", left, right, holds);
        return holds;
    }

    Variable isAtLeast(Expr x, long value) {
        return test("int_le", new Expr.IntConst(value), x);
    }

    Variable isAtMost(Expr x, long value) {
        return test("int_le", x, new Expr.IntConst(value));
    }

    /** An integer for an integer or a Boolean. */
    Expr asInteger(Expr operand) {
        if (operand instanceof Variable x && x.type() == Variable.Type.BOOL) {
            Variable integer = integer(x.domain());
            post("bool2int", x, integer);
            return integer;
        }
        return operand instanceof Expr.BoolConst bool ? new Expr.IntConst(bool.value() ? 1 : 0) : operand;
    }

    void restrict(Variable x, IntSet values) {
        post("set_in", x, new Expr.SetConst(values));
    }

    void clause(List<? extends Expr> positive, List<? extends Expr> negative) {
        post("bool_clause", array(positive), array(negative));
    }

    static ArrayExpr array(List<? extends Expr> items) {
        return ArrayExpr.of(items.toArray(new Expr[0]));
    }

    Model model() {
        Solve satisfy = new Solve(Solve.Goal.SATISFY, new Expr.IntConst(0), List.of(), 0, 0);
        return new Model(source, variables, constraints, satisfy, List.of());
    }
}
