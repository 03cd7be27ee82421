package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

/** Says what a variable is in the modeller's terms, since MiniZinc names the parts of an expression by number. */
public final class Sources {
    private static final int MAX_NAMES = 4;

    private Sources() {}

    public static String describe(Incidence incidence, IntVar x) {
        TypedModel model = incidence.loaded.presolved().model();
        List<Variable> reached = new ArrayList<>();
        int[] roots = incidence.views(x);
        for (Variable variable : model.variables()) {
            if (roots.length > 0 && incidence.aliases.root(variable) == roots[0]) {
                if (!variable.introduced()) {
                    return incidence.loaded.nameOf(variable);
                }
                reached.add(variable);
            }
        }
        Set<Variable> seen = new HashSet<>(reached);
        List<String> names = new ArrayList<>();
        for (int next = 0; next < reached.size() && names.size() <= MAX_NAMES; next++) {
            Variable variable = reached.get(next);
            Typed definition = variable.introduced() ? model.definition(variable) : null;
            if (definition == null) {
                names.add(incidence.loaded.nameOf(variable));
                continue;
            }
            for (Variable operand : Incidence.variablesOf(definition)) {
                if (seen.add(operand)) {
                    reached.add(operand);
                }
            }
        }
        String listed = String.join(", ", names.subList(0, Math.min(MAX_NAMES, names.size())));
        return "a term on " + listed + (names.size() > MAX_NAMES ? " and more" : "");
    }
}
