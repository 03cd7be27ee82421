package org.javacat.relax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mixed-integer rounding (Marchand and Wolsey, 2001) of one exact inequality over whole numbers from 0 to a range. */
final class Rounding {
    private static final int DIVISORS = 8;
    private static final int FLIPS = 12;
    private static final long MAX_DIVISOR = 1L << 44;
    private static final long MAX_SCALE = 1 << 16;
    private static final double LEAST_FRACTION = 0.02;
    private static final double LEAST_EFFICACY = 1e-4;

    /** A column, or else the activity of a row, measured from one of its two limits. */
    private static final class Term {
        final int column;
        final @Nullable RelaxedRow row;
        final long low;
        final long high;
        long coefficient;
        double value;
        boolean fromHigh;

        Term(int column, @Nullable RelaxedRow row, long coefficient, long low, long high, double value) {
            this.column = column;
            this.row = row;
            this.coefficient = coefficient;
            this.low = low;
            this.high = high;
            this.value = value - (double) low;
        }
    }

    private final Columns columns;
    private final double[] values;
    private final List<Term> terms = new ArrayList<>();
    private final List<Term> inner = new ArrayList<>();
    private long limit;
    /** Terms visited so far. */
    long effort;

    Rounding(Columns columns, double[] values) {
        this.columns = columns;
        this.values = values;
    }

    /** Starts on a combination, to which {@link #subtractActivity} may add. */
    void begin(Combination sum) {
        terms.clear();
        inner.clear();
        limit = sum.limit;
        effort += 15L * sum.touched.size();
        for (int i = 0; i < sum.touched.size(); i++) {
            int column = sum.touched.get(i);
            long coefficient = sum.coefficients[column];
            add(new Term(column, null, coefficient, columns.rootMin[column], columns.rootMax[column], values[column]));
        }
    }

    /** Takes a multiple of a row's activity, as an unknown of its own, from the left side. */
    void subtractActivity(long multiplier, RelaxedRow row) {
        add(new Term(Columns.NONE, row, -multiplier, row.lower, row.upper, row.activity(values)));
        effort += row.columns.length;
    }

    private void add(Term term) {
        limit -= term.coefficient * term.low;
        if (term.coefficient != 0 && term.low < term.high) {
            if (2 * term.value > (double) (term.high - term.low)) {
                flip(term);
            }
            terms.add(term);
            if (term.value > RelaxedPoint.TOLERANCE) {
                inner.add(term);
            }
        }
    }

    private void flip(Term term) {
        limit -= term.coefficient * (term.high - term.low);
        term.coefficient = -term.coefficient;
        term.value = (double) (term.high - term.low) - term.value;
        term.fromHigh = !term.fromHigh;
    }

    /** The best cut that it finds, as a sum that is never positive. */
    @Nullable
    Expression cut() {
        inner.sort((a, b) -> Long.compare(Math.abs(b.coefficient), Math.abs(a.coefficient)));
        long divisor = 0;
        double best = LEAST_EFFICACY;
        for (int i = 0, tried = 0; i < inner.size() && tried < DIVISORS; i++) {
            long candidate = Math.abs(inner.get(i).coefficient);
            if (i == 0 || candidate != Math.abs(inner.get(i - 1).coefficient)) {
                tried++;
                double efficacy = efficacy(candidate);
                divisor = efficacy > best ? candidate : divisor;
                best = Math.max(best, efficacy);
            }
        }
        for (long part = divisor / 2, last = divisor / 8; part > 0 && part >= last; part /= 2) {
            double efficacy = efficacy(part);
            divisor = efficacy > best ? part : divisor;
            best = Math.max(best, efficacy);
        }
        for (int i = 0; divisor > 0 && i < Math.min(FLIPS, inner.size()); i++) {
            flip(inner.get(i));
            double efficacy = efficacy(divisor);
            if (efficacy > best) {
                best = efficacy;
            } else {
                flip(inner.get(i));
            }
        }
        try {
            return divisor == 0 ? null : written(divisor);
        } catch (ArithmeticException tooLarge) {
            return null;
        }
    }

    private double efficacy(long divisor) {
        long remainder = Math.floorMod(limit, divisor);
        double fraction = (double) remainder / (double) divisor;
        if (divisor > MAX_DIVISOR || fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION / 4) {
            return 0;
        }
        double excess = (double) -Math.floorDiv(limit, divisor);
        // Terms at their limits are left out of the norm, which saves most of the time and ranks cuts about alike.
        double squares = 0;
        for (Term term : inner) {
            double rounded = (double) Math.floorDiv(term.coefficient, divisor)
                    + (double) Math.max(0, Math.floorMod(term.coefficient, divisor) - remainder)
                            / (double) (divisor - remainder);
            excess += rounded * term.value;
            squares += rounded * rounded * (term.row == null ? 1 : term.row.norm * term.row.norm);
        }
        effort += 10L * inner.size();
        return squares == 0 ? 0 : excess / Math.sqrt(squares);
    }

    /**
     * The cut's fractions are scaled and rounded down, which only weakens it. They may also be rounded up while all that
     * adds is less than 1, as the left side is then whole.
     */
    private Expression written(long divisor) {
        long remainder = Math.floorMod(limit, divisor);
        long denominator = divisor - remainder;
        double reach = 0;
        for (Term term : inner) {
            reach += term.value;
        }
        long scale = Math.min(denominator, Math.min(MAX_SCALE, Long.highestOneBit((long)
                Math.min(MAX_SCALE, 512 + 256 * reach))));
        Expression cut = new Expression(columns).add(Math.multiplyExact(-scale, Math.floorDiv(limit, divisor)));
        long room = denominator - 1;
        for (Term term : terms) {
            long numerator = scale * Math.max(0, Math.floorMod(term.coefficient, divisor) - remainder);
            long rounded = Math.addExact(
                    Math.multiplyExact(scale, Math.floorDiv(term.coefficient, divisor)), numerator / denominator);
            long shortfall = denominator - numerator % denominator;
            if (shortfall < denominator / 64 && shortfall <= room / (term.high - term.low)) {
                room -= shortfall * (term.high - term.low);
                rounded++;
            }
            long signed = term.fromHigh ? -rounded : rounded;
            cut.add(Math.multiplyExact(-signed, term.fromHigh ? term.high : term.low));
            RelaxedRow row = term.row;
            if (row == null) {
                cut.addColumn(signed, term.column);
            }
            for (int i = 0; row != null && signed != 0 && i < row.columns.length; i++) {
                cut.addColumn(Math.multiplyExact(signed, row.coefficients[i]), row.columns[i]);
            }
        }
        effort += 30L * terms.size() + 40L * cut.size;
        return cut;
    }
}
