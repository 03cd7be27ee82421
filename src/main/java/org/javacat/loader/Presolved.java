package org.javacat.loader;

import java.util.List;
import java.util.Objects;
import org.javacat.base.IntList;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;

/** A model whose constraints have been looked up, type-checked and simplified. All threads load from one of these. */
final class Presolved {
    final Model model;
    final Domains domains;
    final Aliases aliases;
    /** By constraint. */
    final Definition[] definitions;

    final Treatment[] treatments;
    final HalfReification polarities;
    /** See {@link HalfReification#weaken}. */
    final IntList weakened;

    Presolved(Model model, StopSignal stop) {
        this.model = model;
        List<Constraint> constraints = model.constraints();
        domains = new Domains(model);
        definitions = new Definition[constraints.size()];
        treatments = new Treatment[constraints.size()];
        PredicateTable table = new PredicateTable();
        IntList ties = new IntList();
        for (int index = 0; index < definitions.length; index++) {
            stop.check();
            definitions[index] = table.resolve(model, constraints.get(index));
            try {
                treatments[index] = classify(index, ties);
            } catch (ArithmeticException overflow) {
                throw call(index).beyondRange();
            }
        }
        domains.close(definitions);
        aliases = new Aliases(model, domains);
        for (int i = 0; i < ties.size(); i++) {
            if (aliases.merge(Objects.requireNonNull(Comparison.of(call(ties.get(i)))))) {
                treatments[ties.get(i)] = Treatment.SKIP;
            }
        }
        aliases.flatten();
        Duplicates duplicates = new Duplicates(constraints, aliases);
        for (int index = 0; index < definitions.length; index++) {
            stop.check();
            if (treatments[index] == Treatment.POST
                    && duplicates.isRepeat(index)
                    && !call(index).wantsDomain()) {
                treatments[index] = Treatment.SKIP;
            }
        }
        polarities = new HalfReification(model, definitions, aliases);
        weakened = polarities.weaken(treatments);
    }

    Call call(int index) {
        return new Call(model, model.constraints().get(index));
    }

    private Treatment classify(int index, IntList ties) {
        Call call = call(index);
        Comparison comparison = Comparison.of(call);
        Definition.Form form = definitions[index].form();
        if (form == Definition.Form.PLAIN) {
            if (comparison != null && Aliases.isTie(comparison)) {
                ties.add(index);
            }
            return (comparison == null ? domains.absorb(call) : domains.absorb(comparison))
                    ? Treatment.SKIP
                    : Treatment.POST;
        }
        boolean unary = comparison == null
                ? call.constraint().name().equals("set_in_reif")
                        && (call.expr(1) instanceof Expr.SetConst || call.expr(0) instanceof Expr.IntConst)
                : comparison.size() == 1;
        return unary && form == Definition.Form.REIFIED ? Treatment.VIEW : Treatment.POST;
    }

    /** Whether an integer or Boolean variable is left without a value. */
    boolean isRefuted() {
        for (Variable variable : model.variables()) {
            if (variable.type() != Variable.Type.SET
                    && aliases.domain(aliases.root(variable)).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** How many constraints get each treatment, in words. */
    String summary() {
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
