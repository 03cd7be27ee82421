package org.javacat.minizinc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Re-checks a solution by giving it to the model as data. MiniZinc itself then evaluates the constraints, and the
 * checking solver has only the variables that were not printed to fill in.
 */
public record SolutionChecker(MiniZinc minizinc, Solver solver, Duration limit) {
    private static final Pattern FLOAT = Pattern.compile("\\d\\.\\d|\\de[+-]\\d");

    public enum Verdict {
        VALID,
        INVALID,
        UNCHECKED
    }

    /** A verdict, and the reason when it is {@code UNCHECKED}. */
    public record Check(Verdict verdict, String reason) {}

    /** Checks values in the data-file syntax against {@code model}: the arguments that name a model and its data. */
    public Check checkDzn(List<String> model, String values) throws IOException, InterruptedException {
        return check(model, values, ".dzn");
    }

    public Check checkJson(List<String> model, ObjectNode values) throws IOException, InterruptedException {
        // MiniZinc passes over JSON names that begin with an underscore.
        List<String> arguments = new ArrayList<>(model);
        if (values.has("_objective")) {
            arguments.addAll(List.of("-D", "_objective = " + values.path("_objective")));
        }
        return check(arguments, values.deepCopy().without("_objective").toString(), ".json");
    }

    private Check check(List<String> model, String values, String suffix) throws IOException, InterruptedException {
        Path file = Files.createTempFile("javacat-solution", suffix);
        try {
            Files.writeString(file, values);
            // With the first flag, a value for a defined variable, the objective too, becomes a constraint.
            List<String> arguments = new ArrayList<>(
                    List.of("--allow-multiple-assignments", "--output-mode", "dzn", "--output-objective"));
            arguments.addAll(model);
            arguments.add(file.toString());
            Outcome outcome = minizinc.solve(solver, arguments, limit, solution -> {});
            if (outcome.solutions() > 0) {
                return new Check(Verdict.VALID, "");
            }
            if (outcome.status() != Status.UNSATISFIABLE) {
                return new Check(
                        Verdict.UNCHECKED, outcome.ending().isFault() ? outcome.fault() : "the check ran out of time");
            }
            return FLOAT.matcher(values).find()
                    ? new Check(Verdict.UNCHECKED, "the printed floats do not satisfy the model exactly")
                    : new Check(Verdict.INVALID, "");
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
