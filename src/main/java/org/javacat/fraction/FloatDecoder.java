package org.javacat.fraction;

import java.util.ArrayList;
import java.util.List;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatSet;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.fraction.FloatConstraint.Control;
import org.javacat.fraction.FloatConstraint.Operator;
import org.javacat.fraction.FloatConstraint.Relation;
import org.jspecify.annotations.Nullable;

/** Type-checks and decodes the float builtins. */
final class FloatDecoder {
    private enum Type {
        FLOAT("float"),
        VAR_FLOAT("var float"),
        VAR_INT("var int"),
        VAR_BOOL("var bool"),
        FLOATS("array of float"),
        VAR_FLOATS("array of var float"),
        BOUND("float"),
        BOUNDS("array of float"),
        SET("set of float");

        private final String spelling;

        Type(String spelling) {
            this.spelling = spelling;
        }
    }

    private final Model model;
    private final FloatLiterals constants;
    private final Constraint source;
    private final List<FloatConstraint> facts;
    private final String stem;
    private Control control = Control.NONE;

    private FloatDecoder(Model model, FloatLiterals constants, Constraint source, List<FloatConstraint> facts) {
        this.model = model;
        this.constants = constants;
        this.source = source;
        this.facts = facts;
        stem = stem(source.name());
    }

    static boolean isOnFloats(Constraint constraint) {
        return constraint.name().contains("float");
    }

    static String stem(String name) {
        return name.endsWith("_reif") || name.endsWith("_imp") ? name.substring(0, name.lastIndexOf('_')) : name;
    }

