package org.javacat.presolve;

import org.javacat.base.IntSet;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Row;
import org.javacat.model.Typed;

/** The values that each variable starts with: those declared, less what single constraints rule out. */
public final class Domains {
    /** The largest magnitude of a value that an engine supports. */
    public static final long LIMIT = (1L << 62) - 1;

    public static final String SUPPORTED = "-(2^62 - 1)..2^62 - 1";
    public static final String BEYOND_RANGE = "a value or a sum is beyond the supported range of " + SUPPORTED;

    static final int MAX_SET_UNIVERSE = 1_000_000;

    private final IntSet[] domains;

    /** Takes over the array. */
    Domains(IntSet[] domains) {
        this.domains = domains;
    }

    /** By variable. One that cannot be supported is an error in the input. */
    static IntSet[] declaredIn(Model model) {
        IntSet[] domains = new IntSet[model.variables().size()];
        for (Variable variable : model.variables()) {
            IntSet domain = variable.domain();
            domains[variable.id()] = domain;
            if (variable.type() == Variable.Type.SET && domain.size() > MAX_SET_UNIVERSE) {
                throw error(model, variable, "needs a domain of at most " + MAX_SET_UNIVERSE + " possible members");
            }
            if (variable.isBounded() && !domain.isEmpty() && !isSupported(domain)) {
                throw error(model, variable, "has values beyond the supported range of " + SUPPORTED);
            }
        }
        return domains;
    }

    IntSet of(Variable variable) {
        return domains[variable.id()];
    }

    /** Narrows a domain by a constraint without a control, and says whether that is all it takes to enforce it. */
    boolean absorb(Typed constraint) {
        if (constraint instanceof Typed.Member member && member.x() instanceof Variable x) {
            narrow(x, member.values());
            return true;
        }
        if (constraint instanceof Typed.Element element
                && element.items().isInts()
                && element.result() instanceof Variable result) {
            narrow(result, IntSet.of(element.items().ints()));
        }
        return constraint instanceof Typed.Linear linear && absorb(linear.row());
    }

    /** Holes are left to the engine, which adds each in constant time. */
    private boolean absorb(Row row) {
        if (row.size() != 1 || row.kind() == Row.Kind.DIFFERENT || row.constant() == Long.MIN_VALUE) {
            return false;
        }
        long coefficient = row.coefficients()[0];
        long quotient = Math.floorDiv(row.constant(), Math.abs(coefficient));
        IntSet allowed = row.kind() == Row.Kind.AT_MOST
                ? IntSet.range(-Long.MAX_VALUE, quotient)
                : row.constant() % coefficient == 0 ? IntSet.range(quotient, quotient) : IntSet.EMPTY;
        narrow(row.variables()[0], coefficient > 0 ? allowed : allowed.negate());
        return true;
    }

    private void narrow(Variable variable, IntSet allowed) {
        domains[variable.id()] = of(variable).intersect(allowed);
    }

    private static boolean isSupported(IntSet domain) {
        return domain.min() >= -LIMIT && domain.max() <= LIMIT;
    }

    static RuntimeException error(Model model, Variable variable, String message) {
        return model.errorAt(variable.line(), variable.column(), "'" + variable.name() + "' " + message);
    }
}
