package org.javacat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.presolve.Objective;
import org.javacat.presolve.Presolved;
import org.junit.jupiter.api.Test;

class ExpandedObjectiveTest {
    private static final String VARIABLES = """
            var -99..99: cost; var -99..99: p; var -99..99: q; var 0..9: x; var 0..9: y; var 0..9: z;
            """;
    private static final String COST_IS_2P_PLUS_Q = "int_lin_eq([1, -2, -1], [cost, p, q], 0)";

    private static Presolved presolve(Model model) {
        return new PreparedModel(model, new StopSignal()).presolved;
    }

    private static Presolved presolve(String goal, String... calls) {
        String text = VARIABLES + "constraint " + String.join("; constraint ", calls) + "; solve " + goal + ";";
        return presolve(FlatZincReader.parse("m.fzn", text));
    }

    private static List<Integer> usedUp(Presolved presolved) {
        return IntStream.range(0, presolved.model().constraints().size())
                .filter(presolved.objective()::usesUp)
                .boxed()
                .toList();
    }

    /** The terms, the constant, and the equations that were used up. */
    private static String show(Presolved presolved) {
        StringJoiner text = new StringJoiner(" ");
        for (Objective.Term term : presolved.objective().terms()) {
            text.add(term.coefficient() + term.variable().name());
        }
        return text.add(presolved.objective().constant() + " " + usedUp(presolved))
                .toString();
    }

    private static String minimised(String... calls) {
        return show(presolve("minimize cost", calls));
    }

    @Test
    void theObjectiveNeedsNoAnnotationAndIsMinimised() {
        assertEquals("2p 1q 0 [0]", minimised(COST_IS_2P_PLUS_Q));
        assertEquals("-2p -1q 0 [0]", show(presolve("maximize cost", COST_IS_2P_PLUS_Q)));
        assertEquals("0 []", show(presolve("satisfy", COST_IS_2P_PLUS_Q)));
        assertEquals("-7 []", show(presolve("maximize 7", COST_IS_2P_PLUS_Q)));
    }

    @Test
    void onlyEquationsThatAlwaysHoldAndHaveAUnitCoefficientAreUsed() {
        assertEquals("1cost 0 []", minimised("int_lin_eq([2, -1, -1], [cost, p, q], 0) :: defines_var(cost)"));
        assertEquals("1cost 0 []", minimised("int_lin_eq([1, 1, -1], [cost, cost, q], 0)"));
        assertEquals("1cost 0 []", minimised("int_lin_le([1, -1, -1], [cost, p, q], 0)"));
        assertEquals("1cost 0 []", minimised("int_lin_eq_reif([1, -1, -1], [cost, p, q], 0, false)"));
    }

    @Test
    void aVariableUsedElsewhereIsReplacedOnlyByItsDefinition() {
        String sum = "int_lin_eq([1, -3, -1], [p, x, y], 5)";
        assertEquals("1q 6x 2y 10 [0, 1]", minimised(COST_IS_2P_PLUS_Q, sum));
        assertEquals("1q 6x 2y 10 [0, 1]", minimised(COST_IS_2P_PLUS_Q, sum, "int_le(p, 20)"));
        assertEquals("2p 1q 0 [0]", minimised(COST_IS_2P_PLUS_Q, sum, "int_le(p, z)"));
        assertEquals("2p 1q 0 [0]", minimised(COST_IS_2P_PLUS_Q, sum, "int_plus(x, z, p)"));
        assertEquals("1q 6x 2y 10 [0, 1]", minimised(COST_IS_2P_PLUS_Q, sum + " :: defines_var(p)", "int_le(p, z)"));
    }

    @Test
    void anEquationGoesToTheVariableThatItDefines() {
        assertEquals("3p 1x 0 [0, 1]", minimised(COST_IS_2P_PLUS_Q, "int_plus(p, x, q) :: defines_var(q)"));
    }

    @Test
    void aVariableThatComesInTwiceIsReplacedInFull() {
        assertEquals(
                "3x 3y 1z 0 [0, 1, 2]",
                minimised(
                        COST_IS_2P_PLUS_Q,
                        "int_plus(x, y, p) :: defines_var(p)",
                        "int_plus(p, z, q) :: defines_var(q)"));
    }

