package org.javacat.loader;

import java.util.List;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.automaton.plan.Sequences;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.model.Row;

/** Posts sequence constraints once the others have narrowed the domains, and then the graphs that join them. */
final class SequencePosting implements Definition.Batch {
    private final Definition.Poster poster;

    SequencePosting(Definition.Poster poster) {
        this.poster = poster;
    }

    @Override
    public void post(Loading loading, List<Arguments> constraints) {
        for (Arguments arguments : constraints) {
            try {
                if (!loading.engine().isRefuted()) {
                    poster.post(arguments);
                }
            } catch (ArithmeticException overflow) {
                throw arguments.beyondRange();
            }
        }
    }

    static void postGraphs(Loading loading, Sequences sequences, GraphBudget budget, Consumer<String> notes) {
        IntVar objective = null;
        LinearSum cost = new LinearSum(loading.engine());
        try {
            for (Row row : loading.presolved().remainingRows()) {
                if (row.kind() != Row.Kind.DIFFERENT) {
                    note(row, loading.bindings(), sequences);
                }
            }
            cost = loading.expandedCost();
            objective = loading.cost();
            for (Row row : loading.presolved().usedUpRows()) {
                sequences.rows().noteUsedUp(sumOf(row, loading.bindings()));
            }
        } catch (ArithmeticException tooLarge) {
            notes.accept("some sums are too large to be put on the arcs of a graph");
        }
        sequences.postGraphs(objective, cost, loading, budget, notes);
    }

    private static LinearSum sumOf(Row row, Bindings bindings) {
        LinearSum sum = new LinearSum(bindings.engine()).add(Math.negateExact(row.constant()));
        for (int i = 0; i < row.size(); i++) {
            sum.add(row.coefficients()[i], bindings.intVar(row.variables()[i]));
        }
        return sum;
    }

    private static void note(Row row, Bindings bindings, Sequences sequences) {
        LinearSum sum = sumOf(row, bindings);
        if (row.kind() == Row.Kind.EQUAL) {
            sequences.rows().noteZero(sum);
        } else {
            sequences.rows().noteNotPositive(sum, Lit.TRUE);
        }
    }
}
