package org.javacat.tools.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MiniZincTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    private Outcome solve(String solver, String model, Duration limit, String... flags) throws Exception {
        MiniZinc minizinc = bench.minizinc();
        List<String> arguments = new ArrayList<>(List.of(flags));
        arguments.add(bench.write("model.mzn", model).toString());
        return minizinc.solve(minizinc.solvers().resolve(SolverSpec.parse(solver)), arguments, limit, solution -> {});
    }

    @Test
    void gecodeTakesGlobalsWhole() throws Exception {
        Path fzn = bench.folder().resolve("model.fzn");
        Outcome outcome = solve("gecode", """
                include "globals.mzn";
                array[1..4] of var 1..4: x;
                constraint all_different(x) /\\ table(x[1..2], [|1, 2|3, 4|]);
                """, AMPLE, "-a", "--fzn", fzn.toString());
        assertEquals(4, outcome.solutions(), outcome.fault());
        assertFalse(Files.readString(fzn).contains("_ne("), "all_different was decomposed");
        assertTrue(Files.readString(fzn).contains("constraint gecode_table_int"));
    }

    @Test
    void aCrashIsRecordedAndItsOrphansAreKilled() throws Exception {
        bench.mock("crash", "sleep 600 >/dev/null 2>&1 &\necho $! >pids\necho 'out of cheese' >&2\nexit 3");
        Outcome outcome = solve("crash", "var 1..3: x;", AMPLE);
        assertEquals(Ending.CRASHED, outcome.ending());
        assertTrue(outcome.message().contains("out of cheese"), outcome.message());
        bench.awaitDeath("pids");
    }

    @Test
    void aSolverKilledByASignalHasCrashedEvenAfterItsAnswer() throws Exception {
        bench.mock("late", "printf 'x = 1;\\n----------\\n'\nkill -9 $$");
        Outcome outcome = solve("late", "var 1..3: x;", AMPLE);
        assertEquals(List.of(ReportedStatus.SATISFIED, Ending.CRASHED), List.of(outcome.status(), outcome.ending()));
    }

    @Test
    void aProgramThatIgnoresItsDeadlineIsKilledWithItsChildren() throws Exception {
        List<String> command = new ArrayList<>(ChildProcess.wrapper());
        command.addAll(List.of("sh", "-c", "trap '' TERM; echo $$ >pids; sleep 600 & echo $! >>pids; echo up; wait"));
        List<String> lines = new ArrayList<>();
        ChildProcess.Exit exit = ChildProcess.run(
                new ProcessBuilder(command).directory(bench.folder().toFile()),
                Duration.ZERO,
                (line, seconds) -> lines.add(line));
        assertTrue(exit.killed());
        assertEquals(List.of("up"), lines);
        bench.awaitDeath("pids");
    }

    @Test
    void theCheckerJudgesValuesAndTheObjective() throws Exception {
        List<String> model = List.of(bench.write("model.mzn", """
                enum E = {A, B}; array[E, 0..1] of var 0..3: m; var opt 1..2: o; var set of E: s;
                constraint let { var 0..9: half } in 2 * half = sum(m);
                solve maximize sum(m);
                """).toString());
        MiniZinc minizinc = bench.minizinc();
        InstalledSolvers solvers = minizinc.solvers();
        SolutionChecker checker = solvers.checker(solvers.defaultChecker(), AMPLE);
        String values = "o = <>; s = {B}; m = array2d(E, 0..1, [1, 1, 1, %d]); _objective = %d;";
        assertEquals(
                Verdict.VALID, checker.checkDzn(model, values.formatted(1, 4)).verdict());
        assertEquals(
                Verdict.INVALID, checker.checkDzn(model, values.formatted(2, 5)).verdict());
        assertEquals(
                Verdict.INVALID, checker.checkDzn(model, values.formatted(1, 6)).verdict());
        assertEquals(
                Verdict.INVALID, checker.checkDzn(model, values.formatted(5, 8)).verdict());
        assertEquals(Verdict.UNCHECKED, checker.checkDzn(model, "nonsense").verdict());
    }

    @Test
    void whatIsMissingIsNamed() throws Exception {
        InstalledSolvers solvers = bench.minizinc().solvers();
        String message = assertThrows(InputException.class, () -> solvers.resolve(SolverSpec.parse("nonesuch")))
                .getMessage();
        assertTrue(message.contains("'nonesuch'") && message.contains("gecode"), message);
        Map<String, String> environment = Map.of("MINIZINC", bench.folder() + "/absent");
        message = assertThrows(InputException.class, () -> new MiniZinc(new Installation(bench.folder()), environment))
                .getMessage();
        assertTrue(message.contains("install MiniZinc"), message);
    }

    @Test
    void theCacheFollowsTheEnvironment() throws Exception {
        List<String> files = List.of(
                bench.write("model.mzn", "int: n;").toString(),
                bench.write("DATA.DZN", "n = 1;").toString());
        Map<String, String> environment = new HashMap<>(bench.environment());
        environment.put("HOME", bench.folder() + "/home");
        for (String cache : List.of("", bench.folder() + "/xdg")) {
            environment.put("XDG_CACHE_HOME", cache);
            MiniZinc minizinc = new MiniZinc(new Installation(bench.folder()), environment);
            InstalledSolver gecode = minizinc.solvers().resolve(SolverSpec.parse("gecode"));
            String command =
                    minizinc.solve(gecode, files, AMPLE, solution -> {}).command();
            assertTrue(command.contains(cache.isEmpty() ? "/home/.cache/javacat/" : "/xdg/javacat/"), command);
        }
    }

    @Test
    void aFailedWriteNamesItsFile() throws Exception {
        for (Path file : List.of(
                bench.write("a", "").resolve("b.xml"), bench.write("c/d", "").getParent())) {
            String message = assertThrows(IOException.class, () -> TextFiles.writeAtomically(file, ""))
                    .getMessage();
            assertTrue(message.startsWith("cannot write " + file + ": ") && !message.contains(".tmp"), message);
        }
        assertEquals(
                "cannot write r.csv: No space left on device",
                TextFiles.cannotWrite(Path.of("r.csv"), new IOException("No space left on device"))
                        .getMessage());
    }

    @Test
    void threadsAreCountedFromOne() {
        SolverSpec.parse("gecode -p 0 -p 2").requireThreadCount();
        for (String flags : List.of("-p 0", "-p0", "--parallel 00", "-p -1", "-p many", "-p")) {
            assertThrows(InputException.class, SolverSpec.parse("gecode " + flags)::requireThreadCount, flags);
        }
    }

    @Test
    void anInstallationIsFoundThroughALinkOnThePath() throws Exception {
        Path launcher = bench.write("opt/bin/javacat", "");
        Path links = Files.createDirectory(bench.folder().resolve("links"));
        Files.createSymbolicLink(links.resolve("javacat"), launcher);
        assertEquals(
                launcher.toRealPath(),
                Installation.onPath(bench.folder() + ":" + links).launcher());
        assertThrows(InputException.class, () -> Installation.onPath(""));
    }

    @Test
    void solverSpecsHaveLabelsAndQuotedFlags() {
        assertEquals(new SolverSpec("gecode", "gecode", List.of()), SolverSpec.parse("gecode"));
        assertEquals(
                new SolverSpec("gecode -D n=5", "gecode", List.of("-D", "n=5")), SolverSpec.parse("gecode -D n=5"));
        assertEquals(
                new SolverSpec("my run", "chuffed", List.of("-I", "a b", "$x")),
                SolverSpec.parse("my run=chuffed -I 'a b' $x"));
        for (String bad : List.of("", "a=", "-f", "=gecode", "gecode 'open")) {
            assertThrows(InputException.class, () -> SolverSpec.parse(bad), bad);
        }
    }

    @Test
    void quotedWordsSurviveAShell() throws Exception {
        List<String> words = List.of("", "a b", "it's", "$(echo x)", "`y`", "*", "\\", "\"", "~", "#");
        assertEquals(words, ShellWords.split(ShellWords.join(words)));
        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + ShellWords.join(words)).start();
        assertEquals(words, shell.inputReader().lines().toList());
    }
}
