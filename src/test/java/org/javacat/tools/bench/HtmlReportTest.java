package org.javacat.tools.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.javacat.tools.minizinc.ReportedStatus.OPTIMAL_SOLUTION;
import static org.javacat.tools.minizinc.ReportedStatus.SATISFIED;
import static org.javacat.tools.minizinc.ReportedStatus.UNSATISFIABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, where {@code probe.js} uses it as a reader would and notes what it sees. */
class HtmlReportTest {
    private static final String MARKUP = "</script><img src=x onerror=\"document.title='run'\"> &amp; /*DATA*/";

    private static String html;
    private static JsonNode seen;

    @BeforeAll
    static void open(@TempDir Path folder) throws Exception {
        RunRecords make = new RunRecords();
        make.instance = "p10";
        RunRecord[] runs = new RunRecord[6];
        runs[0] = make.run(MARKUP, UNSATISFIABLE, null, 1);
        runs[1] = make.run("good", OPTIMAL_SOLUTION, 5, 2);
        make.instance = "p9";
        runs[2] = make.withBound("6").run(MARKUP, SATISFIED, 8, 100);
        runs[3] = make.run("good", OPTIMAL_SOLUTION, 7, 30);
        make.instance = "z" + MARKUP;
        runs[4] = make.run(MARKUP, OPTIMAL_SOLUTION, 0, 3);
        runs[5] = make.run("good", OPTIMAL_SOLUTION, 0, 1);
        Path page = folder.resolve("report.html");
        HtmlReport.write(make.results(runs), List.of(), page);
        html = Files.readString(page);
        try (InputStream probe = HtmlReportTest.class.getResourceAsStream("probe.js")) {
            String script = "<script>" + new String(probe.readAllBytes(), UTF_8) + "</script>";
            Files.writeString(page, html.replace("<head>", "<head>" + script));
        }

        Path dom = folder.resolve("dom.html");
        Process chromium = new ProcessBuilder(
                        System.getenv().getOrDefault("CHROMIUM", "chromium"),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString())
                .redirectOutput(dom.toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertTrue(chromium.waitFor(2, TimeUnit.MINUTES));
        } finally {
            chromium.destroy();
        }
        Matcher notes = Pattern.compile("data-seen=\"([^\"]*)\"").matcher(Files.readString(dom));
        assertTrue(notes.find(), Files.readString(folder.resolve("log")));
        seen = Store.JSON.readTree(URLDecoder.decode(notes.group(1), UTF_8));
    }

    private static List<String> texts(String name) {
        assertTrue(seen.has(name), name + " is missing from " + seen);
        return seen.path(name).valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void itRunsOfflineWithoutErrors() {
        assertEquals(List.of(), texts("errors"));
        assertFalse(Pattern.compile("<(link|iframe|img)|<script[^>]*src=|url\\(|@import")
                .matcher(html)
                .find());
    }

    @Test
    void contradictionsComeFirstAndThenTheRanking() {
        assertEquals(
                List.of("Wrong and contradictory answers", "Ranking"),
                texts("headings").subList(0, 2));
        assertEquals(List.of("good", "2.75", MARKUP, "0.25"), texts("ranking"));
        assertEquals(List.of("", "25% in 1"), texts("gaps"));
    }

    @Test
    void namesStayText() {
        assertEquals(0, seen.path("images").asInt(-1));
        assertEquals("Benchmark report", seen.path("title").asText());
        assertEquals(List.of("p10", "p9", "z" + MARKUP), texts("unsorted"));
    }

    @Test
    void theTableSortsAndFilters() {
        assertEquals(List.of("p9", "p10", "z" + MARKUP), texts("byName"));
        assertEquals(List.of("z" + MARKUP, "p10", "p9"), texts("byTime"));
        assertEquals(List.of("p9", "p10", "z" + MARKUP), texts("byTimeReversed"));
        assertEquals(List.of("p10"), texts("filtered"));
    }

    @Test
    void logarithmicAxesSaySo() {
        assertEquals(
                List.of(
                        "seconds (log scale)",
                        "runs closed",
                        "good, seconds (log scale)",
                        MARKUP + ", seconds (log scale)",
                        "seconds (log scale)",
                        "objective (minimize)"),
                texts("axes"));
    }

    @Test
    void thePlotsDrawTheRunsAndFollowTheirMenus() {
        assertEquals(List.of(MARKUP, "good"), texts("cactus"));
        assertEquals(List.of("above", "above", "above"), texts("scatter"));
        assertEquals(List.of("below", "below", "below"), texts("swappedScatter"));
        assertEquals(List.of("good, seed 1: optimal 5, 2.00 s"), texts("trace"));
        assertEquals(
                List.of(MARKUP + ", seed 1: found 8 (bound 6, gap 25%), 100.00 s", "good, seed 1: optimal 7, 30.00 s"),
                texts("nextTrace"));
        assertFalse(seen.path("undrawable").asBoolean(true));
    }
}
