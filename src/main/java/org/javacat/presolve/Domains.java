package org.javacat.presolve;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

/** The values that each variable starts with: those declared, less what single constraints rule out, and always finite. */
public final class Domains {
    /** The largest magnitude of a value that an engine supports. */
    public static final long LIMIT = (1L << 62) - 1;

    public static final String SUPPORTED = "-(2^62 - 1)..2^62 - 1";
    public static final String BEYOND_RANGE = "a value or a sum is beyond the supported range of " + SUPPORTED;

    /** Taken for a missing bound, unless the model has numbers as large. Sums of such values still fit 64 bits. */
    static final long ASSUMED = 1_000_000_000_000_000L;

    static final int MAX_SET_UNIVERSE = 1_000_000;

    /** A bound that was taken, not given. */
    public record Assumption(Variable variable, boolean upper, long bound) {}

    private final TypedModel model;
    private final IntSet[] domains;
    private final List<Assumption> assumptions = new ArrayList<>();

    Domains(TypedModel model) {
        this.model = model;
        domains = new IntSet[model.variables().size()];
        for (Variable variable : model.variables()) {
            IntSet domain = variable.domain();
            domains[variable.id()] = domain;
            if (variable.type() == Variable.Type.SET && domain.size() > MAX_SET_UNIVERSE) {
                throw error(variable, "needs a domain of at most " + MAX_SET_UNIVERSE + " possible members");
            }
            if (variable.isBounded() && !domain.isEmpty() && !isSupported(domain)) {
                throw error(variable, "has values beyond the supported range of " + SUPPORTED);
            }
        }
    }

    IntSet of(Variable variable) {
        return domains[variable.id()];
    }

    List<Assumption> assumptions() {
        return assumptions;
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
        if (row.size() != 1 || row.kind() == Row.Kind.DIFFERENT) {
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

    /** Gives bounds to the variables that still lack them. */
    void close() {
        List<Variable> open = new ArrayList<>();
        for (Variable variable : model.variables()) {
            if (!of(variable).isEmpty() && !isSupported(of(variable))) {
                open.add(variable);
            }
        }
        if (!open.isEmpty()) {
            BoundInference inference = new BoundInference(model, domains);
            long assumed = Math.max(inference.largest(), largestConstant()) > ASSUMED / 2.0 ? LIMIT : ASSUMED;
            for (Variable variable : open) {
                close(variable, inference.min(variable), inference.max(variable), assumed);
            }
        }
    }

    private double largestConstant() {
        double largest = 0;
        for (Constraint constraint : model.source().constraints()) {
            largest = Math.max(largest, largestIn(constraint.arguments()));
        }
        return largest;
    }

    private static double largestIn(List<Expr> expressions) {
        double largest = 0;
        for (Expr expr : expressions) {
            if (expr instanceof Expr.IntConst number) {
                largest = Math.max(largest, Math.abs((double) number.value()));
            } else if (expr instanceof Expr.SetConst set && !set.value().isEmpty()) {
                largest = Math.max(largest, (double)
                        Math.max(-set.value().min(), set.value().max()));
            } else if (expr instanceof ArrayExpr array) {
                largest = Math.max(largest, largestIn(array.items()));
            }
        }
        return largest;
    }

    private void close(Variable variable, double min, double max, long assumed) {
        if (min > max) {
            narrow(variable, IntSet.EMPTY);
            return;
        }
        IntSet implied = of(variable).intersect(IntSet.range(Math.max(-Long.MAX_VALUE, (long) min), (long) max));
        if (implied.isEmpty() && min < (double) LIMIT && max > -(double) LIMIT) {
            narrow(variable, IntSet.EMPTY);
            return;
        }
        long low = implied.isEmpty() ? 0 : implied.min();
        long high = implied.isEmpty() ? 0 : implied.max();
        if (low < -LIMIT) {
            low = -assumed;
            assumptions.add(new Assumption(variable, false, low));
        }
        if (high > LIMIT) {
            high = assumed;
            assumptions.add(new Assumption(variable, true, high));
        }
        domains[variable.id()] = implied.intersect(IntSet.range(low, high));
        if (of(variable).isEmpty()) {
            throw error(variable, "needs a value beyond the supported range of " + SUPPORTED);
        }
    }

    private static boolean isSupported(IntSet domain) {
        return domain.min() >= -LIMIT && domain.max() <= LIMIT;
    }

    private RuntimeException error(Variable variable, String message) {
        return model.source().errorAt(variable.line(), variable.column(), "'" + variable.name() + "' " + message);
    }
}
