package org.javacat.automaton.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.cost.SequenceCosts;
import org.javacat.automaton.level.RowIndex;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** The model's linear constraints, which something else enforces, as far as graphs can put them to use. */
public final class LinearRows {
    private static final long MAX_INDICATORS = 100_000;

    private record Count(IntVar[] items, long value, IntVar least, IntVar most) {}

    private final Engine engine;
    private final List<Count> counts = new ArrayList<>();
    private final List<LinearSum> implied = new ArrayList<>();
    /** Each as a sum and its negation. */
    private final List<List<LinearSum>> equations = new ArrayList<>();
    /** By condition: sums that are at most 0 when it holds. */
    private final Map<Integer, List<LinearSum>> inequalities = new LinkedHashMap<>();

    private final List<LinearSum> usedUp = new ArrayList<>();

    public LinearRows(Engine engine) {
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

    /** So many of some variables have a value. */
    public void noteCount(IntVar[] items, long value, IntVar least, IntVar most) {
        counts.add(new Count(items, value, least, most));
    }

    /** A sum that is at most 0 because of a constraint that is not linear. */
    public void noteImplied(LinearSum sum) {
        implied.add(sum);
    }

    public List<LinearSum> implied() {
        return implied;
    }

    /** Sums at most 0, for the counts that are mostly of items. It makes indicators, which the sequences then settle. */
    public List<LinearSum> counted(List<AlignedSequence> sequences) {
        Map<Integer, SequenceCosts> owners = new HashMap<>();
        for (AlignedSequence sequence : sequences) {
            for (IntVar item : sequence.layers.items) {
                owners.putIfAbsent(item.identity(), sequence.costs);
            }
        }
        List<LinearSum> rows = new ArrayList<>();
        long indicators = 0;
        for (Count count : counts) {
            int balance = 0;
            for (IntVar x : count.items) {
                balance += x.isFixed() ? 0 : owners.containsKey(x.identity()) ? 1 : -1;
            }
            if (balance > 0 && indicators + count.items.length <= MAX_INDICATORS) {
                indicators += count.items.length;
                LinearSum total = new LinearSum(engine);
                for (IntVar x : count.items) {
                    IntVar indicator = engine.asInt(x.equalTo(count.value));
                    total.add(indicator);
                    SequenceCosts owner = owners.get(x.identity());
                    if (owner != null) {
                        owner.addIndicator(indicator, x, count.value);
                    }
                }
                rows.add(new LinearSum(engine).add(1, total).add(-1, count.most));
                rows.add(new LinearSum(engine).add(-1, total).add(count.least));
            }
        }
        return rows;
    }

    /** The sums that are always at most 0. */
    public List<LinearSum> unconditional() {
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

    public Map<Integer, List<LinearSum>> conditional() {
        Map<Integer, List<LinearSum>> cases = new LinkedHashMap<>(inequalities);
        cases.remove(Lit.TRUE);
        return cases;
    }
}
