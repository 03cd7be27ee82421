package org.javacat.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.load.ModelSolver;
import org.javacat.search.portfolio.Statistics;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Audits the small benchmark instances, each until it closes or its checks have taken so many steps. */
class BenchAuditIT {
    private static final Path BENCH = Path.of("bench").toAbsolutePath();
    private static final long MOST_STEPS = Long.getLong("javacat.auditSteps", 100_000_000);
    /** What explaining an inference takes, beside its check. */
    private static final long STEPS_PER_INFERENCE = 2000;

    /** One search, with its statistics at each solution. */
    private static final class LimitedRun extends AuditCounts {
        final ModelSolver solver;
        final List<Statistics> atSolutions = new ArrayList<>();
        int mostSolutions = Integer.MAX_VALUE;
        long steps;

        LimitedRun(Model model, Set<Technique> forced, boolean audits) {
            SearchOptions options = new SearchOptions(false, true, 1, 0, new Techniques(Set.of(), forced));
            solver = new ModelSolver(model, audits ? options.audited(this) : options, solution -> noteSolution());
        }

        private void noteSolution() {
            atSolutions.add(solver.statistics());
            if (atSolutions.size() == mostSolutions) {
                solver.stop();
            }
        }

        @Override
        synchronized void note(String name, boolean isDecided, long more) {
            super.note(name, isDecided, more);
            steps += STEPS_PER_INFERENCE + more;
            if (steps > MOST_STEPS) {
                solver.stop();
            }
        }
    }

    static List<String> smallInstances() throws IOException {
        return Files.readAllLines(BENCH.resolve("suite.csv")).stream()
                .filter(row -> row.contains(".small."))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("smallInstances")
    void noInferenceIsWrongAndTheSearchIsTheSame(String row, @TempDir Path folder) throws Exception {
        String[] cells = row.split(",", -1);
        Model model = flatten(BENCH.resolve(cells[1]), BENCH.resolve(cells[2]), folder);
        audit(model, Set.of());
        audit(model, Set.of(Technique.RELAXATION));
    }

    private static void audit(Model model, Set<Technique> forced) {
        LimitedRun audited = new LimitedRun(model, forced, true);
        ModelSolver.Result result = audited.solver.solve();
        Map<String, Number> counts = new TreeMap<>();
        audited.addTo(counts);
        assertTrue(total(counts, AuditCounts.CHECKED) > 10 * total(counts, AuditCounts.UNDECIDED), counts::toString);

        LimitedRun plain = new LimitedRun(model, forced, false);
        if (audited.steps <= MOST_STEPS) {
            assertEquals(plain.solver.solve(), result);
        } else if (!audited.atSolutions.isEmpty()) {
            plain.mostSolutions = audited.atSolutions.size();
            plain.solver.solve();
        }
        assertEquals(plain.atSolutions, audited.atSolutions);
    }

    private static long total(Map<String, Number> counts, String prefix) {
        return counts.entrySet().stream()
                .filter(count -> count.getKey().startsWith(prefix))
                .mapToLong(count -> count.getValue().longValue())
                .sum();
    }

    private static Model flatten(Path model, Path data, Path folder) throws Exception {
        Process minizinc = new ProcessBuilder(
                        System.getenv().getOrDefault("MINIZINC", "minizinc"),
                        "-c",
                        "--solver",
                        "javacat",
                        "--no-output-ozn",
                        "--fzn",
                        "m.fzn",
                        model.toString(),
                        data.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        assertEquals(0, minizinc.waitFor(), Files.readString(folder.resolve("log")));
        return FlatZincReader.read(folder.resolve("m.fzn"));
    }
}
