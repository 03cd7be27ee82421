package org.javacat.simplex;

/** Checks a proof of infeasibility against the programme itself, so that errors in the factors cannot fake one. */
final class Farkas {
    /** What is left of a coefficient that should cancel. It counts as zero if its bound is far. */
    private static final double RESIDUE = 1e-11;

    private static final double RELATIVE_MARGIN = 1e-15;

    /** By row: the multipliers of the last proof. */
    final SparseVector ray = new SparseVector();

    private final Vertex vertex;

    Farkas(Vertex vertex) {
        this.vertex = vertex;
    }

    /** Tries the last inverse row, whose basic variable is too high or too low. Overwrites the pivot row. */
    boolean proves(boolean tooHigh) {
        Basis basis = vertex.basis;
        ScaledProgramme programme = vertex.programme;
        double sign = tooHigh ? 1 : -1;
        basis.combineRows(basis.inverseRow, true);
        double residue = RESIDUE * Math.min(1, Math.sqrt(basis.inverseRow.squaredNorm()));
        double greatestSum = 0;
        double magnitude = 0;
        for (int k = 0; k < basis.pivotRow.size; k++) {
            int variable = basis.pivotRow.places[k];
            double entry = sign * basis.pivotRow.values[variable];
            double bound = entry > 0 ? programme.upper[variable] : programme.lower[variable];
            if (Math.abs(entry) > residue || Math.abs(bound) < Point.FAR) {
                greatestSum += entry * bound;
                magnitude += Math.abs(entry * bound);
            }
        }
        vertex.effort.work += 2L * basis.pivotRow.size;
        if (!(greatestSum < -Point.TOLERANCE / 2 - RELATIVE_MARGIN * magnitude)) {
            return false;
        }
        for (int k = 0; k < basis.inverseRow.size; k++) {
            int row = basis.inverseRow.places[k];
            double multiplier = sign * basis.inverseRow.values[row];
            int slack = programme.slackOfRow.get(row);
            if (Double.isFinite(multiplier > 0 ? programme.upper[slack] : programme.lower[slack])) {
                ray.put(row, multiplier);
            }
        }
        return true;
    }
}
