package org.javacat.tools.modeltest;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.javacat.tools.minizinc.Ending;
import org.javacat.tools.minizinc.EnumValues;
import org.javacat.tools.minizinc.InstalledSolver;
import org.javacat.tools.minizinc.InstalledSolvers;
import org.javacat.tools.minizinc.MiniZinc;
import org.javacat.tools.minizinc.ModelFiles;
import org.javacat.tools.minizinc.ModelText;
import org.javacat.tools.minizinc.Outcome;
import org.javacat.tools.minizinc.ReportedSolution;
import org.javacat.tools.minizinc.ShellWords;
import org.javacat.tools.minizinc.SolutionChecker;
import org.javacat.tools.minizinc.SolverSpec;
import org.javacat.tools.minizinc.TextFiles;
import org.javacat.tools.modeltest.Expectation.Mismatch;
import org.javacat.tools.modeltest.TestResult.Verdict;

/** Runs a test on each solver. It passes when all meet the expectation and no two contradict each other. */
public final class TestRunner {
    public static final List<String> DEFAULT_SOLVERS = List.of("javacat", "javacat-decomposed");
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

    private static final String DATA_SEED = "1";

    private final MiniZinc minizinc;
    private final List<InstalledSolver> solvers = new ArrayList<>();
    private final SolutionChecker checker;
    private final Duration defaultLimit;

    public TestRunner(MiniZinc minizinc, List<String> solverSpecs, Duration defaultLimit)
            throws IOException, InterruptedException {
        this.minizinc = minizinc;
        this.defaultLimit = defaultLimit;
        List<SolverSpec> specs = (solverSpecs.isEmpty() ? DEFAULT_SOLVERS : solverSpecs)
                .stream().map(SolverSpec::parse).toList();
        SolverSpec.requireDistinctLabels(specs);
        InstalledSolvers installed = minizinc.solvers();
        for (SolverSpec spec : specs) {
            spec.requireThreadCount();
            solvers.add(installed.resolve(spec));
        }
        checker = installed.checker(installed.defaultChecker(), defaultLimit);
    }

    public List<String> solverLabels() {
        return solvers.stream().map(InstalledSolver::label).toList();
    }

    /** Safe to call from several threads at once. */
    public TestResult run(ModelTest test) throws IOException, InterruptedException {
        if (test instanceof ModelTest.Malformed malformed) {
            return new TestResult(test, Verdict.FAILED, malformed.problem(), malformed.problem(), 0);
        }
        if (test instanceof ModelTest.Skipped skipped) {
            return new TestResult(test, Verdict.SKIPPED, skipped.reason(), "", 0);
        }
        Optional<String> tooOld = RequiredVersion.reasonToSkip(test.model(), minizinc.version());
        if (tooOld.isPresent()) {
            return new TestResult(test, Verdict.SKIPPED, tooOld.get(), "", 0);
        }
        ModelTest.Solve solve = (ModelTest.Solve) test;
        String items = solve.expectation().extraItems();
        if (items.isEmpty()) {
            return run(solve, List.of());
        }
        Path extra = TextFiles.writeTemporary("javacat-expect", ".mzn", items);
        try {
            return run(solve, List.of(extra.toString()));
        } finally {
            Files.deleteIfExists(extra);
        }
    }

