package org.javacat.tools.modeltest;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One test found in a model file. */
public sealed interface ModelTest {
    Path model();

    /** What tells this test from the others in its file, such as a data file's name; may be empty. */
    String variant();

    default String name() {
        return variant().isEmpty() ? model().toString() : model() + " (" + variant() + ")";
    }

    /**
     * A test to run.
     *
     * @param data the arguments that give the model its data
     * @param timeLimit the test's own limit, if it has one
     */
    record Solve(
            Path model,
            String variant,
            List<String> data,
            @Nullable Duration timeLimit,
            Expectation expectation) implements ModelTest {}

    /** A test whose header cannot be understood. It always fails. */
    record Malformed(Path model, String variant, String problem) implements ModelTest {}

    /** A test from MiniZinc's own suite that is switched off, or is not about solving. */
    record Skipped(Path model, String variant, String reason) implements ModelTest {}
}
