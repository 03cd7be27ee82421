package org.javacat.automaton.cost;

import static org.javacat.automaton.cost.LinearForm.FIRST_UNKNOWN;
import static org.javacat.automaton.cost.LinearForm.FROM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.model.Typed;

/**
 * Projects the constraints of one scope onto its items. It unfolds them into linear cases, and then pushes each unknown
 * that is left against each of its limits. So whatever the wanted variables are priced at, some cell has their cheapest
 * values.
 */
final class Projection {
    private static final int STAIRS = 32;
    /** Reading this many coefficients counts as one more case. */
    private static final int WORK_PER_CASE = 200;

    final List<SolvedRegion> cells = new ArrayList<>();
    boolean isExact = true;
    /** Cases looked at so far. */
    long effort;

    private long workCounted;

    private final Operands operands;
    private final Unfolding unfolding;
    private final List<Typed> constraints;
    private final boolean[] done;
    private final long[][] wanted;
    /** The first so many of the wanted forms may get a price. */
    private final int pricedCount;

    private final int maxCases;
    /** The most values of an unknown, or stairs, that are taken one by one. */
    private final int maxValues;

    /** If it runs out of cases, {@link #isComplete} is false and the cells mean nothing. */
    Projection(
            Operands operands, List<Typed> constraints, long[][] wanted, int pricedCount, int maxCases, int maxValues) {
        this.operands = operands;
        this.constraints = constraints;
        this.wanted = wanted;
        this.pricedCount = pricedCount;
        this.maxCases = maxCases;
        this.maxValues = maxValues;
        unfolding = new Unfolding(operands);
        done = new boolean[constraints.size()];
        unfold(operands.everything());
    }

    boolean isComplete() {
        return effort <= maxCases;
    }

    private boolean canAfford(Case next) {
        count(next);
        return isComplete();
    }

    private void count(Case next) {
        effort += 1 + (next.work() - workCounted) / WORK_PER_CASE;
        workCounted = next.work() - next.work() % WORK_PER_CASE;
    }

    private void unfold(Case whole) {
        if (!canAfford(whole)) {
            return;
        }
        int next = -1;
        int leastRank = Integer.MAX_VALUE;
        for (int i = 0; i < done.length && leastRank > 0; i++) {
            int rank = done[i] ? leastRank : rank(whole, constraints.get(i));
            next = rank < leastRank ? i : next;
            leastRank = Math.min(leastRank, rank);
        }
        if (next < 0) {
            eliminate(whole);
            return;
        }
        done[next] = true;
        for (Case part : unfolding.split(whole, constraints.get(next))) {
            unfold(part);
        }
        count(whole);
        done[next] = false;
    }

    /** What does not branch comes first. Products wait for their factors, and holes for the values. */
    private int rank(Case whole, Typed constraint) {
        long[] control = operands.of(constraint.control().bool());
        boolean isDecided = constraint.control().isAbsent() || whole.least(control) == whole.greatest(control);
        if (constraint instanceof Typed.Linear || constraint instanceof Typed.Junction) {
            boolean splits =
                    constraint instanceof Typed.Linear && !constraint.control().isAbsent();
            return !isDecided ? 2 : !splits ? 0 : whole.least(control) > 0 ? 1 : 4;
        }
        if (constraint instanceof Typed.Arithmetic arithmetic && arithmetic.operator() != Typed.Operator.DIVIDE) {
            return 3;
        }
        return constraint instanceof Typed.Member && isDecided ? 5 : 2;
    }

    private void eliminate(Case whole) {
        if (!canAfford(whole) || whole.isEmpty()) {
            return;
        }
        long[][] forms = new long[wanted.length][];
        for (int i = 0; i < forms.length; i++) {
            forms[i] = whole.resolve(wanted[i]);
        }
        int chosen = -1;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int unknown = FIRST_UNKNOWN; unknown < whole.min.length; unknown++) {
            if (occurs(unknown, Arrays.asList(forms))
                    || occurs(unknown, whole.inequalities)
                    || occurs(unknown, whole.equations)) {
                double cost = isPlain(whole, unknown) ? 0 : (double) (whole.max[unknown] - whole.min[unknown]);
                chosen = cost < leastCost ? unknown : chosen;
                leastCost = Math.min(leastCost, cost);
            }
        }
        if (chosen < 0) {
            addCells(whole, forms);
        } else if (leastCost > 0 && leastCost < maxValues) {
            for (long value = whole.min[chosen]; value <= whole.max[chosen] && isComplete(); value++) {
                eliminate(new Case(whole).within(whole.symbol(chosen), value, value));
            }
        } else {
            pushToLimits(whole, chosen, occurs(chosen, Arrays.asList(forms).subList(0, pricedCount)));
        }
    }

    private static boolean occurs(int unknown, List<long[]> forms) {
        for (long[] form : forms) {
            if (form[unknown] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether each of its limits is a whole number. */
    private static boolean isPlain(Case whole, int unknown) {
        boolean isPlain = !occurs(unknown, whole.equations);
        for (long[] row : whole.inequalities) {
            isPlain &= Math.abs(row[unknown]) <= 1;
        }
        return isPlain;
    }

    /** An unknown without a price need only have some value, so its lower limits are enough. */
    private void pushToLimits(Case whole, int unknown, boolean hasPrice) {
        for (long[] equation : whole.equations) {
            if (equation[unknown] != 0) {
                eliminate(whole.solvedFor(unknown, equation));
                return;
            }
        }
        List<long[]> limits = new ArrayList<>(whole.inequalities);
        limits.add(LinearForm.beyond(-1, whole.symbol(unknown), whole.min[unknown]));
        limits.add(LinearForm.beyond(1, whole.symbol(unknown), whole.max[unknown]));
        for (long[] limit : limits) {
            if (isComplete() && (limit[unknown] < 0 || (limit[unknown] > 0 && hasPrice))) {
                eliminate(new Case(whole).solvedFor(unknown, limit));
            }
        }
    }

    /** A row such as {@code 2 * from <= to} becomes a staircase, which is exact if each stair is one value wide. */
    private void addCells(Case whole, long[][] forms) {
        long[][] onItems = new long[forms.length][];
        for (int i = 0; i < forms.length; i++) {
            onItems[i] = Arrays.copyOf(forms[i], FIRST_UNKNOWN);
        }
        long values = whole.max[FROM] - whole.min[FROM] + 1;
        boolean isBox = whole.inequalities.isEmpty();
        long stair = isBox ? values : values <= maxValues ? 1 : (values + STAIRS - 1) / STAIRS;
        isExact &= whole.isExact && (isBox || stair == 1);
        for (long first = whole.min[FROM]; first <= whole.max[FROM]; first += stair) {
            long last = Math.min(whole.max[FROM], first + stair - 1);
            Case part = isBox ? whole : new Case(whole).within(whole.symbol(FROM), first, last);
            for (long[] row : whole.inequalities) {
                long[] loosest = LinearForm.plus(
                        row, row[FROM], LinearForm.beyond(-1, whole.symbol(FROM), row[FROM] > 0 ? first : last));
                part.withAtMostZero(loosest);
            }
            effort += isBox ? 0 : 1;
            if (!part.isEmpty()) {
                cells.add(new SolvedRegion(part.region(), onItems, whole.denominator));
            }
        }
    }
}
