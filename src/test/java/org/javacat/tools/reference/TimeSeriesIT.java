package org.javacat.tools.reference;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Codes;
import org.javacat.catalog.timeseries.Pattern;
import org.javacat.catalog.timeseries.RandomWalks;
import org.javacat.catalog.timeseries.SeriesGround;
import org.javacat.catalog.timeseries.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The time-series library against the ground definitions, with many names in each run of MiniZinc. */
class TimeSeriesIT {
    private static final String INCLUDE = "include \"catalog/time_series.mzn\";\n";
    private static final int LENGTH = 11;

    /** An integer expression in which {@code $} stands for the sequence. */
    private record Call(String text, ToLongFunction<long[]> meaning) {}

    @TempDir
    Path folder;

    private static long measure(TimeSeries constraint, long[] items, long whenNone) {
        return SeriesGround.measure(constraint, items, whenNone).longValueExact();
    }

    /** Each form of each name, and a place of each footprint. */
    private static List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        for (TimeSeries constraint : TimeSeries.all()) {
            String name = constraint.name();
            ToLongFunction<long[]> usual = x -> measure(constraint, x, constraint.usualWhenNone());
            if (constraint.aggregator().isOrder()) {
                calls.add(new Call("bool2int(not " + name + "($))", usual));
                continue;
            }
            calls.add(new Call(name + "($)", usual));
            calls.add(new Call("bool2int(" + name + "(2, $))", x -> usual.applyAsLong(x) == 2 ? 1 : 0));
            if (constraint.aggregator() != Aggregator.SUM) {
                calls.add(new Call(name + "($, 3)", x -> measure(constraint, x, 3)));
            }
        }
        for (Pattern pattern : Pattern.values()) {
            calls.add(new Call(
                    "let { any: f = footprint($, \"%s\") } in sum(i in 0..%d)((i + 1) * f[i])"
                            .formatted(pattern.catalogName(), LENGTH - 1),
                    x -> {
                        long[] marks = SeriesGround.footprint(pattern, x);
                        return IntStream.range(0, LENGTH)
                                .mapToLong(i -> (i + 1) * marks[i])
                                .sum();
                    }));
        }
        return calls;
    }

    /** Among them they hold every pattern twice in one sequence, or once if that is all that fits. */
    private static List<long[]> sequences() {
        Random random = new Random(5);
        List<long[]> sequences = new ArrayList<>();
        for (Pattern pattern : Pattern.values()) {
            while (sequences.stream()
                    .noneMatch(x -> SeriesGround.occurrences(pattern, x).size() > 1)) {
                long[] x = RandomWalks.walk(random, LENGTH);
                if (SeriesGround.occurrences(pattern, x).size() > 1) {
                    sequences.add(x);
                }
            }
        }
        return sequences;
    }

    private static String list(List<Call> calls, String sequence) {
        return calls.stream()
                .map(call -> "(" + call.text.replace("$", sequence) + ")")
                .collect(joining(",\n", "[", "]"));
    }

    private static <T> String joined(List<T> parts, Function<T, String> text) {
        return parts.stream().map(text).collect(joining(", "));
    }

    private static String inner(long[] values) {
        return Arrays.stream(values).mapToObj(Long::toString).collect(joining(", "));
    }

    /** The solver chooses among the sequences, so the library sees variables. The output sees them fixed. */
    private void compare(String solver, String includes, List<Call> calls) throws IOException, InterruptedException {
        List<long[]> sequences = sequences();
        String model = """
                %s
                array[int, int] of int: given = array2d(1..%d, 0..%d, [%s]);
                var index_set_1of2(given): k;
                array[index_set_2of2(given)] of var min(given)..max(given): x;
                constraint forall(i in index_set(x))(x[i] = given[k, i]);
                array[int] of var int: open = %s;
                function array[int] of int: settled(array[int] of int: y) = %s;
                solve :: int_search([k], input_order, indomain_min) satisfy;
                output ["\\(open)\\n\\(settled(fix(x)))\\n"];
                """.formatted(
                        includes,
                        sequences.size(),
                        LENGTH - 1,
                        joined(sequences, TimeSeriesIT::inner),
                        list(calls, "x"),
                        list(calls, "y"));
        MiniZincRun run = MiniZincRun.of(folder, solver, model, "-a", "--non-unique");
        List<String> rows =
                run.out().lines().filter(line -> line.startsWith("[")).toList();
        assertEquals(2 * sequences.size(), rows.size(), run.err());
        for (int row = 0; row < rows.size(); row++) {
            long[] x = sequences.get(row / 2);
            String[] results = rows.get(row).replaceAll("[\\[\\]]", "").split(", ", -1);
            for (int i = 0; i < calls.size(); i++) {
                String where = calls.get(i).text + (row % 2 == 0 ? " on variables " : " fixed ") + Arrays.toString(x);
                assertEquals(calls.get(i).meaning.applyAsLong(x), Long.parseLong(results[i]), where);
            }
        }
    }

    @Test
    void everyFormDecomposesToItsDefinition() throws IOException, InterruptedException {
        compare("gecode", "include \"catalog.mzn\";\n" + INCLUDE + "include \"globals.mzn\";", calls());
    }

    @Test
    void nativeFormsMatchTheirDefinitions() throws IOException, InterruptedException {
        List<Call> calls = calls();
        List<Call> some = IntStream.range(0, calls.size())
                .filter(i -> i % 37 == 0 || i >= calls.size() - 3)
                .mapToObj(calls::get)
                .toList();
        compare("javacat", "include \"globals.mzn\";\n" + INCLUDE + "include \"catalog.mzn\";", some);
    }

    @Test
    void declaredDomainsHoldEveryResultAndCountsReachTheirBound() throws IOException, InterruptedException {
        List<TimeSeries> all =
                TimeSeries.all().stream().filter(c -> !c.aggregator().isOrder()).toList();
        String domains =
                joined(all, c -> "catalog_series_results(x, %s, %d)".formatted(Codes.of(c), c.usualWhenNone()));
        MiniZincRun run = MiniZincRun.of(folder, "gecode", INCLUDE + """
                array[1..6] of var -2..1: x;
                constraint forall(d in [%s])(trace("\\(min(d)) \\(max(d))\\n"));
                """.formatted(domains), "-c");
        List<String> bounds =
                run.err().lines().filter(line -> line.matches("-?\\d+ -?\\d+")).toList();
        assertEquals(all.size(), bounds.size(), run.err());
        for (int i = 0; i < all.size(); i++) {
            TimeSeries constraint = all.get(i);
            long[] declared = Arrays.stream(bounds.get(i).split(" "))
                    .mapToLong(Long::parseLong)
                    .toArray();
            var results = IntStream.range(0, 1 << 12)
                    .mapToObj(code -> IntStream.range(0, 6)
                            .mapToLong(at -> ((code >> (2 * at)) & 3) - 2)
                            .toArray())
                    .mapToLong(x -> measure(constraint, x, constraint.usualWhenNone()))
                    .summaryStatistics();
            assertTrue(declared[0] <= results.getMin() && results.getMax() <= declared[1], constraint.name());
            if (constraint.name().matches("nb_(?!strictly|..creasing$).*|max_width.*")) {
                assertEquals(results.getMax(), declared[1], constraint.name());
            }
        }
    }

    @Test
    void decompositionsGrowWithTheLengthAndNotWithTheDomain() throws IOException, InterruptedException {
        int small = compiled(30, 2000).length();
        assertTrue(compiled(300, 2000).length() < 12 * small);
        assertTrue(compiled(30, 1_000_000).length() < 1.5 * small);
    }

    private String compiled(int length, int top) throws IOException, InterruptedException {
        MiniZincRun run =
                MiniZincRun.of(folder, "gecode", INCLUDE + """
                array[1..%d] of var 0..%d: x;
                constraint nb_zigzag(x) + max_surf_peak(x) + sum_width_plateau(x) <= min_range_increasing_sequence(x);
                constraint increasing_width_summit(x) /\\ max(footprint(x, "valley")) <= 3;
                """.formatted(length, top), "-c", "--output-fzn-to-stdout");
        assertEquals(0, run.exit(), run.err());
        return run.out();
    }
}
