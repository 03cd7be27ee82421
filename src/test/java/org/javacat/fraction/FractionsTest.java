package org.javacat.fraction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.javacat.api.FlatZincModel;
import org.javacat.api.ModelException;
import org.javacat.api.Result;
import org.javacat.api.Solution;
import org.javacat.api.Solver;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Variable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionsTest {
    private static final String COUNT =
            "var 0..3: n; var float: x; var bool: b; var bool: c; var bool: d; constraint int2float(n, x);\n";

    @ParameterizedTest
    @CsvSource(textBlock = """
            0.1,                    1/10
            0.30000000000000004,    3/10
            0.3333333333333333,     1/3
            -0.6666666666666666,    -2/3
            0.333333,               333333/1000000
            0.1999999999999318,     1/5
            0.19999999995343387,    1/5
            99.9999999999986,       100
            3.000000000001,         3000000000001/1000000000000
            1224.278941666667,      146913473/120000
            3.333333333333333e-12,  1/300000000000
            5.551115123125783e-17,  0
            1e-17,                  1/100000000000000000
            1234567890123.45,       24691357802469/20
            1.414213562373095,      282842712474619/200000000000000
            2e23,                   200000000000000000000000
            """)
    void aLiteralMeansTheFractionThatItWasComputedFrom(double literal, String meaning) {
        assertEquals(meaning, new FloatLiterals(false).read(literal).value().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var {0.5, 2.75, 1.5}: y :: output_var;                                                        | 0.5 1.5 2.75
            var float: y :: output_var; constraint float_dom(y, [0.1, 0.1, 0.7, 0.7]);                    | 0.1 0.7
            var 0.5..1.0 union 2.5..9.0: y :: output_var = x;                                             | 1.0 3.0
            var 0.5..2.5: y :: output_var; constraint float_le_reif(y, 0.5, b); constraint float_le_reif(2.5, y, c); constraint bool_clause([b, c], []); | 0.5 2.5
            var float: y :: output_var; var bool: e; constraint int_le_reif(n, 1, b); constraint int_le_reif(2, n, c); constraint float_eq_reif(y, 0.1, d); constraint float_eq_reif(y, x, e); constraint bool_le(b, d); constraint bool_le(c, e); | 0.1 2.0 3.0
            var float: y :: output_var; var float: z; constraint float_plus(y, z, x); constraint float_lin_eq([1.0, -3.0], [y, z], 0.2); | 0.05 0.8 1.55 2.3
            var 0.0..9.42477796076937: y :: output_var; constraint float_times(3.141592653589793, x, y); constraint float_le(9.42477796076938, y); | 9.42477796076938
            var float: y :: output_var; constraint float_div(1.0, x, y);                                  | 0.3333333333333333 0.5 1.0
            var float: y :: output_var; constraint float_times(1e20, x, y);                               | 0.0 1.0E20 2.0E20 3.0E20
            """)
    void aFloatTakesTheValuesThatItsDefinitionGives(String items, String expected) {
        List<Double> values = new ArrayList<>();
        new Solver(FlatZincModel.parse("m.fzn", COUNT + items + "solve satisfy;"))
                .solutionLimit(Long.MAX_VALUE)
                .solve(solution -> values.add(solution.floatValue("y")));
        assertEquals(
                expected,
                String.join(" ", values.stream().sorted().map(String::valueOf).toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var 0.0..1.0: speed;                                                           | 2:15: continuous variables are not supported, and 'speed' is one
            var float: total :: is_defined_var; var float: speed; constraint float_plus(x, speed, total); | and 'speed' is one
            var float: y; constraint float_eq_reif(y, 0.5, b); constraint float_eq_reif(y, x, c); constraint bool_clause([b, c, d], []); | and 'y' is one
            var 0.5..2.5: y; constraint float_le_reif(y, 0.6, b); constraint float_le_reif(2.5, y, c); constraint bool_clause([b, c], []); | and 'y' is one
            var float: X_INTRODUCED_1_; array [1..2] of var float: flow :: output_array([3..3, 0..1]) = [x, X_INTRODUCED_1_]; | and 'flow[3,1]' is one
            var float: X_INTRODUCED_1_; constraint float_le(X_INTRODUCED_1_, x);           | an unnamed float (in an expression with 'x'
            `var float: X_INTRODUCED_1_ :: mzn_path("m.mzn|7|1|9|4|ca|f;m.mzn|8|3|8|9|id|t;std.mzn|2|1|2|5|ca|g;");` | an unnamed float (m.mzn:8) is one
            var float: X_INTRODUCED_1_; constraint float_sqrt(x, X_INTRODUCED_1_);         | 'float_sqrt' is not supported (in an expression with 'x'
            var float: y; constraint float_pow(x, 0.5, y);                                 | a power whose exponent may not be whole is not supported
            var float: y; constraint float_lin_eq([1e-20, -1.0], [x, y], 1.0);             | 2:12: scaling 'y' to whole numbers would pass the supported range
            constraint float_le(x, n);                                                     | argument 2 of float_le must have type var float, and n does not
            constraint float_le_reif(x, x);                                                | float_le_reif takes 3 arguments but is given 2
            constraint float_lin_le([1e999], [x], 1.0);                                    | argument 1 of float_lin_le must have type array of float
            constraint float_lin_le([1.0], [x, x], 1.0);                                   | there must be as many coefficients as variables
            """)
    void aRefusalNamesItsCause(String items, String message) {
        String text = COUNT + items + "solve satisfy;";
        String given = assertThrows(ModelException.class, () -> FlatZincModel.parse("m.fzn", text))
                .getMessage();
        assertTrue(String.valueOf(given).contains(message), given);
    }

    /** A missing optimum stands for a refusal: it would lie off the grid, or there is none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var float: y; constraint float_lin_le([1.5, -1.0], [x, y], 2.1); constraint float_lin_le([-1.5, -1.0], [x, y], -2.1); solve minimize y; | 0.6
            var float: y; constraint float_lin_le([-0.5, 3.0], [x, y], 0.0); constraint float_lin_le([0.1, 1.0], [x, y], 0.55); solve maximize y; | 0.3333333333333333
            var 0.125..9.0: y; constraint float_lin_le([-1.0, -1.0], [x, y], -2.0); solve minimize y; | 0.125
            var 0.0..9.0: y; constraint float_lin_le([-1.414213562373095, -1.0], [x, y], -2.0); solve minimize y; | 0.0
            var 0.0..9.0: y; constraint float_le_reif(0.7, y, b); constraint float_lt_reif(y, 0.25, c); constraint bool_clause([b], [c]); solve minimize y; | 0.25
            var 0.0..9.0: y; var -0.9..9.0: t; constraint float_lin_le([1.0, -1.0], [x, y], 1.5); constraint float_lin_eq([1.0, -0.3, -1.0], [y, x, t], 0.0); solve minimize t; | -0.3
            var float: y; var float: z; var float: t; constraint float_le(x, y); constraint float_lin_le([1.0, -0.5], [z, x], -0.1); constraint float_plus(z, t, y); solve minimize t; | 0.1
            var 0.0..9.0: y; var 0.1..27.0: t; constraint float_le(x, y); constraint float_times(3.0, y, t); solve minimize t; |
            var float: y; constraint float_lt(x, y); solve minimize y; |
            var float: y; constraint float_le(x, y); solve maximize y; |
            var float: y; constraint float_le(x, y); solve satisfy; |
            var 0.0..9.0: y; constraint float_le_reif(y, x, b); constraint bool_eq(b, false); solve minimize y; |
            var float: y; var float: z; var float: t; constraint float_le(x, y); constraint float_le(x, z); constraint float_lin_le([-1.0, -2.0], [y, z], -1.0); constraint float_plus(y, z, t); solve minimize t; |
            """)
    void theObjectiveMayPushAFloatAgainstItsBounds(String items, @Nullable Double optimum) {
        if (optimum == null) {
            String refusal = assertThrows(ModelException.class, () -> FlatZincModel.parse("m.fzn", COUNT + items))
                    .getMessage();
            assertTrue(String.valueOf(refusal).contains("'y' is one"), refusal);
            return;
        }
        Result result = new Solver(FlatZincModel.parse("m.fzn", COUNT + items)).solve(solution -> {});
        assertEquals(optimum, result.solution().orElseThrow().floatObjective().orElseThrow());
        assertEquals(optimum, result.floatObjectiveBound().orElseThrow());
    }

    @Test
    void aFloatObjectiveIsReportedInItsOwnUnit() {
        List<String> log = new ArrayList<>();
        Result result = new Solver(FlatZincModel.parse("m.fzn", COUNT + """
                        var float: y;
                        array [1..3] of var float: ys :: output_array([1..3]) = [y, 0.30000000000000004, 2];
                        constraint float_times(x, 0.1, y);
                        solve maximize y;
                        """))
                .onProgress(log::add)
                .solve(solution -> {});
        Solution best = result.solution().orElseThrow();
        assertEquals("ys = array1d(1..3, [0.3, 0.3, 2.0]);\n", best.toString());
        assertEquals(List.of(0.3, 0.3, 2.0), best.floatArray("ys"));
        assertEquals(new BigDecimal("0.3"), result.statistics().get("objective"));
        assertEquals(new BigDecimal("0.3"), result.statistics().get("objectiveBound"));
        assertTrue(log.get(log.size() - 1).startsWith("best 0.3, bound 0.3, gap 0%"), log::toString);
        assertThrows(IllegalStateException.class, best::objective);
        assertThrows(IllegalStateException.class, result::objectiveBound);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float_search([y], 0.001, input_order, indomain_reverse_split, complete) | 0.75
            seq_search([float_search([y], 0.001, input_order, indomain_split)])     | 0.0
            warm_start([y], [0.5])                                                  | 0.5
            """)
    void searchFollowsAnnotationsOnFloats(String annotation, double first) {
        String text = COUNT + "var float: y :: output_var; constraint float_div(x, 4.0, y); solve :: " + annotation;
        Result result = new Solver(FlatZincModel.parse("m.fzn", text + " satisfy;")).solve(solution -> {});
        assertEquals(first, result.solution().orElseThrow().floatValue("y"));
    }

    @Test
    void inexactConstantsAreShortenedOnlyIfTheyMustBe() {
        String text = """
                var 0..%d: n; var float: x; var float: y;
                constraint int2float(n, x);
                constraint float_lin_eq([1.732050807568877, -1.0], [x, y], 1.0);
                solve maximize y;
                """;
        for (int most : new int[] {10, 100_000}) {
            List<String> warnings = new ArrayList<>();
            Result result = new Solver(FlatZincModel.parse("m.fzn", text.formatted(most)))
                    .onWarning(warnings::add)
                    .solve(solution -> {});
            assertEquals(
                    most == 10 ? 16.32050807568877 : 173204.08076,
                    result.floatObjectiveBound().orElseThrow());
            assertEquals(most == 10 ? 0 : 1, warnings.size());
        }
    }

    @Test
    void manyCasesMayShareACondition() {
        StringBuilder text = new StringBuilder(COUNT + "constraint bool_not(b, c); constraint bool_eq(d, true);");
        for (int i = 0; i < 300; i++) {
            text.append("""
                    var float: y# :: output_var; var bool: p#; var bool: q#;
                    constraint float_eq_reif(y#, 0.#, p#); constraint float_eq_reif(y#, x, q#);
                    constraint bool_clause([p#], [b, d]); constraint bool_clause([q#], [c]);
                    """.replace("#", Integer.toString(i)));
        }
        List<Double> values = new ArrayList<>();
        new Solver(FlatZincModel.parse("m.fzn", text + "solve satisfy;"))
                .solutionLimit(Long.MAX_VALUE)
                .solve(solution -> values.add(solution.floatValue("y299")));
        assertEquals(
                List.of(0.0, 0.299, 1.0, 2.0, 3.0), values.stream().sorted().toList());
    }

    @Test
    void aSolutionIsCheckedAgainstTheConstraintsAsWritten() {
        ScaledModel model = ScaledModel.of(
                FlatZincReader.parse("m.fzn", COUNT + "constraint float_lin_le([0.1], [x], 0.2); solve satisfy;"));
        model.check(allAt(2));
        assertEquals(
                "a solution was withheld, for it breaks the constraint float_lin_le at m.fzn:2",
                assertThrows(IllegalStateException.class, () -> model.check(allAt(3)))
                        .getMessage());
    }

    private static Assignment allAt(long value) {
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
