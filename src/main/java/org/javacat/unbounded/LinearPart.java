package org.javacat.unbounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.presolve.Domains;
import org.javacat.presolve.Ranges;
import org.jspecify.annotations.Nullable;

/**
 * The constraints that are piecewise linear in the open variables, and how far out their solutions must be sought.
 *
 * <p>Once the finite variables and the cases are chosen, the n open ones solve some {@code Ax <= b}. If that has an
 * integer solution, it has one whose entries are at most n + 1 times the greatest subdeterminant of {@code [A b]}, and so
 * is an optimum that is finite (von zur Gathen and Sieveking, 1978).
 */
public final class LinearPart {
    /** Knows the constraints that the typed model leaves opaque. */
    public interface Comparisons {
        /** Whether the items of an argument matter only by how they and their differences compare with other arguments. */
        boolean onlyCompares(Constraint constraint, int position);

        /** Items that it forces to differ from each other, if any. */
        List<Expr> distinctItems(Constraint constraint);
    }

    /** On narrower domains, search would try values and not add up inequalities. */
    private static final double LEAST_RADIUS = 1e7;

    private static final int MOST_ORDERED = 30;

    private final Ranges ranges;
    private final Comparisons comparisons;
    private final List<Constraint> kept = new ArrayList<>();
    private final boolean isWhole;

    // Of the rows that are neither bounds nor differences: the sums of their coefficients' magnitudes, and their
    // lengths.
    private final List<Double> sums = new ArrayList<>();
    private final List<Double> lengths = new ArrayList<>();
    private int unknowns;
    private double greatestConstant = 1;

    public LinearPart(Ranges ranges, Comparisons comparisons) {
        this.ranges = ranges;
        this.comparisons = comparisons;
        unknowns = ranges.open().size();
        List<Constraint> constraints = ranges.model().source().constraints();
        for (int index = 0; index < constraints.size(); index++) {
            Typed typed = ranges.model().constraints().get(index);
            if (!hasOpen(ranges, typed.arguments()) || noteRows(typed, constraints.get(index))) {
                kept.add(constraints.get(index));
            }
        }
        isWhole = kept.size() == constraints.size();
        for (Variable x : ranges.open()) {
            noteConstant(finiteMagnitude(ranges, x));
        }
    }

    /** Whether any solution, and any finite optimum, implies one in which no open variable passes a magnitude. */
    public boolean isSettledWithin(long radius) {
        return isWhole && radius(greatestConstant) <= (double) radius;
    }

    /** A finite model that has a solution if anything is unsearched, or null if it would pass the supported range. */
    public @Nullable Model relax(UnsearchedRegion unsearched) {
        double greatest = greatestConstant;
        for (Variable x : ranges.open()) {
            greatest = Math.max(greatest, (double) unsearched.reach(x));
        }
        double radius = Math.max(LEAST_RADIUS, radius(greatest));
        if (radius > (double) Domains.LIMIT / 2) {
            return null;
        }
        Query query = unsearched.newQuery();
        for (Variable x : ranges.open()) {
            query.restrict(x, ranges.of(x).intersect(IntSet.range(-(long) radius, (long) radius)));
        }
        for (Constraint constraint : kept) {
            query.keep(constraint);
            List<Expr> distinct = comparisons.distinctItems(constraint);
            if (distinct.size() <= MOST_ORDERED && hasOpen(ranges, distinct)) {
                orderPairs(query, distinct);
            }
        }
        return query.model();
    }

    /** Search can then go through the orders of the items, where it would go through every shift of their values. */
    private static void orderPairs(Query query, List<Expr> items) {
        for (int i = 0; i < items.size(); i++) {
            for (Expr other : items.subList(0, i)) {
                Expr item = items.get(i);
                query.clause(List.of(query.test("int_lt", item, other), query.test("int_lt", other, item)), List.of());
            }
        }
    }

    /**
     * Differences alone are totally unimodular, so expanding a determinant along the other rows bounds it by their sums.
     * Hadamard's inequality bounds it by the lengths of all rows.
     */
    private double radius(double constant) {
        double determinant = Math.min(greatestProduct(sums, 1), greatestProduct(lengths, Math.sqrt(2)));
        double roundingRoom = 1.001;
        return (unknowns + 1.0) * (unknowns + 1.0) * constant * determinant * roundingRoom;
    }

    private double greatestProduct(List<Double> norms, double others) {
        Collections.sort(norms);
        double product = 1;
        for (int i = 1; i <= unknowns; i++) {
            product *= i <= norms.size() ? Math.max(others, norms.get(norms.size() - i)) : others;
        }
        return product;
    }

