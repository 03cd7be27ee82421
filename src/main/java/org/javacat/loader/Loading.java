package org.javacat.loader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.cost.LoadedModel;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.base.Techniques;
import org.javacat.constraints.CycleBreaker;
import org.javacat.constraints.Membership;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Typed;
import org.javacat.presolve.Domains;
import org.javacat.presolve.Objective;
import org.javacat.presolve.Presolved;
import org.javacat.presolve.Treatment;
import org.javacat.search.Task;
import org.jspecify.annotations.Nullable;

/** Builds one engine and its task. It does the same every time, so that threads can exchange clauses. */
final class Loading implements LoadedModel {
    /** Variables with at most this many values are enumerated in the order of their declarations. */
    private static final long NARROW = 256;

    /** Where comparisons of neighbours meet a sum, bounds creep on far narrower domains than elsewhere. */
    private static final long WIDE_IN_SEQUENCES = 512;

    private final PreparedModel prepared;
    private final Presolved presolved;
    private final Definition[] definitions;
    private final StopSignal stop;
    private final Techniques techniques;
    private final Engine engine;
    private final Bindings bindings;
    private final CycleBreaker cycles;
    private final SequenceRows sequenceRows;
    private final Map<List<Object>, IntVar> flatIndices = new HashMap<>();
    private final Task<Assignment> task;
    private @Nullable Sequences sequences;
    /** By variable: an output, and its position there from 1. */
    private int[] outputNames = {};

    Loading(PreparedModel prepared, StopSignal stop, Techniques techniques) {
        this.techniques = techniques;
        this.prepared = prepared;
        presolved = prepared.presolved;
        definitions = prepared.definitions;
        this.stop = stop;
        engine = stop.newEngine();
        Bindings bound = new Bindings(
                engine, presolved.aliases(), prepared.model.variables().size());
        bindings = bound;
        cycles = new CycleBreaker(engine);
        sequenceRows = new SequenceRows(engine, cycles);
        task = new Task<>(engine, () -> CheckedSolution.read(prepared, bound));
    }

