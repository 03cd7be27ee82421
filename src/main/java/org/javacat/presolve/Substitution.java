package org.javacat.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out what flattening took apart. Products and equations on open variables are solved for one variable each,
 * which is then replaced everywhere. Every result is implied, so whatever grows too large is just left out.
 */
final class Substitution {
    private static final int MOST_TERMS = 200;
    private static final int MOST_DEGREE = 8;
    private static final int MOST_BITS = 200;
    private static final int MOST_CONSTRAINTS = 500;

    /** Each is 0. */
    final List<Polynomial> equations = new ArrayList<>();
    /** Each is at most 0. */
    final List<Polynomial> inequalities = new ArrayList<>();
    /** By variable: what it equals, in variables that have no entry. */
    final Map<Integer, Polynomial> values = new LinkedHashMap<>();

    private final List<Variable> variables;
    private final BoundInference bounds;

    Substitution(TypedModel model, BoundInference bounds) {
        variables = model.variables();
        this.bounds = bounds;
        List<Polynomial> given = new ArrayList<>();
        List<Polynomial> limits = new ArrayList<>();
        for (Typed constraint : model.constraints()) {
            if (given.size() + limits.size() == MOST_CONSTRAINTS) {
                break;
            }
            Polynomial read = BoundInference.isEnforced(constraint) && hasOpen(constraint) ? read(constraint) : null;
            if (read != null) {
                boolean isLimit =
                        constraint instanceof Typed.Linear sum && sum.row().kind() == Row.Kind.AT_MOST;
                (isLimit ? limits : given).add(read);
            }
        }
        // The modeller's variables go last, since the model is simplest in terms of them.
        List<Polynomial> unsolved = solveAll(solveAll(given, true), false);
        replaceAll(unsolved, equations);
        replaceAll(limits, inequalities);
    }

    private boolean hasOpen(Typed constraint) {
        for (Variable x : Expressions.variablesOf(constraint.arguments())) {
            if (bounds.isOpen(x)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Polynomial read(Typed constraint) {
        if (constraint instanceof Typed.Linear linear && linear.row().kind() != Row.Kind.DIFFERENT) {
            Row row = linear.row();
            Polynomial sum = new Polynomial().add(-1, Polynomial.constant(row.constant()));
            for (int i = 0; i < row.size(); i++) {
                sum.add(row.coefficients()[i], of(row.variables()[i]));
            }
            return sum;
        }
        if (!(constraint instanceof Typed.Arithmetic arithmetic)) {
            return null;
        }
        Polynomial product = of(arithmetic.left());
        if (arithmetic.operator() == Typed.Operator.TIMES) {
            product = product.times(of(arithmetic.right()));
        } else if (arithmetic.operator() == Typed.Operator.POWER
                && arithmetic.right() instanceof Expr.IntConst exponent
                && exponent.value() >= 1
                && exponent.value() <= MOST_DEGREE) {
            for (int i = 1; i < exponent.value(); i++) {
                product = product.times(of(arithmetic.left()));
            }
        } else {
            return null;
        }
        return product.add(-1, of(arithmetic.result()));
    }

    private static Polynomial of(Expr operand) {
        return operand instanceof Variable x
                ? Polynomial.variable(x.id())
                : Polynomial.constant(Expressions.constantOf(operand));
    }

    /** Returns the equations that were solved for no variable. Products come first, as each has only one to offer. */
    private List<Polynomial> solveAll(List<Polynomial> given, boolean onlyIntroduced) {
        List<Polynomial> unsolved = new ArrayList<>();
        for (boolean linear : new boolean[] {false, true}) {
            for (Polynomial equation : given) {
                if ((equation.degree() <= 1) == linear && !solve(equation, onlyIntroduced)) {
                    unsolved.add(equation);
                }
            }
        }
        return unsolved;
    }

    private boolean solve(Polynomial given, boolean onlyIntroduced) {
        Polynomial equation = replaced(given, values);
        if (equation == null) {
            return false;
        }
        for (int id : isolatedIn(equation)) {
            Variable x = variables.get(id);
            BigInteger coefficient = equation.coefficient(id);
            if (coefficient.abs().equals(BigInteger.ONE)
                    && bounds.isOpen(x)
                    && (!onlyIntroduced || x.introduced() || x.defined())) {
                return define(id, Polynomial.variable(id).add(-coefficient.signum(), equation));
            }
        }
        return false;
    }

    private boolean define(int id, Polynomial value) {
        Map<Integer, Polynomial> news = Map.of(id, value);
        Map<Integer, Polynomial> changed = new HashMap<>(news);
        for (Map.Entry<Integer, Polynomial> known : values.entrySet()) {
            Polynomial renewed = has(known.getValue(), id) ? replaced(known.getValue(), news) : known.getValue();
            if (renewed == null) {
                return false;
            }
            changed.put(known.getKey(), renewed);
        }
        values.putAll(changed);
        return true;
    }

    private static boolean has(Polynomial polynomial, int id) {
        for (List<Integer> monomial : polynomial.terms.keySet()) {
            if (monomial.contains(id)) {
                return true;
            }
        }
        return false;
    }

    /** The variables that occur only by themselves. */
    static List<Integer> isolatedIn(Polynomial polynomial) {
        List<Integer> alone = new ArrayList<>();
        List<Integer> factors = new ArrayList<>();
        for (List<Integer> monomial : polynomial.terms.keySet()) {
            (monomial.size() == 1 ? alone : factors).addAll(monomial);
        }
        alone.removeAll(factors);
        return alone;
    }

    private void replaceAll(List<Polynomial> given, List<Polynomial> results) {
        for (Polynomial polynomial : given) {
            Polynomial result = replaced(polynomial, values);
            if (result != null) {
                results.add(result);
            }
        }
    }

    private static @Nullable Polynomial replaced(Polynomial given, Map<Integer, Polynomial> values) {
        Polynomial sum = new Polynomial();
        for (Map.Entry<List<Integer>, BigInteger> term : given.terms.entrySet()) {
            Polynomial product = new Polynomial().add(List.of(), term.getValue());
            for (int id : term.getKey()) {
                Polynomial factor = values.getOrDefault(id, Polynomial.variable(id));
                if (product.terms.size() * factor.terms.size() > 2 * MOST_TERMS) {
                    return null;
                }
                product = product.times(factor);
            }
            if (sum.add(1, product).terms.size() > MOST_TERMS) {
                return null;
            }
        }
        for (BigInteger coefficient : sum.terms.values()) {
            if (coefficient.bitLength() > MOST_BITS) {
                return null;
            }
        }
        return sum.degree() > MOST_DEGREE ? null : sum;
    }
}
