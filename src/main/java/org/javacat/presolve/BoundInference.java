package org.javacat.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

/**
 * Finds bounds that the constraints imply for variables declared without any. The bounds need be valid but not tight, so
 * it works in floating point, rounds outwards, and keeps the first supported bound that it finds for each side.
 */
public final class BoundInference {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double EXACT = 0x1p52;

    /** Knows the constraints that the typed model leaves opaque. */
    public interface OpaqueRules {
        /** Calls {@link #bound} with what the constraint implies. */
        void infer(Constraint constraint, BoundInference bounds);
    }

    private final double[] min;
    private final double[] max;
    private final Map<Integer, List<Integer>> uses = new HashMap<>();
    private final Queue<Integer> waiting = new ArrayDeque<>();
    private final boolean[] isWaiting;
    /** By variable: the one that it is the square of. */
    private final Map<Integer, Variable> roots = new HashMap<>();

    BoundInference(TypedModel model, IntSet[] domains, OpaqueRules opaqueRules, boolean multipliesOut) {
        min = new double[domains.length];
        max = new double[domains.length];
        for (int id = 0; id < domains.length; id++) {
            IntSet domain = domains[id];
            min[id] = domain.isEmpty() ? 0 : domain.min() < -Domains.LIMIT ? -INFINITY : -up(-(double) domain.min());
            max[id] = domain.isEmpty() ? 0 : domain.max() > Domains.LIMIT ? INFINITY : up((double) domain.max());
        }
        List<Typed> constraints = model.constraints();
        isWaiting = new boolean[constraints.size()];
        for (int index = 0; index < isWaiting.length; index++) {
            if (constraints.get(index) instanceof Typed.Arithmetic square
                    && isSquare(square)
                    && square.left() instanceof Variable root
                    && square.result() instanceof Variable result) {
                roots.put(result.id(), root);
            }
            if (isEnforced(constraints.get(index))) {
                for (Variable variable :
                        Expressions.variablesOf(constraints.get(index).arguments())) {
                    noteUse(variable, index);
                }
            }
        }
        drain(model, opaqueRules);
        if (multipliesOut && hasOpenProduct(constraints)) {
            PolynomialBounds polynomials = new PolynomialBounds(model, this);
            for (polynomials.infer(); !waiting.isEmpty(); polynomials.infer()) {
                drain(model, opaqueRules);
            }
        }
    }

    private boolean hasOpenProduct(List<Typed> constraints) {
        for (Typed constraint : constraints) {
            if (constraint instanceof Typed.Arithmetic product
                    && isOpen(product.left())
                    && (product.operator() == Typed.Operator.POWER
                            || (product.operator() == Typed.Operator.TIMES && isOpen(product.right())))) {
                return true;
            }
        }
        return false;
    }

    boolean isOpen(Expr x) {
        return Double.isInfinite(magnitude(x));
    }

    private void drain(TypedModel model, OpaqueRules opaqueRules) {
        List<Typed> constraints = model.constraints();
        while (!waiting.isEmpty()) {
            int index = waiting.remove();
            isWaiting[index] = false;
            if (constraints.get(index) instanceof Typed.Opaque) {
                opaqueRules.infer(model.source().constraints().get(index), this);
            } else {
                infer(constraints.get(index));
            }
        }
    }

    static boolean isEnforced(Typed constraint) {
        return constraint.control().bool() instanceof Expr.BoolConst control && control.value();
    }

    public static boolean isSquare(Typed.Arithmetic arithmetic) {
        return arithmetic.operator() == Typed.Operator.TIMES
                ? arithmetic.left().equals(arithmetic.right())
                : arithmetic.operator() == Typed.Operator.POWER
                        && arithmetic.right() instanceof Expr.IntConst exponent
                        && exponent.value() == 2;
    }

    private void noteUse(Variable variable, int index) {
        if (min(variable) == -INFINITY || max(variable) == INFINITY) {
            uses.computeIfAbsent(variable.id(), unused -> new ArrayList<>()).add(index);
            wake(index);
        }
    }

    private void wake(int index) {
        if (!isWaiting[index]) {
            isWaiting[index] = true;
            waiting.add(index);
        }
    }

    public double min(Expr x) {
        return x instanceof Variable variable ? min[variable.id()] : -up(-(double) Expressions.constantOf(x));
    }

    public double max(Expr x) {
        return x instanceof Variable variable ? max[variable.id()] : up((double) Expressions.constantOf(x));
    }

