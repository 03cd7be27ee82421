package org.javacat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.javacat.arithmetic.LinearSum;
import org.junit.jupiter.api.Test;

class CreepDamperTest {
    private static final long HUGE = 1L << 50;

    @Test
    void anUnknownCycleEndsAndStillFailsOnceFixed() {
        Engine engine = new Engine();
        IntVar x = engine.newVar(0, HUGE);
        IntVar y = engine.newVar(0, HUGE);
        int cycle = engine.newLiteral();
        new LinearSum(engine).add(x).add(-1, y).postAtMost(-1, Lit.TRUE);
        new LinearSum(engine).add(y).add(-1, x).postAtMost(-1, cycle);
        assertTrue(engine.propagate());
        engine.openLevel();
        assertTrue(engine.decide(cycle) && engine.propagate());
        assertTrue(engine.trail.size < 200_000);
        engine.openLevel();
        assertFalse(engine.decide(x.atMost(x.min())) && engine.propagate());
    }

    /** Sums are posted between rounds, so some first run while steps are withheld from them. */
    @Test
    void withheldStepsLoseNoSolutionAndAdmitNone() {
        int damped = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Engine engine = new Engine();
            engine.expectCreeping(true);
            IntVar x = engine.newVar(0, HUGE);
            IntVar y = engine.newVar(0, HUGE);
            int max = 400;
            x.setMax(max, Reason.FACT);
            y.setMax(max, Reason.FACT);
            long[][] rows = new long[3][];
            for (int r = 0; r < rows.length; r++) {
                long sign = r == 1 ? -1 : 1;
                rows[r] = new long[] {
                    sign * (200 + random.nextInt(3)), -sign * (200 + random.nextInt(3)), random.nextInt(600) - 300
                };
                new LinearSum(engine).add(rows[r][0], x).add(rows[r][1], y).postAtMost(rows[r][2], Lit.TRUE);
                engine.propagate();
            }
            long expected = 0;
            for (int a = 0; a <= max; a++) {
                for (int b = 0; b <= max; b++) {
                    boolean holds = true;
                    for (long[] row : rows) {
                        holds &= row[0] * a + row[1] * b <= row[2];
                    }
                    expected += holds ? 1 : 0;
                }
            }
            assertEquals(expected, countWithLearning(engine, random, x, y), "seed " + seed);
            damped += engine.dampings() > 0 ? 1 : 0;
        }
        assertTrue(damped > 20, damped + " damped");
    }

    private static long countWithLearning(Engine engine, Random random, IntVar x, IntVar y) {
        Learner learner = new Learner(engine);
        long count = 0;
        while (true) {
            if (engine.propagate()) {
                IntVar open = x.isFixed() || (!y.isFixed() && random.nextBoolean()) ? y : x;
                if (!open.isFixed()) {
                    engine.openLevel();
                    engine.decide(open.atMost(random.nextLong(open.min(), open.max())) ^ random.nextInt(2));
                    continue;
                }
                count++;
                learner.forbid(new IntVar[] {x, y});
            }
            int level = learner.conflictLevel();
            if (level == 0) {
                return count;
            }
            learner.learn(level, 0);
        }
    }
}
