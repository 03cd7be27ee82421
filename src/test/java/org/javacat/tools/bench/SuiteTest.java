package org.javacat.tools.bench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        for (String file : List.of("p/m.mzn", "p/a.dzn", "p/data/b.json")) {
            bench.write(file, "");
        }
    }

    private static List<String> names(Path suite) throws IOException {
        return Suite.read(suite).stream().map(Instance::name).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem,model,data_file\nq,p/m.mzn,p/a.dzn\nq,p/m.mzn,\n",
                "\ufeff\"problem\",\"model\",\"data_file\"\r\n\"q\",\"p/m.mzn\",\"p/a.dzn\"\r\n\"q\",\"p/m.mzn\",\"\"",
                "sep=;\r\nProblem;Model;Data File;\r\nq;p\\m.mzn;p\\a.dzn;\r\n;;;\r\nq;p\\m.mzn;;\r\n;;;\r\n",
                "My suite\t\t\n\nmodel\tdata_file\tproblem\tnotes\np/m.mzn\tp/a.dzn\tq\tx, y\np/m.mzn\t\tq\n",
                "problem, model, data_file\r# easy ones\r q , p/m.mzn , \"p/a.dzn\"\rq,p/m.mzn",
            })
    void spreadsheetsSaveTheSameSuite(String text) throws IOException {
        assertEquals(List.of("q/a.dzn", "q"), names(bench.write("list.csv", text)));
    }

    @Test
    void encodingsAreDetected() throws IOException {
        for (Charset charset : List.of(UTF_16, UTF_16LE, Charset.forName("windows-1252"))) {
            Path file = bench.folder().resolve("list.csv");
            Files.writeString(file, "problem,model,data_file\ncaf\u00e9,p/m.mzn,", charset);
            assertEquals(List.of("caf\u00e9"), names(file));
        }
    }

    @Test
    void aStrayByteLeavesTheRestAlone() throws IOException {
        Path file = bench.write("list.csv", "problem,model,notes\ncaf\u00e9,p/m.mzn,");
        Files.write(file, new byte[] {(byte) 0xe9}, StandardOpenOption.APPEND);
        assertEquals(List.of("caf\u00e9"), names(file));
    }

    @Test
    void aFolderWithAListingUsesItsDataAndKnownValues() throws IOException {
        bench.write(
                "suite.csv",
                "problem;model;data_file;best_known;proven\nq;p/m.mzn;p/a.dzn:p/data/b.json;-2,5E+00;TRUE");
        Instance instance = Suite.read(bench.folder()).get(0);
        assertEquals("q/a.dzn+b.json", instance.name());
        assertEquals(3, instance.files().size());
        assertEquals(new BigDecimal("-2.5"), instance.bestKnown());
        assertEquals(Instance.Known.SOLVED, instance.known());
    }

    @Test
    void instancesWithTheSameFileNameStayApart() throws IOException {
        bench.write("p/data/a.dzn", "");
        Path file = bench.write("list.csv", "problem,model,data_file\nq,p/m.mzn,p/a.dzn\nq,p/m.mzn,p/data/a.dzn");
        assertEquals(List.of("q/p/m.mzn p/a.dzn", "q/p/m.mzn p/data/a.dzn"), names(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q,p/m.mzn,p/absent.dzn | list.csv:3: there is no file
            q,,p/a.dzn | list.csv:3: the model is missing
            q,p/m.mzn | list.csv:3: this instance is already listed
            q,p/m.mzn,p/a.dzn,"1,234" | list.csv:3: best_known '1,234' may be thousands
            q,p/m.mzn,p/a.dzn,1.2E+11 | list.csv:3: best_known '1.2E+11' is not a plain number
            q,p/m.mzn,p/a.dzn,1,maybe | list.csv:3: proven is 'maybe'
            q,p/m.mzn,p/a.dzn,1,no,extra | list.csv:3: there are more cells
            q,"p/m.mzn | is not valid CSV
            """)
    void aBadRowIsNamed(String row, String message) throws IOException {
        Path file = bench.write("list.csv", "problem,model,data_file,best_known,proven\nq,p/m.mzn\n" + row);
        String actual =
                assertThrows(InputException.class, () -> Suite.read(file)).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void aFolderPairsModelsWithTheirData() throws IOException {
        bench.write("two/cut.mzn", "include \"part.mzn\";\n% include \"lone.mzn\";");
        for (String file : List.of(
                "two/cut_wide.mzn",
                "two/part.mzn",
                "two/cut.mzc.mzn",
                "two/cut.1.dzn",
                "two/cut_wide.1.dzn",
                "two/cutlery.dzn",
                "two/cut/2.dzn",
                "lone.mzn",
                "out/campaign.json",
                "out/runs/run.json")) {
            bench.write(file, "");
        }
        assertEquals(
                List.of(
                        "lone",
                        "p/m/a.dzn",
                        "p/m/data/b.json",
                        "two/cut/cut.1.dzn",
                        "two/cut/cut/2.dzn",
                        "two/cut/cutlery.dzn",
                        "two/cut_wide/cut_wide.1.dzn",
                        "two/cut_wide/cutlery.dzn"),
                names(bench.folder()));
    }
}
