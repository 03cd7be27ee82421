package org.javacat.tools.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The text files of this package. */
final class Resources {
    private Resources() {}

    static String text(String file) {
        try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cells of each line that is neither empty nor a comment. */
    static List<List<String>> rows(String file, String separator) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : text(file).split("\n", -1)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                List<String> cells = new ArrayList<>();
                for (String cell : line.split(separator, -1)) {
                    cells.add(cell.strip());
                }
                rows.add(cells);
            }
        }
        return rows;
    }

    /** The phrases between commas. */
    static List<String> phrases(String text) {
        List<String> phrases = new ArrayList<>();
        for (String phrase : text.split(",", -1)) {
            if (!phrase.isBlank()) {
                phrases.add(phrase.strip());
            }
        }
        return List.copyOf(phrases);
    }
}
