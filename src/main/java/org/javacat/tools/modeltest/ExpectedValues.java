package org.javacat.tools.modeltest;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares and prints values in MiniZinc's JSON form. An expected value may also use the wrappers named here. */
final class ExpectedValues {
    static final String UNORDERED = "!Unordered";
    static final String TRIM = "!Trim";
    static final String APPROX = "!Approx";

    private static final BigDecimal APPROX_TOLERANCE = new BigDecimal("1e-6");
    private static final BigDecimal FLOAT_TOLERANCE = new BigDecimal("1e-9");

    private ExpectedValues() {}

    static boolean matches(JsonNode expected, JsonNode actual) {
        if (expected.has(APPROX)) {
            return actual.isNumber()
                    && within(expected.path(APPROX).decimalValue(), actual.decimalValue(), APPROX_TOLERANCE);
        }
        if (expected.has(TRIM)) {
            return actual.isTextual()
                    && expected.path(TRIM)
                            .asText()
                            .strip()
                            .equals(actual.asText().strip());
        }
        if (expected.has(UNORDERED)) {
            return actual.isArray() && matchInAnyOrder(expected.path(UNORDERED), actual);
        }
        if (expected.has("set") && actual.has("set")) {
            return members(expected).equals(members(actual));
        }
        if (expected.isNumber() && actual.isNumber()) {
            return close(expected.decimalValue(), actual.decimalValue());
        }
        if (expected.isNumber() && actual.isBoolean()) {
            return close(expected.decimalValue(), BigDecimal.valueOf(actual.asInt()));
        }
        if (expected.isArray() && actual.isArray()) {
            return expected.size() == actual.size()
                    && IntStream.range(0, actual.size()).allMatch(i -> matches(expected.get(i), actual.get(i)));
        }
        if (isRecord(expected) && isRecord(actual)) {
            return expected.size() == actual.size()
                    && expected.propertyStream()
                            .allMatch(field -> matches(field.getValue(), actual.path(field.getKey())));
        }
        if (expected.isTextual() && isEnum(actual)) {
            return expected.asText().equals(show(actual));
        }
        return (isEnum(expected) && isEnum(actual)) ? show(expected).equals(show(actual)) : expected.equals(actual);
    }

    /** Whole numbers must be equal; floats may differ by rounding. */
    static boolean close(BigDecimal a, BigDecimal b) {
        if (a.stripTrailingZeros().scale() <= 0 && b.stripTrailingZeros().scale() <= 0) {
            return a.compareTo(b) == 0;
        }
        return within(a, b, FLOAT_TOLERANCE.multiply(a.abs().max(BigDecimal.ONE)));
    }

    /** A value as a modeller would write it. */
    static String show(JsonNode value) {
        for (String wrapper : List.of(UNORDERED, TRIM, APPROX)) {
            if (value.has(wrapper)) {
                return show(value.path(wrapper));
            }
        }
        if (value.isArray()) {
            return value.valueStream().map(ExpectedValues::show).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.has("set")) {
            return "{" + String.join(", ", members(value)) + "}";
        }
        if (isEnum(value)) {
            JsonNode inner = value.path("e");
            String name = inner.isTextual() ? inner.asText() : show(inner);
            if (value.has("c")) {
                return value.path("c").asText() + "(" + name + ")";
            }
            return value.has("i") ? "to_enum(" + name + ", " + value.path("i") + ")" : name;
        }
        if (value.isMissingNode()) {
            return "(not in the output)";
        }
        return value.isNull() ? "<>" : value.isNumber() ? value.decimalValue().toPlainString() : value.toString();
    }

    private static boolean within(BigDecimal a, BigDecimal b, BigDecimal tolerance) {
        return a.subtract(b).abs().compareTo(tolerance) <= 0;
    }

    private static boolean isEnum(JsonNode value) {
        return value.has("e") && value.size() == (value.has("c") || value.has("i") ? 2 : 1);
    }

    private static boolean isRecord(JsonNode value) {
        return value.isObject() && !isEnum(value) && !value.has("set");
    }

    private static boolean matchInAnyOrder(JsonNode expected, JsonNode actual) {
        List<JsonNode> unmatched = new ArrayList<>(expected.valueStream().toList());
        for (JsonNode item : actual) {
            if (!unmatched.stream()
                    .filter(candidate -> matches(candidate, item))
                    .findFirst()
                    .map(unmatched::remove)
                    .orElse(false)) {
                return false;
            }
        }
        return unmatched.isEmpty();
    }

    /** A set's members in one canonical form: integers as merged ranges, then the rest by name. */
    private static List<String> members(JsonNode set) {
        List<long[]> ranges = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (JsonNode member : set.path("set")) {
            JsonNode low = member.isArray() ? member.path(0) : member;
            JsonNode high = member.isArray() ? member.path(1) : member;
            if (!low.isIntegralNumber() || !high.isIntegralNumber()) {
                names.add(member.isTextual() ? member.asText() : show(member));
            } else if (low.asLong() <= high.asLong()) {
                ranges.add(new long[] {low.asLong(), high.asLong()});
            }
        }
        ranges.sort(Comparator.comparingLong(range -> range[0]));
        List<long[]> merged = new ArrayList<>();
        for (long[] range : ranges) {
            if (merged.isEmpty() || range[0] - 1 > merged.get(merged.size() - 1)[1]) {
                merged.add(range);
            } else {
                long[] previous = merged.get(merged.size() - 1);
                previous[1] = Math.max(previous[1], range[1]);
            }
        }
        List<String> members = new ArrayList<>();
        merged.forEach(range -> members.add(range[0] == range[1] ? "" + range[0] : range[0] + ".." + range[1]));
        names.stream().sorted().distinct().forEach(members::add);
        return members;
    }
}
