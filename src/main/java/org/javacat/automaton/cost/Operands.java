package org.javacat.automaton.cost;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;

/** Gives the variables of some constraints within one scope their symbols. */
final class Operands {
    /** By root: the symbols of the variables that are not items. */
    final Map<Integer, Integer> unknowns = new LinkedHashMap<>();

    private final ConstraintIncidence incidence;
    private final Map<Integer, long[]> forms = new HashMap<>();
    private final IntVar[] items;
    private final int width;

    /** There are one or two items. */
    Operands(ConstraintIncidence incidence, Scopes scopes, List<Integer> constraints, IntVar[] items) {
        this.incidence = incidence;
        this.items = items;
        for (int constraint : constraints) {
            for (int root : incidence.roots(constraint)) {
                if (!scopes.isItem(root)) {
                    unknowns.putIfAbsent(root, LinearForm.FIRST_UNKNOWN + unknowns.size());
                }
            }
        }
        width = LinearForm.FIRST_UNKNOWN + unknowns.size();
        for (Map.Entry<Integer, Integer> unknown : unknowns.entrySet()) {
            forms.put(unknown.getKey(), term(1, unknown.getValue(), 0));
        }
        for (int i = items.length - 1; i >= 0; i--) {
            for (int root : incidence.views(items[i])) {
                IntVar view = Objects.requireNonNull(incidence.loaded.intVar(root));
                int sign = view.isNegated() == items[i].isNegated() ? 1 : -1;
                forms.put(root, term(sign, LinearForm.FROM + i, view.offset() - sign * items[i].offset()));
            }
        }
    }

    private long[] term(long coefficient, int symbol, long constant) {
        long[] form = constant(constant);
        form[symbol] = coefficient;
        return form;
    }

    long[] constant(long value) {
        long[] form = new long[width];
        form[LinearForm.ONE] = value;
        return form;
    }

    long[] of(Expr operand) {
        if (!(operand instanceof Variable variable)) {
            return constant(Expressions.constantOf(operand));
        }
        long[] root = ofRoot(incidence.aliases.root(variable));
        return LinearForm.plus(
                constant(incidence.aliases.offset(variable)), incidence.aliases.isNegated(variable) ? -1 : 1, root);
    }

    long[] ofRoot(int root) {
        long[] form = forms.get(root);
        if (form != null) {
            return form;
        }
        IntSet domain = incidence.loaded.domain(root);
        if (domain.size() != 1) {
            throw new IllegalStateException("a variable is open outside its scope");
        }
        return constant(domain.min());
    }

    /** The case in which all symbols have the bounds of their variables. */
    Case everything() {
        long[] min = new long[width];
        long[] max = new long[width];
        for (int i = 0; i < items.length; i++) {
            min[LinearForm.FROM + i] = items[i].min();
            max[LinearForm.FROM + i] = items[i].max();
        }
        for (Map.Entry<Integer, Integer> unknown : unknowns.entrySet()) {
            IntSet domain = incidence.loaded.domain(unknown.getKey());
            min[unknown.getValue()] = domain.min();
            max[unknown.getValue()] = domain.max();
        }
        return new Case(min, max);
    }
}
