package org.javacat.tools.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.FilenameUtils;
import org.javacat.base.InputException;
import org.javacat.tools.bench.Instance.Known;
import org.javacat.tools.minizinc.ModelFiles;
import org.javacat.tools.minizinc.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads mzn-bench's instance list, also as a spreadsheet saves it. Paths are relative to the file. */
final class SuiteCsv {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    /** One row; {@code place} is its file and line, for messages. */
    private record Row(String place, List<String> columns, List<String> cells) {
        String cell(String column) {
            int index = columns.indexOf(column);
            return index < 0 || index >= cells.size() ? "" : cells.get(index);
        }

        InputException fault(String problem) {
            return new InputException(place + ": " + problem);
        }
    }

    private SuiteCsv() {}

    static List<Instance> read(Path file) throws IOException {
        List<Row> rows = rows(file);
        List<List<Path>> files = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        List<String> shortNames = new ArrayList<>();
        for (Row row : rows) {
            List<Path> own = files(row, file);
            if (!seen.add(problem(row) + own)) {
                throw row.fault("this instance is already listed");
            }
            files.add(own);
            shortNames.add(
                    own.size() == 1
                            ? problem(row)
                            : own.stream()
                                    .skip(1)
                                    .map(path -> String.valueOf(path.getFileName()))
                                    .collect(Collectors.joining("+", problem(row) + "/", "")));
        }
        List<Instance> instances = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String name = shortNames.get(i);
            if (shortNames.indexOf(name) != shortNames.lastIndexOf(name)) {
                name = (problem(row) + "/" + row.cell("model") + " " + row.cell("datafile")).strip();
            }
            instances.add(Instance.of(name, problem(row), files.get(i), bestKnown(row), known(row)));
        }
        return instances;
    }

    /** The rows below the header, which is the first line with the right names under some delimiter. */
    private static List<Row> rows(Path file) throws IOException {
        String text = TextFiles.read(file);
        if (text.startsWith("PK\3\4")) {
            throw new InputException(file + " is a workbook or an archive; save it as CSV");
        }
        List<String> lines = text.lines().toList();
        for (int header = 0; header < lines.size(); header++) {
            for (char delimiter : DELIMITERS) {
                List<String> columns = Pattern.compile(Pattern.quote(String.valueOf(delimiter)))
                        .splitAsStream(lines.get(header))
                        .map(SuiteCsv::columnName)
                        .toList();
                if (columns.contains("model") && (columns.contains("datafile") || columns.contains("problem"))) {
                    return rowsBelow(file, lines, header, delimiter, columns);
                }
            }
        }
        throw new InputException(file + " needs the header line problem,model,data_file");
    }

    private static List<Row> rowsBelow(Path file, List<String> lines, int header, char delimiter, List<String> columns)
            throws IOException {
        for (String column : List.of("problem", "model", "datafile", "bestknown", "proven")) {
            if (columns.indexOf(column) != columns.lastIndexOf(column)) {
                throw new InputException(file + ":" + (header + 1) + ": two columns are called " + column);
            }
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(String.join("\n", lines.subList(header, lines.size())), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(SuiteCsv::trim).toList();
                Row row = new Row(file + ":" + (header + parser.getCurrentLineNumber()), columns, cells);
                boolean blank = cells.stream().allMatch(String::isEmpty);
                boolean comment =
                        !blank && cells.get(0).startsWith("#") && !ModelFiles.hasSuffix(row.cell("model"), ".mzn");
                if (blank || comment || columnName(row.cell("model")).equals("model")) {
                    continue;
                }
                if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                    throw row.fault("there are more cells than columns; separate data files with a colon");
                }
                rows.add(row);
            }
        } catch (UncheckedIOException e) {
            throw new InputException(
                    file + " is not valid CSV: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
        return rows;
    }

    private static String columnName(String cell) {
        String name = cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
        return name.equals("data") || name.equals("datafiles") ? "datafile" : name;
    }

    private static String trim(String cell) {
        return cell.replaceAll("^[\\h\\v\\u200b\\ufeff]+|[\\h\\v\\u200b\\ufeff]+$", "");
    }

    private static String problem(Row row) {
        return row.cell("problem").isEmpty() ? FilenameUtils.getBaseName(row.cell("model")) : row.cell("problem");
    }

    private static List<Path> files(Row row, Path listing) {
        if (row.cell("model").isEmpty()) {
            throw row.fault("the model is missing");
        }
        List<Path> files = new ArrayList<>(List.of(locate(row, listing, row.cell("model"))));
        String data = row.cell("datafile");
        if (!data.isEmpty() && !data.equals("-")) {
            for (String name : data.split("(?i)(?<=\\.dzn|\\.json|\\.mzn)\\s*:\\s*", -1)) {
                files.add(locate(row, listing, name));
            }
        }
        return files;
    }

    private static Path locate(Row row, Path listing, String name) {
        try {
            for (String spelling : List.of(name, name.replace('\\', '/'))) {
                if (Files.isRegularFile(listing.resolveSibling(spelling))) {
                    return listing.resolveSibling(spelling);
                }
            }
            throw row.fault("there is no file " + listing.resolveSibling(name));
        } catch (InvalidPathException e) {
            throw row.fault("'" + name + "' is not a file name");
        }
    }

    private static @Nullable BigDecimal bestKnown(Row row) {
        String text = row.cell("bestknown").replace('\u2212', '-');
        if (text.matches("(?i)|-|n/?a|#n/a|null|none|sat|unsat")) {
            return null;
        }
        if (text.matches("[+-]?[1-9]\\d{0,2}[.,]\\d{3}")) {
            throw row.fault("best_known '" + text + "' may be thousands or a fraction; drop the separator, or add a 0");
        }
        // Spreadsheets round a long number when they write it with an exponent, which leaves a negative scale.
        if (!text.matches("[+-]?\\d+([.,]\\d+)?([eE][+-]?\\d\\d?)?")
                || new BigDecimal(text.replace(',', '.')).scale() < 0) {
            throw row.fault("best_known '" + text + "' is not a plain number such as 1234 or -12.5");
        }
        BigDecimal number = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
        return number.setScale(Math.max(number.scale(), 0));
    }

    private static Known known(Row row) {
        if (row.cell("bestknown").matches("(?i)sat|unsat")) {
            return row.cell("bestknown").equalsIgnoreCase("sat") ? Known.SOLVED : Known.UNSATISFIABLE;
        }
        return switch (row.cell("proven").toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1", "proven" -> Known.SOLVED;
            case "no", "n", "false", "0", "open", "-", "" -> Known.NOTHING;
            case "unsat", "unsatisfiable" -> Known.UNSATISFIABLE;
            default -> throw row.fault("proven is '" + row.cell("proven") + "', and must be yes, no or unsat");
        };
    }
}
