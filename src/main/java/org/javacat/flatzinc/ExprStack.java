package org.javacat.flatzinc;

import java.util.Arrays;
import java.util.List;

/** The items of the lists that the parser is inside of. Integers are unboxed, since tables hold millions. */
final class ExprStack {
    /** Null where {@link #ints} holds the item. */
    private Expr[] items = new Expr[64];

    private long[] ints = new long[items.length];
    private int size;

    int mark() {
        return size;
    }

    @SuppressWarnings("NullAway") // It does not track array elements.
    void push(Expr item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            ints = Arrays.copyOf(ints, 2 * size);
        }
        if (item instanceof Expr.IntConst constant) {
            ints[size] = constant.value();
            items[size++] = null;
        } else {
            items[size++] = item;
        }
    }

    List<Expr> popList(int mark) {
        Expr[] at = items;
        box(mark);
        int count = size - mark;
        size = mark;
        // The short forms spare List.of a second copy.
        return switch (count) {
            case 1 -> List.of(at[mark]);
            case 2 -> List.of(at[mark], at[mark + 1]);
            case 3 -> List.of(at[mark], at[mark + 1], at[mark + 2]);
            default -> List.of(Arrays.copyOfRange(at, mark, mark + count));
        };
    }

    ArrayExpr popArray(int mark) {
        int end = size;
        int leadingInts = mark;
        while (leadingInts < end && items[leadingInts] == null) {
            leadingInts++;
        }
        if (leadingInts == end) {
            size = mark;
            return ArrayExpr.ofInts(Arrays.copyOfRange(ints, mark, end));
        }
        box(mark);
        size = mark;
        return ArrayExpr.of(Arrays.copyOfRange(items, mark, end));
    }

    private void box(int from) {
        for (int i = from; i < size; i++) {
            if (items[i] == null) {
                items[i] = new Expr.IntConst(ints[i]);
            }
        }
    }
}
