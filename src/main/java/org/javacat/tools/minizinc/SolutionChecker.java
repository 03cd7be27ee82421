package org.javacat.tools.minizinc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Re-checks a solution by giving it to the model as data. MiniZinc itself then evaluates the constraints, and a
 * checking solver has only the variables that were not printed to fill in. A rejection blames a solver, so it stands
 * only when every other fair reading of the model rejects the solution too.
 *
 * @param solvers each is asked when those before it do not accept the solution
 * @param limit for all that is done about one solution
 */
public record SolutionChecker(MiniZinc minizinc, List<InstalledSolver> solvers, Duration limit) {
    private static final Pattern FLOAT = Pattern.compile("\\d\\.\\d|\\de[+-]\\d");

    /** A solver's library is free to drop these constraints. */
    private static final List<String> WITHOUT_OPTIONAL_CONSTRAINTS =
            List.of("-D", "mzn_ignore_symmetry_breaking_constraints = true; mzn_ignore_redundant_constraints = true;");

    /** Relative errors of a printed float: one that changes no ranking, and one that no rounding explains. */
    private static final String ROUNDING = "0.0000005";

    private static final String GROSS_ERROR = "0.0001";

    public enum Verdict {
        VALID,
        INVALID,
        UNCHECKED
    }

    /** A verdict, and the reason when it is {@code UNCHECKED}. */
    public record Check(Verdict verdict, String reason) {}

    /** Checks values in the data-file syntax against {@code model}: the arguments that name a model and its data. */
    public Check checkDzn(List<String> model, String values) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        Check asData = check(model, values, ".dzn", deadline);
        if (asData.verdict() != Verdict.INVALID) {
            return asData;
        }
        // Given as data, the values change how the model is flattened: floats are rounded in other places, and
        // branches that draw random numbers are skipped. As constraints that come last, they change nothing.
        List<String> unsimplified = with(model, List.of("-O0"));
        Check asConstraints = check(unsimplified, constraints(values, ROUNDING), ".mzn", deadline);
        if (asConstraints.verdict() == Verdict.VALID) {
            return asConstraints;
        }
        if (!FLOAT.matcher(values).find()) {
            return asData;
        }
        Check roughly = check(unsimplified, constraints(values, GROSS_ERROR), ".mzn", deadline);
        return roughly.verdict() == Verdict.INVALID
                ? roughly
                : new Check(Verdict.UNCHECKED, "the printed floats do not satisfy the model exactly");
    }

    public boolean acceptsJson(List<String> model, ObjectNode values) throws IOException, InterruptedException {
        // MiniZinc passes over JSON names that begin with an underscore.
        String objective = ReportedSolution.text(values.path("_objective"));
        List<String> arguments =
                with(model, objective.isEmpty() ? List.of() : List.of("-D", "_objective = " + objective));
        String json = values.deepCopy().without("_objective").toString();
        return check(arguments, json, ".json", System.nanoTime() + limit.toNanos())
                        .verdict()
                == Verdict.VALID;
    }

    private static String constraints(String values, String tolerance) {
        StringBuilder items = new StringBuilder();
        new ModelText(values).assignments().forEach((name, value) -> {
            if (!FLOAT.matcher(value).find()) {
                items.append("constraint (%s) = (%s);\n".formatted(name, value));
                return;
            }
            String flat = value.contains("[") ? "array1d(%s)" : "[%s]";
            items.append("""
                    constraint let {
                      array[int] of var float: javacat_x = %s;
                      array[int] of float: javacat_v = %s;
                    } in forall(i in index_set(javacat_v))(
                      let { float: slack = %s * max(1.0, abs(javacat_v[i])) } in
                      javacat_x[i] >= javacat_v[i] - slack /\\ javacat_x[i] <= javacat_v[i] + slack);
                    """.formatted(flat.formatted(name), flat.formatted(value), tolerance));
        });
        return items.toString();
    }

    private Check check(List<String> model, String values, String suffix, long deadline)
            throws IOException, InterruptedException {
        Path file = TextFiles.writeTemporary("javacat-solution", suffix, values);
        try {
            // With the first flag, a value for a defined variable, the objective too, becomes a constraint.
            List<String> arguments = new ArrayList<>(
                    List.of("--allow-multiple-assignments", "--output-mode", "dzn", "--output-objective"));
            arguments.addAll(model);
            arguments.add(file.toString());
            Check whole = askSolvers(arguments, deadline);
            if (whole.verdict() != Verdict.INVALID) {
                return whole;
            }
            Check lenient = askSolvers(with(arguments, WITHOUT_OPTIONAL_CONSTRAINTS), deadline);
            return lenient.verdict() == Verdict.VALID ? lenient : whole;
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private Check askSolvers(List<String> arguments, long deadline) throws IOException, InterruptedException {
        Check check = new Check(Verdict.UNCHECKED, "the check ran out of time");
        for (InstalledSolver solver : solvers) {
            if (System.nanoTime() >= deadline) {
                break;
            }
            Outcome outcome = minizinc.solve(solver, arguments, left(deadline), solution -> {});
            if (outcome.solutions() > 0
                    || (outcome.ending() == Ending.CRASHED && leavesNothingToSolve(solver, arguments, deadline))) {
                return new Check(Verdict.VALID, "");
            }
            if (outcome.status() == ReportedStatus.UNSATISFIABLE) {
                check = new Check(Verdict.INVALID, "");
            } else if (outcome.ending().isFault() && check.verdict() != Verdict.INVALID) {
                check = new Check(Verdict.UNCHECKED, outcome.fault());
            }
        }
        return check;
    }

    /** MiniZinc computes in 64 bits, so it may have accepted values that no solver can even read. */
    private boolean leavesNothingToSolve(InstalledSolver solver, List<String> arguments, long deadline)
            throws IOException, InterruptedException {
        Path fzn = TextFiles.writeTemporary("javacat-solution", ".fzn", "");
        try {
            List<String> compile = with(List.of("-c", "--no-output-ozn", "--fzn", fzn.toString()), arguments);
            minizinc.solve(solver, compile, left(deadline), solution -> {});
            List<String> items = TextFiles.read(fzn).lines().toList();
            return items.stream().anyMatch(item -> item.startsWith("solve"))
                    && items.stream().noneMatch(item -> item.startsWith("constraint"));
        } finally {
            Files.deleteIfExists(fzn);
        }
    }

    private static Duration left(long deadline) {
        return Duration.ofNanos(Math.max(deadline - System.nanoTime(), 1_000_000));
    }

    private static List<String> with(List<String> first, List<String> more) {
        List<String> all = new ArrayList<>(first);
        all.addAll(more);
        return all;
    }
}
