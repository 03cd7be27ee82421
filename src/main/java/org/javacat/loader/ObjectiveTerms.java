package org.javacat.loader;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.arithmetic.Substitution;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Variable;
import org.javacat.search.Task;
import org.jspecify.annotations.Nullable;

/** Tells the search that the cost is a weighted sum, where the model's linear equations define it so. */
final class ObjectiveTerms {
    private final Presolved presolved;
    private final Bindings bindings;
    /** By a variable's identity: the index of the equation that defines it. */
    private final Map<Integer, Integer> equations = new HashMap<>();

    private final BitSet used = new BitSet();

    ObjectiveTerms(Presolved presolved, Bindings bindings) {
        this.presolved = presolved;
        this.bindings = bindings;
    }

    void addTo(Task<?> task, IntVar cost) {
        findEquations(cost);
        LinearSum sum;
        Term[] terms;
        try {
            sum = Substitution.expand(bindings.engine(), cost, this::takeEquation);
            terms = sum.terms();
        } catch (ArithmeticException tooLarge) {
            return; // The terms are only advice to the search.
        }
        for (int i = 0; terms.length > 1 && i < terms.length; i++) {
            task.objectiveTerm(terms[i].coefficient(), terms[i].variable());
        }
        task.objectiveConstant(sum.constant());
    }

    private void findEquations(IntVar cost) {
        for (int index = 0; index < presolved.definitions.length; index++) {
            Call call = presolved.call(index);
            if (presolved.treatments[index] != Treatment.POST
                    || !call.constraint().name().equals("int_lin_eq")) {
                continue;
            }
            for (Variable defined : Call.variablesOf(call.constraint().annotations())) {
                if (defined.type() == Variable.Type.INT && bindings.isOpen(defined)) {
                    equations.put(bindings.intVar(defined).identity(), index);
                }
            }
            for (Variable variable : Call.variablesOf(call.constraint().arguments())) {
                if (bindings.isOpen(variable) && bindings.intVar(variable).identity() == cost.identity()) {
                    equations.putIfAbsent(cost.identity(), index);
                }
            }
        }
    }

    private @Nullable LinearSum takeEquation(int identity) {
        Integer index = equations.get(identity);
        if (index == null || used.get(index)) {
            return null;
        }
        used.set(index);
        Comparison equation = Objects.requireNonNull(Comparison.of(presolved.call(index)));
        LinearSum zero = new LinearSum(bindings.engine()).add(Math.negateExact(equation.constant()));
        for (int i = 0; i < equation.size(); i++) {
            zero.add(equation.coefficient(i), bindings.intVar(equation.variable(i)));
        }
        for (Term term : zero.terms()) {
            if (term.variable().identity() == identity && term.coefficient() == 1) {
                return zero;
            }
        }
        return null;
    }
}
