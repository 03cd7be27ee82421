package org.javacat.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** The inequalities that an engine's propagators enforce on wide variables, grouped by their sums. */
public final class EnforcedRows {
    /** A condition implies that a sum, or its negation, is at most a value. */
    public record Limit(boolean negated, BigInteger value, int condition) {}

    /** Coefficients by the identities of variables. They have no common factor, and the first is positive. */
    public record Sum(SortedMap<Integer, BigInteger> coefficients, Set<Limit> limits) {}

    private final Engine engine;
    private final Map<SortedMap<Integer, BigInteger>, Sum> sums = new LinkedHashMap<>();
    private final List<Runnable> caseSplits = new ArrayList<>();

    public EnforcedRows(Engine engine) {
        this.engine = engine;
        for (int id = 0; id < engine.propagatorCount(); id++) {
            if (engine.propagator(id) instanceof Linear linear) {
                linear.describe(this);
            }
        }
    }

    public Collection<Sum> sums() {
        return sums.values();
    }

    /** A condition implies that the terms add up to at most a limit. */
    public void atMost(Term[] terms, BigInteger limit, int condition) {
        SortedMap<Integer, BigInteger> coefficients = new TreeMap<>();
        BigInteger room = limit;
        boolean wide = false;
        for (Term term : terms) {
            IntVar x = term.variable();
            BigInteger coefficient = BigInteger.valueOf(term.coefficient());
            boolean constant = engine.level() == 0 && x.isFixed();
            room = room.subtract(coefficient.multiply(BigInteger.valueOf(constant ? x.min() : x.offset())));
            if (!constant) {
                wide |= engine.isWide(x.key());
                coefficients.merge(x.identity(), x.isNegated() ? coefficient.negate() : coefficient, BigInteger::add);
            }
        }
        coefficients.values().removeIf(coefficient -> coefficient.signum() == 0);
        if (!wide || coefficients.isEmpty() || (engine.level() == 0 && engine.isFalse(condition))) {
            return;
        }
        BigInteger factor = coefficients.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        boolean negated = coefficients.values().iterator().next().signum() < 0;
        coefficients.replaceAll((identity, coefficient) -> coefficient.divide(negated ? factor.negate() : factor));
        sums.computeIfAbsent(coefficients, key -> new Sum(key, new LinkedHashSet<>()))
                .limits
                .add(new Limit(negated, room.subtract(room.mod(factor)).divide(factor), condition));
    }

    /** A condition implies {@code x <= y}. */
    void atMost(IntVar x, IntVar y, int condition) {
        atMost(new Term[] {new Term(1, x), new Term(-1, y)}, BigInteger.ZERO, condition);
    }

    /** The variable whose least value is the bound of a key. */
    IntVar view(int key) {
        IntVar x = engine.intVar(key >> 1);
        return x.key() == key ? x : x.negate();
    }

    /** Some item is at least as great as a result. Only {@link #splitCases()} can make rows of that. */
    void reachedBy(IntVar result, IntVar[] items) {
        if (!engine.isWide(result.key())) {
            return;
        }
        caseSplits.add(() -> {
            int[] reaches = new int[items.length];
            for (int i = 0; i < items.length; i++) {
                reaches[i] = reaches(items[i], result);
                atMost(result, items[i], reaches[i]);
                atMost(
                        new Term[] {new Term(1, items[i]), new Term(-1, result)},
                        BigInteger.ONE.negate(),
                        Lit.not(reaches[i]));
            }
            engine.addClause(reaches);
        });
    }

    private int reaches(IntVar item, IntVar result) {
        return item.max() < result.min()
                ? Lit.FALSE
                : new LinearSum(engine).add(result).add(-1, item).atMost(0);
    }

    /** Gives each maximum literals that say which items reach it. At the root only. */
    public void splitCases() {
        caseSplits.forEach(Runnable::run);
    }
}
