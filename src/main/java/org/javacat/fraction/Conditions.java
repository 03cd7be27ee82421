package org.javacat.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatSet;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.fraction.FloatConstraint.Control;
import org.javacat.fraction.FloatConstraint.Relation;
import org.javacat.fraction.Refuter.Literal;
import org.jspecify.annotations.Nullable;

/**
 * The comparisons of a model as clauses, to tell whether some cases leave no other. Comparisons of the same sum share a
 * node. Leaving a constraint out can only make a proof fail.
 */
final class Conditions {
    /**
     * A sum without its constant and common factor. If it has floats, its node counts along the line: 2i at the i-th
     * of the values that it is compared with, and odd between them.
     */
    private static final class Line {
        final TreeMap<Rational, Boolean> isInexactByLandmark = new TreeMap<>();
        List<Rational> landmarks = List.of();
        int node = -1;

        long position(Rational landmark) {
            return 2L * Collections.binarySearch(landmarks, landmark);
        }
    }

    /** A sum is a multiple of {@code line - landmark}, and rises with the line or falls. */
    private record Place(Line line, Rational landmark, boolean isRising, boolean isOnIntegers) {}

    private final FloatLiterals constants;
    private final Refuter refuter = new Refuter();
    private final BooleanClauses logic;

    /** By the text of their terms, since the hash codes of maps collide for sums of neighbouring variables. */
    private final Map<String, Line> lines = new HashMap<>();

