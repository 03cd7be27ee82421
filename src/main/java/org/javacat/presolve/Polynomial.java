package org.javacat.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sum of monomials with whole coefficients, none of them 0. A monomial is the sorted ids of its factors. */
final class Polynomial {
    final Map<List<Integer>, BigInteger> terms = new LinkedHashMap<>();

    static Polynomial constant(long value) {
        return new Polynomial().add(List.of(), BigInteger.valueOf(value));
    }

    static Polynomial variable(int id) {
        return new Polynomial().add(List.of(id), BigInteger.ONE);
    }

    Polynomial add(List<Integer> monomial, BigInteger coefficient) {
        BigInteger total = terms.getOrDefault(monomial, BigInteger.ZERO).add(coefficient);
        if (total.signum() == 0) {
            terms.remove(monomial);
        } else {
            terms.put(monomial, total);
        }
        return this;
    }

    Polynomial add(long factor, Polynomial other) {
        for (Map.Entry<List<Integer>, BigInteger> term : other.terms.entrySet()) {
            add(term.getKey(), term.getValue().multiply(BigInteger.valueOf(factor)));
        }
        return this;
    }

    Polynomial times(Polynomial other) {
        Polynomial product = new Polynomial();
        for (Map.Entry<List<Integer>, BigInteger> first : terms.entrySet()) {
            for (Map.Entry<List<Integer>, BigInteger> second : other.terms.entrySet()) {
                List<Integer> factors = new ArrayList<>(first.getKey());
                factors.addAll(second.getKey());
                Collections.sort(factors);
                product.add(factors, first.getValue().multiply(second.getValue()));
            }
        }
        return product;
    }

    /** Of the product of these variables. */
    BigInteger coefficient(Integer... ids) {
        List<Integer> monomial = new ArrayList<>(List.of(ids));
        Collections.sort(monomial);
        return terms.getOrDefault(monomial, BigInteger.ZERO);
    }

    int degree() {
        int degree = 0;
        for (List<Integer> monomial : terms.keySet()) {
            degree = Math.max(degree, monomial.size());
        }
        return degree;
    }
}
