package org.javacat.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;

/** The outputs that an enumeration has reported, so that a wider round does not repeat them. Its memory is limited. */
final class ReportedOutputs {
    private static final int MOST_VALUES = 500_000;
    private static final int MOST_VALUES_IN_QUERY = 5_000;

    final List<Variable> outputs = new ArrayList<>();
    private final Set<List<Expr>> seen = new LinkedHashSet<>();
    private boolean forgets;

    ReportedOutputs(Model model) {
        for (Output output : model.outputs()) {
            outputs.addAll(Expressions.variablesOf(List.of(output.value())));
        }
    }

    /** Returns whether it is new. Once the memory is full, it is not remembered. */
    boolean add(Assignment solution) {
        List<Expr> values = new ArrayList<>(outputs.size());
        for (Variable x : outputs) {
            values.add(
                    x.type() == Variable.Type.SET
                            ? new Expr.SetConst(solution.setValue(x))
                            : new Expr.IntConst(solution.intValue(x)));
        }
        if (!isFull()) {
            return seen.add(values);
        }
        boolean isNew = !seen.contains(values);
        forgets |= isNew;
        return isNew;
    }

    boolean isFull() {
        return (long) seen.size() * (outputs.size() + 4) >= MOST_VALUES;
    }

    /** Whether another round would repeat some. */
    boolean hasForgotten() {
        return forgets;
    }

    /** All of them, or none if a query would grow too large. */
    Collection<List<Expr>> ifFew() {
        return (long) seen.size() * outputs.size() <= MOST_VALUES_IN_QUERY ? seen : List.of();
    }
}
