package org.javacat.tools.modeltest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.javacat.base.InputException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns the YAML of a {@code !Test} header into {@link ExpectedValues}. It works on nodes, so no tag creates an object. */
final class YamlValues {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final int DEEPEST = 50;

    private YamlValues() {}

    static JsonNode value(Node node) {
        return value(node, 0);
    }

    static boolean isNull(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    /** The entries of a mapping. With {@code allowed} given, any other key is an error. */
    static Map<String, Node> fields(Node node, String... allowed) {
        Map<String, Node> fields = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String written = text(entry.getKeyNode());
                String key = allowed.length > 0 ? written.toLowerCase(Locale.ROOT) : written;
                if (allowed.length > 0 && !List.of(allowed).contains(key)) {
                    throw new InputException("unknown key '" + key + "'; the keys are: " + String.join(", ", allowed));
                }
                fields.put(key, entry.getValueNode());
            }
        } else if (!text(node).isEmpty() && !isNull(node)) {
            throw new InputException("'" + text(node) + "' should be a mapping");
        }
        return fields;
    }

    /** The items of a sequence, or the node alone. */
    static List<Node> items(Node node) {
        return node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
    }

    static String text(Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw new InputException(
                "a single value is needed in line " + (node.getStartMark().getLine() + 1));
    }

    private static JsonNode value(Node node, int depth) {
        if (depth > DEEPEST) {
            throw new InputException("a value contains itself");
        }
        if (node instanceof ScalarNode scalar) {
            return scalar(scalar);
        }
        String tag = node.getTag().getValue();
        ObjectNode object = JSON.objectNode();
        if (node instanceof SequenceNode sequence) {
            ArrayNode array = JSON.arrayNode();
            sequence.getValue().forEach(item -> array.add(value(item, depth + 1)));
            return tag.equals(ExpectedValues.UNORDERED) ? object.set(ExpectedValues.UNORDERED, array) : array;
        }
        if (node instanceof MappingNode mapping && node.getTag().equals(Tag.SET)) {
            ArrayNode members = object.putArray("set");
            mapping.getValue().forEach(entry -> members.add(value(entry.getKeyNode(), depth + 1)));
            return object;
        }
        fields(node).forEach((key, field) -> object.set(key, value(field, depth + 1)));
        if (tag.endsWith("ConstrEnum")) {
            return JSON.objectNode()
                    .put("c", object.path("constructor").asText())
                    .set("e", object.path("argument"));
        }
        if (tag.endsWith("AnonEnum")) {
            return JSON.objectNode().put("e", object.path("enumName").asText()).set("i", object.path("value"));
        }
        return object;
    }

    private static JsonNode scalar(ScalarNode node) {
        String text = node.getValue();
        try {
            return switch (node.getTag().getValue().replace(Tag.PREFIX, "")) {
                case "int" -> JSON.numberNode(new BigInteger(text));
                case "float" -> JSON.numberNode(new BigDecimal(text));
                case "bool" -> JSON.booleanNode(text.matches("(?i)true|yes|on"));
                case "null" -> JSON.nullNode();
                case "str" -> JSON.textNode(text);
                case ExpectedValues.TRIM -> JSON.objectNode().put(ExpectedValues.TRIM, text);
                case ExpectedValues.APPROX -> JSON.objectNode().put(ExpectedValues.APPROX, new BigDecimal(text));
                case "!Range" -> {
                    ObjectNode set = JSON.objectNode();
                    int dots = text.indexOf("..");
                    set.putArray("set")
                            .addArray()
                            .add(Long.parseLong(text.substring(0, Math.max(dots, 0))))
                            .add(Long.parseLong(text.substring(dots + 2)));
                    yield set;
                }
                default -> throw new InputException("unknown tag " + node.getTag());
            };
        } catch (NumberFormatException e) {
            throw new InputException("cannot read the number or range '" + text + "'", e);
        }
    }
}
