package org.javacat.catalog.timeseries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LibraryFilesTest {
    private static final Path FOLDER = Path.of("mznlib/portable/catalog/time_series");

    @Test
    void theGeneratedFilesAreCurrent() throws IOException {
        for (Map.Entry<String, String> file : LibraryFiles.all().entrySet()) {
            Path path = FOLDER.resolve(file.getKey());
            if (Boolean.getBoolean("reference.update")) {
                Files.writeString(path, file.getValue());
            }
            assertTrue(
                    Files.readString(path).equals(file.getValue()), path + " is stale; run: " + LibraryFiles.COMMAND);
        }
    }

    @Test
    void theTableGivesTheVolumesNames() {
        assertEquals(
                253,
                TimeSeries.all().stream().filter(c -> !c.aggregator().isOrder()).count());
        assertEquals(
                253 + 3 * 77,
                TimeSeries.all().stream().map(TimeSeries::name).distinct().count());
    }
}
