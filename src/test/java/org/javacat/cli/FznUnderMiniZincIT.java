package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.javacat.base.Technique;
import org.javacat.cli.FznProcess.Ended;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What MiniZinc makes of the solver's output. */
class FznUnderMiniZincIT {
    @TempDir
    private Path folder;

    @Test
    void jsonStreamCarriesSolutionsStatisticsAndStatus() throws Exception {
        Ended ended = solve("var 1..3: x; solve maximize x;", "--json-stream", "--output-mode", "json", "-s");
        List<JsonNode> messages = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(ended.succeeded().out())
                .readAll();
        assertEquals(List.of("3"), at(messages, "/output/json/x"));
        assertEquals(List.of("OPTIMAL_SOLUTION"), at(messages, "/status"));
        assertEquals(1, at(messages, "/statistics/failures").size());
        assertEquals(Set.of("3"), Set.copyOf(at(messages, "/statistics/objectiveBound")));
    }

    @Test
    void takesEveryStandardFlag() throws Exception {
        Ended ended = solve("var 1..3: x; solve maximize x;", "-i", "-f", "-p", "2", "-r", "-5", "-t", "60000");
        assertTrue(ended.succeeded().out().endsWith("x = 3;\n----------\n==========\n"), ended.out());
    }

    @Test
    void passesTheSwitchesOn() throws Exception {
        String model = "var 1..3: x; solve maximize x;";
        solve(model, "--without", "cores,sharing", "--force", "cuts").succeeded();
        Ended ended = solve(model, "--without", "cuts", "--without", "cores", "--force", "cuts");
        assertTrue(ended.err().contains("'cuts' is given to both"), ended.err());
    }

    @Test
    void aNumberOfSolutionsStopsAnOptimisation() throws Exception {
        String model = "var 1..9: x; solve :: int_search([x], input_order, indomain_min) maximize x;";
        for (String flag : List.of("-n", "--stop-after")) {
            assertEquals(
                    List.of("x = 1;", "----------", "x = 2;", "----------"),
                    solve(model, flag, "2").succeeded().lines());
        }
    }

    @Test
    void bothConfigurationsOfferEachTechniqueAndTheirDefaultsChangeNothing() throws Exception {
        List<JsonNode> offers = new ArrayList<>();
        for (String name : List.of("javacat", "javacat-decomposed")) {
            Path file = FznProcess.DIST.resolve("share/minizinc/solvers/" + name + ".msc");
            offers.add(new ObjectMapper().readTree(file.toFile()).path("extraFlags"));
        }
        assertEquals(offers.get(0), offers.get(1));
        List<String> arguments = new ArrayList<>();
        for (JsonNode flag : offers.get(0)) {
            arguments.add(flag.get(0).asText());
            if (!flag.get(2).asText().equals("bool")) {
                arguments.add(flag.get(3).asText());
            }
        }
        for (Technique technique : Technique.values()) {
            assertTrue(arguments.contains("--no-" + technique.label()), technique.label());
        }
        Ended ended = solve("var 1..3: x; solve maximize x;", arguments.toArray(String[]::new));
        assertEquals(
                List.of("x = 3;", "----------", "=========="), ended.succeeded().lines());
    }

    @Test
    void theAuditEndsWithItsCounts() throws Exception {
        Ended ended = solve(
                "array[1..6] of var 1..5: p; constraint forall(i, j in 1..6 where i < j)(p[i] != p[j]);", "--audit");
        assertEquals(List.of("=====UNSATISFIABLE====="), ended.succeeded().lines());
        assertTrue(
                ended.err()
                        .matches(
                                "(?s).*% audit +checked +undecided\\R.*% Learning +[1-9]\\d* +0\\R.*% all +[1-9]\\d* +0\\R.*"),
                ended.err());
    }

    @Test
    void flagsSetTheRestartsAndTheHeap() throws Exception {
        Files.writeString(folder.resolve("m.mzn"), """
                array[1..7] of var 1..6: p;
                constraint forall(i, j in 1..7 where i < j)(p[i] != p[j]);
                solve :: int_search(p, input_order, indomain_min) satisfy;
                """);
        Ended ended = new FznProcess(folder)
                .with("JAVACAT_JAVA_OPTS", "-Xmx1g -XX:+PrintCommandLineFlags")
                .run(
                        "minizinc",
                        "--solver",
                        "javacat",
                        "m.mzn",
                        "-s",
                        "--restart",
                        "luby",
                        "--restart-scale",
                        "2",
                        "--memory",
                        "96");
        assertTrue(ended.succeeded().err().contains("MaxHeapSize=" + (96 << 20)), ended.err());
        assertTrue(ended.lines().stream().anyMatch(line -> line.matches(".*restarts=[1-9]\\d+")), ended.out());
    }

    @Test
    void solutionCheckersRun() throws Exception {
        Files.writeString(folder.resolve("m.mzc.mzn"), "int: x; output [\"checked \\(x)\"];");
        Ended ended = solve("var 1..3: x; solve maximize x;", "m.mzc.mzn").succeeded();
        assertTrue(ended.lines().contains("% checked 3"), ended.out());
    }

    @Test
    void outputsOfAnyShapeComeBack() throws Exception {
        Ended ended = solve("""
                enum Colour = {Red, Green};
                array[Colour, -1..0, 5..5] of var 0..1: cube;
                array[1..0] of var bool: none;
                array[1..2, 1..0] of var 0..1: noColumns;
                array[0..1] of var set of 1..4: sets;
                var opt 1..2: maybe;
                constraint sum(cube) = 1 /\\ cube[Green, -1, 5] = 1 /\\ absent(maybe);
                constraint card(sets[0]) = 3 /\\ not (2 in sets[0]) /\\ card(sets[1]) = 0;
                output ["\\(array1d(cube)) \\(none) \\(length(noColumns)) \\(sets[0]) \\(card(sets[1])) \\(maybe)"];
                """, "-a");
        assertEquals(
                List.of("[0, 0, 1, 0] [] 0 {1,3,4} 0 <>", "----------", "=========="),
                ended.succeeded().lines());
    }

    @Test
    void floatsAreRefusedByName() throws Exception {
        Ended ended = solve("var 0.0..1.0: speed; solve maximize speed;");
        assertNotEquals(0, ended.exit());
        assertTrue(ended.err().contains("continuous variables are not supported, and 'speed' is one"), ended.err());
    }

    private static List<String> at(List<JsonNode> messages, String pointer) {
        return messages.stream()
                .map(message -> message.at(pointer))
                .filter(value -> !value.isMissingNode())
                .map(JsonNode::asText)
                .toList();
    }

    private Ended solve(String model, String... arguments) throws Exception {
        Files.writeString(folder.resolve("m.mzn"), model);
        List<String> command = new ArrayList<>(List.of("minizinc", "--solver", "javacat", "m.mzn"));
        command.addAll(List.of(arguments));
        return new FznProcess(folder).run(command.toArray());
    }
}
