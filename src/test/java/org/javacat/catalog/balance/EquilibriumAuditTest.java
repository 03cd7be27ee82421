package org.javacat.catalog.balance;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.graph.Budgets;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.changes.Changes;
import org.javacat.catalog.peaks.PeakHeights;
import org.javacat.engine.Audit;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.junit.jupiter.api.Test;

/** Equilibrium and the measures that it takes, with every explanation, against the ground checkers. */
class EquilibriumAuditTest {
    private static IntVar[] items(Audit audit, int length, int min, int max, boolean repeats) {
        IntVar[] items = new IntVar[length];
        Arrays.setAll(items, i -> repeats ? audit.randomVarOrRepeat(min, max) : audit.randomVar(min, max));
        return items;
    }

    private static void postGraphs(Sequences sequences, Budgets budget) {
        sequences.postGraphs(null, new LinearSum(sequences.engine()), null, budget.budget(), note -> {});
    }

    private static IntVar result(Audit audit, EquilibriumMeasure measure) {
        boolean height = measure == EquilibriumMeasure.HIGHEST_PEAK || measure == EquilibriumMeasure.DEEPEST_VALLEY;
        if (height && audit.random.nextBoolean()) {
            return audit.variable(IntSet.of(-1_000_000, 0, 1, 1_000_000));
        }
        int least = audit.random.nextInt(4) - 1;
        return audit.randomVar(least, least + audit.random.nextInt(4));
    }

    @Test
    void measuresMatchTheirDefinitions() {
        for (int seed = 0; seed < 19 * 40; seed++) {
            EquilibriumMeasure measure = List.of(EquilibriumMeasure.values()).get(seed % 19);
            Audit audit = new Audit(seed);
            int length = measure.measure().leastLength() + audit.random.nextInt(5);
            IntVar[] items = items(audit, length, -1, 2, true);
            Sequences sequences = new Sequences(audit.engine);
            measure.measure().post(sequences, measure.catalogName(), items, result(audit, measure));
            postGraphs(sequences, seed % 2 == 0 ? Budgets.USUAL : Budgets.PIECES);
            audit.check(v ->
                    BigInteger.valueOf(v[length]).equals(Checkers.of(measure).valueOn(Arrays.copyOf(v, length))));
        }
    }

    @Test
    void everyAtomMatchesItsDefinition() {
        for (int seed = 0; seed < 18 * 25; seed++) {
            Comparison relation = List.of(Comparison.values()).get(seed % 6);
            int kind = seed / 6 % 3;
            Audit audit = new Audit(seed);
            int length = (kind == 2 ? 4 : 1) + audit.random.nextInt(4);
            IntVar[] items = items(audit, length, 0, 2, true);
            Automaton automaton = kind == 0
                    ? Changes.change(relation).automaton()
                    : kind == 1
                            ? Changes.longestChange(relation).automaton()
                            : PeakHeights.orderedPeaks(relation).automaton();
            Predicate<long[]> ordered = PeakHeights.orderedPeaks(relation).checker();
            ToLongFunction<long[]> meaning = x -> kind == 0
                    ? Changes.change(relation).valueOn(x).longValueExact()
                    : kind == 1 ? Changes.longestChange(relation).valueOn(x).longValueExact() : ordered.test(x) ? 0 : 1;
            Sequences sequences = new Sequences(audit.engine);
            sequences.post("test", automaton, items, audit.randomVar(0, kind == 2 ? 1 : 3));
            postGraphs(sequences, seed % 2 == 0 ? Budgets.USUAL : Budgets.PIECES);
            audit.check(v -> v[length] == meaning.applyAsLong(Arrays.copyOf(v, length)));
        }
    }

