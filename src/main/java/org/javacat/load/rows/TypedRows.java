package org.javacat.load.rows;

import java.util.List;
import org.javacat.flatzinc.Expr;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.predicate.Bindings;
import org.javacat.relax.Expression;
import org.javacat.relax.Programme;

/** The linear rows that each kind of typed constraint implies. */
final class TypedRows {
    private static final int TANGENTS = 16;

    private final Programme programme;
    private final Bindings bindings;
    private final ChoiceRows choices;

    TypedRows(Programme programme, Bindings bindings) {
        this.programme = programme;
        this.bindings = bindings;
        choices = new ChoiceRows(programme, bindings);
    }

    /** A relation holds if one literal is true, and fails if the other is. Other constraints always hold. */
    void add(Typed constraint, int whenTrue, int whenFalse) {
        if (constraint instanceof Typed.Linear linear) {
            addLinear(linear.row(), whenTrue, whenFalse);
        } else if (constraint instanceof Typed.Junction junction) {
            addJunction(junction, whenTrue, whenFalse);
        } else if (constraint instanceof Typed.Parity parity
                && parity.operands().size() == 2) {
            Expression first = of(parity.operands().get(0));
            programme.equal(sum().add(1, first).add(1, of(parity.operands().get(1))), 1, whenTrue);
            programme.equal(sum().add(1, first).add(-1, of(parity.operands().get(1))), 0, whenFalse);
        } else if (constraint instanceof Typed.Member member) {
            choices.addMember(member, whenTrue, whenFalse);
        } else if (constraint instanceof Typed.Extreme extreme) {
            addExtreme(extreme.isGreatest() ? 1 : -1, extreme.operands(), extreme.result());
        } else if (constraint instanceof Typed.Absolute absolute) {
            addAbsolute(of(absolute.x()), of(absolute.result()));
        } else if (constraint instanceof Typed.Arithmetic arithmetic) {
            addArithmetic(arithmetic);
        } else if (constraint instanceof Typed.Element element) {
            choices.addElement(element);
        } else if (constraint instanceof Typed.MatrixElement element) {
            choices.addMatrixElement(element);
        } else if (constraint instanceof Typed.Table table) {
            choices.addTable(table);
        } else if (constraint instanceof Typed.SetSize size) {
            Expression members = sum().add(bindings.setVar(size.set()).certain().size());
            for (int literal : bindings.setVar(size.set()).literals()) {
                members.addLiteral(1, literal);
            }
            programme.equal(members.add(-1, of(size.result())), 0);
        }
    }

    private Expression sum() {
        return programme.sum();
    }

    private Expression of(Expr operand) {
        return bindings.addTo(sum(), 1, operand);
    }

    private void addLinear(Row row, int whenTrue, int whenFalse) {
        Expression sum = sum();
        for (int i = 0; i < row.size(); i++) {
            bindings.addTo(sum, row.coefficients()[i], row.variables()[i]);
        }
        if (row.kind() == Row.Kind.AT_MOST) {
            programme.atMost(sum, row.constant(), whenTrue);
            programme.atLeast(sum, Math.incrementExact(row.constant()), whenFalse);
            return;
        }
        boolean isEqual = row.kind() == Row.Kind.EQUAL;
        programme.equal(sum, row.constant(), isEqual ? whenTrue : whenFalse);
        if (row.constant() == sum.min()) {
            programme.atLeast(sum, row.constant() + 1, isEqual ? whenFalse : whenTrue);
        } else if (row.constant() == sum.max()) {
            programme.atMost(sum, row.constant() - 1, isEqual ? whenFalse : whenTrue);
        }
    }

    private void addJunction(Typed.Junction junction, int whenTrue, int whenFalse) {
        List<Expr> operands = junction.arguments();
        int whenSome = junction.isConjunction() ? whenFalse : whenTrue;
        int whenNone = junction.isConjunction() ? whenTrue : whenFalse;
        Expression count = sum();
        for (int i = 0; i < operands.size(); i++) {
            boolean negated = i < junction.positive().size() == junction.isConjunction();
            int literal = bindings.literal(operands.get(i)) ^ (negated ? 1 : 0);
            count.addLiteral(1, literal);
            programme.atMost(sum().addLiteral(1, literal), 0, whenNone);
        }
        programme.atLeast(count, 1, whenSome);
    }

    /** From above, the greatest is at most the highest minimum plus what each operand has above its own. */
    private void addExtreme(int sign, List<Expr> operands, Expr result) {
        Expression excess = sum().add(sign, of(result));
        long highestMin = Long.MIN_VALUE;
        for (Expr operand : operands) {
            Expression x = sum().add(sign, of(operand));
            programme.atLeast(sum().add(sign, of(result)).add(-1, x), 0);
            highestMin = Math.max(highestMin, x.min());
            excess.add(-1, x).add(x.min());
        }
        programme.atMost(excess, highestMin);
    }

    private void addAbsolute(Expression x, Expression result) {
        programme.atLeast(sum().add(1, result).add(-1, x), 0);
        programme.atLeast(sum().add(1, result).add(1, x), 0);
        long min = x.min();
        long max = x.max();
        long rise = Math.abs(max) - Math.abs(min);
        Expression aboveChord = sum().add(max - min, sum().add(1, result).add(-Math.abs(min)));
        programme.atMost(aboveChord.add(-rise, sum().add(1, x).add(-min)), 0);
    }

    private void addArithmetic(Typed.Arithmetic arithmetic) {
        Expression left = of(arithmetic.left());
        Expression right = of(arithmetic.right());
        Expression result = of(arithmetic.result());
        boolean isConstant = right.min() == right.max();
        switch (arithmetic.operator()) {
            case TIMES -> {
                Expression difference = sum().add(1, left).add(-1, right);
                addProduct(left, right, result, difference.min() == 0 && difference.max() == 0);
            }
            case POWER -> {
                if (isConstant && right.min() == 2) {
                    addProduct(left, left, result, true);
                }
            }
            case DIVIDE -> {
                if (isConstant && right.min() > 0) {
                    Expression remainder = left.add(-right.min(), result);
                    programme.atLeast(remainder, of(arithmetic.left()).min() >= 0 ? 0 : 1 - right.min());
                    programme.atMost(remainder, right.min() - 1);
                }
            }
            case REMAINDER -> {}
        }
    }

    /** McCormick's four planes. A square also lies above the line through any two neighbouring values. */
    private void addProduct(Expression x, Expression y, Expression product, boolean isSquare) {
        for (int corner = 0; corner < 4; corner++) {
            long a = corner < 2 ? x.min() : x.max();
            long b = corner % 2 == 0 ? y.min() : y.max();
            int sign = corner == 0 || corner == 3 ? 1 : -1;
            Expression offsets = sum().add(1, product).add(-b, x).add(-a, y).add(Math.multiplyExact(a, b));
            programme.atLeast(sum().add(sign, offsets), 0);
        }
        long step = Math.max(1, (x.max() - x.min()) / TANGENTS);
        for (long at = x.min(); isSquare && at < x.max(); at += step) {
            programme.atLeast(sum().add(1, product).add(-2 * at - 1, x), Math.multiplyExact(-at, at + 1));
        }
    }
}
