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
