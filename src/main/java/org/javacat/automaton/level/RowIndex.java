package org.javacat.automaton.level;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.Engine;

/** The rows that always hold, without their fixed variables, and where each variable occurs in them. */
public final class RowIndex {
    /**
     * A sum that is 0 or at most 0, with its terms.
     *
     * @param limits what stands for it among the sums that may get a price
     */
    record Row(LinearSum sum, Term[] terms, boolean isEquation, List<LinearSum> limits) {}

    private final Engine engine;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, List<Integer>> byIdentity = new HashMap<>();

    public RowIndex(Engine engine) {
        this.engine = engine;
    }

    public void add(LinearSum sum, boolean isEquation, List<LinearSum> limits) {
        LinearSum open = new LinearSum(engine).add(1, sum);
        Row row = new Row(open, open.terms(), isEquation, limits);
        for (Term term : row.terms) {
            byIdentity.putIfAbsent(term.variable().identity(), new ArrayList<>());
            Objects.requireNonNull(byIdentity.get(term.variable().identity())).add(rows.size());
        }
        rows.add(row);
    }

    Row row(int number) {
        return rows.get(number);
    }

    List<Integer> rowsWith(int identity) {
        return byIdentity.getOrDefault(identity, List.of());
    }
}
