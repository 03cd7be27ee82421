package org.javacat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import org.javacat.base.InputException;
import org.javacat.cli.Terminal.Colour;
import org.javacat.tools.minizinc.MiniZinc;
import org.javacat.tools.minizinc.Parallel;
import org.javacat.tools.modeltest.JUnitXml;
import org.javacat.tools.modeltest.ModelTest;
import org.javacat.tools.modeltest.TestFinder;
import org.javacat.tools.modeltest.TestResult;
import org.javacat.tools.modeltest.TestResult.Verdict;
import org.javacat.tools.modeltest.TestRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "test",
        description =
                "Check the expectations that MiniZinc models state in comments, such as '%% expect solutions: 3'.",
        footer = "%nExits with 0 when all passed, 1 when some failed, and 2 when it could not run or found no test.")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
final class TestCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            defaultValue = "tests",
            description = "Models, or folders of them (default: tests).")
    private List<Path> paths;

    @Option(
            names = "--solver",
            paramLabel = "SOLVER",
            description =
                    "A solver, as '[LABEL=]ID [FLAGS]'. May be repeated (default: javacat and javacat-decomposed).")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = {"-t", "--time-limit"},
            paramLabel = "SECONDS",
            converter = Options.Seconds.class,
            description = "For each run of a test that sets no limit itself (default: 60).")
    private Duration timeLimit = TestRunner.DEFAULT_TIME_LIMIT;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            converter = Options.Count.class,
            description = "Tests at a time (default: one for each processor).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--junit-xml", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    private @Nullable Path junitXml;

    @Option(
            names = {"-v", "--verbose"},
            description = "List the tests that pass, too.")
    private boolean verbose;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (junitXml != null && Files.isDirectory(junitXml)) {
            throw new InputException("--junit-xml needs a file, and " + junitXml + " is a folder");
        }
        List<ModelTest> tests = TestFinder.find(paths);
        TestRunner runner = new TestRunner(MiniZinc.current(), solvers, timeLimit);
        Terminal terminal = Terminal.of(spec.commandLine().getOut());
        terminal.line(tests.size()
                + (tests.size() == 1 ? " test on " : " tests on ")
                + String.join(", ", runner.solverLabels()));

        IdentityHashMap<ModelTest, TestResult> done = new IdentityHashMap<>();
        long start = System.nanoTime();
        terminal.progress(0, tests.size(), Double.NaN);
        try {
            Parallel.forEach(tests, jobs, runner::run, result -> {
                done.put(result.test(), result);
                show(result, terminal);
                double perTest = (System.nanoTime() - start) / 1e9 / done.size();
                terminal.progress(done.size(), tests.size(), perTest * (tests.size() - done.size()));
            });
        } finally {
            terminal.endProgress();
        }

        List<TestResult> results = tests.stream().map(done::get).toList();
        long passed = count(results, Verdict.PASSED);
        long failed = count(results, Verdict.FAILED);
        long skipped = count(results, Verdict.SKIPPED);
        String tally = passed + " passed, " + failed + " failed" + (skipped == 0 ? "" : ", " + skipped + " skipped");
        terminal.line(failed == 0 && passed > 0 ? Colour.GREEN : Colour.RED, tally, "");
        if (junitXml != null) {
            JUnitXml.write(results, junitXml);
        }
        if (passed + failed == 0) {
            throw new InputException("every test was skipped, so nothing was checked");
        }
        return failed == 0 ? 0 : 1;
    }

    private void show(TestResult result, Terminal terminal) {
        String name = " " + result.test().name();
        switch (result.verdict()) {
            case FAILED ->
                terminal.line(
                        Colour.RED,
                        "FAIL",
                        name + "\n" + result.detail().indent(2).stripTrailing());
            case SKIPPED -> terminal.line(Colour.YELLOW, "SKIP", name + ": " + result.summary());
            case PASSED -> {
                if (verbose) {
                    terminal.line(Colour.GREEN, "PASS", name);
                }
            }
        }
    }

    private static long count(List<TestResult> results, Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }
}
