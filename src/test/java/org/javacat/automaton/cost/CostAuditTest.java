package org.javacat.automaton.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.graph.Budgets;
import org.javacat.base.IntSet;
import org.javacat.base.Techniques;
import org.javacat.engine.Audit;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Solve;
import org.javacat.flatzinc.Variable;
import org.javacat.load.Loading;
import org.javacat.load.PreparedModel;
import org.javacat.load.RandomSequenceModel;
import org.javacat.load.StopSignal;
import org.javacat.model.Expressions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Loads random sequence models with their graphs and prices, and holds every explanation under a few limits on the
 * objective against brute force. A wrong one would give a false optimum.
 */
class CostAuditTest {
    private static final int MODELS = Integer.getInteger("javacat.audits", 40);
    private static final int MOST_ASSIGNMENTS = 700;
    private static final long LARGEST_VALUE = 200;

    @ParameterizedTest
    @EnumSource(names = {"ARRAYS", "PIECES", "FEW_PIECES"})
    void explanationsOfCostsAndPricesAreValid(Budgets budget) {
        int carried = 0;
        int priced = 0;
        for (int seed = 0; carried < MODELS || priced < MODELS / 2; seed++) {
            assertTrue(seed < 300 * MODELS, carried + " models with costs and " + priced + " with prices");
            RandomSequenceModel random = new RandomSequenceModel(seed, seed % 3 == 2);
            Model model = FlatZincReader.parse("random.fzn", random.text());
            List<Variable> items = Expressions.variablesOf(
                    model.outputs().stream().map(Output::value).toList());
            if (random.goal == Solve.Goal.SATISFY || random.hugePrices || !isSmall(items)) {
                continue;
            }
            StopSignal stop = new StopSignal();
            Loading loading = new Loading(new PreparedModel(model, stop), stop, new Techniques());
            List<String> notes = new ArrayList<>();
            loading.load(true, budget.budget(), warning -> {}, notes::add);
            boolean hasPrices = notes.toString().contains("Lagrangian");
            if (!loading.posting().engine().isRefuted()
                    && (hasPrices || (carried < MODELS && notes.toString().contains("arcs carry")))) {
                audit(random, items, loading, seed);
                carried += hasPrices ? 0 : 1;
                priced += hasPrices ? 1 : 0;
            }
        }
    }

    private static boolean isSmall(List<Variable> items) {
        return items.stream().mapToDouble(x -> (double) x.domain().size()).reduce(1, (a, b) -> a * b)
                        <= MOST_ASSIGNMENTS
                && items.stream()
                        .allMatch(x -> Math.max(-x.domain().min(), x.domain().max()) <= LARGEST_VALUE);
    }

    private static void audit(RandomSequenceModel random, List<Variable> items, Loading loading, int seed) {
        long sign = random.goal == Solve.Goal.MINIMIZE ? 1 : -1;
        List<Long> costs = new ArrayList<>();
        random.forEachSolution(x -> costs.add(sign * random.objective(x)));
        costs.sort(null);
        IntSet limits = costs.isEmpty()
                ? IntSet.of(0)
                : IntSet.of(costs.get(0) - 1, costs.get(0), costs.get(costs.size() / 8), costs.get(costs.size() / 2));
        Audit audit = new Audit(seed, loading.posting().engine());
        items.forEach(x -> audit.register(loading.posting().bindings().intVar(x)));
        IntVar limit = audit.variable(limits);
        new LinearSum(audit.engine).add(loading.posting().cost()).add(-1, limit).postAtMost(0, Lit.TRUE);
        int solutions = audit.check(values -> {
            long[] x = Arrays.copyOf(values, items.size());
            return random.accepts(x) && sign * random.objective(x) <= values[items.size()];
        });
        // The audit sees only the values that loading left.
        long expected = Arrays.stream(limits.toArray())
                .map(most -> costs.stream().filter(cost -> cost <= most).count())
                .sum();
        assertEquals(expected, solutions, "seed " + seed);
    }
}
