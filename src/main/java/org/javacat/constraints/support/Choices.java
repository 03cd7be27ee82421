package org.javacat.constraints.support;

import java.util.Arrays;
import org.javacat.arithmetic.Logic;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Items that each choose one class, as a bipartite graph with a literal on every arc. The classes are given values in
 * ascending order, and then one more for all other values.
 */
public final class Choices {
    public final int itemCount;
    public final int classCount;
    /** By item, and one more: its first arc. The arcs of an item are consecutive. */
    public final int[] firstArc;

    // By arc.
    public final int[] literal;
    public final int[] itemOf;
    public final int[] classOf;
    // By class.
    public final long[] values;
    public final int[][] arcsInto;

    public Choices(Engine engine, IntVar[] items, IntSet values) {
        long[] listed = values.toArray();
        this.values = listed;
        itemCount = items.length;
        classCount = listed.length + 1;
        firstArc = new int[itemCount + 1];
        IntList literals = new IntList();
        IntList classes = new IntList();
        for (int item = 0; item < itemCount; item++) {
            long[] members = items[item].toSet().intersect(values).toArray();
            long others = items[item].size() - members.length;
            int[] equalities = new int[members.length];
            for (int i = 0; i < members.length; i++) {
                equalities[i] = items[item].equalTo(members[i]);
                literals.add(equalities[i]);
                classes.add(Arrays.binarySearch(listed, members[i]));
            }
            if (others > 0) {
                literals.add(otherLiteral(engine, items[item], values, equalities, others));
                classes.add(listed.length);
            }
            firstArc[item + 1] = literals.size();
        }
        literal = literals.toArray();
        classOf = classes.toArray();
        itemOf = new int[literal.length];
        for (int item = 0; item < itemCount; item++) {
            Arrays.fill(itemOf, firstArc[item], firstArc[item + 1], item);
        }
        arcsInto = group(classOf, classCount);
    }

    /** The other values are tied to it one by one only where that adds few literals. */
    private static int otherLiteral(Engine engine, IntVar x, IntSet listed, int[] equalities, long others) {
        int other = Lit.not(Logic.or(engine, equalities));
        if (others <= 2L * equalities.length) {
            IntList ways = new IntList();
            for (long value : x.values()) {
                if (!listed.contains(value)) {
                    ways.add(x.equalTo(value));
                }
            }
            Logic.postOr(engine, other, ways.toArray());
        }
        return other;
    }

    /** For each key, the places at which it occurs. */
    public static int[][] group(int[] keys, int keyCount) {
        int[] sizes = new int[keyCount];
        for (int key : keys) {
            sizes[key]++;
        }
        int[][] groups = new int[keyCount][];
        for (int key = 0; key < keyCount; key++) {
            groups[key] = new int[sizes[key]];
        }
        for (int place = keys.length - 1; place >= 0; place--) {
            groups[keys[place]][--sizes[keys[place]]] = place;
        }
        return groups;
    }

    public int otherClass() {
        return classCount - 1;
    }

    public void watchRemovals(Engine engine, Propagator watcher) {
        for (int choice : literal) {
            engine.watchTrue(Lit.not(choice), watcher, Propagator.WAKE);
        }
    }

    public int[] literalsInto(int target) {
        int[] literals = new int[arcsInto[target].length];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = literal[arcsInto[target][i]];
        }
        return literals;
    }

    /** Adds that an item chose no class whose mark is the given one. */
    public void explainAvoidance(int item, boolean[] marks, boolean avoided, Premises why) {
        int chosen = Lit.NONE;
        int excluded = 0;
        for (int arc = firstArc[item]; arc < firstArc[item + 1]; arc++) {
            if (marks[classOf[arc]] == avoided) {
                excluded += why.levelOf(literal[arc]) > 0 ? 1 : 0;
            } else if (why.wasTrue(literal[arc])) {
                chosen = literal[arc];
            }
        }
        // The choice itself says more than is needed, which is worth it where it replaces several premises.
        if (chosen != Lit.NONE && excluded > 2) {
            why.literal(chosen);
            return;
        }
        for (int arc = firstArc[item]; excluded > 0 && arc < firstArc[item + 1]; arc++) {
            if (marks[classOf[arc]] == avoided) {
                why.literal(Lit.not(literal[arc]));
            }
        }
    }
}
