package org.javacat.catalog.groups;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.graph.Budgets;
import org.javacat.automaton.plan.Sequences;
import org.javacat.automaton.table.Interpreter;
import org.javacat.automaton.table.Tabulator;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.catalog.groups.Stretches.Limit;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The automata with lists as parameters against their definitions, with their explanations, alone and fused. */
class RosterAutomataAuditTest {
    private static final int SEEDS = Integer.getInteger("javacat.seeds", 30);
    private static final IntSet MILLION = IntSet.range(0, 1_000_000);

    /** By name: a draw for a length. A property is the measure that is 1 where it is broken. */
    private static final Map<String, BiFunction<Random, Integer, Measure>> DRAWS = new TreeMap<>(Map.of(
            "stretch_path", (random, n) -> broken(Stretches.path(limits(random, n, 3, false), n)),
            "stretch_path_partition", (random, n) -> broken(Stretches.path(limits(random, n, 3, true), n)),
            "stretch_circuit", (random, n) -> broken(Stretches.circuit(limits(random, n, 3, false), n)),
            "increasing_gcc", (random, n) -> broken(Stretches.increasingCounts(limits(random, n, 2, false), n)),
            "pattern", (random, n) -> broken(Successions.pattern(rows(random))),
            "precede", (random, n) -> broken(Successions.firstUsesInOrder(sets(random, false))),
            "change_partition", (random, n) -> Successions.changesOfSet(sets(random, true)),
            "among_seq", (random, n) -> broken(among(random, 1 + random.nextInt(n))),
            "groups_of_ones", (random, n) -> broken(FixedLists.groupsOfOnes(values(random, 1 + n / 4, 1, 2))),
            "lex_between",
                    (random, n) -> broken(FixedLists.between(values(random, n, 0, 1), values(random, n, 1, 2)))));

    @TestFactory
    Stream<DynamicTest> automataMatchTheirDefinitions() {
        return DRAWS.keySet().stream().map(name -> dynamicTest(name, () -> audit(name, false)));
    }

    @TestFactory
    Stream<DynamicTest> theyHoldWhenFusedWithARing() {
        return DRAWS.keySet().stream().map(name -> dynamicTest(name, () -> audit(name, true)));
    }

