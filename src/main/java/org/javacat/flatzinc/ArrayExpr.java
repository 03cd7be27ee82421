package org.javacat.flatzinc;

import java.util.AbstractList;
import java.util.List;
import java.util.StringJoiner;

/** An array, indexed from 0. Every use of a named array is the same object, so work on it can be cached. */
public final class ArrayExpr implements Expr {
    private static final int ITEMS_SHOWN = 5;
    private static final long[] NO_INTS = {};
    private static final Expr[] NO_ITEMS = {};

    // At most one of the two is not empty.
    private final long[] ints;
    private final Expr[] items;

    private ArrayExpr(long[] ints, Expr[] items) {
        this.ints = ints;
        this.items = items;
    }

    /** Takes over the array. */
    public static ArrayExpr ofInts(long... values) {
        return new ArrayExpr(values, NO_ITEMS);
    }

    /** Takes over the array. */
    public static ArrayExpr of(Expr... items) {
        for (Expr item : items) {
            if (!(item instanceof IntConst)) {
                return new ArrayExpr(NO_INTS, items);
            }
        }
        long[] values = new long[items.length];
        for (int i = 0; i < items.length; i++) {
            values[i] = ((IntConst) items[i]).value();
        }
        return ofInts(values);
    }

    public int size() {
        return ints.length + items.length;
    }

    public Expr get(int index) {
        return isInts() ? new IntConst(ints[index]) : items[index];
    }

    /** Whether every item is an integer constant, as in an empty array. */
    public boolean isInts() {
        return items.length == 0;
    }

    /** A copy of the values of an array that {@link #isInts()}. */
    public long[] ints() {
        return sharedInts().clone();
    }

    /** As {@link #ints()}, but not a copy, so it must not be changed. */
    public long[] sharedInts() {
        if (!isInts()) {
            throw new IllegalStateException("not an array of integers: " + this);
        }
        return ints;
    }

    /** A read-only view. */
    public List<Expr> items() {
        return new AbstractList<>() {
            @Override
            public Expr get(int index) {
                return ArrayExpr.this.get(index);
            }

            @Override
            public int size() {
                return ArrayExpr.this.size();
            }
        };
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", size() > ITEMS_SHOWN ? ", ...]" : "]");
        for (int i = 0; i < Math.min(size(), ITEMS_SHOWN); i++) {
            text.add(get(i).toString());
        }
        return text.toString();
    }
}
