package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.javacat.audit.AuditCounts;
import org.javacat.automaton.graph.Budgets;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.search.task.Method;
import org.javacat.search.task.SearchOptions;

/** Everything that came out of solving a model. With {@code -Djavacat.audit=true}, every inference is checked too. */
public final class SolverRun implements ModelSolver.Listener {
    public final List<Assignment> assignments = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();
    /** Each bound on the objective that the solver gave, from before it began until after it ended. */
    public final List<Long> bounds = new ArrayList<>();

    public final Model model;
    private final ModelSolver solver;
    public final ModelSolver.Result result;

    public SolverRun(Model model, SearchOptions options) {
        this(model, options, Budgets.USUAL);
    }

    public SolverRun(Model model, SearchOptions options, Budgets budget) {
        this.model = model;
        boolean audits = Boolean.getBoolean("javacat.audit");
        solver = new ModelSolver(model, audits ? options.audited(new AuditCounts()) : options, budget.budget(), this);
        noteBound();
        result = solver.solve();
        noteBound();
        if (result.status() == ModelSolver.Status.OPTIMAL) {
            assertBoundsCloseIn();
        }
    }

    /** A test that confirms the optimum thereby confirms that no bound passed it. */
    private void assertBoundsCloseIn() {
        long optimum = model.solve().objective() instanceof Variable x
                ? assignments.get(assignments.size() - 1).intValue(x)
                : Expressions.constantOf(model.solve().objective());
        Comparator<Long> order =
                model.solve().goal() == Solve.Goal.MAXIMIZE ? Comparator.reverseOrder() : Comparator.naturalOrder();
        assertEquals(bounds.stream().sorted(order).toList(), bounds, "a bound must not retreat");
        assertEquals(optimum, bounds.get(bounds.size() - 1), "the last bound must be the optimum");
    }

    private void noteBound() {
        solver.objectiveBound().ifPresent(bounds::add);
    }

    @Override
    public void boundRaised(Method method) {
        noteBound();
    }

    public static SolverRun all(String flatZinc) {
        return new SolverRun(FlatZincReader.parse("m.fzn", flatZinc), new SearchOptions(true, false, 1, 0));
    }

    public static SolverRun first(String flatZinc) {
        return new SolverRun(FlatZincReader.parse("m.fzn", flatZinc), new SearchOptions(false, false, 1, 0));
    }

    /** The values of the output variables, with spaces between. */
    public static String show(Model model, Assignment assignment) {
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

    public List<String> solutions() {
        return assignments.stream().map(assignment -> show(model, assignment)).toList();
    }

    public String last() {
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
