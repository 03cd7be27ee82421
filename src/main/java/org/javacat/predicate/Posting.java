package org.javacat.predicate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.advice.Guide;
import org.javacat.advice.RestartHooks;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.creep.CycleBreaker;
import org.javacat.automaton.cost.LoadedModel;
import org.javacat.automaton.plan.Sequences;
import org.javacat.automaton.unroll.SequenceRows;
import org.javacat.base.IntSet;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.presolve.Objective;
import org.javacat.presolve.Presolved;
import org.jspecify.annotations.Nullable;

/** One engine, with all that the constraints share while they are posted on it. */
public final class Posting implements LoadedModel {
    private final Presolved presolved;
    private final Engine engine;
    private final Techniques techniques;
    private final Bindings bindings;
    private final CycleBreaker cycles;
    private final SequenceRows sequenceRows;
    private final List<Guide> guides = new ArrayList<>();
    private final RestartHooks restartHooks = new RestartHooks();
    private final Map<List<Object>, IntVar> flatIndices = new HashMap<>();
    private @Nullable Sequences sequences;
    /** By variable: an output, and its position there from 1. */
    private int[] outputNames = {};

    public Posting(Presolved presolved, Engine engine, Techniques techniques) {
        this.presolved = presolved;
        this.engine = engine;
        this.techniques = techniques;
        bindings = new Bindings(engine, presolved.aliases(), model().variables().size());
        cycles = new CycleBreaker(engine);
        sequenceRows = new SequenceRows(engine, cycles);
    }

    public Model model() {
        return presolved.model().source();
    }

    @Override
    public Presolved presolved() {
        return presolved;
    }

    @Override
    public IntSet domain(int root) {
        return bindings.domain(root);
    }

    @Override
    public @Nullable IntVar intVar(int root) {
        return bindings.existingIntVar(root);
    }

    public Engine engine() {
        return engine;
    }

    public Techniques techniques() {
        return techniques;
    }

    public Bindings bindings() {
        return bindings;
    }

    /** Matrices of one shape that are read at the same row and column share the position in their flat lists. */
    public Map<List<Object>, IntVar> flatIndices() {
        return flatIndices;
    }

    public CycleBreaker cycles() {
        return cycles;
    }

    public Sequences sequences() {
        sequences = sequences == null ? new Sequences(engine, sequenceRows, guides) : sequences;
        return sequences;
    }

    /** MiniZinc keeps the modeller's names only for what is output. */
    @Override
    public String nameOf(Variable variable) {
        if (outputNames.length == 0) {
            outputNames = new int[2 * model().variables().size()];
            for (int output = 0; output < model().outputs().size(); output++) {
                List<Expr> items = model().outputs().get(output).items();
                for (int position = 0; position < items.size(); position++) {
                    if (items.get(position) instanceof Variable item) {
                        outputNames[2 * item.id()] = output;
                        outputNames[2 * item.id() + 1] = position + 1;
                    }
                }
            }
        }
        int position = outputNames[2 * variable.id() + 1];
        if (position == 0) {
            return variable.name();
        }
        Output output = model().outputs().get(outputNames[2 * variable.id()]);
        return output.dimensions().isEmpty() ? output.name() : "item " + position + " of " + output.name();
    }

    /** The variable to minimise, or null if the model only asks to be satisfied. */
    public @Nullable IntVar cost() {
        Solve solve = model().solve();
        if (solve.goal() == Solve.Goal.SATISFY) {
            return null;
        }
        IntVar objective = bindings.intVar(solve.objective());
        return solve.goal() == Solve.Goal.MINIMIZE ? objective : objective.negate();
    }

    /** A fresh sum that equals {@link #cost()}, or 0 without one: the expanded objective, if its numbers fit. */
    public LinearSum expandedCost() {
        try {
            LinearSum sum = new LinearSum(engine).add(presolved.objective().constant());
            for (Objective.Term term : presolved.objective().terms()) {
                sum.add(term.coefficient(), bindings.intVar(term.variable()));
            }
            // Views can make two variables one, so merging the terms can overflow too.
            return new LinearSum(engine).add(1, sum);
        } catch (ArithmeticException tooLarge) {
            return new LinearSum(engine).add(Objects.requireNonNull(cost()));
        }
    }

    public RestartHooks restartHooks() {
        return restartHooks;
    }

    public boolean hasSequences() {
        return sequences != null;
    }

    public SequenceRows sequenceRows() {
        return sequenceRows;
    }

    /** Constraints that can suggest good values add themselves here, the best first. */
    public List<Guide> guides() {
        return guides;
    }
}
