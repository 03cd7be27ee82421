package org.javacat.catalog;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.javacat.base.InputException;
import org.javacat.load.BruteForce;
import org.javacat.load.SolverRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sequence constraints that equilibrium does not take, as FlatZinc. */
class CatalogMeaningTest {
    private static final int SEEDS = Integer.getInteger("javacat.seeds", 12);
    private static final Pattern ARGUMENT = Pattern.compile("[A-Z]");

    /** Capitals are drawn: a Result, a Truth value, a Comparison, a Set, a Number, a Positive one, a Bound on lengths. */
    private static final List<String> MEASURES = List.of(
            "big_peak(R, x, N)",
            "big_valley(R, x, N)",
            "smooth(R, N, x)",
            "circular_change(R, x, C)",
            "cyclic_change(R, P, x, C)",
            "cyclic_change_joker(R, P, x, C)",
            "length_first_sequence(R, x)",
            "length_last_sequence(R, x)",
            "nvisible_from_start(R, x)",
            "nvisible_from_end(R, x)",
            "group(R, R, R, R, R, R, x, S)",
            "full_group(R, R, R, R, R, R, x, S)",
            "group_skip_isolated_item(R, R, R, R, x, S)",
            "change_continuity(R, R, R, R, R, R, R, R, x, C)");

    private static final List<String> PROPERTIES = List.of(
            "no_peak(x)",
            "no_valley(x)",
            "all_equal_peak_max(x)",
            "all_equal_valley(x)",
            "all_equal_valley_min(x)",
            "increasing_peak(x)",
            "decreasing_peak(x)",
            "increasing_valley(x)",
            "decreasing_valley(x)",
            "global_contiguity(x)",
            "min_dist_between_inflexion(B, x)",
            "min_size_full_zero_stretch(B, x)",
            "sliding_card_skip0(1, B, x, S)",
            "sum_of_increments(x, R)");

    static Stream<String> calls() {
        Stream<String> reified =
                PROPERTIES.stream().map(call -> call.replace("(", "_reif(").replace(")", ", T)"));
        return Stream.concat(Stream.concat(MEASURES.stream(), PROPERTIES.stream()), reified);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void agreesWithBruteForceAloneAndFused(String call) {
        int found = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(31L * call.hashCode() + seed * 0x9E3779B97F4A7C15L);
            String partner = seed % 2 == 0 ? "" : PROPERTIES.get(random.nextInt(9));
            String text = randomModel(random, 1 + (seed + 3) % (call.contains("R, R") ? 5 : 6), call, partner);
            SolverRun run = SolverRun.all(text + "solve satisfy;");
            List<String> expected = new ArrayList<>();
            new BruteForce(run.model).forEachSolution(solution -> expected.add(SolverRun.show(run.model, solution)));
            assertEquals(
                    expected.stream().sorted().toList(),
                    run.solutions().stream().sorted().toList(),
                    text);
            found += expected.size();
            if (!expected.isEmpty()) {
                // The last variable is a result where there is one, so that its automaton carries the cost.
                int[] values = expected.stream()
                        .mapToInt(CatalogMeaningTest::lastNumber)
                        .sorted()
                        .toArray();
                String goal = (seed % 4 < 2 ? "minimize v" : "maximize v")
                        + (run.model.outputs().size() - 1);
                int best =
                        lastNumber(SolverRun.first(text + "solve " + goal + ";").last());
                assertEquals(values[seed % 4 < 2 ? 0 : values.length - 1], best, text + goal);
            }
        }
        assertTrue(found > 0);
    }

    private static int lastNumber(String solution) {
        return Integer.parseInt(solution.substring(solution.lastIndexOf(' ') + 1));
    }

