package org.javacat.flatzinc;

import org.javacat.base.IntSet;

/**
 * The type in a declaration, or of an array's items.
 *
 * @param domain the values allowed, or for a set its possible members
 * @param floats the values allowed to a float
 */
record DeclaredType(Kind kind, boolean isVariable, IntSet domain, FloatSet floats) {
    static final DeclaredType BOOL = new DeclaredType(Kind.BOOL, false, IntSet.range(0, 1));
    static final DeclaredType INT = new DeclaredType(Kind.INT, false, Variable.UNBOUNDED);
    static final DeclaredType FLOAT = new DeclaredType(Kind.FLOAT, false, Variable.UNBOUNDED);

    enum Kind {
        BOOL("bool"),
        INT("int"),
        SET("set of int"),
        FLOAT("float"),
        FLOAT_SET("set of float");

        private final String spelling;

        Kind(String spelling) {
            this.spelling = spelling;
        }
    }

    DeclaredType(Kind kind, boolean isVariable, IntSet domain) {
        this(kind, isVariable, domain, FloatSet.ALL);
    }

    DeclaredType asVariable() {
        return new DeclaredType(kind, true, domain, floats);
    }

    DeclaredType asSet() {
        return new DeclaredType(kind == Kind.INT ? Kind.SET : Kind.FLOAT_SET, isVariable, domain);
    }

    boolean isFloat() {
        return kind == Kind.FLOAT;
    }

    Variable.Type variableType() {
        return kind == Kind.BOOL ? Variable.Type.BOOL : kind == Kind.INT ? Variable.Type.INT : Variable.Type.SET;
    }

    /** Whether the value is of this type, whatever the domain says. */
    boolean accepts(Expr value) {
        if (value instanceof Variable variable) {
            return isVariable && !isFloat() && variable.type() == variableType();
        }
        if (value instanceof FloatVariable) {
            return isVariable && isFloat();
        }
        return switch (kind) {
            case BOOL -> value instanceof Expr.BoolConst;
            case INT -> value instanceof Expr.IntConst;
            case SET -> value instanceof Expr.SetConst;
            case FLOAT -> value instanceof Expr.FloatConst || value instanceof Expr.IntConst;
            case FLOAT_SET -> value instanceof FloatSet || value instanceof Expr.SetConst;
        };
    }

    /** Whether every value that an accepted expression can take lies in the domain. */
    boolean covers(Expr value) {
        if (domain == Variable.UNBOUNDED || kind == Kind.BOOL) {
            return true;
        }
        if (value instanceof Expr.IntConst constant) {
            return domain.contains(constant.value());
        }
        IntSet values = value instanceof Variable variable ? variable.domain() : ((Expr.SetConst) value).value();
        return values.intersect(domain).equals(values);
    }

    @Override
    public String toString() {
        return isVariable ? "var " + kind.spelling : kind.spelling;
    }
}
