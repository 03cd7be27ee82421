package org.javacat.presolve;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

/**
 * The values that each variable may take. A side is open if it passes the supported range, and then stands for integers
 * of any size. Nothing changes, so threads can share it.
 */
public final class Ranges {
    private static final long LIMIT = Domains.LIMIT;

    private final TypedModel model;
    private final BoundInference.OpaqueRules opaqueRules;
    private final IntSet[] domains;
    private final List<Variable> open = new ArrayList<>();
    private boolean empty;

    private Ranges(TypedModel model, BoundInference.OpaqueRules opaqueRules, IntSet[] domains) {
        this.model = model;
        this.opaqueRules = opaqueRules;
        this.domains = domains;
        for (Variable variable : model.variables()) {
            if (of(variable).isEmpty()) {
                empty |= variable.type() != Variable.Type.SET;
            } else if (lacksMin(variable) || lacksMax(variable)) {
                open.add(variable);
            }
        }
    }

    /** The declared domains, with the bounds that the constraints imply where none were declared. */
    public static Ranges implied(TypedModel model, BoundInference.OpaqueRules opaqueRules) {
        IntSet[] domains = Domains.declaredIn(model.source());
        Ranges declared = new Ranges(model, opaqueRules, domains);
        if (declared.isFinite()) {
            return declared;
        }
        Domains narrowed = new Domains(domains);
        for (int index = 0; index < model.constraints().size(); index++) {
            Typed constraint = model.constraints().get(index);
            try {
                if (constraint.control().isAbsent()) {
                    narrowed.absorb(constraint);
                }
            } catch (ArithmeticException overflow) {
                throw model.source().errorIn(model.source().constraints().get(index), Domains.BEYOND_RANGE);
            }
        }
        return declared.inferredFrom(domains, false);
    }

    /** What follows once a variable is held to some values. */
    public Ranges narrowed(Variable variable, IntSet allowed) {
        IntSet[] narrowed = domains.clone();
        narrowed[variable.id()] = of(variable).intersect(allowed);
        return inferredFrom(narrowed, false);
    }

    /** With the bounds of polynomials. They are loose, so a search for small values should come first. */
    public Ranges multipliedOut() {
        return isFinite() ? this : inferredFrom(domains.clone(), true);
    }

    private Ranges inferredFrom(IntSet[] given, boolean multipliesOut) {
        BoundInference inference = new BoundInference(model, given, opaqueRules, multipliesOut);
        for (Variable variable : open) {
            double min = inference.min(variable);
            double max = inference.max(variable);
            // A bound past 64 bits must leave the side open, not empty.
            long low = Math.max(-Long.MAX_VALUE, Math.min(LIMIT + 1, (long) min));
            long high = Math.max(-LIMIT - 1, (long) max);
            given[variable.id()] = min > max ? IntSet.EMPTY : given[variable.id()].intersect(IntSet.range(low, high));
        }
        return new Ranges(model, opaqueRules, given);
    }

    /** Each open side ends a radius beyond zero or the other side, whichever is further, or with the supported range. */
    public Ranges within(long radius) {
        IntSet[] boxed = domains.clone();
        for (Variable x : open) {
            boxed[x.id()] = of(x).intersect(IntSet.range(lowWithin(x, radius), highWithin(x, radius)));
        }
        return new Ranges(model, opaqueRules, boxed);
    }

    /** Also holds what the modeller's variables imply for defined ones, such as their squares, up to a magnitude. */
    public Ranges roomyWithin(long radius, long most) {
        IntSet[] boxed = within(radius).domains;
        IntSet[] given = boxed.clone();
        for (Variable x : open) {
            given[x.id()] = x.defined() ? of(x) : boxed[x.id()];
        }
        BoundInference implied = new BoundInference(model, given, opaqueRules, false);
        for (Variable x : open) {
            if (x.defined() && implied.min(x) >= (double) -most && implied.max(x) <= (double) most) {
                long low = Math.min(lowWithin(x, radius), (long) implied.min(x));
                long high = Math.max(highWithin(x, radius), (long) implied.max(x));
                boxed[x.id()] = of(x).intersect(IntSet.range(Math.max(-LIMIT, low), Math.min(LIMIT, high)));
            }
        }
        return new Ranges(model, opaqueRules, boxed);
    }

    public Ranges intersect(Ranges other) {
        IntSet[] common = domains.clone();
        for (Variable x : model.variables()) {
            common[x.id()] = of(x).intersect(other.of(x));
        }
        return new Ranges(model, opaqueRules, common);
    }

    public long lowWithin(Variable x, long radius) {
        return lacksMin(x) ? -reach(-of(x).max(), radius) : of(x).min();
    }

    public long highWithin(Variable x, long radius) {
        return lacksMax(x) ? reach(of(x).min(), radius) : of(x).max();
    }

    private static long reach(long from, long radius) {
        return Math.min(LIMIT, Math.max(0, Math.min(LIMIT, from)) + radius);
    }

    public TypedModel model() {
        return model;
    }

    public IntSet of(Variable variable) {
        return domains[variable.id()];
    }

    public boolean lacksMin(Variable x) {
        return of(x).min() < -LIMIT;
    }

    public boolean lacksMax(Variable x) {
        return of(x).max() > LIMIT;
    }

    public boolean isOpen(Expr expr) {
        return expr instanceof Variable x && !of(x).isEmpty() && (lacksMin(x) || lacksMax(x));
    }

    /** The variables with an open side. */
    public List<Variable> open() {
        return open;
    }

    public boolean isFinite() {
        return open.isEmpty();
    }

    /** Whether an integer or Boolean has no value. */
    public boolean isEmpty() {
        return empty;
    }

    /** Refuses the input if all the values of some variable are beyond the supported range. */
    public void requireSupportedValues() {
        for (Variable x : open) {
            if (of(x).intersect(IntSet.range(-LIMIT, LIMIT)).isEmpty()) {
                throw Domains.error(
                        model.source(), x, "needs a value beyond the supported range of " + Domains.SUPPORTED);
            }
        }
    }

    Domains finiteDomains() {
        if (!isFinite()) {
            throw new IllegalStateException("'" + open.get(0).name() + "' has no bounds");
        }
        return new Domains(domains.clone());
    }
}
