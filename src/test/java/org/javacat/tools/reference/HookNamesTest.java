package org.javacat.tools.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;

/**
 * MiniZinc 2.10 warns where a predicate and its reified form name their parameters differently. This holds the library
 * to that version's names, whichever version is installed.
 */
class HookNamesTest {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^predicate\\s+(\\w+)\\s*\\(([^)]*)\\)");
    private static final Pattern PARAMETER = Pattern.compile(":\\s*(\\w+)");

    private record Signature(String name, List<String> parameters) {
        /** A reified form less its Boolean, whose name is free. */
        Signature plain() {
            String stem = name.replaceFirst("_(reif|imp)$", "");
            return stem.equals(name) ? this : new Signature(stem, parameters.subList(0, parameters.size() - 1));
        }

        boolean overloads(Signature other) {
            return name.equals(other.name) && parameters.size() == other.parameters.size();
        }
    }

    @Test
    void redefinitionsNameTheirParametersAsMiniZincDoes() throws IOException {
        List<Signature> standard = IOUtils.resourceToString(
                        "/org/javacat/tools/reference/hook-parameters.txt", StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" ")))
                .map(words -> new Signature(words.get(0), words.subList(1, words.size())))
                .toList();
        List<Signature> ours = declared();
        assertTrue(ours.stream().filter(standard::contains).count() > 30, "the hooks were not found");
        assertEquals(List.of(), disagreements(ours, standard));
    }

    @Test
    void reifiedFormsNameTheirParametersAsThePlainOnesDo() throws IOException {
        List<Signature> ours = declared();
        assertEquals(List.of(), disagreements(ours, ours));
    }

    private static List<String> disagreements(List<Signature> ours, List<Signature> authorities) {
        List<String> found = new ArrayList<>();
        for (Signature declared : ours) {
            Signature plain = declared.plain();
            List<Signature> wanted =
                    authorities.stream().filter(plain::overloads).toList();
            if (!wanted.isEmpty() && !wanted.contains(plain)) {
                found.add(declared + " should have " + wanted.get(0).parameters());
            }
        }
        return found;
    }

    private static List<Signature> declared() throws IOException {
        List<Signature> all = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("mznlib"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                for (MatchResult match :
                        DECLARATION.matcher(Files.readString(file)).results().toList()) {
                    List<String> parameters = PARAMETER
                            .matcher(match.group(2))
                            .results()
                            .map(parameter -> parameter.group(1))
                            .toList();
                    all.add(new Signature(match.group(1), parameters));
                }
            }
        }
        return all;
    }
}
