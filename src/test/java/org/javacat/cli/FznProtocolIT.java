package org.javacat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.javacat.cli.FznProcess.Ended;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code fzn-javacat} against the FlatZinc specification's command line and output. */
class FznProtocolIT {
    private static final String THREE = "var 1..3: x :: output_var; var 1..2: hidden;";
    private static final String UPWARD = "solve :: int_search([x], input_order, indomain_min, complete) ";
    private static final String ENDLESS = "array [1..60] of var 0..9: x :: output_array([1..60]); solve satisfy;";

    private Path folder;
    private FznProcess user;

    @BeforeEach
    void enter(@TempDir Path temporary) {
        folder = temporary;
        user = new FznProcess(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''      | satisfy    | 1-
            -a      | satisfy    | 1-2-3-=
            -n 2    | satisfy    | 1-2-
            -n 9    | satisfy    | 1-2-3-=
            -a -n 1 | satisfy    | 1-
            -i      | satisfy    | 1-
            ''      | maximize x | 3-=
            -a      | maximize x | 1-2-3-=
            -i      | maximize x | 1-2-3-=
            -n 2    | maximize x | 1-2-
            -f -p 2 | maximize x | 3-=
            """)
    void printsWhatTheFlagsAskFor(String flags, String goal, String expected) throws Exception {
        Ended ended = solve(THREE + UPWARD + goal + ";", flags).succeeded();
        assertEquals(
                expected,
                ended.out()
                        .replaceAll("x = (\\d);\n", "$1")
                        .replace("----------\n", "-")
                        .replace("==========\n", "="));
        assertEquals("", ended.err());
    }

    @Test
    void reportsUnsatisfiability() throws Exception {
        Ended ended = solve(THREE + "constraint int_lt(x, 1); solve satisfy;", "");
        assertEquals("=====UNSATISFIABLE=====\n", ended.succeeded().out());
    }

    @Test
    void printsStandardStatisticsAndLogsApart() throws Exception {
        Ended ended = solve(THREE + "solve maximize x;", "-s -v").succeeded();
        Set<String> names = ended.lines().stream()
                .filter(line -> line.matches("%%%mzn-stat: \\w+=-?\\d+(\\.\\d+)?"))
                .map(line -> line.replaceAll(".* |=.*", ""))
                .collect(Collectors.toSet());
        assertTrue(
                names.containsAll(Set.of("nodes", "failures", "propagations", "initTime", "solveTime")), ended.out());
        assertTrue(ended.lines().contains("%%%mzn-stat: objective=3"), ended.out());
        assertTrue(ended.out().endsWith("%%%mzn-stat-end\n"), ended.out());
        assertTrue(ended.err().contains("best 3, bound 3, gap 0%"), ended.err());
    }

    @Test
    void eachSolutionComesWithItsBound() throws Exception {
        String[] parts =
                solve(THREE + UPWARD + "maximize x;", "-s -i").succeeded().out().split("----------\n", -1);
        assertEquals(4, parts.length);
        for (int x = 1; x <= 3; x++) {
            String block = "x = " + x + ";\n%%%mzn-stat: objective=" + x + "\n%%%mzn-stat: objectiveBound=3\n";
            assertTrue(parts[x - 1].contains(block) && parts[x - 1].endsWith("%%%mzn-stat-end\n"), parts[x - 1]);
        }
        assertTrue(parts[3].contains("objectiveBound=3\n") && parts[3].contains("peakMem="), parts[3]);
    }

    @Test
    void aBoundComesWithoutASolutionAndAfterASignal() throws Exception {
        Path model = write(hardToProve().replace("var 1..99: cost", "var 1..39: cost"));
        Process process = user.builder(FznProcess.SOLVER, "-s", model).start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertTrue(out.lines().anyMatch(line -> line.startsWith("%%%mzn-stat: objectiveBound=")));
            user.run("sh", "-c", "kill " + process.pid()).succeeded();
            String end = out.lines()
                    .dropWhile(line -> !line.equals("=====UNKNOWN====="))
                    .collect(Collectors.joining("\n"));
            assertTrue(end.contains("objectiveBound=") && end.contains("peakMem=") && end.contains("solveTime="), end);
            assertEquals(0, FznProcess.exitOf(process));
        }
    }

    @Test
    void theSeedDecidesTheOutput() throws Exception {
        String model = ENDLESS.replace("solve", "solve :: int_search(x, input_order, indomain_random, complete)");
        String first = solve(model, "-n 5 -r 7").succeeded().out();
        assertEquals(first, solve(model, "-n 5 -r 7").out());
        assertNotEquals(first, solve(model, "-n 5 -r 8").out());
    }

    @Test
    void theTimeLimitCoversReading() throws Exception {
        // Standard input stays open, so only the limit can end the run.
        Process process = user.builder(FznProcess.SOLVER, "-t", "100", "-").start();
        assertEquals(0, FznProcess.exitOf(process));
        assertEquals("=====UNKNOWN=====\n", new String(process.getInputStream().readAllBytes(), UTF_8));
    }

    @Test
    void theTimeLimitClaimsNothing() throws Exception {
        String out = solve(hardToProve(), "-t 1000").succeeded().out();
        assertTrue(out.matches("cost = \\d+;\n----------\n|=====UNKNOWN=====\n"), out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalPrintsTheBestSolutionSoFar(String signal) throws Exception {
        // A build started in the background ignores SIGINT, and so would its children.
        Process process = user.builder("env", "--default-signal=INT", FznProcess.SOLVER, "-v", write(hardToProve()))
                .start();
        try (BufferedReader log = process.errorReader(UTF_8)) {
            assertTrue(log.lines().anyMatch(line -> line.contains("solution by")));
            user.run("sh", "-c", "kill -s " + signal + " " + process.pid()).succeeded();
            assertEquals(0, FznProcess.exitOf(process));
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertTrue(out.matches("cost = \\d+;\n----------\n"), out);
        }
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Process process = user.builder(FznProcess.SOLVER, "-a", write(ENDLESS)).start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertTrue(out.readLine().startsWith("x = array1d(1..60, ["));
        }
        assertEquals(0, FznProcess.exitOf(process));
        assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        Process process = user.builder(FznProcess.SOLVER, write(ENDLESS))
                .redirectOutput(new File("/dev/full"))
                .start();
        assertEquals(1, FznProcess.exitOf(process));
        assertTrue(new String(process.getErrorStream().readAllBytes(), UTF_8).contains("cannot write the output"));
    }

    @Test
    void enumerationFitsASmallHeap() throws Exception {
        user.with("JAVACAT_JAVA_OPTS", "-Xmx24m");
        Path model = write("array [1..6] of var 0..9: x :: output_array([1..6]); solve satisfy;");
        Ended ended = user.run("sh", "-c", "\"$0\" -a \"$1\" | grep -c '^[-=]'", FznProcess.SOLVER, model);
        assertEquals(List.of("1000001"), ended.lines(), ended.err());
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws Exception {
        user.with("JAVACAT_JAVA_OPTS", "-Xmx16m");
        assertRefused(solve("array [1..1000000] of var 0..9: x; solve satisfy;", ""), 1, "JAVACAT_JAVA_OPTS=-Xmx1g");
        assertRefused(solve("array [1..1000000] of var 0..9: x; solve satisfy;", "-p 2"), 1, "fewer threads");
    }

    @Test
    void aMisspeltJvmOptionIsRefused() throws Exception {
        user.with("JAVACAT_JAVA_OPTS", "-XX:+UseSerailGC");
        Ended ended = solve("solve satisfy;", "");
        assertEquals(1, ended.exit());
        assertTrue(ended.err().contains("UseSerailGC"), ended.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVACAT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
    void aUsersJvmOptionOverridesTheLaunchers(String variable) throws Exception {
        user.with(variable, "-XX:FreqInlineSize=77 -XX:+PrintFlagsFinal");
        Ended ended = solve("solve satisfy;", "");
        assertTrue(ended.err().lines().anyMatch(line -> line.matches(".* FreqInlineSize += 77 .*")), ended.err());
        assertEquals(List.of("----------"), ended.lines());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var 1..3: x solve satisfy;                        | .fzn:1:13: syntax error
            constraint no_such(1); solve satisfy;             | no_such
            constraint int_le(1); solve satisfy;              | .fzn:1:12:
            constraint int_le({1}, 2); solve satisfy;         | .fzn:1:12:
            var 0..9223372036854775806: x; solve maximize x;  | .fzn:1:29:
            """)
    void badInputGetsOneLine(String model, String cause) throws Exception {
        assertRefused(solve(model, ""), 1, cause);
    }

    @Test
    void badFlagsGetOneLine() throws Exception {
        assertRefused(solve(ENDLESS, "-n many"), 2, "-n needs a whole number, not 'many'");
        assertTrue(user.run(FznProcess.SOLVER, "--help").succeeded().out().startsWith("Usage: fzn-javacat"));
    }

    @Test
    void anUnknownAnnotationGetsOneWarning() throws Exception {
        Ended ended = solve(THREE + "solve :: clever :: clever satisfy;", "").succeeded();
        assertTrue(ended.err().matches("fzn-javacat: warning: .*clever.*\n"), ended.err());
        assertFalse(ended.out().isEmpty());
    }

    @Test
    void readsAnyFileNameInTheCLocale() throws Exception {
        write(THREE + UPWARD + "satisfy;");
        String script = "name=$(printf 'gr\\303\\266 e.fzn'); cp 'my model.fzn' \"$name\"; \"$0\" \"$name\"; rm gr*";
        Ended ended = user.with("LC_ALL", "C").run("sh", "-c", script, FznProcess.SOLVER);
        assertEquals("x = 1;\n----------\n", ended.out(), ended.err());
    }

    /** Seating 40 pigeons in the fewest holes: a solution comes at once, and clauses alone never prove it best. */
    private static String hardToProve() {
        int pigeons = 40;
        StringBuilder text = new StringBuilder("var 1..99: cost :: output_var; array [1..40] of var 1..99: x;");
        for (int i = 1; i <= pigeons; i++) {
            text.append("constraint int_le(x[" + i + "], cost);");
            for (int j = 1; j < i; j++) {
                text.append("constraint int_lin_ne([1, -1], [x[" + i + "], x[" + j + "]], 0);");
            }
        }
        return text + "solve :: int_search(x, input_order, indomain_min, complete) minimize cost;";
    }

    private static void assertRefused(Ended ended, int exit, String cause) {
        assertEquals(exit, ended.exit(), ended.err());
        assertEquals("", ended.out());
        assertTrue(ended.err().matches("fzn-javacat: .+\n") && ended.err().contains(cause), ended.err());
    }

    private Path write(String model) throws IOException {
        return Files.writeString(folder.resolve("my model.fzn"), model);
    }

    private Ended solve(String model, String flags) throws Exception {
        List<Object> command = new ArrayList<>(List.of(FznProcess.SOLVER, write(model)));
        if (!flags.isEmpty()) {
            command.addAll(List.of(flags.split(" ", -1)));
        }
        return user.run(command.toArray());
    }
}
