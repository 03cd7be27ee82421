package org.javacat.simplex;

import java.util.BitSet;
import java.util.Objects;
import org.javacat.base.IntList;

/**
 * Minimises a linear cost over bounded columns and rows. The programme may be edited between solves, and each solve
 * starts from the basis of the last. Numerical trouble is never thrown: a solve recovers, or ends unfinished.
 */
public class DualSimplex {
    public enum Status {
        OPTIMAL,
        /** {@link #ray} holds the proof. It is all zero if some lower bound exceeds its own upper bound. */
        INFEASIBLE,
        UNBOUNDED,
        /** The duals show that the optimum exceeds the cutoff. The values need not be feasible. */
        CUTOFF,
        /** Out of work, or of precision. The duals are those of slightly different costs. */
        UNFINISHED
    }

    /** How often the dual and the primal method may undo each other's shifts. */
    private static final int ROUNDS = 12;
    /** A solve of so many pivots can afford to compute its answer anew. */
    private static final int LONG_SOLVE = 100;

    private final Vertex vertex = new Vertex();
    private final ScaledProgramme programme = vertex.programme;
    private final Basis basis = vertex.basis;
    private final Point point = vertex.point;
    private final Prices prices = vertex.prices;
    private final Effort effort = vertex.effort;
    private final Farkas farkas = new Farkas(vertex);
    private final DualMethod dualMethod = new DualMethod(vertex, farkas);
    private final PrimalMethod primalMethod = new PrimalMethod(vertex);
    private final SparseVector entries = new SparseVector();
    /** New columns and costs leave the point feasible, which suits the primal method. */
    private boolean primalFirst;

    public int columnCount() {
        return programme.variableOfColumn.size();
    }

    public int rowCount() {
        return programme.slackOfRow.size();
    }

    /** Bounds may be infinite. Values for the same row are added up. Returns the new column. */
    public int addColumn(double cost, double lower, double upper, int[] rows, double[] values) {
        makeRoom();
        entries.clear();
        for (int k = 0; k < rows.length; k++) {
            entries.add(Objects.checkIndex(rows[k], rowCount()), values[k]);
        }
        entries.dropZeros();
        int variable = vertex.addColumn(entries);
        vertex.setBounds(variable, lower, upper);
        vertex.setCost(variable, cost);
        primalFirst = true;
        return columnCount() - 1;
    }

    /** Its slack starts basic. Values for the same column are added up. Returns the new row. */
    public int addRow(int[] columns, double[] values, double lower, double upper) {
        makeRoom();
        entries.clear();
        for (int k = 0; k < columns.length; k++) {
            entries.add(variableOf(columns[k]), values[k]);
        }
        entries.dropZeros();
        vertex.setBounds(vertex.addRow(entries), -upper, -lower);
        return rowCount() - 1;
    }

    private void makeRoom() {
        if (vertex.matrix.variableCount == vertex.matrix.columns.length) {
            int capacity = 16 + vertex.matrix.variableCount * 3 / 2;
            vertex.reserveVariables(capacity);
            primalMethod.reserveVariables(capacity);
            entries.reserve(capacity);
        }
        if (rowCount() == vertex.matrix.rows.length) {
            int capacity = 16 + rowCount() * 3 / 2;
            vertex.reserveRows(capacity);
            dualMethod.reserveRows(capacity);
            farkas.ray.reserve(capacity);
        }
    }

    /** Their slacks must be basic. Later rows shift down. */
    public void removeRows(BitSet rows) {
        remove(rows, variablesOf(rows, programme.slackOfRow, true));
    }

    /** They must not be basic. Later columns shift down. */
    public void removeColumns(BitSet columns) {
        remove(new BitSet(), variablesOf(columns, programme.variableOfColumn, false));
    }

