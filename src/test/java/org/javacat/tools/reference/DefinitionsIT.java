package org.javacat.tools.reference;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.javacat.tools.minizinc.Parallel;
import org.javacat.tools.reference.RandomCase.Context;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every constraint against its ground definition: all solutions on random domains, in each context, and the versions for
 * fixed values. The system property {@code seed} draws other cases.
 */
class DefinitionsIT {
    private static final int CASES_PER_MODEL = 48;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gecode", "javacat", "javacat-decomposed", "linear"})
    void solutionsMatchTheDefinitions(String solver) throws IOException, InterruptedException {
        Random random = new Random(Long.getLong("seed", 1) * 31 + solver.hashCode());
        List<RandomCase> cases = new ArrayList<>();
        // Only the constraints on sequences have linear forms of their own.
        for (GroundDefinition definition :
                solver.equals("linear") ? SequenceDefinitions.all() : GroundDefinition.all()) {
            Context oneSided = random.nextBoolean() ? Context.NEGATED : Context.IMPLIED;
            for (Context context : List.of(Context.ROOT, Context.REIFIED, oneSided)) {
                cases.add(RandomCase.draw(definition, context, random));
            }
        }
        List<List<Text>> models = IntStream.iterate(0, i -> i < cases.size(), i -> i + CASES_PER_MODEL)
                .mapToObj(i -> IntStream.range(i, Math.min(cases.size(), i + CASES_PER_MODEL))
                        .mapToObj(k -> new Text(k, cases.get(k), cases.get(k).items(k)))
                        .toList())
                .toList();
        List<String> faults = new ArrayList<>();
        Parallel.forEach(models, 2, batch -> faultsIn(solver, batch), faults::addAll);
        if (!faults.isEmpty()) {
            fail(faults.size() + " cases failed:\n" + String.join("\n", faults));
        }
    }

    private record Text(int number, RandomCase drawn, String items) {}

    /** One wrong case can spoil its whole model, so the cases of a model that fails are run alone. */
    private List<String> faultsIn(String solver, List<Text> batch) throws IOException, InterruptedException {
        String together = fault(solver, batch);
        if (together.isEmpty()) {
            return List.of();
        }
        List<String> faults = new ArrayList<>();
        for (Text alone : batch) {
            String fault = fault(solver, List.of(alone));
            if (!fault.isEmpty()) {
                faults.add(fault);
            }
        }
        return faults.isEmpty() ? List.of(together) : faults;
    }

    private String fault(String solver, List<Text> batch) throws IOException, InterruptedException {
        int width = batch.stream().mapToInt(text -> text.drawn().size()).max().orElseThrow();
        String model = """
                include "catalog.mzn";
                var %d..%d: active;
                array[1..%d] of var -1000000..1000000: row;
                solve :: int_search([active] ++ row, input_order, indomain_split) satisfy;
                output [show([active] ++ row)];
                %s""".formatted(
                        batch.get(0).number(),
                        batch.get(batch.size() - 1).number(),
                        width,
                        batch.stream().map(Text::items).collect(Collectors.joining()));
        Set<String> missing = new TreeSet<>();
        for (Text text : batch) {
            for (List<Integer> solution : text.drawn().solutions()) {
                missing.add(IntStream.range(-1, width)
                        .mapToObj(i -> i < 0 ? text.number() : i < solution.size() ? solution.get(i) : 0)
                        .toList()
                        .toString());
            }
        }
        MiniZincRun run = MiniZincRun.of(folder, solver, model, "-a", "--non-unique");
        List<String> wrong = new ArrayList<>();
        for (String line : run.out().lines().toList()) {
            if (line.startsWith("[") && !missing.remove(line)) {
                wrong.add(line);
            }
        }
        if (missing.isEmpty()
                && wrong.isEmpty()
                && run.out().contains("==========")
                && run.err().isEmpty()) {
            return "";
        }
        return "missing %s, wrong or repeated %s%n%s%s"
                .formatted(
                        missing.stream().limit(3).toList(),
                        wrong.stream().limit(3).toList(),
                        run.err(),
                        model);
    }
}
