package org.javacat.fraction;

import java.util.List;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatSet;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;

/** Holds one solution against the float domains and constraints as they were written, in exact fractions. */
final class FloatCheck {
    private final FloatScaling scaling;
    private final Assignment integers;

    FloatCheck(FloatScaling scaling, Assignment integers) {
        this.scaling = scaling;
        this.integers = integers;
    }

    /** A wrong solution is an {@link IllegalStateException} that names what it breaks. */
    void verify(Model model) {
        for (FloatVariable variable : model.floats().variables()) {
            if (!isIn(variable, variable.domain())) {
                throw wrong(model, "the domain of '" + variable.name() + "'", variable.line());
            }
        }
        for (Constraint constraint : model.constraints()) {
            if (FloatDecoder.isOnFloats(constraint) && !holds(constraint)) {
                throw wrong(model, "the constraint " + constraint.name(), constraint.line());
            }
        }
    }

    Rational value(Expr item) {
        if (item instanceof FloatVariable variable) {
            Rational count = Rational.of(integers.intValue(scaling.counterOf(variable)));
            return count.times(scaling.grids.of(variable).unit());
        }
        return item instanceof Variable variable
                ? Rational.of(integers.intValue(variable))
                : scaling.constants.read(item).value();
    }

    private static IllegalStateException wrong(Model model, String what, int line) {
        return new IllegalStateException(
                "a solution was withheld, for it breaks " + what + " at " + model.source() + ":" + line);
    }

    private boolean holds(Constraint constraint) {
        String name = constraint.name();
        boolean holds = relationHolds(constraint);
        if (FloatDecoder.stem(name).equals(name)) {
            return holds;
        }
        Expr control = constraint.arguments().get(constraint.arguments().size() - 1);
        boolean isOn = control instanceof Variable variable
                ? integers.intValue(variable) != 0
                : Expr.BoolConst.TRUE.equals(control);
        return name.endsWith("_imp") ? holds || !isOn : holds == isOn;
    }

    private boolean relationHolds(Constraint c) {
        return switch (FloatDecoder.stem(c.name())) {
            case "float_eq", "int2float" -> compare(c, at(c, 0), at(c, 1)) == 0;
            case "float_ne" -> compare(c, at(c, 0), at(c, 1)) != 0;
            case "float_le" -> compare(c, at(c, 0), at(c, 1)) <= 0;
            case "float_lt" -> compare(c, at(c, 0), at(c, 1)) < 0;
            case "float_ge" -> compare(c, at(c, 0), at(c, 1)) >= 0;
            case "float_gt" -> compare(c, at(c, 0), at(c, 1)) > 0;
            case "float_lin_eq" -> compareSum(c) == 0;
            case "float_lin_ne" -> compareSum(c) != 0;
            case "float_lin_le" -> compareSum(c) <= 0;
            case "float_lin_lt" -> compareSum(c) < 0;
            case "float_in", "float_dom", "float_set_in" -> isIn(c.arguments().get(0), FloatDecoder.setOf(c));
            case "float_plus" -> compare(c, at(c, 0).plus(at(c, 1)), at(c, 2)) == 0;
            case "float_times" -> compare(c, at(c, 0).times(at(c, 1)), at(c, 2)) == 0;
            case "float_div" -> isQuotient(c);
            case "float_pow" -> isPower(c);
            case "float_abs" -> compare(c, at(c, 0).abs(), at(c, 1)) == 0;
            case "float_max" -> compare(c, at(c, 0).max(at(c, 1)), at(c, 2)) == 0;
            case "float_min" -> compare(c, at(c, 0).min(at(c, 1)), at(c, 2)) == 0;
            case "float_floor" -> isFloor(c, at(c, 0), at(c, 1));
            case "float_ceil" -> isFloor(c, at(c, 0).negate(), at(c, 1).negate());
            case "float_round" ->
                at(c, 0).signum() >= 0
                        ? isFloor(c, at(c, 0).plus(Rational.HALF), at(c, 1))
                        : isFloor(c, Rational.HALF.minus(at(c, 0)), at(c, 1).negate());
            case "array_float_maximum" -> isExtreme(c, true);
            case "array_float_minimum" -> isExtreme(c, false);
            case "array_float_element", "array_var_float_element", "array_var_float_element_nonshifted" -> isElement(c);
            default -> false;
        };
    }

    private Rational at(Constraint c, int position) {
        return value(c.arguments().get(position));
    }

    private static List<Expr> items(Constraint c, int position) {
        return ((ArrayExpr) c.arguments().get(position)).items();
    }

    private int compare(Constraint c, Rational left, Rational right) {
        Rational difference = left.minus(right);
        return difference.abs().compareTo(scaling.marginOf(c)) <= 0 ? 0 : difference.signum();
    }

    private int compareSum(Constraint c) {
        List<Expr> coefficients = items(c, 0);
        List<Expr> terms = items(c, 1);
        Rational sum = Rational.ZERO;
        for (int i = 0; i < terms.size(); i++) {
            sum = sum.plus(value(coefficients.get(i)).times(value(terms.get(i))));
        }
        return compare(c, sum, at(c, 2));
    }

    private boolean isIn(Expr item, FloatSet set) {
        Rational value = value(item);
        for (FloatSet.Range range : set.ranges()) {
            boolean above = Double.isFinite(range.min())
                    ? value.compareTo(scaling.lowerBound(item, range.min())) >= 0
                    : range.min() < 0;
            boolean below = Double.isFinite(range.max())
                    ? value.compareTo(scaling.upperBound(item, range.max())) <= 0
                    : range.max() > 0;
            if (above && below) {
                return true;
            }
        }
        return false;
    }

    /** A margin is on the dividend if the divisor is constant, and on the quotient if not. */
    private boolean isQuotient(Constraint c) {
        return at(c, 1).signum() != 0
                && (compare(c, at(c, 0).over(at(c, 1)), at(c, 2)) == 0
                        || compare(c, at(c, 0), at(c, 1).times(at(c, 2))) == 0);
    }

    private boolean isPower(Constraint c) {
        Rational exponent = at(c, 1);
        return exponent.isWhole()
                && (at(c, 0).signum() != 0 || exponent.signum() >= 0)
                && compare(c, at(c, 0).pow(exponent.floor().intValueExact()), at(c, 2)) == 0;
    }

    private boolean isFloor(Constraint c, Rational value, Rational whole) {
        return compare(c, whole, value) <= 0 && compare(c, value, whole.plus(Rational.ONE)) < 0;
    }

    private boolean isExtreme(Constraint c, boolean greatest) {
        Rational extreme = null;
        for (Expr item : items(c, 1)) {
            Rational value = value(item);
            extreme = extreme == null ? value : greatest ? extreme.max(value) : extreme.min(value);
        }
        return extreme != null && compare(c, extreme, at(c, 0)) == 0;
    }

    private boolean isElement(Constraint c) {
        long index = at(c, 0).floor().longValue();
        List<Expr> items = items(c, 1);
        return index >= 1 && index <= items.size() && compare(c, value(items.get((int) index - 1)), at(c, 2)) == 0;
    }
}
