package org.javacat.loader;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;

/** The values that each variable starts with: those declared, less what single constraints rule out, and always finite. */
final class Domains {
    static final String SUPPORTED = "-(2^62 - 1)..2^62 - 1";

    /** Taken for a missing bound, unless the model has numbers as large. Sums of such values still fit 64 bits. */
    static final long ASSUMED = 1_000_000_000_000_000L;

    static final int MAX_SET_UNIVERSE = 1_000_000;

    /** A bound that was taken, not given. */
    record Assumption(Variable variable, boolean upper, long bound) {}

    private final Model model;
    private final IntSet[] domains;
    private final List<Assumption> assumptions = new ArrayList<>();

    Domains(Model model) {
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

    /** Narrows a domain by a plain constraint, and says whether that is all it takes to enforce it. */
    boolean absorb(Call call) {
        String name = call.constraint().name();
        if (name.equals("set_in") && call.expr(0) instanceof Variable x && call.expr(1) instanceof Expr.SetConst set) {
            narrow(x, set.value());
            return true;
        }
        if (name.equals("array_int_element") && call.expr(2) instanceof Variable result) {
            narrow(result, IntSet.of(call.array(1).ints()));
        }
        return false;
    }

    /** As {@link #absorb(Call)}. Holes are left to the engine, which adds each in constant time. */
    boolean absorb(Comparison comparison) {
        if (comparison.size() != 1 || comparison.kind() == Comparison.Kind.DIFFERENT) {
            return false;
        }
        long coefficient = comparison.coefficient(0);
        long quotient = Math.floorDiv(comparison.constant(), Math.abs(coefficient));
        IntSet allowed = comparison.kind() == Comparison.Kind.AT_MOST
                ? IntSet.range(-Long.MAX_VALUE, quotient)
                : comparison.constant() % coefficient == 0 ? IntSet.range(quotient, quotient) : IntSet.EMPTY;
        narrow(comparison.variable(0), coefficient > 0 ? allowed : allowed.negate());
        return true;
    }

    private void narrow(Variable variable, IntSet allowed) {
        domains[variable.id()] = of(variable).intersect(allowed);
    }

    /** Gives bounds to the variables that still lack them. */
    void close(Definition[] definitions) {
        List<Variable> open = new ArrayList<>();
        for (Variable variable : model.variables()) {
            if (!of(variable).isEmpty() && !isSupported(of(variable))) {
                open.add(variable);
            }
        }
        if (!open.isEmpty()) {
            BoundInference inference = new BoundInference(model, definitions, domains);
            long assumed = Math.max(inference.largest(), largestConstant()) > ASSUMED / 2.0 ? IntVar.LIMIT : ASSUMED;
            for (Variable variable : open) {
                close(variable, inference.min(variable), inference.max(variable), assumed);
            }
        }
    }

    private double largestConstant() {
        double largest = 0;
        for (Constraint constraint : model.constraints()) {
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
        if (implied.isEmpty() && min < (double) IntVar.LIMIT && max > -(double) IntVar.LIMIT) {
            narrow(variable, IntSet.EMPTY);
            return;
        }
        long low = implied.isEmpty() ? 0 : implied.min();
        long high = implied.isEmpty() ? 0 : implied.max();
        if (low < -IntVar.LIMIT) {
            low = -assumed;
            assumptions.add(new Assumption(variable, false, low));
        }
        if (high > IntVar.LIMIT) {
            high = assumed;
            assumptions.add(new Assumption(variable, true, high));
        }
        domains[variable.id()] = implied.intersect(IntSet.range(low, high));
        if (of(variable).isEmpty()) {
            throw error(variable, "needs a value beyond the supported range of " + SUPPORTED);
        }
    }

    private static boolean isSupported(IntSet domain) {
        return domain.min() >= -IntVar.LIMIT && domain.max() <= IntVar.LIMIT;
    }

    private RuntimeException error(Variable variable, String message) {
        return model.errorAt(variable.line(), variable.column(), "'" + variable.name() + "' " + message);
    }
}
