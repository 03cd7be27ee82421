package org.javacat.tools.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.javacat.tools.minizinc.SolutionChecker.Check;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionCheckerTest {
    @TempDir
    private static Path folder;

    private static Workbench bench;
    private static SolutionChecker checker;

    @BeforeAll
    static void setUp() throws Exception {
        bench = new Workbench(folder);
        InstalledSolvers solvers = bench.minizinc().solvers();
        checker = solvers.checker(solvers.defaultChecker(), Duration.ofMinutes(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VALID | x = 1; | var 1..2: x; constraint symmetry_breaking_constraint(x > 1);
            VALID | x = 1; | var 1..2: x; constraint redundant_constraint(x > 1);
            VALID | x = 2; | var 1..2: x; mzn_ignore_symmetry_breaking_constraints = false;
            INVALID | x = 1; | var 1..2: x; constraint symmetry_breaking_constraint(x > 0) /\\ x > 1;
            VALID | x = 5000000000; _objective = 5000000000; | var 1..5000000000: x; solve maximize x;
            VALID | x = 4611686018427387904; _objective = 4611686018427387904; | var int: x; solve maximize x;
            INVALID | x = 4000000000; _objective = 5000000000; | var 1..5000000000: x; solve maximize x;
            VALID | x = 3; _objective = 0.3; | var 1..3: x; solve maximize 0.1 * x;
            INVALID | x = 3; _objective = 0.4; | var 1..3: x; solve maximize 0.1 * x;
            INVALID | x = 3; _objective = 4.5; | var 1..3: x; constraint x != 3; solve maximize 1.5 * x;
            UNCHECKED | x = 3; _objective = 4.50005; | var 1..3: x; solve maximize 1.5 * x;
            VALID | y = [0.333333333]; | array[1..1] of var 0.0..1.0: y; constraint 3 * y[1] = 1;
            """)
    void onlyWrongValuesAreRejected(Verdict verdict, String values, String model) throws Exception {
        Check check = checker.checkDzn(List.of(bench.write("model.mzn", model).toString()), values);
        assertEquals(verdict, check.verdict(), check.reason());
    }

    @Test
    void numbersDrawnInsideAConstraintAreDrawnAgainAlike() throws Exception {
        List<String> model = List.of("-r", "7", bench.write("model.mzn", """
                array[1..6] of var bool: b; array[1..6] of var 1..1000: x;
                constraint forall(i in 1..6)(if b[i] then x[i] = uniform(1, 1000) else x[i] = uniform(1, 1000) endif);
                """).toString());
        List<String> arguments = new ArrayList<>(List.of("--output-mode", "dzn"));
        arguments.addAll(model);
        ReportedSolution found = checker.minizinc()
                .solve(checker.solvers().get(0), arguments, checker.limit(), solution -> {})
                .last();
        assertEquals(Verdict.VALID, checker.checkDzn(model, found.dzn()).verdict());
    }
}
