package org.javacat.tools.modeltest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.MiniZinc;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the {@code !Test} headers of MiniZinc's own test suite. */
final class SpecHeader {
    /** A banner of stars is no header: one has a tag, or the key that every test needs. */
    private static final Pattern HEADER = Pattern.compile("(?ms)^\\h*/\\*\\*\\*(?!\\*)(.*?)\\*\\*\\*/");

    private static final Pattern LOOKS_LIKE_TEST = Pattern.compile("(?m)^\\h*((--- )?![A-Za-z]|expected:)");
    private static final Pattern DURATION = Pattern.compile("(\\d+(?:\\.\\d+)?)(us|ms|s|)");
    private static final List<String> CP_SOLVERS = List.of("gecode", "chuffed", "javacat", "javacat-decomposed");

    /** The options that are arguments of MiniZinc Python's {@code solve}, and not flags. */
    private static final Map<String, String> FLAGS = Map.of(
            "all_solutions", "-a",
            "intermediate_solutions", "-i",
            "nr_solutions", "-n",
            "free_search", "-f",
            "processes", "-p",
            "random_seed", "-r",
            "verbose", "-v");

    private SpecHeader() {}

    static List<ModelTest> read(Path model, String text) {
        Matcher header = HEADER.matcher(text);
        if (!header.find() || !LOOKS_LIKE_TEST.matcher(header.group(1)).find()) {
            return List.of();
        }
        List<Node> documents = new ArrayList<>();
        try {
            LoaderOptions options = new LoaderOptions();
            options.setTagInspector(tag -> true); // Nodes are only composed, never constructed.
            new Yaml(options).composeAll(new StringReader(header.group(1))).forEach(documents::add);
        } catch (YAMLException e) {
            return List.of(new ModelTest.Malformed(model, "", "the header is not YAML: " + e.getMessage()));
        }
        List<ModelTest> tests = new ArrayList<>();
        for (Node document : documents) {
            String variant = documents.size() == 1 ? "" : "test " + (tests.size() + 1);
            try {
                tests.add(test(model, variant, document));
            } catch (InputException e) {
                tests.add(new ModelTest.Malformed(model, variant, String.valueOf(e.getMessage())));
            }
        }
        return tests;
    }

    private static ModelTest test(Path model, String variant, Node document) {
        if (!tag(document).equals("!Test")) {
            throw new InputException("a test begins with !Test, not " + tag(document));
        }
        Map<String, Node> fields = YamlValues.fields(
                document,
                "name",
                "solvers",
                "solver",
                "check_against",
                "expected",
                "options",
                "extra_files",
                "markers",
                "type",
                "strict");
        Node expected = fields.get("expected");
        if (expected == null || YamlValues.items(expected).isEmpty()) {
            throw new InputException("the test expects nothing");
        }
        Optional<String> skip = reasonToSkip(fields, expected);
        if (skip.isPresent()) {
            return new ModelTest.Skipped(model, variant, skip.get());
        }
        List<String> data = new ArrayList<>();
        for (String name : texts(fields.get("extra_files"))) {
            Path file = model.resolveSibling(name);
            if (!Files.isRegularFile(file)) {
                throw new InputException("there is no extra file " + file);
            }
            data.add(MiniZinc.argument(file));
        }
        List<String> flags = new ArrayList<>();
        Duration limit = null;
        Node options = fields.get("options");
        for (Map.Entry<String, Node> option :
                (options == null ? Map.<String, Node>of() : YamlValues.fields(options)).entrySet()) {
            if (option.getKey().matches("timeout|(--)?time[_-]limit")) {
                limit = duration(YamlValues.text(option.getValue()));
            } else {
                addOption(
                        option.getKey(),
                        YamlValues.value(option.getValue()),
                        option.getKey().equals("-D") ? data : flags);
            }
        }
        List<SpecExpectation.Alternative> alternatives =
                YamlValues.items(expected).stream().map(SpecHeader::alternative).toList();
        return new ModelTest.Solve(model, variant, data, limit, new SpecExpectation(alternatives, flags));
    }

