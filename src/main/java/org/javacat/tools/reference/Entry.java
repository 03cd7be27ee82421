package org.javacat.tools.reference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One constraint, as its file in the library documents it. In the texts, argument names stand between backquotes.
 *
 * @param notes the labelled paragraphs of the doc comment, such as {@code Edge cases}, in order
 * @param example a call that holds
 * @param marked the positions that show the pattern in the example's sequence, with a caption in brackets; or empty
 */
public record Entry(
        String name,
        Topic group,
        List<String> signatures,
        String meaning,
        Map<String, String> notes,
        String example,
        String marked,
        boolean isNative) {
    private static final Pattern DOC = Pattern.compile(
            "/\\*\\* @group catalog\\.(\\w+)\\s+(.*?)\\s+Example: ([^\\r\\n]*)\\s+(?:Marked: ([^\\r\\n]*)\\s+)?\\*/",
            Pattern.DOTALL);

    /** The entry in a file's text; none in a file that only includes another. */
    static Optional<Entry> parse(String name, String text, boolean isNative) {
        Matcher doc = DOC.matcher(text);
        if (!doc.find()) {
            return Optional.empty();
        }
        List<String> paragraphs = Arrays.stream(doc.group(2).split("\\R\\s*\\R"))
                .map(paragraph -> oneLine(paragraph).replaceAll("\\\\a (\\w+)", "`$1`"))
                .toList();
        Map<String, String> notes = new LinkedHashMap<>();
        for (String paragraph : paragraphs.subList(1, paragraphs.size())) {
            String[] labelled = paragraph.split(": ", 2);
            notes.put(labelled[0], labelled[1]);
        }
        List<String> signatures = Pattern.compile("(?m)^(predicate|function (var )?int:) " + name + "\\([^)]*\\)")
                .matcher(text)
                .results()
                .map(signature -> oneLine(signature.group()))
                .toList();
        Topic group = Topic.valueOf(doc.group(1).toUpperCase(Locale.ROOT));
        String marked = doc.group(4) == null ? "" : doc.group(4);
        return Optional.of(
                new Entry(name, group, signatures, paragraphs.get(0), notes, doc.group(3), marked, isNative));
    }

    /** Whether the catalog also gives the constraint this name. */
    boolean isKnownAs(String other) {
        String names = notes.getOrDefault("Synonym", "") + ", " + notes.getOrDefault("Also known as", "");
        return !other.isEmpty() && Arrays.asList(names.split(", ")).contains(other);
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
