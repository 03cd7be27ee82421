package org.javacat.tools.reference;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.javacat.tools.minizinc.Installation;
import org.javacat.tools.minizinc.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's documented examples, and the shape and size of the FlatZinc that it makes. */
class LibraryIT {
    private static final String INCLUDE = "include \"catalog.mzn\";\n";
    private static final Pattern FIRST_ARRAY = Pattern.compile("\\[[^]]*]");

    private final List<Entry> entries;

    @TempDir
    Path folder;

    LibraryIT() throws IOException {
        Installation installation = Installation.current();
        entries = Reference.read(installation.portableLibrary(), installation.nativeLibrary()).entries().stream()
                .filter(Entry::isEveryday)
                .toList();
    }

    /** A solver that does not learn would otherwise find a wrong guess only after all its other decisions. */
    @Test
    void fixedItemsSettleTheLeastGroupWhenTwoTie() throws IOException, InterruptedException {
        MiniZincRun run = MiniZincRun.of(folder, "gecode", """
                include "catalog/group.mzn";
                array[1..5] of var 0..1: x; array[1..6] of var 0..5: r; var bool: pinned; var bool: short;
                constraint group(r[1], r[2], r[3], r[4], r[5], r[6], x, {1});
                constraint (pinned -> x = [1, 1, 0, 1, 1]) /\\ (short <-> r[2] != 2);
                solve :: bool_search([pinned, short], input_order, indomain_max) satisfy;
                """, "-s");
        assertTrue(run.out().contains("short = false") && run.out().contains("failures=0"), run.out());
    }

    @Test
    void eachFileWorksAloneOnItsExample() throws IOException, InterruptedException {
        List<String> faults = new ArrayList<>();
        Parallel.forEach(
                entries,
                2,
                entry -> MiniZincRun.of(
                        folder,
                        "gecode",
                        "include \"catalog/%s.mzn\";\nconstraint assert(%s, \"the example is false\");"
                                .formatted(entry.name(), entry.example()),
                        "-c",
                        "-Werror"),
                run -> faults.add(run.exit() == 0 ? "" : run.err()));
        assertEquals("", String.join("", faults));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gecode", "javacat"})
    void theExamplesHoldOnVariables(String solver) throws IOException, InterruptedException {
        // The compiler cannot see that each item has one value, so the solver has to accept the example.
        String model = INCLUDE + "var 0..1: shift;\nconstraint shift * shift + shift < 1;\n"
                + entries.stream()
                        .map(entry -> FIRST_ARRAY
                                .matcher(entry.example())
                                .replaceFirst(array -> array.group().contains("{") ? "$0" : "[v + shift | v in $0]"))
                        .map(call -> "constraint " + call + ";\n")
                        .collect(joining());
        MiniZincRun run = MiniZincRun.of(folder, solver, model);
        assertEquals("shift = 0;\n----------\n", run.out() + run.err());
    }

    @Test
    void aNativeConstraintIsOneCall() throws IOException, InterruptedException {
        List<Entry> natives = entries.stream().filter(Entry::isNative).toList();
        List<String> calls = Pattern.compile("(?m)^constraint (\\w+)")
                .matcher(compile("javacat", natives, 8, "0..9"))
                .results()
                .map(call -> call.group(1))
                .sorted()
                .toList();
        assertEquals(
                natives.stream().map(entry -> "fzn_" + entry.name()).sorted().toList(), calls);
    }

    @Test
    void sequenceDecompositionsAreLinearAndListNoWideDomain() throws IOException, InterruptedException {
        List<Entry> sequences = entries.stream()
                .filter(entry -> entry.group().compareTo(Topic.BALANCE) <= 0)
                .filter(entry -> !entry.name().matches("size_max.*|multi_global_contiguity|balance|balance_interval"))
                .toList();
        int small = compile("gecode", sequences, 24, "0..9").length();
        int wide = compile("gecode", sequences, 24, "0..1000000").length();
        int longer = compile("gecode", sequences, 96, "0..9").length();
        assertTrue(wide < 1.5 * small, wide + " characters on wide domains, against " + small);
        assertTrue(longer < 4.8 * small, longer + " characters at four times the length, against " + small);
    }

    /** The FlatZinc of the examples, each on arrays of fresh variables. */
    private String compile(String solver, List<Entry> chosen, int length, String domain)
            throws IOException, InterruptedException {
        String model = INCLUDE
                + IntStream.range(0, chosen.size())
                        .mapToObj(k -> {
                            Matcher arrays = Pattern.compile("\\[[-\\d, ]*]")
                                    .matcher(chosen.get(k).example());
                            return "array[1..%d] of var %s: x%d;\nconstraint %s;\n"
                                    .formatted(length, domain, k, arrays.replaceAll("x" + k));
                        })
                        .collect(joining());
        MiniZincRun run = MiniZincRun.of(folder, solver, model, "-c", "--output-fzn-to-stdout", "--no-output-ozn");
        assertEquals("", run.err());
        return run.out();
    }
}
