package org.javacat.automaton.cost;

import java.util.List;

/** What one item, or two neighbours, make of the variables that they settle, value by value. */
public final class LocalRule {
    /** Stands for a variable that gets its price elsewhere. */
    public static final int NOBODY = -1;

    /** Of the variables. */
    public final int[] identities;

    private final LocalRelation relation;

    LocalRule(LocalRelation relation, int[] identities) {
        this.relation = relation;
        this.identities = identities;
    }

    public boolean isOnStep() {
        return relation.scope % 2 == 1;
    }

    /** Of the item, or of the later of the two. */
    public int layer() {
        return (relation.scope + 1) / 2;
    }

    /** What one call of {@link #outcomes} costs. */
    public int cellCount() {
        return relation.cellCount();
    }

    /**
     * Values of the variables, of which one is the cheapest at any prices. There are none if the rule forbids these
     * items. A fraction is an {@link ArithmeticException}.
     */
    public List<long[]> outcomes(long earlier, long value) {
        return isOnStep() ? relation.outcomes(earlier, value) : relation.outcomes(value, 0);
    }
}
