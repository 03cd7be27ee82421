package org.javacat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.javacat.base.InputException;
import org.javacat.cli.Terminal.Colour;
import org.javacat.tools.bench.Baseline;
import org.javacat.tools.bench.CsvExport;
import org.javacat.tools.bench.HtmlReport;
import org.javacat.tools.bench.Results;
import org.javacat.tools.bench.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The last step of both {@code bench} and {@code report}, with its options. */
@SuppressWarnings("FieldCanBeFinal") // picocli sets the fields.
final class Reporting {
    private static final int MOST_PROBLEMS_SHOWN = 10;

    @Option(
            names = "--baseline",
            paramLabel = "DIR",
            description = "Earlier results. Exit with 1 on a regression against them.")
    private @Nullable Path baseline;

    @Option(
            names = "--tolerance",
            paramLabel = "PERCENT",
            description = "How much slower than the baseline a run may be (default: 50).")
    private double tolerance = 50;

    @Option(
            names = "--noise",
            paramLabel = "SECONDS",
            description = "Further seconds that a run may lose against the baseline (default: 1).")
    private double noise = 1;

    Optional<Baseline> baseline(Store store) throws IOException {
        if (baseline == null) {
            return Optional.empty();
        }
        if (!(tolerance >= 0 && noise >= 0)) {
            throw new InputException("--tolerance and --noise must be 0 or more");
        }
        Results earlier = Results.load(new Store(baseline));
        if (Files.exists(store.folder()) && Files.isSameFile(baseline, store.folder())) {
            throw new InputException("the baseline must be another folder than the results");
        }
        return Optional.of(new Baseline(earlier, tolerance / 100, noise));
    }

    /** Writes the report and the CSV files, prints the ranking, and returns the exit code. */
    int report(Store store, Terminal terminal) throws IOException {
        Results results = Results.load(store);
        Optional<Baseline.Comparison> comparison = baseline(store).map(earlier -> earlier.compare(results));
        List<String> regressions =
                comparison.map(Baseline.Comparison::regressions).orElse(List.of());
        Path page = store.folder().resolve("report.html");
        HtmlReport.write(results, regressions, page);
        CsvExport.write(results, store.folder());

        results.contradictions().forEach(text -> terminal.line(Colour.RED, "CONTRADICTION ", text));
        regressions.forEach(text -> terminal.line(Colour.RED, "REGRESSION ", text));
        List<String> problems = results.problems();
        problems.stream().limit(MOST_PROBLEMS_SHOWN).forEach(text -> terminal.line(Colour.YELLOW, "PROBLEM ", text));
        if (problems.size() > MOST_PROBLEMS_SHOWN) {
            terminal.line(problems.size() - MOST_PROBLEMS_SHOWN + " more problems are in the report.");
        }
        List<Results.Standing> ranking = results.ranking();
        printRanking(ranking, terminal);
        if (results.missing() > 0) {
            terminal.line(Colour.YELLOW, "INCOMPLETE ", results.missing() + " runs have no result yet");
        }
        comparison.ifPresent(found ->
                terminal.line("Baseline: " + found.compared() + " compared, " + regressions.size() + " regressed"
                        + (found.notCompared() == 0 ? "" : ", " + found.notCompared() + " not in this campaign")));
        terminal.line("Report: " + page);
        boolean nothingWorked = ranking.stream().allMatch(standing -> standing.faults() == standing.runs());
        return results.contradictions().isEmpty() && regressions.isEmpty() && !nothingWorked ? 0 : 1;
    }

    private static void printRanking(List<Results.Standing> ranking, Terminal terminal) {
        int width = ranking.stream()
                .mapToInt(standing -> standing.solver().length())
                .reduce("solver".length(), Math::max);
        String form = "%-" + width + "s %8s %8s %6s %6s %6s %10s %14s";
        terminal.line(
                String.format(form, "solver", "score", "closed", "found", "wrong", "faults", "mean time", "mean gap"));
        for (Results.Standing standing : ranking) {
            terminal.line(String.format(
                    form,
                    standing.solver(),
                    String.format(Locale.ROOT, "%.2f", standing.score()),
                    standing.closed() + "/" + standing.runs(),
                    standing.found(),
                    standing.wrong(),
                    standing.faults(),
                    String.format(Locale.ROOT, "%.2f s", standing.meanSeconds()),
                    standing.gapText().isEmpty() ? "-" : standing.gapText()));
        }
    }
}
