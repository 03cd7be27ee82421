package org.javacat.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.load.DecodedModel;
import org.javacat.load.ModelSolver.Status;
import org.javacat.load.SolverRun;
import org.javacat.load.StopSignal;
import org.junit.jupiter.api.Test;

class PolynomialBoundsTest {
    private static final int WINDOW = 70;

    /** The weights are those of x, y, x^2, x y, y^2, x^3, x^4 and a slack in 0..2. */
    private static String model(long[] weights, String relation, long constant, String goal) {
        return """
                var int: x :: output_var; var int: y :: output_var; var int: z; var 0..2: slack;
                var int: xx :: is_defined_var; var int: xy; var int: yy :: is_defined_var; var int: xxx; var int: xxxx;
                constraint int_lin_eq(%s, -1], [x, y, xx, xy, yy, xxx, xxxx, slack, z], 0);
                constraint int_times(x, x, xx); constraint int_times(y, x, xy); constraint int_pow(y, 2, yy);
                constraint int_times(xx, x, xxx); constraint int_pow(x, 4, xxxx);
                constraint int_%s(z, %d);
                solve %s;
                """.formatted(Arrays.toString(weights).replace("]", ""), relation, constant, goal);
    }

    private static long value(long[] w, long x, long y) {
        return x * (w[0] + x * (w[2] + x * (w[5] + x * w[6]))) + y * (w[1] + w[3] * x + w[4] * y);
    }

    @Test
    void noSolutionLiesOutsideThem() {
        int bounded = 0;
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long[] w = random.longs(8, -3, 4).toArray();
            w[0] *= random.nextInt(12);
            w[1] *= random.nextInt(12);
            for (int unused : seed % 3 == 0 ? List.of(1, 3, 4) : List.of(5, 6)) {
                w[unused] = 0;
            }
            w[7] *= seed % 2;
            String relation = List.of("eq", "eq", "le", "ge").get(random.nextInt(4));
            int far = 1 + random.nextInt(WINDOW);
            long constant = value(w, random.nextInt(-far, far), random.nextInt(-far, far));
            String text = model(w, relation, constant, "satisfy");
            Model model = FlatZincReader.parse("m.fzn", text);
            Ranges plain = new DecodedModel(model, new StopSignal()).ranges;
            Ranges ranges = plain.multipliedOut();
            bounded += ranges.open().size() < plain.open().size() ? 1 : 0;
            for (long x = -WINDOW; x <= WINDOW; x++) {
                for (long y = -WINDOW; y <= WINDOW; y++) {
                    for (long slack = 0; slack <= 2; slack++) {
                        long excess = value(w, x, y) + w[7] * slack - constant;
                        if (excess == 0 || relation.equals(excess < 0 ? "le" : "ge")) {
                            assertTrue(ranges.of(model.variables().get(0)).contains(x), text);
                            assertTrue(ranges.of(model.variables().get(1)).contains(y), text);
                        }
                    }
                }
            }
        }
        assertTrue(bounded > 300, bounded + " got new bounds");
    }

    @Test
    void searchOnPolynomialsEnds() {
        assertEquals(2, count(new long[] {-1, -1, 0, 1, 0, 0, 0, 0}, 0), "x y = x + y");
        assertEquals(12, count(new long[] {0, 0, 1, 0, -1, 0, 0, 0}, 45), "x^2 - y^2 = 45");
        SolverRun bowl = SolverRun.all(model(new long[] {-6, 0, 1, -1, 1, 0, 0, 0}, "le", 100, "minimize z"));
        assertEquals(Status.OPTIMAL, bowl.result.status());
        assertEquals("4 2", bowl.last());
    }

    private static int count(long[] weights, long constant) {
        SolverRun run = SolverRun.all(model(weights, "eq", constant, "satisfy"));
        assertEquals(Status.ALL_SOLUTIONS, run.result.status());
        return run.assignments.size();
    }
}
