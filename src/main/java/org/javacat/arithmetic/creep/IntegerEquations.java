package org.javacat.arithmetic.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides whether linear equations have a solution in integers of any size, by elimination and Euclid's algorithm. */
final class IntegerEquations {
    private static final class Equation {
        /** By unknown. None is zero. */
        final Map<Integer, BigInteger> coefficients = new TreeMap<>();
        /** The numbers of the given equations that it follows from. */
        final BitSet sources = new BitSet();

        BigInteger total = BigInteger.ZERO;
    }

    /** The unknown has the coefficient 1 or -1, and is in no later definition. */
    private record Definition(int unknown, Equation equation) {}

    private final List<Definition> definitions = new ArrayList<>();
    private int given;
    /** New unknowns get negative numbers. */
    private int invented;

    /** About the number of terms visited. */
    long work;

    /** Returns the numbers, counting calls from 0, of equations that contradict each other, or null if none do. */
    @Nullable
    BitSet add(Map<Integer, BigInteger> coefficients, BigInteger total) {
        Equation equation = new Equation();
        equation.coefficients.putAll(coefficients);
        equation.total = total;
        equation.sources.set(given++);
        definitions.forEach(definition -> substitute(definition, equation));
        work += definitions.size() / 4;
        while (!equation.coefficients.isEmpty()) {
            BigInteger factor = equation.coefficients.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
            if (equation.total.mod(factor).signum() != 0) {
                return equation.sources;
            }
            equation.coefficients.replaceAll((unknown, coefficient) -> coefficient.divide(factor));
            equation.total = equation.total.divide(factor);
            Map.Entry<Integer, BigInteger> least = Collections.min(
                    equation.coefficients.entrySet(),
                    Map.Entry.comparingByValue(Comparator.comparing(BigInteger::abs)));
            if (least.getValue().abs().equals(BigInteger.ONE)) {
                definitions.add(new Definition(least.getKey(), equation));
                return null;
            }
            reduce(equation, least.getKey(), least.getValue());
        }
        return equation.total.signum() == 0 ? null : equation.sources;
    }

    /** Changes one unknown for another, such that the other coefficients become their remainders by its own. */
    private void reduce(Equation equation, int unknown, BigInteger divisor) {
        Equation change = new Equation();
        equation.coefficients.forEach(
                (other, coefficient) -> change.coefficients.put(other, coefficient.divide(divisor)));
        change.coefficients.put(--invented, BigInteger.ONE);
        Definition definition = new Definition(unknown, change);
        definitions.add(definition);
        substitute(definition, equation);
    }

    private void substitute(Definition definition, Equation into) {
        BigInteger present = into.coefficients.get(definition.unknown);
        if (present == null) {
            return;
        }
        Equation from = definition.equation;
        BigInteger factor = present.multiply(from.coefficients.getOrDefault(definition.unknown, BigInteger.ONE))
                .negate();
        from.coefficients.forEach((unknown, coefficient) ->
                into.coefficients.merge(unknown, coefficient.multiply(factor), BigInteger::add));
        into.coefficients.values().removeIf(coefficient -> coefficient.signum() == 0);
        into.total = into.total.add(from.total.multiply(factor));
        into.sources.or(from.sources);
        work += into.coefficients.size() + from.coefficients.size();
    }
}
