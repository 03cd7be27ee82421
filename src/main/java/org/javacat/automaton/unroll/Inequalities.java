package org.javacat.automaton.unroll;

import org.javacat.arithmetic.LinearSum;

/** Hears of the inequalities that unrolled automata enforce, as bounds can creep round cycles of them. */
public interface Inequalities {
    /** A condition implies {@code sign * sum <= sign * limit}. The sign is 1 or -1. */
    void note(LinearSum sum, int sign, long limit, int condition);
}
