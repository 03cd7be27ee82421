package org.javacat.flatzinc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antlr.v4.runtime.dfa.DFA;
import org.javacat.base.IntSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatZincReaderTest {
    private static final Model MODEL = FlatZincReader.parse("m.fzn", SampleModels.EVERY_RULE);

    @Test
    void readsVariables() {
        assertEquals(
                "[x, 'my y', b, s, größe, fresh[1], fresh[2]]",
                MODEL.variables().toString());
        assertEquals(new Variable(0, "x", Variable.Type.INT, IntSet.range(1, 3), true, true, 12, 11), variable(0));
        assertEquals(IntSet.of(1, 3, 5), variable(1).domain());
        assertEquals(Variable.Type.BOOL, variable(2).type());
        assertEquals(new Variable(3, "s", Variable.Type.SET, IntSet.range(1, 4), false, false, 15, 18), variable(3));
        assertEquals(Variable.UNBOUNDED, variable(4).domain());
    }

    @Test
    void resolvesNamesInConstraints() {
        Constraint linear = MODEL.constraints().get(1);
        assertEquals("int_lin_le", linear.name());
        assertArrayEquals(
                new long[] {1, -15, 3}, ((ArrayExpr) linear.arguments().get(0)).ints());
        assertEquals(
                List.of(variable(0), variable(6), variable(4)),
                ((ArrayExpr) linear.arguments().get(1)).items());
        assertEquals(new Expr.IntConst(31), linear.arguments().get(2));
        assertEquals(
                List.of(new Annotation("domain", List.of()), new Annotation("defines_var", List.of(variable(0)))),
                linear.annotations());
        assertEquals(21, linear.line());
    }

    @Test
    void readsTheSolveItem() {
        assertEquals(Solve.Goal.MAXIMIZE, MODEL.solve().goal());
        assertSame(variable(0), MODEL.solve().objective());
        List<Annotation> annotations = MODEL.solve().annotations();
        Annotation search =
                (Annotation) ((ArrayExpr) annotations.get(0).arguments().get(0)).get(0);
        assertEquals(
                "[[x, 7, 'my y', 31], first_fail, indomain_min, complete]",
                search.arguments().toString());
        assertEquals("[1.5, 100]", annotations.get(1).arguments().toString());
        assertEquals("[\"why\", 1..1, 1, true]", annotations.get(2).arguments().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var 1..5: x; var 2..9: y = x;                       | set_in[x, 2..9]
            var 1..5: x; var 0..9: y = x;                       | ''
            var int: x; var 1..2: y = x; var int: z = y;        | set_in[x, 1..2]
            var 1..3: x = 5;                                    | set_in[5, 1..3]
            var 1..5: x; array [1..3] of var 1..2: a = [x,1,3]; | set_in[x, 1..2] set_in[3, 1..2]
            array [1..2] of var 1..2: a = [1,3];                | set_in[3, 1..2]
            var set of 1..5: s; var set of 1..2: t = s;         | set_subset[s, 1..2]
            var set of 1..2: t = {3};                           | set_subset[3..3, 1..2]
            constraint p(-infinity..0 union {2});               | p[-9223372036854775807..0 union 2..2]
            """)
    void keepsWhatADomainAdds(String items, String expected) {
        List<String> constraints = FlatZincReader.parse("m.fzn", items + "solve satisfy;").constraints().stream()
                .map(constraint -> constraint.name() + constraint.arguments())
                .toList();
        assertEquals(expected, String.join(" ", constraints));
    }

    @Test
    void printsEveryShapeOfOutput() {
        StringBuilder text = new StringBuilder();
        SolutionText.append(
                text,
                MODEL,
                new Assignment() {
                    @Override
                    public long intValue(Variable variable) {
                        return 3L - variable.id();
                    }

                    @Override
                    public IntSet setValue(Variable variable) {
                        return IntSet.of(1, 2, 4);
                    }
                },
                (item, integers) -> Double.NaN);
        assertEquals("""
                x = 3;
                'my y' = 2;
                b = true;
                s = {1,2,4};
                alias = 3;
                grid = array2d(0..1, -2..-1, [3, 7, 2, 31]);
                none = array2d(1..2, 1..0, []);
                """, text.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false",
        "UTF-32LE,true", "UTF-32BE,false", "windows-1252,false", "Shift_JIS,false", "GBK,false", "Big5,false"
    })
    void readsAFileHoweverItWasSaved(String encoding, boolean marked, @TempDir Path folder) throws IOException {
        for (String lineBreak : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "")
                    + String.join(lineBreak, "% é 表", "var 1..3: x :: name(\"é 表 x 功表\");", "solve satisfy; % é");
            Path file = Files.write(folder.resolve("my model.fzn"), text.getBytes(Charset.forName(encoding)));
            assertEquals(
                    List.of(new Variable(0, "x", Variable.Type.INT, IntSet.range(1, 3), false, false, 2, 11)),
                    FlatZincReader.read(file).variables());
        }
    }

    @Test
    void oneTokenDecidesEveryChoice() {
        for (DFA lookahead : FlatZincParser._decisionToDFA) {
            assertTrue(lookahead.states.isEmpty(), "decision " + lookahead.decision + " is not LL(1)");
        }
    }

    private static Variable variable(int id) {
        return MODEL.variables().get(id);
    }
}
