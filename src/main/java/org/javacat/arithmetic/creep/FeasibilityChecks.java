package org.javacat.arithmetic.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.arithmetic.EnforcedRows.Limit;
import org.javacat.arithmetic.EnforcedRows.Sum;
import org.javacat.audit.Auditor;
import org.javacat.audit.Box;
import org.javacat.audit.DerivedRow;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/** For the audit of {@link RealFeasibility}: the inequalities behind one failure. */
final class FeasibilityChecks {
    private static final String NAME = "RealFeasibility";

    private record Row(BigInteger weight, Sum sum, Limit limit) {}

    private final Engine engine;
    private final List<Row> rows = new ArrayList<>();

    FeasibilityChecks(Engine engine) {
        this.engine = engine;
    }

    FeasibilityChecks add(BigInteger weight, Sum sum, Limit limit) {
        if (engine.tracer() != null) {
            rows.add(new Row(weight, sum, limit));
        }
        return this;
    }

    /** Fails, because the weighted inequalities add up to one that the bounds break. */
    boolean failBySum(long reason) {
        return engine.fail(reason) || Auditor.confirmFailure(engine, NAME, box -> total().rulesOut(box));
    }

    /** Fails, because the inequalities come in pairs that make equations, which no integers satisfy. */
    boolean failByEquations(long reason) {
        return engine.fail(reason) || Auditor.confirmFailure(engine, NAME, this::admitsNoIntegers);
    }

    private DerivedRow total() {
        DerivedRow total = new DerivedRow();
        for (Row row : rows) {
            BigInteger signed = row.limit.negated() ? row.weight.negate() : row.weight;
            row.sum
                    .coefficients()
                    .forEach((identity, factor) -> total.addTerm(signed.multiply(factor), engine.intVar(identity)));
            total.addLimit(row.weight, row.limit.value(), row.limit.condition());
        }
        return total;
    }

    private boolean admitsNoIntegers(Box box) {
        List<Row> equations = new ArrayList<>();
        for (int i = 0; i < rows.size(); i += 2) {
            if (box.isTrue(rows.get(i).limit.condition())
                    && box.isTrue(rows.get(i + 1).limit.condition())) {
                equations.add(rows.get(i));
            }
        }
        BigInteger[] rest = equations.stream().map(row -> row.limit.value()).toArray(BigInteger[]::new);
        List<BigInteger[]> columns = new ArrayList<>();
        for (int identity : equations.stream()
                .flatMap(row -> row.sum.coefficients().keySet().stream())
                .distinct()
                .toList()) {
            IntVar x = engine.intVar(identity);
            BigInteger[] column = equations.stream()
                    .map(row -> row.sum.coefficients().getOrDefault(identity, BigInteger.ZERO))
                    .toArray(BigInteger[]::new);
            if (box.min(x) == box.max(x)) {
                subtract(box, rest, BigInteger.valueOf(box.min(x)), column);
            } else {
                columns.add(column);
            }
        }
        // Euclid's algorithm leaves one column with an entry in each row in turn, which must then make up the rest.
        for (int row = 0; row < rest.length && !columns.isEmpty(); row++) {
            for (int other = 1; other < columns.size(); other++) {
                while (columns.get(other)[row].signum() != 0) {
                    subtract(
                            box,
                            columns.get(0),
                            columns.get(0)[row].divide(columns.get(other)[row]),
                            columns.get(other));
                    columns.set(0, columns.set(other, columns.get(0)));
                }
            }
            if (columns.get(0)[row].signum() != 0) {
                BigInteger[] pivot = columns.remove(0);
                subtract(box, rest, rest[row].divide(pivot[row]), pivot);
            }
        }
        return Arrays.stream(rest).anyMatch(left -> left.signum() != 0);
    }

    private static void subtract(Box box, BigInteger[] from, BigInteger times, BigInteger[] column) {
        box.spend((10.0 + times.bitLength()) * from.length);
        Arrays.setAll(from, row -> from[row].subtract(times.multiply(column[row])));
    }
}
