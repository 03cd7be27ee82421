package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Typed;

/** Says what a variable is in the modeller's terms, since MiniZinc names the parts of an expression by number. */
public final class VariableDescriptions {
    private static final int MAX_NAMES = 4;

    private VariableDescriptions() {}

    public static String describe(ConstraintIncidence incidence, IntVar x) {
        int[] roots = incidence.views(x);
        if (roots.length == 0) {
            return "a variable of the solver's own";
        }
        List<Integer> reached = new ArrayList<>(List.of(roots[0]));
        Set<Integer> seen = new HashSet<>(reached);
        List<String> names = new ArrayList<>();
        for (int next = 0; next < reached.size() && names.size() <= MAX_NAMES; next++) {
            Variable variable = incidence.spokesman(reached.get(next));
            Typed definition =
                    variable.introduced() ? incidence.loaded.presolved().model().definition(variable) : null;
            if (definition == null) {
                names.add(incidence.loaded.nameOf(variable));
                continue;
            }
            for (Variable operand : ConstraintIncidence.variablesOf(definition)) {
                if (seen.add(incidence.aliases.root(operand))) {
                    reached.add(incidence.aliases.root(operand));
                }
            }
        }
        String listed = String.join(", ", names.subList(0, Math.min(MAX_NAMES, names.size())));
        return (reached.size() > 1 ? "a term on " : "") + listed + (names.size() > MAX_NAMES ? " and more" : "");
    }
}
