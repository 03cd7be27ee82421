package org.javacat.loader;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.javacat.arithmetic.LinearSum;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.search.Task;

/** Writes the cost as a weighted sum, by substituting the linear equations that define the objective and its terms. */
final class ObjectiveTerms {
    private record Term(long coefficient, Variable variable) {}

    private final Presolved presolved;
    private final Bindings bindings;
    private final Aliases aliases;
    /** By root: the index of the equation that defines it. */
    private final Map<Integer, Integer> equations = new HashMap<>();

    ObjectiveTerms(Presolved presolved, Bindings bindings) {
        this.presolved = presolved;
        this.bindings = bindings;
        aliases = presolved.aliases;
    }

    void addTo(Task<?> task) {
        Solve solve = presolved.model.solve();
        if (!(solve.objective() instanceof Variable objective)) {
            return;
        }
        findEquations(objective);
        LinearSum cost = new LinearSum(bindings.engine());
        LinearSum.Term[] terms;
        try {
            expand(new Term(solve.goal() == Solve.Goal.MINIMIZE ? 1 : -1, objective), cost);
            terms = cost.terms();
        } catch (ArithmeticException tooLarge) {
            return; // The terms are only advice to the search.
        }
        for (int i = 0; terms.length > 1 && i < terms.length; i++) {
            task.objectiveTerm(terms[i].coefficient(), terms[i].variable());
        }
        task.objectiveConstant(cost.constant());
    }

    private void findEquations(Variable objective) {
        for (int index = 0; index < presolved.definitions.length; index++) {
            Call call = presolved.call(index);
            if (presolved.treatments[index] != Treatment.POST
                    || !call.constraint().name().equals("int_lin_eq")) {
                continue;
            }
            for (Variable defined : Call.variablesOf(call.constraint().annotations())) {
                equations.put(aliases.root(defined), index);
            }
            for (Variable variable : Call.variablesOf(call.constraint().arguments())) {
                if (aliases.root(variable) == aliases.root(objective)) {
                    equations.putIfAbsent(aliases.root(objective), index);
                }
            }
        }
    }

    private void expand(Term objective, LinearSum cost) {
        Set<Integer> used = new HashSet<>();
        Queue<Term> open = new ArrayDeque<>();
        open.add(objective);
        while (!open.isEmpty()) {
            Term term = open.remove();
            Integer index = equations.get(aliases.root(term.variable));
            Comparison equation = index == null || !used.add(index) ? null : Comparison.of(presolved.call(index));
            int position = equation == null ? -1 : unitPosition(equation, term.variable);
            cost.add(term.coefficient, bindings.intVar(term.variable));
            if (equation == null || position < 0) {
                continue;
            }
            // Add the multiple of the equation, which is zero, that cancels the term.
            Variable twin = equation.variable(position);
            long sign = aliases.isNegated(twin) == aliases.isNegated(term.variable) ? -1 : 1;
            long factor = Math.multiplyExact(term.coefficient, sign * equation.coefficient(position));
            cost.add(Math.multiplyExact(factor, Math.negateExact(equation.constant())));
            for (int i = 0; i < equation.size(); i++) {
                long coefficient = Math.multiplyExact(factor, equation.coefficient(i));
                if (i == position) {
                    cost.add(coefficient, bindings.intVar(twin));
                } else {
                    open.add(new Term(coefficient, equation.variable(i)));
                }
            }
        }
    }

    private int unitPosition(Comparison equation, Variable variable) {
        for (int i = 0; i < equation.size(); i++) {
            if (aliases.root(equation.variable(i)) == aliases.root(variable)
                    && Math.abs(equation.coefficient(i)) == 1) {
                return i;
            }
        }
        return -1;
    }
}
