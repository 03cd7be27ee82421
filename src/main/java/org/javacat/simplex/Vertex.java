package org.javacat.simplex;

import java.util.Arrays;

/** Keeps the basis, its point and its prices in step with each other, through pivots and edits of the programme. */
final class Vertex {
    /** After so much travel the rounding errors of the point may come near the tolerance. */
    private static final double LONG_TRAVEL = 1e7;

    private static final double EXCUSABLE = 1e-5;

    final Effort effort = new Effort();
    final ScaledProgramme programme = new ScaledProgramme();
    final Matrix matrix = programme.matrix;
    final Basis basis = new Basis(programme, effort);
    final Point point = new Point(programme, basis, effort);
    final Prices prices = new Prices(programme, basis, point, effort);

    private final Scaling scaling = new Scaling(programme, effort);
    /** The variables whose bounds the point has yet to take from the programme. */
    private final IndexSet edited = new IndexSet();

    private final IndexSet widened = new IndexSet();
    private boolean reshaped = true;
    private boolean factorsLost = true;
    private boolean costsEdited;
    private long renewalWork;
    private long pivotsWhenComputed;
    private double excused;
    private long seed = 1;

    void reserveRows(int capacity) {
        matrix.reserveRows(capacity);
        basis.reserveRows(capacity);
        point.reserveRows(capacity);
        prices.reserveRows(capacity);
    }

    void reserveVariables(int capacity) {
        programme.reserveVariables(capacity);
        basis.reserveVariables(capacity);
        point.reserveVariables(capacity);
        prices.reserveVariables(capacity);
        edited.reserve(capacity);
        widened.reserve(capacity);
    }

    int addColumn(SparseVector entries) {
        int variable = programme.addColumn(entries);
        basis.positionOf[variable] = Basis.NONBASIC;
        introduce(variable, entries.size);
        return variable;
    }

    int addRow(SparseVector entries) {
        int slack = programme.addRow(entries);
        int row = matrix.rowCount - 1;
        basis.seat(slack, row, 1);
        introduce(slack, entries.size);
        prices.duals[row] = 0;
        double activity = 0;
        for (int k = 0; k < entries.size; k++) {
            int variable = entries.places[k];
            activity += entries.values[variable] * programme.unit[variable] * point.valueOf(variable);
        }
        point.values[row] = -activity / programme.unit[slack];
        reshaped = true;
        return slack;
    }

    private void introduce(int variable, int entries) {
        point.resting[variable] = 0;
        point.side[variable] = Point.AT_LOWER;
        prices.takeCost(variable);
        edited.add(variable);
        effort.work += 10L * entries + 30;
    }

    /** Takes the caller's units. */
    void setBounds(int variable, double lower, double upper) {
        if (programme.setBounds(variable, lower, upper)) {
            edited.add(variable);
        }
    }

    /** Takes the caller's units, and returns whether anything changed. */
    boolean setCost(int variable, double cost) {
        double scaled = cost * programme.unit[variable] / programme.costUnit;
        if (scaled == programme.cost[variable]) {
            return false;
        }
        programme.cost[variable] = scaled;
        prices.shifted.add(variable);
        costsEdited = true;
        return true;
    }

    /** Drops the rows and variables whose new number is -1: basic slacks with their rows, and nonbasic columns. */
    void renumber(int[] newRow, int[] newVariable) {
        prices.objective = prices.unshiftedObjective();
        prices.shifted.clear();
        edited.clear();
        widened.clear();
        point.renumber(basis.renumber(newVariable), newVariable);
        ScaledProgramme.compact(prices.duals, newRow);
        programme.renumber(newRow, newVariable);
        effort.work += 4 * matrix.entries + 10L * newVariable.length;
        reshaped = true;
        factorsLost = true;
        costsEdited = true;
    }

    /** Follows the edits since the last solve. */
    void catchUp() {
        if (scaling.isDue(costsEdited)) {
            double[] factors = scaling.rescale();
            for (int variable = 0; variable < factors.length; variable++) {
                point.resting[variable] /= factors[variable];
            }
            Arrays.fill(basis.weights, 1);
            reshaped = true;
        }
        if (reshaped) {
            prices.shifted.clear();
            for (int variable = 0; variable < matrix.variableCount; variable++) {
                prices.takeCost(variable);
            }
            renew();
        } else {
            if (costsEdited) {
                prices.removeShifts();
            }
            takeBounds(edited);
        }
        costsEdited = false;
    }

    /** Rows that were only added leave the old rows of B⁻¹ as they were. */
    boolean hasFactorsFor(int position) {
        return !factorsLost && position < basis.factors.dimension();
    }

