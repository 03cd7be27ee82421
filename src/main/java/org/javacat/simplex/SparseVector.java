package org.javacat.simplex;

import java.util.Arrays;

/** A full array of values, and a list of the places where they are not zero. */
final class SparseVector {
    /** Stands for a sum that has cancelled, so that its place is not listed twice. */
    private static final double ALMOST_ZERO = 1e-100;

    double[] values = new double[0];
    int[] places = new int[0];
    int size;

    void reserve(int capacity) {
        values = Arrays.copyOf(values, capacity);
        places = Arrays.copyOf(places, capacity + 1);
    }

    void clear() {
        for (int k = 0; k < size; k++) {
            values[places[k]] = 0;
        }
        size = 0;
    }

    /** The place must be empty, and the value not zero. */
    void put(int place, double value) {
        values[place] = value;
        places[size++] = place;
    }

    void add(int place, double value) {
        double old = values[place];
        if (old == 0) {
            places[size++] = place;
        }
        double sum = old + value;
        values[place] = sum == 0 ? ALMOST_ZERO : sum;
    }

    /** Adds a multiple of the first entries of a line. */
    void add(Matrix.Line line, int count, double factor) {
        int[] indices = line.indices;
        double[] entries = line.values;
        double[] sums = values;
        int[] listed = places;
        int end = size;
        for (int k = 0; k < count; k++) {
            int place = indices[k];
            double old = sums[place];
            listed[end] = place;
            end += Double.doubleToRawLongBits(old) == 0 ? 1 : 0;
            double sum = old + factor * entries[k];
            sums[place] = sum == 0 ? ALMOST_ZERO : sum;
        }
        size = end;
    }

    /** Faster for dense sums, but {@link #list} must follow. */
    void addUnlisted(Matrix.Line line, int count, double factor) {
        int[] indices = line.indices;
        double[] entries = line.values;
        double[] sums = values;
        for (int k = 0; k < count; k++) {
            sums[indices[k]] += factor * entries[k];
        }
    }

    void list(int length) {
        int end = 0;
        for (int place = 0; place < length; place++) {
            places[end] = place;
            end += Double.doubleToRawLongBits(values[place]) == 0 ? 0 : 1;
        }
        size = end;
    }

    void dropZeros() {
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (Math.abs(values[places[k]]) > ALMOST_ZERO) {
                places[kept++] = places[k];
            } else {
                values[places[k]] = 0;
            }
        }
        size = kept;
    }

    void copy(SparseVector other) {
        clear();
        for (int k = 0; k < other.size; k++) {
            put(other.places[k], other.values[other.places[k]]);
        }
    }

    double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += values[places[k]] * values[places[k]];
        }
        return sum;
    }
}
