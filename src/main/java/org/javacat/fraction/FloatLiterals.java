package org.javacat.fraction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.javacat.flatzinc.Expr;
import org.jspecify.annotations.Nullable;

/**
 * What a float literal means. MiniZinc computes in doubles and prints 16 digits, so a long literal is seldom what the
 * modeller wrote: {@code 0.3333333333333333} is 1/3, and {@code 0.1999999999999318} is 1000.3 - 1000.1.
 */
final class FloatLiterals {
    /** A literal of at most so many significant digits is taken at its word. */
    private static final int TRUSTED_DIGITS = 13;

    /** What shortening keeps. It leaves sums small enough for the linear relaxation. */
    static final int SHORTENED_DIGITS = 11;

    /** A long literal with fewer decimals is a large amount, not the start of an endless fraction. */
    private static final int DECIMALS_OF_INEXACT = 7;

    // Relative errors: of printing, of a long calculation, and of one in which large terms cancel.
    private static final double PRINTING = 1e-15;
    private static final double CALCULATION = 1e-12;
    private static final double CANCELLATION = 1e-9;

    // How likely it may be that an arbitrary number lies as near to as simple a fraction.
    private static final double CHANCE = 1e-3;
    private static final double CHANCE_AFTER_CANCELLATION = 1e-6;
    private static final double CHANCE_WHEN_SHORTENING = 1e-8;

    private static final double GREATEST_RESIDUE = 1e-10;
    private static final int BITS_OF_RESIDUE = 12;

    private static final Rational TOLERANCE = Rational.of(10).pow(-14);
    private static final Rational TOLERANCE_WHEN_SHORTENING = Rational.of(10).pow(-10);
    private static final Rational MORE_FOR_BOUNDS = Rational.of(100);

    /**
     * @param written the literal's own digits
     * @param isLong whether MiniZinc may have rounded it
     * @param inexact whether it stands for a number that cannot be told, such as a square root
     */
    record Reading(Rational value, Rational written, boolean isLong, boolean inexact) {}

    private final boolean shortens;

    /** Solutions are checked and printed on any thread. */
    private final Map<Double, Reading> readings = new ConcurrentHashMap<>();

    /** If it shortens, it rounds inexact literals. */
    FloatLiterals(boolean shortens) {
        this.shortens = shortens;
    }

    /** Of an integer or a finite float. */
    Reading read(Expr number) {
        if (number instanceof Expr.IntConst whole) {
            Rational value = Rational.of(whole.value());
            return new Reading(value, value, false, false);
        }
        return read(((Expr.FloatConst) number).value());
    }

    Reading read(double literal) {
        Reading reading = readings.get(literal);
        if (reading == null) {
            reading = interpret(literal);
            readings.put(literal, reading);
        }
        return reading;
    }

    /** How far apart two values of this size may be and still count as equal, if one rests on an inexact literal. */
    Rational margin(Rational size) {
        return size.times(shortens ? TOLERANCE_WHEN_SHORTENING : TOLERANCE);
    }

    /** An upper bound, moved out by as much as MiniZinc may have rounded it in. See {@link Grid#doubt()}. */
    Rational upperBound(double literal, Rational doubt) {
        Reading bound = read(literal);
        Rational size = bound.value.abs();
        Rational outer = bound.value.max(bound.written);
        if (bound.inexact || doubt.signum() > 0) {
            return outer.plus(margin(size.max(doubt)).times(MORE_FOR_BOUNDS));
        }
        return bound.isLong ? outer.plus(size.times(Rational.of(BigDecimal.valueOf(PRINTING)))) : outer;
    }

    Rational lowerBound(double literal, Rational doubt) {
        return upperBound(-literal, doubt).negate();
    }

    private Reading interpret(double literal) {
        BigDecimal digits = shortestDecimal(literal);
        Rational written = Rational.of(digits);
        if (digits.precision() <= TRUSTED_DIGITS || written.isWhole()) {
            return new Reading(written, written, false, false);
        }
        Rational simple = simpleFractionNear(Math.abs(literal));
        if (simple != null) {
            return new Reading(literal < 0 ? simple.negate() : simple, written, true, false);
        }
        if (isResidue(Math.abs(literal))) {
            return new Reading(Rational.ZERO, written, true, false);
        }
        boolean inexact = digits.scale() >= DECIMALS_OF_INEXACT;
        Rational value = inexact && shortens ? Rational.of(digits.round(new MathContext(SHORTENED_DIGITS))) : written;
        return new Reading(value, written, true, inexact);
    }

    /** Before Java 19, {@link Double#toString} may give more digits than are needed. */
    private static BigDecimal shortestDecimal(double literal) {
        BigDecimal digits = BigDecimal.valueOf(literal);
        BigDecimal fewer = digits.round(new MathContext(15));
        return (fewer.doubleValue() == literal ? fewer : digits).stripTrailingZeros();
    }

    /**
     * The fraction {@code p / (q * 10^k)} whose nearness is least likely to be chance, if one is unlikely enough. Of all
     * numbers, a share of about {@code q * q * distance} lies within that distance of a fraction as simple as p/q.
     */
    private @Nullable Rational simpleFractionNear(double size) {
        Rational best = null;
        double leastChance = CHANCE;
        for (int decimals = 0; size * Math.pow(10, decimals) * PRINTING < CHANCE; decimals++) {
            double shifted = size * Math.pow(10, decimals);
            // The convergents of its continued fraction.
            double p = Math.floor(shifted);
            double q = 1;
            double lastP = 1;
            double lastQ = 0;
            double rest = shifted - p;
            while (q * q * shifted * PRINTING < leastChance) {
                double error = Math.max(PRINTING, Math.abs(shifted - p / q) / shifted);
                double chance = q * q * shifted * error;
                if (chance < leastChance && error <= CANCELLATION && chance <= chanceAllowed(error, q)) {
                    leastChance = chance;
                    best = Rational.of(new BigDecimal(p).movePointLeft(decimals))
                            .over(Rational.of(new BigDecimal(q)));
                }
                double term = Math.floor(1 / rest);
                rest = 1 / rest - term;
                double nextP = term * p + lastP;
                double nextQ = term * q + lastQ;
                lastP = p;
                lastQ = q;
                p = nextP;
                q = nextQ;
            }
        }
        return best;
    }

    /** In a table of square roots, a few lie near fractions by chance, and their denominators would spoil the unit. */
    private double chanceAllowed(double error, double denominator) {
        if (shortens && denominator > 1) {
            return CHANCE_WHEN_SHORTENING;
        }
        return error <= CALCULATION ? CHANCE : CHANCE_AFTER_CANCELLATION;
    }

    /** What is left of {@code 0.1 + 0.2 - 0.3} is tiny, and has only a few bits. */
    private static boolean isResidue(double size) {
        double bits = Math.scalb(size, BITS_OF_RESIDUE - Math.getExponent(size));
        return size < GREATEST_RESIDUE && Math.abs(bits - Math.rint(bits)) <= bits * PRINTING;
    }
}
