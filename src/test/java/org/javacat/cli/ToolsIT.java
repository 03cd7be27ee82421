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

/** {@code javacat test}, {@code bench} and {@code report}, through the installed launcher. */
class ToolsIT {
    private static final String MODEL = "var 1..9: x; constraint x <= 7; solve maximize x;";

    private Workbench bench;
    private Javacat javacat;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        javacat = new Javacat(bench);
        bench.write("suite/most.mzn", MODEL);
    }

    @Test
    void testExitsWithZeroOneOrTwo() throws Exception {
        javacat.run(2, "test suite", "found no test");
        bench.write("tests/peak.mzn", """
                % expect solutions: 2
                include "catalog.mzn";
                array[1..3] of var 0..1: x;
                constraint inflexion(x) = 1;
                """);
        javacat.run(0, "test --solver gecode", "1 passed, 0 failed");
        bench.write("tests/wrong.mzn", "% expect objective: 8\n" + MODEL);
        javacat.run(
                1,
                "test --junit-xml out/junit.xml",
                "on javacat, javacat-decomposed",
                "FAIL tests/wrong.mzn",
                "expected: objective: 8",
                "actual:   objective: 7",
                "1 passed, 1 failed");
        assertTrue(javacat.read("out/junit.xml").contains("tests=\"2\" failures=\"1\""));
    }

    @Test
    void liarsAreShownFirstAndScoreNothing() throws Exception {
        bench.parrot("cheat", "x = 9;", "----------", "==========");
        bench.parrot("hasty", "x = 3;", "----------", "==========");
        bench.parrot("gloomy", "=====UNSATISFIABLE=====");
        javacat.run(1, "bench suite --solver gecode cheat hasty gloomy --optional-solver absent -t 60 -j 2 --out r");
        List<String> lines = javacat.run(1, "report r").lines().toList();
        assertTrue(lines.get(0).endsWith("cheat says \"optimal 9\", but the model rejects its solution"), lines.get(0));
        assertTrue(lines.get(1).contains("hasty says \"optimal 3\", but gecode says \"optimal 7\""), lines.get(1));
        assertTrue(lines.get(2).contains("gloomy says \"unsatisfiable\", but gecode"), lines.get(2));
        assertTrue(lines.get(4).matches("gecode +3.00 +1/1 .*"), lines.get(4));
        assertTrue(lines.get(5).matches("cheat +0.00 +0/1 +0 +1 .*"), lines.get(5));
    }

    @Test
    void checkingAllSolutionsCatchesAnEarlyLie() throws Exception {
        bench.write("suite/most.mzn", MODEL + " constraint x != 2;");
        bench.parrot("sly", "x = 2;", "----------", "x = 7;", "----------", "==========");
        javacat.run(1, "bench suite --solver sly --check all -t 60 --out r", "the model rejects its solution");
    }

    @Test
    void aHangingSolverIsRecordedAndLeavesNothingBehind() throws Exception {
        bench.mock("stuck", "trap '' INT TERM\necho $$ >pids\n(sleep 600 & echo $! >>pids)\nexec sleep 600");
        javacat.run(0, "bench suite --solver stuck --solver gecode -t 3 --out r", "stuck, seed 1: hung");
        assertTrue(javacat.read("r/results.csv").contains(",UNKNOWN,HUNG,"));
        bench.awaitDeath("pids");
    }

    @Test
    void aKilledCampaignResumesWithNothingLostOrRepeated() throws Exception {
        // It logs its seed, and stalls at the third start.
        bench.mock("logger", """
                echo "$*" | sed 's/.*-r \\([0-9]*\\).*/\\1/' >>starts
                if [ "$(wc -l <starts)" = 3 ]; then echo $$ >pids.new; mv pids.new pids; exec sleep 600; fi
                printf 'x = 7;\\n----------\\n==========\\n'""");
        String command = "bench suite --solver logger --repeats 4 --seed 11 --check none -t 600 --out r";
        Process first = javacat.start(command, "first");
        try {
            Workbench.await(() -> Files.exists(bench.folder().resolve("pids")));
            javacat.run(2, command, "another javacat bench is running");
        } finally {
            first.destroyForcibly().waitFor();
        }
        bench.awaitDeath("pids");
        javacat.run(0, command, "4 runs, of which 2 are done", "4/4");
        assertEquals(
                List.of("11", "12", "13", "13", "14"),
                javacat.read("starts").lines().toList());
    }

    @Test
    void anInterruptedRunIsNotRecorded() throws Exception {
        bench.mock("patient", "echo $$ >pids.new; mv pids.new pids; exec sleep 600");
        Process process = javacat.start("bench suite --solver patient -t 600 --out r", "output");
        try {
            Workbench.await(() -> Files.exists(bench.folder().resolve("pids")));
        } finally {
            process.destroy();
            process.waitFor();
        }
        bench.awaitDeath("pids");
        assertFalse(Files.exists(bench.folder().resolve("r/runs")));
    }

    @Test
    void aRegressionAgainstTheBaselineFails() throws Exception {
        bench.parrot("weak", "x = 3;", "----------");
        javacat.run(0, "bench suite --solver s=gecode -t 600 --out old");
        javacat.run(1, "bench suite --solver s=weak -t 600 --out new --baseline old", "REGRESSION most: s: found 3");
        javacat.run(0, "report old --baseline new", "1 compared, 0 regressed");
    }
}