    private static Optional<String> reasonToSkip(Map<String, Node> fields, Node expected) {
        List<String> type = texts(fields.get("type"));
        if (!List.of("solve", "compile", "output-model", "core").containsAll(type)) {
            throw new InputException("unknown test type " + type.get(0));
        }
        if (!List.of("solve").containsAll(type)
                && !YamlValues.items(expected).stream()
                        .allMatch(node -> tag(node).equals("!Error"))) {
            return Optional.of("a test of type " + type.get(0) + " checks the compiler, not an answer");
        }
        List<String> solvers = texts(fields.get("solvers"));
        if (fields.containsKey("solvers") && solvers.stream().noneMatch(CP_SOLVERS::contains)) {
            return Optional.of(
                    solvers.isEmpty() ? "it lists no solver" : "it is only for " + String.join(", ", solvers));
        }
        return texts(fields.get("markers")).stream()
                .filter(List.of("skip", "xfail")::contains)
                .findFirst()
                .map(marker -> "it is marked " + marker);
    }

    private static void addOption(String key, JsonNode value, List<String> arguments) {
        String flag = FLAGS.getOrDefault(key, key.startsWith("-") ? key : "--" + key);
        if (key.equals("optimisation_level")) {
            arguments.add("-O" + value.asText());
        } else if (value.isBoolean() || value.isNull()) {
            arguments.addAll(value.asBoolean() ? List.of(flag) : List.of());
        } else {
            arguments.addAll(List.of(flag, value.asText()));
        }
    }

    private static Duration duration(String text) {
        Matcher duration = DURATION.matcher(text);
        if (!duration.matches()) {
            throw new InputException("cannot read the duration '" + text + "'");
        }
        double millis = Double.parseDouble(duration.group(1))
                * switch (duration.group(2)) {
                    case "us" -> 0.001;
                    case "s" -> 1000;
                    default -> 1;
                };
        return Duration.ofMillis(Math.max(1, Math.round(millis)));
    }

    private static SpecExpectation.Alternative alternative(Node node) {
        if (tag(node).equals("!Error")) {
            Map<String, Node> fields = YamlValues.fields(node, "type", "message", "regex");
            String regex = text(fields.get("regex"));
            try {
                Pattern pattern = regex == null ? null : pythonRegex(regex);
                return new SpecExpectation.Failure(text(fields.get("type")), text(fields.get("message")), pattern);
            } catch (PatternSyntaxException e) {
                throw new InputException("cannot read the regex '" + regex + "': " + e.getDescription(), e);
            }
        }
        if (!tag(node).equals("!Result") && !tag(node).equals("!Solution")) {
            throw new InputException("a test expects a !Result or an !Error, not " + tag(node));
        }
        Map<String, Node> fields = YamlValues.fields(node);
        Node solution = fields.remove("solution");
        String status = text(fields.remove("status"));
        if (solution == null || YamlValues.isNull(solution)) {
            // Some tests put their values right here. Checking them also keeps a misspelt key from passing.
            return fields.isEmpty()
                    ? new SpecExpectation.Result(status, SpecExpectation.Shape.ANY, List.of())
                    : new SpecExpectation.Result(status, SpecExpectation.Shape.ONE, List.of(values(fields)));
        }
        if (!fields.isEmpty()) {
            throw new InputException("a !Result with a solution has no key " + String.join(", ", fields.keySet()));
        }
        SpecExpectation.Shape shape = tag(solution).equals("!SolutionSet")
                ? SpecExpectation.Shape.SET
                : solution instanceof SequenceNode ? SpecExpectation.Shape.LIST : SpecExpectation.Shape.ONE;
        return new SpecExpectation.Result(
                status,
                shape,
                YamlValues.items(solution).stream()
                        .map(item -> values(YamlValues.fields(item)))
                        .toList());
    }

    private static Map<String, JsonNode> values(Map<String, Node> fields) {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        fields.forEach((name, value) -> values.put(name, YamlValues.value(value)));
        return values;
    }

    /** In Python, a brace that starts no repetition is an ordinary character. */
    private static Pattern pythonRegex(String regex) {
        return Pattern.compile(
                regex.replaceAll("(?<!\\\\)\\{(?!\\d+(,\\d*)?})", "\\\\{"), Pattern.MULTILINE | Pattern.DOTALL);
    }

    private static String tag(Node node) {
        return node.getTag().getValue();
    }

    private static @Nullable String text(@Nullable Node node) {
        return node == null ? null : YamlValues.text(node);
    }

    private static List<String> texts(@Nullable Node node) {
        return node == null || YamlValues.isNull(node)
                ? List.of()
                : YamlValues.items(node).stream().map(YamlValues::text).toList();
    }
}
