package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.javacat.base.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadModelTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            constraint frob(x);                    | 2:12: unknown predicate 'frob'
            constraint int_times_reif(x, x, x, b); | 2:12: unknown predicate 'int_times_reif'
            constraint int_le(x);                  | 2:12: int_le takes 2 arguments but is given 1
            constraint int_le(x, b);               | 2:12: argument 2 of int_le must have type var int, and b does not
            constraint int_lin_le([x], [x], 1);    | 2:12: argument 1 of int_lin_le must have type array of int, and [x] does not
            constraint int_lin_le([1, 2], [x], 1); | 2:12: int_lin_le: there must be as many coefficients as variables
            constraint int_abs(x, 0x7000000000000000); | 2:12: int_abs: a value or a sum is beyond the supported range of -(2^62 - 1)..2^62 - 1
            constraint int_lin_eq([-1, 1], [x, 1], -0x7fffffffffffffff); | 2:12: int_lin_eq: a value or a sum is beyond the supported range of -(2^62 - 1)..2^62 - 1
            var 0..0x4000000000000000: y;          | 2:28: 'y' has values beyond the supported range of -(2^62 - 1)..2^62 - 1
            var int: y; constraint int_pow(10, 30, y); | 2:10: 'y' needs a value beyond the supported range of -(2^62 - 1)..2^62 - 1
            var set of int: s;                     | 2:17: 's' needs a domain of at most 1000000 possible members
            """)
    void getsOneLineWithAPosition(String item, String message) {
        String text = "var 1..3: x; var bool: b;\n" + item + "\nsolve satisfy;";
        assertEquals(
                "m.fzn:" + message,
                assertThrows(InputException.class, () -> SolverRun.first(text)).getMessage());
    }
}
