package org.javacat.fraction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Proves for each float that it lies on a grid in every solution, starting from the integers and going from definition
 * to definition. No solution is lost by scaling, then, but for some that {@link PushedFloats} shows to be no better.
 */
final class GridProofs {
    private final Model model;
    private final FloatLiterals constants;
    private final List<FloatConstraint> facts;
    private final FloatGrids grids;

    /** By variable, the facts that it is in. */
    private final List<List<Integer>> uses = new ArrayList<>();

    /** By fact, how many of its floats have no grid yet. */
    private final int[] unknowns;

    private final Deque<Integer> ready = new ArrayDeque<>();
    private final BitSet defining = new BitSet();
    private final BitSet listed = new BitSet();

    // Variables that may be defined by cases: those whose equations all have grids, and those with only some.
    private final Deque<FloatVariable> withAllCases = new ArrayDeque<>();
    private final Set<FloatVariable> withSomeCases = new LinkedHashSet<>();

    /** By variable, how many of its conditional equations have another float without a grid. */
    private final int[] casesAwaited;

    private @Nullable Conditions conditions;

    GridProofs(Model model, FloatLiterals constants, List<FloatConstraint> facts, FloatGrids grids) {
        this.model = model;
        this.constants = constants;
        this.facts = facts;
        this.grids = grids;
        unknowns = new int[facts.size()];
        casesAwaited = new int[model.floats().variables().size()];
        for (int id = 0; id < casesAwaited.length; id++) {
            uses.add(new ArrayList<>());
        }
        for (int index = 0; index < unknowns.length; index++) {
            for (Expr item : new LinkedHashSet<>(facts.get(index).items())) {
                if (item instanceof FloatVariable variable) {
                    uses.get(variable.id()).add(index);
                    unknowns[index]++;
                    casesAwaited[variable.id()] += isCase(facts.get(index)) ? 1 : 0;
                }
            }
            if (unknowns[index] == 1) {
                ready.add(index);
            }
        }
    }

    /** Gives every float its grid, or refuses the model. */
    void find() {
        for (FloatVariable variable : model.floats().variables()) {
            defineByList(variable, grids.ofPoints(variable.domain()));
        }
        followDefinitions();
        List<FloatVariable> undefined = undefined();
        if (!undefined.isEmpty() && !tryObjective()) {
            throw new Refusals(model).continuous(undefined, facts);
        }
    }

    private void followDefinitions() {
        do {
            while (!ready.isEmpty()) {
                follow(ready.remove());
            }
        } while (tryCases() || tryEquations());
    }

    private List<FloatVariable> undefined() {
        List<FloatVariable> undefined = new ArrayList<>();
        for (FloatVariable variable : model.floats().variables()) {
            if (!grids.isKnown(variable)) {
                undefined.add(variable);
            }
        }
        return undefined;
    }

    /** Whether the objective settles the floats that are left. */
    private boolean tryObjective() {
        PushedFloats pushed = new PushedFloats(constants, facts, uses, grids);
        if (!(model.solve().objective() instanceof FloatVariable objective)
                || grids.isKnown(objective)
                || !pushed.push(objective, model.solve().goal() == Solve.Goal.MINIMIZE ? -1 : 1)) {
            return false;
        }
        for (PushedFloats.Stopped each : pushed.stopped) {
            listed.set(each.variable().id());
            for (int stop : each.stops()) {
                defining.set(stop);
            }
            define(each.variable(), each.grid());
        }
        followDefinitions();
        if (!undefined().isEmpty()) {
            throw new Refusals(model).continuous(undefined(), facts);
        }
        return pushed.totalsFollow();
    }

    /** Whether the fact gives a variable its value, so that it must hold exactly however inexact its literals are. */
    boolean defines(int fact) {
        return defining.get(fact);
    }

    /** Whether the variable's values are among the literals that it is compared with. */
    boolean isListed(FloatVariable variable) {
        return listed.get(variable.id());
    }

    private static boolean isCase(FloatConstraint fact) {
        return fact instanceof FloatConstraint.Comparison comparison
                && comparison.canBeEquation()
                && !comparison.isEquation();
    }

