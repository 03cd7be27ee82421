package org.javacat.catalog.balance;

import java.util.Arrays;
import org.javacat.advice.Guide;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.arithmetic.Maximum;
import org.javacat.base.IntSet;
import org.javacat.constraints.counting.Cardinality;
import org.javacat.constraints.counting.ClassFlow;
import org.javacat.constraints.support.Choices;
import org.javacat.constraints.support.RootDomains;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Posts that a spread is the size of the largest class of items minus that of the smallest class in use. A flow ties
 * the items to the class sizes, and arithmetic ties those to the number of classes in use. Sizes, extremes and that
 * number are all variables, so learned clauses can count instead of naming items. Each form returns the guide to the
 * evenest allocation, if there are classes.
 */
public final class Balance {
    private Balance() {}

    /** Items with the same value form a class. {@link ValueClasses} gives other groupings. */
    public static @Nullable Guide post(Engine engine, IntVar spread, IntVar[] items) {
        long arcs = RootDomains.totalSize(items);
        boolean wide = arcs > Math.max(RootDomains.NARROW, 2L * items.length * items.length);
        return post(engine, spread, items, wide);
    }

    static @Nullable Guide post(Engine engine, IntVar spread, IntVar[] items, boolean byLeader) {
        IntVar[] classes = byLeader ? leaders(engine, items) : items;
        return post(engine, spread, classes, RootDomains.union(classes));
    }

    /** Only the given values, which are few, form classes. Items with any other value are left out. */
    public static @Nullable Guide post(Engine engine, IntVar spread, IntVar[] items, IntSet counted) {
        Choices choices = new Choices(engine, items, counted);
        int classCount = choices.otherClass();
        if (items.length == 0 || classCount == 0) {
            engine.addClause(spread.equalTo(0));
            return null;
        }
        IntVar[] allSizes = new IntVar[choices.classCount];
        for (int target = 0; target < allSizes.length; target++) {
            allSizes[target] = Cardinality.count(engine, choices.literalsInto(target));
        }
        Cardinality.postTotal(engine, allSizes, items.length);
        engine.post(new ClassFlow(engine, choices, allSizes, allSizes, false));
        IntVar[] sizes = Arrays.copyOf(allSizes, classCount);
        IntVar largest = Maximum.of(engine, sizes);
        IntVar smallest = smallestInUse(engine, sizes, largest, items.length);
        new LinearSum(engine).add(smallest).add(spread).add(-1, largest).postEqual(0, Lit.TRUE);
        spread.setMin(0, Reason.FACT);
        int[] inUse = new int[classCount];
        for (int target = 0; target < classCount; target++) {
            inUse[target] = sizes[target].atLeast(1);
        }
        EvenestSplit evenest = new EvenestSplit(engine, items, choices, inUse, smallest, largest);
        engine.post(evenest);
        if (choices.arcsInto[classCount].length == 0 && smallest.setMin(1, Reason.FACT)) {
            IntVar used = Cardinality.count(engine, inUse);
            engine.post(new ClassArithmetic(engine, items.length, used, smallest, largest, spread));
            engine.post(new ClassSurplus(engine, items.length, used, smallest, sizes, inUse));
            engine.post(new ClassSurplus(
                    engine, -items.length, used.negate(), largest.negate(), RootDomains.negate(sizes), inUse));
        }
        return evenest;
    }

    /** It is 0 if no class is in use, as the largest size then is. */
    private static IntVar smallestInUse(Engine engine, IntVar[] sizes, IntVar largest, int itemCount) {
        IntVar[] candidates = new IntVar[sizes.length + 1];
        for (int i = 0; i < sizes.length; i++) {
            int inUse = sizes[i].atLeast(1);
            candidates[i] = engine.newVar(1, itemCount);
            new LinearSum(engine).add(candidates[i]).add(-1, sizes[i]).postEqual(0, inUse);
            engine.addClause(inUse, candidates[i].atLeast(itemCount));
        }
        candidates[sizes.length] = largest;
        return Maximum.of(engine, RootDomains.negate(candidates)).negate();
    }

    /** For each item, the first item with the same value. This names the classes without listing any values. */
    private static IntVar[] leaders(Engine engine, IntVar[] items) {
        IntVar[] leaders = new IntVar[items.length];
        for (int item = 0; item < items.length; item++) {
            leaders[item] = engine.newVar(0, item);
            for (int earlier = 0; earlier < item; earlier++) {
                int leads = leaders[earlier].equalTo(earlier);
                int follows = leaders[item].equalTo(earlier);
                engine.addClause(Lit.not(follows), leads);
                LinearSum difference = new LinearSum(engine).add(items[item]).add(-1, items[earlier]);
                difference.postEqual(0, follows);
                difference.postNotEqual(0, Logic.and(engine, leads, Lit.not(follows)));
            }
        }
        return leaders;
    }
}
