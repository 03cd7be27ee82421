package org.javacat.simplex;

import static org.javacat.simplex.Mirror.INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.javacat.simplex.DualSimplex.Status;
import org.javacat.simplex.Mirror.Line;
import org.junit.jupiter.api.Test;

class DualSimplexTest {
    private static final int[] NOWHERE = {};
    private static final double[] NOTHING = {};

    private static Status solve(DualSimplex simplex) {
        return simplex.solve(Long.MAX_VALUE, INFINITY);
    }

    /** Minimises 2x + 3y with x + y at least 4, x at most 3. */
    private static DualSimplex small() {
        DualSimplex simplex = new DualSimplex();
        simplex.addColumn(2, 0, 3, NOWHERE, NOTHING);
        simplex.addColumn(3, 0, 10, NOWHERE, NOTHING);
        simplex.addRow(new int[] {0, 1}, new double[] {1, 1}, 4, INFINITY);
        return simplex;
    }

    @Test
    void signsFollowTheBoundThatBinds() {
        DualSimplex simplex = small();
        assertEquals(Status.OPTIMAL, solve(simplex));
        assertEquals(9, simplex.objective());
        assertEquals(3, simplex.dual(0));
        assertEquals(-1, simplex.reducedCost(0));
        assertTrue(simplex.isBasic(1) && !simplex.isBasic(0) && !simplex.isSlackBasic(0));
        simplex.addRow(new int[] {0, 1}, new double[] {1, 2}, -INFINITY, 4);
        assertEquals(Status.INFEASIBLE, solve(simplex));
        assertTrue(simplex.ray(0) > 0 && simplex.ray(1) < 0);
    }

    @Test
    void aProgrammeMayLackRowsOrColumns() {
        DualSimplex simplex = new DualSimplex();
        assertEquals(Status.OPTIMAL, solve(simplex));
        simplex.addColumn(-1, 0, INFINITY, NOWHERE, NOTHING);
        assertEquals(Status.UNBOUNDED, solve(simplex));
        simplex.setColumnBounds(0, 0, 5);
        assertEquals(Status.OPTIMAL, solve(simplex));
        assertEquals(-5, simplex.objective());
        simplex.addRow(new int[] {0, 0}, new double[] {1, -1}, 1, 2);
        assertEquals(Status.INFEASIBLE, solve(simplex));
    }

    @Test
    void crossedBoundsAreInfeasibleUntilTheyAreMended() {
        DualSimplex simplex = small();
        simplex.setColumnBounds(0, 2, 1);
        assertEquals(Status.INFEASIBLE, solve(simplex));
        simplex.setColumnBounds(0, 1, 2);
        assertEquals(Status.OPTIMAL, solve(simplex));
        assertEquals(10, simplex.objective());
    }

    @Test
    void whatTheBasisNeedsCannotBeRemoved() {
        DualSimplex simplex = small();
        solve(simplex);
        assertThrows(IllegalArgumentException.class, () -> simplex.removeRows(BitSet.valueOf(new long[] {1})));
        assertThrows(IllegalArgumentException.class, () -> simplex.removeColumns(BitSet.valueOf(new long[] {2})));
    }

    @Test
    void smallCostsCountOnceTheHugeOnesAreGone() {
        DualSimplex simplex = small();
        simplex.setCost(0, 1e17);
        assertEquals(Status.OPTIMAL, solve(simplex));
        simplex.setCost(0, 2);
        assertEquals(Status.OPTIMAL, solve(simplex));
        assertEquals(9, simplex.objective());
    }

    @Test
    void precisionReturnsWhenHugeBoundsShrink() {
        DualSimplex simplex = small();
        simplex.setRowBounds(0, 4e18, INFINITY);
        simplex.setColumnBounds(1, -4.6e18, 4.6e18);
        assertEquals(Status.OPTIMAL, solve(simplex));
        simplex.setRowBounds(0, 4, INFINITY);
        assertEquals(Status.OPTIMAL, solve(simplex));
        assertEquals(1, simplex.value(1));
        assertEquals(9, simplex.objective());
    }

