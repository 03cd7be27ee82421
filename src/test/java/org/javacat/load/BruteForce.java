package org.javacat.load;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;

/** Tries every assignment against the ground checkers, with no presolving and no engine. */
public final class BruteForce implements Assignment {
    private record Check(Definition definition, GroundArguments values) {}

    private final Model model;
    private final long[] integers;
    private final IntSet[] sets;
    /** By the number of variables that must have values first. */
    private final List<List<Check>> checks = new ArrayList<>();

    public BruteForce(Model model) {
        this.model = model;
        integers = new long[model.variables().size()];
        sets = new IntSet[integers.length];
        for (int i = 0; i <= integers.length; i++) {
            checks.add(new ArrayList<>());
        }
        PredicateTable table = new PredicateTable();
        for (Constraint constraint : model.constraints()) {
            int needed = Expressions.variablesOf(constraint.arguments()).stream()
                    .mapToInt(x -> x.id() + 1)
                    .max()
                    .orElse(0);
            checks.get(needed)
                    .add(new Check(table.resolve(model, constraint), new GroundArguments(model, constraint, this)));
        }
    }

    /** The assignment is valid only during the call. */
    public void forEachSolution(Consumer<Assignment> action) {
        extend(0, action);
    }

    private void extend(int next, Consumer<Assignment> action) {
        for (Check check : checks.get(next)) {
            if (!check.definition.holds(check.values)) {
                return;
            }
        }
        if (next == integers.length) {
            action.accept(this);
            return;
        }
        Variable variable = model.variables().get(next);
        long[] values = variable.domain().toArray();
        boolean isSet = variable.type() == Variable.Type.SET;
        for (int choice = 0; choice < (isSet ? 1 << values.length : values.length); choice++) {
            if (isSet) {
                sets[next] = subset(values, choice);
            } else {
                integers[next] = values[choice];
            }
            extend(next + 1, action);
        }
    }

    private static IntSet subset(long[] values, int bits) {
        IntSet.Builder members = new IntSet.Builder();
        for (int i = 0; i < values.length; i++) {
            if ((bits >> i & 1) == 1) {
                members.add(values[i], values[i]);
            }
        }
        return members.build();
    }

    @Override
    public long intValue(Variable variable) {
        return integers[variable.id()];
    }

    @Override
    public IntSet setValue(Variable variable) {
        return sets[variable.id()];
    }
}
