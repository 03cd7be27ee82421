package org.javacat.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.javacat.load.SolverRun;
import org.junit.jupiter.api.Test;

/** What the catalog publishes about the constraints on shapes, asked of the solver. */
class CatalogFactsTest {
    private static List<String> facts(String file) throws IOException {
        String text = IOUtils.toString(CatalogFactsTest.class.getResource(file), StandardCharsets.UTF_8);
        return text.lines().filter(line -> !line.startsWith("#")).toList();
    }

    private static boolean holds(String call) {
        return !SolverRun.all("constraint " + call + ";\nsolve satisfy;")
                .assignments
                .isEmpty();
    }

    private static long result(String name, long[] x, String more) {
        String call = "fzn_" + name + "(r, " + Arrays.toString(x) + more + ")";
        List<String> results = SolverRun.all("var -99..99: r :: output_var;\nconstraint " + call + ";\nsolve satisfy;")
                .solutions();
        assertEquals(1, results.size(), call);
        return Long.parseLong(results.get(0));
    }

    private static long result(String name, long[] x) {
        return result(name, x, "");
    }

    private static boolean hasLevelPeaks(long[] x) {
        return holds("fzn_all_equal_peak(" + Arrays.toString(x) + ")");
    }

    private static long[] randomItems(Random random) {
        return random.longs(2 + random.nextInt(9), -2, 2).toArray();
    }

    private static long[] reversed(long[] x) {
        return IntStream.range(0, x.length).mapToLong(i -> x[x.length - 1 - i]).toArray();
    }

    @Test
    void examplesHold() throws IOException {
        for (String call : facts("catalog-examples.txt")) {
            assertTrue(holds(call), call);
        }
    }

    @Test
    void countingTablesAreReproduced() throws IOException {
        for (String table : facts("catalog-counts.txt")) {
            String[] words = table.split(" ", -1);
            int length = Integer.parseInt(words[1]);
            boolean hasResult = table.contains(":");
            List<String> names =
                    IntStream.range(0, length).mapToObj(i -> "x" + i).toList();
            String declarations = names.stream()
                    .map(name -> "var 0.." + length + ": " + name + " :: output_var;\n")
                    .collect(Collectors.joining());
            SolverRun run = SolverRun.all((hasResult ? "var -1000000..1000000: r :: output_var;\n" : "") + declarations
                    + "constraint fzn_" + words[0] + "(" + (hasResult ? "r, " : "") + names + ");\nsolve satisfy;");
            Map<String, Integer> found = new TreeMap<>();
            run.solutions()
                    .forEach(line -> found.merge(hasResult ? line.split(" ", -1)[0] + ":" : "", 1, Integer::sum));
            assertEquals(
                    Arrays.stream(words, 2, words.length).sorted().toList(),
                    found.entrySet().stream()
                            .map(count -> count.getKey() + count.getValue())
                            .sorted()
                            .toList(),
                    table);
        }
    }

    @Test
    void reversingOrShiftingItemsChangesNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            long[] x = randomItems(random);
            long shift = random.nextInt(2001) - 1000L;
            for (long[] image : List.of(
                    reversed(x), Arrays.stream(x).map(item -> item + shift).toArray())) {
                assertEquals(result("inflexion", x), result("inflexion", image));
                assertEquals(result("min_width_peak", x), result("min_width_peak", image));
                assertEquals(hasLevelPeaks(x), hasLevelPeaks(image));
            }
        }
    }

    @Test
    void balanceModuloIgnoresOrderAndMultiplesOfTheModulus() {
        Random random = new Random(2);
        for (int round = 0; round < 100; round++) {
            long[] x = randomItems(random);
            int modulus = 1 + random.nextInt(4);
            long[] image = Arrays.stream(x)
                    .map(item -> item + modulus * (random.nextInt(7) - 3L))
                    .sorted()
                    .toArray();
            assertEquals(result("balance_modulo", x, ", " + modulus), result("balance_modulo", image, ", " + modulus));
        }
    }

    @Test
    void allEqualPeakIsContractibleAtBothEndsAndImpliesRepeats() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            long[] x = randomItems(random);
            if (hasLevelPeaks(x)) {
                assertTrue(hasLevelPeaks(Arrays.copyOfRange(x, 1, x.length)));
                assertTrue(hasLevelPeaks(Arrays.copyOf(x, x.length - 1)));
                long distinct = Arrays.stream(x).distinct().count();
                assertTrue(result("peak", x) <= 1 || distinct < x.length);
                assertTrue(result("peak", x) == 0 || distinct > 1);
            }
        }
    }

    @Test
    void inflexionsArePeaksAndValleysAndNeedTwoValues() {
        Random random = new Random(4);
        for (int round = 0; round < 100; round++) {
            long[] x = randomItems(random);
            assertEquals(result("peak", x) + result("valley", x), result("inflexion", x));
            assertTrue(
                    result("inflexion", x) == 0 || Arrays.stream(x).distinct().count() >= 2);
        }
    }

    @Test
    void equilibriumSurvivesReversalWithItsSidesSwapped() {
        Random random = new Random(5);
        int peak = 17;
        for (int round = 0; round < 100; round++) {
            long[] x = randomItems(random);
            int index = 1 + random.nextInt(x.length - 1);
            String call = "fzn_equilibrium(%s, %d, %d, 1, %d, %d, 0, %d)";
            assertEquals(
                    holds(call.formatted(Arrays.toString(x), index, index + 1, 1, 2, peak)),
                    holds(call.formatted(
                            Arrays.toString(reversed(x)), x.length - index, x.length - index + 1, 2, 1, peak)));
        }
    }
}
