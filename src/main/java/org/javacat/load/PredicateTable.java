package org.javacat.load;

import java.util.HashMap;
import java.util.Map;
import org.javacat.catalog.OptionalItems;
import org.javacat.catalog.balance.BalancePredicates;
import org.javacat.catalog.balance.Equilibrium;
import org.javacat.catalog.changes.Changes;
import org.javacat.catalog.changes.CyclicChanges;
import org.javacat.catalog.changes.Increments;
import org.javacat.catalog.changes.Slopes;
import org.javacat.catalog.custom.CounterAutomata;
import org.javacat.catalog.groups.EndRuns;
import org.javacat.catalog.groups.FixedLists;
import org.javacat.catalog.groups.Groups;
import org.javacat.catalog.groups.SlidingCounts;
import org.javacat.catalog.groups.Stretches;
import org.javacat.catalog.groups.Successions;
import org.javacat.catalog.groups.ZeroStretches;
import org.javacat.catalog.peaks.BigPeaks;
import org.javacat.catalog.peaks.PeakCounts;
import org.javacat.catalog.peaks.PeakHeights;
import org.javacat.catalog.peaks.PeakWidths;
import org.javacat.catalog.peaks.Visibility;
import org.javacat.catalog.timeseries.TimeSeriesPredicates;
import org.javacat.catalog.totals.Totals;
import org.javacat.constraints.counting.CountingPredicates;
import org.javacat.constraints.element.ElementPredicates;
import org.javacat.constraints.extensional.ExtensionalPredicates;
import org.javacat.constraints.graph.CircuitPredicates;
import org.javacat.constraints.graph.GraphPredicates;
import org.javacat.constraints.linear.LinearPredicates;
import org.javacat.constraints.logic.BooleanPredicates;
import org.javacat.constraints.nonlinear.NonlinearPredicates;
import org.javacat.constraints.ordering.OrderingPredicates;
import org.javacat.constraints.scheduling.SchedulingPredicates;
import org.javacat.constraints.set.SetPredicates;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** Every predicate that the solver knows. Each file of predicates is a switch, so a row costs nothing until used. */
public final class PredicateTable {
    private final Map<String, Definition> used = new HashMap<>();

    private static @Nullable Definition inFiles(String name) {
        Definition found = ofMiniZinc(name);
        found = found != null ? found : ofCatalog(name);
        return found != null || !name.endsWith(OptionalItems.SUFFIX) ? found : onOptionalItems(name);
    }

    private static @Nullable Definition onOptionalItems(String name) {
        String plainName = name.substring(0, name.length() - OptionalItems.SUFFIX.length());
        Definition plain = OptionalItems.mayBeIn(plainName) ? ofCatalog(plainName) : null;
        return plain == null ? null : plain.optional();
    }

    private static @Nullable Definition ofMiniZinc(String name) {
        Definition found = LinearPredicates.define(name);
        found = found != null ? found : NonlinearPredicates.define(name);
        found = found != null ? found : BooleanPredicates.define(name);
        found = found != null ? found : ElementPredicates.define(name);
        found = found != null ? found : SetPredicates.define(name);
        found = found != null ? found : CountingPredicates.define(name);
        found = found != null ? found : ExtensionalPredicates.define(name);
        found = found != null ? found : OrderingPredicates.define(name);
        found = found != null ? found : CircuitPredicates.define(name);
        found = found != null ? found : GraphPredicates.define(name);
        found = found != null ? found : SchedulingPredicates.define(name);
        found = found != null ? found : RestartPredicates.define(name);
        return found;
    }

    private static @Nullable Definition ofCatalog(String name) {
        Definition found = PeakCounts.define(name);
        found = found != null ? found : PeakHeights.define(name);
        found = found != null ? found : PeakWidths.define(name);
        found = found != null ? found : BigPeaks.define(name);
        found = found != null ? found : Visibility.define(name);
        found = found != null ? found : Changes.define(name);
        found = found != null ? found : CyclicChanges.define(name);
        found = found != null ? found : Slopes.define(name);
        found = found != null ? found : Increments.define(name);
        found = found != null ? found : Groups.define(name);
        found = found != null ? found : EndRuns.define(name);
        found = found != null ? found : ZeroStretches.define(name);
        found = found != null ? found : Stretches.define(name);
        found = found != null ? found : Successions.define(name);
        found = found != null ? found : SlidingCounts.define(name);
        found = found != null ? found : FixedLists.define(name);
        found = found != null ? found : Totals.define(name);
        found = found != null ? found : BalancePredicates.define(name);
        found = found != null ? found : Equilibrium.define(name);
        found = found != null ? found : TimeSeriesPredicates.define(name);
        found = found != null ? found : CounterAutomata.define(name);
        return found;
    }

    /** The name of the relation behind a {@code _reif} or {@code _imp} form, and any other name unchanged. */
    private static String stem(String name) {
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

    public static boolean has(String name, int arity) {
        Definition found = find(name, arity);
        return found != null && found.arity() == arity;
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
