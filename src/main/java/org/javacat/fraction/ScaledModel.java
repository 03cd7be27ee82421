package org.javacat.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatValues;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Solve;
import org.jspecify.annotations.Nullable;

/** A model, the one on integers that has the same solutions, and the way back. Any number of threads may share it. */
public final class ScaledModel implements FloatValues {
    private final Model written;
    private final Model integers;
    private final boolean isShortened;

    /** Null if the model has no floats. */
    private final @Nullable FloatScaling scaling;

    private ScaledModel(Model written, @Nullable FloatScaling scaling, boolean isShortened) {
        this.written = written;
        this.scaling = scaling;
        this.isShortened = isShortened;
        integers = scaling == null ? written : scale(scaling);
    }

    /** A float that is continuous or cannot be scaled is an {@link org.javacat.base.InputException}. */
    public static ScaledModel of(Model model) {
        return hasFloats(model) ? withFloats(model) : new ScaledModel(model, null, false);
    }

    private static ScaledModel withFloats(Model model) {
        for (boolean shortens = false; ; shortens = true) {
            try {
                return new ScaledModel(model, new FloatScaling(model, new FloatLiterals(shortens)), shortens);
            } catch (TooLarge e) {
                if (shortens) {
                    throw new Refusals(model).tooLarge(e.subject());
                }
            }
        }
    }

    private static boolean hasFloats(Model model) {
        boolean found = !model.floats().variables().isEmpty()
                || !model.floats().arrays().isEmpty()
                || model.solve().objective() instanceof Expr.FloatConst;
        for (Constraint constraint : model.constraints()) {
            found = found || constraint.name().contains("float");
        }
        return found;
    }

    public Model integers() {
        return integers;
    }

    /** What the user should be told of how the model was read. */
    public List<String> warnings() {
        return isShortened
                ? List.of(
                        "float constants that are no simple fractions were rounded to " + FloatLiterals.SHORTENED_DIGITS
                                + " significant digits, since scaling all their digits would overflow")
                : List.of();
    }

    public boolean hasFloatObjective() {
        Expr objective = written.solve().objective();
        return objective instanceof FloatVariable || objective instanceof Expr.FloatConst;
    }

    /** What a value of the integer model's objective stands for. */
    public double objective(long count) {
        Expr objective = written.solve().objective();
        if (scaling == null || !hasFloatObjective()) {
            return (double) count;
        }
        return objective instanceof FloatVariable
                ? Rational.of(count).times(scaling.grids.of(objective).unit()).toDouble()
                : constant((Expr.FloatConst) objective);
    }

    /** A solution that breaks a float constraint is an {@link IllegalStateException} that names it. */
    public void check(Assignment solution) {
        if (scaling != null) {
            new FloatCheck(scaling, solution).verify(written);
        }
    }

    /** The double nearest to the exact value. */
    @Override
    public double floatValue(Expr item, Assignment solution) {
        return item instanceof Expr.FloatConst literal
                ? constant(literal)
                : new FloatCheck(Objects.requireNonNull(scaling), solution)
                        .value(item)
                        .toDouble();
    }

    private double constant(Expr.FloatConst literal) {
        FloatLiterals constants = scaling == null ? new FloatLiterals(false) : scaling.constants;
        return Double.isFinite(literal.value())
                ? constants.read(literal).value().toDouble()
                : literal.value();
    }

    private Model scale(FloatScaling with) {
        with.run();
        List<Output> outputs = new ArrayList<>();
        for (Output output : written.outputs()) {
            outputs.add(new Output(output.name(), counted(with, output.value()), output.dimensions()));
        }
        Solve solve = written.solve();
        List<Annotation> annotations = new ArrayList<>();
        for (Annotation annotation : solve.annotations()) {
            annotations.add(counted(with, annotation));
        }
        Expr objective =
                solve.objective() instanceof Expr.FloatConst ? new Expr.IntConst(0) : counted(with, solve.objective());
        return new Model(
                written.source(),
                List.copyOf(with.integers.variables),
                List.copyOf(with.integers.constraints),
                new Solve(solve.goal(), objective, List.copyOf(annotations), solve.line(), solve.column()),
                List.copyOf(outputs));
    }

    /** With each float variable replaced by its counter. */
    private static Expr counted(FloatScaling with, Expr expr) {
        if (expr instanceof ArrayExpr array && !array.isInts()) {
            return ArrayExpr.of(counted(with, array.items()).toArray(new Expr[0]));
        }
        if (expr instanceof Annotation annotation) {
            return counted(with, annotation);
        }
        return expr instanceof FloatVariable variable ? with.counterOf(variable) : expr;
    }

    private static List<Expr> counted(FloatScaling with, List<Expr> items) {
        List<Expr> counted = new ArrayList<>();
        for (Expr item : items) {
            counted.add(counted(with, item));
        }
        return counted;
    }

    private static Annotation counted(FloatScaling with, Annotation annotation) {
        String name = annotation.name();
        List<Expr> given = annotation.arguments();
        List<Expr> arguments = counted(with, given);
        if (name.equals("float_search") && given.size() >= 4) {
            // Search is exact, so it has no use for the precision.
            arguments.remove(1);
            return new Annotation("int_search", List.copyOf(arguments));
        }
        int last = given.size() - 1;
        if ((name.equals("warm_start") || name.equals("relax_and_reconstruct"))
                && last > 0
                && given.get(0) instanceof ArrayExpr variables
                && given.get(last) instanceof ArrayExpr values) {
            Expr[] starts = values.items().toArray(new Expr[0]);
            for (int i = 0; i < Math.min(starts.length, variables.size()); i++) {
                if (variables.get(i) instanceof FloatVariable variable) {
                    starts[i] = nearestCount(with, variable, starts[i]);
                }
            }
            arguments.set(last, ArrayExpr.of(starts));
        }
        return new Annotation(name, List.copyOf(arguments));
    }

    private static Expr nearestCount(FloatScaling with, FloatVariable variable, Expr start) {
        if (!(start instanceof Expr.IntConst)
                && !(start instanceof Expr.FloatConst literal && Double.isFinite(literal.value()))) {
            return start;
        }
        Rational count =
                with.constants.read(start).value().over(with.grids.of(variable).unit());
        BigInteger limit = BigInteger.valueOf(Grid.LIMIT);
        return new Expr.IntConst(
                count.plus(Rational.HALF).floor().min(limit).max(limit.negate()).longValue());
    }
}
