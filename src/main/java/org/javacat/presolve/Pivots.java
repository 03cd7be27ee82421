package org.javacat.presolve;

import static org.javacat.model.TypedModel.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.RowStore;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;
import org.jspecify.annotations.Nullable;

/**
 * Knows the equations that can be solved for a variable: those that are posted, always hold, and give it the
 * coefficient 1 or -1. Variables go by the roots of their aliases, and equations by their indices as constraints.
 */
final class Pivots {
    private final TypedModel model;
    private final Aliases aliases;
    private final Treatment[] treatments;
    private final BitSet equations = new BitSet();
    private final BitSet inSequences = new BitSet();
    private @Nullable BitSet outsideEquations;

    // By root.
    private final int[] defining;
    private final int[] first;
    private final int[] last;
    /** Counts the equations that mention it with any coefficient. */
    private final int[] mentions;

    Pivots(TypedModel model, Aliases aliases, Treatment[] treatments) {
        this.model = model;
        this.aliases = aliases;
        this.treatments = treatments;
        mentions = new int[model.variables().size()];
        defining = new int[mentions.length];
        Arrays.fill(defining, NONE);
        first = defining.clone();
        last = defining.clone();
        long[] merged = new long[mentions.length];
        RowStore rows = model.rows();
        for (int position = 0; position < rows.size(); position++) {
            Typed.Linear linear = rows.get(position);
            int index = rows.constraintIndex(position);
            if (treatments[index] == Treatment.POST
                    && linear.control().isAbsent()
                    && linear.row().kind() == Row.Kind.EQUAL) {
                noteEquation(linear.row(), index, merged);
            }
        }
        for (int index = 0; index < treatments.length; index++) {
            if (model.predicate(index).isSequence()) {
                mark(model.constraints().get(index), inSequences);
            }
        }
    }

    /** The scratch array is all zeros before and after. */
    private void noteEquation(Row row, int index, long[] merged) {
        equations.set(index);
        Variable[] variables = row.variables();
        for (int i = 0; i < variables.length; i++) {
            int root = aliases.root(variables[i]);
            merged[root] = Math.addExact(merged[root], aliases.onRoot(row.coefficients()[i], variables[i]));
        }
        for (Variable variable : variables) {
            int root = aliases.root(variable);
            if (Math.abs(merged[root]) == 1 && defining[root] == NONE && model.definitionIndex(variable) == index) {
                defining[root] = index;
            }
        }
        for (Variable variable : variables) {
            int root = aliases.root(variable);
            mentions[root] += merged[root] == 0 ? 0 : 1;
            if (Math.abs(merged[root]) == 1) {
                first[root] = first[root] == NONE ? index : first[root];
                last[root] = index;
            }
            merged[root] = 0;
        }
    }

    private void mark(Typed constraint, BitSet roots) {
        List<Variable> variables = Expressions.variablesOf(constraint.arguments());
        if (constraint.control().bool() instanceof Variable control) {
            variables.add(control);
        }
        for (Variable variable : variables) {
            roots.set(aliases.root(variable));
        }
    }

    /** Graphs need to see the arguments of sequence constraints, and a constant is as simple as a term gets. */
    boolean mustStay(int root) {
        return inSequences.get(root) || aliases.isFixed(root);
    }

    /** The equation that the model gives as the definition, or {@code NONE}. */
    int defining(int root) {
        return defining[root];
    }

    /** Or {@code NONE}. */
    int first(int root) {
        return first[root];
    }

    /** Or {@code NONE}. */
    int last(int root) {
        return last[root];
    }

    /** Whether a variable only carries a value between two equations. */
    boolean isLink(int root) {
        return mentions[root] == 2 && !outsideEquations().get(root);
    }

    /** It takes a pass over the whole model, which most objectives never need. */
    private BitSet outsideEquations() {
        if (outsideEquations == null) {
            outsideEquations = new BitSet();
            for (int index = 0; index < treatments.length; index++) {
                if (!equations.get(index) && !treatments[index].isRemoved()) {
                    mark(model.constraints().get(index), outsideEquations);
                }
            }
        }
        return outsideEquations;
    }
}
