package org.javacat.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run of {@code minizinc} said.
 *
 * @param errorKind MiniZinc's name for a compile error, such as {@code type error}; otherwise empty
 * @param message what went wrong; empty unless the ending is a fault
 * @param place the file and line of a compile error, where known; otherwise empty
 * @param command a shell command that repeats the run
 */
public record Outcome(
        Status status,
        Ending ending,
        long solutions,
        @Nullable Solution last,
        Map<String, JsonNode> statistics,
        double seconds,
        String errorKind,
        String message,
        String place,
        String command) {
    /** The message with its kind and place. */
    public String fault() {
        return (errorKind.isEmpty() ? "" : errorKind + ": ") + message + (place.isEmpty() ? "" : " (" + place + ")");
    }
}
