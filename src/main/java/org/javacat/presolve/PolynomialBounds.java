package org.javacat.presolve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.javacat.flatzinc.Variable;
import org.javacat.model.TypedModel;
import org.jspecify.annotations.Nullable;

/** Bounds that show only once products are multiplied out, since the terms of each constraint alone can cancel. */
final class PolynomialBounds {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** Covers the rounding of a few dozen operations on magnitudes. */
    private static final double ROOM = 1 + 1e-9;

    private static final int MOST_VARIABLES = 16;

    private final List<Variable> variables;
    private final BoundInference bounds;
    private final Substitution substitution;

    PolynomialBounds(TypedModel model, BoundInference bounds) {
        variables = model.variables();
        this.bounds = bounds;
        substitution = new Substitution(model, bounds);
    }

    void infer() {
        for (Polynomial equation : substitution.equations) {
            infer(equation, 0, 0);
        }
        for (Polynomial inequality : substitution.inequalities) {
            infer(inequality, -INFINITY, 0);
        }
        for (Map.Entry<Integer, Polynomial> value : substitution.values.entrySet()) {
            Variable x = variables.get(value.getKey());
            infer(value.getValue(), bounds.min(x), bounds.max(x));
        }
    }

    private void infer(Polynomial polynomial, double min, double max) {
        if (polynomial.degree() < 2) {
            return;
        }
        Polynomial core = new Polynomial();
        BigInteger low = whole(min);
        BigInteger high = whole(max);
        List<Integer> isolated = Substitution.isolatedIn(polynomial);
        TreeSet<Integer> ids = new TreeSet<>();
        for (Map.Entry<List<Integer>, BigInteger> term : polynomial.terms.entrySet()) {
            List<Integer> monomial = term.getKey();
            BigInteger factor = term.getValue();
            if (monomial.isEmpty() || isolated.contains(monomial.get(0))) {
                double least = monomial.isEmpty() ? 1 : bounds.min(variables.get(monomial.get(0)));
                double most = monomial.isEmpty() ? 1 : bounds.max(variables.get(monomial.get(0)));
                low = less(low, factor, factor.signum() > 0 ? most : least);
                high = less(high, factor, factor.signum() > 0 ? least : most);
            } else {
                core.add(monomial, factor);
                ids.addAll(monomial);
            }
        }
        List<Integer> unknowns = new ArrayList<>(ids);
        if (high != null) {
            inferAtMost(core, unknowns, high);
        }
        if (low != null) {
            inferAtMost(new Polynomial().add(-1, core), unknowns, low.negate());
        }
        if (low != null && high != null && unknowns.size() == 2 && core.degree() == 2) {
            inferFromFactors(core, unknowns.get(0), unknowns.get(1), low, high);
        }
    }

    private static @Nullable BigInteger whole(double end) {
        return Double.isInfinite(end) ? null : new BigDecimal(end).toBigInteger();
    }

    private static @Nullable BigInteger less(@Nullable BigInteger end, BigInteger factor, double value) {
        BigInteger amount = whole(value);
        return end == null || amount == null ? null : end.subtract(factor.multiply(amount));
    }

    private void inferAtMost(Polynomial core, List<Integer> ids, BigInteger most) {
        if (ids.size() == 1) {
            inferFromLeadingTerm(core, ids.get(0), most);
        } else if (core.degree() == 2 && ids.size() <= MOST_VARIABLES) {
            inferFromEllipsoid(core, ids, most);
        }
    }

    /** Beyond Fujiwara's bound on the roots, a polynomial has the sign of its leading term. */
    private void inferFromLeadingTerm(Polynomial core, int id, BigInteger most) {
        int degree = core.degree();
        double leading = core.terms
                .getOrDefault(Collections.nCopies(degree, id), BigInteger.ZERO)
                .doubleValue();
        double reach = 0;
        for (int power = 0; power < degree; power++) {
            BigInteger coefficient =
                    core.terms.getOrDefault(Collections.nCopies(power, id), power == 0 ? most : BigInteger.ZERO);
            double ratio = Math.abs(coefficient.doubleValue() / leading);
            reach = Math.max(reach, 2 * ROOM * StrictMath.pow(ratio, 1.0 / (degree - power)));
        }
        boolean risesLeft = (leading > 0) == (degree % 2 == 0);
        bounds.bound(variables.get(id), risesLeft ? -reach : -INFINITY, leading > 0 ? reach : INFINITY);
    }

