package org.javacat.tools.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.javacat.base.Spelling;

/** The constraints of a library, by name, and the catalog's names that MiniZinc already uses. */
public record Reference(List<Entry> entries, List<StandardName> standardNames) {
    private static final int MOST_SUGGESTIONS = 3;

    /** A constraint is native where {@code solverLibrary} declares it with no body. */
    public static Reference read(Path portableLibrary, Path solverLibrary) throws IOException {
        String everyday = Files.readString(portableLibrary.resolve("catalog.mzn"));
        List<String> names;
        try (Stream<Path> files = Files.list(portableLibrary.resolve("catalog"))) {
            names = files.map(file -> file.getFileName().toString())
                    .filter(file -> everyday.contains("\"catalog/" + file + "\""))
                    .map(file -> file.substring(0, file.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
        List<Entry> entries = new ArrayList<>();
        for (String name : names) {
            Path hook = solverLibrary.resolve("catalog/fzn_" + name + ".mzn");
            boolean isNative = Files.exists(hook)
                    && Files.readString(hook).matches("(?s).*predicate fzn_" + name + "\\([^)]*\\)\\s*;.*");
            String text = Files.readString(portableLibrary.resolve("catalog/" + name + ".mzn"));
            Entry.parse(name, text, isNative).ifPresent(entries::add);
        }
        return new Reference(List.copyOf(entries), StandardName.all());
    }

    public Optional<Entry> entry(String name) {
        return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    public Optional<StandardName> standardName(String name) {
        return standardNames.stream()
                .filter(standard ->
                        standard.name().equals(name) || standard.call().startsWith(name + "("))
                .min(Comparator.comparing(standard -> !standard.name().equals(name)));
    }

    public List<Entry> knownAs(String name) {
        return entries.stream().filter(entry -> entry.isKnownAs(name)).toList();
    }

    /** The entries that have every word in their name, meaning or group. */
    public List<Entry> search(String words) {
        return entries.stream()
                .filter(entry -> {
                    String text = entry.name() + " " + entry.meaning() + " "
                            + entry.group().title();
                    return Arrays.stream(words.split("\\s+")).allMatch(text.toLowerCase(Locale.ROOT)::contains);
                })
                .toList();
    }

    /** The names that could have been meant, nearest first. */
    public List<String> near(String name) {
        return Stream.concat(
                        entries.stream().map(Entry::name),
                        standardNames.stream().map(StandardName::name))
                .filter(known -> Spelling.distance(known, name) <= Math.max(2, name.length() / 3))
                .sorted(Comparator.comparingInt(known -> Spelling.distance(known, name)))
                .limit(MOST_SUGGESTIONS)
                .toList();
    }
}
