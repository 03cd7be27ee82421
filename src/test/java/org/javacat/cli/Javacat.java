package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.javacat.tools.minizinc.Installation;
import org.javacat.tools.minizinc.ShellWords;
import org.javacat.tools.minizinc.Workbench;

/** The installed {@code javacat} command, run in a workbench whose {@code bin} folder is first on the path. */
final class Javacat {
    final Map<String, String> environment;

    private final Workbench bench;

    Javacat(Workbench bench) {
        this.bench = bench;
        environment = new HashMap<>(bench.environment());
        environment.put("PATH", bench.folder().resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    }

    Process start(String arguments, String log) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Installation.current().launcher().toString()));
        command.addAll(ShellWords.split(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(bench.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(bench.folder().resolve(log).toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    String run(int exitCode, String arguments, String... expected) throws Exception {
        Process process = start(arguments, "output");
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES));
        } finally {
            process.destroy();
        }
        String output = read("output");
        assertEquals(exitCode, process.exitValue(), output);
        for (String text : expected) {
            assertTrue(output.contains(text), "'" + text + "' is not in:\n" + output);
        }
        return output;
    }

    String read(String file) throws IOException {
        return Files.readString(bench.folder().resolve(file));
    }

    List<CSVRecord> rows(String file) throws IOException {
        return CSVParser.parse(
                        read(file), CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }

    /** Some columns of a CSV file, with a line for each row. */
    List<String> columns(String file, String... names) throws IOException {
        return rows(file).stream()
                .map(row ->
                        String.join(" ", List.of(names).stream().map(row::get).toList()))
                .toList();
    }
}
