package org.javacat.tools.modeltest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NearMissTest {
    private static List<ModelTest> read(String comment) {
        return ExpectComments.read(Path.of("model.mzn"), comment.replace("\\n", "\n") + "\nvar 1..3: x;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            % Expect solutions 99 | solutions: 99'
            % EXPECT objective = 99 | objective: 99'
            % expected objective = 99 | objective: 99'
            % Expect (n = 3) unsat | (n = 3) unsatisfiable'
            % Expected (n = max(1, 2)) 4 solutions | (n = max(1, 2)) solutions: 4'
            % Expect [small.dzn] objective: 3 | (small.dzn) objective: 3'
            % Expect small.dzn: optimum 3 | (small.dzn) objective: 3'
            % Expects exactly 3 solutions. | solutions: 3'
            % Expected number of solutions: 3 | solutions: 3'
            % Expected:\\n%   solutions: 3 | solutions: 3'
            % Expected result: =====UNSATISFIABLE===== | unsatisfiable'
            % Expect no solutions for n = 2 | unsatisfiable'
            % Expect to be satisfiable | satisfiable'
            % Expect Unsatisfyable | unsatisfiable'
            % expectation: the optimal value is -1.5 | objective: -1.5'
            % expect-solutions: 3 | solutions: 3'
            % expect_objective: 3 | objective: 3'
            % ExpectSolutions: 3 | solutions: 3'
            % @expect solutions: 3 | solutions: 3'
            %! expect unsatisfiable | unsatisfiable'
            % - expect solutions: 3 | solutions: 3'
            % % expect solutions: 3 | solutions: 3'
            % TEST: expect satisfiable | satisfiable'
            % three values, so expect solutions: 3 | solutions: 3'
            % Expect solutions\uff1a3 | solutions: 3'
            % Exepct objective 3 | objective: 3'
            /* Expected solutions = 3 */ | solutions: 3'
            // expect solutions: 3 | solutions: 3'
            % Expect x = [1, 2] | and one of
            % Expect solution x = 1 | and one of
            % Expect error must be positive | and one of
            % Expected error: must be positive | and one of
            % Expect timeout 10 | and one of
            % Expect (n = 3) it works | and one of
            % Expect (n = 3 unsatisfiable | and one of
            """)
    void aNearMissFailsAndSaysHowToSpellIt(String comment, String advice) {
        List<ModelTest> tests = read(comment);
        assertEquals(1, tests.size());
        String problem =
                assertInstanceOf(ModelTest.Malformed.class, tests.get(0)).problem();
        assertTrue(problem.matches("(?s).*'% expect'? \\Q" + advice + "\\E.*"), problem);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* expect solutions: 3 */",
                "/** Three values.\n * expect solutions: 3\n */",
                "/*** expect solutions: 3 ***/",
                "/*\n% expect solutions: 3\n*/",
                "/* 100% sure */ % expect solutions: 3",
                "int: 'a%b' = 1; string: s = \"/*\"; % expect solutions: 3"
            })
    void aCommentOfAnyKindIsRead(String text) {
        List<ModelTest> tests = read(text);
        assertEquals(1, tests.size());
        assertEquals(
                "solutions: 3",
                assertInstanceOf(ModelTest.Solve.class, tests.get(0))
                        .expectation()
                        .describe());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% expect this to take a while",
                "% Expect delays.",
                "% We expect 3 solutions here, one for each value.",
                "% expect solutions to be symmetric",
                "% Expect unsatisfiable instances to be slow",
                "% Expect error messages from old solvers",
                "% expect 3 machines to be idle",
                "% Expect (roughly) a minute of search",
                "% expects the data to be sorted",
                "% Expected value of the portfolio",
                "% expected cost = price * probability",
                "% expected objective",
                "% Expected output:\n% a timetable",
                "% exact solution: see the paper",
                "% export solutions: 3 formats",
                "/* As you would expect, the objective is 3. */",
                "string: s = \"/* expect solutions: 3 */\";",
                "int: n = 1\n--1;"
            })
    void proseStaysAComment(String text) {
        assertEquals(List.of(), read(text));
    }
}
