package org.javacat.automaton.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.table.StepFunction;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random graphs with costs on items, steps and arcs: their distances and every explanation, against brute force. */
class ShortestPathAuditTest {
    private static final int SEEDS = Integer.getInteger("javacat.graphs", 120);
    private static final int STATES = 3;

    private static TransitionTable randomTable(Random random) {
        int columns = 2 * 4;
        int[][] next = new int[columns][STATES + 1];
        long[][] gain = new long[columns][STATES + 1];
        long[] finish = {StepFunction.REJECT, 0, 2, random.nextBoolean() ? -1 : StepFunction.REJECT};
        for (int column = 0; column < columns; column++) {
            for (int state = 1; state <= STATES; state++) {
                next[column][state] = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(STATES);
                gain[column][state] = random.nextLong(7) - 3;
            }
        }
        long[] ranges = {-50, random.nextLong(3) - 2, 1 + random.nextLong(3), 50};
        long[] bands = {-100, -random.nextLong(3), 1 + random.nextLong(2), 100};
        return new TransitionTable(ranges, new int[] {0, 1, random.nextInt(2)}, 2, bands, 1, next, gain, finish);
    }

    private static LayeredGraph randomGraph(Random random, IntVar[] items, Budgets budget) {
        Layers layers = Layers.of(items, budget.budget());
        TransitionTable[] tables = new TransitionTable[items.length];
        Piecewise[] costs = new Piecewise[items.length];
        Move[][] moves = new Move[items.length - 1][];
        Arrays.setAll(tables, layer -> randomTable(random));
        Arrays.setAll(costs, layer -> PiecewiseTest.random(random, -12, 12).on(layers.domains[layer]));
        Arrays.setAll(
                moves,
                layer -> random.ints(2 + random.nextInt(3), -3, 4)
                        .mapToObj(cut -> switch (random.nextInt(5)) {
                            case 0 -> layers.step(layer).withFrom(cut, 50);
                            case 1 -> layers.step(layer).withTo(-50, cut);
                            case 2 -> layers.step(layer).withRise(cut, cut + random.nextInt(4));
                            default -> layers.step(layer).withRise(cut - 5, cut + 5);
                        })
                        .filter(region -> !region.isEmpty())
                        .map(region ->
                                new Move(region, random.nextInt(9) - 4, random.nextInt(5) - 2, random.nextInt(5) - 2))
                        .toArray(Move[]::new));
        return new LayeredGraph(layers, tables, costs, moves, random.nextInt(5));
    }

    private static long weigh(LayeredGraph graph, long[] path) {
        long weight = graph.constant;
        int state = 1;
        for (int layer = 0; layer < graph.length(); layer++) {
            TransitionTable table = graph.tables[layer];
            long value = path[layer];
            long cost = graph.costs[layer].at(value);
            weight += table.gain()[table.classOf(value)][state];
            state = table.next()[table.classOf(value)][state];
            long onward = table.finish()[state];
            if (layer + 1 < graph.length()) {
                long later = path[layer + 1];
                int column = table.column(table.bandOf(later - value), table.classOf(value));
                weight += table.gain()[column][state];
                state = table.next()[column][state];
                onward = Arrays.stream(graph.moves[layer])
                        .filter(move -> move.region().contains(value, later))
                        .mapToLong(move -> move.cost(value, later))
                        .min()
                        .orElse(StepFunction.REJECT);
            }
            if (state == 0 || cost == Piecewise.NONE || onward == StepFunction.REJECT) {
                return Distances.NO_PATH;
            }
            weight += cost + onward;
        }
        return weight;
    }

    private static long bruteForce(LayeredGraph graph, IntSet[] domains, long[] path, int next) {
        long least = next == path.length ? weigh(graph, path) : Distances.NO_PATH;
        for (long value : next == path.length ? new long[0] : domains[next].toArray()) {
            path[next] = value;
            least = Math.min(least, bruteForce(graph, domains, path, next + 1));
        }
        return least;
    }

