package org.javacat.arithmetic.creep;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Propagator;
import org.javacat.engine.Reason;
import org.junit.jupiter.api.Test;

class RealFeasibilityTest {
    private static final int SEEDS = 80;

    /** Asks the relaxation before any other propagator can fail, so that its explanations are the ones audited. */
    private static final class Checker extends Propagator {
        private final IntVar[] xs;
        private final int[] conditions;
        private final RealFeasibility relaxation;
        int realConflicts;
        int integerConflicts;

        Checker(Engine engine, IntVar[] xs, int[] conditions) {
            super(engine, Cost.CONSTANT);
            this.xs = xs;
            this.conditions = conditions;
            relaxation = new RealFeasibility(engine);
        }

        @Override
        protected void watch() {
            for (IntVar x : xs) {
                x.watchBounds(this, WAKE);
            }
            for (int condition : conditions) {
                engine.watchTrue(condition, this, WAKE);
            }
        }

        @Override
        protected boolean propagate() {
            if (!relaxation.holds()) {
                realConflicts++;
                return false;
            }
            boolean holds = relaxation.holdsInIntegers();
            integerConflicts += holds ? 0 : 1;
            return holds;
        }
    }

    @Test
    void conflictsAreExplainedSoundly() {
        int realConflicts = 0;
        int integerConflicts = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Audit audit = new Audit(seed);
            Engine engine = audit.engine;
            IntVar[] xs = new IntVar[3];
            for (int i = 0; i < xs.length; i++) {
                // The relaxation takes only rows with a variable that began wide.
                xs[i] = engine.newVar(-1_000_000, 1_000_000);
                xs[i].setMin(-3, Reason.FACT);
                xs[i].setMax(3, Reason.FACT);
                new LinearSum(engine).add(xs[i]).add(-1, audit.variable(-3, 3)).postEqual(0, Lit.TRUE);
            }
            int[] conditions = {audit.literal(), audit.literal(), audit.literal()};
            int[][] rows = new int[conditions.length][];
            for (int r = 0; r < rows.length; r++) {
                rows[r] = audit.random.ints(xs.length + 1L, -4, 5).toArray();
                LinearSum sum = new LinearSum(engine).add(rows[r][xs.length]);
                for (int i = 0; i < xs.length; i++) {
                    sum.add(rows[r][i], xs[i]);
                }
                sum.postAtMost(0, conditions[r]);
                if (r > 0) {
                    sum.postAtLeast(0, conditions[r]);
                }
            }
            Checker checker = new Checker(engine, xs, conditions);
            engine.post(checker);
            audit.check(values -> meets(rows, values));
            realConflicts += checker.realConflicts;
            integerConflicts += checker.integerConflicts;
        }
        assertTrue(realConflicts > SEEDS && integerConflicts > SEEDS / 10, realConflicts + " and " + integerConflicts);
    }

    private static boolean meets(int[][] rows, long[] values) {
        for (int r = 0; r < rows.length; r++) {
            long total = rows[r][0] * values[0] + rows[r][1] * values[1] + rows[r][2] * values[2] + rows[r][3];
            if (values[3 + r] == 1 && (r > 0 ? total != 0 : total > 0)) {
                return false;
            }
        }
        return true;
    }

    @Test
    void equationsClashOnRemainders() {
        IntegerEquations equations = new IntegerEquations();
        assertNull(equations.add(Map.of(0, big(6), 1, big(10), 2, big(15)), big(1)));
        assertNull(equations.add(Map.of(3, big(1), 4, big(1)), big(7)));
        assertNull(equations.add(Map.of(0, big(1), 5, big(-5)), big(1)));
        BitSet clash = equations.add(Map.of(2, big(1), 6, big(-2)), big(0));
        assertNotNull(clash);
        assertTrue(clash.get(0) && clash.get(3) && !clash.get(1), clash::toString);
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
