package org.javacat.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.Installation;
import org.javacat.tools.minizinc.MiniZinc;
import org.javacat.tools.modeltest.ModelTest;
import org.javacat.tools.modeltest.TestFinder;
import org.javacat.tools.modeltest.TestResult;
import org.javacat.tools.modeltest.TestRunner;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs MiniZinc model tests under JUnit 5, as {@code javacat test} does.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> models() {
 *     return ModelTests.in(Path.of("tests")).stream();
 * }
 * }</pre>
 *
 * <p>It needs {@code minizinc} and an installed javacat: the one in the system property {@code javacat.home}, or else
 * the one whose {@code javacat} command is on the path. Objects of this class are immutable.
 */
public final class ModelTests {
    private final List<Path> paths;
    private final List<String> solvers;
    private final Duration timeLimit;

    private ModelTests(List<Path> paths, List<String> solvers, Duration timeLimit) {
        this.paths = paths;
        this.solvers = solvers;
        this.timeLimit = timeLimit;
    }

    /** The tests in these models or folders, on {@code javacat} and {@code javacat-decomposed}. */
    public static ModelTests in(Path path, Path... more) {
        return new ModelTests(
                Stream.concat(Stream.of(path), Arrays.stream(more)).toList(),
                TestRunner.DEFAULT_SOLVERS,
                TestRunner.DEFAULT_TIME_LIMIT);
    }

    /** The same tests on other solvers, each written {@code [LABEL=]ID [FLAGS]}. */
    public ModelTests solvers(String solver, String... more) {
        return new ModelTests(
                paths, Stream.concat(Stream.of(solver), Arrays.stream(more)).toList(), timeLimit);
    }

    /** The same tests with another limit for those that set none. The default is a minute. */
    public ModelTests timeLimit(Duration limit) {
        if (limit.toMillis() < 1 || limit.toMillis() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a time limit is from a millisecond to 24 days, not " + limit);
        }
        return new ModelTests(paths, solvers, limit);
    }

    /**
     * One JUnit test for each model test.
     *
     * @throws IllegalStateException if there is no test to run, or MiniZinc, javacat or a solver is missing
     */
    @SuppressWarnings("exports") // Whoever calls this has JUnit.
    public Stream<DynamicTest> stream() {
        readJUnit();
        try {
            List<ModelTest> tests = TestFinder.find(paths);
            if (tests.stream().allMatch(ModelTest.Skipped.class::isInstance)) {
                throw new IllegalStateException("every test in " + paths + " is skipped, so nothing would be checked");
            }
            MiniZinc minizinc = new MiniZinc(Installation.find(System.getenv()), System.getenv());
            TestRunner runner = new TestRunner(minizinc, solvers, timeLimit);
            return tests.stream()
                    .map(test ->
                            DynamicTest.dynamicTest(test.name(), test.model().toUri(), () -> check(runner.run(test))));
        } catch (InputException e) {
            throw new IllegalStateException(e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    /** A build may put this module on the module path and JUnit on the class path, which no module reads unasked. */
    private static void readJUnit() {
        try {
            ModelTests.class
                    .getModule()
                    .addReads(Class.forName("org.junit.jupiter.api.DynamicTest").getModule());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "ModelTests needs JUnit 5: put it on the class path, or require org.junit.jupiter.api", e);
        }
    }

    private static void check(TestResult result) {
        Assumptions.assumeFalse(result.verdict() == TestResult.Verdict.SKIPPED, result.summary());
        if (result.verdict() == TestResult.Verdict.FAILED) {
            Assertions.fail(result.test().name() + "\n" + result.detail());
        }
    }
}