    /** Returns whether the constraint is piecewise linear. */
    private boolean noteRows(Typed typed, Constraint constraint) {
        if (typed instanceof Typed.Linear linear) {
            noteRow(linear.row());
            return true;
        }
        if (typed instanceof Typed.Absolute) {
            noteRow(false, 1, 1);
        } else if (typed instanceof Typed.Arithmetic arithmetic && !noteRows(arithmetic)) {
            return false;
        } else if (typed instanceof Typed.Opaque) {
            for (int position = 0; position < typed.arguments().size(); position++) {
                if (hasOpen(ranges, List.of(typed.arguments().get(position)))
                        && !comparisons.onlyCompares(constraint, position)) {
                    return false;
                }
            }
        }
        double greatest = 0;
        for (Expr argument : typed.arguments()) {
            greatest = Math.max(greatest, finiteMagnitude(ranges, argument));
        }
        noteConstant(2 * greatest + 1);
        return true;
    }

    private boolean noteRows(Typed.Arithmetic arithmetic) {
        boolean leftOpen = ranges.isOpen(arithmetic.left());
        boolean rightOpen = ranges.isOpen(arithmetic.right());
        boolean linear =
                switch (arithmetic.operator()) {
                    case TIMES -> !leftOpen || !rightOpen;
                    case DIVIDE, REMAINDER -> !rightOpen;
                    case POWER -> false;
                };
        if (linear) {
            double factor = finiteMagnitude(ranges, rightOpen ? arithmetic.left() : arithmetic.right());
            // A remainder has a quotient of its own, and a finite operand times the factor is a constant.
            unknowns += arithmetic.operator() == Typed.Operator.REMAINDER ? 1 : 0;
            noteRow(
                    arithmetic.arguments().indexOf(arithmetic.result()) < 2,
                    1,
                    factor,
                    ranges.isOpen(arithmetic.result()) ? 1 : 0);
            for (Expr operand : List.of(arithmetic.left(), arithmetic.result())) {
                noteConstant(ranges.isOpen(operand) ? 0 : (finiteMagnitude(ranges, operand) + 2) * (factor + 1));
            }
        }
        return linear;
    }

    private void noteRow(Row row) {
        double constant = Math.abs((double) row.constant()) + 1;
        double[] open = new double[row.size()];
        int count = 0;
        boolean cancels = false;
        long previous = 0;
        for (int i = 0; i < row.size(); i++) {
            long coefficient = row.coefficients()[i];
            if (ranges.isOpen(row.variables()[i])) {
                open[count++] = Math.abs((double) coefficient);
                cancels = coefficient == -previous;
                previous = coefficient;
            } else {
                constant += Math.abs((double) coefficient) * finiteMagnitude(ranges, row.variables()[i]);
            }
        }
        noteConstant(constant);
        // Over the integers, a multiple of a variable or of a difference can be divided out.
        if (count > 2 || (count == 2 && !cancels)) {
            noteRow(new HashSet<>(Arrays.asList(row.variables())).size() < row.size(), Arrays.copyOf(open, count));
        }
    }

    private void noteRow(boolean repeats, double... magnitudes) {
        double sum = 0;
        double squares = 0;
        for (double magnitude : magnitudes) {
            sum += magnitude;
            squares += magnitude * magnitude;
        }
        // A variable that repeats adds up its coefficients, which the sum covers and the squares do not.
        sums.add(sum);
        lengths.add(repeats ? sum : Math.sqrt(squares));
    }

    private void noteConstant(double magnitude) {
        greatestConstant = Math.max(greatestConstant, magnitude);
    }

    static boolean hasOpen(Ranges ranges, List<Expr> arguments) {
        for (Variable x : Expressions.variablesOf(arguments)) {
            if (ranges.isOpen(x)) {
                return true;
            }
        }
        return false;
    }

    /** Of the numbers in an expression and the ends of its variables' ranges, open sides aside. */
    static double finiteMagnitude(Ranges ranges, Expr expr) {
        double greatest = 0;
        if (expr instanceof ArrayExpr array) {
            for (Expr item : array.items()) {
                greatest = Math.max(greatest, finiteMagnitude(ranges, item));
            }
            return greatest;
        }
        IntSet values = expr instanceof Variable x
                ? ranges.of(x)
                : expr instanceof Expr.SetConst set ? set.value() : IntSet.of(Expressions.constantOf(expr));
        for (int range = 0; range < values.rangeCount(); range++) {
            for (long end : new long[] {values.rangeMin(range), values.rangeMax(range)}) {
                boolean isOpenSide = expr instanceof Variable && Math.abs(end) == Long.MAX_VALUE;
                greatest = isOpenSide ? greatest : Math.max(greatest, Math.abs((double) end));
            }
        }
        return greatest;
    }
}
