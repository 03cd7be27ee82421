package org.javacat.fraction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.javacat.base.InputException;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.jspecify.annotations.Nullable;

/** Words why floats cannot be solved, by the user's names and lines rather than those that MiniZinc made up. */
final class Refusals {
    private final Model model;

    /** Variables by their place in a user's array, such as {@code speed[2]}. */
    private final Map<Expr, String> cells = new HashMap<>();

    Refusals(Model model) {
        this.model = model;
        nameCells(model.outputs());
        nameCells(model.floats().arrays());
    }

    /** Names a variable that nothing defines, rather than one that only follows from it. */
    InputException continuous(List<FloatVariable> undefined, List<FloatConstraint> facts) {
        Set<Expr> results = new HashSet<>();
        for (FloatConstraint fact : facts) {
            if (fact instanceof FloatConstraint.Function function) {
                results.add(function.result());
            }
        }
        FloatVariable culprit = undefined.get(0);
        int bestScore = -1;
        for (FloatVariable variable : undefined) {
            boolean isFree = !results.contains(variable) && !variable.hasAnnotation("is_defined_var");
            int score = (isFree ? 2 : 0) + (nameOf(variable) == null ? 0 : 1);
            if (score > bestScore) {
                bestScore = score;
                culprit = variable;
            }
        }
        return model.errorAt(
                culprit.line(),
                culprit.column(),
                "continuous variables are not supported, and " + describe(culprit)
                        + " is one: a float must be defined by integers or by a list of values");
    }

    InputException unsupported(Constraint constraint) {
        String what = constraint.name().equals("float_pow")
                ? "a power whose exponent may not be whole"
                : "'" + constraint.name() + "'";
        return model.errorAt(
                constraint.line(),
                constraint.column(),
                what + " is not supported" + where(constraint) + ": floats are solved only as exact fractions");
    }

    InputException tooLarge(@Nullable Object subject) {
        String problem = " to whole numbers would pass the supported range of -(2^62 - 1)..2^62 - 1;"
                + " round the constants to fewer digits, or narrow the domains and divisors";
        if (subject instanceof FloatVariable variable) {
            return model.errorAt(variable.line(), variable.column(), "scaling " + describe(variable) + problem);
        }
        if (subject instanceof Constraint constraint) {
            return model.errorAt(
                    constraint.line(),
                    constraint.column(),
                    "scaling " + constraint.name() + where(constraint) + problem);
        }
        return new InputException(model.source() + ": scaling the floats" + problem);
    }

    private String describe(FloatVariable variable) {
        String name = nameOf(variable);
        String line = lineOf(variable.annotations());
        if (name != null) {
            return "'" + name + "'" + line;
        }
        return variable.equals(model.solve().objective())
                ? "the objective"
                : "an unnamed float" + (line.isEmpty() ? neighbour(List.of(variable)) : line);
    }

    private String where(Constraint constraint) {
        String line = lineOf(constraint.annotations());
        return line.isEmpty() ? neighbour(variablesOf(constraint)) : line;
    }

    /** The named variable that the fewest constraints lead to, and among those one in a definition. */
    private String neighbour(List<Expr> starts) {
        Map<Expr, List<Integer>> uses = new HashMap<>();
        for (int index = 0; index < model.constraints().size(); index++) {
            Constraint constraint = model.constraints().get(index);
            for (Expr variable : variablesOf(constraint)) {
                List<Integer> own = uses.computeIfAbsent(variable, unused -> new ArrayList<>());
                own.add(defines(constraint, variable) ? 0 : own.size(), index);
            }
        }
        Deque<Expr> queue = new ArrayDeque<>(starts);
        Set<Integer> followed = new HashSet<>();
        while (!queue.isEmpty()) {
            Expr variable = queue.remove();
            String name = nameOf(variable);
            if (name != null) {
                return " (in an expression with '" + name + "'; minizinc --keep-paths shows the line)";
            }
            for (int index : uses.getOrDefault(variable, List.of())) {
                if (followed.add(index)) {
                    queue.addAll(variablesOf(model.constraints().get(index)));
                }
            }
            uses.remove(variable);
        }
        return starts.isEmpty() ? "" : " (minizinc --keep-paths shows the line)";
    }

    private static boolean defines(Constraint constraint, Expr variable) {
        return constraint.annotations().contains(new Annotation("defines_var", List.of(variable)));
    }

    private static List<Expr> variablesOf(Constraint constraint) {
        List<Expr> variables = new ArrayList<>();
        for (Expr argument : constraint.arguments()) {
            for (Expr item : argument instanceof ArrayExpr array ? array.items() : List.of(argument)) {
                if (FloatSum.isVariable(item)) {
                    variables.add(item);
                }
            }
        }
        return variables;
    }

    /** A path is steps of the form {@code file|line|...;}, from the user's item down into the library. */
    private static String lineOf(List<Annotation> annotations) {
        for (Annotation annotation : annotations) {
            if (annotation.name().equals("mzn_path")
                    && annotation.arguments().size() == 1
                    && annotation.arguments().get(0) instanceof Expr.Text path) {
                String file = null;
                String line = "";
                for (String step : path.value().split(";", -1)) {
                    String[] fields = step.split("\\|", -1);
                    if (fields.length > 1 && !fields[0].isEmpty() && (file == null || file.equals(fields[0]))) {
                        file = fields[0];
                        line = " (" + file + ":" + fields[1] + ")";
                    }
                }
                return line;
            }
        }
        return "";
    }

    private @Nullable String nameOf(Expr variable) {
        return isMadeUp(variable.toString()) ? cells.get(variable) : variable.toString();
    }

    private static boolean isMadeUp(String name) {
        return name.startsWith("X_INTRODUCED_");
    }

    private void nameCells(List<Output> arrays) {
        for (Output array : arrays) {
            List<Expr> items = array.items();
            for (int i = 0; i < items.size() && !isMadeUp(array.name()); i++) {
                if (FloatSum.isVariable(items.get(i))) {
                    cells.putIfAbsent(items.get(i), array.name() + indices(array.dimensions(), i));
                }
            }
        }
    }

    private static String indices(List<Output.Dimension> dimensions, long position) {
        long stride = 1;
        for (Output.Dimension dimension : dimensions) {
            stride *= dimension.last() - dimension.first() + 1;
        }
        StringJoiner text = new StringJoiner(",", "[", "]").setEmptyValue("");
        for (Output.Dimension dimension : dimensions) {
            long size = dimension.last() - dimension.first() + 1;
            stride /= size;
            text.add(Long.toString(dimension.first() + position / stride % size));
        }
        return text.toString();
    }
}
