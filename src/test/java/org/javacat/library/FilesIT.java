package org.javacat.library;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.javacat.library.Meaning.Rejection;
import org.javacat.tools.minizinc.Parallel;
import org.javacat.tools.reference.MiniZincRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each constraint's file compiles with no other, its examples hold, and its checks name the fault. */
class FilesIT {
    private static final String GLOBALS = "include \"globals.mzn\";\n";

    @TempDir
    Path folder;

    /** Files with the same includes share a run: {@link NamesTest} shows that none of them uses another. */
    @Test
    void eachFileWorksAloneOnItsExamples() throws IOException, InterruptedException {
        List<List<Meaning>> alike = List.copyOf(Library.chosen().stream()
                .collect(groupingBy(definition -> new TreeSet<>(
                        Library.find("(?m)^include \"(.*)\"", Library.text("catalog/" + definition.name + ".mzn")))))
                .values());
        List<String> faults = new ArrayList<>();
        Parallel.forEach(
                alike,
                2,
                files -> errors(
                        "gecode",
                        files.stream()
                                        .map(definition -> Library.include(definition.name))
                                        .collect(joining())
                                + examples(files)),
                faults::add);
        assertEquals("", String.join("", faults));
    }

    @Test
    void allFilesWorkBesideTheStandardGlobals() throws IOException, InterruptedException {
        String examples = examples(Library.chosen());
        assertEquals("", errors("gecode", GLOBALS + Library.include("all") + examples));
        assertEquals("", errors("javacat", Library.include("all") + GLOBALS + examples));
    }

    /** There MiniZinc needs a version on fixed values of everything that a call uses, argument checks included. */
    @Test
    void theExamplesHoldInTheOutput() throws IOException, InterruptedException {
        String calls = Library.chosen().stream()
                .flatMap(definition ->
                        Library.find("Example: (.*)", Library.text("catalog/" + definition.name + ".mzn")).stream())
                .collect(joining(", "));
        MiniZincRun run = MiniZincRun.of(
                folder,
                "gecode",
                Library.include("all")
                        + "var 0..1: v;\noutput [show(if fix(v) < 2 then forall([%s]) else false endif)];\n"
                                .formatted(calls));
        assertEquals("true\n----------\n", run.err() + run.out());
    }

    @Test
    void aBadFixedArgumentStopsCompilation() throws IOException, InterruptedException {
        List<Map.Entry<String, Rejection>> rejections = Library.chosen().stream()
                .flatMap(definition -> definition.rejections.stream().map(bad -> Map.entry(definition.name, bad)))
                .toList();
        List<String> faults = new ArrayList<>();
        Parallel.forEach(
                Library.sample(rejections, 5),
                2,
                bad -> {
                    String call = bad.getValue().call();
                    String errors = errors(
                            "gecode", Library.include(bad.getKey()) + "var 0..9: v;\nconstraint " + call + ";\n");
                    return errors.contains(bad.getKey() + ": " + bad.getValue().message())
                            ? ""
                            : call + " gave: " + errors + "\n";
                },
                faults::add);
        assertEquals("", String.join("", faults));
    }

    private static String examples(List<Meaning> definitions) {
        return definitions.stream()
                .flatMap(definition ->
                        Library.find("Example: (.*)", Library.text("catalog/" + definition.name + ".mzn")).stream()
                                .map(example -> "constraint assert(%s, \"an example of %s is false\");\n"
                                        .formatted(example, definition.name)))
                .collect(joining());
    }

    private String errors(String solver, String model) throws IOException, InterruptedException {
        MiniZincRun run = MiniZincRun.of(folder, solver, model, "-c");
        return run.exit() == 0 || !run.err().isEmpty() ? Library.shortened(run.err()) : "exit " + run.exit();
    }
}
