package org.javacat.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.javacat.library.DrawnCase.Context;
import org.javacat.tools.minizinc.Parallel;
import org.javacat.tools.reference.MiniZincRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every form of every constraint against its definition, on variables in each context and on fixed values. */
class MeaningIT {
    private static final int CASES_PER_MODEL = 40;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @ParameterizedTest
    @MethodSource("org.javacat.library.Library#solvers")
    void solutionsMatchTheDefinitions(String solver) throws IOException, InterruptedException {
        List<DrawnCase> cases = new ArrayList<>();
        for (Meaning definition : Library.chosen()) {
            Random random = Library.random(definition, solver);
            for (int round = 0; round < Library.rounds(); round++) {
                cases.addAll(draw(definition, random));
            }
        }
        List<String> faults = new ArrayList<>();
        Parallel.forEach(
                Library.batches(cases, CASES_PER_MODEL),
                2,
                batch -> new Batch(batch, solver, folder).faults(),
                faults::addAll);
        assertEquals("", String.join("\n", faults));
    }

    /** Output is evaluated after solving, where nothing may need a variable. */
    @Test
    void everyFormWorksInOutput() throws IOException, InterruptedException {
        StringBuilder model = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (Meaning definition : Library.chosen()) {
            Random random = Library.random(definition, "output");
            List<String> forms = otherForms(definition);
            forms.add(Notation.predicate(definition));
            model.append(Library.include(definition.name));
            for (String form : forms) {
                model.append(DrawnCase.draw(definition, form, Context.ROOT, false, random)
                        .printed(expected.size()));
                expected.add(definition.name + " true");
            }
        }
        expected.add("----------");
        MiniZincRun run = MiniZincRun.of(folder, "gecode", model.toString());
        assertEquals("", Library.shortened(run.err()));
        assertIterableEquals(expected, run.out().lines().toList());
    }

    private static List<String> otherForms(Meaning definition) {
        List<String> forms = new ArrayList<>(definition.spellings);
        definition.determined().ifPresent(result -> forms.add(Notation.function(definition, result)));
        return forms;
    }

    private static List<DrawnCase> draw(Meaning definition, Random random) {
        String predicate = Notation.predicate(definition);
        boolean wide = random.nextBoolean();
        Context oneSided = random.nextBoolean() ? Context.NEGATED : Context.IMPLIED;
        List<DrawnCase> cases = new ArrayList<>(List.of(
                DrawnCase.draw(definition, predicate, Context.ROOT, wide, random),
                DrawnCase.draw(definition, predicate, Context.REIFIED, !wide, random),
                DrawnCase.draw(definition, predicate, oneSided, random.nextBoolean(), random)));
        for (String form : otherForms(definition)) {
            Context context = List.of(Context.values()).get(random.nextInt(Context.values().length));
            cases.add(DrawnCase.draw(definition, form, context, random.nextBoolean(), random));
        }
        return cases;
    }
}
