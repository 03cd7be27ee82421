package org.javacat.automaton.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;
import org.javacat.presolve.Aliases;
import org.javacat.presolve.Presolved;
import org.jspecify.annotations.Nullable;

/** Which open variables meet in which of the short constraints that can be unfolded. Variables go by their roots. */
public final class ConstraintIncidence {
    private static final int MAX_ARITY = 48;
    private static final int[] NOTHING = {};

    final LoadedModel loaded;
    final Aliases aliases;
    private final List<Typed> constraints;
    /** By constraint. Empty for one that is left out. */
    private final int[][] roots;

    private final int[][] occurrences;
    /** By the identity of an engine's variable: the roots that are views of it. */
    private final int[][] views;

    /** By root: the first alias that the modeller declared, or else one that has a definition, or else itself. */
    private final Variable[] spokesmen;

    private final BitSet open = new BitSet();

    public ConstraintIncidence(LoadedModel loaded, int identityCount) {
        this.loaded = loaded;
        Presolved presolved = loaded.presolved();
        aliases = presolved.aliases();
        constraints = presolved.model().constraints();
        List<Variable> variables = presolved.model().variables();
        int[][] identities = new int[variables.size()][];
        for (Variable variable : variables) {
            int id = variable.id();
            boolean isOpen = variable.type() != Variable.Type.SET
                    && aliases.root(variable) == id
                    && loaded.domain(id).size() > 1;
            open.set(id, isOpen);
            IntVar x = isOpen ? loaded.intVar(id) : null;
            identities[id] = x == null ? NOTHING : new int[] {x.identity()};
        }
        spokesmen = variables.toArray(new Variable[0]);
        for (int id = variables.size() - 1; id >= 0; id--) {
            Variable alias = variables.get(id);
            int root = aliases.root(alias);
            if (!alias.introduced() || (spokesmen[root].introduced() && isDefinedByOthers(alias))) {
                spokesmen[root] = alias;
            }
        }
        roots = new int[constraints.size()][];
        for (int index = 0; index < roots.length; index++) {
            boolean usable = !presolved.treatment(index).isRemoved() && Unfolding.knows(constraints.get(index));
            roots[index] = usable ? openRoots(constraints.get(index)) : NOTHING;
        }
        occurrences = inverse(roots, variables.size());
        views = inverse(identities, identityCount);
    }

    private boolean isDefinedByOthers(Variable alias) {
        int definition = loaded.presolved().model().definitionIndex(alias);
        return definition != TypedModel.NONE
                && !loaded.presolved().treatment(definition).isRemoved();
    }

    Variable spokesman(int root) {
        return spokesmen[root];
    }

    /** Empty if there are too many. */
    private int[] openRoots(Typed constraint) {
        List<Variable> variables = variablesOf(constraint);
        int[] found = new int[Math.min(variables.size(), MAX_ARITY + 1)];
        int count = 0;
        for (int i = 0; i < variables.size() && count <= MAX_ARITY; i++) {
            int root = aliases.root(variables.get(i));
            int known = 0;
            while (known < count && found[known] != root) {
                known++;
            }
            if (known == count && open.get(root)) {
                found[count++] = root;
            }
        }
        return count > MAX_ARITY ? NOTHING : Arrays.copyOf(found, count);
    }

    static List<Variable> variablesOf(Typed constraint) {
        List<Variable> variables = Expressions.variablesOf(constraint.arguments());
        if (constraint.control().bool() instanceof Variable control) {
            variables.add(control);
        }
        return variables;
    }

    private static int[][] inverse(int[][] lists, int size) {
        int[] counts = new int[size];
        for (int[] list : lists) {
            for (int member : list) {
                counts[member]++;
            }
        }
        int[][] inverse = new int[size][];
        for (int member = 0; member < size; member++) {
            inverse[member] = counts[member] == 0 ? NOTHING : new int[counts[member]];
        }
        for (int index = lists.length - 1; index >= 0; index--) {
            for (int member : lists[index]) {
                inverse[member][--counts[member]] = index;
            }
        }
        return inverse;
    }

    Typed constraint(int index) {
        return constraints.get(index);
    }

    int[] roots(int constraint) {
        return roots[constraint];
    }

    int[] occurrences(int root) {
        return occurrences[root];
    }

    /** The open roots that are views of an engine's variable. */
    int[] views(IntVar x) {
        return x.identity() < views.length ? views[x.identity()] : NOTHING;
    }

    /** Null if the engine has no integer for it. */
    @Nullable
    IntVar viewOf(Variable variable) {
        IntVar x = loaded.intVar(aliases.root(variable));
        return x == null ? null : (aliases.isNegated(variable) ? x.negate() : x).plus(aliases.offset(variable));
    }

    /** Whether a constraint gives a root one value at most, once its other variables have theirs. */
    boolean determines(int index, int root) {
        Typed constraint = constraints.get(index);
        if (constraint.control().bool() instanceof Variable control && open.get(aliases.root(control))) {
            return constraint.control().isEquivalent() && aliases.root(control) == root;
        }
        if (constraint instanceof Typed.Linear linear) {
            return linear.row().kind() == Row.Kind.EQUAL && constraint.control().isAbsent();
        }
        return resultOf(constraint) instanceof Variable result && aliases.root(result) == root;
    }

    static @Nullable Expr resultOf(Typed constraint) {
        boolean isFunction = constraint instanceof Typed.Extreme
                || constraint instanceof Typed.Absolute
                || constraint instanceof Typed.Arithmetic
                || constraint instanceof Typed.Element
                || constraint instanceof Typed.MatrixElement;
        List<Expr> arguments = isFunction ? constraint.arguments() : List.of();
        return arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    }
}
