package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntSet;

/** A set variable, which is a literal for each possible member, or a fixed set of any size. */
public final class SetVar {
    private final IntSet certain;
    private final long[] candidates;
    private final int[] literals;

    private SetVar(IntSet certain, long[] candidates, int[] literals) {
        this.certain = certain;
        this.candidates = candidates;
        this.literals = literals;
    }

    public static SetVar constant(IntSet members) {
        return new SetVar(members, new long[0], new int[0]);
    }

    public static SetVar subsetOf(Engine engine, IntSet universe) {
        long[] candidates = universe.toArray();
        int[] literals = new int[candidates.length];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = engine.newLiteral();
        }
        return new SetVar(IntSet.EMPTY, candidates, literals);
    }

    /** The literal that says that a value is a member. */
    public int member(long value) {
        int position = Arrays.binarySearch(candidates, value);
        return position >= 0 ? literals[position] : Lit.of(certain.contains(value));
    }

    /** The members of a fixed set. A variable has none. */
    public IntSet certain() {
        return certain;
    }

    /** The possible members of a variable, ascending. A fixed set has none. */
    public long[] candidates() {
        return candidates.clone();
    }

    /** One for each of the {@link #candidates()}. */
    public int[] literals() {
        return literals.clone();
    }

    /** The members that are known now. */
    public IntSet value(Engine engine) {
        IntSet.Builder members = new IntSet.Builder();
        for (int i = 0; i < candidates.length; i++) {
            if (engine.isTrue(literals[i])) {
                members.add(candidates[i], candidates[i]);
            }
        }
        return members.build().union(certain);
    }

    /** The first value of each stretch over which no set's {@link #member} literal changes, ascending. */
    public static long[] representatives(SetVar... sets) {
        int size = 0;
        for (SetVar set : sets) {
            size += 2 * (set.candidates.length + set.certain.rangeCount());
        }
        long[] starts = new long[size];
        int count = 0;
        for (SetVar set : sets) {
            for (long candidate : set.candidates) {
                starts[count++] = candidate;
                starts[count++] = Math.incrementExact(candidate);
            }
            for (int range = 0; range < set.certain.rangeCount(); range++) {
                starts[count++] = set.certain.rangeMin(range);
                starts[count++] = Math.incrementExact(set.certain.rangeMax(range));
            }
        }
        return IntSet.of(starts).toArray();
    }
}
