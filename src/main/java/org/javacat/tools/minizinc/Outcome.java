package org.javacat.tools.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run of {@code minizinc} said within its time limit.
 *
 * @param lateSeconds when the first answer after the limit came, if any did
 * @param errorKind MiniZinc's name for a compile error, such as {@code type error}; otherwise empty
 * @param message what went wrong; empty unless the ending is a fault
 * @param place the file and line of a compile error, where known; otherwise empty
 * @param command a shell command that repeats the run
 */
public record Outcome(
        ReportedStatus status,
        Ending ending,
        long solutions,
        @Nullable ReportedSolution last,
        Map<String, JsonNode> statistics,
        double seconds,
        @Nullable Double lateSeconds,
        String errorKind,
        String message,
        String place,
        String command) {
    /** This outcome with the position of its enum objective. Without one it cannot be compared, which is a fault. */
    public Outcome numbered(Map<String, BigDecimal> positions) {
        if (last == null || last.objectiveName() == null) {
            return this;
        }
        ReportedSolution numbered = last.numbered(positions);
        boolean known = numbered.objective() != null;
        return new Outcome(
                known ? status : ReportedStatus.UNKNOWN,
                known ? ending : Ending.CRASHED,
                solutions,
                numbered,
                statistics,
                seconds,
                lateSeconds,
                errorKind,
                known ? message : "the model gives no number for the objective " + last.objectiveName(),
                place,
                command);
    }

    /** The message with its kind and place. */
    public String fault() {
        return (errorKind.isEmpty() ? "" : errorKind + ": ") + message + (place.isEmpty() ? "" : " (" + place + ")");
    }
}
