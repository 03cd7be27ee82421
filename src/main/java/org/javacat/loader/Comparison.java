package org.javacat.loader;

import java.util.Arrays;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.jspecify.annotations.Nullable;

/** The common form of the linear builtins: a weighted sum of variables, compared with a constant. */
final class Comparison {
    enum Kind {
        EQUAL,
        DIFFERENT,
        AT_MOST
    }

    private final Kind kind;
    private long[] coefficients = new long[3];
    private Variable[] variables = new Variable[3];
    private int size;
    private long constant;

    private Comparison(Kind kind, long constant) {
        this.kind = kind;
        this.constant = constant;
    }

    /** The relation of a linear builtin, without any controlling argument, or null for another predicate. */
    static @Nullable Comparison of(Call call) {
        return switch (PredicateTable.stem(call.constraint().name())) {
            case "int_eq", "bool_eq", "bool2int" -> difference(Kind.EQUAL, call, 0, 0);
            case "int_ne" -> difference(Kind.DIFFERENT, call, 0, 0);
            case "int_le" -> difference(Kind.AT_MOST, call, 0, 0);
            case "int_lt" -> difference(Kind.AT_MOST, call, 0, -1);
            case "int_ge" -> difference(Kind.AT_MOST, call, 1, 0);
            case "int_gt" -> difference(Kind.AT_MOST, call, 1, -1);
            case "bool_not", "bool_ne", "bool_xor" ->
                new Comparison(Kind.EQUAL, 1).add(1, call.expr(0)).add(1, call.expr(1));
            case "int_plus" -> difference(Kind.EQUAL, call, 2, 0).add(-1, call.expr(0));
            case "int_lin_eq", "bool_lin_eq" -> sum(Kind.EQUAL, call);
            case "int_lin_ne" -> sum(Kind.DIFFERENT, call);
            case "int_lin_le", "bool_lin_le" -> sum(Kind.AT_MOST, call);
            default -> null;
        };
    }

    private static Comparison difference(Kind kind, Call call, int first, long constant) {
        return new Comparison(kind, constant).add(1, call.expr(first)).add(-1, call.expr(first == 1 ? 0 : 1));
    }

    private static Comparison sum(Kind kind, Call call) {
        call.require(call.length(0) == call.length(1), "there must be as many coefficients as variables");
        Comparison sum = new Comparison(kind, 0);
        long[] coefficients = call.array(0).ints();
        for (int i = 0; i < coefficients.length; i++) {
            sum.add(coefficients[i], call.array(1).get(i));
        }
        return sum.add(-1, call.expr(2));
    }

    private Comparison add(long coefficient, Expr term) {
        if (!(term instanceof Variable variable)) {
            constant = Math.subtractExact(constant, Math.multiplyExact(coefficient, Values.constantOf(term)));
        } else if (coefficient != 0) {
            if (size == variables.length) {
                coefficients = Arrays.copyOf(coefficients, 4 * size);
                variables = Arrays.copyOf(variables, 4 * size);
            }
            coefficients[size] = coefficient;
            variables[size++] = variable;
        }
        return this;
    }

    Kind kind() {
        return kind;
    }

    int size() {
        return size;
    }

    /** Never zero. */
    long coefficient(int term) {
        return coefficients[term];
    }

    /** Variables may repeat. */
    Variable variable(int term) {
        return variables[term];
    }

    long constant() {
        return constant;
    }
}
