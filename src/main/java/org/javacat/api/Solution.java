package org.javacat.api;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.SolutionText;
import org.javacat.flatzinc.Variable;

/**
 * The values of a model's outputs in one solution. It is immutable. An array of any shape comes flat, in row-major
 * order. A name that is no output, or not of the type asked for, is an {@link IllegalArgumentException}.
 */
public final class Solution {
    private final FlatZincModel owner;
    private final Assignment values;

    Solution(FlatZincModel owner, Assignment values) {
        this.owner = owner;
        this.values = values;
    }

    /** Empty if the model has no objective. A float objective is an {@link IllegalStateException}. */
    public OptionalLong objective() {
        if (owner.hasFloatObjective()) {
            throw new IllegalStateException("the objective is a float; ask for floatObjective()");
        }
        return scaledObjective();
    }

    /** The double nearest to the objective, be it a float or an integer. Empty if the model has none. */
    public OptionalDouble floatObjective() {
        OptionalLong scaled = scaledObjective();
        return scaled.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(owner.scaled.objective(scaled.getAsLong()));
    }

    OptionalLong scaledObjective() {
        if (!owner.hasObjective()) {
            return OptionalLong.empty();
        }
        Expr objective = owner.scaled.integers().solve().objective();
        return OptionalLong.of(
                objective instanceof Variable variable
                        ? values.intValue(variable)
                        : ((Expr.IntConst) objective).value());
    }

    public long intValue(String name) {
        return asInt(name, owner.output(name).value());
    }

    /** The double nearest to the exact value. */
    public double floatValue(String name) {
        return asFloat(name, owner.output(name).value());
    }

    public boolean boolValue(String name) {
        return asBool(name, owner.output(name).value());
    }

    public SortedSet<Long> setValue(String name) {
        return asSet(name, owner.output(name).value());
    }

    public List<Long> intArray(String name) {
        return items(name).stream().map(item -> asInt(name, item)).toList();
    }

    public List<Double> floatArray(String name) {
        return items(name).stream().map(item -> asFloat(name, item)).toList();
    }

    public List<Boolean> boolArray(String name) {
        return items(name).stream().map(item -> asBool(name, item)).toList();
    }

    public List<SortedSet<Long>> setArray(String name) {
        return items(name).stream().map(item -> asSet(name, item)).toList();
    }

    /** The FlatZinc output format: a line such as {@code x = 3;} for each output. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        SolutionText.append(text, owner.model, values, owner.scaled);
        return text.toString();
    }

    private List<Expr> items(String name) {
        if (owner.output(name).value() instanceof ArrayExpr array) {
            return array.items();
        }
        throw wrongType(name, "an array");
    }

    private long asInt(String name, Expr item) {
        if (item instanceof Expr.IntConst constant) {
            return constant.value();
        }
        return values.intValue(variable(name, item, Variable.Type.INT, "an integer"));
    }

    private double asFloat(String name, Expr item) {
        if (item instanceof FloatVariable || item instanceof Expr.FloatConst) {
            return owner.scaled.floatValue(item, values);
        }
        throw wrongType(name, "a float");
    }

    private boolean asBool(String name, Expr item) {
        if (item instanceof Expr.BoolConst constant) {
            return constant.value();
        }
        return values.intValue(variable(name, item, Variable.Type.BOOL, "a Boolean")) != 0;
    }

    private SortedSet<Long> asSet(String name, Expr item) {
        IntSet set = item instanceof Expr.SetConst constant
                ? constant.value()
                : values.setValue(variable(name, item, Variable.Type.SET, "a set"));
        SortedSet<Long> members = new TreeSet<>();
        for (long member : set.toArray()) {
            members.add(member);
        }
        return Collections.unmodifiableSortedSet(members);
    }

    private static Variable variable(String name, Expr item, Variable.Type type, String wanted) {
        if (item instanceof Variable variable && variable.type() == type) {
            return variable;
        }
        throw wrongType(name, wanted);
    }

    private static IllegalArgumentException wrongType(String name, String wanted) {
        return new IllegalArgumentException("'" + name + "' does not hold " + wanted);
    }
}
