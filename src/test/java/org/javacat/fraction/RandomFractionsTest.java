package org.javacat.fraction;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.javacat.api.FlatZincModel;
import org.javacat.api.Result;
import org.javacat.api.Solver;
import org.javacat.api.Status;
import org.junit.jupiter.api.Test;

/** Compares models with fractional constants with brute force in exact fractions. */
class RandomFractionsTest {
    private static final int MODELS = Integer.getInteger("javacat.fractions", 250);

    @Test
    void solutionsAndOptimaAreExact() {
        int satisfiable = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            RandomFractionModel model = new RandomFractionModel(seed);
            List<String> expected = new ArrayList<>();
            List<Rational> objectives = new ArrayList<>();
            for (int point = 0; point < model.points.size(); point++) {
                if (model.accepts(point)) {
                    expected.add(show(model, point));
                    objectives.add(model.objective.exact().get(point));
                }
            }
            compareSolutions(model.text(false), seed, expected);
            compareOptimum(model, seed, objectives);
            satisfiable += expected.isEmpty() ? 0 : 1;
        }
        assertTrue(satisfiable > MODELS / 2 && satisfiable < MODELS, satisfiable + " were satisfiable");
    }

    private static void compareSolutions(String text, int seed, List<String> expected) {
        String context = "seed " + seed + "\n" + text;
        List<String> found = new ArrayList<>();
        Result result = assertDoesNotThrow(
                () -> new Solver(FlatZincModel.parse("random.fzn", text))
                        .solutionLimit(Long.MAX_VALUE)
                        .solve(solution -> found.add(solution.toString())),
                context);
        Collections.sort(expected);
        Collections.sort(found);
        assertEquals(expected, found, context);
        assertEquals(expected.isEmpty() ? Status.UNSATISFIABLE : Status.ALL_SOLUTIONS, result.status(), context);
    }

    private static void compareOptimum(RandomFractionModel model, int seed, List<Rational> objectives) {
        String text = model.text(true);
        String context = "seed " + seed + "\n" + text;
        Result result = new Solver(FlatZincModel.parse("random.fzn", text))
                .freeSearch(seed % 2 == 0)
                .solve(solution -> {});
        assertEquals(objectives.isEmpty() ? Status.UNSATISFIABLE : Status.OPTIMAL, result.status(), context);
        if (!objectives.isEmpty()) {
            double best = (model.maximizes ? Collections.max(objectives) : Collections.min(objectives)).toDouble();
            assertEquals(best, result.solution().orElseThrow().floatObjective().orElseThrow(), context);
            assertEquals(best, result.floatObjectiveBound().orElseThrow(), context);
        }
    }

    private static String show(RandomFractionModel model, int point) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < RandomFractionModel.INTEGERS; i++) {
            text.append("x" + i + " = " + model.points.get(point)[i] + ";\n");
        }
        for (RandomFractionModel.Term term : model.outputs) {
            text.append(term.text() + " = " + term.exact().get(point).toDouble() + ";\n");
        }
        return text.toString();
    }
}
