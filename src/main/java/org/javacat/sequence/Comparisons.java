package org.javacat.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Makes each comparison, sum and conjunction once, so that automata on the same items share their letters. */
final class Comparisons {
    private final Engine engine;
    /** By the keys and coefficients of a sum: for each limit, the literal that says the sum is within it. */
    private final Map<List<Long>, TreeMap<Long, Integer>> limits = new HashMap<>();

    private final Map<List<Long>, IntVar> sums = new HashMap<>();
    private final Map<Long, Integer> conjunctions = new HashMap<>();

    Comparisons(Engine engine) {
        this.engine = engine;
    }

    int and(int left, int right) {
        if (left == right || left == Lit.not(right)) {
            return left == right ? left : Lit.FALSE;
        }
        // The odd factor spreads the hash, which for a long folds its halves together.
        long key = ((long) Math.min(left, right) << 32 | Math.max(left, right)) * 0x9E3779B97F4A7C15L;
        Integer known = conjunctions.get(key);
        if (known == null) {
            known = Logic.and(engine, left, right);
            conjunctions.put(key, known);
        }
        return known;
    }

    int member(LinearSum sum, IntSet values) {
        LinearSum.Term[] terms = sum.terms();
        long min = sum.min();
        long max = sum.max();
        IntSet possible = values.intersect(IntSet.range(min, max));
        IntList ranges = new IntList();
        for (int range = 0; range < possible.rangeCount(); range++) {
            long first = possible.rangeMin(range);
            long last = possible.rangeMax(range);
            if (first == last && terms.length == 1 && terms[0].coefficient() == 1) {
                ranges.add(terms[0].variable().equalTo(first - sum.constant()));
            } else {
                int notBelow = first == min ? Lit.TRUE : Lit.not(atMost(terms, first - 1 - sum.constant()));
                ranges.add(and(notBelow, last == max ? Lit.TRUE : atMost(terms, last - sum.constant())));
            }
        }
        return Logic.or(engine, ranges.toArray());
    }

    private int atMost(LinearSum.Term[] terms, long limit) {
        if (terms[0].variable().isNegated()) {
            return Lit.not(atMost(negated(terms), -limit - 1));
        }
        List<Long> key = key(terms);
        limits.putIfAbsent(key, new TreeMap<>());
        TreeMap<Long, Integer> known = limits.get(key);
        Integer literal = known.get(limit);
        if (literal == null) {
            literal = sum(terms).atMost(limit);
            // Without these links, x < y and x > y would fail only once the bounds had crept past each other.
            Map.Entry<Long, Integer> tighter = known.lowerEntry(limit);
            Map.Entry<Long, Integer> looser = known.higherEntry(limit);
            engine.addClause(tighter == null ? Lit.TRUE : Lit.not(tighter.getValue()), literal);
            engine.addClause(Lit.not(literal), looser == null ? Lit.TRUE : looser.getValue());
            known.put(limit, literal);
        }
        return literal;
    }

    IntVar variable(LinearSum sum) {
        LinearSum.Term[] terms = sum.terms();
        if (terms.length <= 1) {
            return sum.toVar();
        }
        boolean flipped = terms[0].variable().isNegated();
        LinearSum.Term[] upright = flipped ? negated(terms) : terms;
        IntVar total = sums.get(key(upright));
        if (total == null) {
            total = sum(upright).toVar();
            sums.put(key(upright), total);
        }
        return (flipped ? total.negate() : total).plus(sum.constant());
    }

    private LinearSum sum(LinearSum.Term[] terms) {
        LinearSum sum = new LinearSum(engine);
        for (LinearSum.Term term : terms) {
            sum.add(term.coefficient(), term.variable());
        }
        return sum;
    }

    private static LinearSum.Term[] negated(LinearSum.Term[] terms) {
        LinearSum.Term[] negated = new LinearSum.Term[terms.length];
        for (int i = 0; i < terms.length; i++) {
            negated[i] = new LinearSum.Term(terms[i].coefficient(), terms[i].variable().negate());
        }
        return negated;
    }

    private static List<Long> key(LinearSum.Term[] terms) {
        List<Long> key = new ArrayList<>(2 * terms.length);
        for (LinearSum.Term term : terms) {
            key.add((long) term.variable().key());
            key.add(term.coefficient());
        }
        return key;
    }
}