    @Test
    void fusedMeasuresMatchTheirDefinitions() {
        for (int seed = 0; seed < 300; seed++) {
            Audit audit = new Audit(seed);
            int length = 3 + audit.random.nextInt(3);
            IntVar[] items = items(audit, length, 0, 3, true);
            EquilibriumMeasure[] measures = new EquilibriumMeasure[2];
            Sequences sequences = new Sequences(audit.engine);
            for (int i = 0; i < measures.length; i++) {
                measures[i] = List.of(EquilibriumMeasure.values()).get(audit.random.nextInt(19));
                measures[i].measure().post(sequences, measures[i].catalogName(), items, audit.randomVar(0, 2));
            }
            postGraphs(sequences, seed % 2 == 0 ? Budgets.USUAL : Budgets.PIECES);
            audit.check(v -> BigInteger.valueOf(v[length])
                            .equals(Checkers.of(measures[0]).valueOn(Arrays.copyOf(v, length)))
                    && BigInteger.valueOf(v[length + 1])
                            .equals(Checkers.of(measures[1]).valueOn(Arrays.copyOf(v, length))));
        }
    }

    @Test
    void equilibriumMatchesItsDefinitionAlsoReified() {
        for (int seed = 0; seed < 19 * 10; seed++) {
            Audit audit = new Audit(seed);
            EquilibriumMeasure measure = List.of(EquilibriumMeasure.values()).get(seed % 19);
            int length = 1 + audit.random.nextInt(6);
            IntVar[] items = items(audit, length, 0, measure == EquilibriumMeasure.AND && seed % 2 == 0 ? 1 : 2, true);
            IntVar index1 = audit.randomVar(0, length);
            int epsilon = audit.random.nextInt(3);
            IntVar index2 = audit.randomVar(1, length + 1);
            boolean reified = audit.random.nextBoolean();
            long[] coefficients = {1, 1, 1, 2, -1};
            Equilibrium how = new Equilibrium(
                    epsilon,
                    coefficients[audit.random.nextInt(5)],
                    coefficients[audit.random.nextInt(5)],
                    audit.random.nextInt(2),
                    measure);
            Sequences sequences = new Sequences(audit.engine);
            how.post(sequences, items, index1, index2, reified ? audit.literal() : Lit.TRUE);
            postGraphs(sequences, seed % 2 == 0 ? Budgets.USUAL : Budgets.PIECES);
            audit.check(v -> how.holds(Checkers.of(measure), Arrays.copyOf(v, length), v[length], v[length + 1])
                    == (!reified || v[length + 2] == 1));
        }
    }

    @Test
    void countsBoundedOnOneSideLeaveNoUnsupportedValue() {
        EquilibriumMeasure[] counts = {EquilibriumMeasure.INFLEXION, EquilibriumMeasure.PEAK, EquilibriumMeasure.VALLEY
        };
        for (int seed = 0; seed < 450; seed++) {
            Audit audit = new Audit(seed);
            int length = 3 + audit.random.nextInt(4);
            IntVar[] items = items(audit, length, 0, 3, false);
            int which = seed % 9;
            Automaton automaton = which < 3
                    ? counts[which].measure().automaton()
                    : Changes.change(List.of(Comparison.values()).get(which - 3))
                            .automaton();
            ToLongFunction<long[]> meaning = x -> which < 3
                    ? Checkers.of(counts[which]).valueOn(x).longValueExact()
                    : Changes.change(List.of(Comparison.values()).get(which - 3))
                            .valueOn(x)
                            .longValueExact();
            int bound = audit.random.nextInt(4);
            boolean upper = audit.random.nextBoolean();
            Sequences sequences = new Sequences(audit.engine);
            sequences.post(
                    "test", automaton, items, upper ? audit.engine.newVar(0, bound) : audit.engine.newVar(bound, 9));
            postGraphs(sequences, Budgets.USUAL);
            audit.check(x -> upper ? meaning.applyAsLong(x) <= bound : meaning.applyAsLong(x) >= bound, length);
        }
    }

    @Test
    void allEqualPeakLeavesNoUnsupportedValue() {
        for (int seed = 0; seed < 150; seed++) {
            Audit audit = new Audit(seed);
            int length = 5 + audit.random.nextInt(2);
            Sequences sequences = new Sequences(audit.engine);
            IntVar[] items = items(audit, length, 0, 3, false);
            sequences.post(
                    "test", PeakHeights.orderedPeaks(Comparison.EQUAL).automaton(), items, audit.engine.constant(0));
            postGraphs(sequences, Budgets.USUAL);
            audit.check(PeakHeights.orderedPeaks(Comparison.EQUAL).checker(), length);
        }
    }
}