    private double magnitude(Expr x) {
        return Math.max(Math.abs(min(x)), Math.abs(max(x)));
    }

    private static double up(double value) {
        return Math.abs(value) < EXACT || Double.isInfinite(value) ? value : value + 8 * Math.ulp(value);
    }

    private void infer(Typed constraint) {
        if (constraint instanceof Typed.Linear linear) {
            inferLinear(linear.row());
        } else if (constraint instanceof Typed.Absolute absolute) {
            bound(absolute.result(), 0, magnitude(absolute.x()));
            limit(absolute.x(), magnitude(absolute.result()));
        } else if (constraint instanceof Typed.Arithmetic square && isSquare(square)) {
            inferSquare(square.left(), square.result());
        } else if (constraint instanceof Typed.Arithmetic arithmetic) {
            inferArithmetic(arithmetic.operator(), arithmetic.left(), arithmetic.right(), arithmetic.result());
        } else if (constraint instanceof Typed.Extreme extreme) {
            inferExtreme(extreme.isGreatest(), extreme.result(), extreme.operands());
        } else if (constraint instanceof Typed.Element element) {
            bound(element.index(), 1, element.items().size());
            boundByAny(element.result(), element.items().items());
        } else if (constraint instanceof Typed.MatrixElement element) {
            boundBySet(element.row(), element.rows());
            boundBySet(element.column(), element.columns());
            boundByAny(element.result(), element.items().items());
        } else if (constraint instanceof Typed.Table table) {
            for (Expr operand : table.operands().items()) {
                if (Double.isInfinite(magnitude(operand))) {
                    boundByAny(operand, table.tuples().items());
                }
            }
        } else if (constraint instanceof Typed.SetElement element) {
            bound(element.index(), 1, element.items().size());
        } else if (constraint instanceof Typed.SetSize size) {
            bound(size.result(), 0, (double) universe(size.set()).size());
        } else if (constraint instanceof Typed.SetMember member) {
            boundBySet(member.x(), universe(member.set()));
        } else if (constraint instanceof Typed.Member member) {
            boundBySet(member.x(), member.values());
        }
    }

    private void inferLinear(Row row) {
        if (row.kind() != Row.Kind.DIFFERENT) {
            inferAtMost(row, 1);
        }
        if (row.kind() == Row.Kind.EQUAL) {
            inferAtMost(row, -1);
        }
    }

    private void inferArithmetic(Typed.Operator operator, Expr left, Expr right, Expr result) {
        switch (operator) {
            case TIMES -> inferProduct(left, right, result);
            case DIVIDE -> {
                limit(result, magnitude(left));
                limit(left, (magnitude(result) + 1) * magnitude(right));
            }
            case REMAINDER -> limit(result, Math.min(magnitude(left), magnitude(right)));
            case POWER -> inferPower(left, right, result);
        }
    }

    public void boundBySet(Expr x, IntSet values) {
        if (!values.isEmpty()) {
            bound(x, (double) values.min(), (double) values.max());
        }
    }

    private static IntSet universe(Expr set) {
        return set instanceof Variable variable ? variable.domain() : ((Expr.SetConst) set).value();
    }

    private void inferSquare(Expr x, Expr square) {
        double least = Math.max(0, Math.max(min(x), -max(x)));
        bound(square, least * least, magnitude(x) * magnitude(x));
        limit(x, Math.sqrt(Math.max(0, max(square))));
    }

    private void inferProduct(Expr x, Expr y, Expr product) {
        double low = INFINITY;
        double high = -INFINITY;
        for (double first : new double[] {min(x), max(x)}) {
            for (double second : new double[] {min(y), max(y)}) {
                double corner = first == 0 || second == 0 ? 0 : first * second;
                low = Math.min(low, corner);
                high = Math.max(high, corner);
            }
        }
        bound(product, low, high);
        if (min(product) > 0 || max(product) < 0 || min(y) > 0 || max(y) < 0) {
            limit(x, magnitude(product));
        }
        if (min(product) > 0 || max(product) < 0 || min(x) > 0 || max(x) < 0) {
            limit(y, magnitude(product));
        }
    }

