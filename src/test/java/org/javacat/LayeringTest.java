package org.javacat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final String ROOT = "org.javacat.";

    /** The layers right below each one. A layer may use whatever it reaches through this table. */
    private static final Map<String, List<String>> BELOW = Map.ofEntries(
            Map.entry("cli", List.of("api", "modeltest", "bench", "reference")),
            Map.entry("reference", List.of("base")),
            Map.entry("api", List.of("loader", "fraction", "modeltest")),
            Map.entry("fraction", List.of("flatzinc")),
            Map.entry("modeltest", List.of("minizinc")),
            Map.entry("bench", List.of("minizinc")),
            Map.entry("minizinc", List.of("base")),
            Map.entry("loader", List.of("unbounded", "catalog", "constraints", "search", "local")),
            Map.entry("unbounded", List.of("presolve")),
            Map.entry("presolve", List.of("model")),
            Map.entry("flatzinc", List.of("base")),
            Map.entry("catalog", List.of("constraints", "automaton")),
            Map.entry("constraints", List.of("relax")),
            Map.entry("automaton", List.of("relax", "presolve")),
            Map.entry("model", List.of("flatzinc")),
            Map.entry("arithmetic", List.of("engine", "simplex")),
            Map.entry("simplex", List.of("base")),
            Map.entry("relax", List.of("arithmetic")),
            Map.entry("local", List.of("presolve")),
            Map.entry("search", List.of("relax")),
            Map.entry("engine", List.of("base")));

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.javacat");

    @Test
    void importsFlowOneWay() {
        List<String> violations = new ArrayList<>();
        for (JavaClass origin : SOURCE) {
            for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                if (target.getName().startsWith(ROOT) && !reaches(layerOf(origin), layerOf(target))) {
                    violations.add(dependency.getDescription());
                }
            }
        }
        assertEquals(List.of(), violations);
    }

    @Test
    void layersFormNoCycle() {
        slices().matching(ROOT + "(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void thePartsOfTheAutomatonLayerFormNoCycle() {
        slices().matching(ROOT + "automaton.(*)..").should().beFreeOfCycles().check(SOURCE);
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

    private static String layerOf(JavaClass type) {
        return type.getName().substring(ROOT.length()).split("\\.", -1)[0];
    }

    private static boolean reaches(String from, String to) {
        return from.equals(to) || BELOW.getOrDefault(from, List.of()).stream().anyMatch(next -> reaches(next, to));
    }
}
