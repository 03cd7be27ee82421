package org.javacat.load.annotations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.javacat.engine.IntVar;
import org.javacat.engine.SetVar;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.predicate.Bindings;
import org.javacat.predicate.Posting;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Branching.ValueChoice;
import org.javacat.search.task.Branching.VariableChoice;
import org.javacat.search.task.Restarts;
import org.javacat.search.task.Task;

/** Puts the annotations of the solve item into a task. One that is unknown or malformed gets a single warning. */
public final class SearchAnnotations {
    private final Posting posting;
    private final Bindings bindings;
    private final Task<?> task;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();

    public SearchAnnotations(Posting posting, Task<?> task, Consumer<String> warnings) {
        this.posting = posting;
        this.warnings = warnings;
        bindings = posting.bindings();
        this.task = task;
    }

    public void readAll() {
        for (Annotation annotation : posting.model().solve().annotations()) {
            read(annotation);
        }
    }

    private void read(Expr expr) {
        if (!(expr instanceof Annotation annotation)) {
            warn("ignoring " + expr + ", which is not a search annotation");
            return;
        }
        List<Expr> arguments = annotation.arguments();
        boolean understood =
                switch (annotation.name()) {
                    case "seq_search", "warm_start_array" -> readSequence(arguments);
                    case "int_search", "bool_search", "set_search" -> readSearch(arguments);
                    case "float_search" -> true; // There are no float variables, so it has nothing to search.
                    case "restart_none" -> readRestart(Restarts.Kind.NONE, List.of(new Expr.IntConst(1)), 1);
                    case "restart_constant" -> readRestart(Restarts.Kind.CONSTANT, arguments, 1);
                    case "restart_linear" -> readRestart(Restarts.Kind.LINEAR, arguments, 1);
                    case "restart_luby" -> readRestart(Restarts.Kind.LUBY, arguments, 1);
                    case "restart_geometric" -> readGeometricRestart(arguments);
                    case "warm_start" -> arguments.size() == 2 && readWarmStart(arguments.get(0), arguments.get(1));
                    case "relax_and_reconstruct" -> readReconstruction(arguments);
                    case "empty_annotation", "mzn_path", "mzn_expression_name" -> true;
                    default -> {
                        warn("ignoring the unknown annotation '" + annotation.name() + "'");
                        yield true;
                    }
                };
        if (!understood) {
            warn("ignoring '" + annotation.name() + "', whose arguments are not as expected");
        }
    }

    private void warn(String message) {
        if (warned.add(message)) {
            warnings.accept(message);
        }
    }

    private boolean readSequence(List<Expr> arguments) {
        if (arguments.size() != 1 || !(arguments.get(0) instanceof ArrayExpr steps)) {
            return false;
        }
        for (Expr step : steps.items()) {
            read(step);
        }
        return true;
    }

    private boolean readSearch(List<Expr> arguments) {
        if (arguments.size() < 3 || arguments.size() > 4) {
            return false;
        }
        VariableChoice variables = choice(arguments.get(1), VariableChoice.values(), VariableChoice.INPUT_ORDER);
        ValueChoice values = choice(arguments.get(2), ValueChoice.values(), ValueChoice.INDOMAIN_MIN);
        if (arguments.size() == 4 && !arguments.get(3).toString().equals("complete")) {
            warn("ignoring the unknown annotation '" + arguments.get(3) + "'");
        }
        List<IntVar> integers = new ArrayList<>();
        List<SetVar> sets = new ArrayList<>();
        for (Variable variable : Expressions.variablesOf(arguments.subList(0, 1))) {
            if (variable.type() == Variable.Type.SET) {
                sets.add(bindings.setVar(variable));
            } else {
                integers.add(bindings.intVar(variable));
            }
        }
        if (!integers.isEmpty()) {
            task.branch(new Branching(integers.toArray(new IntVar[0]), variables, values));
        }
        if (!sets.isEmpty()) {
            task.branch(SetSearch.branching(posting.engine(), sets, variables, values));
        }
        return true;
    }

    private <E extends Enum<E>> E choice(Expr expr, E[] choices, E otherwise) {
        String name = expr instanceof Annotation annotation ? annotation.name() : expr.toString();
        for (E choice : choices) {
            if (choice.name().toLowerCase(Locale.ROOT).equals(name)) {
                return choice;
            }
        }
        warn("using " + otherwise.name().toLowerCase(Locale.ROOT) + " for the unknown annotation '" + name + "'");
        return otherwise;
    }

    private boolean readGeometricRestart(List<Expr> arguments) {
        Expr first = arguments.isEmpty() ? null : arguments.get(0);
        double base = first instanceof Expr.FloatConst real
                ? real.value()
                : first instanceof Expr.IntConst whole ? (double) whole.value() : 0;
        return base >= 1 && readRestart(Restarts.Kind.GEOMETRIC, arguments.subList(1, arguments.size()), base);
    }

    private boolean readRestart(Restarts.Kind kind, List<Expr> arguments, double base) {
        if (arguments.size() != 1 || !(arguments.get(0) instanceof Expr.IntConst scale) || scale.value() < 1) {
            return false;
        }
        task.restart(new Restarts(kind, scale.value(), base));
        return true;
    }

    private boolean readWarmStart(Expr variables, Expr values) {
        if (!(variables instanceof ArrayExpr xs && values instanceof ArrayExpr starts)) {
            return false;
        }
        for (int i = 0; i < Math.min(xs.size(), starts.size()); i++) {
            if (!(xs.get(i) instanceof Variable x)) {
                continue;
            }
            Expr start = starts.get(i);
            if (x.type() == Variable.Type.SET && start instanceof Expr.SetConst members) {
                SetVar set = bindings.setVar(x);
                for (long value : set.candidates()) {
                    task.warmStart(
                            posting.engine().asInt(set.member(value)),
                            members.value().contains(value) ? 1 : 0);
                }
            } else if (x.type() != Variable.Type.SET
                    && (start instanceof Expr.IntConst || start instanceof Expr.BoolConst)) {
                task.warmStart(bindings.intVar(x), Expressions.constantOf(start));
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean readReconstruction(List<Expr> arguments) {
        if (arguments.size() < 2 || arguments.size() > 3 || !(arguments.get(1) instanceof Expr.IntConst percent)) {
            return false;
        }
        List<IntVar> variables = new ArrayList<>();
        for (Variable variable : Expressions.variablesOf(arguments.subList(0, 1))) {
            variables.addAll(bindings.parts(variable));
        }
        task.relaxAndReconstruct(variables.toArray(new IntVar[0]), (int) Math.max(0, Math.min(100, percent.value())));
        return arguments.size() == 2 || readWarmStart(arguments.get(0), arguments.get(2));
    }
}
