package org.javacat.constraints.counting;

import java.util.Arrays;
import org.javacat.arithmetic.LinearSum;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.Choices;
import org.javacat.constraints.support.Ranking;
import org.javacat.constraints.support.RootDomains;
import org.javacat.constraints.support.Strength;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Posts constraints on how many items, or what weight of them, take each value. */
public final class Cardinality {
    private Cardinality() {}

    /** Each count is the number of items with its value. Values may repeat. If closed, items take no other value. */
    public static void post(
            Engine engine, IntVar[] items, long[] values, IntVar[] counts, boolean closed, Strength strength) {
        IntSet cover = IntSet.of(values);
        for (int i = 0; closed && i < items.length; i++) {
            RootDomains.restrict(engine, items[i], cover);
        }
        Choices choices = new Choices(engine, items, cover);
        long[] listed = cover.toArray();
        IntVar[] sizes = new IntVar[choices.classCount];
        for (int i = 0; i < values.length; i++) {
            int target = Arrays.binarySearch(listed, values[i]);
            sizes[target] = counts[i];
            WeightedCount.post(engine, choices.literalsInto(target), counts[i]);
        }
        sizes[choices.otherClass()] = count(engine, choices.literalsInto(choices.otherClass()));
        postTotal(engine, sizes, items.length);
        boolean affordable = strength != Strength.VALUE && choices.literal.length <= AllDifferent.MOST_ADAPTIVE_ARCS;
        if (listed.length > 1 && (strength == Strength.DOMAIN || affordable)) {
            engine.post(new ClassFlow(engine, choices, sizes, sizes, strength != Strength.DOMAIN));
        }
    }

    /** Each load is the weight of the items in its bin. Bins count from 0, and no weight is negative. */
    public static void postLoads(Engine engine, IntVar[] loads, IntVar[] bins, long[] weights) {
        IntSet indices = IntSet.range(0, loads.length - 1L);
        Ranking heaviestFirst = new Ranking(bins.length);
        long allWeight = 0;
        for (int item = 0; item < bins.length; item++) {
            RootDomains.restrict(engine, bins[item], indices);
            heaviestFirst.keys[item] = -weights[item];
            allWeight = Math.addExact(allWeight, weights[item]);
        }
        heaviestFirst.sort();
        for (int bin = 0; bin < loads.length; bin++) {
            IntList literals = new IntList();
            long[] candidateWeights = new long[bins.length];
            for (int item : heaviestFirst.items) {
                if (weights[item] > 0 && bins[item].contains(bin)) {
                    candidateWeights[literals.size()] = weights[item];
                    literals.add(bins[item].equalTo(bin));
                }
            }
            WeightedCount.post(
                    engine, literals.toArray(), Arrays.copyOf(candidateWeights, literals.size()), loads[bin]);
        }
        postTotal(engine, loads, allWeight);
    }

    /** A variable for the number of true literals. */
    public static IntVar count(Engine engine, int[] literals) {
        if (literals.length == 0) {
            return engine.constant(0);
        }
        IntVar count = engine.newVar(0, literals.length);
        WeightedCount.post(engine, literals, count);
        return count;
    }

    public static void postTotal(Engine engine, IntVar[] parts, long total) {
        LinearSum sum = new LinearSum(engine);
        for (IntVar part : parts) {
            sum.add(part);
        }
        sum.postEqual(total, Lit.TRUE);
    }
}