    @Test
    void aliasesAndFixedVariablesAreResolved() {
        assertEquals("-1q 8 [0]", minimised(COST_IS_2P_PLUS_Q, "int_plus(p, q, 4)"));
        Presolved fixed =
                presolve("minimize cost", COST_IS_2P_PLUS_Q, "int_plus(x, y, p) :: defines_var(p)", "int_eq(p, 4)");
        assertEquals("1q 8 [0]", show(fixed));
        assertEquals(1, fixed.remainingRows().size());
    }

    @Test
    void theArgumentsOfSequenceConstraintsStay() {
        String sum = "int_plus(x, y, p) :: defines_var(p)";
        assertEquals("2p 1q 0 [0]", minimised(COST_IS_2P_PLUS_Q, sum, "fzn_peak(p, [x, y])"));
        assertEquals("2p 1q 0 [0]", minimised(COST_IS_2P_PLUS_Q, sum, "int_eq(p, z)", "fzn_no_peak([x, z])"));
        assertEquals("2p 1q 0 [0]", minimised(COST_IS_2P_PLUS_Q, sum, "javacat_regular([p], 1, 1, [1], 1, {1})"));
        assertEquals("1cost 0 []", minimised(COST_IS_2P_PLUS_Q, "fzn_peak(cost, [x, y])"));
        assertEquals("1q 2x 2y 0 [0, 1]", minimised(COST_IS_2P_PLUS_Q, sum, "javacat_all_different([p, x], {})"));
    }

    @Test
    void numbersThatWouldWrapLeaveTheObjectiveUnexpanded() {
        String outer = "int_lin_eq([1, -4294967296, -1], [cost, p, q], 0)";
        assertEquals("1cost 0 []", minimised(outer, "int_lin_eq([1, -4294967296, -1], [p, x, y], 0)"));
        assertEquals("1cost 0 []", minimised(outer, "int_lin_eq([1, -1, -1], [p, x, y], 4294967296)"));
    }

    @Test
    void aLongChainOfSumsNeedsNoDeepStack() {
        int length = 20_000;
        StringBuilder text = new StringBuilder("var 0..1: x; var 0..1: s0;");
        for (int i = 1; i <= length; i++) {
            text.append("var 0..99999: s" + i + ";");
        }
        for (int i = 1; i <= length; i++) {
            text.append("constraint int_plus(s" + (i - 1) + ", x, s" + i + ");");
        }
        String shown = show(presolve(FlatZincReader.parse("m.fzn", text + "solve minimize s" + length + ";")));
        assertTrue(shown.startsWith(length + "x 1s0 0 "), shown.substring(0, 20));
    }

    /** The annotations are random too, so definitions are often false or cyclic. */
    @Test
    void theSumEqualsTheCostInEverySolution() {
        int nested = 0;
        for (int seed = 0; seed < 500; seed++) {
            long sign = seed % 2 == 0 ? 1 : -1;
            String text = randomEquations(new Random(seed)) + (sign > 0 ? "solve minimize v0;" : "solve maximize v0;");
            Model model = FlatZincReader.parse("m.fzn", text);
            Presolved presolved = presolve(model);
            Variable objective = model.variables().get(0);
            new BruteForce(model).forEachSolution(solution -> {
                long sum = presolved.objective().constant();
                for (Objective.Term term : presolved.objective().terms()) {
                    sum += term.coefficient() * solution.intValue(term.variable());
                }
                assertEquals(sign * solution.intValue(objective), sum, text);
            });
            nested += usedUp(presolved).size() > 1 ? 1 : 0;
        }
        assertTrue(nested >= 50, nested + " used several equations");
    }

    /** They have at least one solution. */
    private static String randomEquations(Random random) {
        int[] solution = random.ints(6, -1, 3).toArray();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < solution.length; i++) {
            text.append("var -1..2: v" + i + ";\n");
        }
        for (int equation = 0; equation < 4; equation++) {
            int[] ids = random.ints(2 + random.nextInt(3), 0, solution.length).toArray();
            int[] weights = random.ints(ids.length, 0, 5)
                    .map(i -> i == 4 ? 2 : i % 2 * 2 - 1)
                    .toArray();
            text.append("constraint int_lin_eq(%s, %s, %d) :: defines_var(v%d);\n"
                    .formatted(
                            Arrays.toString(weights),
                            Arrays.stream(ids).mapToObj(id -> "v" + id).toList(),
                            IntStream.range(0, ids.length)
                                    .map(i -> weights[i] * solution[ids[i]])
                                    .sum(),
                            ids[0]));
        }
        return text.toString();
    }
}