    private static void audit(String name, boolean withRing) {
        int solutions = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Audit audit = new Audit(seed);
            IntVar[] items = new IntVar[1 + (seed + 3) % 6];
            Arrays.setAll(items, i -> audit.randomVarOrRepeat(0, items.length < 6 ? 3 : 2));
            IntVar result = seed % 4 == 3 ? audit.variable(1, 1) : audit.randomVar(0, seed % 4);
            Measure measure = DRAWS.get(name).apply(audit.random, items.length);
            Property ring = Stretches.circuit(
                    withRing ? limits(audit.random, items.length, 2, false) : List.of(), items.length);
            Sequences sequences = new Sequences(audit.engine);
            sequences.post(name, measure.automaton(), items, result);
            if (withRing) {
                sequences.post("ring", ring.automaton(), items, audit.engine.constant(0));
            }
            if (seed % 5 != 0) {
                Budgets budget = seed % 5 == 1 ? Budgets.PIECES : Budgets.USUAL;
                sequences.postGraphs(null, new LinearSum(audit.engine), null, budget.budget(), note -> {});
            }
            solutions += audit.check(all -> {
                long[] x = Arrays.copyOf(all, items.length);
                return measure.valueOn(x).longValueExact() == all[items.length]
                        && ring.checker().test(x);
            });
        }
        assertTrue(solutions > 0);
    }

    /** Long limits and wide windows are counted in registers, which short sequences never reach. */
    @Test
    void longRunsAndWindowsMatchTheirDefinitions() {
        Random random = new Random(1);
        int[][] outcomes = new int[3][2];
        for (int round = 0; round < 20 * SEEDS; round++) {
            long[] x = IntStream.range(0, 4)
                    .mapToObj(
                            run -> LongStream.generate(() -> run % 2).limit(run % 2 == 0 ? 17 + random.nextInt(8) : 1))
                    .flatMapToLong(run -> run)
                    .toArray();
            int turn = round % 3 == 1 ? random.nextInt(x.length) : 0;
            long[] turned = IntStream.range(0, x.length)
                    .mapToLong(i -> x[(i + turn) % x.length])
                    .toArray();
            List<Limit> limits =
                    List.of(new Limit(IntSet.of(0), 17 + random.nextInt(3), random.nextBoolean() ? 22 : x.length));
            int width = 18 + random.nextInt(8);
            Property property =
                    switch (round % 3) {
                        case 0 -> Stretches.path(limits, x.length);
                        case 1 -> Stretches.circuit(limits, x.length);
                        default -> SlidingCounts.among(9, 11, width, IntSet.of(0));
                    };
            for (int i = 0; round % 3 == 2 && i < turned.length; i++) {
                turned[i] = random.nextInt(20) == 0 ? 0 : i % 2;
            }
            int expected = property.checker().test(turned) ? 0 : 1;
            assertEquals(expected, byChain(property, turned), Arrays.toString(turned));
            outcomes[round % 3][expected]++;
        }
        assertTrue(Arrays.stream(outcomes).flatMapToInt(IntStream::of).allMatch(count -> count > 10));
    }

    private static long byChain(Property property, long[] x) {
        Engine engine = new Audit(0).engine;
        IntVar[] items = new IntVar[x.length];
        Arrays.setAll(items, i -> engine.newVar(0, 1));
        IntVar broken = engine.newVar(0, 1);
        new Sequences(engine).post("", property.automaton(), items, broken);
        for (int i = 0; i < x.length; i++) {
            engine.addClause(items[i].equalTo(x[i]));
        }
        assertTrue(engine.propagate() && broken.isFixed());
        return broken.min();
    }

    @TestFactory
    Stream<DynamicTest> tablesListNoWideDomain() {
        return DRAWS.keySet().stream()
                .map(name -> dynamicTest(name, () -> {
                    TransitionTable table = tableOf(DRAWS.get(name).apply(new Random(5), 6));
                    assertNotNull(table);
                    assertTrue(table.classes().length <= 6 && table.bandCount() <= 3);
                }));
    }

    @Test
    void aWindowKeepsOnlyTheItemsThatMatter() {
        // Any of 2^59 windows can come, but only the age of the latest member counts.
        TransitionTable table = tableOf(broken(SlidingCounts.among(1, 60, 60, IntSet.of(7))));
        assertNotNull(table);
        assertEquals(61, table.stateCount());
        assertNull(tableOf(broken(SlidingCounts.among(200, 300, 500, IntSet.of(7)))));
    }

    private static @Nullable TransitionTable tableOf(Measure measure) {
        return Tabulator.tabulate(Interpreter.accepting(measure.automaton(), IntSet.of(0), 1), MILLION, 2000);
    }

    private static Measure broken(Property property) {
        return Measure.of(property.automaton(), x -> property.checker().test(x) ? 0 : 1);
    }

    private static long[] values(Random random, int count, int least, int most) {
        return random.longs(count, least, most + 1).toArray();
    }

    private static IntSet[] sets(Random random, boolean several) {
        long[] order = random.longs(0, 4).distinct().limit(4).toArray();
        return several
                ? new IntSet[] {IntSet.of(order[0], order[1]), IntSet.of(order[2])}
                : LongStream.of(order)
                        .limit(2 + random.nextInt(3))
                        .mapToObj(IntSet::of)
                        .toArray(IntSet[]::new);
    }

    private static List<Limit> limits(Random random, int length, int mostShortest, boolean several) {
        List<Limit> limits = new ArrayList<>();
        for (IntSet set : sets(random, several)) {
            int shortest = Math.min(length, random.nextInt(mostShortest + 1));
            limits.add(new Limit(set, shortest, Math.min(length, shortest + random.nextInt(4))));
        }
        return limits;
    }

    private static long[][] rows(Random random) {
        long[][] rows = new long[1 + random.nextInt(8)][2 + random.nextInt(3)];
        for (long[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = i == 0 ? random.nextInt(3) : (row[i - 1] + 1 + random.nextInt(2)) % 3;
            }
        }
        return rows;
    }

    private static Property among(Random random, int width) {
        int least = random.nextInt(width + 1);
        return SlidingCounts.among(least, least + random.nextInt(width - least + 1), width, sets(random, true)[0]);
    }
}
