package org.javacat.automaton.graph;

import java.util.Arrays;

/**
 * Relaxes a function to fewer pieces, by replacing neighbours with one line beneath them. The line touches their lowest
 * point, so the function keeps its minimum and stays within its range of values.
 */
public final class Coarsening {
    /** Filling a gap admits values that no path has, so it comes last. */
    private static final double GAP = 0x1p70;

    private Coarsening() {}

    public static Piecewise within(Piecewise function, int maxPieces) {
        Piecewise coarse = function;
        while (coarse.size() > maxPieces) {
            coarse = joinCheapest(coarse, coarse.size() - maxPieces);
        }
        return coarse;
    }

    private static Piecewise joinCheapest(Piecewise f, int wanted) {
        long[] slopes = new long[f.size() - 1];
        double[] errors = new double[slopes.length];
        for (int left = 0; left < slopes.length; left++) {
            slopes[left] = slopeBeneath(f, left);
            long anchor = anchor(f, left);
            for (int corner = 0; corner < 4; corner++) {
                long x = corner(f, left, corner);
                long beneath = Piecewise.along(f.at(anchor), slopes[left], x - anchor);
                errors[left] = Math.max(errors[left], (double) f.value(left + corner / 2, x) - (double) beneath);
            }
            errors[left] += GAP * (double) (f.first(left + 1) - f.last(left) - 1);
        }
        double[] sorted = errors.clone();
        Arrays.sort(sorted);
        double threshold = sorted[Math.min(wanted, (sorted.length + 1) / 2) - 1];
        Piecewise.Builder coarse = new Piecewise.Builder(f.size());
        for (int piece = 0, joined = 0; piece < f.size(); piece++) {
            long first = f.first(piece);
            if (piece < slopes.length && errors[piece] <= threshold && joined++ < wanted) {
                long anchor = anchor(f, piece);
                long value = Piecewise.along(f.at(anchor), slopes[piece], first - anchor);
                coarse.add(first, f.last(piece + 1), value, slopes[piece]);
                piece++;
            } else {
                coarse.add(first, f.last(piece), f.value(piece, first), f.slope(piece));
            }
        }
        return coarse.build();
    }

    /** The ends of two neighbouring pieces, in order. */
    private static long corner(Piecewise f, int left, int corner) {
        return corner % 2 == 0 ? f.first(left + corner / 2) : f.last(left + corner / 2);
    }

    private static long anchor(Piecewise f, int left) {
        long first = f.lowEnd(left);
        long second = f.lowEnd(left + 1);
        return f.value(left, first) <= f.value(left + 1, second) ? first : second;
    }

    private static long slopeBeneath(Piecewise f, int left) {
        long anchor = anchor(f, left);
        if (anchor != f.first(left) && anchor != f.last(left + 1)) {
            return 0;
        }
        long steepness = Long.MAX_VALUE;
        for (int corner = 0; corner < 4; corner++) {
            long x = corner(f, left, corner);
            if (x != anchor) {
                long climb = Math.subtractExact(f.value(left + corner / 2, x), f.at(anchor));
                steepness = Math.min(steepness, climb / Math.abs(x - anchor));
            }
        }
        return anchor == f.first(left) ? steepness : -steepness;
    }
}
