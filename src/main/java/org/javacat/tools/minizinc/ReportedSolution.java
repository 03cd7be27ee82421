package org.javacat.tools.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One solution message.
 *
 * @param seconds wall time since {@code minizinc} started
 * @param sections the output sections by name, such as {@code json} or {@code dzn}
 * @param objective as a number, with 0 and 1 for a Boolean; an enum has none until it is {@link #numbered}
 */
public record ReportedSolution(
        double seconds, JsonNode sections, @Nullable BigDecimal objective) {
    /** The section that holds what the model's solution checker printed, if it has one. */
    public static final String CHECKER = "_checker";

    private static final Pattern OBJECTIVE = Pattern.compile("(?m)^_objective = (.*);$");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?([eE][+-]?\\d+)?");

    static ReportedSolution of(double seconds, JsonNode sections) {
        String text = objectiveText(sections);
        BigDecimal objective =
                switch (text) {
                    case "true" -> BigDecimal.ONE;
                    case "false" -> BigDecimal.ZERO;
                    default -> NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
                };
        return new ReportedSolution(seconds, sections, objective);
    }

    /** The output variables, under {@code --output-mode json}. */
    public JsonNode values() {
        return sections.path("json");
    }

    /** The output variables, under {@code --output-mode dzn}. */
    public String dzn() {
        return sections.path("dzn").asText();
    }

    /** The objective as MiniZinc text, if it is a name that has no number yet. */
    public @Nullable String objectiveName() {
        String text = objective == null ? objectiveText(sections) : "";
        return text.isEmpty() || text.equals("<>") ? null : text;
    }

    /** This solution with the position of its enum objective, from {@link EnumValues}. */
    public ReportedSolution numbered(Map<String, BigDecimal> positions) {
        String name = objectiveName();
        return name == null ? this : new ReportedSolution(seconds, sections, positions.get(name));
    }

    /** A number, Boolean or enum value in JSON, as MiniZinc text. Empty if there is none. */
    static String text(JsonNode value) {
        JsonNode inner = value.path("e");
        if (inner.isMissingNode()) {
            return value.isValueNode() && !value.isNull() ? value.toString() : "";
        }
        String name = inner.isTextual() ? identifier(inner) : text(inner);
        if (value.has("c")) {
            return identifier(value.path("c")) + "(" + name + ")";
        }
        return value.has("i") ? "to_enum(" + name + ", " + value.path("i") + ")" : name;
    }

    private static String identifier(JsonNode name) {
        return name.asText().startsWith("'") ? name.asText() : "'" + name.asText() + "'";
    }

    private static String objectiveText(JsonNode sections) {
        Matcher assignment = OBJECTIVE.matcher(sections.path("dzn").asText());
        return assignment.find()
                ? assignment.group(1)
                : text(sections.path("json").path("_objective"));
    }
}
