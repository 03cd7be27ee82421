package org.javacat.presolve;

import java.util.BitSet;
import java.util.List;
import org.javacat.flatzinc.Variable;

/**
 * The cost to minimise, as a constant plus terms: the objective, negated if it is maximised, with equations
 * substituted into it. A model that only asks to be satisfied costs 0.
 */
public final class Objective {
    /** The coefficient is not 0. The variable is the root of its aliases, is not fixed, and is in no other term. */
    public record Term(long coefficient, Variable variable) {}

    private final List<Term> terms;
    private final long constant;
    private final BitSet usedUp;

    Objective(List<Term> terms, long constant, BitSet usedUp) {
        this.terms = List.copyOf(terms);
        this.constant = constant;
        this.usedUp = usedUp;
    }

    public List<Term> terms() {
        return terms;
    }

    public long constant() {
        return constant;
    }

    /** Whether a constraint is an equation that was substituted. It must still be enforced. */
    public boolean usesUp(int constraintIndex) {
        return usedUp.get(constraintIndex);
    }
}
