package org.javacat.automaton.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.javacat.arithmetic.LinearSum;

/** A cost and some rows, as numbered sums. Rows with the same terms become one, with two limits. */
public final class Coupling {
    static final long NO_LOWER = Long.MIN_VALUE;
    static final long NO_UPPER = Long.MAX_VALUE;

    /** The number of rows, and so the number of the sum that is the cost. */
    final int cost;

    final long costConstant;
    // By row.
    final long[] lower;
    final long[] upper;
    final List<int[]> identitiesOfRow = new ArrayList<>();

    private final Map<Integer, SumChanges> effects = new LinkedHashMap<>();
    private final SumChanges nothing = new SumChanges();

    /** Each of the limits is at most 0, and has a term. */
    public Coupling(LinearSum cost, List<LinearSum> limits) {
        long[] least = new long[limits.size()];
        long[] most = new long[limits.size()];
        Map<List<Long>, Integer> known = new HashMap<>();
        for (LinearSum limit : limits) {
            LinearSum.Term[] terms = limit.terms();
            int sign = terms[0].variable().isNegated() ? -1 : 1;
            List<Long> key = new ArrayList<>();
            int[] identities = new int[terms.length];
            for (int i = 0; i < terms.length; i++) {
                identities[i] = terms[i].variable().identity();
                key.add((long) identities[i]);
                key.add(sign * factorOf(terms[i]));
            }
            Integer row = known.get(key);
            if (row == null) {
                row = known.size();
                known.put(key, row);
                least[row] = NO_LOWER;
                most[row] = NO_UPPER;
                identitiesOfRow.add(identities);
                note(row, sign, terms);
            }
            if (sign > 0) {
                most[row] = Math.min(most[row], Math.negateExact(limit.constant()));
            } else {
                least[row] = Math.max(least[row], limit.constant());
            }
        }
        this.cost = known.size();
        lower = Arrays.copyOf(least, this.cost);
        upper = Arrays.copyOf(most, this.cost);
        costConstant = cost.constant();
        note(this.cost, 1, cost.terms());
    }

    private static long factorOf(LinearSum.Term term) {
        return term.variable().isNegated() ? -term.coefficient() : term.coefficient();
    }

    private void note(int sum, int sign, LinearSum.Term[] terms) {
        SumChanges unit = new SumChanges(new int[] {sum}, new long[] {sign});
        for (LinearSum.Term term : terms) {
            int identity = term.variable().identity();
            effects.put(identity, effectOf(identity).plus(factorOf(term), unit));
        }
    }

    /** Of all the variables in the sums. */
    public Set<Integer> identities() {
        return effects.keySet();
    }

    /** Of one unit of a variable. */
    SumChanges effectOf(int identity) {
        return effects.getOrDefault(identity, nothing);
    }
}