    /** If the quadratic part q is positive definite, each variable is at most some multiple of the root of q. */
    private void inferFromEllipsoid(Polynomial core, List<Integer> ids, BigInteger most) {
        BigInteger determinant = definiteDeterminant(core, ids);
        if (determinant == null) {
            return;
        }
        double[] multiples = new double[ids.size()];
        double root = Math.sqrt(Math.max(0, most.doubleValue()));
        for (int i = 0; i < multiples.length; i++) {
            List<Integer> others = new ArrayList<>(ids);
            others.remove(i);
            BigInteger minor = definiteDeterminant(core, others);
            if (minor == null || Math.max(minor.bitLength(), determinant.bitLength()) > Double.MAX_EXPONENT / 2) {
                return;
            }
            multiples[i] = Math.sqrt(2 * minor.doubleValue() / determinant.doubleValue());
            root += Math.abs(core.coefficient(ids.get(i)).doubleValue()) * multiples[i];
        }
        for (int i = 0; i < multiples.length; i++) {
            limit(ids.get(i), multiples[i] * root);
        }
    }

    /** Of the second derivatives, by Bareiss's elimination. Null unless they are positive definite. */
    private static @Nullable BigInteger definiteDeterminant(Polynomial core, List<Integer> ids) {
        int size = ids.size();
        BigInteger[][] matrix = new BigInteger[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = core.coefficient(ids.get(i), ids.get(j)).shiftLeft(i == j ? 1 : 0);
            }
        }
        BigInteger minor = BigInteger.ONE;
        for (int k = 0; k < size; k++) {
            if (matrix[k][k].signum() <= 0) {
                return null;
            }
            for (int i = k + 1; i < size; i++) {
                for (int j = k + 1; j < size; j++) {
                    BigInteger cross = matrix[i][k].multiply(matrix[k][j]);
                    matrix[i][j] =
                            matrix[i][j].multiply(matrix[k][k]).subtract(cross).divide(minor);
                }
            }
            minor = matrix[k][k];
        }
        return minor;
    }

    /**
     * If the discriminant D of {@code a x^2 + b x y + c y^2} is a square, that form is a product of two whole linear ones.
     * Around its centre, in units of 1/D, the equation gives that product a value. Unless it is 0, it bounds both factors.
     */
    private void inferFromFactors(Polynomial core, int x, int y, BigInteger low, BigInteger high) {
        BigInteger a = core.coefficient(x, x);
        BigInteger b = core.coefficient(x, y);
        BigInteger c = core.coefficient(y, y);
        BigInteger d = core.coefficient(x);
        BigInteger e = core.coefficient(y);
        BigInteger discriminant = b.multiply(b).subtract(a.multiply(c).shiftLeft(2));
        if (discriminant.signum() <= 0 || !discriminant.sqrt().pow(2).equals(discriminant)) {
            return;
        }
        BigInteger centreX = c.multiply(d).shiftLeft(1).subtract(b.multiply(e));
        BigInteger centreY = a.multiply(e).shiftLeft(1).subtract(b.multiply(d));
        BigInteger shift = d.multiply(centreX).add(e.multiply(centreY));
        // Twice the product over D, at both ends.
        BigInteger first = discriminant.multiply(low).shiftLeft(1).subtract(shift);
        BigInteger last = discriminant.multiply(high).shiftLeft(1).subtract(shift);
        if (first.signum() * last.signum() > 0) {
            double factors = a.abs().max(b.abs()).max(c.abs()).doubleValue();
            double reach = factors
                    * first.abs().max(last.abs()).doubleValue()
                    / discriminant.sqrt().doubleValue();
            limit(x, reach + Math.abs(centreX.doubleValue()) / discriminant.doubleValue());
            limit(y, reach + Math.abs(centreY.doubleValue()) / discriminant.doubleValue());
        }
    }

    private void limit(int id, double magnitude) {
        bounds.bound(variables.get(id), -magnitude * ROOM, magnitude * ROOM);
    }
}
