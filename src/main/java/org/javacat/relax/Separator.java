package org.javacat.relax;

import java.util.List;

/** Finds inequalities that every solution keeps to, and that a fractional point may break. It runs at the root. */
interface Separator {
    /** Adds sums that are never positive, and returns its effort, in entries of rows visited. */
    long separate(double[] values, List<Expression> cuts);
}
