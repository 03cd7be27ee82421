package org.javacat.catalog;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.graph.Budgets;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.engine.Audit;
import org.javacat.engine.IntVar;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each automaton of the wide tier against its definition, with its explanations, as a chain alone and with graphs. */
class WideAuditTest {
    private static final int SEEDS = Integer.getInteger("javacat.seeds", 12);

    private record Case(Automaton automaton, ToLongFunction<long[]> measure) {}

    private interface Posting {
        /** Returns the definition, on the items and the result. */
        Predicate<long[]> post(Sequences sequences, IntVar[] items, IntVar result, Random random);
    }

    @TestFactory
    Stream<DynamicTest> automataMatchTheirDefinitions() {
        return cases(new Random(0), 1).keySet().stream()
                .map(name -> dynamicTest(
                        name,
                        () -> audit(name.startsWith("cyclic") ? 0 : -1, (sequences, items, result, random) -> {
                            Case drawn = cases(random, items.length).get(name);
                            sequences.post(name, drawn.automaton, items, result);
                            return all -> drawn.measure.applyAsLong(items(all)) == last(all);
                        })));
    }

    @Test
    void visibleFromEndHoldsWhenFused() {
        audit(-1, (sequences, items, result, random) -> {
            Skylines.postVisibleFromEnd(sequences, "visible", items, result);
            sequences.post(
                    "no_peak",
                    Skylines.noPeak().mirror(),
                    items,
                    sequences.engine().constant(0));
            return all -> WideGround.visibleFromStart(WideGround.reversed(items(all))) == last(all)
                    && Ground.peaks(Ground.mirrored(items(all))).isEmpty();
        });
    }

    @Test
    void incrementsStayWithinTheirLimitOrNot() {
        audit(-1, (sequences, items, limit, random) -> {
            boolean holds = random.nextBoolean();
            Skylines.postIncrements(
                    sequences,
                    "increments",
                    items,
                    limit,
                    sequences.engine().constant(1).atLeast(holds ? 1 : 2));
            return all -> WideGround.incrementsAreWithin(items(all), last(all)) == holds;
        });
    }

    private static void audit(int least, Posting posting) {
        int solutions = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Audit audit = new Audit(seed);
            IntVar[] items = new IntVar[1 + (seed + 3) % 6];
            Arrays.setAll(items, i -> audit.randomVarOrRepeat(least, least + (items.length < 6 ? 3 : 2)));
            int from = audit.random.nextInt(3);
            IntVar result = seed % 4 == 1 ? audit.variable(from, from) : audit.randomVar(0, seed % 4 == 2 ? 2 : 4);
            Sequences sequences = new Sequences(audit.engine);
            Predicate<long[]> definition = posting.post(sequences, items, result, audit.random);
            if (seed % 5 != 0) {
                sequences.postGraphs(
                        null,
                        new LinearSum(sequences.engine()),
                        null,
                        (seed % 5 == 1 ? Budgets.PIECES : Budgets.USUAL).budget(),
                        note -> {});
            }
            solutions += audit.check(definition);
        }
        assertTrue(solutions > 0);
    }

    private static long[] items(long[] all) {
        return Arrays.copyOf(all, all.length - 1);
    }

    private static long last(long[] all) {
        return all[all.length - 1];
    }

    private static Map<String, Case> cases(Random random, int length) {
        Relation relation = List.of(Relation.values()).get(random.nextInt(6));
        IntSet values = IntSet.of(random.nextBoolean() ? 1 : -1, 1 + random.nextInt(2));
        int small = random.nextInt(3);
        int bound = Math.min(length - 1, 1 + small);
        int most = small + random.nextInt(2);
        Map<String, Case> cases = new TreeMap<>();
        cases.put("big_peak", new Case(Skylines.bigPeak(small), x -> WideGround.bigPeaks(x, small)));
        cases.put(
                "big_valley",
                new Case(Skylines.bigPeak(small).mirror(), x -> WideGround.bigPeaks(Ground.mirrored(x), small)));
        cases.put("visible", new Case(Skylines.visibleFromStart(), WideGround::visibleFromStart));
        cases.put("smooth", new Case(Changes.smooth(small), x -> WideGround.jumps(x, small)));
        cases.put("circular", new Case(Changes.circular(relation), x -> WideGround.circularChanges(x, relation)));
        cases.put(
                "cyclic",
                new Case(Changes.cyclic(1 + most, relation), x -> WideGround.cyclicChanges(x, 1 + most, relation)));
        cases.put("first", new Case(Changes.lengthOfFirst(), WideGround::lengthOfFirst));
        cases.put("last", new Case(Changes.lengthOfLast(), x -> WideGround.lengthOfFirst(WideGround.reversed(x))));
        cases.put("no_peak", broken(Skylines.noPeak(), x -> Ground.peaks(x).isEmpty()));
        cases.put("topmost", broken(Skylines.topmostPeaks(), WideGround::peaksAreTopmost));
        cases.put("ordered", broken(Shapes.orderedPeaks(relation), x -> Ground.peaksAreOrdered(x, relation)));
        cases.put("turns", broken(Skylines.closeTurns(bound), x -> WideGround.leastDistanceBetweenTurns(x) <= bound));
        cases.put("zeros", broken(Stretches.shortZeroStretch(bound), x -> WideGround.shortestInnerZeros(x) <= bound));
        cases.put("contiguity", broken(Stretches.contiguity(), WideGround::onesAreContiguous));
        cases.put(
                "cardinalities",
                broken(
                        Stretches.cardinalities(small, most, values),
                        x -> WideGround.stretchesHold(x, small, most, values)));
        putEach(cases, "group", Stretches.group(values), x -> WideGround.group(x, values, false));
        putEach(cases, "full_group", Stretches.fullGroup(values, length), x -> WideGround.group(x, values, true));
        putEach(
                cases,
                "skip",
                Stretches.groupSkipIsolatedItem(values),
                x -> WideGround.groupSkipIsolatedItem(x, values));
        putEach(
                cases,
                "continuity",
                Stretches.changeContinuity(relation),
                x -> WideGround.changeContinuity(x, relation));
        return cases;
    }

    private static Case broken(Automaton automaton, Predicate<long[]> holds) {
        return new Case(automaton, x -> holds.test(x) ? 0 : 1);
    }

    private static void putEach(
            Map<String, Case> cases, String name, List<Automaton> automata, Function<long[], long[]> results) {
        for (int i = 0; i < automata.size(); i++) {
            int result = i;
            cases.put(name + " " + (i + 1), new Case(automata.get(i), x -> results.apply(x)[result]));
        }
    }
}
