package org.javacat.relax;

import java.math.BigInteger;
import java.util.List;
import org.javacat.audit.DerivedRow;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.jspecify.annotations.Nullable;

/** For the audit: a {@link Combination} once more, in integers that cannot wrap. It takes the rows as true. */
final class RowCheck {
    private RowCheck() {}

    /** With an objective, it also adds that the cost is at most that. */
    static DerivedRow addUp(
            Columns columns,
            List<RelaxedRow> rows,
            double[] multipliers,
            long scale,
            Expression cost,
            @Nullable IntVar objective) {
        DerivedRow sum = new DerivedRow();
        for (int index = 0; index < rows.size(); index++) {
            RelaxedRow row = rows.get(index);
            BigInteger weight = BigInteger.valueOf(Math.round(multipliers[index] * (double) scale));
            for (int i = 0; weight.signum() != 0 && i < row.columns.length; i++) {
                addTerm(sum, weight, row.coefficients[i], columns, row.columns[i]);
            }
            sum.addLimit(weight.abs(), BigInteger.valueOf(weight.signum() > 0 ? row.upper : -row.lower), Lit.TRUE);
        }
        if (objective != null) {
            BigInteger weight = BigInteger.valueOf(scale);
            for (int i = 0; i < cost.size; i++) {
                addTerm(sum, weight, cost.coefficients[i], columns, cost.columns[i]);
            }
            sum.addTerm(weight.negate(), objective);
            sum.addLimit(weight, BigInteger.valueOf(cost.constant).negate(), Lit.TRUE);
        }
        return sum;
    }

    private static void addTerm(DerivedRow sum, BigInteger weight, long coefficient, Columns columns, int column) {
        BigInteger product = weight.multiply(BigInteger.valueOf(coefficient));
        if (columns.isLiteral(column)) {
            sum.addLiteralTerm(product, columns.literal(column));
        } else {
            sum.addTerm(product, columns.variable(column));
        }
    }
}
