package org.javacat.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.ReversibleLongs;

/** A condition implies that a sum stays within a limit. The slack is kept up to date, so most changes cost O(1). */
final class LinearAtMost extends Propagator implements Linear, Checkable {
    private static final int FAILURE = -1;
    private static final int SHORT = 6;
    private static final Comparator<Term> WIDEST_FIRST = new Comparator<>() {
        @Override
        public int compare(Term a, Term b) {
            return Long.compare(b.span(), a.span());
        }
    };

    private final int[] keys;
    private final long[] coefficients;
    /** The bounds from which {@link #firstSlack} counts. */
    private final long[] firstBounds;

    private final long[] firstSpans;
    private final long firstSlack;
    private final int condition;
    private final ReversibleLongs cells;
    private final int slackCell;
    /** No term can still grow by more than this. */
    private final int widestCell;

    private boolean started;

    LinearAtMost(Engine engine, Term[] terms, long slack, int condition) {
        super(engine, terms.length <= SHORT ? Cost.CONSTANT : Cost.LINEAR);
        Arrays.sort(terms, WIDEST_FIRST);
        keys = new int[terms.length];
        coefficients = new long[terms.length];
        firstBounds = new long[terms.length];
        firstSpans = new long[terms.length];
        for (int i = 0; i < terms.length; i++) {
            keys[i] = terms[i].variable().key();
            coefficients[i] = terms[i].coefficient();
            firstBounds[i] = engine.bound(keys[i]);
            firstSpans[i] = terms[i].span();
        }
        firstSlack = slack;
        this.condition = condition;
        cells = engine.cells();
        slackCell = cells.allocate(2, firstSpans[0]);
        widestCell = slackCell + 1;
    }

    @Override
    protected void watch() {
        for (int i = 0; i < keys.length; i++) {
            engine.watchKey(keys[i], this, i);
        }
        engine.watchTrue(condition, this, WAKE);
    }

    @Override
    protected boolean changed(int term, long distance) {
        // Once the condition is false the slack is not read again until backtracking has restored it.
        if (!started || engine.isFalse(condition)) {
            return false;
        }
        long slack = cells.get(slackCell) - coefficients[term] * distance;
        cells.set(slackCell, slack);
        return slack < 0 || (slack < cells.get(widestCell) && engine.isTrue(condition));
    }

    @Override
    protected boolean propagate() {
        if (!started) {
            started = true;
            long slack = firstSlack;
            for (int i = 0; i < keys.length; i++) {
                slack -= coefficients[i] * (engine.announcedBound(keys[i]) - firstBounds[i]);
            }
            cells.set(slackCell, slack);
        }
        long slack = cells.get(slackCell);
        if (slack < 0) {
            return engine.set(Lit.not(condition), lazily(FAILURE));
        }
        if (!engine.isTrue(condition)) {
            return true;
        }
        long widest = 0;
        for (int i = 0; i < keys.length; i++) {
            if (firstSpans[i] <= slack) {
                widest = Math.max(widest, firstSpans[i]);
                break;
            }
            long min = engine.bound(keys[i]);
            long width = -engine.bound(keys[i] ^ 1) - min;
            if (width * coefficients[i] > slack) {
                width = coefficients[i] == 1 ? slack : slack / coefficients[i];
                engine.raise(keys[i] ^ 1, -(min + width), lazily(i));
            }
            widest = Math.max(widest, width * coefficients[i]);
        }
        cells.set(widestCell, widest);
        return true;
    }

    /** Spends what the limit is exceeded by on dropping premises, narrow terms first, and on weakening one more. */
    @Override
    protected void explain(int pruned, Premises why) {
        long spare = -1 - firstSlack;
        for (int i = 0; i < keys.length; i++) {
            long bound = i == pruned ? 1 - why.neededBound() : why.bound(keys[i]);
            spare += coefficients[i] * (bound - firstBounds[i]);
        }
        if (pruned != FAILURE) {
            why.literal(condition);
        }
        int weakened = -1;
        for (int i = keys.length - 1; i >= 0; i--) {
            long bound = why.bound(keys[i]);
            long gain = i == pruned ? 0 : coefficients[i] * (bound - why.rootBound(keys[i]));
            if (gain <= spare) {
                spare -= gain;
            } else if (weakened < 0 && coefficients[i] <= spare) {
                weakened = i;
            } else {
                why.boundAtLeast(keys[i], bound);
            }
        }
        if (weakened >= 0) {
            why.boundAtLeast(keys[weakened], why.bound(keys[weakened]) - spare / coefficients[weakened]);
        }
    }

    @Override
    public void describe(EnforcedRows rows) {
        Term[] terms = new Term[keys.length];
        BigInteger limit = BigInteger.valueOf(firstSlack);
        for (int i = 0; i < keys.length; i++) {
            terms[i] = new Term(coefficients[i], rows.view(keys[i]));
            limit = limit.add(BigInteger.valueOf(coefficients[i]).multiply(BigInteger.valueOf(firstBounds[i])));
        }
        rows.atMost(terms, limit, condition);
    }

    @Override
    public boolean rulesOut(Box box) {
        long used = 0;
        for (int i = 0; i < keys.length; i++) {
            used += coefficients[i] * (box.bound(keys[i]) - firstBounds[i]);
        }
        return box.isTrue(condition) && used > firstSlack;
    }
}
