package org.javacat.tools.minizinc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MiniZinc text, with its comments and strings told from its code. Nothing is parsed. */
public final class ModelText {
    private static final Pattern INCLUDE = Pattern.compile("\\binclude\\s*\"([^\"\\n]+)\"");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*(\\w+|'[^']+')\\s*=");
    private static final Pattern RANDOM_CALL = Pattern.compile("\\b(?:bernoulli|binomial|cauchy|chisquared"
            + "|discrete_distribution|exponential|fdistribution|gamma|lognormal|normal|poisson|tdistribution|uniform"
            + "|weibull)\\s*\\(");

    /** A comment with its marks, and the number of the line that it starts on. */
    public record Comment(int line, String text) {}

    private final String text;
    private final List<Comment> comments = new ArrayList<>();

    /** The text with comments and the content of strings blanked, so that positions stay the same. */
    private final String code;

    public ModelText(String text) {
        this.text = text;
        StringBuilder blanked = new StringBuilder(text);
        int line = 1;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + 1;
            if (c == '%' || text.startsWith("/*", at)) {
                int close = text.indexOf(c == '%' ? "\n" : "*/", c == '%' ? at : at + 2);
                end = close < 0 ? text.length() : c == '%' ? close : close + 2;
                comments.add(new Comment(line, text.substring(at, end)));
                blanked.replace(at, end, " ".repeat(end - at));
            } else if (c == '"' || c == '\'') {
                end = endOfQuote(at);
                for (int i = at + 1; i < end - 1; i++) {
                    blanked.setCharAt(i, '_');
                }
            }
            for (; at < end; at++) {
                line += text.charAt(at) == '\n' ? 1 : 0;
            }
        }
        code = blanked.toString();
    }

    /** A quote that its line does not close is passed over, so that it hides nothing. */
    private int endOfQuote(int start) {
        for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == text.charAt(start)) {
                return at + 1;
            }
        }
        return start + 1;
    }

    public List<Comment> comments() {
        return comments;
    }

    public boolean hasSolveItem() {
        return Pattern.compile("\\bsolve\\b").matcher(code).find();
    }

    /** The names that a data file assigns, each with its value as it is written. */
    public Map<String, String> assignments() {
        Map<String, String> values = new LinkedHashMap<>();
        int from = 0;
        for (String item : code.split(";", -1)) {
            Matcher name = ASSIGNMENT.matcher(item);
            if (name.lookingAt()) {
                values.put(
                        text.substring(from + name.start(1), from + name.end(1)),
                        text.substring(from + name.end(), from + item.length()).strip());
            }
            from += item.length() + 1;
        }
        return values;
    }

    /** Whether the model and data that these {@code minizinc} arguments give, or their includes, draw random numbers. */
    public static boolean drawsRandomNumbers(List<String> arguments) throws IOException {
        List<Path> folders = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            String before = i == 0 ? "" : arguments.get(i - 1);
            if (before.matches("-I|--search-dir") || word.matches("-I.+")) {
                folders.add(Path.of(word.replaceFirst("^-I", "")));
            } else if (before.matches("-D|--cmdline-data") || word.startsWith("-D")) {
                if (RANDOM_CALL.matcher(new ModelText(word).code).find()) {
                    return true;
                }
            } else if (ModelFiles.hasSuffix(word, ".mzn", ".dzn")) {
                files.add(Path.of(word));
            }
        }
        Set<Path> seen = new HashSet<>();
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            if (Files.isRegularFile(file) && seen.add(file.toRealPath())) {
                ModelText source = new ModelText(TextFiles.read(file));
                if (RANDOM_CALL.matcher(source.code).find()) {
                    return true;
                }
                source.addIncludes(file, folders, files);
            }
        }
        return false;
    }

    private void addIncludes(Path file, List<Path> folders, List<Path> files) {
        for (Matcher include = INCLUDE.matcher(code); include.find(); ) {
            String name = text.substring(include.start(1), include.end(1));
            try {
                files.add(file.resolveSibling(name));
                folders.forEach(folder -> files.add(folder.resolve(name)));
            } catch (InvalidPathException minizincReportsIt) {
                return;
            }
        }
    }
}
