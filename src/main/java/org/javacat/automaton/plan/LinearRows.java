package org.javacat.automaton.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;

/** The model's linear constraints, which something else enforces, as far as graphs can put them to use. */
public final class LinearRows {
    private final Engine engine;
    /** Each as a sum and its negation. */
    private final List<List<LinearSum>> equations = new ArrayList<>();
    /** By condition: sums that are at most 0 when it holds. */
    private final Map<Integer, List<LinearSum>> inequalities = new LinkedHashMap<>();

    private final List<LinearSum> usedUp = new ArrayList<>();

    LinearRows(Engine engine) {
        this.engine = engine;
    }

    public void noteZero(LinearSum sum) {
        equations.add(List.of(sum, new LinearSum(engine).add(-1, sum)));
    }

    /** A sum that is 0 and was substituted into the cost. It needs no price, but may define a level. */
    public void noteUsedUp(LinearSum sum) {
        usedUp.add(sum);
    }

    public void noteNotPositive(LinearSum sum, int condition) {
        List<LinearSum> rows = inequalities.get(condition);
        if (rows == null) {
            rows = new ArrayList<>();
            inequalities.put(condition, rows);
        }
        rows.add(sum);
    }

    /** The sums that are always at most 0. */
    List<LinearSum> unconditional() {
        List<LinearSum> rows = new ArrayList<>(inequalities.getOrDefault(Lit.TRUE, List.of()));
        for (List<LinearSum> halves : equations) {
            rows.addAll(halves);
        }
        return rows;
    }

    /** All that always hold. */
    RowIndex index() {
        RowIndex index = new RowIndex(engine);
        for (List<LinearSum> halves : equations) {
            index.add(halves.get(0), true, halves);
        }
        for (LinearSum equation : usedUp) {
            index.add(equation, true, List.of());
        }
        for (LinearSum row : inequalities.getOrDefault(Lit.TRUE, List.of())) {
            index.add(row, false, List.of(row));
        }
        return index;
    }

    int unconditionalCount() {
        return equations.size()
                + usedUp.size()
                + inequalities.getOrDefault(Lit.TRUE, List.of()).size();
    }

    Map<Integer, List<LinearSum>> conditional() {
        Map<Integer, List<LinearSum>> cases = new LinkedHashMap<>(inequalities);
        cases.remove(Lit.TRUE);
        return cases;
    }
}
