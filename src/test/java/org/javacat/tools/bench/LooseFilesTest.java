package org.javacat.tools.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LooseFilesTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Workbench bench = new Workbench(folder);
        bench.write("m.mzn", "solve satisfy;");
        bench.write("other.mzn", "solve satisfy;");
        bench.write("part.mzn", "% nothing to solve");
        bench.write("shared.dzn", "title = \"; n = 1\"; % n = 2;");
        bench.write("data/a.dzn", "k = 1;\nn = 1;");
        bench.write("data/b.json", "{\"n\": 2}");
    }

    private List<Instance> read(String names) throws IOException {
        return LooseFiles.read(
                Stream.of(names.split(" ", -1)).map(folder::resolve).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "data/a.dzn m.mzn, m/a.dzn",
        "m.mzn shared.dzn data/a.dzn, m/shared.dzn+a.dzn",
        "m.mzn data/a.dzn data/b.json, m/a.dzn m/b.json",
        "m.mzn data shared.dzn, m/shared.dzn+a.dzn m/shared.dzn+b.json",
        "m.mzn part.mzn other.mzn, m other"
    })
    void filesAreGroupedByWhatTheyHold(String files, String instances) throws IOException {
        assertEquals(
                instances,
                String.join(" ", read(files).stream().map(Instance::name).toList()));
    }

    @Test
    void dataAloneAsksForItsModel() {
        String message =
                assertThrows(InputException.class, () -> read("shared.dzn")).getMessage();
        assertTrue(message.contains("name its model"), message);
    }
}
