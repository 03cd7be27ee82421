package org.javacat.tools.modeltest;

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
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.MiniZinc;
import org.javacat.tools.minizinc.ModelText;
import org.javacat.tools.minizinc.ModelText.Comment;

/** Reads a model's {@code % expect [(DATA)] CLAIM} comments. A line that nearly is one is an error, not prose. */
final class ExpectComments {
    private static final Pattern EXPECTATION = Pattern.compile(
            "expect(?::\\s*|\\s+|(?=\\())(?:\\((.+?)\\)\\s*)?"
                    + "(satisfiable|unsatisfiable|solutions|solution|objective|error|time limit)\\s*(?::\\s*(.*)|%.*)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern YAML_HEADER = Pattern.compile("(?s)/\\*\\*\\*.*[\\s*]!\\p{Lu}.*");
    private static final Pattern FOREIGN_COMMENT = Pattern.compile("\\s*(?://|#|--|\uff05).*");
    private static final Pattern DATA_FILES = Pattern.compile("[^=]*\\.(dzn|json|mzn)", Pattern.CASE_INSENSITIVE);
    private static final Pattern ASSIGNMENT = Pattern.compile("([^=]+?)\\s*=\\s*([^=].*)");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"");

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
        List<Comment> lines = commentLines(text);
        for (int i = 0; i < lines.size(); i++) {
            Comment line = lines.get(i);
            boolean goesOn = i + 1 < lines.size() && lines.get(i + 1).line() == line.line() + 1;
            try {
                reader.readLine(line.text(), goesOn ? lines.get(i + 1).text() : "");
            } catch (InputException e) {
                reader.tests.add(new ModelTest.Malformed(model, "line " + line.line(), String.valueOf(e.getMessage())));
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

    /** Each line of each comment, without its marks. Those of other languages keep theirs, and so are never read. */
    private static List<Comment> commentLines(String text) {
        List<Comment> lines = new ArrayList<>();
        for (Comment comment : new ModelText(text).comments()) {
            boolean block = comment.text().startsWith("/*");
            if (!YAML_HEADER.matcher(comment.text()).matches()) {
                int number = comment.line();
                for (String line : comment.text().split("\n", -1)) {
                    String words = block
                            ? line.replaceFirst("\\*+/$", "").replaceFirst("^\\h*(/?\\*+)?\\h*%*", "")
                            : line.replaceFirst("^%+", "");
                    lines.add(new Comment(number++, words));
                }
            }
        }
        Set<Integer> commented = lines.stream().map(Comment::line).collect(Collectors.toSet());
        List<String> all = text.lines().toList();
        for (int i = 0; i < all.size(); i++) {
            if (FOREIGN_COMMENT.matcher(all.get(i)).matches() && !commented.contains(i + 1)) {
                lines.add(new Comment(i + 1, all.get(i)));
            }
        }
        lines.replaceAll(line -> new Comment(
                line.line(), line.text().replaceAll("[\\h\\u200b\\ufeff]+", " ").strip()));
        return lines;
    }

    private void readLine(String words, String nextLine) {
        Matcher expectation = EXPECTATION.matcher(words);
        if (expectation.matches()) {
            add(expectation);
            return;
        }
        Optional<String> advice = NearMiss.advice(words, nextLine);
        if (advice.isPresent()) {
            throw new InputException("'" + words + "' is not checked; " + advice.get());
        }
    }

    private void add(Matcher body) {
        String data = body.group(1) == null ? "" : body.group(1).strip();
        String kind = body.group(2).toLowerCase(Locale.ROOT);
        String value = body.group(3) == null ? "" : body.group(3).strip();
        if (value.isEmpty() != kind.endsWith("satisfiable")) {
            throw new InputException("'" + kind + (value.isEmpty() ? "' needs a colon and a value" : "' takes no value")
                    + "; " + NearMiss.FORMS);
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
                    case "objective" -> objective(value);
                    case "solution" -> assignments(value);
                    case "error" -> new Claim.CompileError(value);
                    default -> new Claim.Satisfiable(kind.equals("satisfiable"));
                };
        claimsByData.computeIfAbsent(data, key -> new ArrayList<>()).add(claim);
    }

    private static Claim objective(String value) {
        String name = value.replaceFirst("\\s*%.*", "");
        if (name.equals("true") || name.equals("false")) {
            return new Claim.Objective(name.equals("true") ? BigDecimal.ONE : BigDecimal.ZERO);
        }
        if (name.matches("(\\p{L}\\w*|'[^']+')(\\(.+\\))?")) {
            return new Claim.NamedObjective(name);
        }
        return new Claim.Objective(new BigDecimal(number(
                "objective",
                value,
                "[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d{1,3})?",
                "a number, a Boolean or an enum value")));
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
