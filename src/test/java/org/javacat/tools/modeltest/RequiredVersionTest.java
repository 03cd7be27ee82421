package org.javacat.tools.modeltest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RequiredVersionTest {
    @Test
    void versionsCompareAsNumbers(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("m.mzn"), "% A model.\r\n% requires MiniZinc 2.10\r\n");
        assertEquals(
                Optional.of("it requires MiniZinc 2.10, and this is 2.6.4"),
                RequiredVersion.reasonToSkip(model, "2.6.4"));
        assertEquals(Optional.empty(), RequiredVersion.reasonToSkip(model, "2.10.0"));
        assertEquals(Optional.empty(), RequiredVersion.reasonToSkip(model, "3.0.1"));
        Files.writeString(model, "% This requires minizinc 2.10 to be fast.\n");
        assertEquals(Optional.empty(), RequiredVersion.reasonToSkip(model, "2.6.4"));
    }
}
