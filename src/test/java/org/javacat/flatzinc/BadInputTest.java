package org.javacat.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import org.javacat.base.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                     | 1  | the file is empty
            % nothing                              | 10 | the file is empty
            var 1..3: x;                           | 13 | may be truncated: expected a solve item
            var 1..3: x; constraint p(x,           | 29 | may be truncated: expected a value
            var 1..3: x solve satisfy;             | 13 | expected ';', '::' or '=' but found 'solve'
            var 1..3 x;                            | 10 | expected ':' but found 'x'
            var 3: x;                              | 5  | expected a type
            constraint p(1 2);                     | 16 | expected ')', ',' or '..' but found '2'
            constraint p([1,,2]);                  | 17 | two commas
            constraint p("a);                      | 14 | a quote that is not closed
            /* open                                | 1  | never closed
            solve satisfy; solve satisfy;          | 16 | expected the end of the file
            include "globals.mzn";                 | 1  | run it with 'minizinc --solver javacat'
            var 1..3: x; constraint x < 2;         | 27 | run it with 'minizinc --solver javacat'
            constraint int_le(y, 1);               | 19 | 'y' is not declared
            solve minimize cost;                   | 16 | 'cost' is not declared
            solve :: int_search([y],a,b) satisfy;  | 1  | 'y' in int_search is not declared
            var int: x; var bool: x;               | 23 | 'x' is declared twice
            var set of float: speed;               | 19 | variable sets of floats are not supported, and 'speed' is one
            var 0.0..1.5: speed = true;            | 15 | 'speed' has type var float and cannot hold true
            int: n = 9223372036854775808;          | 10 | beyond the supported range
            int: n = -0x8000000000000000;          | 10 | beyond the supported range
            int: n;                                | 6  | has no value
            1..3: n = 4;                           | 7  | outside its domain
            var bool: b = 1;                       | 11 | has type var bool and cannot hold 1
            var int: x; int: n = x;                | 18 | has type int and cannot hold x
            array [1..2] of bool: a = [1, 0];      | 23 | has type bool and cannot hold 1
            array [1..3] of int: a = [1, 2];       | 22 | declared with 3 items but given 2
            array [0..1] of int: a = [1, 2];       | 8  | start at 1
            array [1..9999999999] of var int: a;   | 35 | at most 1000000
            array [1..1] of int: a=[1];int:n=a[2]; | 36 | index 2 is outside 1..1
            var set of 1..2: s; solve minimize s;  | 21 | the objective must be a number
            array [1..1] of var int: a :: output_array([1..2]); | 26 | ranges that index the 1 items
            """)
    void saysWhatAndWhere(String text, int column, String cause) {
        String message = refusal(text);
        assertTrue(message.startsWith("m.fzn:1:" + column + ": ") && message.contains(cause), message);
    }

    @Test
    void limitsNestingAndTokenLength() {
        int depth = ModelBuilder.MAX_NESTING;
        String deepest = "solve :: " + "a(".repeat(depth) + "1" + ")".repeat(depth) + " satisfy;";
        assertEquals(
                1, FlatZincReader.parse("m.fzn", deepest).solve().annotations().size());
        assertTrue(refusal("solve :: " + "a([".repeat(100_000)).endsWith("nested more than 500 levels deep"));
        assertTrue(refusal("x".repeat(3 * Scanner.MAX_TOKEN_LENGTH)).endsWith("at most 1048576 characters"));
    }

    @Test
    void namesAFileThatIsNotFlatZinc(@TempDir Path folder) {
        assertEquals(folder + ": this is a folder, not a FlatZinc file", refusal(folder));
        assertEquals(folder.resolve("a.fzn") + ": no such file", refusal(folder.resolve("a.fzn")));
        assertTrue(refusal(folder.resolve("a.mzn")).contains("this is a MiniZinc file"));
        assertTrue(refusal(folder.resolve("a.fzn.json")).contains("JSON is not supported"));
    }

    @Test
    void damagedTextGivesAModelOrOneLine() {
        Random random = new Random(2);
        int rounds = 20_000;
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            String text = SampleModels.mutate(SampleModels.EVERY_RULE, random);
            try {
                FlatZincReader.parse("m.fzn", text);
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("m\\.fzn:\\d+:\\d+: [^\r\n]+"), e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertTrue(refused > rounds / 2 && refused < rounds, "refused " + refused);
    }

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> FlatZincReader.parse("m.fzn", text))
                .getMessage();
    }

    private static String refusal(Path file) {
        return assertThrows(InputException.class, () -> FlatZincReader.read(file))
                .getMessage();
    }
}