    private void follow(int index) {
        FloatConstraint fact = facts.get(index);
        for (Expr item : fact.items()) {
            if (item instanceof FloatVariable variable && !grids.isKnown(variable)) {
                try {
                    follow(index, fact, variable);
                } catch (TooLarge e) {
                    throw e.in(variable);
                }
                return;
            }
        }
    }

    private void follow(int index, FloatConstraint fact, FloatVariable unknown) {
        if (fact instanceof FloatConstraint.Function function) {
            if (!function.operands().items().contains(unknown)) {
                Grid grid = grids.of(function);
                if (grid == null) {
                    throw new Refusals(model).unsupported(fact.source());
                }
                define(unknown, grid);
            }
        } else if (fact instanceof FloatConstraint.Comparison comparison && comparison.isEquation()) {
            defining.set(index);
            define(unknown, grids.solving(comparison.sum(), unknown));
        } else {
            if (fact instanceof FloatConstraint.Membership membership
                    && membership.control().isEnforced()) {
                defineByList(unknown, grids.ofPoints(membership.set()));
            }
            withSomeCases.add(unknown);
            if (isCase(fact) && --casesAwaited[unknown.id()] == 0) {
                withAllCases.add(unknown);
            }
        }
    }

    private void defineByList(FloatVariable variable, @Nullable Grid points) {
        if (points != null) {
            listed.set(variable.id());
            define(variable, points);
        }
    }

    private void define(FloatVariable variable, Grid grid) {
        grids.define(variable, grid);
        for (int index : uses.get(variable.id())) {
            if (--unknowns[index] == 1) {
                ready.add(index);
            }
        }
    }

    /** Tries one variable, if any has news. */
    private boolean tryCases() {
        if (withAllCases.isEmpty() && withSomeCases.isEmpty()) {
            return false;
        }
        FloatVariable variable =
                withAllCases.isEmpty() ? withSomeCases.iterator().next() : withAllCases.remove();
        withSomeCases.remove(variable);
        try {
            if (!grids.isKnown(variable)) {
                defineByCases(variable);
            }
        } catch (TooLarge e) {
            throw e.in(variable);
        }
        return true;
    }

    /** As MiniZinc writes if-then-else and sets of values: equations of which one must hold. */
    private void defineByCases(FloatVariable variable) {
        if (conditions == null) {
            conditions = new Conditions(model, constants, facts);
        }
        List<FloatConstraint.Comparison> cases = new ArrayList<>();
        List<Grid> values = new ArrayList<>();
        for (int index : uses.get(variable.id())) {
            if (unknowns[index] == 1
                    && facts.get(index) instanceof FloatConstraint.Comparison equation
                    && isCase(equation)) {
                cases.add(equation);
                values.add(grids.solving(equation.sum(), variable));
            }
        }
        if (cases.isEmpty() || !conditions.oneHolds(cases, null)) {
            if (!conditions.oneHolds(cases, variable)) {
                return;
            }
            values.addAll(conditions.landmarks(variable));
            listed.set(variable.id());
        }
        for (int index : uses.get(variable.id())) {
            FloatConstraint fact = facts.get(index);
            boolean alone = fact.items().size() == 1;
            if (unknowns[index] == 1 && (isCase(fact) || (alone && isListed(variable)))) {
                defining.set(index);
            }
        }
        define(variable, Grid.hull(values));
    }

    /** Solves equations that define their floats only together. */
    private boolean tryEquations() {
        FloatElimination elimination = new FloatElimination(constants, grids);
        List<Integer> used = new ArrayList<>();
        for (int index = 0; index < unknowns.length; index++) {
            if (unknowns[index] > 1
                    && facts.get(index) instanceof FloatConstraint.Comparison equation
                    && equation.isEquation()
                    && elimination.add(equation.sum())) {
                used.add(index);
            }
        }
        List<FloatElimination.Solved> solved = elimination.solved();
        for (FloatElimination.Solved each : solved) {
            define(each.variable(), grids.solving(each.sum(), each.variable()));
        }
        for (int index : used) {
            if (unknowns[index] == 0) {
                defining.set(index);
            }
        }
        return !solved.isEmpty();
    }
}
