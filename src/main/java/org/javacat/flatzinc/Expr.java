package org.javacat.flatzinc;

import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * A resolved FlatZinc expression: names of parameters, arrays and aliases have been replaced by what they stand for.
 * {@code toString} gives a short form for messages. Those that loading compares spell out {@code equals} and {@code
 * hashCode}, since a record's own take tens of milliseconds to link.
 */
public sealed interface Expr
        permits Expr.BoolConst,
                Expr.IntConst,
                Expr.SetConst,
                Expr.FloatConst,
                Expr.Text,
                FloatSet,
                Variable,
                FloatVariable,
                ArrayExpr,
                Annotation {

    record BoolConst(boolean value) implements Expr {
        public static final BoolConst TRUE = new BoolConst(true);
        public static final BoolConst FALSE = new BoolConst(false);

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof BoolConst that && value == that.value;
        }

        @Override
        public int hashCode() {
            return Boolean.hashCode(value);
        }

        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /** Any 64-bit value but {@code Long.MIN_VALUE}, so that negation is safe. */
    record IntConst(long value) implements Expr {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof IntConst that && value == that.value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value);
        }

        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    record SetConst(IntSet value) implements Expr {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SetConst that && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }

        @Override
        public String toString() {
            return value.toString();
        }
    }

    record FloatConst(double value) implements Expr {
        @Override
        public String toString() {
            return Double.toString(value);
        }
    }

    /** A string, as annotations take. */
    record Text(String value) implements Expr {
        @Override
        public String toString() {
            return '"' + value + '"';
        }
    }
}
