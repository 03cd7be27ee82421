package org.javacat.sequence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Substitution;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** The model's linear constraints, which something else enforces, as far as graphs can put them to use. */
public final class LinearRows {
    private final Engine engine;
    private final List<LinearSum> equations = new ArrayList<>();
    /** By condition: sums that are at most 0 when it holds. */
    private final Map<Integer, List<LinearSum>> inequalities = new LinkedHashMap<>();
    /** Equations that only define a part of the objective. */
    private final BitSet substituted = new BitSet();

    LinearRows(Engine engine) {
        this.engine = engine;
    }

    public void noteZero(LinearSum sum) {
        equations.add(sum);
    }

    public void noteNotPositive(LinearSum sum, int condition) {
        List<LinearSum> rows = inequalities.get(condition);
        if (rows == null) {
            rows = new ArrayList<>();
            inequalities.put(condition, rows);
        }
        rows.add(sum);
    }

    /** The identities of all variables in any row. */
    BitSet variables() {
        List<LinearSum> all = new ArrayList<>(equations);
        for (List<LinearSum> rows : inequalities.values()) {
            all.addAll(rows);
        }
        BitSet identities = new BitSet();
        for (LinearSum row : all) {
            for (LinearSum.Term term : row.terms()) {
                identities.set(term.variable().identity());
            }
        }
        return identities;
    }

    /** A sum equal to a variable, in which equations have replaced what they can, except the variables to keep. */
    LinearSum expand(IntVar objective, IntPredicate kept) {
        Map<Integer, List<Integer>> mentions = new HashMap<>();
        for (int index = 0; index < equations.size(); index++) {
            for (LinearSum.Term term : equations.get(index).terms()) {
                if (term.coefficient() == 1) {
                    mentions.putIfAbsent(term.variable().identity(), new ArrayList<>());
                    mentions.get(term.variable().identity()).add(index);
                }
            }
        }
        return Substitution.expand(engine, objective, identity -> {
            int index = kept.test(identity) ? -1 : onlyUnused(mentions.getOrDefault(identity, List.of()));
            if (index < 0) {
                return null;
            }
            substituted.set(index);
            return equations.get(index);
        });
    }

    /** A variable that two equations could define is better left as it is. */
    private int onlyUnused(List<Integer> indices) {
        int found = -1;
        for (int index : indices) {
            if (!substituted.get(index)) {
                if (found >= 0) {
                    return -1;
                }
                found = index;
            }
        }
        return found;
    }

    /** The sums that are always at most 0, without those that {@link #expand} used up. */
    List<LinearSum> unconditional() {
        List<LinearSum> rows = new ArrayList<>(inequalities.getOrDefault(Lit.TRUE, List.of()));
        for (int index = substituted.nextClearBit(0);
                index < equations.size();
                index = substituted.nextClearBit(index + 1)) {
            rows.add(equations.get(index));
            rows.add(new LinearSum(engine).add(-1, equations.get(index)));
        }
        return rows;
    }

    Map<Integer, List<LinearSum>> conditional() {
        Map<Integer, List<LinearSum>> cases = new LinkedHashMap<>(inequalities);
        cases.remove(Lit.TRUE);
        return cases;
    }
}