    private BitSet variablesOf(BitSet lines, IntList variableOfLine, boolean basic) {
        BitSet variables = new BitSet();
        for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
            int variable = variableOfLine.get(Objects.checkIndex(line, variableOfLine.size()));
            if (basis.isBasic(variable) != basic) {
                throw new IllegalArgumentException("the basis needs " + (basic ? "row " : "column ") + line);
            }
            variables.set(variable);
        }
        return variables;
    }

    private void remove(BitSet rows, BitSet variables) {
        if (!variables.isEmpty()) {
            farkas.ray.clear();
            vertex.renumber(numbersWithout(rows, rowCount()), numbersWithout(variables, vertex.matrix.variableCount));
        }
    }

    private static int[] numbersWithout(BitSet removed, int count) {
        int[] numbers = new int[count];
        int next = 0;
        for (int old = 0; old < count; old++) {
            numbers[old] = removed.get(old) ? -1 : next++;
        }
        return numbers;
    }

    /** Costs next to nothing if the bounds stay as they are. */
    public void setColumnBounds(int column, double lower, double upper) {
        vertex.setBounds(variableOf(column), lower, upper);
    }

    public void setRowBounds(int row, double lower, double upper) {
        vertex.setBounds(slackOf(row), -upper, -lower);
    }

    public void setCost(int column, double cost) {
        primalFirst |= vertex.setCost(variableOf(column), cost);
    }

    /**
     * Goes on from the last basis, also after {@link Status#UNFINISHED}.
     *
     * @param workLimit how much this call may add to {@link #work()}, give or take a pivot or two
     * @param cutoff an objective beyond which the optimum is of no interest, or infinity
     */
    public Status solve(long workLimit, double cutoff) {
        effort.allow(workLimit, 1000 + 20L * vertex.matrix.variableCount);
        effort.work += 40;
        farkas.ray.clear();
        if (programme.hasEmptyBounds()) {
            return Status.INFEASIBLE;
        }
        vertex.catchUp();
        Status status = alternate(cutoff / programme.costUnit);
        if (status != Status.INFEASIBLE && !Double.isFinite(prices.objective)) {
            return Status.UNFINISHED;
        }
        return status == Status.OPTIMAL && objective() > cutoff ? Status.CUTOFF : status;
    }

    /** Each method shifts the programme to make progress, and the other one repairs what undoing that breaks. */
    private Status alternate(double cutoff) {
        long pivotsBefore = effort.pivots;
        primalFirst &= effort.pivots > 0 && point.isFeasible();
        for (int round = 0; round < ROUNDS; round++) {
            Status status = primalFirst ? primalMethod.run() : Status.OPTIMAL;
            if (status != Status.OPTIMAL) {
                return status;
            }
            primalFirst = false;
            vertex.restoreBounds();
            status = dualMethod.run(cutoff);
            if (status != Status.OPTIMAL) {
                return status;
            }
            prices.removeShifts();
            if (vertex.hasDrifted()
                    || (effort.pivots - pivotsBefore > LONG_SOLVE && vertex.pivotsSinceComputed() > 0)) {
                vertex.recompute();
            }
            if (!vertex.isExcusable()) {
                break;
            }
            if (point.isFeasible() && prices.isFeasible()) {
                return Status.OPTIMAL;
            }
            primalFirst = point.isFeasible();
        }
        return Status.UNFINISHED;
    }

    /** The cost of the values. After {@link Status#CUTOFF} it is the bound that the duals give. */
    public double objective() {
        return prices.unshiftedObjective() * programme.costUnit;
    }

    public double value(int column) {
        int variable = variableOf(column);
        return point.valueOf(variable) * programme.unit[variable];
    }

    public double activity(int row) {
        int slack = slackOf(row);
        return -point.valueOf(slack) * programme.unit[slack];
    }

    /** The cost less the duals times the column, which takes a pass over the column. */
    public double reducedCost(int column) {
        int variable = variableOf(column);
        double scaled = programme.cost[variable] - vertex.matrix.columns[variable].dot(prices.duals);
        return scaled * programme.costUnit / programme.unit[variable];
    }

    /**
     * Positive if the row's lower bound binds, and negative if its upper bound does. Within the tolerance, or without an
     * optimum or a cutoff, it may point to a bound that the row does not have.
     */
    public double dual(int row) {
        int slack = slackOf(row);
        boolean loose = basis.isBasic(slack) && !prices.shifted.contains(slack);
        return loose ? 0 : prices.duals[row] * programme.costUnit / programme.unit[slack];
    }

    /**
     * After {@link Status#INFEASIBLE}: the rows times these cannot reach, within the bounds of the columns, the rows'
     * bounds times these. A positive one takes its row's lower bound, and a negative one the upper.
     */
    public double ray(int row) {
        return farkas.ray.values[row] / programme.unit[slackOf(row)];
    }

    public boolean isBasic(int column) {
        return basis.isBasic(variableOf(column));
    }

    public boolean isSlackBasic(int row) {
        return basis.isBasic(slackOf(row));
    }

    /**
     * Fills in the combination of rows in which a basic column has the coefficient 1 and the other basic ones have 0.
     * Returns how many rows it takes, which is 0 if the column is not basic.
     */
    public int tableauMultipliers(int basicColumn, int[] rows, double[] multipliers) {
        int variable = variableOf(basicColumn);
        if (basis.isBasic(variable) && !vertex.hasFactorsFor(basis.positionOf[variable])) {
            if (programme.hasEmptyBounds()) {
                return 0;
            }
            vertex.catchUp();
        }
        if (!basis.isBasic(variable)) {
            return 0;
        }
        basis.computeInverseRow(basis.positionOf[variable]);
        SparseVector inverseRow = basis.inverseRow;
        for (int k = 0; k < inverseRow.size; k++) {
            rows[k] = inverseRow.places[k];
            multipliers[k] = inverseRow.values[rows[k]] * programme.unit[variable] / programme.rowUnit(rows[k]);
        }
        return inverseRow.size;
    }

    /** All the work so far, in units of two or three nanoseconds. It is the same in every run. */
    public long work() {
        return effort.work;
    }

    public long pivots() {
        return effort.pivots;
    }

    private int variableOf(int column) {
        return programme.variableOfColumn.get(Objects.checkIndex(column, columnCount()));
    }

    private int slackOf(int row) {
        return programme.slackOfRow.get(Objects.checkIndex(row, rowCount()));
    }
}
