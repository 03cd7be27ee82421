package org.javacat.presolve;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Row;
import org.javacat.model.RowStore;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

/** A simplified model. Constraints go by their indices in the typed model. All threads load from one of these. */
public final class Presolved {
    private final TypedModel model;
    private final Aliases aliases;
    private final Treatment[] treatments;
    private final HalfReification polarities;
    private final IntList weakened;
    private final Objective objective;

    /** The ranges must be finite. */
    public Presolved(Ranges ranges, Checkpoint checkpoint) {
        model = ranges.model();
        List<Typed> constraints = model.constraints();
        Domains domains = ranges.finiteDomains();
        treatments = new Treatment[constraints.size()];
        for (int index = 0; index < treatments.length; index++) {
            checkpoint.check();
            try {
                treatments[index] = classify(constraints.get(index), domains);
            } catch (ArithmeticException overflow) {
                throw model.source().errorIn(model.source().constraints().get(index), Domains.BEYOND_RANGE);
            }
        }
        aliases = new Aliases(model.variables(), domains);
        mergeTies();
        skipRepeats(checkpoint);
        polarities = new HalfReification(model, aliases);
        weakened = polarities.weaken(treatments);
        checkpoint.check();
        objective = Expansion.of(model, aliases, treatments);
    }

    private static Treatment classify(Typed constraint, Domains domains) {
        if (constraint.control().isAbsent()) {
            return domains.absorb(constraint) ? Treatment.SKIP : Treatment.POST;
        }
        return constraint.control().isEquivalent() && isUnary(constraint) ? Treatment.VIEW : Treatment.POST;
    }

    private static boolean isUnary(Typed relation) {
        return (relation instanceof Typed.Linear linear && linear.row().size() == 1)
                || relation instanceof Typed.Member
                || (relation instanceof Typed.SetMember member && member.x() instanceof Expr.IntConst);
    }

    private void mergeTies() {
        RowStore rows = model.rows();
        for (int position = 0; position < rows.size(); position++) {
            Typed.Linear linear = rows.get(position);
            if (linear.control().isAbsent() && Aliases.isTie(linear.row()) && aliases.merge(linear.row())) {
                treatments[rows.constraintIndex(position)] = Treatment.SKIP;
            }
        }
        aliases.flatten();
    }

    private void skipRepeats(Checkpoint checkpoint) {
        Duplicates duplicates = new Duplicates(model, aliases);
        for (int index = 0; index < treatments.length; index++) {
            checkpoint.check();
            if (treatments[index] == Treatment.POST
                    && duplicates.isRepeat(index)
                    && !model.source().constraints().get(index).wantsDomain()) {
                treatments[index] = Treatment.SKIP;
            }
        }
    }

    public TypedModel model() {
        return model;
    }

    public Aliases aliases() {
        return aliases;
    }

    public Treatment treatment(int index) {
        return treatments[index];
    }

    /** Whether a posted constraint, the output or the search mentions a variable. */
    public boolean isWanted(Variable variable) {
        return polarities.isWanted(variable);
    }

    /** How many reified constraints are enforced in one direction or in none. */
    public int weakenedCount() {
        return weakened.size();
    }

    /** The index of one of those. Each comes before any whose Boolean it reads. */
    public int weakened(int position) {
        return weakened.get(position);
    }

    public Objective objective() {
        return objective;
    }

    /** The posted rows without a control, less the equations that the objective used up. */
    public List<Row> remainingRows() {
        return postedRows(false);
    }

    /** The equations that the objective used up. */
    public List<Row> usedUpRows() {
        return postedRows(true);
    }

    private List<Row> postedRows(boolean usedUp) {
        List<Row> remaining = new ArrayList<>();
        RowStore rows = model.rows();
        for (int position = 0; position < rows.size(); position++) {
            int index = rows.constraintIndex(position);
            Typed.Linear linear = rows.get(position);
            if (treatments[index] == Treatment.POST
                    && linear.control().isAbsent()
                    && objective.usesUp(index) == usedUp) {
                remaining.add(linear.row());
            }
        }
        return remaining;
    }

    /** Whether an integer or Boolean variable is left without a value. */
    public boolean isRefuted() {
        for (Variable variable : model.variables()) {
            if (variable.type() != Variable.Type.SET
                    && aliases.domain(aliases.root(variable)).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** How many constraints get each treatment, in words. */
    public String summary() {
        return treatments.length + " constraints: "
                + (count(Treatment.SKIP) + count(Treatment.UNUSED)) + " removed, "
                + count(Treatment.VIEW) + " on one variable's literals, "
                + (count(Treatment.ONLY_IF_TRUE) + count(Treatment.ONLY_IF_FALSE)) + " half-reified";
    }

    private int count(Treatment wanted) {
        int count = 0;
        for (Treatment treatment : treatments) {
            count += treatment == wanted ? 1 : 0;
        }
        return count;
    }
}
