package org.javacat.automaton.graph;

import java.util.Arrays;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** The items of a sequence, and the values that they had at the root. */
public final class Layers {
    /** Then a value plus a few rises fits a long. */
    public static final long MAX_MAGNITUDE = 1L << 58;

    /** Arrays measure faster up to this many values for each piece that a layer's costs and tables start with. */
    static final long VALUES_PER_PIECE = 24;

    /** What a layer on pieces counts as, for each range of its table. */
    private static final long NODES_PER_RANGE = 12;

    public final IntVar[] items;
    public final IntSet[] domains;
    public final IntSet alphabet;
    public final GraphBudget budget;
    private @Nullable Slots slots;

    private Layers(IntVar[] items, IntSet[] domains, IntSet alphabet, GraphBudget budget) {
        this.items = items;
        this.domains = domains;
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** Null if there are no items, or their values are too large. */
    public static @Nullable Layers of(IntVar[] items, GraphBudget budget) {
        IntSet[] domains = new IntSet[items.length];
        IntSet all = IntSet.EMPTY;
        for (int i = 0; i < items.length; i++) {
            domains[i] = items[i].toSet();
            all = all.union(domains[i]);
        }
        boolean usable = !all.isEmpty() && Math.max(-all.min(), all.max()) < MAX_MAGNITUDE;
        return usable ? new Layers(items, domains, all, budget) : null;
    }

    public int length() {
        return items.length;
    }

    /** The number of values of all items together, as far as a long holds it. */
    long valueCount() {
        long count = 0;
        for (IntSet domain : domains) {
            count = Math.min(MAX_MAGNITUDE, count + domain.size());
        }
        return count;
    }

    /** Whether graphs on some items would mostly run on pieces. */
    public static boolean areWide(IntVar[] items) {
        double values = 0;
        for (IntVar item : items) {
            values += (double) item.size();
        }
        return values > 2 * VALUES_PER_PIECE * items.length;
    }

    /** Whether there are too many values, or rises between them, to give each its own arcs. */
    public boolean hasWideAlphabet() {
        return alphabet.max() - alphabet.min() >= 2 * VALUES_PER_PIECE;
    }

    /** The most states that a graph on pieces may have, however narrow the items. */
    public long statesOnPieces() {
        return 2 * budget.nodes() / NODES_PER_RANGE / length();
    }

    /** The nodes that each state adds to a graph whose table tells so many ranges of values apart. */
    public long nodesPerState(int ranges) {
        long nodes = 0;
        for (IntSet domain : domains) {
            nodes += domain.size() <= 2 * VALUES_PER_PIECE * ranges ? domain.size() : NODES_PER_RANGE * ranges;
        }
        return nodes;
    }

    /** All the pairs of an item and the next. */
    public Region step(int layer) {
        IntSet to = domains[layer + 1];
        return Region.between(domains[layer].min(), domains[layer].max(), to.min(), to.max());
    }

    PathDomains whole() {
        PathDomains whole = new PathDomains(domains.clone(), new long[length()], new long[length()]);
        Arrays.fill(whole.riseMin(), -2 * MAX_MAGNITUDE);
        Arrays.fill(whole.riseMax(), 2 * MAX_MAGNITUDE);
        return whole;
    }

    Slots slots() {
        slots = slots == null ? new Slots(domains, (int) valueCount()) : slots;
        return slots;
    }
}
