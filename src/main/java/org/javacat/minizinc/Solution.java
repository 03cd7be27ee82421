package org.javacat.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One solution message.
 *
 * @param seconds wall time since {@code minizinc} started
 * @param sections the output sections by name, such as {@code json} or {@code dzn}
 */
public record Solution(double seconds, JsonNode sections) {
    /** The section that holds what the model's solution checker printed, if it has one. */
    public static final String CHECKER = "_checker";

    private static final Pattern OBJECTIVE = Pattern.compile("(?m)^_objective = (-?\\d[\\d.eE+-]*);");

    /** The output variables, under {@code --output-mode json}. */
    public JsonNode values() {
        return sections.path("json");
    }

    /** The output variables, under {@code --output-mode dzn}. */
    public String dzn() {
        return sections.path("dzn").asText();
    }

    public @Nullable BigDecimal objective() {
        JsonNode value = values().path("_objective");
        if (value.isIntegralNumber() || value.isBigDecimal()) {
            return value.decimalValue();
        }
        Matcher assignment = OBJECTIVE.matcher(dzn());
        return assignment.find() ? new BigDecimal(assignment.group(1)) : null;
    }
}