    Model model() {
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

    Engine engine() {
        return engine;
    }

    Techniques techniques() {
        return techniques;
    }

    Bindings bindings() {
        return bindings;
    }

    /** Matrices of one shape that are read at the same row and column share the position in their flat lists. */
    Map<List<Object>, IntVar> flatIndices() {
        return flatIndices;
    }

    ModelRows rows() {
        return new ModelRows(this, definitions, sequenceRows);
    }

    CycleBreaker cycles() {
        return cycles;
    }

    Sequences sequences() {
        sequences = sequences == null ? new Sequences(engine, sequenceRows) : sequences;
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
    @Nullable
    IntVar cost() {
        Solve solve = model().solve();
        if (solve.goal() == Solve.Goal.SATISFY) {
            return null;
        }
        IntVar objective = bindings.intVar(solve.objective());
        return solve.goal() == Solve.Goal.MINIMIZE ? objective : objective.negate();
    }

    /** A fresh sum that equals {@link #cost()}, or 0 without one: the expanded objective, if its numbers fit. */
    LinearSum expandedCost() {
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

    Task<Assignment> task() {
        return task;
    }

    /** Posts everything and fills in the task. Only a search for all solutions needs to know the output variables. */
    Task<Assignment> load(boolean enumerating, GraphBudget budget, Consumer<String> warnings, Consumer<String> notes) {
        if (presolved.isRefuted()) {
            engine.addClause();
            return task;
        }
        if (hasCatalogSequence()) {
            engine.setWideAbove(WIDE_IN_SEQUENCES);
        }
        declareVariables();
        postAll(true);
        postAll(false);
        cycles.postIfNeeded();
        postBatches();
        if (sequences != null) {
            SequencePosting.postGraphs(this, sequences, budget, notes);
        }
        Solve solve = model().solve();
        try {
            if (!engine.isRefuted()) {
                new SearchAnnotations(this, warnings).readAll();
                describeSearch(enumerating);
            }
        } catch (ArithmeticException overflow) {
            throw model().errorAt(
                            solve.line(),
                            solve.column(),
                            "a value is beyond the supported range of " + Domains.SUPPORTED);
        }
        task.readFrom(new ModelSource(prepared, bindings, rows(), stop, techniques, budget, enumerating));
        stop.check();
        return task;
    }

    private boolean hasCatalogSequence() {
        for (Definition definition : definitions) {
            if (definition.batch() instanceof SequencePosting) {
                return true;
            }
        }
        return false;
    }

    /** Search breaks ties by age, so the modeller's own integers come first, in the order of their declarations. */
    private void declareVariables() {
        for (Variable variable : model().variables()) {
            stop.check();
            boolean many = presolved
                            .aliases()
                            .domain(presolved.aliases().root(variable))
                            .size()
                    > 2;
            if (variable.type() == Variable.Type.INT && many && isDecision(variable) && presolved.isWanted(variable)) {
                bindings.intVar(variable);
            }
        }
    }

    private static boolean isDecision(Variable variable) {
        return !variable.introduced() && !variable.defined();
    }

    /** Views come first, so that no other constraint has yet given their Booleans a literal. */
    private void postAll(boolean views) {
        for (int index = 0; index < definitions.length && !engine.isRefuted(); index++) {
            Treatment treatment = presolved.treatment(index);
            if ((treatment == Treatment.VIEW) != views || treatment.isRemoved()) {
                continue;
            }
            stop.check();
            Arguments arguments = new Arguments(this, index);
            try {
                if (!views || !postView(arguments)) {
                    boolean ifTrue = treatment != Treatment.ONLY_IF_FALSE;
                    definitions[index].post(arguments, ifTrue, treatment != Treatment.ONLY_IF_TRUE);
                }
            } catch (ArithmeticException overflow) {
                throw arguments.beyondRange();
            }
        }
    }

    private boolean postView(Arguments arguments) {
        Typed condition = arguments.decoded();
        int literal;
        if (condition instanceof Typed.Linear linear) {
            literal = LinearPosting.asLiteral(linear.row(), bindings);
        } else if (condition instanceof Typed.Member member) {
            literal = member.x() instanceof Expr.IntConst x
                    ? Lit.of(member.values().contains(x.value()))
                    : Membership.asLiteral(bindings.intVar(member.x()), member.values());
        } else {
            Typed.SetMember member = (Typed.SetMember) condition;
            literal = bindings.setVar(member.set()).member(Expressions.constantOf(member.x()));
        }
        if (literal != Lit.NONE) {
            bindings.equate(condition.control().bool(), literal);
        }
        return literal != Lit.NONE;
    }

    private void postBatches() {
        Map<Definition.Batch, List<Arguments>> batches = new LinkedHashMap<>();
        for (int index = 0; index < definitions.length; index++) {
            Definition.Batch batch = definitions[index].batch();
            if (batch != null && presolved.treatment(index) == Treatment.POST) {
                Arguments arguments = new Arguments(this, index);
                batches.computeIfAbsent(batch, unused -> new ArrayList<>()).add(arguments);
            }
        }
        for (Map.Entry<Definition.Batch, List<Arguments>> batch : batches.entrySet()) {
            if (!engine.propagate()) {
                return;
            }
            stop.check();
            try {
                batch.getKey().post(this, batch.getValue());
            } catch (ArithmeticException overflow) {
                throw batch.getValue().get(0).beyondRange();
            }
            cycles.postIfNeeded();
        }
    }

    /** Enumeration tries each value in turn, so wide variables come last: the others often fix them. */
    private static void putWideLast(List<IntVar> parts) {
        parts.sort(Comparator.comparingLong(part -> Math.max(NARROW, part.size())));
    }

    private void describeOutputs() {
        List<IntVar> parts = new ArrayList<>();
        for (Output output : model().outputs()) {
            for (Variable variable : Expressions.variablesOf(List.of(output.value()))) {
                parts.addAll(bindings.parts(variable));
            }
        }
        putWideLast(parts);
        parts.forEach(task::output);
    }

    private void describeSearch(boolean enumerating) {
        if (enumerating) {
            describeOutputs();
        }
        List<IntVar> parts = new ArrayList<>();
        for (Variable variable : model().variables()) {
            if (isDecision(variable) && bindings.isOpen(variable)) {
                parts.addAll(bindings.parts(variable));
            }
        }
        if (enumerating) {
            putWideLast(parts);
        }
        for (IntVar part : parts) {
            task.decisionVariable(part);
        }
        IntVar cost = cost();
        if (cost != null) {
            task.minimize(cost);
            LinearSum sum = expandedCost();
            LinearSum.Term[] terms = sum.terms();
            for (int i = 0; terms.length > 1 && i < terms.length; i++) {
                task.objectiveTerm(terms[i].coefficient(), terms[i].variable());
            }
            task.objectiveConstant(sum.constant());
        }
    }
}
