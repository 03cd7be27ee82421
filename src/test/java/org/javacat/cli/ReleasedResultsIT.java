package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
import org.javacat.tools.minizinc.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The release b661b7a wrote the folder {@code release-b661b7a/results}, from Gecode and from mock solvers that answer
 * late, lie, crash and hang. Only its paths and host name were replaced. It must never be edited.
 */
class ReleasedResultsIT {
    private Workbench bench;
    private Javacat javacat;

    @BeforeEach
    void copyResults(@TempDir Path folder) throws Exception {
        PathUtils.copyDirectory(
                Path.of(ReleasedResultsIT.class.getResource("release-b661b7a").toURI()), folder);
        bench = new Workbench(folder);
        javacat = new Javacat(bench);
    }

    @Test
    void everyStoredValueIsReportedAndOnlyTheLateAnswerLosesItsPoints() throws Exception {
        List<CSVRecord> released = javacat.rows("results/results.csv");
        List<String> trace = javacat.read("results/objectives.csv").lines().toList();
        javacat.run(
                1,
                "report results",
                "liar says \"optimal 9\", but the model rejects its solution",
                "fragile: found 5, then crashed: out of cheese",
                "stuck: hung",
                "broken: plain: compile error",
                "late: an answer after 2.",
                "grade: plain: its objective was not recorded",
                "20 runs have no result yet");

        List<CSVRecord> now = javacat.rows("results/results.csv");
        assertEquals(List.of(10, 10), List.of(released.size(), now.size()));
        for (int i = 0; i < now.size(); i++) {
            Map<String, String> cells = released.get(i).toMap();
            cells.remove("points");
            CSVRecord row = now.get(i);
            cells.forEach((column, value) -> assertEquals(value, row.get(column), column));
        }
        assertEquals(trace, javacat.read("results/objectives.csv").lines().toList());
        // At the limit, the late solver had only 3.
        assertEquals(
                List.of("plain 7 4.0", "late 7 2.0", "liar 9 0.0", "fragile 5 3.0", "stuck  0.0"),
                javacat.columns("results/results.csv", "solver", "objective", "points")
                        .subList(0, 5));
        String page = javacat.read("results/report.html");
        for (String text : List.of("\"optimal 7, too late\"", "\"optimal 1.5\"", "\"unsatisfiable\"", "bound 8")) {
            assertTrue(page.contains(text), text);
        }
    }

    @Test
    void resumingMakesOnlyWhatIsMissing() throws Exception {
        // Results of different MiniZinc versions are never mixed, and this test runs on any.
        bench.write(
                "results/campaign.json",
                javacat.read("results/campaign.json")
                        .replace("\"2.6.4\"", '"' + bench.minizinc().version() + '"'));
        Map<Path, String> released = runs();
        bench.mock("late", "echo >>starts; printf 'x = 1;\\n----------\\n'");
        javacat.run(1, "bench suite --only 'seven|any' --solver late -t 2 -o results", "2 runs, of which 1 are done");
        assertEquals(1, javacat.read("starts").lines().count());
        assertTrue(runs().entrySet().containsAll(released.entrySet()));
        assertEquals(11, javacat.rows("results/results.csv").size());
    }

    private Map<Path, String> runs() throws IOException {
        Map<Path, String> texts = new HashMap<>();
        try (var files = Files.list(bench.folder().resolve("results/runs"))) {
            for (Path file : files.toList()) {
                texts.put(file, Files.readString(file));
            }
        }
        return texts;
    }
}
