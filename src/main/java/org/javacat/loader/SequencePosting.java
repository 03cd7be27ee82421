package org.javacat.loader;

import java.util.List;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.sequence.Sequences;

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

    /** The engine's sequences, ready to refer in notes to the first array of these arguments. */
    static Sequences of(Arguments arguments) {
        Sequences sequences = arguments.loading().sequences();
        for (Expr argument : arguments.constraint().arguments()) {
            if (argument instanceof ArrayExpr items) {
                sequences.label(describe(items, arguments));
                break;
            }
        }
        return sequences;
    }

    private static String describe(ArrayExpr items, Arguments arguments) {
        String first = items.size() > 0 && items.get(0) instanceof Variable variable
                ? ", from " + arguments.loading().nameOf(variable)
                : "";
        return "sequence of " + items.size() + " items" + first;
    }

    static void postGraphs(Presolved presolved, Bindings bindings, Sequences sequences, Consumer<String> notes) {
        Solve solve = presolved.model.solve();
        IntVar objective = null;
        try {
            for (int index = 0; index < presolved.definitions.length; index++) {
                boolean plain = presolved.definitions[index].form() == Definition.Form.PLAIN;
                if (plain && presolved.treatments[index] == Treatment.POST) {
                    noteIfLinear(presolved.call(index), bindings, sequences);
                }
            }
            if (solve.goal() != Solve.Goal.SATISFY) {
                IntVar value = bindings.intVar(solve.objective());
                objective = solve.goal() == Solve.Goal.MINIMIZE ? value : value.negate();
            }
        } catch (ArithmeticException tooLarge) {
            notes.accept("some sums are too large to be put on the arcs of a graph");
        }
        sequences.postGraphs(objective, Sequences.defaultNodeBudget(), notes);
    }

    private static void noteIfLinear(Call call, Bindings bindings, Sequences sequences) {
        // Some Boolean builtins have the name of a relation and a result for their last argument.
        String name = call.constraint().name();
        Comparison comparison = name.startsWith("int_") || name.startsWith("bool_lin_") ? Comparison.of(call) : null;
        if (comparison == null || comparison.kind() == Comparison.Kind.DIFFERENT) {
            return;
        }
        LinearSum sum = new LinearSum(bindings.engine()).add(Math.negateExact(comparison.constant()));
        for (int i = 0; i < comparison.size(); i++) {
            sum.add(comparison.coefficient(i), bindings.intVar(comparison.variable(i)));
        }
        if (comparison.kind() == Comparison.Kind.EQUAL) {
            sequences.rows().noteZero(sum);
        } else {
            sequences.rows().noteNotPositive(sum, Lit.TRUE);
        }
    }
}
