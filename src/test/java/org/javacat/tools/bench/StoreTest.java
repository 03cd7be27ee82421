package org.javacat.tools.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.ReportedStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The folder {@code format-1} stands for results that users have kept. It must never be edited. */
class StoreTest {
    @TempDir
    private Path folder;

    private Store store;

    @BeforeEach
    void copySample() throws Exception {
        PathUtils.copyDirectory(Path.of(StoreTest.class.getResource("format-1").toURI()), folder);
        store = new Store(folder);
    }

    private void editCampaign(String from, String to) throws IOException {
        Path file = folder.resolve(Store.CAMPAIGN);
        assertTrue(Files.readString(file).contains(from), from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    @Test
    void format1KeepsOpening() throws IOException {
        Results results = Results.load(store);
        assertEquals(0, results.missing());
        assertEquals(
                List.of("optimal 7", "optimal 9", "crashed", "unsatisfiable", "unsatisfiable", "unsatisfiable"),
                results.runs().stream().map(RunRecord::answer).toList());
        assertEquals(
                2 + 0.108 / (0.109 + 0.108) + 0.137 / (0.109 + 0.137),
                results.ranking().get(0).score(),
                1e-9);
        assertEquals(1, results.contradictions().size());
        RunRecord first = results.runs().get(0);
        assertEquals(
                List.of(1, 2, 3, 4, 5, 6, 7),
                first.trace().stream()
                        .map(point -> point.objective().intValue())
                        .toList());
        assertEquals("maximize", first.statistics().get("method").asText());
        assertEquals(2, first.machine().processors());
    }

    @Test
    void format1LosesNothingOnTheWayIn() throws IOException {
        try (var files = Files.list(folder.resolve(Store.RUNS))) {
            for (Path file : files.toList()) {
                assertEquals(
                        Store.read(file, JsonNode.class),
                        Store.JSON.readTree(Store.JSON.writeValueAsString(Store.read(file, RunRecord.class))));
            }
        }
    }

    @Test
    void aBoundStoredInFormat1GivesAGap() throws IOException {
        Path file = folder.resolve("runs/most-easy-dzn-gecode_1_6766fd3ea0ecf312.json");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("OPTIMAL_SOLUTION", "SATISFIED")
                        .replace("\"paths\" : 0,", "\"paths\" : 0, \"objectiveBound\" : 10.0,"));
        CsvExport.write(Results.load(store), folder);
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        List<String> cells =
                CSVParser.parse(Files.readString(folder.resolve("results.csv")), format).getRecords().stream()
                        .map(row -> row.get("bound") + "/" + row.get("gap"))
                        .toList();
        assertEquals(List.of("10/0.3", "9/", "/", "/", "/", "/"), cells);
    }

    @Test
    void addedFieldsAreIgnoredAndALaterFormatIsRefused() throws IOException {
        editCampaign("\"format\" : 1,", "\"format\" : 1, \"added\" : true,");
        assertEquals(3, store.campaign().solvers().size());
        editCampaign("\"format\" : 1,", "\"format\" : 2,");
        assertTrue(
                assertThrows(InputException.class, store::campaign).getMessage().contains("upgrade javacat"));
    }

    @ParameterizedTest
    @CsvSource({"''", "null", "{}", "'{\"instance\": '"})
    void aDamagedRunIsNamed(String content) throws IOException {
        try (var files = Files.list(folder.resolve(Store.RUNS))) {
            Path file = Files.writeString(files.findFirst().orElseThrow(), content);
            String message = assertThrows(InputException.class, () -> Results.load(store))
                    .getMessage();
            assertTrue(message.startsWith(file + " is damaged"), message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "timeLimit" : 5.0 | "timeLimit" : 6.0 | the time limit
            "version" : "1.0" | "version" : "1.1" | the solver 'liar'
            "flags" : [ ] | "flags" : [ "-f" ] | the solver 'gecode'
            "fingerprint" : " | "fingerprint" : "0 | have changed
            """)
    void unlikeRunsAreNeverMixed(String from, String to, String message) throws IOException {
        Campaign original = store.campaign();
        editCampaign(from, to);
        String actual = assertThrows(InputException.class, () -> store.begin(original, false))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void aCampaignGrowsAndFaultsCanBeRetried() throws IOException {
        Campaign original = store.campaign();
        editCampaign("\"seeds\" : [ 1 ]", "\"seeds\" : [ 1, 2 ]");
        store.begin(original, false);
        assertEquals(6, Results.load(store).missing());
        store.dropFaults(original.keys());
        assertEquals(7, Results.load(store).missing());
    }

    @Test
    void namesStayTextInCsvAndOutOfPaths() throws IOException {
        RunRecords make = new RunRecords();
        make.instance = "../a,\"b\"\nc";
        RunRecord run = make.run("=1+1", ReportedStatus.SATISFIED, -5, 1);
        store.save(run);
        assertEquals(run, store.run(run.key()));
        try (var files = Files.list(folder.resolve(Store.RUNS))) {
            assertEquals(7, files.count());
        }
        CsvExport.write(make.results(run), folder);
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        CSVRecord row = CSVParser.parse(Files.readString(folder.resolve("results.csv")), format)
                .getRecords()
                .get(0);
        assertEquals(
                List.of(make.instance, "'=1+1", "-5"),
                List.of(row.get("instance"), row.get("solver"), row.get("objective")));
    }
}
