package org.javacat.tools.modeltest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.javacat.tools.minizinc.Workbench;
import org.javacat.tools.modeltest.TestResult.Verdict;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestRunnerTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);
    private static final String MODEL = """
            int: n; enum Colour = {Red, Blue};
            array[0..1] of var 1..3: x; var Colour: c; var set of 1..4: s; var int: total = sum(x);
            constraint assert(n > 0, "n must be positive") /\\ x[0] < x[1] /\\ total >= n /\\ c > Red /\\ s = 2..4;
            """;

    @TempDir
    private static Path folder;

    private static Workbench bench;
    private static TestRunner gecode;

    @BeforeAll
    static void setUp() throws Exception {
        bench = new Workbench(folder);
        bench.write("five.dzn", "n = 5;");
        gecode = new TestRunner(bench.minizinc(), List.of("gecode"), AMPLE);
    }

    private static TestResult run(TestRunner runner, String model) throws Exception {
        List<TestResult> results = new ArrayList<>();
        for (ModelTest test : TestFinder.find(List.of(bench.write("model.mzn", model)))) {
            results.add(runner.run(test));
        }
        assertEquals(1, results.size());
        return results.get(0);
    }

    /** No {@code actual} means that the test passes. */
    private static void assertResult(String actual, TestResult result) {
        assertEquals(actual == null ? Verdict.PASSED : Verdict.FAILED, result.verdict(), result.detail());
        assertTrue(actual == null || result.detail().contains("actual:   " + actual), result.detail());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (n = 1) solutions: 3 | satisfy |
            (n = 1) solutions: 4 | satisfy | solutions: 3
            (n = 1) solutions: 1 | minimize total | objective: 3
            (five.dzn) satisfiable | satisfy |
            (n = 6) satisfiable | satisfy | unsatisfiable
            (n = 6) unsatisfiable | satisfy |
            (n = 1; x = array1d(0..1, [2, 1])) unsatisfiable | satisfy |
            (n = 0) unsatisfiable | satisfy | assertion failed: n must be positive
            (n = 1) objective: 5 | maximize total |
            (n = 1) objective: 4 | maximize total | objective: 5
            (n = 1) objective: 3 | satisfy | satisfiable
            (n = 1) objective: 2 | minimize c |
            (n = 1) objective: Blue | minimize c |
            (n = 1) objective: Red | minimize c | objective: 2
            (n = 1) objective: Green | minimize c | objective: 2
            (n = 1) objective: true | maximize total > 4 |
            (n = 1) objective: 0 | maximize total > 4 | objective: 1
            (n = 1) objective: 0.3 | minimize 0.1 * total |
            (n = 1) objective: 0.31 | minimize 0.1 * total | objective: 0.3
            (n = 0) error: must be positive | satisfy |
            (n = 0) error: must be even | satisfy | assertion failed
            (n = 1) error: must be positive | satisfy | satisfiable
            (five.dzn) solution: x = [2, 3]; total = 5; c = Blue; s = {2, 3, 4}; x[0] = 2; | satisfy |
            (n = 1) solution: x = [1, 2]; c = Blue | maximize total | solution: x = [2, 3]; c = Blue
            (n = 1) solution: typo = 1 | satisfy | type error
            """)
    void expectComments(String expectation, String goal, String actual) throws Exception {
        assertResult(actual, run(gecode, "% expect " + expectation + "\n" + MODEL + "solve " + goal + ";"));
    }

    @Test
    void withACountTheValuesMayBeInAnySolution() throws Exception {
        String model = "% expect solutions: 3\nvar 1..3: x;\n% expect solution: x = ";
        assertResult(null, run(gecode, model + 2));
        assertResult("none of 3", run(gecode, model + 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 | !Result {solution: !Solution {x: [2, 3], c: Blue, s: !Range 2..4}} | satisfy |
            5 | !Result {solution: {x: !Unordered [3, 2], s: !!set {4, 3, 2}}, status: SATISFIED} | satisfy |
            1 | !Result {solution: !Solution {x: [1, 3]}} | satisfy |
            1 | !Result {solution: !Solution {x: [3, 1]}} | satisfy | SATISFIED with x =
            1 | !Result {solution: !Solution {x: [1, 3]}} | maximize total | OPTIMAL_SOLUTION with x = [2, 3]
            1 | !Result {solution: !Solution {objective: 4}} | maximize total | OPTIMAL_SOLUTION with objective = 5
            1 | !Result {solution: !Solution {typo: 4}} | satisfy | SATISFIED with typo = (not in the output)
            1 | !Result {solution: !Solution {objective: 2}} | minimize c |
            1 | !Result {solution: !Solution {objective: Blue, x: [1, 3]}} | minimize c |
            6 | [!Result {status: SATISFIED}, !Result {status: UNSATISFIABLE}] | satisfy |
            0 | !Error {type: AssertionError, regex: .*positive} | satisfy |
            5 | !Result {staus: UNSATISFIABLE} | satisfy | SATISFIED with staus = (not in the output)
            5 | !Solution {x: [2, 3]} | satisfy |
            0 | !Error {regex: 'n must be positive({A})?'} | satisfy |
            0 | !Error {type: TypeError} | satisfy | assertion failed
            0 | !Result {} | satisfy | assertion failed
            """)
    void specHeaders(int n, String expected, String goal, String actual) throws Exception {
        String header = "/***\n!Test\noptions: {-D: n=" + n + "}\nexpected: " + expected + "\n***/\n";
        assertResult(actual, run(gecode, header + MODEL + "solve " + goal + ";"));
    }

    @Test
    void aSolutionSetHasEverySolutionInAnyOrder() throws Exception {
        String model = """
                /***
                !Test
                options: {all_solutions: true, timeout: !Duration 60s}
                expected: !Result
                  solution: !SolutionSet [{x: 2, _output_item: !Trim two}, {x: 1}]
                ***/
                output [if fix(x) = 2 then " two " else "other" endif];
                """;
        assertResult(null, run(gecode, model + "var 1..2: x;"));
        assertResult("ALL_SOLUTIONS with 3 solutions", run(gecode, model + "var 1..3: x;"));
    }

    @Test
    void aSolutionCheckersTextCanBeExpected() throws Exception {
        bench.write("model.mzc.mzn", "int: x; output [\"saw \\(x)\"];");
        String header =
                "/***\n!Test\nextra_files: [model.mzc.mzn]\nexpected: !Solution {_checker: !Trim saw 2}\n***/\n";
        assertResult(null, run(gecode, header + "var 2..2: x;"));
        assertResult("SATISFIED with _checker = \"saw 3", run(gecode, header + "var 3..3: x;"));
    }

    @Test
    void solversThatMeetTheExpectationCanStillDisagree() throws Exception {
        bench.parrot("hasty", "x = 2;", "----------", "==========");
        TestRunner runner = new TestRunner(bench.minizinc(), List.of("gecode", "hasty"), AMPLE);
        TestResult result = run(runner, "% expect satisfiable\nvar 1..3: x; solve maximize x;");
        assertEquals("the solvers disagree", result.summary());
        assertTrue(result.detail().matches("(?s).*gecode: +objective: 3.*hasty: +objective: 2.*"), result.detail());
    }

    @Test
    void solversAreComparedOnAnEnumObjectiveAndOnTheSameRandomData() throws Exception {
        bench.parrot("low", "x = 1;", "----------", "==========");
        TestRunner runner = new TestRunner(bench.minizinc(), List.of("gecode", "low"), AMPLE);
        String header = "% expect satisfiable\n";
        assertEquals(
                "the solvers disagree",
                run(runner, header + "enum E = {A, B}; var E: x; solve maximize x;")
                        .summary());
        runner = new TestRunner(bench.minizinc(), List.of("gecode", "gecode -f", "gecode -r 5"), AMPLE);
        assertResult(null, run(runner, header + "int: n = uniform(1, 9999999); var 0..1: x; solve maximize n * x;"));
    }

    @Test
    void aTimeOutACrashOrSilenceNeverPasses() throws Exception {
        String solution = "printf 'x = 1;\\n----------\\n'\n";
        bench.mock("slow", solution + "exec sleep 600");
        bench.mock("broken", solution + "echo boom >&2; exit 1");
        bench.mock("mute", "");
        String model = "var 1..3: x;\n% expect ";
        assertResult("a time-out", run(runner("slow"), model + "satisfiable\n% expect time limit: 0.3"));
        assertResult("a crash: boom", run(runner("broken"), model + "satisfiable"));
        assertResult("a crash: boom", run(runner("broken"), model + "error: boom"));
        assertResult("no answer", run(runner("mute"), model + "solutions: 0"));
    }

    @Test
    void aFileThatMiniZincCannotReadGetsAdvice() throws Exception {
        String model = "% expect solutions: 3\nvar 1..2: x;\n";
        assertTrue(run(gecode, "\ufeff" + model).detail().contains("without a byte-order mark"));
        assertTrue(run(gecode, model.replace('\n', '\r')).detail().contains("line ends"));
    }

    @Test
    void theRerunCommandRuns() throws Exception {
        String detail = run(gecode, "% expect solution: x = 1\nvar 7..7: x;").detail();
        Process shell = new ProcessBuilder("sh", "-c", detail.substring(detail.indexOf("rerun:") + 6)).start();
        assertTrue(shell.inputReader().lines().toList().contains("x = 7;"), detail);
    }

    private static TestRunner runner(String solver) throws Exception {
        return new TestRunner(bench.minizinc(), List.of(solver), AMPLE);
    }
}
