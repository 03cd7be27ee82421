package org.javacat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.javacat.audit.Checkable;
import org.javacat.engine.Propagator;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final String ROOT = "org.javacat.";

    private static final Path SOURCES = Path.of("src/main/java/org/javacat");
    private static final Pattern QUOTED = Pattern.compile("`([a-z.]+)`");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.javacat");

    /** The table of layers in the manual is the rule: a layer may use whatever it reaches through the last column. */
    private static Map<String, Set<String>> documented(int column) throws IOException {
        Map<String, Set<String>> byLayer = new TreeMap<>();
        Files.readAllLines(Path.of("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| layer |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("\\|", -1))
                .forEach(cells -> byLayer.put(quotedIn(cells[1]).first(), quotedIn(cells[column])));
        return byLayer;
    }

    private static SortedSet<String> quotedIn(String cell) {
        return QUOTED.matcher(cell).results().map(name -> name.group(1)).collect(toCollection(TreeSet::new));
    }

    @Test
    void importsFlowOneWay() throws IOException {
        Map<String, Set<String>> below = documented(4);
        List<String> violations = new ArrayList<>();
        for (Dependency dependency : ownDependencies()) {
            if (!reaches(below, layerOf(dependency.getOriginClass()), layerOf(dependency.getTargetClass()))) {
                violations.add(dependency.getDescription());
            }
        }
        assertEquals(List.of(), violations);
    }

    @Test
    void theManualNamesTheNearestLayersThatEachUses() throws IOException {
        Map<String, Set<String>> used = new TreeMap<>();
        SOURCE.forEach(type -> used.put(layerOf(type), new TreeSet<>()));
        ownDependencies()
                .forEach(each -> used.get(layerOf(each.getOriginClass())).add(layerOf(each.getTargetClass())));
        used.forEach((layer, others) -> others.remove(layer));
        Map<String, Set<String>> nearest = new TreeMap<>();
        used.forEach((layer, others) -> nearest.put(
                layer,
                others.stream()
                        .filter(to -> others.stream().noneMatch(by -> !by.equals(to) && reaches(used, by, to)))
                        .collect(toCollection(TreeSet::new))));
        assertEquals(nearest, documented(4));
    }

    @Test
    void theManualNamesThePartsOfEachLayer() throws IOException {
        Map<String, Set<String>> parts = new TreeMap<>();
        for (JavaClass type : SOURCE) {
            Set<String> own = parts.computeIfAbsent(layerOf(type), layer -> new TreeSet<>());
            String rest = type.getPackageName().substring((ROOT + layerOf(type)).length());
            if (!rest.isEmpty()) {
                own.add(rest.substring(1));
            }
        }
        assertEquals(parts, documented(3));
    }

    @Test
    void layersFormNoCycle() {
        slices().matching(ROOT + "(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void everyPackageSaysWhatBelongsThere() throws IOException {
        for (Path file : sourceFiles()) {
            String info = Files.readString(file.resolveSibling("package-info.java"));
            assertTrue(info.contains("@NullMarked") && info.split("\\.\\s", -1).length > 2, file::toString);
        }
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Set<String> seen = new TreeSet<>();
        assertEquals(
                List.of(),
                Stream.concat(sourceFiles().stream(), filesIn(Path.of("src/test/java")).stream())
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java") && !seen.add(name))
                        .toList());
    }

    @Test
    void everyPropagatorCanBeAudited() {
        classes()
                .that()
                .areAssignableTo(Propagator.class)
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .should()
                .beAssignableTo(Checkable.class)
                .check(SOURCE);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .and()
                .areNotDeclaredIn("org.javacat.flatzinc.FlatZincLexer") // Generated.
                .should()
                .beFinal()
                .check(SOURCE);
    }

    @Test
    void staticFieldsHoldNoCounterOrCache() {
        fields().that()
                .areStatic()
                .should()
                .notHaveRawType(JavaClass.Predicates.resideInAPackage("java.util.concurrent..")
                        .or(JavaClass.Predicates.assignableTo(ThreadLocal.class))
                        .or(JavaClass.Predicates.assignableTo(java.util.random.RandomGenerator.class)))
                .check(SOURCE);
    }

    private static List<Path> sourceFiles() throws IOException {
        return filesIn(SOURCES);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static List<Dependency> ownDependencies() {
        return SOURCE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(each ->
                        each.getTargetClass().getBaseComponentType().getName().startsWith(ROOT))
                .toList();
    }

    /** Each tool is a layer of its own. */
    private static String layerOf(JavaClass type) {
        String[] path =
                type.getBaseComponentType().getName().substring(ROOT.length()).split("\\.", -1);
        return path[0].equals("tools") ? "tools." + path[1] : path[0];
    }

    private static boolean reaches(Map<String, Set<String>> below, String from, String to) {
        return from.equals(to)
                || below.getOrDefault(from, Set.of()).stream().anyMatch(next -> reaches(below, next, to));
    }
}
