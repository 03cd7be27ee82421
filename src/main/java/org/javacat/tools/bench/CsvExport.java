package org.javacat.tools.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.javacat.tools.minizinc.TextFiles;
import org.jspecify.annotations.Nullable;

/** Writes {@code results.csv}, with a row for each run, and {@code objectives.csv}, with one for each solution. */
public final class CsvExport {
    private static final List<String> COLUMNS = List.of(
            "problem",
            "instance",
            "solver",
            "seed",
            "goal",
            "status",
            "ending",
            "objective",
            "check",
            "wrong",
            "points",
            "seconds",
            "flatten_seconds",
            "solve_seconds",
            "host",
            "message",
            "bound",
            "gap",
            "late_seconds");

    private CsvExport() {}

    public static void write(Results results, Path folder) throws IOException {
        Map<String, String> problems =
                results.campaign().instances().stream().collect(Collectors.toMap(Instance::name, Instance::problem));
        List<String> statistics = results.runs().stream()
                .flatMap(run -> run.statistics().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<@Nullable Object> header = new ArrayList<>(COLUMNS);
        statistics.forEach(name -> header.add("stat_" + name));
        List<List<@Nullable Object>> runs = new ArrayList<>(List.of(header));
        List<List<@Nullable Object>> points =
                new ArrayList<>(List.of(row("instance", "solver", "seed", "seconds", "objective")));
        for (RunRecord run : results.runs()) {
            OptionalDouble gap = results.gap(run);
            List<@Nullable Object> row = row(
                    problems.get(run.instance()),
                    run.instance(),
                    run.solver(),
                    run.seed(),
                    run.goal(),
                    run.status(),
                    run.ending(),
                    run.objective(),
                    run.check(),
                    results.isWrong(run),
                    results.points(run),
                    run.seconds(),
                    run.flattenSeconds(),
                    run.solveSeconds(),
                    run.machine().host(),
                    run.message(),
                    run.bound(),
                    gap.isPresent() ? BigDecimal.valueOf(gap.getAsDouble()) : null,
                    results.counted(run).lateSeconds());
            for (String name : statistics) {
                JsonNode value = run.statistics().get(name);
                row.add(value == null ? null : value.isNumber() ? value.numberValue() : value.asText());
            }
            runs.add(row);
            run.trace()
                    .forEach(point -> points.add(
                            row(run.instance(), run.solver(), run.seed(), point.seconds(), point.objective())));
        }
        write(folder.resolve("results.csv"), runs);
        write(folder.resolve("objectives.csv"), points);
    }

    private static List<@Nullable Object> row(@Nullable Object... cells) {
        return new ArrayList<>(Arrays.asList(cells));
    }

    private static void write(Path file, List<List<@Nullable Object>> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (List<@Nullable Object> row : rows) {
                printer.printRecord(row.stream().map(CsvExport::cell));
            }
        }
        TextFiles.writeAtomically(file, text.toString());
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        // A spreadsheet would run text that begins like a formula.
        if (value instanceof String text && text.matches("(?s)[=+\\-@\\t\\r].*")) {
            return "'" + text;
        }
        return value == null ? "" : value.toString();
    }
}
