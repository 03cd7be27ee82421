package org.javacat.automaton.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.Engine;

/** The rows that always hold, without their fixed variables, and where each variable occurs in them. */
final class RowIndex {
    /** @param halves the sum that is at most 0, and for an equation also its negation */
    record Row(Term[] terms, long constant, List<LinearSum> halves) {
        boolean isEquation() {
            return halves.size() == 2;
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, List<Integer>> byIdentity = new HashMap<>();

    RowIndex(Engine engine, List<List<LinearSum>> constraints) {
        for (List<LinearSum> halves : constraints) {
            LinearSum open = new LinearSum(engine).add(1, halves.get(0));
            Row row = new Row(open.terms(), open.constant(), halves);
            for (Term term : row.terms) {
                byIdentity.putIfAbsent(term.variable().identity(), new ArrayList<>());
                Objects.requireNonNull(byIdentity.get(term.variable().identity()))
                        .add(rows.size());
            }
            rows.add(row);
        }
    }

    Row row(int number) {
        return rows.get(number);
    }

    List<Integer> rowsWith(int identity) {
        return byIdentity.getOrDefault(identity, List.of());
    }
}
