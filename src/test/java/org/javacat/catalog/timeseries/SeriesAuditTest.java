package org.javacat.catalog.timeseries;

import static org.javacat.catalog.timeseries.RandomWalks.walk;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.automaton.graph.GraphBudget.Storage;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntSet;
import org.javacat.catalog.timeseries.SeriesGround.Occurrence;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.junit.jupiter.api.Test;

/** The ground checker against Java's regular expressions, and every automaton and its graphs against that checker. */
class SeriesAuditTest {
    private static final int ROUNDS = Integer.getInteger("javacat.seriesRounds", 2);

    private static long measure(TimeSeries constraint, long[] items, long whenNone) {
        return SeriesGround.measure(constraint, items, whenNone).longValueExact();
    }

    private static void postGraphs(Sequences sequences, Storage storage) {
        // Some automata have no finite table, and a larger budget only takes longer to find that out.
        GraphBudget budget = new GraphBudget(storage, 6000, 4096, 20_000);
        sequences.postGraphs(null, new LinearSum(sequences.engine()), null, budget, note -> {});
    }

    @Test
    void occurrencesAreTheMaximalMatches() {
        Random random = new Random(1);
        for (Pattern pattern : Pattern.values()) {
            java.util.regex.Pattern expression = java.util.regex.Pattern.compile(pattern.expression());
            int found = 0;
            for (int round = 0; round < 150; round++) {
                long[] items = walk(random, random.nextInt(16));
                StringBuilder word = new StringBuilder();
                for (int i = 1; i < items.length; i++) {
                    word.append(Transducer.LETTERS.charAt(1 + Long.signum(items[i - 1] - items[i])));
                }
                List<Occurrence> matches = new ArrayList<>();
                for (int start = 0; start < word.length(); start++) {
                    for (int end = start + 1; end <= word.length(); end++) {
                        if (expression.matcher(word).region(start, end).matches()) {
                            matches.add(new Occurrence(start + pattern.before(), end - pattern.after()));
                        }
                    }
                }
                List<Occurrence> maximal = matches.stream()
                        .filter(one -> matches.stream()
                                .noneMatch(other -> !other.equals(one)
                                        && other.first() <= one.first()
                                        && one.last() <= other.last()))
                        .toList();
                assertEquals(maximal, SeriesGround.occurrences(pattern, items), pattern + " in " + word);
                found += maximal.size();
            }
            assertTrue(found > 0, pattern + " never came up");
        }
    }

    @Test
    void everyAutomatonMeasuresLongSequences() {
        Random random = new Random(2);
        for (TimeSeries constraint : TimeSeries.all()) {
            for (int round = 0; round < 3 * ROUNDS; round++) {
                long[] values = walk(random, 40);
                long lift = round % 2 * 200L;
                Arrays.setAll(values, i -> values[i] + lift);
                Engine engine = new Engine();
                IntVar result = engine.newVar(-1_000_000, 1_000_000);
                constraint.post(new Sequences(engine), constants(engine, values), result, 7);
                assertTrue(engine.propagate() && result.isFixed(), constraint.name());
                assertEquals(measure(constraint, values, 7), result.min(), constraint.name() + Arrays.toString(values));
            }
        }
    }

    private static IntVar[] constants(Engine engine, long[] values) {
        return Arrays.stream(values).mapToObj(engine::constant).toArray(IntVar[]::new);
    }

    @Test
    void everyConstraintMatchesItsDefinition() {
        List<TimeSeries> all = TimeSeries.all();
        for (int seed = 0; seed < ROUNDS * all.size(); seed++) {
            TimeSeries constraint = all.get(seed % all.size());
            Audit audit = new Audit(seed);
            Random random = audit.random;
            long[] hidden = withOccurrences(constraint.pattern(), random);
            IntVar[] items = around(hidden, audit);
            long whenNone = random.nextBoolean() ? constraint.usualWhenNone() : random.nextInt(5);
            long value = measure(constraint, hidden, whenNone);
            IntSet results = IntSet.range(value - random.nextInt(3), value + random.nextInt(3));
            IntVar result = audit.variable(random.nextBoolean() ? results : results.union(IntSet.of(whenNone)));
            Sequences sequences = new Sequences(audit.engine);
            constraint.post(sequences, items, result, whenNone);
            postGraphs(sequences, random.nextBoolean() ? Storage.FASTEST : Storage.PIECES);
            int n = items.length;
            try {
                audit.check(v -> v[n] == measure(constraint, Arrays.copyOf(v, n), whenNone));
            } catch (AssertionError fault) {
                throw new AssertionError(constraint.name() + ", seed " + seed + ": " + fault, fault);
            }
        }
    }

