package org.javacat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class ModelTestsIT {
    @Test
    void modelTestsPassFailAndSkipAsJUnitTests(@TempDir Path folder) throws Throwable {
        ModelTests models = ModelTests.in(folder).solvers("gecode");
        assertThrows(IllegalStateException.class, models::stream);
        Files.writeString(folder.resolve("c.mzn"), "/***\n!Test\nsolvers: []\nexpected: !Result {}\n***/");
        assertThrows(IllegalStateException.class, models::stream);
        Files.writeString(folder.resolve("a.mzn"), "% expect solutions: 3\nvar 1..3: x;");
        Files.writeString(folder.resolve("b.mzn"), "% expect solutions: 4\nvar 1..3: x;");

        List<DynamicTest> tests = models.stream().toList();
        assertEquals(folder.resolve("a.mzn").toString(), tests.get(0).getDisplayName());
        tests.get(0).getExecutable().execute();
        String message =
                assertThrows(AssertionError.class, tests.get(1).getExecutable()).getMessage();
        assertTrue(message.contains("actual:   solutions: 3"), message);
        assertThrows(TestAbortedException.class, tests.get(2).getExecutable());
    }
}
