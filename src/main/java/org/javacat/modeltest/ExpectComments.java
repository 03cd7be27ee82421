package org.javacat.modeltest;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.javacat.base.InputException;
import org.javacat.base.Spelling;
import org.javacat.minizinc.MiniZinc;

/** Reads a model's {@code % expect [(DATA)] CLAIM} comments. A line that nearly is one is an error, not prose. */
final class ExpectComments {
    private static final String FORMS = "satisfiable, unsatisfiable, solutions: N, objective: N,"
            + " solution: NAME = VALUE, error: TEXT, time limit: SECONDS";
    private static final Pattern COMMENT = Pattern.compile("%+\\s*(\\p{L}+)(:?)\\s*(.*)");
    private static final Pattern BODY = Pattern.compile(
            "(?:\\((.+?)\\)\\s*)?(satisfiable|unsatisfiable|solutions|solution|objective|error|time limit)\\s*(?::\\s*(.*))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DATA_FILES = Pattern.compile("[^=]*\\.(dzn|json|mzn)");
    private static final Pattern ASSIGNMENT = Pattern.compile("([^=]+?)\\s*=\\s*([^=].*)");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"");
    private static final int MOST_TYPOS = 2;

    private final Path model;
    private final Map<String, List<Claim>> claimsByData = new LinkedHashMap<>();
    private final Map<String, Duration> limitsByData = new HashMap<>();
    private final List<ModelTest> tests = new ArrayList<>();
    private int sections;

    private ExpectComments(Path model) {
        this.model = model;
    }

    static List<ModelTest> read(Path model, String text) {
        ExpectComments reader = new ExpectComments(model);
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                reader.readLine(lines.get(i));
            } catch (InputException e) {
                reader.tests.add(new ModelTest.Malformed(model, "line " + (i + 1), String.valueOf(e.getMessage())));
            }
        }
        reader.claimsByData.forEach(reader::addTest);
        reader.limitsByData.keySet().stream()
                .filter(data -> data.isEmpty() ? reader.tests.isEmpty() : !reader.claimsByData.containsKey(data))
                .toList()
                .forEach(data -> reader.tests.add(
                        new ModelTest.Malformed(model, data, "there is a time limit, but nothing is expected")));
        return reader.tests;
    }

    private void readLine(String line) {
        int start = blankStrings(line).indexOf('%');
        if (start < 0) {
            return;
        }
        Matcher comment = COMMENT.matcher(
                line.substring(start).replaceAll("[\\h\\u200b]+", " ").strip());
        if (!comment.matches()) {
            return;
        }
        String word = comment.group(1);
        Matcher body = BODY.matcher(comment.group(3));
        if (body.matches() && word.equalsIgnoreCase("expect")) {
            add(body);
        } else if (word.equals("expect")
                || (word.equalsIgnoreCase("expect") && comment.group(3).matches("\\S+(:.*)?"))) {
            throw new InputException("cannot read '" + comment.group() + "'; a model can expect: " + FORMS);
        } else if (body.matches() && Spelling.distance(word.toLowerCase(Locale.ROOT), "expect") <= MOST_TYPOS) {
            throw new InputException("'" + comment.group() + "' is not checked; write 'expect', not '" + word + "'");
        }
    }

    private void add(Matcher body) {
        String data = body.group(1) == null ? "" : body.group(1).strip();
        String kind = body.group(2).toLowerCase(Locale.ROOT);
        String value = body.group(3) == null ? "" : body.group(3).strip();
        if (value.isEmpty() != kind.endsWith("satisfiable")) {
            throw new InputException(
                    "'" + kind + (value.isEmpty() ? "' needs a colon and a value" : "' takes no value"));
        }
        if (kind.equals("time limit")) {
            String seconds = number(
                    kind, value.replaceFirst(" ?s$", ""), "(?=.*[1-9])\\d{1,7}(\\.\\d{1,3})?", "seconds above 0");
            limitsByData.put(
                    data,
                    Duration.ofMillis(new BigDecimal(seconds).movePointRight(3).longValue()));
            return;
        }
        Claim claim =
                switch (kind) {
                    case "solutions" ->
                        new Claim.Count(Long.parseLong(number(kind, value, "\\d{1,18}", "a whole number")));
                    case "objective" ->
                        new Claim.Objective(new BigDecimal(
                                number(kind, value, "[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d{1,3})?", "a number")));
                    case "solution" -> assignments(value);
                    case "error" -> new Claim.CompileError(value);
                    default -> new Claim.Satisfiable(kind.equals("satisfiable"));
                };
        claimsByData.computeIfAbsent(data, key -> new ArrayList<>()).add(claim);
    }

    private static String number(String kind, String value, String form, String wanted) {
        String number = value.replaceFirst("\\s*%.*", "");
        if (!number.matches(form)) {
            throw new InputException("'" + kind + "' needs " + wanted + ", not '" + value + "'");
        }
        return number;
    }

    private Claim assignments(String text) {
        List<Claim.Assignment> assignments = new ArrayList<>();
        int from = 0;
        for (String blanked : blankStrings(text).replaceFirst("%.*", "").split(";", -1)) {
            String part = text.substring(from, from + blanked.length()).strip();
            from += blanked.length() + 1;
            Matcher assignment = ASSIGNMENT.matcher(part);
            if (assignment.matches()) {
                assignments.add(new Claim.Assignment("expect" + sections++, assignment.group(1), assignment.group(2)));
            } else if (!part.isEmpty() || assignments.isEmpty()) {
                throw new InputException("'solution' needs NAME = VALUE; NAME = VALUE, not '" + text + "'");
            }
        }
        return new Claim.Assignments(assignments);
    }

    private void addTest(String data, List<Claim> claims) {
        List<String> arguments = new ArrayList<>();
        if (DATA_FILES.matcher(data).matches()) {
            for (String name : data.split("\\s*,\\s*", -1)) {
                Path file = model.resolveSibling(name);
                if (!Files.isRegularFile(file)) {
                    tests.add(new ModelTest.Malformed(model, data, "there is no data file " + file));
                    return;
                }
                arguments.add(MiniZinc.argument(file));
            }
        } else if (data.contains("=")) {
            arguments.addAll(List.of("-D", data));
        } else if (!data.isEmpty()) {
            tests.add(new ModelTest.Malformed(model, data, "data is .dzn or .json files, or NAME = VALUE"));
            return;
        }
        Duration limit = limitsByData.getOrDefault(data, limitsByData.get(""));
        tests.add(new ModelTest.Solve(model, data, arguments, limit, new Claims(claims)));
    }

    /** The text with each string literal overwritten, so that positions stay the same. */
    private static String blankStrings(String text) {
        return STRING.matcher(text)
                .replaceAll(literal -> "_".repeat(literal.group().length()));
    }
}
