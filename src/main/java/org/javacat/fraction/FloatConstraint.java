package org.javacat.fraction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatSet;

/** A decoded float constraint. */
sealed interface FloatConstraint {
    Constraint source();

    /** Its numbers and variables, apart from a Boolean that controls it. */
    Collection<Expr> items();

    enum Relation {
        EQUAL,
        DIFFERENT,
        AT_MOST,
        LESS
    }

    enum Operator {
        ABSOLUTE,
        GREATEST,
        LEAST,
        TIMES,
        DIVIDE,
        POWER,
        ROUND
    }

    /** The Boolean of a relation. The suffix is empty, {@code _reif} or {@code _imp}. */
    record Control(String suffix, Expr bool) {
        static final Control NONE = new Control("", Expr.BoolConst.TRUE);

        boolean isEnforced() {
            return Expr.BoolConst.TRUE.equals(bool);
        }

        boolean isEquivalence() {
            return suffix.equals("_reif");
        }
    }

    /** Compares the sum with 0. */
    record Comparison(Constraint source, FloatSum sum, Relation relation, Control control) implements FloatConstraint {
        @Override
        public Collection<Expr> items() {
            return sum.terms.keySet();
        }

        boolean isEquation() {
            return relation == Relation.EQUAL && control.isEnforced();
        }

        /** Whether one value of the control makes it an equation. */
        boolean canBeEquation() {
            return relation == Relation.EQUAL || (relation == Relation.DIFFERENT && control.isEquivalence());
        }
    }

    record Membership(Constraint source, Expr item, FloatSet set, Control control) implements FloatConstraint {
        @Override
        public Collection<Expr> items() {
            return List.of(item);
        }
    }

    /** Has a result that follows from its operands. */
    sealed interface Function extends FloatConstraint {
        ArrayExpr operands();

        Expr result();

        @Override
        default Collection<Expr> items() {
            List<Expr> items = new ArrayList<>(List.of(result()));
            for (Expr operand : operands().items()) {
                if (FloatSum.isVariable(operand)) {
                    items.add(operand);
                }
            }
            return items;
        }
    }

    record Operation(Constraint source, Operator operator, ArrayExpr operands, Expr result) implements Function {}

    record Element(Constraint source, Expr index, ArrayExpr operands, Expr result) implements Function {}
}