    Conditions(Model model, FloatLiterals constants, List<FloatConstraint> facts) {
        this.constants = constants;
        logic = new BooleanClauses(model, refuter);
        List<FloatConstraint.Comparison> comparisons = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            FloatConstraint.Comparison onIntegers = comparisonOfIntegers(constraint);
            if (onIntegers != null) {
                comparisons.add(onIntegers);
            } else {
                logic.add(constraint);
            }
        }
        for (FloatVariable variable : model.floats().variables()) {
            mark(variable, variable.domain());
        }
        for (FloatConstraint fact : facts) {
            if (fact instanceof FloatConstraint.Membership membership
                    && membership.item() instanceof FloatVariable variable) {
                mark(variable, membership.set());
            } else if (fact instanceof FloatConstraint.Comparison comparison && isOfUse(comparison)) {
                Place place = placeOf(comparison.sum());
                place.line.isInexactByLandmark.put(place.landmark, comparison.sum().inexact);
                comparisons.add(comparison);
            }
        }
        for (FloatConstraint.Comparison comparison : comparisons) {
            logic.control(comparison.control(), literalOf(comparison));
        }
        for (FloatVariable variable : model.floats().variables()) {
            logic.control(Control.NONE, literalOf(variable, variable.domain()));
        }
        for (FloatConstraint fact : facts) {
            if (fact instanceof FloatConstraint.Membership membership
                    && membership.item() instanceof FloatVariable variable) {
                logic.control(membership.control(), literalOf(variable, membership.set()));
            }
        }
    }

    /** Whether in every solution one of the equations holds, or else the variable is at one of its landmarks. */
    boolean oneHolds(List<FloatConstraint.Comparison> equations, @Nullable FloatVariable variable) {
        List<Literal> none = new ArrayList<>();
        for (FloatConstraint.Comparison equation : equations) {
            Literal holds = literalOf(equation);
            none.add(equation.relation() == Relation.EQUAL ? refuter.not(holds) : holds);
        }
        if (variable != null) {
            Line line = lineOf(variable);
            int node = nodeOf(line);
            long[] between = new long[line.landmarks.size() + 1];
            for (int i = 0; i < between.length; i++) {
                between[i] = 2L * i - 1;
            }
            none.add(new Literal(node, IntSet.of(between)));
        }
        return refuter.refutes(none);
    }

    /** The constants that the variable is compared with, its bounds included. */
    List<Grid> landmarks(FloatVariable variable) {
        List<Grid> points = new ArrayList<>();
        for (Map.Entry<Rational, Boolean> each :
                lineOf(variable).isInexactByLandmark.entrySet()) {
            points.add(Grid.constant(each.getKey(), each.getValue()));
        }
        return points;
    }

    private static boolean isOfUse(FloatConstraint.Comparison comparison) {
        boolean hasFloat = false;
        for (Expr item : comparison.items()) {
            hasFloat |= item instanceof FloatVariable;
        }
        return hasFloat
                && (comparison.items().size() == 1
                        || !comparison.control().suffix().isEmpty());
    }

    private FloatConstraint.@Nullable Comparison comparisonOfIntegers(Constraint constraint) {
        String stem = FloatDecoder.stem(constraint.name());
        Relation relation =
                switch (stem) {
                    case "int_eq", "int_lin_eq" -> Relation.EQUAL;
                    case "int_ne", "int_lin_ne" -> Relation.DIFFERENT;
                    case "int_le", "int_lin_le" -> Relation.AT_MOST;
                    case "int_lt" -> Relation.LESS;
                    default -> null;
                };
        List<Expr> arguments = constraint.arguments();
        int count = stem.startsWith("int_lin") ? 3 : 2;
        if (relation == null || stem.equals(constraint.name()) || arguments.size() != count + 1) {
            return null;
        }
        Expr coefficients = count == 2 ? ArrayExpr.ofInts(1) : arguments.get(0);
        Expr terms = count == 2 ? ArrayExpr.of(arguments.get(0)) : arguments.get(1);
        // The loader reports arguments of a wrong type.
        if (!(coefficients instanceof ArrayExpr factors && factors.isInts())
                || !(terms instanceof ArrayExpr items && items.size() == factors.size())
                || !isInteger(arguments.get(count - 1))) {
            return null;
        }
        FloatSum sum = new FloatSum(constants).minus(arguments.get(count - 1));
        for (int i = 0; i < items.size(); i++) {
            if (!isInteger(items.get(i))) {
                return null;
            }
            sum.plus(factors.get(i), items.get(i));
        }
        Control control = new Control(constraint.name().substring(stem.length()), arguments.get(count));
        return sum.terms.isEmpty() ? null : new FloatConstraint.Comparison(constraint, sum, relation, control);
    }

    private static boolean isInteger(Expr item) {
        return item instanceof Expr.IntConst || item instanceof Variable;
    }

    private void mark(FloatVariable variable, FloatSet set) {
        for (FloatSet.Range range : set.ranges()) {
            for (double end : new double[] {range.min(), range.max()}) {
                if (Double.isFinite(end)) {
                    FloatLiterals.Reading reading = constants.read(end);
                    lineOf(variable).isInexactByLandmark.put(reading.value(), reading.inexact());
                }
            }
        }
    }

    private Place placeOf(FloatSum sum) {
        Rational factor = Rational.ZERO;
        Expr first = null;
        boolean isOnIntegers = true;
        for (Map.Entry<Expr, Rational> term : sum.terms.entrySet()) {
            factor = factor.gcd(term.getValue());
            isOnIntegers &= term.getKey() instanceof Variable;
            if (first == null || numberOf(term.getKey()) < numberOf(first)) {
                first = term.getKey();
            }
        }
        boolean isRising = first == null || sum.coefficient(first).signum() > 0;
        factor = isRising ? factor : factor.negate();
        Map<Integer, Rational> terms = new TreeMap<>();
        for (Map.Entry<Expr, Rational> term : sum.terms.entrySet()) {
            terms.put(numberOf(term.getKey()), term.getValue().over(factor));
        }
        Line line = lineOf(terms);
        if (isOnIntegers && line.node < 0) {
            line.node = terms.size() == 1 && first instanceof Variable only
                    ? logic.nodeOf(only)
                    : refuter.addNode(Variable.UNBOUNDED);
        }
        return new Place(line, sum.constant.negate().over(factor), isRising, isOnIntegers);
    }

    private Line lineOf(FloatVariable variable) {
        return lineOf(new TreeMap<>(Map.of(numberOf(variable), Rational.ONE)));
    }

    private static int numberOf(Expr variable) {
        return variable instanceof FloatVariable real ? ~real.id() : ((Variable) variable).id();
    }

    private Line lineOf(Map<Integer, Rational> terms) {
        String key = terms.toString();
        Line line = lines.get(key);
        if (line == null) {
            line = new Line();
            lines.put(key, line);
        }
        return line;
    }

    /** All of its landmarks must have been marked. */
    private int nodeOf(Line line) {
        if (line.node < 0) {
            line.landmarks = List.copyOf(line.isInexactByLandmark.keySet());
            line.node = refuter.addNode(IntSet.range(-1, 2L * line.landmarks.size() - 1));
        }
        return line.node;
    }

    private Literal literalOf(FloatConstraint.Comparison comparison) {
        Place place = placeOf(comparison.sum());
        int node = nodeOf(place.line);
        long floor = place.isOnIntegers ? clamp(place.landmark.floor()) : place.line.position(place.landmark);
        long ceiling = place.isOnIntegers ? clamp(place.landmark.ceiling()) : floor;
        long far = Long.MAX_VALUE;
        IntSet values =
                switch (comparison.relation()) {
                    case EQUAL -> IntSet.range(ceiling, floor);
                    case DIFFERENT -> Variable.UNBOUNDED.minus(IntSet.range(ceiling, floor));
                    case AT_MOST -> place.isRising ? IntSet.range(-far, floor) : IntSet.range(ceiling, far);
                    case LESS -> place.isRising ? IntSet.range(-far, ceiling - 1) : IntSet.range(floor + 1, far);
                };
        return new Literal(node, values);
    }

    private static long clamp(BigInteger value) {
        BigInteger far = BigInteger.valueOf(Long.MAX_VALUE - 1);
        return value.min(far).max(far.negate()).longValue();
    }

    private Literal literalOf(FloatVariable variable, FloatSet set) {
        Line line = lineOf(variable);
        int node = nodeOf(line);
        IntSet values = IntSet.EMPTY;
        for (FloatSet.Range range : set.ranges()) {
            values = values.union(IntSet.range(position(line, range.min()), position(line, range.max())));
        }
        return new Literal(node, values);
    }

    private long position(Line line, double end) {
        if (Double.isFinite(end)) {
            return line.position(constants.read(end).value());
        }
        return end < 0 ? -1 : 2L * line.landmarks.size() - 1;
    }
}