    private void inferPower(Expr base, Expr exponent, Expr power) {
        double most = magnitude(base) <= 1 ? 1 : Math.pow(magnitude(base), Math.max(0, max(exponent)));
        boolean growing = min(base) >= 2 && min(exponent) >= 0;
        bound(power, growing ? Math.pow(min(base), min(exponent)) : -most, most);
        if (min(exponent) > 0) {
            limit(base, magnitude(power));
        }
        if (min(base) >= 2 && max(power) >= 1) {
            bound(exponent, min(power) >= 1 ? 0 : -INFINITY, Math.log(max(power)) / Math.log(2) + 1);
        }
    }

    private void inferExtreme(boolean greatest, Expr result, List<Expr> items) {
        boundByAny(result, items);
        for (Expr item : items) {
            bound(result, greatest ? min(item) : -INFINITY, greatest ? INFINITY : max(item));
            bound(item, greatest ? -INFINITY : min(result), greatest ? max(result) : INFINITY);
        }
    }

    public void boundByAny(Expr result, List<Expr> items) {
        double low = items.isEmpty() ? 0 : INFINITY;
        double high = items.isEmpty() ? 0 : -INFINITY;
        for (Expr item : items) {
            low = Math.min(low, min(item));
            high = Math.max(high, max(item));
        }
        bound(result, low, high);
    }

    private void inferAtMost(Row sum, int sign) {
        double[] coefficients = new double[sum.size()];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = sign * (double) sum.coefficients()[i];
        }
        inferAtMost(coefficients, sum.variables(), sign * (double) sum.constant(), 0);
        double slack = roots.isEmpty() ? 0 : absorbRoots(coefficients, sum.variables());
        if (slack > 0) {
            inferAtMost(coefficients, sum.variables(), sign * (double) sum.constant(), slack);
        }
    }

    /**
     * A square outgrows its root: a x^2 + b x is at least a x^2 / 2 - b^2 / 2a. Drops such roots from a sum, and returns
     * the most that this adds to it.
     */
    private double absorbRoots(double[] coefficients, Variable[] variables) {
        Map<Integer, Integer> squareAt = new HashMap<>();
        for (int i = 0; i < variables.length; i++) {
            Variable root = roots.get(variables[i].id());
            if (root != null && coefficients[i] > 0 && !roots.containsKey(root.id())) {
                squareAt.put(root.id(), i);
            }
        }
        double slack = 0;
        for (int i = 0; i < variables.length; i++) {
            Integer square = squareAt.get(variables[i].id());
            if (square != null) {
                slack += Math.ceil(coefficients[i] * coefficients[i] / coefficients[square]);
                coefficients[square] /= 2;
                coefficients[i] = 0;
            }
        }
        return slack;
    }

    private void inferAtMost(double[] coefficients, Variable[] variables, double constant, double slack) {
        double[] least = new double[variables.length];
        double room = constant + slack;
        double magnitude = Math.abs(constant) + slack;
        int unbounded = 0;
        for (int i = 0; i < least.length; i++) {
            double coefficient = coefficients[i];
            least[i] = coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? min(variables[i]) : max(variables[i]));
            if (least[i] == -INFINITY) {
                unbounded++;
            } else {
                room -= least[i];
                magnitude += Math.abs(least[i]);
            }
        }
        room += magnitude < EXACT && slack == 0 ? 0 : (least.length + 8) * Math.ulp(magnitude);
        for (int i = 0; i < least.length; i++) {
            double coefficient = coefficients[i];
            if (coefficient != 0 && unbounded == (least[i] == -INFINITY ? 1 : 0)) {
                double end = (room + (unbounded == 0 ? least[i] : 0)) / coefficient;
                bound(variables[i], coefficient > 0 ? -INFINITY : end, coefficient > 0 ? end : INFINITY);
            }
        }
    }

    private void limit(Expr x, double magnitude) {
        bound(x, -magnitude, magnitude);
    }

    /** Rounds outwards by enough to cover one inexact operation. */
    public void bound(Expr x, double low, double high) {
        if (!(x instanceof Variable variable)) {
            return;
        }
        int id = variable.id();
        boolean raises = min[id] == -INFINITY && -up(-low) > -(double) Domains.LIMIT;
        boolean lowers = max[id] == INFINITY && up(high) < (double) Domains.LIMIT;
        min[id] = raises ? Math.min(Double.MAX_VALUE, Math.ceil(-up(-low))) : min[id];
        max[id] = lowers ? Math.max(-Double.MAX_VALUE, Math.floor(up(high))) : max[id];
        if (raises || lowers) {
            uses.getOrDefault(id, List.of()).forEach(this::wake);
        }
    }
}
