package org.javacat.simplex;

import static org.javacat.simplex.Mirror.INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.javacat.simplex.DualSimplex.Status;
import org.javacat.simplex.Mirror.Line;
import org.junit.jupiter.api.Test;

class RandomProgrammesTest {
    private static final int SEEDS = Integer.getInteger("simplex.seeds", 120);

    private enum Kind {
        BOXED,
        UNBOXED,
        DEGENERATE,
        BADLY_SCALED
    }

    /** Most bounds admit the origin, so that many programmes are feasible. */
    private static final class Generator {
        final Random random;
        final Kind kind;
        final Mirror mirror = new Mirror();

        Generator(int seed) {
            random = new Random(seed * 7919L);
            kind = List.of(Kind.values()).get(seed % Kind.values().length);
            for (int j = 2 + random.nextInt(40); j > 0; j--) {
                addColumn();
            }
            for (int i = 1 + random.nextInt(30); i > 0; i--) {
                addRow();
            }
        }

        void addColumn() {
            mirror.addColumn(cost(), line(kind != Kind.BOXED && random.nextInt(3) == 0), entries(mirror.rows.size()));
        }

        void addRow() {
            mirror.addRow(line(random.nextBoolean()), entries(mirror.columns.size()));
        }

        double cost() {
            return kind == Kind.DEGENERATE ? random.nextInt(5) / 3 * -1 : random.nextInt(21) - 10;
        }

        Line line(boolean open) {
            int width = kind == Kind.DEGENERATE ? 2 : 8;
            double offset = random.nextInt(12) == 0 ? random.nextInt(width + 1) : 0;
            int sides = open ? 1 + random.nextInt(3) : 0;
            return new Line(
                    sides % 2 == 1 ? -INFINITY : offset - random.nextInt(width),
                    sides >= 2 ? INFINITY : offset + random.nextInt(width),
                    kind == Kind.BADLY_SCALED ? Math.pow(10, random.nextInt(7) - 3) : 1);
        }

        double[] entries(int count) {
            double[] entries = new double[count];
            int greatest = kind == Kind.DEGENERATE ? 1 : 9;
            for (int k = 0; count > 0 && k < 7; k++) {
                entries[random.nextInt(count)] = random.nextInt(2 * greatest + 1) - greatest;
            }
            return entries;
        }

        void edit() {
            int column = random.nextInt(mirror.columns.size());
            int row = random.nextInt(mirror.rows.size());
            Line bounds = line(kind != Kind.BOXED && random.nextInt(4) == 0);
            switch (random.nextInt(14)) {
                case 0 -> addColumn();
                case 1 -> addRow();
                case 2 -> mirror.setCost(column, cost());
                case 3, 4 -> mirror.setRowBounds(row, bounds.lower, bounds.upper);
                case 5 -> mirror.removeRows(some(mirror.rows.size(), true));
                case 6 -> mirror.removeColumns(some(mirror.columns.size(), false));
                case 7, 8 -> mirror.setColumnBounds(column, column % 2, column % 2);
                default -> mirror.setColumnBounds(column, bounds.lower, bounds.upper);
            }
        }

        BitSet some(int count, boolean rows) {
            BitSet chosen = new BitSet();
            for (int k = 1; k < count; k++) {
                boolean removable = rows ? mirror.solver.isSlackBasic(k) : !mirror.solver.isBasic(k);
                chosen.set(k, removable && random.nextInt(10) == 0);
            }
            return chosen;
        }
    }

    @Test
    void everyAnswerHasItsCertificate() {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            seen.add(new Generator(seed).mirror.solveAndCheck());
        }
        assertEquals(EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED), seen);
    }

    @Test
    void warmSolvesAgreeWithColdOnes() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Generator generator = new Generator(seed);
            Mirror warm = generator.mirror;
            for (int step = 0; step < 40; step++) {
                for (int edits = generator.random.nextInt(4); edits >= 0; edits--) {
                    generator.edit();
                }
                if (step % 5 == 4) {
                    warm.solver.solve(0, generator.random.nextBoolean() ? INFINITY : -50);
                    continue;
                }
                Mirror cold = warm.cold();
                Status status = warm.solveAndCheck();
                assertEquals(cold.solver.solve(Long.MAX_VALUE, INFINITY), status, "seed " + seed);
                if (status == Status.OPTIMAL) {
                    Mirror.assertClose(cold.solver.objective(), warm.solver.objective());
                }
            }
        }
    }

    @Test
    void anInterruptedSolveIsResumed() {
        int interruptions = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Mirror mirror = new Generator(seed).mirror;
            Status status = mirror.solver.solve(1, INFINITY);
            for (int call = 0; status == Status.UNFINISHED && call < 1000; call++) {
                status = mirror.solver.solve(1, INFINITY);
                interruptions++;
            }
            mirror.check(status);
        }
        assertTrue(interruptions > SEEDS);
    }

    @Test
    void aCutoffEndsTheSolveOnlyWithDualsThatExceedIt() {
        long saved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Mirror full = new Generator(seed).mirror;
            if (full.solveAndCheck() == Status.OPTIMAL) {
                double optimum = full.solver.objective();
                assertEquals(Status.OPTIMAL, full.cold().solver.solve(Long.MAX_VALUE, optimum + 0.01));
                Mirror cut = new Generator(seed).mirror;
                assertEquals(Status.CUTOFF, cut.solver.solve(Long.MAX_VALUE, optimum - 20));
                cut.check(Status.CUTOFF);
                assertTrue(cut.solver.objective() > optimum - 20);
                saved += full.solver.pivots() - cut.solver.pivots();
            }
        }
        assertTrue(saved > 0);
    }

    @Test
    void tableauMultipliersIsolateTheirColumnWhileCutsAreAdded() {
        int checked = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Generator generator = new Generator(seed);
            Mirror mirror = generator.mirror;
            mirror.solveAndCheck();
            for (int column = 0; column < mirror.columns.size(); column++) {
                if (mirror.solver.isBasic(column)) {
                    checkIsolated(mirror, column);
                    generator.addRow();
                    if (++checked % 5 == 0) {
                        mirror.removeRows(generator.some(mirror.rows.size(), true));
                    }
                }
            }
            mirror.solveAndCheck();
        }
        assertTrue(checked > SEEDS);
    }

    private static void checkIsolated(Mirror mirror, int column) {
        int[] rows = new int[mirror.rows.size()];
        double[] sparse = new double[rows.length];
        double[] multipliers = new double[rows.length];
        for (int k = mirror.solver.tableauMultipliers(column, rows, sparse) - 1; k >= 0; k--) {
            multipliers[rows[k]] = sparse[k] * mirror.rows.get(rows[k]).unit / mirror.columns.get(column).unit;
        }
        for (int j = 0; j < mirror.columns.size(); j++) {
            if (mirror.solver.isBasic(j)) {
                Mirror.assertClose(j == column ? 1 : 0, mirror.combined(multipliers, j));
            }
        }
    }
}
