package org.javacat.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.base.Techniques;
import org.javacat.constraints.linear.LinearPosting;
import org.javacat.constraints.linear.Membership;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.load.annotations.SearchAnnotations;
import org.javacat.load.rows.ModelRows;
import org.javacat.model.Expressions;
import org.javacat.model.Typed;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Bindings;
import org.javacat.predicate.Definition;
import org.javacat.predicate.Posting;
import org.javacat.presolve.Domains;
import org.javacat.presolve.Presolved;
import org.javacat.presolve.Treatment;
import org.javacat.search.task.Task;

/** Builds one engine and its task. It does the same every time, so that threads can exchange clauses. */
public final class Loading {
    /** Variables with at most this many values are enumerated in the order of their declarations. */
    private static final long NARROW = 256;

    /** Where comparisons of neighbours meet a sum, bounds creep on far narrower domains than elsewhere. */
    private static final long WIDE_IN_SEQUENCES = 512;

    private final PreparedModel prepared;
    private final Presolved presolved;
    private final Definition[] definitions;
    private final StopSignal stop;
    private final Posting posting;
    private final Engine engine;
    private final Bindings bindings;
    private final Task<Assignment> task;

    public Loading(PreparedModel prepared, StopSignal stop, Techniques techniques) {
        this.prepared = prepared;
        presolved = prepared.presolved;
        definitions = prepared.definitions;
        this.stop = stop;
        engine = stop.newEngine();
        posting = new Posting(presolved, engine, techniques);
        Bindings bound = posting.bindings();
        bindings = bound;
        task = new Task<>(engine, () -> CheckedSolution.read(prepared, bound));
    }

    public Posting posting() {
        return posting;
    }

    public ModelRows rows() {
        return new ModelRows(posting, definitions);
    }

    /** Posts everything and fills in the task. Only a search for all solutions needs to know the output variables. */
    public Task<Assignment> load(
            boolean enumerating, GraphBudget budget, Consumer<String> warnings, Consumer<String> notes) {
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
        posting.cycles().postIfNeeded();
        postBatches();
        if (posting.hasSequences()) {
            LayeredGraphPosting.post(posting, budget, notes);
        }
        task.hooks = posting.restartHooks();
        task.guides.addAll(posting.guides());
        Solve solve = prepared.model.solve();
        try {
            if (!engine.isRefuted()) {
                new SearchAnnotations(posting, task, warnings).readAll();
                describeSearch(enumerating);
            }
        } catch (ArithmeticException overflow) {
            throw prepared.model.errorAt(
                    solve.line(), solve.column(), "a value is beyond the supported range of " + Domains.SUPPORTED);
        }
        task.readFrom(
                new LoadedModelAccess(prepared, bindings, rows(), stop, posting.techniques(), budget, enumerating));
        stop.check();
        return task;
    }

    private boolean hasCatalogSequence() {
        for (Definition definition : definitions) {
            if (definition.isSequence() && definition.batch() != null) {
                return true;
            }
        }
        return false;
    }

    /** Search breaks ties by age, so the modeller's own integers come first, in the order of their declarations. */
    private void declareVariables() {
        for (Variable variable : prepared.model.variables()) {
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
            Arguments arguments = new Arguments(posting, index);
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
                Arguments arguments = new Arguments(posting, index);
                batches.computeIfAbsent(batch, unused -> new ArrayList<>()).add(arguments);
            }
        }
        for (Map.Entry<Definition.Batch, List<Arguments>> batch : batches.entrySet()) {
            if (!engine.propagate()) {
                return;
            }
            stop.check();
            try {
                batch.getKey().post(posting, batch.getValue());
            } catch (ArithmeticException overflow) {
                throw batch.getValue().get(0).beyondRange();
            }
            posting.cycles().postIfNeeded();
        }
    }

    /** Enumeration tries each value in turn, so wide variables come last: the others often fix them. */
    private static void putWideLast(List<IntVar> parts) {
        parts.sort(Comparator.comparingLong(part -> Math.max(NARROW, part.size())));
    }

    private void describeOutputs() {
        List<IntVar> parts = new ArrayList<>();
        for (Output output : prepared.model.outputs()) {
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
        for (Variable variable : prepared.model.variables()) {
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
        IntVar cost = posting.cost();
        if (cost != null) {
            task.minimize(cost);
            LinearSum sum = posting.expandedCost();
            LinearSum.Term[] terms = sum.terms();
            for (int i = 0; terms.length > 1 && i < terms.length; i++) {
                task.objectiveTerm(terms[i].coefficient(), terms[i].variable());
            }
            task.objectiveConstant(sum.constant());
        }
    }
}
