package org.javacat.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatSet;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.fraction.FloatConstraint.Control;
import org.javacat.fraction.FloatConstraint.Relation;

/** Gives each float an integer that counts its units, and writes the comparisons of floats on those. */
final class FloatScaling {
    final FloatLiterals constants;
    final FloatGrids grids;
    final IntegerModel integers;

    private final Model model;
    private final List<FloatConstraint> facts;
    private final GridProofs definitions;
    private final List<Variable> counters = new ArrayList<>();
    private final Map<List<Object>, Expr> rescaled = new HashMap<>();

    /** How near two sides count as equal, in the constraints that rest on inexact literals. */
    private final IdentityHashMap<Constraint, Rational> margins = new IdentityHashMap<>();

    FloatScaling(Model model, FloatLiterals constants) {
        this.model = model;
        this.constants = constants;
        grids = new FloatGrids(constants);
        integers = new IntegerModel(model);
        facts = FloatDecoder.decode(model, constants);
        definitions = new GridProofs(model, constants, facts, grids);
    }

    /** Fills {@link #integers}, with the constraints in their order. */
    void run() {
        definitions.find();
        for (FloatVariable variable : model.floats().variables()) {
            integers.moveTo(variable.line(), variable.column());
            try {
                counters.add(integers.add(variable, grids.of(variable), countsIn(variable, variable.domain())));
            } catch (TooLarge e) {
                throw e.in(variable);
            }
        }
        FunctionScaling functions = new FunctionScaling(model, this);
        int next = 0;
        for (Constraint constraint : model.constraints()) {
            integers.moveTo(constraint.line(), constraint.column());
            if (!FloatDecoder.isOnFloats(constraint)) {
                integers.constraints.add(constraint);
            }
            for (; next < facts.size() && isFrom(facts.get(next), constraint); next++) {
                try {
                    post(next, functions);
                } catch (TooLarge e) {
                    throw e.in(constraint);
                }
            }
        }
    }

    Variable counterOf(FloatVariable variable) {
        return counters.get(variable.id());
    }

    Rational marginOf(Constraint constraint) {
        return margins.getOrDefault(constraint, Rational.ZERO);
    }

    /** The least value that an item may have if a range begins at the literal. */
    Rational lowerBound(Expr item, double literal) {
        return upperBound(item, -literal).negate();
    }

    Rational upperBound(Expr item, double literal) {
        return item instanceof FloatVariable variable && definitions.isListed(variable)
                ? constants.read(literal).value()
                : constants.upperBound(literal, grids.of(item).doubt());
    }

    /** An integer that counts the item in a unit which divides its own. */
    Expr inUnit(Expr item, Rational unit) {
        Grid grid = grids.of(item);
        if (!FloatSum.isVariable(item)) {
            return count(Objects.requireNonNull(grid.min()), unit);
        }
        if (grid.unit().equals(unit)) {
            return integerOf(item);
        }
        List<Object> key = List.of(item, unit);
        Expr counter = rescaled.get(key);
        if (counter == null) {
            counter = integers.addHelper(grid, unit);
            long factor = count(grid.unit(), unit).value();
            integers.post(
                    "int_lin_eq",
                    ArrayExpr.ofInts(factor, -1),
                    ArrayExpr.of(integerOf(item), counter),
                    new Expr.IntConst(0));
            integers.markDefinition(counter);
            rescaled.put(key, counter);
        }
        return counter;
    }

    static Expr.IntConst count(Rational value, Rational unit) {
        return new Expr.IntConst(TooLarge.unlessInRange(value.over(unit).floor()));
    }

    /** Posts a comparison with 0 in which inexact values that nearly meet count as equal. */
    void compare(Constraint source, FloatSum sum, Relation relation, Control control) {
        Rational doubt = grids.of(sum, null).doubt();
        if (doubt.signum() > 0) {
            margins.putIfAbsent(source, constants.margin(doubt.max(sum.constant.abs())));
        }
        compare(sum, relation, control, marginOf(source));
    }

    @SuppressWarnings("ReferenceEquality") // Two constraints may be spelled alike.
    private static boolean isFrom(FloatConstraint fact, Constraint constraint) {
        return fact.source() == constraint;
    }

    private Expr integerOf(Expr item) {
        return item instanceof FloatVariable variable ? counterOf(variable) : item;
    }