    private void takeBounds(IndexSet variables) {
        effort.work += 8L * variables.size;
        while (variables.size > 0) {
            int variable = variables.pop();
            if (basis.isBasic(variable)) {
                point.takeBounds(basis.positionOf[variable]);
                continue;
            }
            double value = point.chooseSide(variable);
            boolean open = !programme.isFixed(variable);
            if (!matrix.priced[variable] && (open || value != point.resting[variable])) {
                prices.price(variable);
            }
            effort.work += matrix.setPriced(variable, open);
            move(variable, value);
            prices.check(variable);
        }
        point.followMoves();
    }

    private void move(int variable, double value) {
        if (value != point.resting[variable]) {
            prices.objective += prices.reduced[variable] * (value - point.resting[variable]);
            point.move(variable, value);
        }
    }

    /** Moves a priced variable to a bound. The basic ones wait for {@link Point#followMoves}. */
    void flip(int variable, boolean up) {
        point.side[variable] = up ? Point.AT_UPPER : Point.AT_LOWER;
        move(variable, up ? programme.upper[variable] : programme.lower[variable]);
    }

    /** Gives a basic variable room beyond one of its bounds, until {@link #restoreBounds}. */
    void widen(int position, boolean up, double room) {
        if (up) {
            point.upper[position] = Math.max(point.upper[position], point.values[position] + room);
        } else {
            point.lower[position] = Math.min(point.lower[position], point.values[position] - room);
        }
        widened.add(basis.basic[position]);
    }

    /** Widens a bound that no pivot can meet and no proof shows to be out of reach. */
    void excuse(int position) {
        double excess = point.excess(position);
        widen(position, excess > 0, 0);
        excused = Math.max(excused, Math.abs(excess) / (1 + Math.abs(point.values[position])));
    }

    /** Whether the point is near enough to the bounds that were excused to be called feasible. */
    boolean isExcusable() {
        return excused < EXCUSABLE;
    }

    void restoreBounds() {
        excused = 0;
        takeBounds(widened);
    }

    /** Lets a basic variable leave at one of its bounds. The basis must hold the rows and the column of this pivot. */
    void pivot(int position, int entering, boolean toUpper) {
        int leaving = basis.basic[position];
        double bound = toUpper ? point.upper[position] : point.lower[position];
        double primalStep = (point.values[position] - bound) / basis.pivotColumn.values[position];
        double dualStep = prices.reduced[entering] / basis.pivotRow.values[entering];
        prices.objective += prices.reduced[entering] * primalStep;
        point.subtract(basis.pivotColumn, primalStep);
        if (dualStep != 0) {
            prices.step(basis.inverseRow, dualStep);
        }
        basis.exchange(position, entering);
        point.values[position] = point.resting[entering] + primalStep;
        point.takeBounds(position);
        point.resting[leaving] = bound;
        point.side[leaving] = toUpper ? Point.AT_UPPER : Point.AT_LOWER;
        prices.reduced[leaving] = -dualStep;
        prices.check(leaving);
        effort.work += 60;
        if (basis.factors.isWorn(renewalWork)) {
            renew();
        }
    }

    /** Factorises the basis and computes everything from it. */
    void renew() {
        long before = effort.work;
        boolean repaired = basis.factorise();
        if (reshaped || repaired) {
            takeAllBounds();
        }
        reshaped = false;
        factorsLost = false;
        recompute();
        renewalWork = effort.work - before;
    }

    private void takeAllBounds() {
        edited.clear();
        widened.clear();
        for (int variable = 0; variable < matrix.variableCount; variable++) {
            boolean basic = basis.isBasic(variable);
            if (basic) {
                point.takeBounds(basis.positionOf[variable]);
            } else {
                point.resting[variable] = point.chooseSide(variable);
            }
            effort.work += matrix.setPriced(variable, !basic && !programme.isFixed(variable)) + 4;
        }
    }

    void recompute() {
        point.recompute();
        prices.recompute();
        pivotsWhenComputed = effort.pivots;
    }

    /** Whether there is no rounding error that {@link #renew} would remove. */
    boolean isFresh() {
        return basis.factors.updates() == 0 && point.travelled == 0;
    }

    boolean hasDrifted() {
        return !(point.travelled < LONG_TRAVEL && Double.isFinite(prices.objective));
    }

    long pivotsSinceComputed() {
        return effort.pivots - pivotsWhenComputed;
    }

    /** The next of a fixed sequence of numbers between 1 and 2. */
    double jitter() {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return 1 + (seed >>> 11) * 0x1p-53;
    }
}
