package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ground checkers, which random tests trust, against the specification. */
class BuiltinMeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int_div(-7, 2, -3)                                     | int_div(-7, 2, -4)
            int_div(7, -2, -3)                                     | int_div(0, 0, 0)
            int_mod(-7, 2, -1)                                     | int_mod(-7, 2, 1)
            int_mod(7, -2, 1)                                      | int_mod(7, 0, 7)
            int_pow(0, 0, 1)                                       | int_pow(0, -1, 0)
            int_pow(-1, -3, -1)                                    | int_pow(-1, -4, -1)
            int_pow(2, -1, 0)                                      | int_pow(2, 64, 0)
            int_pow(-1, 4000000001, -1)                            | int_pow(-2, 3, 8)
            int_times(-3, 4, -12)                                  | int_times(4294967296, 4294967296, 0)
            int_plus(2, 3, 5)                                      | int_plus(5, 3, 2)
            int_gt(3, 2)                                           | int_lt(2, 2)
            int_lin_le([2, -3], [4, 1], 5)                         | int_lin_le([2, -3], [4, 1], 4)
            int_le_imp(1, 2, false)                                | int_le_reif(1, 2, false)
            int_le_imp(2, 1, false)                                | int_le_imp(2, 1, true)
            array_int_maximum(4, [1, 4])                           | array_int_minimum(0, [])
            bool_lt(false, true)                                   | bool_le(true, false)
            bool_xor(true, true, false)                            | bool_xor(true, true)
            array_bool_and([], true)                               | array_bool_or([], true)
            array_bool_xor([true, true, true])                     | array_bool_xor([])
            bool_clause([false], [true, false])                    | bool_clause([false], [true])
            array_int_element(2, [5, 6], 6)                        | array_int_element(0, [5, 6], 5)
            javacat_int_element2d(1, 3, 0..1, 3..4, [5, 6, 7, 8], 7) | javacat_int_element2d(0, 5, 0..1, 3..4, [5, 6, 7, 8], 7)
            set_lt({}, {-5})                                       | set_lt({1}, {1})
            set_lt({1, 2, 9}, {1, 3})                              | set_le({1, 3}, {1, 2, 9})
            set_lt({1}, {1, 2})                                    | set_le({2}, {1, 2})
            set_superset(1..2000000000, {5})                       | set_subset(1..2000000000, {5})
            set_card(1..2000000000, 2000000000)                    | set_card({}, 1)
            set_diff(1..5, 2..9, {1})                              | set_diff(1..5, 2..9, 6..9)
            set_symdiff(1..3, 3..4, {1, 2, 4})                     | set_symdiff(1..3, 3..4, 1..4)
            """)
    void oneHoldsAndOneDoesNot(String holds, String fails) {
        assertCount(1, holds);
        assertCount(0, fails);
    }

    private static void assertCount(int expected, String call) {
        SolverRun run = SolverRun.all("constraint " + call + "; solve satisfy;");
        List<Assignment> checked = new ArrayList<>();
        new BruteForce(run.model).forEachSolution(checked::add);
        assertEquals(expected, checked.size(), call);
        assertEquals(expected, run.assignments.size(), call);
    }

    @Test
    void aWrongSolutionIsAnInternalErrorThatNamesWhatItBreaks() {
        Model model = FlatZincReader.parse("m.fzn", "var 1..5: x;\nconstraint int_times(x, x, 9);\nsolve satisfy;");
        PreparedModel prepared = new PreparedModel(model, new StopSignal());
        CheckedSolution.check(prepared, everywhere(3));
        assertTrue(complaint(prepared, 2).endsWith("the constraint int_times at m.fzn:2"));
        assertTrue(complaint(prepared, -3).endsWith("the domain of 'x' at m.fzn:1"));
    }

    private static String complaint(PreparedModel prepared, long value) {
        return assertThrows(IllegalStateException.class, () -> CheckedSolution.check(prepared, everywhere(value)))
                .getMessage();
    }

    private static Assignment everywhere(long value) {
        return new Assignment() {
            @Override
            public long intValue(Variable variable) {
                return value;
            }

            @Override
            public IntSet setValue(Variable variable) {
                return IntSet.EMPTY;
            }
        };
    }
}
