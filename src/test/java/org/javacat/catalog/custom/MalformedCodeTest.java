package org.javacat.catalog.custom;

import static org.javacat.catalog.custom.RandomExpression.ALWAYS;
import static org.javacat.catalog.custom.RandomExpression.ITEM;
import static org.javacat.catalog.custom.RandomExpression.constant;
import static org.javacat.catalog.custom.RandomExpression.counter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.javacat.base.InputException;
import org.javacat.load.SolverRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FlatZinc that MiniZinc's checks have not seen. */
class MalformedCodeTest {
    private static final String VARIABLES =
            "var 0..2: x :: output_var; var 0..2: y :: output_var; var 0..1: accepted; var int: value;\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3, 1, {1}, [0], [], [2,3,1]                                             | the window must be 1 or 2
            1, 0, {1}, [0], [], [2,3,1]                                             | the start has the unknown state 0
            1, 1, 1..999, [0], [], [2,3,1]                                          | the unknown state 999
            1, 1, {1}, [0], [], []                                                  | the result lacks an operand
            1, 1, {1}, [0], [], [2,3,2]                                             | the result uses counter 2, which is unknown
            1, 1, {1}, [0], [], [3,3,0]                                             | the result uses ITEM
            1, 1, {1}, [0], [], [1,3,0,1,3,0]                                       | the result must be one term
            1, 1, {1}, [0], [], [20,3,0]                                            | the unknown operator 20
            1, 1, {1}, [0], [], [1,9223372036854775807,0]                           | whose length does not fit
            1, 1, {1}, [0], [], [1,3,1000000001]                                    | the value 1000000001
            1, 1, {1}, [0], [], [19,8,2,3,1,2,3,1]                                  | a factor that is not fixed
            1, 1, {1}, [0], [13,0], [2,3,1]                                         | arc 1 has a node whose length does not fit
            1, 1, {1}, [0], [13,7,1,1,1,3,0], [2,3,1]                               | arc 1 lacks a guard
            1, 1, {1}, [0], [13,9,1,1,15,5,4,3,0], [2,3,1]                          | arc 1 uses NEXT
            1, 1, {1}, [0], [13,9,1,1,15,5,18,3,0], [2,3,1]                         | data of length 1
            1, 1, {1}, [0], [13,25,1,1,15,5,3,3,0,12,8,2,3,1,3,3,0,12,8,2,3,1,3,3,0], [2,3,1] | arc 1 sets counter 1 twice
            """)
    void aFaultIsNamed(String arguments, String message) {
        assertRefused("constraint fzn_counter_automaton([x, y], " + arguments + ", 0, accepted, value);", message);
    }

    @Test
    void theLimitsAreExact() {
        RandomExpression deep = counter(1);
        RandomExpression doubled = counter(1);
        for (int depth = 1; depth < 64; depth++) {
            deep = deep.plus(constant(1));
            doubled = doubled.abs();
        }
        Written a = new Written(1, 0).arc(1, ALWAYS, 1).returning(deep, 1);
        assertEquals(9, solve(call(a)).solutions().size());
        assertRefused(call(a.returning(deep.plus(constant(1)))), "nested at most 64 deep");
        assertRefused(call(a.returning(doubled)), "at most 20000 parts");
        assertRefused(call(new Written(1, new long[33])), "at most 32 counters");
        Written wide = new Written(1, 0).returning(counter(1), 1, 2, 3, 4, 5, 6, 7, 8);
        for (int arc = 0; arc < 1024; arc++) {
            wide.arc(
                    1 + arc / 128, ITEM.plus(counter(1)).oneOf(arc % 128), 1 + arc % 8, Map.of(1, constant(arc % 100)));
        }
        assertEquals(9, solve(call(wide)).solutions().size());
        assertRefused(call(wide.arc(9, ALWAYS, 1)), "at most 1024 arcs");
        Written fan = new Written(1, 0);
        for (int arc = 0; arc < 129; arc++) {
            fan.arc(1, ALWAYS, 1);
        }
        assertRefused(call(fan), "at most 128 arcs may leave state 1");
    }

    @Test
    void overflowIsRefused() {
        RandomExpression billion = constant(1_000_000_000);
        Written growing = new Written(1, 9)
                .arc(1, ALWAYS, 1, Map.of(1, billion.times(counter(1).plus(ITEM))))
                .returning(counter(1), 1);
        assertRefused(call(growing), "beyond the supported range");
        assertRefused(
                call(growing.returning(billion.times(billion.times(billion.times(counter(1)))))),
                "beyond the supported range");
    }

    /** Any other exception fails the test, and so does a solution that the checker rejects. */
    @Test
    void damagedCodeIsSolvedOrRefused() {
        long[] replacements = {-1, 0, 1, 2, 3, 5, 7, 9, 13, 16, 18, 19, 1_000_000_000, Long.MAX_VALUE, -Long.MAX_VALUE};
        int refused = 0;
        int cases = 300;
        for (int seed = 0; seed < cases; seed++) {
            Random random = new Random(seed * 7919L);
            String call = call(RandomAutomata.draw(random, 2, 1));
            List<MatchResult> numbers =
                    Pattern.compile("-?\\d+").matcher(call).results().toList();
            MatchResult hit = numbers.get(random.nextInt(numbers.size()));
            try {
                solve(call.substring(0, hit.start())
                        + replacements[random.nextInt(replacements.length)]
                        + call.substring(hit.end()));
            } catch (InputException named) {
                refused++;
            }
        }
        assertTrue(refused > cases / 2 && refused < cases, refused + " refused");
    }

    private static String call(Written automaton) {
        return automaton.flatZinc("[x, y]", 0, "accepted", "value");
    }

    private static SolverRun solve(String constraint) {
        return SolverRun.all(VARIABLES + constraint + "solve satisfy;");
    }

    private static void assertRefused(String constraint, String message) {
        String given =
                assertThrows(InputException.class, () -> solve(constraint)).getMessage();
        assertTrue(given.contains(message), given);
    }
}