    @ParameterizedTest
    @EnumSource(names = {"ARRAYS", "PIECES", "FEW_PIECES"})
    void distancesFollowChangingDomains(Budgets budget) {
        int withPath = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Engine engine = new Engine();
            IntVar[] items = new IntVar[1 + random.nextInt(4)];
            Arrays.setAll(items, i -> engine.newVar(-6, 5));
            LayeredGraph graph = randomGraph(random, items, budget);
            Distances distances = graph.distances();
            assertEquals(budget == Budgets.ARRAYS, distances instanceof ArrayDistances);
            IntSet[] domains = graph.layers.domains.clone();
            for (int change = 0; change < 6; change++) {
                long least = bruteForce(graph, domains, new long[items.length], 0);
                long found = distances.shortest(items.length - 1);
                assertTrue(distances.isRelaxed() ? found <= least : found == least, "seed " + seed);
                if (!distances.isRelaxed() && least != Distances.NO_PATH) {
                    assertEquals(least, weigh(graph, distances.path()), "seed " + seed);
                    withPath++;
                }
                int layer = random.nextInt(items.length);
                domains[layer] =
                        IntSet.of(random.longs(1 + random.nextInt(12), -6, 6).toArray());
                distances.restrict(layer, domains[layer]);
            }
        }
        assertTrue(withPath > 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"ARRAYS", "PIECES", "FEW_PIECES"})
    void everyExplanationIsValid(Budgets budget) {
        int solutions = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Audit audit = new Audit(seed);
            IntVar[] items = new IntVar[2 + audit.random.nextInt(3)];
            int reach = 6 - items.length;
            Arrays.setAll(items, i -> audit.randomVarOrRepeat(-reach, reach));
            LayeredGraph graph = randomGraph(audit.random, items, budget);
            long least = bruteForce(graph, graph.layers.domains, new long[items.length], 0);
            long base = least == Distances.NO_PATH ? 0 : least;
            IntVar weight = audit.variable(IntSet.of(base - 1, base + 2, base + 7, base + 15, base + 40));
            IntVar steepest = audit.variable(0, 3);
            IntVar[] rises = new IntVar[items.length];
            rises[0] =
                    new LinearSum(audit.engine).add(items[1]).add(-1, items[0]).toVar();
            new LinearSum(audit.engine).add(rises[0]).add(-1, steepest).postAtMost(0, Lit.TRUE);
            ShortestPath.post(audit.engine, graph, rises, weight, Lit.TRUE);
            Predicate<long[]> holds = x -> weigh(graph, x) <= x[items.length];
            IntVar[] checked = Arrays.copyOf(items, items.length + 1);
            checked[items.length] = weight;
            audit.engine.post(new Checker(audit.engine, checked, holds));
            solutions += audit.check(x -> holds.test(x) && x[1] - x[0] <= x[items.length + 1]);
        }
        assertTrue(solutions > SEEDS);
    }

    @Test
    void weightsThatCouldWrapAreRefused() {
        Engine engine = new Engine();
        Layers layers = Layers.of(
                new IntVar[] {engine.newVar(0, 1L << 40), engine.newVar(0, 1L << 40)}, Budgets.USUAL.budget());
        LayeredGraph free = LayeredGraph.of(layers, TransitionTable.acceptingAll(layers.alphabet));
        Move[][] steep = {{new Move(layers.step(0), 0, -(1L << 21), 1L << 21)}};
        assertThrows(ArithmeticException.class, () -> new LayeredGraph(layers, free.tables, free.costs, steep, 0));
        Move[][] gentle = {{new Move(layers.step(0), 0, -(1L << 18), 1L << 18)}};
        assertEquals(-(1L << 58), new LayeredGraph(layers, free.tables, free.costs, gentle, 0).shortest());
    }

    /** Stands in for the constraints that a graph repeats, since a graph may relax or rest. */
    private static final class Checker extends Propagator {
        private final IntVar[] variables;
        private final Predicate<long[]> holds;

        Checker(Engine engine, IntVar[] variables, Predicate<long[]> holds) {
            super(engine, Cost.GRAPH);
            this.variables = variables;
            this.holds = holds;
        }

        @Override
        protected void watch() {
            Arrays.stream(variables).forEach(x -> x.watchFixed(this, WAKE));
        }

        @Override
        protected boolean propagate() {
            return !Arrays.stream(variables).allMatch(IntVar::isFixed)
                    || holds.test(
                            Arrays.stream(variables).mapToLong(IntVar::min).toArray())
                    || engine.fail(lazily(0));
        }

        @Override
        protected void explain(int payload, Premises why) {
            Arrays.stream(variables).forEach(why::fixed);
        }
    }
}
