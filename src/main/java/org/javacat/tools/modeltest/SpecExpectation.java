package org.javacat.tools.modeltest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.javacat.tools.minizinc.Ending;
import org.javacat.tools.minizinc.Outcome;
import org.javacat.tools.minizinc.ReportedSolution;
import org.javacat.tools.minizinc.ReportedStatus;
import org.jspecify.annotations.Nullable;

/** The {@code expected} part of a {@code !Test} header. One of its alternatives must hold. */
record SpecExpectation(List<Alternative> alternatives, List<String> options) implements Expectation {
    private static final int MOST_SHOWN = 3;

    sealed interface Alternative {
        boolean holds(Run run);

        String describe();
    }

    /** What a result says about the solutions: nothing, the last one, or all of them, in or out of order. */
    enum Shape {
        ANY,
        ONE,
        LIST,
        SET
    }

    record Result(@Nullable String status, Shape shape, List<Map<String, JsonNode>> solutions) implements Alternative {
        @Override
        public boolean holds(Run run) {
            List<ReportedSolution> found = run.solutions();
            return hasStatus(run.outcome())
                    && switch (shape) {
                        case ANY -> true;
                        case ONE -> !found.isEmpty() && agree(solutions.get(0), found.get(found.size() - 1));
                        case LIST ->
                            found.size() == solutions.size()
                                    && IntStream.range(0, found.size())
                                            .allMatch(i -> agree(solutions.get(i), found.get(i)));
                        case SET ->
                            found.size() == solutions.size()
                                    && found.stream()
                                            .allMatch(one -> solutions.stream().anyMatch(values -> agree(values, one)));
                    };
        }

        boolean hasStatus(Outcome outcome) {
            // Asked for one solution, a solver may add that it is the only one.
            boolean onlyOne =
                    shape != Shape.LIST && shape != Shape.SET && outcome.status() == ReportedStatus.ALL_SOLUTIONS;
            return outcome.ending() == Ending.FINISHED
                    && outcome.status() != ReportedStatus.UNKNOWN
                    && (status == null
                            || status.equals(outcome.status().name())
                            || (onlyOne && status.equals("SATISFIED")));
        }

        @Override
        public String describe() {
            Stream<String> shown = solutions.stream().map(values -> show(values.keySet(), values::get));
            return summary(Objects.requireNonNullElse(status, "a result"), shown, solutions.size());
        }
    }

    record Failure(
            @Nullable String type,
            @Nullable String message,
            @Nullable Pattern regex) implements Alternative {
        /** MiniZinc Python's exception classes, and the errors that each one covers. */
        private static final Map<String, String> KINDS = Map.of(
                "MiniZincError", ".*",
                "TypeError", "type error",
                "SyntaxError", "syntax error",
                "AssertionError", "assertion failed",
                "EvaluationError", "evaluation error|assertion failed|result of evaluation is undefined",
                "IncludeError", "include error",
                "CyclicIncludeError", "cyclic include error");

        @Override
        public boolean holds(Run run) {
            Outcome outcome = run.outcome();
            String text = outcome.message();
            return !outcome.errorKind().isEmpty()
                    && (type == null || outcome.errorKind().matches(KINDS.getOrDefault(type, "(?!)")))
                    && (message == null || message.strip().equals(text))
                    && (regex == null || regex.matcher(text).lookingAt());
        }

        @Override
        public String describe() {
            return Stream.of(Objects.requireNonNullElse(type, "an error"), message, regex)
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .collect(Collectors.joining(": "));
        }
    }

    @Override
    public List<String> flags() {
        List<String> flags = new ArrayList<>(List.of("--output-objective", "--output-mode", "json"));
        if (names().contains("_output_item")) {
            flags.add("--output-output-item");
        }
        flags.addAll(options);
        return flags;
    }

    @Override
    public String extraItems() {
        return "";
    }

    @Override
    public boolean readsSolutions() {
        return true;
    }

