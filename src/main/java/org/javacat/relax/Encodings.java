package org.javacat.relax;

import java.util.Map;
import java.util.TreeMap;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/**
 * The convex hull of one variable and those of its literals that are columns. The bound literals cut the domain into
 * stretches, and each equality literal takes its value out of one.
 */
final class Encodings {
    private final IntVar x;
    // By value: the literals x >= value and x = value.
    private final TreeMap<Long, Integer> bounds = new TreeMap<>();
    private final TreeMap<Long, Integer> equalities = new TreeMap<>();

    private Encodings(IntVar x) {
        this.x = x;
    }

    static void link(Programme programme) {
        Engine engine = programme.engine();
        Map<Integer, Encodings> byVariable = new TreeMap<>();
        for (int column = 0; column < programme.columns.count(); column++) {
            int literal = programme.columns.isLiteral(column) ? programme.columns.literal(column) : Lit.NONE;
            if (literal != Lit.NONE && engine.speaksOfVariable(literal)) {
                IntVar x = engine.variableOf(literal);
                byVariable.putIfAbsent(x.identity(), new Encodings(x));
                byVariable.get(x.identity()).note(literal, programme);
            }
        }
        for (Encodings each : byVariable.values()) {
            try {
                each.post(programme);
            } catch (ArithmeticException tooLarge) {
                // The literals of this variable stay unrelated.
            }
        }
    }

    private void note(int literal, Programme programme) {
        Engine engine = programme.engine();
        if (!engine.isBound(literal)) {
            equalities.put(engine.thresholdOf(literal), literal);
            return;
        }
        int atLeast = engine.keyOf(literal) == x.key() ? literal : Lit.not(literal);
        Integer same = bounds.put(x.next(engine.thresholdOf(atLeast) - 1), atLeast);
        if (same != null) {
            programme.equal(programme.sum().addLiteral(1, same).addLiteral(-1, atLeast), 0);
        }
    }

    private void post(Programme programme) {
        boolean isColumn = programme.columns.existing(x) != Columns.NONE;
        Expression least = programme.sum();
        Expression most = programme.sum();
        IntSet domain = x.toSet();
        bounds.put(x.min(), Lit.TRUE);
        for (Map.Entry<Long, Integer> from : bounds.entrySet()) {
            Map.Entry<Long, Integer> next = bounds.higherEntry(from.getKey());
            long last = next == null ? x.max() : next.getKey() - 1;
            Expression rest = programme.sum().addLiteral(1, from.getValue());
            rest.addLiteral(-1, next == null ? Lit.FALSE : next.getValue());
            IntSet.Builder named = new IntSet.Builder();
            for (Map.Entry<Long, Integer> value :
                    equalities.subMap(from.getKey(), true, last, true).entrySet()) {
                named.add(value.getKey(), value.getKey());
                rest.addLiteral(-1, value.getValue());
                least.addLiteral(value.getKey(), value.getValue());
                most.addLiteral(value.getKey(), value.getValue());
            }
            IntSet others = domain.intersect(IntSet.range(from.getKey(), last)).minus(named.build());
            programme.atLeast(rest, 0);
            if (others.isEmpty()) {
                programme.atMost(rest, 0);
            } else {
                least.add(others.min(), rest);
                most.add(others.max(), rest);
            }
        }
        if (isColumn) {
            programme.atMost(least.add(-1, x), 0);
            programme.atLeast(most.add(-1, x), 0);
        }
    }
}
