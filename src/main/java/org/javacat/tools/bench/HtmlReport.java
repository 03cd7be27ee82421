package org.javacat.tools.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.javacat.base.Gap;
import org.javacat.tools.minizinc.ShellWords;
import org.javacat.tools.minizinc.TextFiles;
import org.jspecify.annotations.Nullable;

/** Writes the report as one file. The results go in as JSON, which the page's script only ever shows as text. */
public final class HtmlReport {
    private static final int MOST_TRACE_POINTS = 300;

    /** Mirrors the typedefs in {@code report.js}. */
    record Page(
            List<List<String>> facts,
            double timeLimit,
            List<String> solvers,
            List<Long> seeds,
            List<String> instances,
            int missing,
            List<String> contradictions,
            List<String> regressions,
            List<String> problems,
            List<Results.Standing> ranking,
            List<Cell> runs) {}

    record Cell(
            String instance,
            String solver,
            long seed,
            String goal,
            Results.Grade grade,
            boolean wrong,
            boolean fault,
            String answer,
            @Nullable Double objective,
            String bound,
            double seconds,
            @Nullable Double flattenSeconds,
            double points,
            List<RunRecord.Point> trace) {}

    private HtmlReport() {}

    public static void write(Results results, List<String> regressions, Path file) throws IOException {
        Campaign campaign = results.campaign();
        Page page = new Page(
                facts(results),
                campaign.timeLimit(),
                campaign.labels(),
                campaign.seeds(),
                campaign.instances().stream().map(Instance::name).toList(),
                results.missing(),
                results.contradictions(),
                regressions,
                results.problems(),
                results.ranking(),
                results.runs().stream().map(run -> cell(results, run)).toList());
        // Without a "<", nothing in the data can end its script element. The data goes in last, so it is never
        // searched.
        String data = Store.JSON.writeValueAsString(page).replace("<", "\\u003c");
        TextFiles.writeAtomically(
                file,
                resource("report.html")
                        .replace("/*STYLE*/", resource("report.css"))
                        .replace("/*SCRIPT*/", resource("plot.js") + resource("report.js"))
                        .replace("/*DATA*/", data));
    }

    private static Cell cell(Results results, RunRecord run) {
        RunRecord counted = results.counted(run);
        int size = run.trace().size();
        int step = size / MOST_TRACE_POINTS + 1;
        return new Cell(
                run.instance(),
                run.solver(),
                run.seed(),
                run.goal().name().toLowerCase(Locale.ROOT),
                results.grade(run),
                results.isWrong(run),
                run.ending().isFault(),
                run.answer() + (counted.answer().equals(run.answer()) ? "" : ", too late"),
                counted.objective() == null
                        ? null
                        : Double.valueOf(counted.objective().doubleValue()),
                boundText(results, run),
                run.seconds(),
                run.flattenSeconds(),
                results.points(run),
                IntStream.range(0, size)
                        .filter(i -> i % step == 0 || i == size - 1)
                        .mapToObj(run.trace()::get)
                        .toList());
    }

    /** Empty where the answer says it all. */
    private static String boundText(Results results, RunRecord run) {
        BigDecimal bound = run.bound();
        OptionalDouble gap = results.gap(run);
        return bound == null || run.closes()
                ? ""
                : "bound " + bound.toPlainString() + (gap.isPresent() ? ", gap " + Gap.percent(gap.getAsDouble()) : "");
    }

    private static List<List<String>> facts(Results results) {
        Campaign campaign = results.campaign();
        List<List<String>> facts = new ArrayList<>();
        for (Campaign.Entrant solver : campaign.solvers()) {
            facts.add(List.of(
                    solver.spec().label(),
                    solver.id() + " " + solver.version() + " "
                            + ShellWords.join(solver.spec().flags())));
        }
        facts.add(
                List.of("Tools", "MiniZinc " + campaign.minizincVersion() + ", javacat " + campaign.javacatVersion()));
        facts.add(List.of(
                "Solutions re-checked",
                campaign.checking() == Campaign.Checking.NONE
                        ? "none"
                        : campaign.checking().name().toLowerCase(Locale.ROOT) + " of each run, with "
                                + campaign.checker().label()));
        results.runs().stream()
                .map(run -> run.machine().describe())
                .distinct()
                .forEach(machine -> facts.add(List.of("Machine", machine)));
        return facts;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
