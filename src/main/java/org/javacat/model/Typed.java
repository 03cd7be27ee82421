package org.javacat.model;

import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;

/** What a constraint says. An operand is an integer or Boolean, constant or variable; as an integer, a Boolean is 0 or 1. */
public sealed interface Typed {
    record Linear(Row row, Control control) implements Typed {}

    /** Some positive operand is true or some negative one is false. As a conjunction, all of them are so. */
    record Junction(boolean isConjunction, List<Expr> positive, List<Expr> negative, Control control)
            implements Typed {}

    /** An odd number of the operands are true. */
    record Parity(List<Expr> operands, Control control) implements Typed {}

    record Member(Expr x, IntSet values, Control control) implements Typed {}

    record Extreme(boolean isGreatest, List<Expr> operands, Expr result) implements Typed {}

    record Absolute(Expr x, Expr result) implements Typed {}

    enum Operator {
        TIMES,
        /** It rounds towards zero. */
        DIVIDE,
        /** It has the sign of the dividend. */
        REMAINDER,
        POWER
    }

    record Arithmetic(Operator operator, Expr left, Expr right, Expr result) implements Typed {}

    /** The index counts from 1. */
    record Element(Expr index, ArrayExpr items, Expr result) implements Typed {}

    /** The items come row after row, and the index sets are ranges that span them. */
    record MatrixElement(Expr row, Expr column, IntSet rows, IntSet columns, ArrayExpr items, Expr result)
            implements Typed {}

    /** The tuples come one after another. */
    record Table(ArrayExpr operands, ArrayExpr tuples) implements Typed {}

    /** A constraint that only its own propagator and checker understand. */
    record Opaque(List<Expr> arguments) implements Typed {}
}
