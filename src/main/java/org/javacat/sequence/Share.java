package org.javacat.sequence;

import java.util.LinkedHashMap;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** The terms of a sum that one sequence settles, as weights for its graph. */
final class Share {
    final Group group;
    final LinearSum sum;
    private final long[] slotCosts;
    private final Map<Measure, Long> factors = new LinkedHashMap<>();
    private long constant;
    private int termCount;

    Share(Engine engine, Group group) {
        this.group = group;
        sum = new LinearSum(engine);
        slotCosts = new long[group.layers.slotCount()];
    }

    void add(LinearSum.Term term, ItemFunctions.Function function) {
        long factor = factorOf(term);
        int first = group.layers.firstSlot[function.layer()];
        for (int i = 0; i < function.values().length; i++) {
            slotCosts[first + i] =
                    Math.addExact(slotCosts[first + i], Math.multiplyExact(factor, function.values()[i]));
        }
    }

    void add(LinearSum.Term term, Measure measure) {
        IntVar result = measure.result;
        long factor = result.isNegated() ? -factorOf(term) : factorOf(term);
        factors.put(measure, factor);
        constant = Math.subtractExact(constant, Math.multiplyExact(factor, result.offset()));
    }

    private long factorOf(LinearSum.Term term) {
        sum.add(term.coefficient(), term.variable());
        termCount++;
        return term.variable().isNegated() ? -term.coefficient() : term.coefficient();
    }

    /** Whether it says enough about the sequence to be worth a graph. */
    boolean isSubstantial() {
        int open = 0;
        for (IntVar item : group.layers.items) {
            open += item.isFixed() ? 0 : 1;
        }
        return !factors.isEmpty() || (termCount > 1 && 2 * termCount >= open);
    }

    /** The graph whose paths weigh this sum, or null if it would be too large. */
    @Nullable
    LayeredGraph graph() {
        Table table = group.weightedBy(factors);
        return table == null ? null : new LayeredGraph(group.layers, table, slotCosts, constant);
    }
}
