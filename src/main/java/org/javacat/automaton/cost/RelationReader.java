package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.javacat.automaton.graph.Region;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Control;
import org.javacat.model.Typed;
import org.jspecify.annotations.Nullable;

/** Groups the constraints within the scopes of one sequence by the variables that they share, and projects each group. */
final class RelationReader {
    private static final int MAX_CONSTRAINTS = 200;
    private static final int MAX_HOLES = 64;
    /** After this many cases in all, or so many in attempts that failed, the remaining relations get few each. */
    private static final long MAX_EFFORT = 1_500_000;

    private static final long MAX_WASTE = 50_000;
    private static final int FEW_CASES = 200;
    private static final int MANY_VALUES = 1024;
    private static final int FEW_VALUES = 16;

    private final ConstraintIncidence incidence;
    private final Scopes scopes;
    private final BitSet wanted;
    private final int maxCases;
    /** By root. */
    private final Map<Integer, List<Integer>> groups = new HashMap<>();

    /** The scopes whose constraints it has understood only in part. */
    final BitSet relaxedScopes = new BitSet();

    private long effort;
    private long waste;

    /** The wanted variables are given by their identities. */
    RelationReader(ConstraintIncidence incidence, Scopes scopes, BitSet wanted, int maxCases) {
        this.incidence = incidence;
        this.scopes = scopes;
        this.wanted = wanted;
        this.maxCases = maxCases;
    }

