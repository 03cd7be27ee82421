package org.javacat.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.javacat.automaton.graph.Budgets;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.search.SearchOptions;

/** Everything that came out of solving a model. */
final class Run implements ModelSolver.Listener {
    final List<Assignment> assignments = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Model model;
    final ModelSolver.Result result;

    Run(Model model, SearchOptions options) {
        this(model, options, Budgets.USUAL);
    }

    Run(Model model, SearchOptions options, Budgets budget) {
        this.model = model;
        result = new ModelSolver(model, options, budget.budget(), this).solve();
    }

    static Run all(String flatZinc) {
        return new Run(FlatZincReader.parse("m.fzn", flatZinc), new SearchOptions(true, false, 1, 0));
    }

    static Run first(String flatZinc) {
        return new Run(FlatZincReader.parse("m.fzn", flatZinc), new SearchOptions(false, false, 1, 0));
    }

    /** The values of the output variables, with spaces between. */
    static String show(Model model, Assignment assignment) {
        StringJoiner text = new StringJoiner(" ");
        for (Output output : model.outputs()) {
            for (Variable x : Expressions.variablesOf(List.of(output.value()))) {
                text.add(
                        x.type() == Variable.Type.SET
                                ? assignment.setValue(x).toString()
                                : Long.toString(assignment.intValue(x)));
            }
        }
        return text.toString();
    }

    List<String> solutions() {
        return assignments.stream().map(assignment -> show(model, assignment)).toList();
    }

    String last() {
        return show(model, assignments.get(assignments.size() - 1));
    }

    @Override
    public void solution(Assignment solution) {
        assignments.add(solution);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }
}
