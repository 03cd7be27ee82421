package org.javacat.catalog;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Skipping;
import org.javacat.automaton.graph.Budgets;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.catalog.changes.Changes;
import org.javacat.catalog.changes.CyclicChanges;
import org.javacat.catalog.changes.Increments;
import org.javacat.catalog.groups.EndRuns;
import org.javacat.catalog.groups.Groups;
import org.javacat.catalog.groups.ZeroStretches;
import org.javacat.catalog.peaks.BigPeaks;
import org.javacat.catalog.peaks.PeakCounts;
import org.javacat.catalog.peaks.PeakHeights;
import org.javacat.catalog.peaks.PeakWidths;
import org.javacat.catalog.peaks.Visibility;
import org.javacat.catalog.timeseries.SeriesGround;
import org.javacat.catalog.timeseries.TimeSeries;
import org.javacat.engine.Audit;
import org.javacat.engine.IntVar;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each automaton that equilibrium does not take against its definition, with its explanations, as a chain alone and with graphs. */
class AutomataAuditTest {
    private static final int SEEDS = Integer.getInteger("javacat.seeds", 12);

    private record Case(Automaton automaton, ToLongFunction<long[]> measure) {}

    private interface Poster {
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

    @TestFactory
    Stream<DynamicTest> automataPassOverGaps() {
        // The others take the length for the number of items, or give no gap a place among their values.
        return cases(new Random(0), 1).keySet().stream()
                .filter(name -> !List.of("turns", "zeros", "cyclic").contains(name))
                .map(name -> dynamicTest(
                        name,
                        () -> auditGaps(
                                (random, length) -> cases(random, length).get(name))));
    }

    @TestFactory
    Stream<DynamicTest> timeSeriesPassOverGaps() {
        Random sample = new Random(SEEDS);
        return TimeSeries.all().stream()
                .filter(series -> sample.nextInt(200) < SEEDS)
                .map(series -> dynamicTest(
                        series.name(),
                        () -> audit(-1, (sequences, items, result, random) -> {
                            long gap = random.nextInt(2) - 1L;
                            series.postSkipping(sequences, items, gap, result, 0);
                            return all -> SeriesGround.measure(series, OptionalItems.present(items(all), gap), 0)
                                            .longValueExact()
                                    == last(all);
                        })));
    }

    private static void auditGaps(BiFunction<Random, Integer, Case> draw) {
        audit(-1, (sequences, items, result, random) -> {
            Case drawn = draw.apply(random, items.length);
            long gap = random.nextInt(2) - 1L;
            sequences.post("gaps", Skipping.over(gap, drawn.automaton), items, result);
            return all -> {
                long[] present = OptionalItems.present(items(all), gap);
                return (present.length == 0 ? 0 : drawn.measure.applyAsLong(present)) == last(all);
            };
        });
    }

    @Test
    void visibleFromEndHoldsWhenFused() {
        audit(-1, (sequences, items, result, random) -> {
            Visibility.postVisibleFromEnd(sequences, "visible", items, result);
            sequences.post(
                    "no_peak",
                    PeakCounts.noPeak().mirror().automaton(),
                    items,
                    sequences.engine().constant(0));
            return all -> Visibility.visibleFromStart()
                                    .valueOn(GroundSequences.reversed(items(all)))
                                    .longValueExact()
                            == last(all)
                    && PeakCounts.noPeak().checker().test(GroundSequences.mirrored(items(all)));
        });
    }

    @Test
    void incrementsStayWithinTheirLimitOrNot() {
        audit(-1, (sequences, items, limit, random) -> {
            boolean holds = random.nextBoolean();
            Increments.postIncrements(
                    sequences,
                    "increments",
                    items,
                    limit,
                    sequences.engine().constant(1).atLeast(holds ? 1 : 2));
            return all -> Increments.incrementsAreWithin(items(all), last(all)) == holds;
        });
    }

    private static void audit(int least, Poster poster) {
        int solutions = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Audit audit = new Audit(seed);
            IntVar[] items = new IntVar[1 + (seed + 3) % 6];
            Arrays.setAll(items, i -> audit.randomVarOrRepeat(least, least + (items.length < 6 ? 3 : 2)));
            int from = audit.random.nextInt(3);
            IntVar result = seed % 4 == 1 ? audit.variable(from, from) : audit.randomVar(0, seed % 4 == 2 ? 2 : 4);
            Sequences sequences = new Sequences(audit.engine);
            Predicate<long[]> definition = poster.post(sequences, items, result, audit.random);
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
        Comparison relation = List.of(Comparison.values()).get(random.nextInt(6));
        IntSet values = IntSet.of(random.nextBoolean() ? 1 : -1, 1 + random.nextInt(2));
        int small = random.nextInt(3);
        int bound = Math.min(length - 1, 1 + small);
        int most = small + random.nextInt(2);
        Map<String, Case> cases = new TreeMap<>();
        cases.put("big_peak", of(BigPeaks.bigPeak(small)));
        cases.put("big_valley", of(BigPeaks.bigPeak(small).mirror()));
        cases.put("visible", of(Visibility.visibleFromStart()));
        cases.put("smooth", of(Changes.smooth(small)));
        cases.put("circular", of(CyclicChanges.circular(relation)));
        cases.put("cyclic", of(CyclicChanges.cyclic(1 + most, relation)));
        cases.put("first", of(EndRuns.lengthOfFirst()));
        cases.put("last", of(EndRuns.lengthOfLast()));
        cases.put("no_peak", of(PeakCounts.noPeak()));
        cases.put("topmost", of(PeakHeights.topmostPeaks()));
        cases.put("ordered", of(PeakHeights.orderedPeaks(relation)));
        cases.put("turns", of(PeakWidths.turnsWithin(bound, length)));
        cases.put("zeros", of(ZeroStretches.zerosWithin(bound, length)));
        cases.put("contiguity", of(ZeroStretches.contiguity()));
        cases.put("cardinalities", of(ZeroStretches.cardinalities(small, most, values)));
        putEach(cases, "group", Groups.group(values));
        putEach(cases, "full_group", Groups.fullGroup(values, length));
        putEach(cases, "skip", Groups.groupSkipIsolatedItem(values));
        putEach(cases, "continuity", Groups.changeContinuity(relation));
        return cases;
    }

    private static Case of(Measure measure) {
        return new Case(measure.automaton(), x -> measure.valueOn(x).longValueExact());
    }

    private static Case of(Property property) {
        return new Case(property.automaton(), x -> property.checker().test(x) ? 0 : 1);
    }

    private static void putEach(Map<String, Case> cases, String name, Groups.Measures measures) {
        for (int i = 0; i < measures.automata().size(); i++) {
            int result = i;
            cases.put(
                    name + " " + (i + 1),
                    new Case(measures.automata().get(i), x -> measures.checker().apply(x)[result]));
        }
    }
}
