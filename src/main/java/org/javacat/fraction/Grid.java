package org.javacat.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a quantity's values: each is a whole multiple of the unit, and lies within the bounds.
 *
 * @param unit not negative, and 0 only for the constant 0
 * @param min null where there is no bound
 * @param doubt the size of the inexact literals that it rests on, or 0 if there is none
 * @param listed all values, where they come from a list
 */
record Grid(
        Rational unit,
        @Nullable Rational min,
        @Nullable Rational max,
        Rational doubt,
        @Nullable List<Rational> listed) {

    /** The greatest integer that the solver holds. */
    static final long LIMIT = (1L << 62) - 1;

    static final int MOST_VALUES = 10_000;

    static Grid constant(Rational value, boolean inexact) {
        return new Grid(value.abs(), value, value, inexact ? value.abs() : Rational.ZERO, List.of(value));
    }

    static Grid integers(IntSet domain) {
        if (domain.isEmpty()) {
            return constant(Rational.ZERO, false);
        }
        return new Grid(
                Rational.ONE,
                domain.min() < -LIMIT ? null : Rational.of(domain.min()),
                domain.max() > LIMIT ? null : Rational.of(domain.max()),
                Rational.ZERO,
                null);
    }

    /** Holds the values of them all. */
    static Grid hull(List<Grid> parts) {
        if (parts.isEmpty()) {
            return constant(Rational.ZERO, false);
        }
        Rational unit = Rational.ZERO;
        Rational min = parts.get(0).min;
        Rational max = parts.get(0).max;
        Rational doubt = Rational.ZERO;
        Set<Rational> values = new LinkedHashSet<>();
        boolean allListed = true;
        for (Grid part : parts) {
            unit = TooLarge.unlessShort(unit.gcd(part.unit));
            min = min == null || part.min == null ? null : min.min(part.min);
            max = max == null || part.max == null ? null : max.max(part.max);
            doubt = doubt.max(part.doubt);
            if (part.listed == null || values.size() > MOST_VALUES) {
                allListed = false;
            } else {
                values.addAll(part.listed);
            }
        }
        return new Grid(unit, min, max, doubt, allListed ? List.copyOf(values) : null);
    }

    Grid plus(Grid other) {
        return new Grid(
                TooLarge.unlessShort(unit.gcd(other.unit)),
                min == null || other.min == null ? null : min.plus(other.min),
                max == null || other.max == null ? null : max.plus(other.max),
                doubt.max(other.doubt),
                null);
    }

    Grid times(Rational factor) {
        Rational first = min == null ? null : min.times(factor);
        Rational second = max == null ? null : max.times(factor);
        boolean flips = factor.signum() < 0;
        Rational size = factor.abs();
        return new Grid(unit.times(size), flips ? second : first, flips ? first : second, doubt.times(size), null);
    }

    Grid times(Grid other) {
        Rational step = TooLarge.unlessShort(unit.times(other.unit));
        Rational both = doubt.times(other.unit.max(other.doubt)).max(other.doubt.times(unit));
        if (min == null || max == null || other.min == null || other.max == null) {
            return new Grid(step, null, null, both, null);
        }
        Grid corners = hull(List.of(times(other.min), times(other.max)));
        return new Grid(step, corners.min, corners.max, both, null);
    }

    Grid abs() {
        return new Grid(unit, Rational.ZERO, min == null || max == null ? null : max.max(min.negate()), doubt, null);
    }

    Grid doubting(Rational size) {
        return new Grid(unit, min, max, doubt.max(size), listed);
    }

    /** As a variable needs it, whose unit cannot be 0. */
    Grid withPositiveUnit() {
        return unit.signum() > 0 ? this : new Grid(Rational.ONE, min, max, doubt, listed);
    }

    /** A bound beyond the solver's range says no more than an open side does. */
    Grid within(@Nullable Rational low, @Nullable Rational high) {
        Rational reach = unit.times(Rational.of(LIMIT));
        Rational newMin = min;
        Rational newMax = max;
        if (low != null && low.compareTo(min == null ? reach.negate() : min) > 0) {
            newMin = unit.times(Rational.of(low.over(unit).ceiling()));
        }
        if (high != null && high.compareTo(max == null ? reach : max) < 0) {
            newMax = unit.times(Rational.of(high.over(unit).floor()));
        }
        return new Grid(unit, newMin, newMax, doubt, listed);
    }

    /** Every value that it may have. They must be few. */
    List<Rational> values() {
        if (listed != null) {
            return listed;
        }
        if (min == null
                || max == null
                || max.minus(min).over(unit).floor().compareTo(BigInteger.valueOf(MOST_VALUES)) > 0) {
            throw new TooLarge();
        }
        List<Rational> values = new ArrayList<>();
        for (Rational value = min; value.compareTo(max) <= 0; value = value.plus(unit)) {
            values.add(value);
        }
        return values;
    }
}
