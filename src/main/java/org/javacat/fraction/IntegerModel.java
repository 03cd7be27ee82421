package org.javacat.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.fraction.FloatConstraint.Control;

/** The variables and constraints of the scaled model, as they are added. The model's own variables keep their ids. */
final class IntegerModel {
    static final IntSet RANGE = IntSet.range(-Grid.LIMIT, Grid.LIMIT);

    final List<Variable> variables;
    final List<Constraint> constraints = new ArrayList<>();

    // What is being scaled.
    private int line;
    private int column;

    IntegerModel(Model model) {
        variables = new ArrayList<>(model.variables());
    }

    /** The integers from one to the other that the solver can hold. */
    static IntSet range(BigInteger min, BigInteger max) {
        BigInteger limit = BigInteger.valueOf(Grid.LIMIT);
        BigInteger low = min.max(limit.negate());
        BigInteger high = max.min(limit);
        return low.compareTo(high) > 0 ? IntSet.EMPTY : IntSet.range(low.longValue(), high.longValue());
    }

    void moveTo(int sourceLine, int sourceColumn) {
        line = sourceLine;
        column = sourceColumn;
    }

    /** Counts the grid's units. */
    Variable add(FloatVariable variable, Grid grid, IntSet allowed) {
        return add(
                variable.name(),
                grid,
                grid.unit(),
                allowed,
                variable.hasAnnotation("var_is_introduced"),
                variable.hasAnnotation("is_defined_var"));
    }

    /** Counts a unit that divides the grid's. */
    Variable addHelper(Grid grid, Rational unit) {
        return add(helperName(), grid, unit, RANGE, true, true);
    }

    Variable addBoolean() {
        Variable variable = new Variable(
                variables.size(), helperName(), Variable.Type.BOOL, IntSet.range(0, 1), true, true, line, column);
        variables.add(variable);
        return variable;
    }

    void post(String name, Expr... arguments) {
        constraints.add(new Constraint(name, List.of(arguments), List.of(), line, column));
    }

    void post(String name, Control control, Expr... arguments) {
        List<Expr> all = new ArrayList<>(List.of(arguments));
        if (!control.suffix().isEmpty()) {
            all.add(control.bool());
        }
        post(name + control.suffix(), all.toArray(new Expr[0]));
    }

    void post(boolean holds, Control control) {
        post("int_le", control, new Expr.IntConst(0), new Expr.IntConst(holds ? 0 : -1));
    }

    /** Says that the last constraint defines the variable. */
    void markDefinition(Expr variable) {
        Constraint last = constraints.remove(constraints.size() - 1);
        List<Annotation> defines = List.of(new Annotation("defines_var", List.of(variable)));
        constraints.add(new Constraint(last.name(), last.arguments(), defines, line, column));
    }

    private String helperName() {
        return "a scaled term of line " + line;
    }

    private Variable add(String name, Grid grid, Rational unit, IntSet allowed, boolean introduced, boolean defined) {
        Rational min = grid.min();
        Rational max = grid.max();
        boolean isBounded = min != null && max != null;
        IntSet values = min != null && max != null && min.compareTo(max) > 0
                ? IntSet.EMPTY
                : allowed.intersect(IntSet.range(
                        min == null
                                ? -Grid.LIMIT
                                : TooLarge.unlessInRange(min.over(unit).ceiling()),
                        max == null
                                ? Grid.LIMIT
                                : TooLarge.unlessInRange(max.over(unit).floor())));
        IntSet domain = isBounded || values.isEmpty() ? values : Variable.UNBOUNDED;
        Variable variable =
                new Variable(variables.size(), name, Variable.Type.INT, domain, introduced, defined, line, column);
        variables.add(variable);
        if (!variable.isBounded()) {
            if (values.min() > -Grid.LIMIT) {
                post("int_le", new Expr.IntConst(values.min()), variable);
            }
            if (values.max() < Grid.LIMIT) {
                post("int_le", variable, new Expr.IntConst(values.max()));
            }
            exclude(variable, IntSet.range(values.min(), values.max()).minus(values));
        }
        return variable;
    }

    private void exclude(Variable variable, IntSet holes) {
        if (!holes.isEmpty()) {
            post("set_in_reif", variable, new Expr.SetConst(holes), Expr.BoolConst.FALSE);
        }
    }
}