    private void post(int index, FunctionScaling functions) {
        FloatConstraint fact = facts.get(index);
        if (fact instanceof FloatConstraint.Function function) {
            functions.post(function);
        } else if (fact instanceof FloatConstraint.Membership membership) {
            Expr counter = inUnit(
                    membership.item(),
                    grids.of(membership.item()).withPositiveUnit().unit());
            IntSet counts = countsIn(membership.item(), membership.set());
            integers.post("set_in", membership.control(), counter, new Expr.SetConst(counts));
        } else if (fact instanceof FloatConstraint.Comparison comparison) {
            if (definitions.defines(index)) {
                compare(comparison.sum(), comparison.relation(), comparison.control(), Rational.ZERO);
            } else {
                compare(fact.source(), comparison.sum(), comparison.relation(), comparison.control());
            }
            keepDefinition(fact.source());
        }
    }

    private void keepDefinition(Constraint source) {
        for (Annotation annotation : source.annotations()) {
            if (annotation.name().equals("defines_var")
                    && annotation.arguments().size() == 1) {
                integers.markDefinition(integerOf(annotation.arguments().get(0)));
            }
        }
    }

    private IntSet countsIn(Expr item, FloatSet set) {
        Rational unit = grids.of(item).withPositiveUnit().unit();
        IntSet counts = IntSet.EMPTY;
        for (FloatSet.Range range : set.ranges()) {
            counts = counts.union(IntegerModel.range(
                    Double.isFinite(range.min())
                            ? lowerBound(item, range.min()).over(unit).ceiling()
                            : BigInteger.valueOf((long) range.min()),
                    Double.isFinite(range.max())
                            ? upperBound(item, range.max()).over(unit).floor()
                            : BigInteger.valueOf((long) range.max())));
        }
        return counts;
    }

    /** Divides the sum by the unit of its terms, and rounds the constant to what they can reach. */
    private void compare(FloatSum sum, Relation relation, Control control, Rational margin) {
        Grid terms = Grid.constant(Rational.ZERO, false);
        for (Map.Entry<Expr, Rational> term : sum.terms.entrySet()) {
            terms = terms.plus(grids.of(term.getKey()).withPositiveUnit().times(term.getValue()));
        }
        Rational unit = terms.withPositiveUnit().unit();
        // The counts of that unit which are equal to the constant.
        BigInteger low = sum.constant.negate().minus(margin).over(unit).ceiling();
        BigInteger high = sum.constant.negate().plus(margin).over(unit).floor();
        BigInteger most = relation == Relation.LESS ? low.subtract(BigInteger.ONE) : high;
        boolean isOrder = relation == Relation.AT_MOST || relation == Relation.LESS;
        boolean allAbove = terms.min() != null && terms.min().over(unit).floor().compareTo(most) > 0;
        boolean allBelow = terms.max() != null
                && terms.max().over(unit).ceiling().compareTo(isOrder ? most.add(BigInteger.ONE) : low) < 0;
        if (allAbove || allBelow || (!isOrder && low.compareTo(high) > 0)) {
            integers.post(isOrder ? !allAbove : relation == Relation.DIFFERENT, control);
            return;
        }
        if (sum.terms.isEmpty()) {
            integers.post(relation == Relation.EQUAL, control);
            return;
        }
        boolean isRange = !isOrder && !low.equals(high);
        long[] coefficients = new long[sum.terms.size() + (isRange ? 1 : 0)];
        Expr[] variables = new Expr[coefficients.length];
        int size = 0;
        for (Map.Entry<Expr, Rational> term : sum.terms.entrySet()) {
            Rational step = grids.of(term.getKey()).withPositiveUnit().unit().times(term.getValue());
            coefficients[size] = count(step, unit).value();
            variables[size++] = integerOf(term.getKey());
        }
        if (!isRange) {
            String name = isOrder ? "int_lin_le" : relation == Relation.EQUAL ? "int_lin_eq" : "int_lin_ne";
            Expr constant = new Expr.IntConst(TooLarge.unlessInRange(most));
            integers.post(name, control, ArrayExpr.ofInts(coefficients), ArrayExpr.of(variables), constant);
            return;
        }
        Variable total = integers.addHelper(terms, unit);
        coefficients[size] = -1;
        variables[size] = total;
        integers.post("int_lin_eq", ArrayExpr.ofInts(coefficients), ArrayExpr.of(variables), new Expr.IntConst(0));
        integers.markDefinition(total);
        IntSet equal = IntegerModel.range(low, high);
        IntSet allowed = relation == Relation.EQUAL ? equal : IntegerModel.RANGE.minus(equal);
        integers.post("set_in", control, total, new Expr.SetConst(allowed));
    }
}