    private TestResult run(ModelTest.Solve test, List<String> extraFiles) throws IOException, InterruptedException {
        Expectation expectation = test.expectation();
        List<String> model = new ArrayList<>(List.of(MiniZinc.argument(test.model())));
        model.addAll(test.data());
        Duration limit = Objects.requireNonNullElse(test.timeLimit(), defaultLimit);

        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        Map<String, String> dataSeeds = new HashMap<>();
        List<String> summaries = new ArrayList<>();
        List<String> details = new ArrayList<>();
        for (InstalledSolver solver : solvers) {
            List<String> arguments = new ArrayList<>(expectation.flags());
            List<String> modelAndData = new ArrayList<>(model);
            modelAndData.addAll(solver.spec().modelFlags());
            SolverSpec header = new SolverSpec("", "", expectation.flags());
            modelAndData.addAll(header.modelFlags());
            if (ModelText.drawsRandomNumbers(modelAndData)) {
                // Without a seed, each solver and each re-check would see other data.
                Optional<String> given = header.seed().or(solver.spec()::seed);
                List<String> seed = List.of("-r", given.orElse(DATA_SEED));
                arguments.addAll(given.isEmpty() ? seed : List.of());
                modelAndData.addAll(seed);
                dataSeeds.put(solver.label(), seed.get(1));
            }
            arguments.addAll(model);
            arguments.addAll(extraFiles);
            Expectation.Run run = solve(solver, arguments, limit, expectation, modelAndData);
            Outcome outcome = run.outcome();
            outcomes.put(solver.label(), outcome);
            Optional<Mismatch> mismatch = canBeJudged(outcome)
                    ? expectation.judge(run)
                    : Optional.of(new Mismatch(expectation.describe(), Answers.describe(outcome)));
            mismatch.ifPresent(found -> {
                summaries.add(solver.label() + ": expected " + found.expected() + ", got " + found.actual());
                details.add(solver.label() + "\n" + row("expected", found.expected()) + row("actual", found.actual())
                        + row("rerun", command(outcome, extraFiles)));
            });
        }
        if (outcomes.entrySet().stream()
                .anyMatch(a -> outcomes.entrySet().stream()
                        .anyMatch(b -> Objects.equals(dataSeeds.get(a.getKey()), dataSeeds.get(b.getKey()))
                                && Answers.contradict(a.getValue(), b.getValue())))) {
            summaries.add("the solvers disagree");
            details.add(outcomes.entrySet().stream()
                    .map(entry -> row(entry.getKey(), Answers.describe(entry.getValue()))
                            + row("rerun", command(entry.getValue(), extraFiles)))
                    .collect(Collectors.joining("", "the solvers disagree\n", "")));
        }
        if (!summaries.isEmpty()) {
            ModelFiles.savingAdvice(test.model()).ifPresent(details::add);
        }
        double seconds =
                outcomes.values().stream().mapToDouble(Outcome::seconds).sum();
        return summaries.isEmpty()
                ? new TestResult(test, Verdict.PASSED, "", "", seconds)
                : new TestResult(
                        test,
                        Verdict.FAILED,
                        summaries.get(0).lines().findFirst().orElseThrow(),
                        String.join("", details).stripTrailing(),
                        seconds);
    }

    private Expectation.Run solve(
            InstalledSolver solver,
            List<String> arguments,
            Duration limit,
            Expectation expectation,
            List<String> modelAndData)
            throws IOException, InterruptedException {
        List<ReportedSolution> solutions = new ArrayList<>();
        Outcome outcome = minizinc.solve(
                solver, arguments, limit, expectation.readsSolutions() ? solutions::add : solution -> {});
        ReportedSolution last = outcome.last();
        Map<String, BigDecimal> positions = new EnumValues(
                        minizinc, checker.solvers().get(0), modelAndData)
                .objectives(solutions.isEmpty() && last != null ? List.of(last) : solutions);
        solutions.replaceAll(solution -> solution.numbered(positions));
        return new Expectation.Run(outcome.numbered(positions), solutions, checker, modelAndData);
    }

    /** No expectation is met by a time-out or a crash. */
    private static boolean canBeJudged(Outcome outcome) {
        return outcome.ending() == Ending.FINISHED || outcome.ending() == Ending.COMPILE_ERROR;
    }

    /** The extra file only prints values, and is gone by the time anyone reads the command. */
    private static String command(Outcome outcome, List<String> extraFiles) {
        return extraFiles.isEmpty()
                ? outcome.command()
                : outcome.command().replace(" " + ShellWords.join(extraFiles), "");
    }

    private static String row(String title, String text) {
        return "  %-9s %s\n".formatted(title + ":", text.replace("\n", "\n" + " ".repeat(12)));
    }
}
