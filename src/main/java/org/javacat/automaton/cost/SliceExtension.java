package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.automaton.graph.Layers;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Lengthens a slice to the rest of its array, as far as constraints between neighbours go on. FlatZinc does not say
 * what a slice was taken from, but MiniZinc declares an array's variables one after another.
 */
public final class SliceExtension {
    private static final int MAX_DISTANCE = 5;
    private static final int MAX_ARITY = 5;
    private static final int MAX_OCCURRENCES = 24;

    private final ConstraintIncidence incidence;
    private final List<Variable> variables;
    private final BitSet barred = new BitSet();

    /** The barred variables are never taken for items. */
    public SliceExtension(ConstraintIncidence incidence, List<IntVar> barredVariables) {
        this.incidence = incidence;
        variables = incidence.loaded.presolved().model().variables();
        for (IntVar x : barredVariables) {
            barred.set(x.identity());
        }
    }

    public IntVar[] extend(IntVar[] slice) {
        List<IntVar> items = new ArrayList<>(Arrays.asList(slice));
        Set<Integer> identities = new HashSet<>();
        for (IntVar item : slice) {
            identities.add(item.identity());
        }
        for (int end = 0; end < 2 && slice.length > 1; end++) {
            for (IntVar next = next(items); next != null && identities.add(next.identity()); next = next(items)) {
                items.add(next);
            }
            Collections.reverse(items);
        }
        return items.toArray(new IntVar[0]);
    }

    /** The variable at the same stride as the last two, if it is as closely linked to the last as that is to the other. */
    private @Nullable IntVar next(List<IntVar> items) {
        Variable before = declarationOf(items.get(items.size() - 2));
        Variable last = declarationOf(items.get(items.size() - 1));
        int id = before == null || last == null ? -1 : 2 * last.id() - before.id();
        if (before == null || last == null || id < 0 || id >= variables.size()) {
            return null;
        }
        Variable next = variables.get(id);
        IntVar x = declared(incidence.aliases.root(next)) == next ? incidence.viewOf(next) : null;
        int distance = x == null || barred.get(x.identity()) || Math.max(-x.min(), x.max()) >= Layers.MAX_MAGNITUDE
                ? -1
                : distance(last, next);
        return distance > 0 && distance == distance(before, last) ? x : null;
    }

    private @Nullable Variable declared(int root) {
        return incidence.spokesman(root).introduced() ? null : incidence.spokesman(root);
    }

    private @Nullable Variable declarationOf(IntVar item) {
        for (int root : incidence.views(item)) {
            Variable variable = declared(root);
            IntVar view = variable == null ? null : incidence.viewOf(variable);
            if (view != null && view.isSameAs(item)) {
                return variable;
            }
        }
        return null;
    }

    /** The fewest short constraints that lead from one to the other through variables that MiniZinc made, or -1. */
    private int distance(Variable from, Variable to) {
        List<Integer> front = List.of(incidence.aliases.root(from));
        Set<Integer> seen = new HashSet<>(front);
        for (int distance = 1; distance <= MAX_DISTANCE; distance++) {
            List<Integer> next = new ArrayList<>();
            for (int root : front) {
                for (int constraint : incidence.occurrences(root)) {
                    int[] roots = incidence.roots(constraint);
                    for (int i = 0; roots.length <= MAX_ARITY && i < roots.length; i++) {
                        if (roots[i] == incidence.aliases.root(to)) {
                            return distance;
                        }
                        if (incidence.spokesman(roots[i]).introduced()
                                && incidence.occurrences(roots[i]).length <= MAX_OCCURRENCES
                                && seen.add(roots[i])) {
                            next.add(roots[i]);
                        }
                    }
                }
            }
            front = next;
        }
        return -1;
    }
}
