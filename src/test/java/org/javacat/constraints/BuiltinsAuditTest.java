package org.javacat.constraints;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.creep.CycleBreaker;
import org.javacat.arithmetic.creep.RowSum;
import org.javacat.base.IntSet;
import org.javacat.constraints.element.Element;
import org.javacat.constraints.element.MatrixElement;
import org.javacat.constraints.linear.Equality;
import org.javacat.constraints.linear.LinearSupports;
import org.javacat.constraints.linear.Membership;
import org.javacat.constraints.nonlinear.Nonlinear;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Propagator;
import org.junit.jupiter.api.Test;

/** Solutions and explanations of each builtin against its definition. */
class BuiltinsAuditTest {
    private static final int SEEDS = Integer.getInteger("javacat.audits", 300);
    /** The audit shifts its views a little. */
    private static final long BIG = IntVar.LIMIT - 100;

    private interface Operation {
        void post(Nonlinear nonlinear, IntVar x, IntVar y, IntVar z);
    }

    private interface Meaning {
        boolean holds(long x, long y, long z);
    }

    private static void forSeeds(Consumer<Audit> check) {
        for (int seed = 0; seed < SEEDS; seed++) {
            check.accept(new Audit(seed));
        }
    }

    private static IntVar operand(Audit audit, int reach) {
        return switch (audit.random.nextInt(8)) {
            case 0 -> audit.randomVarOrRepeat(0, 1);
            case 1 -> audit.randomVarOrRepeat(-reach, 0);
            case 2, 3 -> audit.randomVarOrRepeat(0, reach + 2);
            case 4 -> audit.variable(IntSet.of(-BIG, -(1L << 31), -1, 0, 2, 61, 1L << 31, 1L << 61, BIG));
            case 5 -> audit.variable(IntSet.of(audit.random.nextInt(7) - 3));
            default -> audit.randomVarOrRepeat(-reach, reach);
        };
    }

    private static void checkOperation(Operation operation, Meaning meaning) {
        forSeeds(audit -> {
            operation.post(new Nonlinear(audit.engine), operand(audit, 5), operand(audit, 3), operand(audit, 8));
            audit.check(v -> meaning.holds(v[0], v[1], v[2]));
        });
    }

    @Test
    void times() {
        checkOperation(
                Nonlinear::times,
                (x, y, z) ->
                        BigInteger.valueOf(x).multiply(BigInteger.valueOf(y)).equals(BigInteger.valueOf(z)));
    }

    @Test
    void divide() {
        checkOperation(Nonlinear::divide, (x, y, z) -> y != 0 && x / y == z);
    }

    @Test
    void modulo() {
        checkOperation(Nonlinear::modulo, (x, y, z) -> y != 0 && x % y == z);
    }

    @Test
    void abs() {
        checkOperation((nonlinear, x, y, z) -> nonlinear.abs(x, z), (x, y, z) -> Math.abs(x) == z);
    }

    @Test
    void power() {
        checkOperation(Nonlinear::power, (x, y, z) -> {
            if (Math.abs(x) <= 1) {
                return x == 0 ? y >= 0 && z == (y == 0 ? 1 : 0) : z == (y % 2 == 0 ? 1 : x);
            }
            return y < 0
                    ? z == 0
                    : y < Long.SIZE && BigInteger.valueOf(x).pow((int) y).equals(BigInteger.valueOf(z));
        });
    }

    @Test
    void equalityAndItsNegation() {
        forSeeds(audit -> {
            IntVar x = audit.randomVar(-3, 4);
            IntVar y = audit.randomVarOrRepeat(-3, 4);
            Equality.post(audit.engine, x, y, audit.literal());
            Equality.postDifferent(audit.engine, x, y, audit.literal());
            audit.check(v -> v[0] == v[1] ? v[3] == 0 : v[2] == 0);
        });
    }

    @Test
    void equalityIsDomainConsistentOnNarrowDomains() {
        forSeeds(audit -> {
            Equality.post(audit.engine, audit.randomVar(-3, 6), audit.randomVar(-3, 6), Lit.TRUE);
            audit.check(v -> v[0] == v[1], 2);
        });
    }

    @Test
    void membership() {
        forSeeds(audit -> {
            int scale = audit.random.nextBoolean() ? 1 : 40;
            IntVar x = audit.variable(
                    IntSet.of(audit.random.longs(8, -5, 6).map(v -> v * scale).toArray()));
            IntSet set = IntSet.of(audit.random
                    .longs(audit.random.nextInt(9), -5, 6)
                    .map(v -> v * scale)
                    .toArray());
            Membership.post(audit.engine, x, set, audit.literal());
            Membership.postOutside(audit.engine, x, set, audit.literal());
            audit.check(v -> set.contains(v[0]) ? v[2] == 0 : v[1] == 0);
        });
    }

