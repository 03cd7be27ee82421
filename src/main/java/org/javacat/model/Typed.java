package org.javacat.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;

/** What a constraint says. An operand is an integer or Boolean, constant or variable; as an integer, a Boolean is 0 or 1. */
public sealed interface Typed {
    /** Everything that it speaks of, but for its control and a row's numbers. */
    List<Expr> arguments();

    default Control control() {
        return Control.ALWAYS;
    }

    record Linear(Row row, Control control) implements Typed {
        @Override
        public List<Expr> arguments() {
            return Arrays.<Expr>asList(row.variables());
        }
    }

    /** Some positive operand is true or some negative one is false. As a conjunction, all of them are so. */
    record Junction(boolean isConjunction, List<Expr> positive, List<Expr> negative, Control control) implements Typed {
        @Override
        public List<Expr> arguments() {
            if (negative.isEmpty()) {
                return positive;
            }
            List<Expr> all = new ArrayList<>(positive);
            all.addAll(negative);
            return all;
        }
    }

    /** An odd number of the operands are true. */
    record Parity(List<Expr> operands, Control control) implements Typed {
        @Override
        public List<Expr> arguments() {
            return operands;
        }
    }

    record Member(Expr x, IntSet values, Control control) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(x, new Expr.SetConst(values));
        }
    }

    record Extreme(boolean isGreatest, List<Expr> operands, Expr result) implements Typed {
        @Override
        public List<Expr> arguments() {
            List<Expr> all = new ArrayList<>(operands);
            all.add(result);
            return all;
        }
    }

    record Absolute(Expr x, Expr result) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(x, result);
        }
    }

    enum Operator {
        TIMES,
        /** It rounds towards zero. */
        DIVIDE,
        /** It has the sign of the dividend. */
        REMAINDER,
        POWER
    }

    record Arithmetic(Operator operator, Expr left, Expr right, Expr result) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(left, right, result);
        }
    }

    /** The index counts from 1. */
    record Element(Expr index, ArrayExpr items, Expr result) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(index, items, result);
        }
    }

    /** The items come row after row, and the index sets are ranges that span them. */
    record MatrixElement(Expr row, Expr column, IntSet rows, IntSet columns, ArrayExpr items, Expr result)
            implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(row, column, new Expr.SetConst(rows), new Expr.SetConst(columns), items, result);
        }
    }

    /** The tuples come one after another. */
    record Table(ArrayExpr operands, ArrayExpr tuples) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(operands, tuples);
        }
    }

    /** The set is a variable. */
    record SetMember(Expr x, Expr set, Control control) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(x, set);
        }
    }

    record SetSize(Expr set, Expr result) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(set, result);
        }
    }

    record SetRelation(Kind kind, Expr left, Expr right, Control control) implements Typed {
        /** Sets are ordered as their sorted lists of members. */
        public enum Kind {
            EQUAL,
            DIFFERENT,
            SUBSET,
            AT_MOST,
            LESS
        }

        @Override
        public List<Expr> arguments() {
            return List.of(left, right);
        }
    }

    /** The items and the result are sets, and the index counts from 1. */
    record SetElement(Expr index, ArrayExpr items, Expr result) implements Typed {
        @Override
        public List<Expr> arguments() {
            return List.of(index, items, result);
        }
    }

    /** A constraint that only its own propagator and checker understand. */
    record Opaque(List<Expr> arguments) implements Typed {}
}
