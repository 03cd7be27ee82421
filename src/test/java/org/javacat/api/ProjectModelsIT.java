package org.javacat.api;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The project's own model tests, each on {@code javacat} and {@code javacat-decomposed}. */
@Execution(ExecutionMode.CONCURRENT)
class ProjectModelsIT {
    @TestFactory
    Stream<DynamicTest> tests() {
        return ModelTests.in(Path.of("tests")).stream();
    }

    @TestFactory
    Stream<DynamicTest> examples() {
        return ModelTests.in(Path.of("examples")).stream();
    }
}
