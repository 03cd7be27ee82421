package org.javacat.tools.minizinc;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the lines of {@code minizinc --json-stream} and sums them up as an {@link Outcome}. Late answers are left out. */
final class MessageStream {
    /** MiniZinc passes on some of a solver's text without making it valid JSON. */
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** MiniZinc kills a solver this long after the limit that it passed with {@code -t}. */
    private static final double MINIZINC_GRACE_SECONDS = 1;

    private final double limit;
    private final Consumer<ReportedSolution> listener;
    private final Map<String, JsonNode> statistics = new LinkedHashMap<>();
    private ReportedStatus status = ReportedStatus.UNKNOWN;
    private double statusSeconds;
    private @Nullable Double lateSeconds;
    private long solutions;
    private @Nullable ReportedSolution last;
    private @Nullable JsonNode error;
    private @Nullable String unreadable;
    private @Nullable String checkerText;
    private boolean solverFailed;
    private boolean solverSpoke;

    MessageStream(Duration limit, Consumer<ReportedSolution> listener) {
        this.limit = limit.toMillis() / 1000.0;
        this.listener = listener;
    }

    synchronized void accept(String line, double seconds) {
        JsonNode message;
        try {
            message = JSON.readTree(line);
        } catch (JsonProcessingException e) {
            if (line.startsWith("{\"type\": \"solution\"")) {
                unreadable = "minizinc printed a solution that is not JSON: " + e.getOriginalMessage();
            }
            return;
        }
        switch (message.path("type").asText()) {
            case "checker" -> {
                JsonNode output = message.findPath("output");
                checkerText = output.path(output.has("raw") ? "raw" : "default").asText();
            }
            case "solution" -> {
                if (isLate(seconds)) {
                    return;
                }
                if (checkerText != null && message.path("output") instanceof ObjectNode sections) {
                    sections.put(ReportedSolution.CHECKER, checkerText);
                }
                last = ReportedSolution.of(seconds, message.path("output"));
                solutions++;
                listener.accept(last);
            }
            case "status" -> {
                String name = message.path("status").asText();
                solverFailed |= name.equals("ERROR");
                ReportedStatus claimed = Arrays.stream(ReportedStatus.values())
                        .filter(known -> known.name().equals(name) && known.isComplete())
                        .findAny()
                        .orElse(status);
                if (claimed != status && !isLate(seconds)) {
                    status = claimed;
                    statusSeconds = seconds;
                }
            }
            case "statistics" -> {
                JsonNode block = message.path("statistics");
                solverSpoke |= !block.has("flatTime") && !block.has("nSolutions");
                block.properties().forEach(entry -> statistics.put(entry.getKey(), entry.getValue()));
            }
            case "error" -> error = error == null ? message : error;
            default -> {}
        }
    }

    private boolean isLate(double seconds) {
        if (seconds > limit && lateSeconds == null) {
            lateSeconds = seconds;
            solverSpoke = true;
        }
        return seconds > limit;
    }

    synchronized Outcome outcome(ChildProcess.Exit exit, InstalledSolver solver, String command) {
        ReportedStatus claim = status == ReportedStatus.UNKNOWN && solutions > 0 ? ReportedStatus.SATISFIED : status;
        Ending ending = ending(claim, exit, solver);
        String kind = error == null ? "" : error.path("what").asText();
        String message =
                switch (ending) {
                    case FINISHED, TIME_LIMIT -> "";
                    case HUNG -> "it did not stop at the time limit and was killed";
                    case CRASHED, COMPILE_ERROR -> fault(exit);
                };
        // A proof that came in time is not made late by a slow exit.
        double seconds = claim.isComplete() && exit.seconds() > limit ? statusSeconds : exit.seconds();
        return new Outcome(
                claim, ending, solutions, last, statistics, seconds, lateSeconds, kind, message, place(), command);
    }

    private Ending ending(ReportedStatus claim, ChildProcess.Exit exit, InstalledSolver solver) {
        boolean flattened = statistics.containsKey("flatTime");
        if (error != null) {
            return flattened || solutions > 0 ? Ending.CRASHED : Ending.COMPILE_ERROR;
        }
        if (exit.killed()) {
            return Ending.HUNG;
        }
        // MiniZinc reports a solver that it stopped at the limit as failed, so only an earlier failure is a crash.
        if (unreadable != null || ((solverFailed || exit.code() != 0) && exit.seconds() < limit)) {
            return Ending.CRASHED;
        }
        if (claim.isComplete() || exit.seconds() < limit) {
            return Ending.FINISHED;
        }
        boolean overran = solver.standardFlags().contains("-t") && exit.seconds() >= limit + MINIZINC_GRACE_SECONDS;
        return flattened && overran && solutions == 0 && !solverSpoke ? Ending.HUNG : Ending.TIME_LIMIT;
    }

    private String place() {
        JsonNode location = error == null ? MissingNode.getInstance() : error.path("location");
        if (error != null && !location.path("filename").isTextual()) {
            location = error.path("stack").path(0).path("location");
        }
        JsonNode file = location.path("filename");
        return file.isTextual() ? file.asText() + ":" + location.path("firstLine") : "";
    }

    private String fault(ChildProcess.Exit exit) {
        if (error != null) {
            return error.path("message").asText().strip();
        }
        if (unreadable != null) {
            return unreadable;
        }
        return exit.errorText().isBlank() ? "minizinc exited with code " + exit.code() : exit.errorText();
    }
}
