package org.javacat.fraction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.fraction.FloatConstraint.Control;
import org.javacat.fraction.FloatConstraint.Relation;

/** Writes the functions of floats as their integer counterparts, on operands brought to a common unit. */
final class FunctionScaling {
    private final Model model;
    private final FloatScaling scaling;
    private final FloatGrids grids;
    private final IntegerModel integers;

    /** The loader shares its work on a table among the constraints that have the same object. */
    private final Map<ArrayExpr, ArrayExpr> tables = new HashMap<>();

    FunctionScaling(Model model, FloatScaling scaling) {
        this.model = model;
        this.scaling = scaling;
        grids = scaling.grids;
        integers = scaling.integers;
    }

    void post(FloatConstraint.Function function) {
        Grid natural = grids.of(function);
        if (natural == null) {
            throw new Refusals(model).unsupported(function.source());
        }
        Grid grid = natural.withPositiveUnit();
        ArrayExpr operands = function.operands();
        if (function instanceof FloatConstraint.Element element) {
            ArrayExpr items = inUnit(operands, grid.unit());
            String name = items.isInts() ? "array_int_element" : "array_var_int_element";
            define(name, element.index(), items, result(function, grid));
        } else if (function instanceof FloatConstraint.Operation operation) {
            switch (operation.operator()) {
                case ABSOLUTE -> define("int_abs", own(operands.get(0)), result(function, grid));
                case GREATEST -> extreme("array_int_maximum", inUnit(operands, grid.unit()), result(function, grid));
                case LEAST -> extreme("array_int_minimum", inUnit(operands, grid.unit()), result(function, grid));
                case TIMES -> define("int_times", own(operands.get(0)), own(operands.get(1)), result(function, grid));
                case DIVIDE -> divide(operands.get(0), operands.get(1), grid, result(function, grid));
                case POWER -> power(operands.get(0), operands.get(1), grid, result(function, grid));
                case ROUND -> round(function.source(), operands.get(0), function.result());
            }
        }
    }

    /** Counts the result in the operands' unit. It is the result's own counter unless something else defined that. */
    private Expr result(FloatConstraint.Function function, Grid grid) {
        if (function.result() instanceof FloatVariable variable
                && grids.of(variable).unit().equals(grid.unit())) {
            return scaling.counterOf(variable);
        }
        Variable helper = integers.addHelper(grid, grid.unit());
        FloatSum difference = sum().plus(grid.unit(), helper).minus(function.result());
        difference.inexact |= grid.doubt().signum() > 0;
        scaling.compare(function.source(), difference, Relation.EQUAL, Control.NONE);
        return helper;
    }

    private void define(String name, Expr... arguments) {
        integers.post(name, arguments);
        integers.markDefinition(arguments[arguments.length - 1]);
    }

    private void extreme(String name, ArrayExpr items, Expr result) {
        integers.post(name, result, items);
        integers.markDefinition(result);
    }

    private void divide(Expr dividend, Expr divisor, Grid grid, Expr quotient) {
        integers.post("int_ne", own(divisor), new Expr.IntConst(0));
        Rational unit = grid.unit().times(unitOf(divisor));
        Rational common = unit.gcd(unitOf(dividend));
        Expr product = scaling.inUnit(dividend, common);
        if (!common.equals(unit)) {
            Expr counter = product;
            product = integers.addHelper(grids.of(dividend), unit);
            ArrayExpr coefficients =
                    ArrayExpr.ofInts(FloatScaling.count(unit, common).value(), -1);
            integers.post("int_lin_eq", coefficients, ArrayExpr.of(product, counter), new Expr.IntConst(0));
        }
        integers.post("int_times", quotient, own(divisor), product);
    }

    private void power(Expr base, Expr exponent, Grid grid, Expr result) {
        int times = grids.positiveExponent(exponent);
        if (times == 2) {
            define("int_times", own(base), own(base), result);
        } else if (times > 0) {
            define("int_pow_fixed", own(base), new Expr.IntConst(times), result);
        } else {
            List<FloatGrids.Power> powers = grids.powers(base, exponent);
            long[] bases = new long[powers.size()];
            long[] exponents = new long[powers.size()];
            long[] results = new long[powers.size()];
            for (int i = 0; i < results.length; i++) {
                bases[i] =
                        FloatScaling.count(powers.get(i).base(), unitOf(base)).value();
                exponents[i] = FloatScaling.count(powers.get(i).exponent(), unitOf(exponent))
                        .value();
                results[i] =
                        FloatScaling.count(powers.get(i).result(), grid.unit()).value();
            }
            Variable row = integers.addHelper(Grid.integers(IntSet.range(1, results.length)), Rational.ONE);
            integers.post("array_int_element", row, ArrayExpr.ofInts(bases), own(base));
            integers.post("array_int_element", row, ArrayExpr.ofInts(exponents), own(exponent));
            define("array_int_element", row, ArrayExpr.ofInts(results), result);
        }
    }

    /** Halves go away from 0, so on each side the value may be half a unit short only if it has the other sign. */
    private void round(Constraint source, Expr value, Expr whole) {
        for (Rational sign : List.of(Rational.ONE, Rational.ONE.negate())) {
            FloatSum excess = sum().plus(sign, value).plus(sign.negate(), whole).plus(Rational.HALF.negate());
            Control isShort = new Control("_reif", integers.addBoolean());
            Control hasOtherSign = new Control("_reif", integers.addBoolean());
            scaling.compare(source, excess, Relation.AT_MOST, Control.NONE);
            scaling.compare(source, excess, Relation.LESS, isShort);
            scaling.compare(source, sum().plus(sign, value), Relation.LESS, hasOtherSign);
            integers.post("bool_clause", ArrayExpr.of(isShort.bool(), hasOtherSign.bool()), ArrayExpr.of());
        }
    }

    private ArrayExpr inUnit(ArrayExpr items, Rational unit) {
        ArrayExpr table = tables.get(items);
        if (table == null) {
            Expr[] counters = new Expr[items.size()];
            for (int i = 0; i < counters.length; i++) {
                counters[i] = scaling.inUnit(items.get(i), unit);
            }
            table = ArrayExpr.of(counters);
            tables.put(items, table);
        }
        return table;
    }

    private Expr own(Expr item) {
        return scaling.inUnit(item, unitOf(item));
    }

    private Rational unitOf(Expr item) {
        return grids.of(item).withPositiveUnit().unit();
    }

    private FloatSum sum() {
        return new FloatSum(scaling.constants);
    }
}
