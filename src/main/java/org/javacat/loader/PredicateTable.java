package org.javacat.loader;

import java.util.HashMap;
import java.util.Map;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.jspecify.annotations.Nullable;

/** Every predicate that the solver knows. Each file of predicates is a switch, so a row costs nothing until used. */
final class PredicateTable {
    private final Map<String, Definition> used = new HashMap<>();

    private static @Nullable Definition inFiles(String name) {
        Definition found = IntegerPredicates.define(name);
        found = found != null ? found : BooleanPredicates.define(name);
        found = found != null ? found : ElementPredicates.define(name);
        found = found != null ? found : SetPredicates.define(name);
        found = found != null ? found : GlobalPredicates.define(name);
        found = found != null ? found : GraphPredicates.define(name);
        found = found != null ? found : SchedulingPredicates.define(name);
        found = found != null ? found : BalancePredicates.define(name);
        found = found != null ? found : CatalogPredicates.define(name);
        found = found != null ? found : WideCatalogPredicates.define(name);
        found = found != null ? found : RestartPredicates.define(name);
        return found;
    }

    /** The name of the relation behind a {@code _reif} or {@code _imp} form, and any other name unchanged. */
    static String stem(String name) {
        return name.endsWith("_reif") || name.endsWith("_imp") ? name.substring(0, name.lastIndexOf('_')) : name;
    }

    static @Nullable Definition find(String name, int arity) {
        String stem = stem(name);
        Definition found = inFiles(name);
        if (found != null) {
            boolean withResult = BooleanPredicates.takesResult(name) && arity != found.arity();
            return withResult ? found.controlled(Definition.Form.REIFIED) : found;
        }
        Definition relation = stem.equals(name) ? null : inFiles(stem);
        return relation == null
                ? null
                : relation.controlled(name.endsWith("_imp") ? Definition.Form.IMPLIED : Definition.Form.REIFIED);
    }

    /** The definition of a constraint whose arguments fit it. Anything else is an error in the input. */
    Definition resolve(Model model, Constraint constraint) {
        String name = constraint.name();
        int arity = constraint.arguments().size();
        Definition definition = used.get(name);
        if (definition == null || definition.arity() != arity) {
            definition = find(name, arity);
            if (definition == null) {
                throw error(model, constraint, "unknown predicate '" + name + "'");
            }
            used.put(name, definition);
        }
        if (definition.arity() != arity) {
            throw error(model, constraint, name + " takes " + definition.arity() + " arguments but is given " + arity);
        }
        for (int i = 0; i < arity; i++) {
            Expr argument = constraint.arguments().get(i);
            if (!definition.type(i).accepts(argument)) {
                String expected = "argument " + (i + 1) + " of " + name + " must have type " + definition.type(i);
                throw error(model, constraint, expected + ", and " + argument + " does not");
            }
        }
        return definition;
    }

    private static RuntimeException error(Model model, Constraint constraint, String message) {
        return model.errorAt(constraint.line(), constraint.column(), message);
    }
}