    @Override
    public String describe() {
        String shown = alternatives.stream()
                .limit(MOST_SHOWN)
                .map(Alternative::describe)
                .collect(Collectors.joining("\nor "));
        return alternatives.size() > MOST_SHOWN
                ? shown + "\nor " + (alternatives.size() - MOST_SHOWN) + " more"
                : shown;
    }

    @Override
    public Optional<Mismatch> judge(Run run) throws IOException, InterruptedException {
        if (alternatives.stream().anyMatch(alternative -> alternative.holds(run))) {
            return Optional.empty();
        }
        for (Result result : results().toList()) {
            if (isAsGood(result, run)) {
                return Optional.empty();
            }
        }
        Outcome outcome = run.outcome();
        if (run.solutions().isEmpty() || outcome.ending().isFault()) {
            return Optional.of(new Mismatch(describe(), Answers.describe(outcome)));
        }
        Stream<String> shown = run.solutions().stream().map(one -> show(names(), name -> value(one, name)));
        return Optional.of(new Mismatch(
                describe(),
                summary(outcome.status().name(), shown, run.solutions().size())));
    }

    /**
     * Headers list the solutions that some solvers happened to find. Another one passes when it has the same objective,
     * and the model accepts both it and the listed one.
     */
    private static boolean isAsGood(Result result, Run run) throws IOException, InterruptedException {
        ReportedSolution found = run.outcome().last();
        if (result.shape() != Shape.ONE || found == null || !result.hasStatus(run.outcome())) {
            return false;
        }
        ObjectNode listed = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> entry : result.solutions().get(0).entrySet()) {
            if (!entry.getKey().equals("objective") && found.values().has(entry.getKey())) {
                listed.set(entry.getKey(), entry.getValue());
            } else if (!agree(entry.getKey(), entry.getValue(), found)) {
                return false;
            }
        }
        if (found.values().has("_objective")) {
            listed.set("_objective", found.values().path("_objective"));
        }
        ObjectNode actual = found.values().deepCopy();
        actual.remove("_output");
        return accepts(run, listed) && accepts(run, actual);
    }

    private static boolean accepts(Run run, ObjectNode values) throws IOException, InterruptedException {
        return run.checker().acceptsJson(run.modelAndData(), values);
    }

    private Stream<Result> results() {
        return alternatives.stream().filter(Result.class::isInstance).map(Result.class::cast);
    }

    private List<String> names() {
        return results()
                .flatMap(result -> result.solutions().stream())
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .toList();
    }

    private static boolean agree(Map<String, JsonNode> expected, ReportedSolution solution) {
        return expected.entrySet().stream().allMatch(entry -> agree(entry.getKey(), entry.getValue(), solution));
    }

    /** An enum objective may be listed by its position. */
    private static boolean agree(String name, JsonNode expected, ReportedSolution solution) {
        BigDecimal objective = solution.objective();
        return (name.equals("objective") && expected.isNumber() && objective != null)
                ? ExpectedValues.close(expected.decimalValue(), objective)
                : ExpectedValues.matches(expected, value(solution, name));
    }

    private static JsonNode value(ReportedSolution solution, String name) {
        JsonNode values = solution.values();
        return switch (name) {
            case "objective" -> values.path(values.has("_objective") ? "_objective" : name);
            case "_output_item" -> values.path("_output");
            case "_checker" -> solution.sections().path(ReportedSolution.CHECKER);
            default -> values.path(name);
        };
    }

    private static String show(Collection<String> names, Function<String, JsonNode> values) {
        return names.stream()
                .map(name -> name + " = " + ExpectedValues.show(values.apply(name)))
                .collect(Collectors.joining("; "));
    }

    private static String summary(String status, Stream<String> solutions, int count) {
        String shown = solutions.limit(MOST_SHOWN).collect(Collectors.joining(" | "));
        return switch (count) {
            case 0 -> status;
            case 1 -> status + " with " + shown;
            default -> status + " with " + count + " solutions: " + shown + (count > MOST_SHOWN ? " | ..." : "");
        };
    }
}
