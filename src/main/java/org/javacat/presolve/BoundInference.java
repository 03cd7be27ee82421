package org.javacat.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.javacat.base.IntSet;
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
final class BoundInference {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double EXACT = 0x1p52;

    private final double[] min;
    private final double[] max;
    private final Map<Integer, List<Integer>> uses = new HashMap<>();
    private final Queue<Integer> waiting = new ArrayDeque<>();
    private final boolean[] isWaiting;
    private double largest;

    BoundInference(TypedModel model, IntSet[] domains) {
        min = new double[domains.length];
        max = new double[domains.length];
        for (int id = 0; id < domains.length; id++) {
            IntSet domain = domains[id];
            min[id] = domain.isEmpty() ? 0 : domain.min() < -Domains.LIMIT ? -INFINITY : -up(-(double) domain.min());
            max[id] = domain.isEmpty() ? 0 : domain.max() > Domains.LIMIT ? INFINITY : up((double) domain.max());
        }
        for (int id = 0; id < domains.length; id++) {
            noteSize(min[id]);
            noteSize(max[id]);
        }
        List<Typed> constraints = model.constraints();
        isWaiting = new boolean[constraints.size()];
        for (int index = 0; index < isWaiting.length; index++) {
            if (constraints.get(index).control().isAbsent()) {
                for (Variable variable :
                        Expressions.variablesOf(constraints.get(index).arguments())) {
                    noteUse(variable, index);
                }
            }
        }
        while (!waiting.isEmpty()) {
            int index = waiting.remove();
            isWaiting[index] = false;
            infer(constraints.get(index));
        }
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

    /** The magnitude of the largest finite bound that was declared or found, supported or not. */
    double largest() {
        return largest;
    }

    private void noteSize(double bound) {
        largest = Double.isFinite(bound) ? Math.max(largest, Math.abs(bound)) : largest;
    }

    double min(Expr x) {
        return x instanceof Variable variable ? min[variable.id()] : -up(-(double) Expressions.constantOf(x));
    }

    double max(Expr x) {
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
        } else if (constraint instanceof Typed.Arithmetic arithmetic) {
            inferArithmetic(arithmetic.operator(), arithmetic.left(), arithmetic.right(), arithmetic.result());
        } else if (constraint instanceof Typed.Extreme extreme) {
            inferExtreme(extreme.isGreatest(), extreme.result(), extreme.operands());
        } else if (constraint instanceof Typed.Element element) {
            bound(element.index(), 1, element.items().size());
            boundByAny(element.result(), element.items().items());
        } else if (constraint instanceof Typed.MatrixElement element) {
            boundByAny(element.result(), element.items().items());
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

    private void boundBySet(Expr x, IntSet values) {
        if (!values.isEmpty()) {
            bound(x, (double) values.min(), (double) values.max());
        }
    }

    private static IntSet universe(Expr set) {
        return set instanceof Variable variable ? variable.domain() : ((Expr.SetConst) set).value();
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
        if (x.equals(y) || min(product) > 0 || max(product) < 0 || min(y) > 0 || max(y) < 0) {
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
    }

    private void inferExtreme(boolean greatest, Expr result, List<Expr> items) {
        boundByAny(result, items);
        for (Expr item : items) {
            bound(result, greatest ? min(item) : -INFINITY, greatest ? INFINITY : max(item));
            bound(item, greatest ? -INFINITY : min(result), greatest ? max(result) : INFINITY);
        }
    }

    private void boundByAny(Expr result, List<Expr> items) {
        double low = items.isEmpty() ? 0 : INFINITY;
        double high = items.isEmpty() ? 0 : -INFINITY;
        for (Expr item : items) {
            low = Math.min(low, min(item));
            high = Math.max(high, max(item));
        }
        bound(result, low, high);
    }

    private void inferAtMost(Row sum, int sign) {
        double[] least = new double[sum.size()];
        double room = sign * (double) sum.constant();
        double magnitude = Math.abs(room);
        int unbounded = 0;
        for (int i = 0; i < least.length; i++) {
            double coefficient = sign * (double) sum.coefficients()[i];
            least[i] = coefficient * (coefficient > 0 ? min(sum.variables()[i]) : max(sum.variables()[i]));
            if (least[i] == -INFINITY) {
                unbounded++;
            } else {
                room -= least[i];
                magnitude += Math.abs(least[i]);
            }
        }
        room += magnitude < EXACT ? 0 : (least.length + 8) * Math.ulp(magnitude);
        for (int i = 0; i < least.length; i++) {
            if (unbounded == (least[i] == -INFINITY ? 1 : 0)) {
                double coefficient = sign * (double) sum.coefficients()[i];
                double end = (room + (unbounded == 0 ? least[i] : 0)) / coefficient;
                bound(sum.variables()[i], coefficient > 0 ? -INFINITY : end, coefficient > 0 ? end : INFINITY);
            }
        }
    }

    private void limit(Expr x, double magnitude) {
        bound(x, -magnitude, magnitude);
    }

    private void bound(Expr x, double low, double high) {
        if (!(x instanceof Variable variable)) {
            return;
        }
        int id = variable.id();
        noteSize(min[id] == -INFINITY ? low : 0);
        noteSize(max[id] == INFINITY ? high : 0);
        boolean raises = min[id] == -INFINITY && -up(-low) > -(double) Domains.LIMIT;
        boolean lowers = max[id] == INFINITY && up(high) < (double) Domains.LIMIT;
        min[id] = raises ? Math.min(Double.MAX_VALUE, Math.ceil(-up(-low))) : min[id];
        max[id] = lowers ? Math.max(-Double.MAX_VALUE, Math.floor(up(high))) : max[id];
        if (raises || lowers) {
            uses.getOrDefault(id, List.of()).forEach(this::wake);
        }
    }
}
