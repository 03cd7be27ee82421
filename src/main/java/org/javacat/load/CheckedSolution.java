package org.javacat.load;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.predicate.Bindings;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;
import org.javacat.presolve.Aliases;

/** A copy of an engine's values that has passed every declaration and every ground checker of the model. */
final class CheckedSolution implements Assignment {
    private final Aliases aliases;
    private final long[] rootValues;
    private final Map<Integer, IntSet> sets = new HashMap<>();

    private CheckedSolution(PreparedModel prepared) {
        aliases = prepared.presolved.aliases();
        rootValues = new long[prepared.model.variables().size()];
    }

    /** A wrong solution is an {@link IllegalStateException} that names what it breaks. */
    static Assignment read(PreparedModel prepared, Bindings bindings) {
        CheckedSolution solution = new CheckedSolution(prepared);
        for (Variable variable : prepared.model.variables()) {
            if (variable.type() == Variable.Type.SET) {
                solution.sets.put(variable.id(), bindings.setValue(variable));
            } else if (solution.aliases.root(variable) == variable.id()) {
                solution.rootValues[variable.id()] = bindings.rootValue(variable.id());
            }
        }
        solution.completeHalves(prepared);
        check(prepared, solution);
        return solution;
    }

    private void completeHalves(PreparedModel prepared) {
        for (int i = prepared.presolved.weakenedCount() - 1; i >= 0; i--) {
            int index = prepared.presolved.weakened(i);
            GroundArguments values = new GroundArguments(
                    prepared.model, prepared.model.constraints().get(index), this);
            Definition definition = prepared.definitions[index];
            Variable control = (Variable) values.expr(definition.arity() - 1);
            rootValues[aliases.root(control)] = aliases.rootValueOf(control, definition.relationHolds(values) ? 1 : 0);
        }
    }

    static void check(PreparedModel prepared, Assignment assignment) {
        Model model = prepared.model;
        for (Variable variable : model.variables()) {
            IntSet domain = variable.domain();
            boolean inside = variable.type() == Variable.Type.SET
                    ? domain.union(assignment.setValue(variable)).equals(domain)
                    : domain.contains(assignment.intValue(variable));
            if (!inside) {
                throw wrong(model, "the domain of '" + variable.name() + "'", variable.line());
            }
        }
        List<Constraint> constraints = model.constraints();
        for (int index = 0; index < constraints.size(); index++) {
            Constraint constraint = constraints.get(index);
            if (!prepared.definitions[index].holds(new GroundArguments(model, constraint, assignment))) {
                throw wrong(model, "the constraint " + constraint.name(), constraint.line());
            }
        }
    }

    private static IllegalStateException wrong(Model model, String what, int line) {
        return new IllegalStateException(
                "a solution was withheld, for it breaks " + what + " at " + model.source() + ":" + line);
    }

    @Override
    public long intValue(Variable variable) {
        return aliases.valueOf(variable, rootValues[aliases.root(variable)]);
    }

    @Override
    public IntSet setValue(Variable variable) {
        return Objects.requireNonNull(sets.get(variable.id()), "not a set variable");
    }
}