    List<LocalRelation> readAll(Engine engine) {
        List<List<Integer>> distinct = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int root : scopes.labels.keySet()) {
            if (!seen.get(root)) {
                List<Integer> group = scopes.linked(root, false, seen);
                distinct.add(group);
                for (int member : group) {
                    groups.put(member, group);
                }
            }
        }
        List<LocalRelation> relations = new ArrayList<>();
        BitSet grouped = new BitSet();
        for (List<Integer> group : distinct) {
            if (engine.isInterrupted()) {
                return List.of();
            }
            Set<Integer> constraints = constraintsOf(group);
            for (int constraint : constraints) {
                grouped.set(constraint);
            }
            read(scopes.labelOf(group.get(0)).scope, group, constraints, relations);
        }
        for (int index = scopes.touched.nextSetBit(0); index >= 0; index = scopes.touched.nextSetBit(index + 1)) {
            int scope = grouped.get(index) ? Scopes.NONE : scopes.commonScope(incidence.roots(index));
            if (scope != Scopes.NONE) {
                read(scope, List.of(), Set.of(index), relations);
            }
        }
        return relations;
    }

    /** The relation, if there is one, of just the group of a root that belongs to an item. */
    List<LocalRelation> readAround(int root) {
        List<Integer> group = scopes.linked(root, false, new BitSet());
        List<LocalRelation> relations = new ArrayList<>();
        read(scopes.labelOf(root).scope, group, constraintsOf(group), relations);
        return relations;
    }

    private Set<Integer> constraintsOf(List<Integer> group) {
        int scope = scopes.labelOf(group.get(0)).scope;
        Set<Integer> constraints = new LinkedHashSet<>();
        for (int root : group) {
            for (int constraint : incidence.occurrences(root)) {
                if (scopes.commonScope(incidence.roots(constraint)) == scope) {
                    constraints.add(constraint);
                }
            }
        }
        return constraints;
    }

    private void read(int scope, List<Integer> group, Set<Integer> own, List<LocalRelation> into) {
        List<Integer> priced = new ArrayList<>();
        List<Integer> unpriced = new ArrayList<>();
        for (int root : group) {
            IntVar x = incidence.loaded.intVar(root);
            if (x != null && wanted.get(x.identity())) {
                priced.add(root);
            } else if (x != null && x.size() > 2 && scopes.labelOf(root).definition == Scopes.NONE) {
                unpriced.add(root);
            }
        }
        boolean onlyNames = group.size() == 1
                && own.size() == 1
                && !incidence.constraint(own.iterator().next()).control().isAbsent();
        if (own.isEmpty() || (priced.isEmpty() && onlyNames)) {
            return;
        }
        // A step needs the meaning of what it borrows from its items.
        Set<Integer> all = new LinkedHashSet<>();
        for (int constraint : own) {
            for (int root : incidence.roots(constraint)) {
                List<Integer> other = groups.get(root);
                if (other != null && scopes.labelOf(root).scope != scope) {
                    all.addAll(constraintsOf(other));
                }
            }
        }
        all.addAll(own);
        try {
            LocalRelation relation =
                    all.size() > MAX_CONSTRAINTS ? null : project(scope, List.copyOf(all), priced, unpriced);
            if (relation != null) {
                into.add(relation);
            }
            if (relation == null || (!relation.isExact && priced.isEmpty())) {
                relaxedScopes.set(scope);
            }
        } catch (ArithmeticException tooLarge) {
            relaxedScopes.set(scope);
        }
    }

    /** Unpriced choices get forms too, so that search can be led to values that agree with the priced ones. */
    private @Nullable LocalRelation project(
            int scope, List<Integer> indices, List<Integer> priced, List<Integer> unpriced) {
        IntVar[] items = Arrays.copyOfRange(scopes.items, scope / 2, (scope + 1) / 2 + 1);
        Operands operands = new Operands(incidence, scopes, indices, items);
        List<Integer> roots = new ArrayList<>(priced);
        roots.addAll(unpriced);
        boolean hasChoices = false;
        IntVar[] variables = new IntVar[roots.size()];
        long[][] forms = new long[variables.length][];
        for (int i = 0; i < forms.length; i++) {
            IntVar view = Objects.requireNonNull(incidence.loaded.intVar(roots.get(i)));
            hasChoices |= scopes.labelOf(roots.get(i)).definition == Scopes.NONE;
            variables[i] = view.base();
            forms[i] = LinearForm.ofBase(view, operands.ofRoot(roots.get(i)));
        }
        List<Typed> constraints = withHoles(indices, operands);
        Region whole = operands.everything().region();
        // Past the budget it lists fewer values, and then drops the constraints that are furthest from the items.
        for (int count = constraints.size(), values = MANY_VALUES; count > 0; values = FEW_VALUES) {
            int budget = effort > MAX_EFFORT || waste > MAX_WASTE ? Math.min(maxCases, FEW_CASES) : maxCases;
            Projection projection =
                    new Projection(operands, constraints.subList(0, count), forms, priced.size(), budget, values);
            effort += projection.effort;
            if (projection.isComplete()) {
                boolean isExact = projection.isExact && count == constraints.size();
                return new LocalRelation(scope, variables, priced.size(), whole, projection.cells, isExact, hasChoices);
            }
            waste += projection.effort;
            count = values == FEW_VALUES ? count * 2 / 3 : count;
        }
        return null;
    }

    /** The holes of a look-up's result are its array's own doing, and would only break up its runs. */
    private List<Typed> withHoles(List<Integer> indices, Operands operands) {
        List<Typed> constraints = new ArrayList<>();
        Set<Integer> holed = new LinkedHashSet<>(operands.unknowns.keySet());
        for (int index : indices) {
            Typed constraint = incidence.constraint(index);
            constraints.add(constraint);
            boolean looksUp = constraint instanceof Typed.Element || constraint instanceof Typed.MatrixElement;
            if (looksUp && ConstraintIncidence.resultOf(constraint) instanceof Variable result) {
                holed.remove(incidence.aliases.root(result));
            }
        }
        List<Variable> variables = incidence.loaded.presolved().model().variables();
        for (int root : holed) {
            IntSet domain = incidence.loaded.domain(root);
            if (domain.rangeCount() > 1 && domain.rangeCount() <= MAX_HOLES) {
                constraints.add(new Typed.Member(variables.get(root), domain, Control.ALWAYS));
            }
        }
        return constraints;
    }
}
