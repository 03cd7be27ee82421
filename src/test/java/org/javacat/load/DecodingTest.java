package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.model.Control;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;
import org.javacat.presolve.Domains;
import org.javacat.presolve.Presolved;
import org.javacat.presolve.Treatment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodingTest {
    private static final String VARIABLES = """
            var 0..9: x; var 0..9: y; var 0..9: z; var bool: a; var bool: b; var bool: c :: output_var;
            var set of 1..3: s; var set of 1..3: t;
            """;

    private static Presolved presolve(String... calls) {
        String text = VARIABLES + "constraint " + String.join("; constraint ", calls) + "; solve satisfy;";
        return new PreparedModel(FlatZincReader.parse("m.fzn", text), new StopSignal()).presolved;
    }

    private static String show(Typed constraint) {
        Control control = constraint.control();
        String prefix = control.isAbsent() ? "" : control.bool() + (control.isEquivalent() ? " <-> " : " -> ");
        if (!(constraint instanceof Typed.Linear linear)) {
            return prefix + constraint.toString().replaceAll(", control=Control\\[.*?]", "");
        }
        Row row = linear.row();
        assertEquals(row.size(), row.coefficients().length);
        StringJoiner sum = new StringJoiner(" ");
        for (int i = 0; i < row.size(); i++) {
            sum.add(row.coefficients()[i] + row.variables()[i].name());
        }
        return prefix + sum + " " + row.kind() + " " + row.constant();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int_eq(x, 3)                              | 1x EQUAL 3
            int_ne_reif(x, y, a)                      | a <-> 1x -1y DIFFERENT 0
            int_le_imp(x, y, true)                    | true -> 1x -1y AT_MOST 0
            int_lt(2, y)                              | -1y AT_MOST -3
            int_ge(x, y)                              | 1y -1x AT_MOST 0
            int_gt_imp(x, y, a)                       | a -> 1y -1x AT_MOST -1
            int_plus(x, 4, z)                         | 1z -1x EQUAL 4
            int_lin_eq([2, 0, 3, 5], [x, y, 4, x], 1) | 2x 5x EQUAL -11
            int_lin_ne([2, 3], [x, y], 1)             | 2x 3y DIFFERENT 1
            int_lin_le([2, -3], [x, y], 1)            | 2x -3y AT_MOST 1
            bool_lin_eq([2, 3], [a, true], x)         | 2a -1x EQUAL -3
            bool_lin_le([2, 3], [a, b], 4)            | 2a 3b AT_MOST 4
            bool2int(a, x)                            | 1a -1x EQUAL 0
            bool_eq_reif(a, b, c)                     | c <-> 1a -1b EQUAL 0
            bool_not(a, b)                            | 1a 1b EQUAL 1
            bool_xor(a, b, c)                         | c <-> 1a 1b EQUAL 1
            fzn_sum_ctr([x, y, 2], 1, z)              | 1x 1y -1z EQUAL -2
            fzn_sum_ctr([x, y], 2, 5)                 | 1x 1y DIFFERENT 5
            fzn_sum_ctr([x, y], 3, 5)                 | 1x 1y AT_MOST 4
            fzn_sum_ctr([x, y], 4, 5)                 | 1x 1y AT_MOST 5
            fzn_sum_ctr([x, y], 5, 5)                 | -1x -1y AT_MOST -6
            fzn_sum_ctr([x, y], 6, z)                 | -1x -1y 1z AT_MOST 0
            bool_clause([a], [b, c])                  | Junction[isConjunction=false, positive=[a], negative=[b, c]]
            bool_le(a, b)                             | Junction[isConjunction=false, positive=[b], negative=[a]]
            bool_lt_reif(a, b, c)                     | c <-> Junction[isConjunction=true, positive=[b], negative=[a]]
            bool_or(a, b)                             | Junction[isConjunction=false, positive=[a, b], negative=[]]
            bool_and(a, b, c)                         | c <-> Junction[isConjunction=true, positive=[a, b], negative=[]]
            array_bool_or([a, b], true)               | true <-> Junction[isConjunction=false, positive=[a, b], negative=[]]
            array_bool_and_imp([a, b], c)             | c -> Junction[isConjunction=true, positive=[a, b], negative=[]]
            array_bool_xor([a, b, c])                 | Parity[operands=[a, b, c]]
            set_in_reif(x, 2..4, a)                   | a <-> Member[x=x, values=2..4]
            int_abs(x, y)                             | Absolute[x=x, result=y]
            int_max(x, 0, z)                          | Extreme[isGreatest=true, operands=[x, 0], result=z]
            int_min(x, y, z)                          | Extreme[isGreatest=false, operands=[x, y], result=z]
            array_int_maximum(z, [x, y])              | Extreme[isGreatest=true, operands=[x, y], result=z]
            array_int_minimum(z, [x, y])              | Extreme[isGreatest=false, operands=[x, y], result=z]
            int_times(x, y, z)                        | Arithmetic[operator=TIMES, left=x, right=y, result=z]
            int_div(x, y, z)                          | Arithmetic[operator=DIVIDE, left=x, right=y, result=z]
            int_mod(x, y, z)                          | Arithmetic[operator=REMAINDER, left=x, right=y, result=z]
            int_pow_fixed(x, 2, z)                    | Arithmetic[operator=POWER, left=x, right=2, result=z]
            array_int_element(x, [5, 6], y)           | Element[index=x, items=[5, 6], result=y]
            array_var_bool_element(x, [a, b], c)      | Element[index=x, items=[a, b], result=c]
            javacat_int_element2d(x, y, 0..0, 1..2, [5, 6], z) | MatrixElement[row=x, column=y, rows=0..0, columns=1..2, items=[5, 6], result=z]
            javacat_table_bool([a, b], [0, 1, 1, 0])  | Table[operands=[a, b], tuples=[0, 1, 1, 0]]
            set_in(x, s)                              | SetMember[x=x, set=s]
            set_card(s, x)                            | SetSize[set=s, result=x]
            set_superset_imp(s, t, a)                 | a -> SetRelation[kind=SUBSET, left=t, right=s]
            array_var_set_element(x, [s, t], s)       | SetElement[index=x, items=[s, t], result=s]
            fzn_peak(z, [x, y])                       | Opaque[arguments=[z, [x, y]]]
            """)
    void aCallDecodesToWhatItSays(String call, String expected) {
        assertEquals(expected, show(presolve(call).model().constraints().get(0)));
    }

    @Test
    void theModelKnowsItsDefinitionsAndRows() {
        TypedModel model = presolve(
                        "int_abs(x, y) :: defines_var(y)",
                        "int_le_reif(x, y, a) :: domain :: defines_var(a)",
                        "bool_or(a, b) :: mentions(b)",
                        "int_plus(x, y, z)")
                .model();
        assertEquals(
                List.of(-1, 0, -1, 1, -1, -1, -1, -1),
                model.variables().stream().map(model::definitionIndex).toList());
        assertNull(model.definition(model.variables().get(0)));
        assertSame(model.rows().get(0), model.definition(model.variables().get(3)));
        assertEquals(
                List.of(1, 3),
                IntStream.range(0, model.rows().size())
                        .mapToObj(model.rows()::constraintIndex)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int_le(x, y)           | int_lin_le([1, -1], [x, y], 0) | SKIP
            bool_le(a, b)          | bool_clause([b], [a])          | SKIP
            set_subset(s, t)       | set_superset(t, s)             | SKIP
            fzn_peak(z, [x, y])    | fzn_peak(z, [x, y])            | SKIP
            fzn_peak(z, [x, y])    | fzn_valley(z, [x, y])          | POST
            int_le(x, y)           | int_lt(x, y)                   | POST
            int_le_imp(x, y, c)    | int_le_reif(x, y, c)           | POST
            bool_or(a, b)          | bool_and(a, b)                 | POST
            bool_or(a, b)          | bool_clause([a], [b])          | POST
            int_max(x, y, z)       | int_min(x, y, z)               | POST
            int_times(x, y, z)     | int_div(x, y, z)               | POST
            int_times(x, y, z)     | int_max(x, y, z)               | POST
            set_subset(s, t)       | set_le(s, t)                   | POST
            """)
    void aRepeatIsKnownByItsMeaning(String first, String second, Treatment treatment) {
        assertEquals(treatment, presolve(first, second).treatment(1));
    }

    @Test
    void presolvingAndTheEngineSupportTheSameValues() {
        assertEquals(IntVar.LIMIT, Domains.LIMIT);
    }
}
