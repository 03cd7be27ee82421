package org.javacat.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The project's own model tests, all but the spellings on both {@code javacat} and {@code javacat-decomposed}. */
@Execution(ExecutionMode.CONCURRENT)
class ProjectModelsIT {
    private static final Path SPELLINGS = Path.of("tests", "spellings");

    @TestFactory
    Stream<DynamicTest> tests() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("tests"))) {
            List<Path> others =
                    folders.filter(folder -> !folder.equals(SPELLINGS)).sorted().toList();
            return others.stream().flatMap(folder -> ModelTests.in(folder).stream());
        }
    }

    /** Decompositions cannot prove models of this size. */
    @TestFactory
    Stream<DynamicTest> spellings() {
        return ModelTests.in(SPELLINGS).solvers("javacat").stream();
    }

    @TestFactory
    Stream<DynamicTest> examples() {
        return ModelTests.in(Path.of("examples")).stream();
    }
}
