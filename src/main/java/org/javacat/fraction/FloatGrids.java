package org.javacat.fraction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatSet;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Variable;
import org.jspecify.annotations.Nullable;

/** The grids of the float variables that have one so far, and of what is computed from them. */
final class FloatGrids {
    /** Beyond it, only a base of 0, 1 or -1 would not overflow. */
    private static final Rational GREATEST_EXPONENT = Rational.of(1000);

    private final FloatLiterals constants;
    private final Map<FloatVariable, Grid> known = new HashMap<>();

    /** Many constraints look into the same table. */
    private final IdentityHashMap<ArrayExpr, Grid> hulls = new IdentityHashMap<>();

    /** One way that a power can come out. */
    record Power(Rational base, Rational exponent, Rational result) {}

    FloatGrids(FloatLiterals constants) {
        this.constants = constants;
    }

    boolean isKnown(Expr item) {
        return !(item instanceof FloatVariable variable) || known.containsKey(variable);
    }

    /** Takes what a definition implies, and adds what the declaration says. */
    void define(FloatVariable variable, Grid implied) {
        Grid grid = implied.withPositiveUnit();
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (FloatSet.Range range : variable.domain().ranges()) {
            min = Math.min(min, range.min());
            max = Math.max(max, range.max());
        }
        known.put(
                variable,
                grid.within(
                        Double.isFinite(min) ? constants.lowerBound(min, grid.doubt()) : null,
                        Double.isFinite(max) ? constants.upperBound(max, grid.doubt()) : null));
    }

    Grid of(Expr item) {
        if (item instanceof FloatVariable variable) {
            return Objects.requireNonNull(known.get(variable));
        }
        if (item instanceof Variable variable) {
            return Grid.integers(variable.domain());
        }
        FloatLiterals.Reading reading = constants.read(item);
        return Grid.constant(reading.value(), reading.inexact());
    }

    /** Null unless the set is a list of values. */
    @Nullable
    Grid ofPoints(FloatSet set) {
        List<Grid> points = new ArrayList<>();
        for (FloatSet.Range range : set.ranges()) {
            if (!Double.isFinite(range.min()) || !Double.isFinite(range.max())) {
                return null;
            }
            FloatLiterals.Reading point = constants.read(range.min());
            if (!point.value().equals(constants.read(range.max()).value())) {
                // It may also be empty.
                Rational min = constants.lowerBound(range.min(), Rational.ZERO);
                if (min.compareTo(constants.upperBound(range.max(), Rational.ZERO)) <= 0) {
                    return null;
                }
            } else {
                points.add(Grid.constant(point.value(), point.inexact()));
            }
        }
        return Grid.hull(points);
    }

    /** Of the sum, apart from the term of one variable. */
    Grid of(FloatSum sum, @Nullable Expr apartFrom) {
        Grid total = Grid.constant(sum.constant, sum.inexact);
        for (Map.Entry<Expr, Rational> term : sum.terms.entrySet()) {
            if (!term.getKey().equals(apartFrom)) {
                Grid part = of(term.getKey()).times(term.getValue());
                total = total.plus(sum.inexact ? part.doubting(part.unit()) : part);
            }
        }
        return total;
    }

    /** Of the variable, when the sum is 0. */
    Grid solving(FloatSum sum, FloatVariable variable) {
        Rational factor = Rational.ONE.negate().over(sum.coefficient(variable));
        return sum.terms.size() == 1
                ? Grid.constant(sum.constant.times(factor), sum.inexact)
                : of(sum, variable).times(factor);
    }

    /** Of the result, as the operands have it. Null if it is not always a fraction. */
    @Nullable
    Grid of(FloatConstraint.Function function) {
        ArrayExpr operands = function.operands();
        if (!(function instanceof FloatConstraint.Operation operation)) {
            return hull(operands);
        }
        return switch (operation.operator()) {
            case GREATEST, LEAST -> hull(operands);
            case ABSOLUTE -> of(operands.get(0)).abs();
            case TIMES -> of(operands.get(0)).times(of(operands.get(1)));
            case DIVIDE -> quotient(of(operands.get(0)), of(operands.get(1)));
            case POWER -> power(operands.get(0), operands.get(1));
            case ROUND -> of(operation.result());
        };
    }

    /** A constant exponent that is whole and positive, or else 0. */
    int positiveExponent(Expr exponent) {
        Rational value = FloatSum.isVariable(exponent)
                ? Rational.ZERO
                : constants.read(exponent).value();
        return value.isWhole() && value.signum() > 0 ? asExponent(value) : 0;
    }

    /** All powers that are defined. The exponents must be whole. */
    List<Power> powers(Expr base, Expr exponent) {
        List<Rational> bases = of(base).values();
        List<Rational> exponents = of(exponent).values();
        if ((long) bases.size() * exponents.size() > Grid.MOST_VALUES) {
            throw new TooLarge();
        }
        List<Power> powers = new ArrayList<>();
        for (Rational x : bases) {
            for (Rational n : exponents) {
                if (x.signum() != 0 || n.signum() >= 0) {
                    powers.add(new Power(x, n, TooLarge.unlessShort(x.pow(asExponent(n)))));
                }
            }
        }
        return powers;
    }

    private static int asExponent(Rational whole) {
        if (whole.abs().compareTo(GREATEST_EXPONENT) > 0) {
            throw new TooLarge();
        }
        return whole.floor().intValue();
    }

    private Grid hull(ArrayExpr items) {
        Grid hull = hulls.get(items);
        if (hull == null) {
            List<Grid> parts = new ArrayList<>();
            for (Expr item : items.items()) {
                parts.add(of(item));
            }
            hull = Grid.hull(parts);
            hulls.put(items, hull);
        }
        return hull;
    }

    private static Grid quotient(Grid dividend, Grid divisor) {
        List<Grid> parts = new ArrayList<>();
        for (Rational value : divisor.values()) {
            if (value.signum() != 0) {
                Grid part = dividend.times(Rational.ONE.over(value));
                parts.add(divisor.doubt().signum() > 0 ? part.doubting(part.unit()) : part);
            }
        }
        return Grid.hull(parts);
    }

    private @Nullable Grid power(Expr base, Expr exponent) {
        if (!of(exponent).unit().isWhole()) {
            return null;
        }
        int times = positiveExponent(exponent);
        if (times > 0) {
            Grid factor = times % 2 == 0 ? of(base).abs() : of(base);
            Grid product = factor;
            for (int i = 1; i < times; i++) {
                product = product.times(factor);
            }
            return product;
        }
        List<Grid> results = new ArrayList<>();
        for (Power power : powers(base, exponent)) {
            results.add(Grid.constant(power.result(), of(base).doubt().signum() > 0));
        }
        return Grid.hull(results);
    }
}
