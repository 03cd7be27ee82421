package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.javacat.tools.minizinc.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code javacat bench} crowns no liar, blames no right answer and refuses nothing that can be run. */
class BenchVerdictsIT {
    private static final String MOST = "int: n; var 1..9: x; constraint x <= n; solve maximize x;";

    private Workbench bench;
    private Javacat javacat;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        javacat = new Javacat(bench);
        bench.write("most.mzn", MOST);
        bench.write("seven.dzn", "n = 7;");
    }

    @Test
    void enumBooleanAndFloatObjectivesAreRanked() throws Exception {
        bench.write("suite/bool.mzn", "var 1..3: x; solve maximize x > 1;");
        bench.write("suite/enum.mzn", "enum A = {P, 'q r'}; enum E = {Z} ++ F(A); var E: x; solve maximize x;");
        bench.write("suite/float.mzn", "var 1..3: x; solve maximize 0.1 * x;");
        bench.mock("liar", """
                for fzn; do :; done
                sed -n 's/^var [^:]*: *\\([A-Za-z0-9_]*\\) *::.*output_var.*/\\1 = 1;/p' "$fzn"
                printf -- '----------\\n==========\\n'""");
        javacat.run(
                1, "bench suite --solver gecode liar", "enum: liar says \"optimal 1\", but gecode says \"optimal 3\"");
        assertEquals(
                List.of("VALID false", "VALID true", "VALID false", "VALID true", "VALID false", "VALID true"),
                javacat.columns("bench-results/results.csv", "check", "wrong"));
        assertTrue(javacat.columns("bench-results/objectives.csv", "instance", "solver", "objective")
                .containsAll(List.of("enum gecode 3", "bool gecode 1", "bool liar 0", "float liar 0.1")));
    }

    @Test
    void aLateAnswerEarnsNothing() throws Exception {
        bench.mock("late", "trap '' INT TERM; sleep 2.1; printf 'x = 7;\\n----------\\n==========\\n'");
        bench.parrot("prompt", "x = 3;", "----------");
        javacat.run(0, "bench most.mzn seven.dzn --solver late prompt -t 2 -o r", "is past the limit");
        assertEquals(
                List.of("UNKNOWN TIME_LIMIT  0.0", "SATISFIED FINISHED 3 1.0"),
                javacat.columns("r/results.csv", "status", "ending", "objective", "points"));
    }

    @Test
    void randomDataIsCheckedAndComparedSeedBySeed() throws Exception {
        bench.write("weights.mzn", "array[1..6] of int: w = [uniform(1, 1000) | i in 1..6];");
        bench.write("random.mzn", """
                include "weights.mzn";
                array[1..6] of var 0..1: x;
                constraint sum(x) <= 3;
                solve maximize sum(i in 1..6)(w[i] * x[i]);
                """);
        javacat.run(
                0,
                "bench random.mzn --solver gecode 'plain=gecode -G std' 'own=gecode -r 99' --repeats 2 -o r",
                "solvers whose -r flags differ are not compared");
        assertEquals(
                List.of("VALID false"),
                javacat.columns("r/results.csv", "check", "wrong").stream()
                        .distinct()
                        .toList());
        List<String> optima = javacat.columns("r/results.csv", "objective");
        assertEquals(optima.get(0), optima.get(1));
        assertEquals(3, optima.stream().distinct().count(), optima.toString());
    }

    @Test
    void anUnprintedValueBeyond32BitsIsFound() throws Exception {
        bench.write("wide.mzn", """
                var 1..9: x;
                constraint let { var int: a; var int: b } in a >= 2000000000 /\\ b >= a + 200000000 * x;
                """);
        bench.parrot("right", "x = 1;", "----------");
        javacat.run(0, "bench wide.mzn --solver right -o r");
        assertEquals(List.of("VALID"), javacat.columns("r/results.csv", "check"));
    }

    @Test
    void anExactAnswerIsNotRejectedByRounding() throws Exception {
        bench.write("suite/most.mzn", "var 0..9: x; constraint 0.1 * x <= 0.3; solve maximize 0.1 * x;");
        bench.write("suite/sum.mzn", "var 0..9: x; var 1..9: y; constraint 0.1 * x + 0.2 * y = 0.3;");
        javacat.run(0, "bench suite --solver javacat -o r");
        assertEquals(List.of("0.3 VALID", " VALID"), javacat.columns("r/results.csv", "objective", "check"));
    }

    @Test
    void aModelAndItsDataNeedNoOption() throws Exception {
        javacat.run(0, "bench most.mzn seven.dzn", "Report: bench-results/report.html");
        assertEquals(
                List.of("javacat 7", "javacat-decomposed 7", "gecode 7"),
                javacat.columns("bench-results/results.csv", "solver", "objective"));
    }

    @Test
    void suffixesMayBeInCapitals() throws Exception {
        bench.write("suite/part.mzn", MOST);
        bench.write("suite/M.MZN", "% expect (A.JSON) objective: 4\ninclude \"part.mzn\";");
        bench.write("suite/A.JSON", "{\"n\": 4}");
        bench.write("suite/B.Dzn", "n = 5;");
        javacat.run(0, "bench suite --solver gecode -o r");
        assertEquals(
                List.of("M/A.JSON 4 VALID", "M/B.Dzn 5 VALID"),
                javacat.columns("r/results.csv", "instance", "objective", "check"));
        javacat.run(0, "test suite --solver gecode", "1 passed");
    }

    @Test
    void anOptionalSolverThatCannotStartIsLeftOut() throws Exception {
        bench.parrot("uninstalled");
        Files.delete(bench.folder().resolve("solvers/uninstalled"));
        bench.mock("unlinked", "echo 'cannot load its library' >&2; exit 1");
        bench.write(
                "solvers/unlinked.msc",
                javacat.read("solvers/unlinked.msc").replace("{", "{\"requiredFlags\": [\"--dll\"], "));
        bench.parrot("bare");
        bench.write("solvers/bare.msc", javacat.read("solvers/bare.msc").replace("{", "{\"mznlib\": \"-Gabsent\", "));
        bench.mock("broken", "exit 1");
        javacat.run(
                0,
                "bench most.mzn seven.dzn --solver gecode -o r --optional-solver uninstalled"
                        + " --optional-solver unlinked --optional-solver bare --optional-solver broken",
                "unlinked cannot run (cannot load its library), and is left out.");
        assertEquals(List.of("gecode", "broken"), javacat.columns("r/results.csv", "solver"));
    }

    @Test
    void zeroThreadsAreRefused() throws Exception {
        javacat.run(
                2, "bench most.mzn seven.dzn --solver 'gecode -p 0' -o r", "-p needs a number of threads from 1 up");
        assertFalse(Files.exists(bench.folder().resolve("r")));
    }
}
