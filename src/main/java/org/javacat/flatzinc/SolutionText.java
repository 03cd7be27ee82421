package org.javacat.flatzinc;

import org.javacat.base.IntSet;

/** Writes solutions in the FlatZinc output format. */
public final class SolutionText {
    /** A set with gaps is written member by member, as MiniZinc's own tools do, unless it has more than this. */
    private static final int MOST_MEMBERS_LISTED = 1_000_000;

    private SolutionText() {}

    /** Appends one line for each of the model's outputs, but not the line of dashes that ends a solution. */
    public static void append(StringBuilder text, Model model, Assignment values, FloatValues floats) {
        for (Output output : model.outputs()) {
            text.append(output.name()).append(" = ");
            if (output.value() instanceof ArrayExpr array) {
                text.append("array").append(output.dimensions().size()).append("d(");
                for (Output.Dimension dimension : output.dimensions()) {
                    text.append(dimension.first())
                            .append("..")
                            .append(dimension.last())
                            .append(", ");
                }
                text.append('[');
                for (int i = 0; i < array.size(); i++) {
                    appendValue(text.append(i == 0 ? "" : ", "), array.get(i), values, floats);
                }
                text.append("])");
            } else {
                appendValue(text, output.value(), values, floats);
            }
            text.append(";\n");
        }
    }

    private static void appendValue(StringBuilder text, Expr item, Assignment values, FloatValues floats) {
        if (item instanceof FloatVariable || item instanceof Expr.FloatConst) {
            text.append(floats.floatValue(item, values));
        } else if (!(item instanceof Variable variable)) {
            if (item instanceof Expr.SetConst set) {
                appendSet(text, set.value());
            } else {
                text.append(item);
            }
        } else if (variable.type() == Variable.Type.INT) {
            text.append(values.intValue(variable));
        } else if (variable.type() == Variable.Type.BOOL) {
            text.append(values.intValue(variable) != 0);
        } else {
            appendSet(text, values.setValue(variable));
        }
    }

    private static void appendSet(StringBuilder text, IntSet set) {
        if (set.rangeCount() <= 1 || set.size() > MOST_MEMBERS_LISTED) {
            text.append(set);
            return;
        }
        char separator = '{';
        for (long member : set.toArray()) {
            text.append(separator).append(member);
            separator = ',';
        }
        text.append('}');
    }
}
