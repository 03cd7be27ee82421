package org.javacat.library;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** MiniZinc has no namespaces, so each name that an include brings can break a model that defines its own. */
class NamesTest {
    private static final Path RELEASED = Path.of("src/test/resources/org/javacat/library/released-names.txt");
    private static final String DECLARATION =
            "(?m)^(?:(?:predicate|test|annotation|enum)\\s+|(?!include|constraint)\\w[^:;=(]*(?:\\([^:;=]*)?:\\s*)('[^']*'|\\w+)";

    private final Map<String, String> code = new HashMap<>();
    private final List<String> defined = Families.all().stream()
            .flatMap(family -> family.definitions().stream())
            .map(definition -> definition.name)
            .sorted()
            .toList();

    /** The list also has the standard files that it includes, since they bring names too. */
    @Test
    void theReleasedIncludeGainsNoName() throws IOException {
        Set<String> brought = publicNames("catalog.mzn");
        closure("catalog.mzn").stream().filter(file -> !isOurs(file)).forEach(brought::add);
        assertEquals(Files.readAllLines(RELEASED), List.copyOf(brought));
    }

    @Test
    void aConstraintsFileBringsOnlyItsOwnName() {
        for (String name : defined) {
            String file = "catalog/" + name + ".mzn";
            assertEquals(Set.of(name), publicNames(file), file);
            assertFalse(closure(file).contains("globals.mzn"), file);
        }
    }

    @Test
    void noFileCallsAnotherNewConstraint() {
        for (String name : defined) {
            for (String file : closure("catalog/" + name + ".mzn")) {
                Set<String> called = new TreeSet<>(Library.find("\\b(\\w+)\\(", code(file)));
                called.retainAll(defined);
                called.remove(name);
                assertEquals(Set.of(), called, file);
            }
        }
    }

    @Test
    void everyFileIsInAllAndHasADefinition() throws IOException {
        Set<String> files;
        try (Stream<Path> listed = Files.list(Library.ROOT.resolve("catalog"))) {
            files = listed.map(file -> "catalog/" + file.getFileName())
                    .filter(file -> file.matches("catalog/(?!fzn_|counter_automaton\\.)\\w+\\.mzn"))
                    .collect(toCollection(TreeSet::new));
        }
        Set<String> included = closure("catalog/all.mzn");
        assertFalse(included.contains("catalog/counter_automaton.mzn"));
        // The two synonyms only include another file.
        files.removeAll(List.of("catalog/balanced.mzn", "catalog/min_base_peak.mzn"));
        assertEquals(
                List.of(),
                files.stream().filter(file -> !included.contains(file)).toList(),
                "not in all.mzn");
        files.removeAll(closure("catalog.mzn"));
        files.removeAll(List.of("catalog/all.mzn", "catalog/time_series.mzn"));
        assertEquals(
                files.stream()
                        .map(file -> file.replaceAll(".*/|\\.mzn", ""))
                        .sorted()
                        .toList(),
                defined);
    }

    @Test
    void everyConstraintIsDocumented() {
        for (String name : defined) {
            String text = Library.text("catalog/" + name + ".mzn");
            for (String part : List.of("@group catalog.", "Edge cases: ", "Words: ", "Example: ")) {
                assertTrue(text.contains(part), name + " lacks " + part);
            }
        }
    }

    private Set<String> publicNames(String file) {
        return closure(file).stream()
                .flatMap(included -> Library.find(DECLARATION, code(included)).stream())
                .filter(name -> !name.startsWith("catalog_") && !name.startsWith("fzn_"))
                .collect(toCollection(TreeSet::new));
    }

    private Set<String> closure(String file) {
        Set<String> files = new TreeSet<>();
        addWithIncludes(file, files);
        return files;
    }

    private void addWithIncludes(String file, Set<String> files) {
        if (files.add(file)) {
            Library.find("(?m)^include \"(.*)\"", code(file)).forEach(included -> addWithIncludes(included, files));
        }
    }

    /** Our file without its comments; nothing for a standard one. */
    private String code(String file) {
        return code.computeIfAbsent(
                file, name -> isOurs(name) ? Library.text(name).replaceAll("(?s:/\\*.*?\\*/)|%.*", "") : "");
    }

    private static boolean isOurs(String file) {
        return file.startsWith("catalog");
    }
}