    /** Results lie around those of one sequence, as several drawn blindly would hardly ever agree. */
    private static String randomModel(Random random, int length, String call, String partner) {
        List<String> domains = new ArrayList<>();
        List<String> items = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            boolean repeats = i > 0 && random.nextInt(6) == 0;
            items.add("v" + (repeats ? random.nextInt(domains.size()) : domains.size()));
            if (!repeats) {
                domains.add(someOf(random, -1, length < 5 ? 3 : 2, random.nextInt(2)));
            }
        }
        int firstResult = domains.size();
        String constraints = "array [1..%d] of var int: x = %s;\n".formatted(length, items)
                + constraint(call, random, length, domains)
                + (partner.isEmpty() ? "" : constraint(partner, random, length, domains));
        SolverRun free = SolverRun.first(declarations(domains) + constraints + "solve satisfy;");
        int loose = firstResult + random.nextInt(Math.max(1, domains.size() - firstResult));
        for (int i = firstResult; i < domains.size(); i++) {
            int value = free.assignments.isEmpty()
                    ? 0
                    : Integer.parseInt(free.last().split(" ", -1)[i]);
            if (!domains.get(i).equals("bool")) {
                boolean varies = i == loose || random.nextInt(12) == 0;
                domains.set(i, varies ? someOf(random, value - 1, value + 2, value) : "{" + value + "}");
            }
        }
        return declarations(domains) + constraints;
    }

    private static String constraint(String call, Random random, int length, List<String> domains) {
        String filled = ARGUMENT.matcher(call).replaceAll(letter -> switch (letter.group()) {
            case "C" -> Integer.toString(1 + random.nextInt(6));
            case "S" -> random.nextBoolean() ? "{-1, 2}" : "1..2";
            case "N" -> Integer.toString(random.nextInt(3));
            case "P" -> Integer.toString(1 + random.nextInt(3));
            case "B" -> Integer.toString(1 + random.nextInt(length));
            default -> {
                domains.add(letter.group().equals("T") ? "bool" : "0..9");
                yield "v" + (domains.size() - 1);
            }
        });
        return "constraint fzn_" + filled + ";\n";
    }

    private static String someOf(Random random, int min, int max, int certain) {
        return IntStream.rangeClosed(min, max)
                .filter(value -> value == certain || random.nextInt(3) > 0)
                .mapToObj(Integer::toString)
                .collect(joining(", ", "{", "}"));
    }

    private static String declarations(List<String> domains) {
        return each(domains.size(), i -> "var %s: v%d :: output_var;\n".formatted(domains.get(i), i), "");
    }

    private static String each(int count, IntFunction<String> text, String separator) {
        return IntStream.range(0, count).mapToObj(text).collect(joining(separator));
    }

    /** The items are x, and r0 to r7 are free results. */
    private static String model(int length, String domain, String... calls) {
        return each(length, i -> "var %s: v%d :: output_var;\n".formatted(domain, i), "")
                + each(8, i -> "var 0..1000: r" + i + ";\n", "")
                + "array [1..%d] of var int: x = [%s];\n".formatted(length, each(length, i -> "v" + i, ", "))
                + each(calls.length, i -> "constraint fzn_" + calls[i] + ";\n", "")
                + "solve satisfy;";
    }

    static Stream<String> restrictingCalls() {
        return Stream.concat(
                PROPERTIES.stream()
                        .map(call -> call.replace("B", "2").replace("S", "1..2").replace("R", "7")),
                Stream.of(
                        "big_peak(2, x, 1)",
                        "big_valley(2, x, 1)",
                        "smooth(2, 1, x)",
                        "circular_change(3, x, 2)",
                        "cyclic_change(2, 5, x, 2)",
                        "cyclic_change_joker(2, 3, x, 2)",
                        "length_first_sequence(3, x)",
                        "length_last_sequence(3, x)",
                        "nvisible_from_start(3, x)",
                        "nvisible_from_end(3, x)",
                        "group(2, 2, 3, r0, r1, r2, x, 1..2)",
                        "full_group(r0, r1, r2, 2, r3, 5, x, 1..2)",
                        "group_skip_isolated_item(2, r0, 3, r1, x, 1..2)",
                        "change_continuity(2, r0, r1, 3, r2, r3, r4, r5, x, 3)"));
    }

    @ParameterizedTest
    @MethodSource("restrictingCalls")
    void fusesWithACoreConstraint(String call) {
        SolverRun run = SolverRun.first(
                model(12, "0..4", call, call.startsWith("global") ? "change(1, x, 5)" : "change(2, x, 5)"));
        String name = call.substring(0, call.indexOf('('));
        assertEquals(1, run.assignments.size());
        assertTrue(
                run.notes.stream()
                        .anyMatch(
                                note -> note.matches("[^;]*: fused (?=[^;]*\\bchange\\b)[^;]*\\b" + name + "\\b[^;]*")),
                run.notes::toString);
    }

    @ParameterizedTest
    @MethodSource("restrictingCalls")
    void listsNoWideDomain(String call) {
        SolverRun run = SolverRun.first(model(100, "0..1000000", call));
        assertEquals(1, run.assignments.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nvisible_from_start(50, x)", "nvisible_from_end(50, x)"})
    void registersAndLettersDoNotCreepOnWideDomains(String call) {
        SolverRun run = SolverRun.first(model(100, "0..1000000", call, "inflexion(5, x)"));
        assertEquals(1, run.assignments.size());
        assertTrue(run.result.statistics().propagations() < 5_000_000, run.result.statistics()::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"peak(30, x)", "big_peak(30, x, 1000)"})
    void aSearchThatPutsOffEveryPeakLearnsToCount(String call) {
        String search = "solve :: int_search(x, input_order, indomain_max, complete)";
        SolverRun run = SolverRun.first(model(100, "0..1000000", call).replace("solve", search));
        assertEquals(1, run.assignments.size());
        assertTrue(run.result.statistics().propagations() < 20_000_000, run.result.statistics()::toString);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void hasTheSameSolutionsWhenDomainsComeLate(String call) {
        for (int seed = 0; seed < 3; seed++) {
            String text = randomModel(new Random(call.hashCode() + seed * 0x9E3779B97F4A7C15L), 4, call, "");
            // The items are wide while the automata are posted, and the choice of a literal then narrows them.
            Matcher domains = Pattern.compile("var (\\{.*}): (v[0-3]) ").matcher(text);
            String narrowing = domains.results()
                    .map(found -> "constraint set_in_imp(%s, %s, narrow);\n".formatted(found.group(2), found.group(1)))
                    .collect(joining());
            String late =
                    "var bool: narrow;\nvar bool: other;\n" + domains.replaceAll("var -99999..99999: $2 ") + narrowing
                            + "constraint bool_clause([narrow, other], []);\nconstraint bool_clause([narrow], [other]);\n";
            assertEquals(
                    SolverRun.all(text + "solve satisfy;").solutions().stream()
                            .sorted()
                            .toList(),
                    SolverRun.all(late + "solve satisfy;").solutions().stream()
                            .sorted()
                            .toList(),
                    late);
        }
    }

    @Test
    void anEmptySequenceHasNoGroups() {
        String text = model(
                0,
                "0..1",
                "group(r0, r1, r2, r3, r4, r5, x, 1..2)",
                "change_continuity(0, 0, 0, 0, 0, 0, r6, r7, x, 1)");
        assertEquals(
                List.of("0 0 0 0 0 0 0 0"),
                SolverRun.all(text.replaceAll("(r\\d);", "$1 :: output_var;")).solutions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            big_peak(1, x, -1)                  | TOLERANCE must be at least 0
            cyclic_change(1, 0, x, 1)           | CYCLE_LENGTH must be at least 1
            circular_change(1, x, 7)            | CTR must be a code from 1 to 6
            length_last_sequence(1, [])         | VARIABLES must have a length of at least 1
            min_dist_between_inflexion(5, x)    | MINDIST must be between 0 and the length
            sliding_card_skip0(2, 1, x, 1..2)   | 0 <= ATLEAST <= ATMOST <= the length must hold
            sliding_card_skip0(1, 2, x, 0..2)   | VALUES must not hold 0
            """)
    void aBrokenRestrictionIsNamed(String call, String message) {
        InputException error = assertThrows(InputException.class, () -> SolverRun.first(model(4, "0..3", call)));
        assertTrue(error.getMessage().contains(message), error::getMessage);
    }
}
