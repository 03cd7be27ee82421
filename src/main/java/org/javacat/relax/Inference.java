package org.javacat.relax;

import java.util.Arrays;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;

/**
 * What one exact inequality says under the bounds of one moment: its slack, the terms that used slack up, and the terms
 * that it narrows. A term is a positive coefficient times a column or its negation.
 */
final class Inference {
    /** In place of a narrowed term. */
    static final int FAILURE = -1;
    /** Narrowing a column by less than one part in this many costs more than it gives. */
    private static final int LEAST_SHARE = 8;

    private record Term(int column, boolean isNegated, long coefficient, long bound, long gain) {}

    private final Columns columns;
    private Term[] premises = new Term[8];
    private int premiseCount;
    private boolean isSorted;
    private Term[] narrowed = new Term[4];
    private int narrowedCount;
    private final long slack;

    /** The objective's column is narrowed only at the root, where any gain counts. */
    Inference(Combination sum, Columns columns, int objectiveColumn) {
        this.columns = columns;
        long left = sum.limit;
        for (int i = 0; i < sum.touched.size(); i++) {
            int column = sum.touched.get(i);
            long coefficient = sum.coefficients[column];
            left -= coefficient * (coefficient > 0 ? columns.min(column) : columns.max(column));
        }
        slack = left;
        boolean atRoot = columns.engine.level() == 0;
        for (int i = 0; slack >= 0 && i < sum.touched.size(); i++) {
            int column = sum.touched.get(i);
            long coefficient = Math.abs(sum.coefficients[column]);
            long width = columns.max(column) - columns.min(column);
            if (coefficient * width > slack
                    && (atRoot || (column != objectiveColumn && width - slack / coefficient > width / LEAST_SHARE))) {
                narrowed = narrowedCount == narrowed.length ? Arrays.copyOf(narrowed, 2 * narrowedCount) : narrowed;
                narrowed[narrowedCount++] = term(column, sum.coefficients[column]);
            }
        }
        for (int i = 0; !atRoot && (slack < 0 || narrowedCount > 0) && i < sum.touched.size(); i++) {
            int column = sum.touched.get(i);
            long coefficient = sum.coefficients[column];
            if (coefficient > 0
                    ? columns.min(column) > columns.rootMin[column]
                    : coefficient < 0 && columns.max(column) < columns.rootMax[column]) {
                premises = premiseCount == premises.length ? Arrays.copyOf(premises, 2 * premiseCount) : premises;
                premises[premiseCount++] = term(column, coefficient);
            }
        }
    }

    private Term term(int column, long coefficient) {
        boolean isNegated = coefficient < 0;
        long bound = isNegated ? -columns.max(column) : columns.min(column);
        long atRoot = isNegated ? -columns.rootMax[column] : columns.rootMin[column];
        return new Term(column, isNegated, Math.abs(coefficient), bound, Math.abs(coefficient) * (bound - atRoot));
    }

    boolean fails() {
        return slack < 0;
    }

    int narrowedCount() {
        return narrowedCount;
    }

    boolean narrow(int index, long reason) {
        Term term = narrowed[index];
        Engine engine = columns.engine;
        return columns.isLiteral(term.column)
                ? engine.set(Lit.not(literal(term)), reason)
                : engine.raise(key(term) ^ 1, -(term.bound + slack / term.coefficient), reason);
    }

    private int literal(Term term) {
        return columns.literal(term.column) ^ (term.isNegated ? 1 : 0);
    }

    private int key(Term term) {
        return columns.variable(term.column).key() ^ (term.isNegated ? 1 : 0);
    }

    /** Spends what the limit is exceeded by on dropping the premises that gained least, and on weakening the rest. */
    void explain(int index, Premises why) {
        long spare = -1 - slack;
        int own = Columns.NONE;
        if (index != FAILURE) {
            Term term = narrowed[index];
            own = term.column;
            // The value that is ruled out is within the root's range, so this cannot wrap.
            long top = term.isNegated ? -columns.rootMin[own] : columns.rootMax[own];
            long excluded = columns.isLiteral(own) ? top : Math.min(top, 1 - why.neededBound());
            spare += term.coefficient * (excluded - term.bound);
        }
        if (!isSorted) {
            isSorted = true;
            Arrays.sort(premises, 0, premiseCount, (a, b) -> Long.compare(a.gain, b.gain));
        }
        int first = 0;
        for (; first < premiseCount && premises[first].gain <= spare; first++) {
            spare -= premises[first].column == own ? 0 : premises[first].gain;
        }
        for (int i = premiseCount - 1; i >= first; i--) {
            Term term = premises[i];
            if (term.column == own) {
                continue;
            }
            if (columns.isLiteral(term.column)) {
                why.literal(literal(term));
            } else {
                long given = Math.min(spare, term.gain) / term.coefficient;
                spare -= given * term.coefficient;
                why.boundAtLeast(key(term), term.bound - given);
            }
        }
        columns.engine.addWork(premiseCount / 4);
    }
}
