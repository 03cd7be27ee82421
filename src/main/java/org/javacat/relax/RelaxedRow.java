package org.javacat.relax;

import java.util.Arrays;
import org.javacat.base.Integers;
import org.jspecify.annotations.Nullable;

/** A sum of columns between two limits. Rows with the same terms are equal, whatever their limits. */
final class RelaxedRow {
    /** Beyond this a row leaves too few bits for its multiplier. */
    static final double MAX_MAGNITUDE = 0x1p52;

    final int[] columns;
    final long[] coefficients;
    /** At least the magnitude of any partial sum, and of both limits. */
    final double magnitude;

    final double norm;
    // A side that nothing limits has the limit that the root bounds imply.
    private final long least;
    private final long most;
    long lower;
    long upper;

    boolean isCut;
    boolean isActive;
    /** The solves since it last had a price. */
    int idleSolves;

    private RelaxedRow(int[] columns, long[] coefficients, Columns bounds, double magnitude) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.magnitude = 2 * magnitude;
        double squares = 0;
        long low = 0;
        long high = 0;
        for (int i = 0; i < columns.length; i++) {
            long coefficient = coefficients[i];
            squares += (double) coefficient * (double) coefficient;
            low += coefficient * (coefficient > 0 ? bounds.rootMin : bounds.rootMax)[columns[i]];
            high += coefficient * (coefficient > 0 ? bounds.rootMax : bounds.rootMin)[columns[i]];
        }
        norm = Math.sqrt(squares);
        least = low;
        most = high;
        lower = low;
        upper = high;
    }

    /** The row {@code sum <= 0}, in lowest terms and with a positive first coefficient. Null if it is of no use. */
    static @Nullable RelaxedRow notPositive(Expression sum, Columns bounds) {
        sum.merge();
        double magnitude = 0;
        long divisor = 0;
        for (int i = 0; i < sum.size; i++) {
            magnitude += Math.abs((double) sum.coefficients[i]) * Math.max(1, bounds.magnitude(sum.columns[i]));
            divisor = Integers.gcd(divisor, Math.abs(sum.coefficients[i]));
        }
        if (sum.size == 0 || magnitude > MAX_MAGNITUDE || sum.max() <= 0) {
            return null;
        }
        long sign = Long.signum(sum.coefficients[0]);
        long[] coefficients = new long[sum.size];
        for (int i = 0; i < sum.size; i++) {
            coefficients[i] = sum.coefficients[i] / divisor * sign;
        }
        RelaxedRow row = new RelaxedRow(
                Arrays.copyOf(sum.columns, sum.size), coefficients, bounds, magnitude / (double) divisor + 1);
        long limit = Math.floorDiv(Math.negateExact(sum.constant), divisor);
        if (sign > 0) {
            row.upper = Math.max(limit, row.least);
        } else {
            row.lower = Math.min(-limit, row.most);
        }
        return row;
    }

    boolean hasLower() {
        return lower > least;
    }

    boolean hasUpper() {
        return upper < most;
    }

    /** Takes on another's limits, as far as they do not cross its own. */
    void narrowTo(RelaxedRow same) {
        lower = Math.min(upper, Math.max(lower, same.lower));
        upper = Math.max(lower, Math.min(upper, same.upper));
    }

    double activity(double[] values) {
        double total = 0;
        for (int i = 0; i < columns.length; i++) {
            total += (double) coefficients[i] * values[columns[i]];
        }
        return total;
    }

    /** How far a point lies beyond the row. */
    double distance(double[] values) {
        double activity = activity(values);
        return Math.max(activity - (double) upper, (double) lower - activity) / norm;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RelaxedRow row
                && Arrays.equals(columns, row.columns)
                && Arrays.equals(coefficients, row.coefficients);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(columns) + Arrays.hashCode(coefficients);
    }
}
