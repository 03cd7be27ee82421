package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that use the installed jars, with and without JUnit. */
class ModuleIT {
    private static final String JARS = FznProcess.DIST.resolve("lib/javacat").toString();
    private static final String SOLVES = """
            var model = org.javacat.api.FlatZincModel.parse("m.fzn", "var 1..3: x :: output_var; solve maximize x;");
            System.out.println(new org.javacat.api.Solver(model).solve().solution().orElseThrow().intValue("x"));
            """;
    private static final String TESTS = """
            var tests = org.javacat.api.ModelTests.in(java.nio.file.Path.of("m.mzn")).solvers("javacat");
            for (org.junit.jupiter.api.DynamicTest test : tests.stream().toList()) {
                test.getExecutable().execute();
                System.out.println(test.getDisplayName());
            }
            """;

    @TempDir
    private Path folder;

    @Test
    void aModuleNeedsNoJUnit() throws Exception {
        compile("module demo { requires org.javacat; }", SOLVES, "-Xlint:all", "-Werror", "-p", JARS);
        assertEquals(List.of("3"), run("-p", path(JARS, "out"), "-m", "demo/demo.Main"));
    }

    @Test
    void modelTestsRunWhereverJUnitIs() throws Exception {
        Files.writeString(folder.resolve("m.mzn"), "% expect solutions: 2\nvar bool: b;\n");
        String junit = junit();
        List<String> passed = List.of("m.mzn");
        compile(
                "module demo { requires org.javacat; requires org.junit.jupiter.api; }",
                TESTS,
                "-p",
                path(JARS, junit));
        assertEquals(passed, run("-p", path(JARS, junit, "out"), "-m", "demo/demo.Main"));
        assertEquals(passed, run("-cp", path(JARS + "/*", junit, "out"), "demo.Main"));
        assertEquals(passed, run("-p", JARS, "--add-modules", "org.javacat", "-cp", path(junit, "out"), "demo.Main"));
    }

    private static String junit() throws ClassNotFoundException, URISyntaxException {
        StringJoiner jars = new StringJoiner(File.pathSeparator);
        for (String member : List.of(
                "org.junit.jupiter.api.Test",
                "org.junit.platform.commons.JUnitException",
                "org.opentest4j.TestAbortedException",
                "org.apiguardian.api.API")) {
            jars.add(Path.of(Class.forName(member)
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        return jars.toString();
    }

    private static String path(String... parts) {
        return String.join(File.pathSeparator, parts);
    }

    private void compile(String descriptor, String statements, String... options) throws IOException {
        String main = "package demo; public class Main { private Main() {} "
                + "public static void main(String[] arguments) throws Throwable {" + statements + "} }";
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "-d",
                folder.resolve("out").toString(),
                Files.writeString(folder.resolve("module-info.java"), descriptor)
                        .toString(),
                Files.writeString(folder.resolve("Main.java"), main).toString()));
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        int exit = ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertEquals(0, exit, messages.toString());
    }

    private List<String> run(String... arguments) throws Exception {
        List<Object> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-Djavacat.home=" + FznProcess.DIST));
        command.addAll(List.of(arguments));
        return new FznProcess(folder).run(command.toArray()).succeeded().lines();
    }
}