    @Test
    void elementOfConstantsIsDomainConsistent() {
        forSeeds(audit -> {
            long[] items = audit.random.longs(audit.random.nextInt(7), -2, 4).toArray();
            Element.ofConstants(audit.engine, audit.randomVar(-1, 7), items, audit.randomVar(-3, 4));
            audit.check(v -> v[0] >= 1 && v[0] <= items.length && items[(int) v[0] - 1] == v[1], 2);
        });
    }

    @Test
    void elementOfAMatrixOfConstants() {
        forSeeds(audit -> {
            int width = 1 + audit.random.nextInt(4);
            long[] cells = audit.random.longs(3L * width, -2, 4).toArray();
            IntVar row = audit.randomVar(0, 2);
            IntVar column = audit.randomVarOrRepeat(0, width - 1);
            MatrixElement.post(audit.engine, row, column, width, cells, audit.randomVarOrRepeat(-3, 4));
            audit.check(v -> cells[(int) (v[0] * width + v[1])] == v[2]);
        });
    }

    @Test
    void elementOfVariables() {
        forSeeds(audit -> {
            IntVar index = audit.randomVar(0, 4);
            IntVar result = audit.randomVarOrRepeat(0, 4);
            IntVar[] items = new IntVar[1 + audit.random.nextInt(4)];
            Arrays.setAll(items, i -> audit.randomVarOrRepeat(0, audit.random.nextInt(3) + 2));
            Element.ofVariables(audit.engine, index, items, result, audit.random.nextBoolean());
            audit.check(v -> v[0] >= 1 && v[0] <= items.length && v[(int) v[0] + 1] == v[1]);
        });
    }

    @Test
    void elementOfLiteralsIsDomainConsistent() {
        forSeeds(audit -> {
            IntVar index = audit.randomVar(0, 4);
            int result = audit.literal();
            int[] items = new int[audit.random.nextInt(5)];
            Arrays.setAll(items, i -> audit.literal());
            Element.ofLiterals(audit.engine, index, items, result);
            audit.check(v -> v[0] >= 1 && v[0] <= items.length && v[(int) v[0] + 1] == v[1], 2 + items.length);
        });
    }

    @Test
    void smallEquationsAreDomainConsistent() {
        forSeeds(audit -> {
            long[] weights =
                    audit.random.longs(2 + audit.random.nextInt(2), 1, 5).toArray();
            LinearSum sum = new LinearSum(audit.engine);
            for (long weight : weights) {
                sum.add(weight, audit.randomVar(-3, 3));
            }
            sum.postEqual(2, Lit.TRUE);
            LinearSupports.post(audit.engine, sum, 2);
            audit.check(v -> weighted(weights, v) == 2, weights.length);
        });
    }

    private static long weighted(long[] weights, long[] values) {
        long sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    /** Adds up random rows, as the cycle breaker does, whenever a bound moves. */
    @Test
    void sumsOfRowsAreImpliedByTheRows() {
        forSeeds(audit -> {
            IntVar[] xs = {audit.randomVar(-3, 3), audit.randomVar(-3, 3), audit.randomVar(-2, 2)};
            int condition = audit.literal();
            long[][] weights = new long[3][];
            long[] limits = audit.random.longs(3, -3, 4).toArray();
            CycleBreaker.Row[] rows = new CycleBreaker.Row[3];
            for (int r = 0; r < rows.length; r++) {
                weights[r] = audit.random.longs(3, -3, 4).toArray();
                LinearSum sum = new LinearSum(audit.engine);
                for (int i = 0; i < xs.length; i++) {
                    sum.add(weights[r][i], xs[i]);
                }
                rows[r] = new CycleBreaker.Row(sum.terms(), BigInteger.valueOf(limits[r] - sum.constant()), condition);
            }
            audit.engine.post(new RowAdder(audit.engine, xs, rows, condition));
            audit.check(v -> v[3] == 0
                    || (weighted(weights[0], v) <= limits[0]
                            && weighted(weights[1], v) <= limits[1]
                            && weighted(weights[2], v) <= limits[2]));
        });
    }

    private static final class RowAdder extends Propagator {
        private final IntVar[] xs;
        private final CycleBreaker.Row[] rows;
        private final int condition;

        RowAdder(Engine engine, IntVar[] xs, CycleBreaker.Row[] rows, int condition) {
            super(engine, Cost.CONSTANT);
            this.xs = xs;
            this.rows = rows;
            this.condition = condition;
        }

        @Override
        protected void watch() {
            engine.watchTrue(condition, this, WAKE);
            for (IntVar x : xs) {
                x.watchBounds(this, WAKE);
            }
        }

        @Override
        protected boolean propagate() {
            for (int subset = (1 << rows.length) - 1; subset > 0 && !engine.isFalse(condition); subset--) {
                RowSum sum = new RowSum(engine);
                for (int r = 0; r < rows.length; r++) {
                    if ((subset >> r & 1) == 1) {
                        sum.cancel(
                                rows[r].terms.length == 0
                                        ? 0
                                        : rows[r].terms[0].variable().key(),
                                rows[r]);
                    }
                }
                if (!sum.propagate()) {
                    return false;
                }
            }
            return true;
        }
    }
}
