package org.javacat.tools.modeltest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.javacat.tools.minizinc.Ending;
import org.javacat.tools.minizinc.Outcome;
import org.javacat.tools.minizinc.ReportedSolution;
import org.javacat.tools.minizinc.ReportedStatus;
import org.javacat.tools.modeltest.Expectation.Run;

/** One {@code % expect} line. */
sealed interface Claim {
    String describe();

    boolean holds(Run run) throws IOException, InterruptedException;

    default String actual(Run run) {
        return Answers.describe(run.outcome());
    }

    record Satisfiable(boolean wanted) implements Claim {
        @Override
        public String describe() {
            return wanted ? "satisfiable" : "unsatisfiable";
        }

        @Override
        public boolean holds(Run run) {
            Outcome outcome = run.outcome();
            return wanted
                    ? outcome.status().hasSolution() && outcome.solutions() > 0
                    : outcome.status() == ReportedStatus.UNSATISFIABLE && outcome.solutions() == 0;
        }
    }

    record Count(long solutions) implements Claim {
        @Override
        public String describe() {
            return "solutions: " + solutions;
        }

        @Override
        public boolean holds(Run run) {
            Outcome outcome = run.outcome();
            return outcome.solutions() == solutions
                    && outcome.status()
                            == (solutions == 0 ? ReportedStatus.UNSATISFIABLE : ReportedStatus.ALL_SOLUTIONS);
        }
    }

    record Objective(BigDecimal value) implements Claim {
        @Override
        public String describe() {
            return "objective: " + value.toPlainString();
        }

        @Override
        public boolean holds(Run run) {
            BigDecimal found = Answers.objective(run.outcome());
            return run.outcome().status() == ReportedStatus.OPTIMAL_SOLUTION
                    && found != null
                    && ExpectedValues.close(value, found);
        }
    }

    /** An optimum that is given as a value of an enum. */
    record NamedObjective(String name) implements Claim {
        @Override
        public String describe() {
            return "objective: " + name;
        }

        @Override
        public boolean holds(Run run) throws IOException, InterruptedException {
            BigDecimal position = run.enums().positions(List.of(name)).get(name);
            return position != null && new Objective(position).holds(run);
        }
    }

    record CompileError(String text) implements Claim {
        @Override
        public String describe() {
            return "error: " + text;
        }

        @Override
        public boolean holds(Run run) {
            Outcome outcome = run.outcome();
            return outcome.ending() == Ending.COMPILE_ERROR
                    && oneLine(outcome.errorKind() + ": " + outcome.message()).contains(oneLine(text));
        }

        private static String oneLine(String words) {
            return words.replaceAll("\\s+", " ");
        }
    }

    /** MiniZinc evaluates both sides of each assignment, into an output section of its own. */
    record Assignment(String section, String name, String value) {
        String outputItem() {
            return "output :: \"%s\" [\"[\", showJSON(%s), \",\", showJSON(%s), \"]\"];"
                    .formatted(section, name, value);
        }
    }

    record Assignments(List<Assignment> assignments) implements Claim {
        private static final ObjectMapper JSON = new ObjectMapper();

        @Override
        public String describe() {
            return assignments.stream()
                    .map(assignment -> assignment.name() + " = " + assignment.value())
                    .collect(Collectors.joining("; ", "solution: ", ""));
        }

        @Override
        public boolean holds(Run run) {
            Outcome outcome = run.outcome();
            return (Answers.objective(outcome) == null || outcome.status() == ReportedStatus.OPTIMAL_SOLUTION)
                    && candidates(run).stream().anyMatch(this::isMetBy);
        }

        @Override
        public String actual(Run run) {
            List<ReportedSolution> candidates = candidates(run);
            if (candidates.isEmpty() || isMetBy(candidates.get(0))) {
                return Answers.describe(run.outcome());
            }
            String prefix =
                    candidates.size() == 1 ? "solution: " : "none of " + candidates.size() + ", the first being ";
            return assignments.stream()
                    .map(assignment -> assignment.name() + " = "
                            + ExpectedValues.show(
                                    sides(assignment, candidates.get(0)).path(0)))
                    .collect(Collectors.joining("; ", prefix, ""));
        }

        private static List<ReportedSolution> candidates(Run run) {
            ReportedSolution last = run.outcome().last();
            return last != null && last.objective() != null ? List.of(last) : run.solutions();
        }

        private boolean isMetBy(ReportedSolution solution) {
            return assignments.stream()
                    .map(assignment -> sides(assignment, solution))
                    .allMatch(sides -> sides.size() == 2 && ExpectedValues.matches(sides.path(1), sides.path(0)));
        }

        private static JsonNode sides(Assignment assignment, ReportedSolution solution) {
            String printed = solution.sections().path(assignment.section()).asText();
            try {
                return JSON.readTree(printed);
            } catch (JsonProcessingException e) {
                return JSON.createArrayNode().add(new TextNode(printed));
            }
        }
    }
}
