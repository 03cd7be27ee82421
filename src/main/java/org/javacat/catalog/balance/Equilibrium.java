package org.javacat.catalog.balance;

import static org.javacat.catalog.SequencePredicates.property;

import java.math.BigInteger;
import java.util.Arrays;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.automaton.plan.Sequences;
import org.javacat.base.IntList;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;
import org.javacat.predicate.Bounding;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/**
 * The catalog's {@code equilibrium}. One pass measures every prefix and one pass backwards every suffix, so all the
 * splits together cost two passes. Positions count from 1.
 */
public record Equilibrium(int epsilon, long coef1, long coef2, long tolerance, EquilibriumMeasure kind) {
    /** Beyond this many terms, the sums of all the splits are not worth pricing. */
    private static final long MAX_NOTED_TERMS = 20_000;

    public static @Nullable Definition define(String name) {
        return name.equals("fzn_equilibrium")
                ? property(
                                "var int[], var int, var int, int, int, int, int, int",
                                v -> of(v).holds(of(v).kind.measure(), v.integers(0), v.integer(1), v.integer(2)),
                                (a, holds) -> of(a).post(a.sequences(), a.intVars(0), a.intVar(1), a.intVar(2), holds))
                        .boundedBy(Equilibrium::boundPositions)
                : null;
    }

    private static void boundPositions(Bounding bounds) {
        bounds.bound(1, 1, bounds.length(0));
        bounds.bound(2, 1, bounds.length(0));
    }

    private static Equilibrium of(Call call) {
        long epsilon = call.fixedInteger(3);
        long coef1 = call.fixedInteger(4);
        long coef2 = call.fixedInteger(5);
        long tolerance = call.integerFrom(6, "TOLERANCE", 0);
        call.require(epsilon >= 0 && epsilon <= 2, "EPSILON must be 0, 1 or 2");
        call.require(coef1 != 0 && coef2 != 0, "COEF1 and COEF2 must not be 0");
        return new Equilibrium(
                (int) epsilon, coef1, coef2, tolerance, call.atom(7, "CTR", EquilibriumMeasure.values()));
    }

    /** The checker, given the measure of its kind. */
    public boolean holds(Measure measure, long[] x, long index1, long index2) {
        if (index1 < 1 || index2 > x.length || index2 - index1 != epsilon) {
            return false;
        }
        BigInteger left = measure.valueOn(Arrays.copyOfRange(x, 0, (int) index1));
        BigInteger right = measure.valueOn(Arrays.copyOfRange(x, (int) index2 - 1, x.length));
        if (left == null || right == null) {
            return false;
        }
        BigInteger gap = left.multiply(BigInteger.valueOf(coef1)).subtract(right.multiply(BigInteger.valueOf(coef2)));
        return gap.abs().compareTo(BigInteger.valueOf(tolerance)) <= 0;
    }

    /** Makes a literal say whether the constraint holds. Pass {@link Lit#TRUE} to enforce it. */
    public void post(Sequences sequences, IntVar[] items, IntVar index1, IntVar index2, int holds) {
        Engine engine = sequences.engine();
        Measure measure = kind.measure();
        Measure backwards = kind.backwards();
        long first = Math.max(index1.min(), measure.leastLength());
        long last = Math.min(index1.max(), items.length + 1L - epsilon - measure.leastLength());
        boolean enforced = engine.isTrue(holds);
        if (first > last || (enforced && !(index1.setMin(first, Reason.FACT) && index1.setMax(last, Reason.FACT)))) {
            engine.addClause(Lit.not(holds));
            return;
        }
        IntVar split = enforced ? index1 : nearest(engine, index1, first, last);
        IntVar rightLength = split.negate().plus(items.length + 1L - epsilon);
        IntVar[] reversed = IntVar.reversed(items);
        IntVar[] left = sequences.measurePrefixes(measure.automaton(), items, split);
        IntVar[] right = sequences.measurePrefixes(backwards.automaton(), reversed, rightLength);
        int[] leftDefined = defined(sequences, measure.domain(), items, split);
        int[] rightDefined = defined(sequences, backwards.domain(), reversed, rightLength);

        IntList ways = new IntList();
        for (long position : index1.toSet().intersect(split.toSet()).toArray()) {
            int end = (int) position - 1;
            int start = items.length - epsilon - (int) position;
            int here = index1.equalTo(position);
            int[] needs = {index2.equalTo(position + epsilon), leftDefined[end], rightDefined[start], Lit.TRUE, Lit.TRUE
            };
            LinearSum gap = new LinearSum(engine)
                    .add(coef1, measure.signed(left[end]))
                    .add(-coef2, measure.signed(right[start]));
            if (enforced) {
                gap.postAtMost(tolerance, here);
                gap.postAtLeast(-tolerance, here);
                for (int need : needs) {
                    engine.addClause(Lit.not(here), need);
                }
                noteSums(sequences, items, end, here, last - first + 1);
            } else {
                needs[3] = gap.atMost(tolerance);
                needs[4] = Lit.not(gap.atMost(-tolerance - 1));
                ways.add(Logic.and(engine, here, Logic.and(engine, needs)));
            }
        }
        if (enforced) {
            new LinearSum(engine).add(index2).add(-1, index1).postEqual(epsilon, Lit.TRUE);
        } else {
            Logic.postOr(engine, holds, ways.toArray());
        }
    }

    /** The index, moved into a range. */
    private static IntVar nearest(Engine engine, IntVar index, long first, long last) {
        IntVar moved = engine.newVar(first, last);
        for (long position = first + 1; position <= last; position++) {
            Logic.postOr(engine, moved.atLeast(position), index.atLeast(position));
        }
        return moved;
    }

    /** By length less one: whether that prefix has the measure. */
    private static int[] defined(Sequences sequences, @Nullable Property domain, IntVar[] items, IntVar length) {
        int[] defined = new int[items.length];
        Arrays.fill(defined, Lit.TRUE);
        if (domain != null) {
            IntVar[] broken = sequences.measurePrefixes(domain.automaton(), items, length);
            for (int i = 0; i < broken.length; i++) {
                defined[i] = broken[i].atMost(0);
            }
        }
        return defined;
    }

    /** Sums balance by linear constraints on the items, which a bound on the objective can take into account. */
    private void noteSums(Sequences sequences, IntVar[] items, int end, int here, long splits) {
        if (kind != EquilibriumMeasure.SUM_CTR || splits * items.length > MAX_NOTED_TERMS) {
            return;
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            LinearSum excess = new LinearSum(sequences.engine()).add(-tolerance);
            for (int i = 0; i < items.length; i++) {
                excess.add(i <= end ? sign * coef1 : 0, items[i]).add(i >= end + epsilon ? -sign * coef2 : 0, items[i]);
            }
            sequences.rows().noteNotPositive(excess, here);
        }
    }
}