    /** With few distinct costs nearly every pivot is degenerate, in the dual method and in the primal one. */
    @Test
    void degenerateAssignmentsAreSolvedAtOnceAndColumnByColumn() {
        int size = 40;
        Random random = new Random(1);
        Mirror generated = new Mirror();
        for (int row = 0; row < 2 * size; row++) {
            generated.addRow(new Line(1, 1, 1), NOTHING);
        }
        for (int column = 0; column < 12 * size; column++) {
            double[] entries = new double[2 * size];
            entries[column % size] = 1;
            entries[size + (column < size ? column : random.nextInt(size))] = 1;
            generated.addColumn(column < size ? 100 : random.nextInt(9) / 2 % 2 + 1, new Line(0, INFINITY, 1), entries);
            if ((column + 1) % (4 * size) == size) {
                assertEquals(Status.OPTIMAL, generated.solveAndCheck());
            }
        }
        Mirror whole = generated.cold();
        assertEquals(Status.OPTIMAL, generated.solveAndCheck());
        assertEquals(Status.OPTIMAL, whole.solveAndCheck());
        Mirror.assertClose(whole.solver.objective(), generated.solver.objective());
    }

    @Test
    void aWarmSolveCostsLessThanAPassOverTheProgramme() {
        int size = 5000;
        Random random = new Random(1);
        DualSimplex simplex = new DualSimplex();
        for (int column = 0; column < size; column++) {
            simplex.addColumn(1 + random.nextInt(20), 0, 1, NOWHERE, NOTHING);
            if (column >= 2) {
                simplex.addRow(new int[] {column - 2, column - 1, column}, new double[] {1, 1, 1}, 1, INFINITY);
            }
        }
        assertEquals(Status.OPTIMAL, solve(simplex));
        double optimum = simplex.objective();
        long work = simplex.work();
        long pivots = simplex.pivots();
        int solves = 0;
        for (int column = 0; column < size; column += 10, solves += 2) {
            double flipped = simplex.value(column) < 0.5 ? 1 : 0;
            simplex.setColumnBounds(column, flipped, flipped);
            assertEquals(Status.OPTIMAL, solve(simplex));
            simplex.setColumnBounds(column, 0, 1);
            assertEquals(Status.OPTIMAL, solve(simplex));
            assertEquals(optimum, simplex.objective(), 1e-6);
        }
        assertTrue(simplex.pivots() - pivots > solves / 2);
        assertTrue((simplex.work() - work) / solves < size, (simplex.work() - work) / solves + " a solve");
    }

    /** No scaling can tame these. Whatever the answers, every solve must end, and a tame edit must be solved. */
    @Test
    void wildNumbersDoNoLastingHarm() {
        for (int seed = 0; seed < Integer.getInteger("simplex.seeds", 100); seed++) {
            Random random = new Random(seed * 7919L);
            int size = 3 + random.nextInt(20);
            DualSimplex simplex = new DualSimplex();
            for (int column = 0; column < size; column++) {
                simplex.addColumn(wild(random), -Math.abs(wild(random)), Math.abs(wild(random)), NOWHERE, NOTHING);
            }
            for (int row = 0; row < size; row++) {
                double[] values = {wild(random), wild(random), wild(random), wild(random)};
                simplex.addRow(random.ints(values.length, 0, size).toArray(), values, wild(random), INFINITY);
                solve(simplex);
            }
            assertTrue(simplex.work() < 50_000_000, "seed " + seed);
            for (int line = 0; line < size; line++) {
                simplex.setRowBounds(line, -INFINITY, INFINITY);
                simplex.setColumnBounds(line, 0, 0);
            }
            assertEquals(Status.OPTIMAL, solve(simplex), "seed " + seed);
        }
    }

    private static double wild(Random random) {
        return Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(19)));
    }

    @Test
    void aSlackReplacesAColumnThatDependsOnTheOthers() {
        Vertex vertex = new Vertex();
        vertex.reserveRows(3);
        vertex.reserveVariables(6);
        SparseVector entries = new SparseVector();
        entries.reserve(3);
        double[][] columns = {{1, 2, 3}, {2, 1, 1}, {3, 3, 4}};
        for (int row = 0; row < 3; row++) {
            vertex.setBounds(vertex.addRow(entries), -1, -1);
        }
        for (int position = 0; position < 3; position++) {
            entries.clear();
            for (int row = 0; row < 3; row++) {
                entries.put(row, columns[position][row]);
            }
            vertex.basis.positionOf[vertex.basis.basic[position]] = Basis.NONBASIC;
            vertex.basis.seat(vertex.addColumn(entries), position, 1);
        }
        vertex.catchUp();
        assertFalse(vertex.basis.isBasic(3) && vertex.basis.isBasic(4) && vertex.basis.isBasic(5));
        double[] values = new double[6];
        Arrays.setAll(values, vertex.point::valueOf);
        for (int row = 0; row < 3; row++) {
            assertEquals(0, vertex.matrix.rows[row].dot(values), 1e-12);
        }
    }
}
