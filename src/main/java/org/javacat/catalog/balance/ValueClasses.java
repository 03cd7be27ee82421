package org.javacat.catalog.balance;

import java.util.Arrays;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.Choices;
import org.javacat.constraints.support.RootDomains;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Ways to sort values into classes. Each gives a variable for the class of a variable's value. */
public final class ValueClasses {
    private ValueClasses() {}

    /** The remainder, from 0 to {@code modulus - 1}. */
    public static IntVar remainder(Engine engine, IntVar x, long modulus) {
        long low = Math.floorDiv(x.min(), modulus);
        long high = Math.floorDiv(x.max(), modulus);
        if (low == high) {
            return x.plus(Math.floorMod(x.min(), modulus) - x.min());
        }
        if (x.size() <= RootDomains.NARROW) {
            return byValue(engine, x, modulus, true);
        }
        IntVar remainder = engine.newVar(0, modulus - 1);
        new LinearSum(engine)
                .add(modulus, engine.newVar(low, high))
                .add(remainder)
                .add(-1, x)
                .postEqual(0, Lit.TRUE);
        return remainder;
    }

    /** The quotient, rounded down. */
    public static IntVar quotient(Engine engine, IntVar x, long divisor) {
        if (divisor == 1) {
            return x;
        }
        if (x.size() <= RootDomains.NARROW) {
            return byValue(engine, x, divisor, false);
        }
        IntVar quotient = engine.newVar(Math.floorDiv(x.min(), divisor), Math.floorDiv(x.max(), divisor));
        LinearSum remainder = new LinearSum(engine).add(x).add(-divisor, quotient);
        remainder.postAtLeast(0, Lit.TRUE);
        remainder.postAtMost(divisor - 1, Lit.TRUE);
        return quotient;
    }

    /** The index of the part that holds the value, or the number of parts if none does. The parts are disjoint. */
    public static IntVar part(Engine engine, IntVar x, IntSet[] parts) {
        IntVar index = engine.newVar(0, parts.length);
        boolean narrow = x.size() <= RootDomains.NARROW;
        for (int part = 0; part < parts.length; part++) {
            IntSet members = parts[part].intersect(x.toSet());
            IntList ways = new IntList();
            for (int range = 0; range < members.rangeCount(); range++) {
                long min = members.rangeMin(range);
                long max = members.rangeMax(range);
                for (long value = min; narrow && value <= max; value++) {
                    ways.add(x.equalTo(value));
                }
                if (!narrow) {
                    ways.add(Logic.and(engine, x.atLeast(min), x.atMost(max)));
                }
            }
            Logic.postOr(engine, index.equalTo(part), ways.toArray());
        }
        return index;
    }

    private static IntVar byValue(Engine engine, IntVar x, long divisor, boolean remainders) {
        long[] values = x.values();
        long[] images = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            images[i] = remainders ? Math.floorMod(values[i], divisor) : Math.floorDiv(values[i], divisor);
        }
        IntSet imageSet = IntSet.of(images);
        long[] classes = imageSet.toArray();
        int[] ranks = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            ranks[i] = Arrays.binarySearch(classes, images[i]);
        }
        IntVar image = engine.newVar(imageSet);
        int[][] members = Choices.group(ranks, classes.length);
        for (int rank = 0; rank < classes.length; rank++) {
            int[] ways = new int[members[rank].length];
            for (int i = 0; i < ways.length; i++) {
                ways[i] = x.equalTo(values[members[rank][i]]);
            }
            Logic.postOr(engine, image.equalTo(classes[rank]), ways);
        }
        return image;
    }
}
