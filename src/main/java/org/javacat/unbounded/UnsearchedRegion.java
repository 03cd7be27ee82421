package org.javacat.unbounded;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.presolve.Ranges;

/**
 * The solutions that a search within finite ranges has no word on.
 *
 * @param ranges hold every solution that is still wanted; none is empty
 * @param searched finite, and possibly empty
 * @param outputs the variables that tell solutions apart
 * @param reported values of those, each an integer or a set, that are no longer wanted
 */
public record UnsearchedRegion(
        Ranges ranges, Ranges searched, List<Variable> outputs, Collection<List<Expr>> reported) {
    /** Whether the search covered the ranges whole. */
    public boolean isEmpty() {
        for (Variable x : ranges.model().variables()) {
            if (leaves(x)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the search covered every finite range whole, and every open one as far as a magnitude. */
    public boolean spans(long radius) {
        for (Variable x : ranges.model().variables()) {
            IntSet wanted = ranges.isOpen(x) ? ranges.of(x).intersect(IntSet.range(-radius, radius)) : ranges.of(x);
            if (!wanted.minus(searched.of(x)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Only variables that were declared without bounds are ever held to less than their ranges. */
    private boolean leaves(Variable x) {
        return !x.isBounded() && !ranges.of(x).minus(searched.of(x)).isEmpty();
    }

    /** A query for such a solution, as yet without the model's constraints and without domains for open variables. */
    Query newQuery() {
        Query query = new Query(ranges.model().source().source(), ranges.model().variables());
        List<Variable> outside = new ArrayList<>();
        for (Variable x : ranges.model().variables()) {
            if (x.type() == Variable.Type.INT
                    && !ranges.isOpen(x)
                    && !ranges.of(x).equals(x.domain())) {
                query.restrict(x, ranges.of(x));
            }
            if (leaves(x) && !searched.isEmpty()) {
                IntSet inside = searched.of(x);
                outside.add(query.isAtMost(x, Math.max(inside.min() - 1, -Saturation.LIMIT)));
                outside.add(query.isAtLeast(x, Math.min(inside.max() + 1, Saturation.LIMIT)));
            }
        }
        if (!searched.isEmpty()) {
            query.clause(outside, List.of());
        }
        for (List<Expr> values : reported) {
            forbid(query, values);
        }
        return query;
    }

    private void forbid(Query query, List<Expr> values) {
        List<Variable> same = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Variable x = outputs.get(i);
            if (ranges.isOpen(x) && Math.abs(Expressions.constantOf(values.get(i))) == Saturation.LIMIT) {
                // There is no further value to stand for those beyond this one.
                return;
            }
            boolean isSet = x.type() == Variable.Type.SET;
            same.add(query.test(isSet ? "set_eq" : "int_eq", query.asInteger(x), values.get(i)));
        }
        query.clause(List.of(), same);
    }

    /** The greatest magnitude that a query names for an open variable. */
    long reach(Variable x) {
        long reach = searched.of(x).isEmpty()
                ? 0
                : Math.max(-searched.of(x).min(), searched.of(x).max());
        return reach + 1;
    }
}
