package org.javacat.automaton.unroll;

import java.util.List;
import org.javacat.arithmetic.LinearSum;

/** Hears of the inequalities that unrolled automata enforce: bounds can creep round them, and a relaxation needs them. */
public interface Inequalities {
    /** The literals of one step: the comparisons that it reads, the flags before and after it, and what it counts. */
    @SuppressWarnings("ArrayRecordComponent") // There is one for each step.
    record Step(int[] letters, int[] before, int[] after, int[] counted) {}

    /** A condition implies {@code sign * sum <= sign * limit}. The sign is 1 or -1. */
    void note(LinearSum sum, int sign, long limit, int condition);

    /** What the steps of an automaton count, less its result, adds up to 0. */
    default void noteCount(LinearSum zero, List<Step> steps) {}
}
