package org.javacat.presolve;

import static org.javacat.model.TypedModel.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

/**
 * Substitutes equations into the objective. A variable is replaced through an equation if that defines it, or it is
 * the objective itself, or it occurs only there and in the equation that brought it in. Each step adds a multiple of an
 * equation, so the sum equals the objective whatever the model's annotations claim.
 */
final class Expansion {
    private final TypedModel model;
    private final Aliases aliases;
    /** The roots that may get a term, the objective's first. */
    private final IntList reached = new IntList();

    private final BitSet isReached = new BitSet();
    private final BitSet chosen = new BitSet();
    private final BitSet usedUp = new BitSet();
    private long constant;

    // By root.
    private final long[] coefficients;
    /** The equation that is yet to replace it, or {@code NONE}. */
    private final int[] replacement;
    /** How often it occurs in the equations that are yet to replace other roots. */
    private final int[] awaited;

    private Expansion(TypedModel model, Aliases aliases) {
        this.model = model;
        this.aliases = aliases;
        coefficients = new long[model.variables().size()];
        awaited = new int[coefficients.length];
        replacement = new int[coefficients.length];
        Arrays.fill(replacement, NONE);
    }

    /** If a number would not fit a long, nothing is substituted. */
    static Objective of(TypedModel model, Aliases aliases, Treatment[] treatments) {
        Solve solve = model.source().solve();
        long sign = solve.goal() == Solve.Goal.MAXIMIZE ? -1 : 1;
        if (!(solve.objective() instanceof Variable objective)) {
            return new Objective(List.of(), sign * Expressions.constantOf(solve.objective()), new BitSet());
        }
        try {
            Expansion expansion = new Expansion(model, aliases);
            expansion.start(sign, objective);
            expansion.chooseEquations(new Pivots(model, aliases, treatments));
            expansion.substituteAll();
            return expansion.result();
        } catch (ArithmeticException tooLarge) {
            Expansion unexpanded = new Expansion(model, aliases);
            unexpanded.start(sign, objective);
            return unexpanded.result();
        }
    }

    private void start(long sign, Variable objective) {
        reach(aliases.root(objective));
        add(sign, objective);
    }

    private void reach(int root) {
        if (!isReached.get(root)) {
            isReached.set(root);
            reached.add(root);
        }
    }

    /** Definitions go first, so that no other variable takes an equation from the one that it defines. */
    private void chooseEquations(Pivots pivots) {
        int nextByDefinition = 0;
        int nextByOccurrence = 0;
        while (nextByOccurrence < reached.size()) {
            if (nextByDefinition < reached.size()) {
                int root = reached.get(nextByDefinition++);
                offer(root, pivots.defining(root), pivots);
            } else {
                int root = reached.get(nextByOccurrence++);
                if (replacement[root] == NONE && (root == reached.get(0) || pivots.isLink(root))) {
                    offer(root, pivots.first(root), pivots);
                    offer(root, pivots.last(root), pivots);
                }
            }
        }
    }

    private void offer(int root, int equation, Pivots pivots) {
        if (equation == NONE || chosen.get(equation) || replacement[root] != NONE || pivots.mustStay(root)) {
            return;
        }
        chosen.set(equation);
        replacement[root] = equation;
        for (Variable variable : row(equation).variables()) {
            int other = aliases.root(variable);
            reach(other);
            awaited[other] += other == root ? 0 : 1;
        }
    }

    /** A root waits until its coefficient is complete. In a cycle the earliest goes ahead, and may come back. */
    private void substituteAll() {
        IntList ready = new IntList();
        for (int i = 0; i < reached.size(); i++) {
            ready.add(reached.get(i));
            while (!ready.isEmpty()) {
                int root = ready.pop();
                if (replacement[root] != NONE) {
                    substitute(root, ready);
                }
            }
        }
    }

    private void substitute(int root, IntList ready) {
        int equation = replacement[root];
        replacement[root] = NONE;
        Row row = row(equation);
        long pivot = 0;
        for (int i = 0; i < row.size(); i++) {
            int other = aliases.root(row.variables()[i]);
            if (other == root) {
                pivot = Math.addExact(pivot, aliases.onRoot(row.coefficients()[i], row.variables()[i]));
            } else if (--awaited[other] == 0) {
                ready.add(other);
            }
        }
        long factor = Math.multiplyExact(-pivot, coefficients[root]);
        usedUp.set(equation, factor != 0);
        constant = Math.subtractExact(constant, Math.multiplyExact(factor, row.constant()));
        for (int i = 0; i < row.size(); i++) {
            add(Math.multiplyExact(factor, row.coefficients()[i]), row.variables()[i]);
        }
    }

    private void add(long coefficient, Variable variable) {
        int root = aliases.root(variable);
        long fixedPart = aliases.offset(variable);
        if (aliases.isFixed(root)) {
            fixedPart = aliases.valueOf(variable, aliases.domain(root).min());
        } else {
            coefficients[root] = Math.addExact(coefficients[root], aliases.onRoot(coefficient, variable));
        }
        constant = Math.addExact(constant, Math.multiplyExact(coefficient, fixedPart));
    }

    private Row row(int equation) {
        return ((Typed.Linear) model.constraints().get(equation)).row();
    }

    private Objective result() {
        List<Objective.Term> terms = new ArrayList<>();
        for (int root = isReached.nextSetBit(0); root >= 0; root = isReached.nextSetBit(root + 1)) {
            if (coefficients[root] != 0) {
                terms.add(
                        new Objective.Term(coefficients[root], model.variables().get(root)));
            }
        }
        return new Objective(terms, constant, usedUp);
    }
}
