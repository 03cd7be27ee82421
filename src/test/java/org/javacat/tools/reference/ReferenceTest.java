package org.javacat.tools.reference;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.javacat.base.InputException;
import org.javacat.tools.library.LibraryBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceTest {
    private static Reference reference;

    @BeforeAll
    static void readSources() throws IOException {
        reference = PagesTest.sources();
    }

    @Test
    void everyConstraintIsIncludedDocumentedAndDefined() throws IOException {
        Set<String> documented = reference.entries().stream().map(Entry::name).collect(toSet());
        Set<String> included = Files.readAllLines(Path.of("mznlib/portable/catalog.mzn")).stream()
                .filter(line -> line.startsWith("include"))
                .map(line -> line.replaceAll(".*/(\\w+)\\.mzn.*", "$1"))
                .collect(toSet());
        assertEquals(included, documented);
        assertEquals(
                included,
                GroundDefinition.all().stream().map(GroundDefinition::name).collect(toSet()));
    }

    @Test
    void explainsOneConstraint() {
        assertEquals("""
                inflexion

                n is the number of times that x turns, from rising to falling or back: its peaks and valleys
                together.

                  predicate inflexion(var int: n, array[int] of var int: x)
                  function var int: inflexion(array[int] of var int: x)
                  function int: inflexion(array[int] of int: x)

                Edge cases:    Equal neighbours keep the direction, so a pause in a climb is not a turn.
                Example:       inflexion(3, [1, 4, 4, 2, 2, 3, 7, 5, 5])
                Include:       "catalog.mzn" or "catalog/inflexion.mzn"
                Native:        yes, with --solver javacat
                """, answer("Inflexion"));
        assertTrue(answer("golomb").contains("no, it is decomposed"));
    }

    @Test
    void aDecompositionInTheSolversLibraryIsNotNative(@TempDir Path built) throws IOException {
        LibraryBuilder.build(Path.of("mznlib"), built);
        Path portable = built.resolve("javacat-portable");
        assertFalse(Reference.read(portable, portable).entries().stream().anyMatch(Entry::isNative));
    }

    @Test
    void listsEveryConstraintOnce() {
        List<String> listed = answer("")
                .lines()
                .filter(line -> line.matches("  \\w.*"))
                .map(line -> line.replaceAll("  (\\w+).*", "$1"))
                .sorted()
                .toList();
        assertEquals(reference.entries().stream().map(Entry::name).toList(), listed);
    }

    @Test
    void findsOtherNames() {
        assertEquals(answer("equilibrium"), answer("balanced"));
        assertEquals(answer("change"), answer("nbchanges"));
        assertTrue(answer("nvisible").contains("nvisible_from_end"));
        assertTrue(answer("nvisible").contains("nvisible_from_start"));
        assertTrue(answer("roots").contains("roots(x, indices, values)"));
        assertEquals(answer("alldifferent"), answer("all_different"));
    }

    @Test
    void searchNeedsEveryWord() {
        assertEquals(
                List.of("min_width_valley"),
                reference.search("narrowest _valley").stream().map(Entry::name).toList());
        assertTrue(answer("narrowest").contains("min_width_peak"));
        assertFalse(answer("narrowest").contains("golomb"));
    }

    @Test
    void suggestsNearNames() {
        assertEquals(
                "no constraint matches 'inflection'; did you mean inflexion?",
                assertThrows(InputException.class, () -> answer("inflection")).getMessage());
        assertEquals(
                "no constraint matches '%s.*(zzz'; 'javacat catalog' lists them all",
                assertThrows(InputException.class, () -> answer("%s.*(zzz")).getMessage());
    }

    private String answer(String query) {
        return ReferenceText.answer(reference, query);
    }
}