    /** The one of a few short sequences that has the most. It is lifted above 0 or not. */
    private static long[] withOccurrences(Pattern pattern, Random random) {
        long[] best = walk(random, 1 + random.nextInt(9));
        for (int tries = 0; tries < 40; tries++) {
            long[] other = walk(random, best.length);
            if (SeriesGround.occurrences(pattern, other).size()
                    > Math.min(1, SeriesGround.occurrences(pattern, best).size())) {
                return lifted(other, random);
            }
            best = SeriesGround.occurrences(pattern, other).isEmpty() ? best : other;
        }
        return lifted(best, random);
    }

    private static long[] lifted(long[] values, Random random) {
        long lift = random.nextBoolean() ? 0 : 2 - Arrays.stream(values).min().orElseThrow();
        return Arrays.stream(values).map(value -> value + lift).toArray();
    }

    /** About four of the items are open. */
    private static IntVar[] around(long[] hidden, Audit audit) {
        IntVar[] items = new IntVar[hidden.length];
        for (int i = 0; i < items.length; i++) {
            long neighbour =
                    hidden[audit.random.nextBoolean() ? Math.max(0, i - 1) : Math.min(items.length - 1, i + 1)];
            boolean isOpen = audit.random.nextInt(items.length) < 4;
            items[i] = audit.variable(
                    isOpen
                            ? IntSet.of(hidden[i], neighbour, neighbour + audit.random.nextInt(5) - 2)
                            : IntSet.of(hidden[i]));
        }
        return items;
    }

    @Test
    void footprintsMatchTheirDefinition() {
        Random random = new Random(3);
        for (Pattern pattern : Pattern.values()) {
            for (int round = 0; round < 10; round++) {
                long[] values = walk(random, 1 + random.nextInt(40));
                Engine engine = new Engine();
                IntVar[] items = new IntVar[values.length];
                Arrays.setAll(items, i -> engine.newVar(-200, 200));
                IntVar[] marks = TimeSeries.footprint(new Sequences(engine), pattern, items);
                for (int i = 0; i < items.length; i++) {
                    engine.addClause(items[i].equalTo(values[i]));
                }
                assertTrue(engine.propagate() && Arrays.stream(marks).allMatch(IntVar::isFixed));
                assertArrayEquals(
                        SeriesGround.footprint(pattern, values),
                        Arrays.stream(marks).mapToLong(IntVar::min).toArray(),
                        pattern + Arrays.toString(values));
            }
        }
    }

    /** In any unit, and with no search. */
    @Test
    void sumsOnTheArcsGetExactBounds() {
        Random random = new Random(4);
        for (TimeSeries constraint : TimeSeries.all()) {
            Feature feature = constraint.feature();
            boolean needsRegister = (feature == Feature.MIN || feature == Feature.MAX)
                    && constraint.pattern().outline() == Pattern.Outline.MIXED;
            if (constraint.aggregator() != Aggregator.SUM || needsRegister) {
                continue;
            }
            long[] values = {-100_000 - random.nextInt(9), random.nextInt(9), 700_000 + random.nextInt(9)};
            LongSummaryStatistics results = new LongSummaryStatistics();
            forEach(values, new long[6], 0, items -> results.accept(measure(constraint, items, 0)));
            Engine engine = new Engine();
            IntVar[] items = new IntVar[6];
            Arrays.setAll(items, i -> engine.newVar(IntSet.of(values)));
            IntVar result = engine.newVar(-1_000_000_000, 1_000_000_000);
            Sequences sequences = new Sequences(engine);
            constraint.post(sequences, items, result, 0);
            postGraphs(sequences, Storage.FASTEST);
            assertTrue(engine.propagate());
            assertEquals(
                    List.of(results.getMin(), results.getMax()),
                    List.of(result.min(), result.max()),
                    constraint.name());
        }
    }

    private static void forEach(long[] values, long[] items, int next, Consumer<long[]> action) {
        if (next == items.length) {
            action.accept(items);
            return;
        }
        for (long value : values) {
            items[next] = value;
            forEach(values, items, next + 1, action);
        }
    }
}