    static List<FloatConstraint> decode(Model model, FloatLiterals constants) {
        List<FloatConstraint> facts = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            if (isOnFloats(constraint)) {
                FloatDecoder decoder = new FloatDecoder(model, constants, constraint, facts);
                if (!decoder.addRelation() && !(decoder.stem.equals(constraint.name()) && decoder.addFunction())) {
                    throw new Refusals(model).unsupported(constraint);
                }
            }
        }
        return facts;
    }

    /** The set that {@code float_in}, {@code float_dom} or {@code float_set_in} is given. */
    static FloatSet setOf(Constraint constraint) {
        Expr second = constraint.arguments().get(1);
        if (second instanceof FloatSet set) {
            return set;
        }
        if (second instanceof Expr.SetConst set) {
            return FloatSet.spanning(set.value());
        }
        List<Expr> ends = second instanceof ArrayExpr array
                ? array.items()
                : constraint.arguments().subList(1, 3);
        List<FloatSet.Range> ranges = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            ranges.add(new FloatSet.Range(end(ends.get(i)), end(ends.get(i + 1))));
        }
        return new FloatSet(ranges);
    }

    private static double end(Expr number) {
        return number instanceof Expr.IntConst whole
                ? FloatSet.widen(whole.value())
                : ((Expr.FloatConst) number).value();
    }

    private boolean addRelation() {
        switch (stem) {
            case "float_eq" -> comparePair(Relation.EQUAL, 0, 1);
            case "float_ne" -> comparePair(Relation.DIFFERENT, 0, 1);
            case "float_le" -> comparePair(Relation.AT_MOST, 0, 1);
            case "float_lt" -> comparePair(Relation.LESS, 0, 1);
            case "float_ge" -> comparePair(Relation.AT_MOST, 1, 0);
            case "float_gt" -> comparePair(Relation.LESS, 1, 0);
            case "float_lin_eq" -> compareSum(Relation.EQUAL);
            case "float_lin_ne" -> compareSum(Relation.DIFFERENT);
            case "float_lin_le" -> compareSum(Relation.AT_MOST);
            case "float_lin_lt" -> compareSum(Relation.LESS);
            case "float_in" -> restrict(Type.VAR_FLOAT, Type.BOUND, Type.BOUND);
            case "float_dom" -> restrict(Type.VAR_FLOAT, Type.BOUNDS);
            case "float_set_in" -> restrict(Type.VAR_FLOAT, Type.SET);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean addFunction() {
        switch (stem) {
            case "int2float" -> {
                expect(Type.VAR_INT, Type.VAR_FLOAT);
                compare(sum().plus(at(0)).minus(at(1)), Relation.EQUAL);
            }
            case "float_plus" -> {
                expect(Type.VAR_FLOAT, Type.VAR_FLOAT, Type.VAR_FLOAT);
                compare(sum().plus(at(0)).plus(at(1)).minus(at(2)), Relation.EQUAL);
            }
            case "float_times" -> binary(Operator.TIMES);
            case "float_div" -> binary(Operator.DIVIDE);
            case "float_pow" -> binary(Operator.POWER);
            case "float_max" -> binary(Operator.GREATEST);
            case "float_min" -> binary(Operator.LEAST);
            case "float_abs" -> {
                expect(Type.VAR_FLOAT, Type.VAR_FLOAT);
                facts.add(new FloatConstraint.Operation(source, Operator.ABSOLUTE, ArrayExpr.of(at(0)), at(1)));
            }
            case "float_round" -> {
                expect(Type.VAR_FLOAT, Type.VAR_INT);
                facts.add(new FloatConstraint.Operation(source, Operator.ROUND, ArrayExpr.of(at(0)), at(1)));
            }
            case "float_floor" -> withinOne(1, 0);
            case "float_ceil" -> withinOne(0, 1);
            case "array_float_maximum" -> extreme(Operator.GREATEST);
            case "array_float_minimum" -> extreme(Operator.LEAST);
            case "array_float_element" -> element(Type.FLOATS);
            case "array_var_float_element", "array_var_float_element_nonshifted" -> element(Type.VAR_FLOATS);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void comparePair(Relation relation, int left, int right) {
        expect(Type.VAR_FLOAT, Type.VAR_FLOAT);
        compare(sum().plus(at(left)).minus(at(right)), relation);
    }

    private void compareSum(Relation relation) {
        expect(Type.FLOATS, Type.VAR_FLOATS, Type.FLOAT);
        ArrayExpr coefficients = (ArrayExpr) at(0);
        ArrayExpr items = (ArrayExpr) at(1);
        if (coefficients.size() != items.size()) {
            throw model.errorIn(source, "there must be as many coefficients as variables");
        }
        FloatSum sum = sum().minus(at(2));
        for (int i = 0; i < items.size(); i++) {
            sum.plus(coefficients.get(i), items.get(i));
        }
        compare(sum, relation);
    }

    private void restrict(Type... types) {
        expect(types);
        if (at(1) instanceof ArrayExpr ends && ends.size() % 2 != 0) {
            throw model.errorIn(source, "each range needs two ends");
        }
        facts.add(new FloatConstraint.Membership(source, at(0), setOf(source), control));
    }

    /** A factor or divisor that is constant leaves an equation, which can be solved for either side. */
    private void binary(Operator operator) {
        expect(Type.VAR_FLOAT, Type.VAR_FLOAT, Type.VAR_FLOAT);
        if (operator == Operator.TIMES && !(FloatSum.isVariable(at(0)) && FloatSum.isVariable(at(1)))) {
            int factor = FloatSum.isVariable(at(0)) ? 1 : 0;
            compare(sum().plus(at(factor), at(1 - factor)).minus(at(2)), Relation.EQUAL);
        } else if (operator == Operator.DIVIDE
                && !FloatSum.isVariable(at(1))
                && constants.read(at(1)).value().signum() != 0) {
            compare(sum().plus(at(1), at(2)).minus(at(0)), Relation.EQUAL);
        } else {
            facts.add(new FloatConstraint.Operation(source, operator, ArrayExpr.of(at(0), at(1)), at(2)));
        }
    }

    private void withinOne(int low, int high) {
        expect(Type.VAR_FLOAT, Type.VAR_INT);
        compare(sum().plus(at(low)).minus(at(high)), Relation.AT_MOST);
        compare(sum().plus(at(high)).minus(at(low)).plus(Rational.ONE.negate()), Relation.LESS);
    }

    private void extreme(Operator operator) {
        expect(Type.VAR_FLOAT, Type.VAR_FLOATS);
        facts.add(new FloatConstraint.Operation(source, operator, (ArrayExpr) at(1), at(0)));
    }

    private void element(Type items) {
        expect(Type.VAR_INT, items, Type.VAR_FLOAT);
        facts.add(new FloatConstraint.Element(source, at(0), (ArrayExpr) at(1), at(2)));
    }

    private void compare(FloatSum sum, Relation relation) {
        facts.add(new FloatConstraint.Comparison(source, sum, relation, control));
    }

    private FloatSum sum() {
        return new FloatSum(constants);
    }

    private Expr at(int position) {
        return source.arguments().get(position);
    }

    /** Checks the arguments, and takes the control from after them if the name calls for one. */
    private void expect(Type... types) {
        String name = source.name();
        int arity = stem.equals(name) ? types.length : types.length + 1;
        int given = source.arguments().size();
        if (given != arity) {
            throw model.errorAt(
                    source.line(), source.column(), name + " takes " + arity + " arguments but is given " + given);
        }
        for (int i = 0; i < arity; i++) {
            Type type = i < types.length ? types[i] : Type.VAR_BOOL;
            if (!accepts(type, at(i))) {
                String expected = "argument " + (i + 1) + " of " + name + " must have type " + type.spelling;
                throw model.errorAt(source.line(), source.column(), expected + ", and " + at(i) + " does not");
            }
        }
        if (arity > types.length) {
            control = new Control(name.substring(stem.length()), at(types.length));
        }
    }

    private static boolean accepts(Type type, Expr argument) {
        return switch (type) {
            case BOUND -> argument instanceof Expr.IntConst || argument instanceof Expr.FloatConst;
            case FLOAT ->
                argument instanceof Expr.IntConst
                        || (argument instanceof Expr.FloatConst literal && Double.isFinite(literal.value()));
            case VAR_FLOAT -> argument instanceof FloatVariable || accepts(Type.FLOAT, argument);
            case VAR_INT -> argument instanceof Expr.IntConst || typeOf(argument) == Variable.Type.INT;
            case VAR_BOOL -> argument instanceof Expr.BoolConst || typeOf(argument) == Variable.Type.BOOL;
            case BOUNDS -> acceptsItems(Type.BOUND, argument);
            case FLOATS -> acceptsItems(Type.FLOAT, argument);
            case VAR_FLOATS -> acceptsItems(Type.VAR_FLOAT, argument);
            case SET -> argument instanceof FloatSet || argument instanceof Expr.SetConst;
        };
    }

    private static boolean acceptsItems(Type type, Expr argument) {
        if (!(argument instanceof ArrayExpr array)) {
            return false;
        }
        for (Expr item : array.items()) {
            if (!accepts(type, item)) {
                return false;
            }
        }
        return true;
    }

    private static Variable.@Nullable Type typeOf(Expr argument) {
        return argument instanceof Variable variable ? variable.type() : null;
    }
}
