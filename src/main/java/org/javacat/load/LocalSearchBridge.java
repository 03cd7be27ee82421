package org.javacat.load;

import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Phases;
import org.javacat.predicate.Bindings;
import org.javacat.presolve.Aliases;
import org.javacat.search.local.LocalSearch;
import org.javacat.search.local.MeasurableGlobal;
import org.javacat.search.task.ViolationSearch;

/** Translates between a local search, which knows the model's variables, and one engine. */
public final class LocalSearchBridge implements ViolationSearch {
    private final Aliases aliases;
    private final Bindings bindings;
    private final LocalSearch search;
    /** By root. */
    private final long[] kept;

    private long copied;

    LocalSearchBridge(PreparedModel prepared, Bindings bindings, long seed) {
        this.bindings = bindings;
        aliases = prepared.presolved.aliases();
        search = new LocalSearch(
                prepared.presolved,
                index -> globalNamed(prepared.model.constraints().get(index).name()),
                bindings::domain,
                seed);
        kept = new long[prepared.model.variables().size()];
    }

    public static MeasurableGlobal globalNamed(String name) {
        return switch (name) {
            case "javacat_all_different" -> MeasurableGlobal.ALL_DIFFERENT;
            case "javacat_inverse" -> MeasurableGlobal.INVERSE;
            case "javacat_circuit" -> MeasurableGlobal.CIRCUIT;
            case "javacat_regular" -> MeasurableGlobal.REGULAR;
            case "javacat_cumulative" -> MeasurableGlobal.CUMULATIVE;
            case "javacat_disjunctive" -> MeasurableGlobal.DISJUNCTIVE;
            case "javacat_cardinality" -> MeasurableGlobal.CARDINALITY;
            case "javacat_cardinality_within" -> MeasurableGlobal.CARDINALITY_WITHIN;
            case "javacat_bin_packing_load" -> MeasurableGlobal.LOADS;
            case "javacat_value_precede_chain" -> MeasurableGlobal.PRECEDENCE;
            case "javacat_lex_int", "javacat_lex_bool" -> MeasurableGlobal.ORDERED;
            default -> MeasurableGlobal.UNKNOWN;
        };
    }

    @Override
    public boolean isComplete() {
        return search.isComplete();
    }

    @Override
    public void startFrom(Phases phases) {
        search.startFrom(root -> {
            int literal = bindings.existingLiteral(root);
            IntVar x = bindings.existingIntVar(root);
            if (literal != Lit.NONE) {
                return aliases.domain(root).min() + (phases.preferred(literal, true) == literal ? 1 : 0);
            }
            return x != null && phases.hasTarget(x) ? phases.targetOf(x) : search.value(root);
        });
    }

    @Override
    public void limitCost(long most) {
        search.limitCost(most);
    }

    @Override
    public long cost() {
        return search.cost();
    }

    @Override
    public int violations() {
        return search.violations();
    }

    @Override
    public boolean run(int tolerated, long budget) {
        return search.run(tolerated, budget);
    }

    @Override
    public long work() {
        return search.work() + copied / 16;
    }

    @Override
    public void keep() {
        for (int root = 0; root < kept.length; root++) {
            kept[root] = search.value(root);
        }
        copied += kept.length + 16;
    }

    @Override
    public void tell(Listener listener, boolean withDefined) {
        for (int root = 0; root < kept.length; root++) {
            if (search.isFree(root)) {
                tell(root, listener);
            }
        }
        for (int root = 0; withDefined && root < kept.length; root++) {
            if (search.hasValue(root) && !search.isFree(root)) {
                tell(root, listener);
            }
        }
    }

    private void tell(int root, Listener listener) {
        int literal = bindings.existingLiteral(root);
        IntVar x = bindings.existingIntVar(root);
        if (literal != Lit.NONE) {
            listener.literal(kept[root] > aliases.domain(root).min() ? literal : Lit.not(literal));
        } else if (x != null) {
            listener.value(x, kept[root]);
        }
    }
}
