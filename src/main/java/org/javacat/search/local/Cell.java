package org.javacat.search.local;

import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** The root of a group of aliases, with the value that it has now. That always lies in its domain. */
final class Cell {
    private static final Node[] NOBODY = {};
    private static final int[] NOWHERE = {};

    IntSet domain;
    long min;
    long max;
    long value;

    /** Without one, moves may change it. */
    @Nullable
    Node definition;

    // The nodes that read it, and as which input. A result that its node does not define has a negative position.
    Node[] readers = NOBODY;
    int[] positions = NOWHERE;
    int readerCount;

    /** The last chain of moves that changed it. */
    long chain;

    Cell(IntSet domain) {
        this.domain = domain;
        min = domain.min();
        max = domain.max();
        value = min;
    }

    void narrow(IntSet values) {
        if (!values.isEmpty()) {
            domain = values;
            min = values.min();
            max = values.max();
            value = nearest(value);
        }
    }

    boolean isFixed() {
        return min == max;
    }

    /** Unlike {@link #nearest} it ignores the present value, so a defined cell depends on its inputs alone. */
    long clamp(long wanted) {
        return wanted >= max ? max : wanted <= min ? min : domain.ceiling(wanted);
    }

    /** The wanted value, or else the next one beyond it as seen from the present one, or else an end of the domain. */
    long nearest(long wanted) {
        if (wanted <= min || wanted >= max) {
            return wanted <= min ? min : max;
        }
        if (domain.rangeCount() == 1) {
            return wanted;
        }
        return wanted > value ? domain.ceiling(wanted) : domain.floor(wanted);
    }
}
