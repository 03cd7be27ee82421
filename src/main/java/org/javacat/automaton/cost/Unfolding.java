package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.model.Row;
import org.javacat.model.Typed;

/**
 * Splits a case into the linear cases in which a typed constraint holds. Where that would take too many, it keeps the
 * case as it is, and marks it as relaxed.
 */
final class Unfolding {
    /** The most values of an operand that are tried one by one. */
    static final long MAX_VALUES = 128;

    private static final long MAX_ENTRIES = 10_000;

    private final Operands operands;
    private List<Case> cases = new ArrayList<>();

    Unfolding(Operands operands) {
        this.operands = operands;
    }

    static boolean knows(Typed constraint) {
        return constraint instanceof Typed.Linear
                || constraint instanceof Typed.Junction
                || constraint instanceof Typed.Parity
                || constraint instanceof Typed.Member
                || constraint instanceof Typed.Table
                || ConstraintIncidence.resultOf(constraint) != null;
    }

    /** It uses the case up. */
    List<Case> split(Case whole, Typed constraint) {
        cases = new ArrayList<>();
        long[] control = operands.of(constraint.control().bool());
        if (whole.greatest(control) > 0) {
            addCases(whole.least(control) > 0 ? whole : new Case(whole).within(control, 1, 1), constraint, true);
        }
        if (constraint.control().isAbsent() || whole.isEmpty() || whole.least(control) > 0) {
            return cases;
        }
        if (constraint.control().isEquivalent()) {
            addCases(whole.within(control, 0, 0), constraint, false);
        } else {
            add(whole.within(control, 0, 0));
        }
        return cases;
    }

    private void add(Case part) {
        if (!part.isEmpty()) {
            cases.add(part);
        }
    }

    private void giveUp(Case whole) {
        whole.isExact = false;
        add(whole);
    }

    private void addCases(Case whole, Typed constraint, boolean holds) {
        if (whole.isEmpty()) {
            return;
        }
        if (constraint instanceof Typed.Linear linear) {
            compare(whole, linear.row(), holds);
        } else if (constraint instanceof Typed.Junction junction) {
            long[] trueOnes = LinearForm.minus(sum(junction.positive()), sum(junction.negative()));
            long needed = junction.isConjunction()
                    ? junction.positive().size()
                    : 1 - junction.negative().size();
            add(whole.withAtMostZero(
                    holds ? LinearForm.beyond(-1, trueOnes, needed) : LinearForm.beyond(1, trueOnes, needed - 1)));
        } else if (constraint instanceof Typed.Parity parity) {
            for (int count = holds ? 1 : 0; count <= parity.operands().size(); count += 2) {
                add(new Case(whole).within(sum(parity.operands()), count, count));
            }
        } else if (constraint instanceof Typed.Member member) {
            member(whole, operands.of(member.x()), member.values(), holds);
        } else if (constraint instanceof Typed.Extreme extreme) {
            List<long[]> forms = new ArrayList<>();
            for (Expr operand : extreme.operands()) {
                forms.add(operands.of(operand));
            }
            extreme(whole, extreme.isGreatest() ? 1 : -1, forms, operands.of(extreme.result()));
        } else if (constraint instanceof Typed.Absolute absolute) {
            long[] x = operands.of(absolute.x());
            extreme(whole, 1, List.of(x, LinearForm.times(-1, x)), operands.of(absolute.result()));
        } else if (constraint instanceof Typed.Arithmetic arithmetic) {
            for (Case part : ArithmeticCases.of(whole, arithmetic, operands)) {
                add(part);
            }
        } else if (constraint instanceof Typed.Element element) {
            lookUp(
                    whole,
                    operands.of(element.index()),
                    1,
                    element.items(),
                    0,
                    element.items().size(),
                    element.result());
        } else if (constraint instanceof Typed.MatrixElement element) {
            lookUpMatrix(whole, element);
        } else if (constraint instanceof Typed.Table table) {
            table(whole, table.operands(), table.tuples());
        }
    }

    private long[] sum(List<Expr> terms) {
        long[] sum = operands.constant(0);
        for (Expr term : terms) {
            sum = LinearForm.plus(sum, 1, operands.of(term));
        }
        return sum;
    }

    private void compare(Case whole, Row row, boolean holds) {
        long[] excess = operands.constant(Math.negateExact(row.constant()));
        for (int i = 0; i < row.size(); i++) {
            excess = LinearForm.plus(excess, row.coefficients()[i], operands.of(row.variables()[i]));
        }
        if (row.kind() == Row.Kind.AT_MOST) {
            add(whole.withAtMostZero(holds ? excess : LinearForm.beyond(-1, excess, 1)));
        } else if (holds == (row.kind() == Row.Kind.EQUAL)) {
            add(whole.withZero(excess));
        } else {
            add(new Case(whole).withAtMostZero(LinearForm.beyond(1, excess, -1)));
            add(whole.withAtMostZero(LinearForm.beyond(-1, excess, 1)));
        }
    }

    private void member(Case whole, long[] x, IntSet values, boolean holds) {
        if (LinearForm.hasSquare(whole.resolve(x))) {
            giveUp(whole);
            return;
        }
        IntSet possible = IntSet.range(whole.least(x), whole.greatest(x));
        IntSet allowed = holds ? possible.intersect(values) : possible.minus(values);
        for (int range = 0; range < allowed.rangeCount(); range++) {
            add(new Case(whole).within(x, allowed.rangeMin(range), allowed.rangeMax(range)));
        }
    }

    /** The first operand that reaches the result names the case. */
    private void extreme(Case whole, int sign, List<long[]> forms, long[] result) {
        for (int winner = 0; winner < forms.size(); winner++) {
            Case part = new Case(whole);
            for (int other = 0; other < forms.size() && !part.isEmpty(); other++) {
                if (other != winner) {
                    long[] lead = LinearForm.times(sign, LinearForm.minus(forms.get(winner), forms.get(other)));
                    part.withAtMostZero(LinearForm.beyond(-1, lead, other < winner ? 1 : 0));
                }
            }
            add(part.isEmpty() ? part : part.withZero(LinearForm.minus(result, forms.get(winner))));
        }
    }

    /** In some of an array's items, the first of which has an index. Constants that lie on a line make one case. */
    private void lookUp(Case whole, long[] index, long firstIndex, ArrayExpr items, int from, int to, Expr result) {
        long first = Math.max(firstIndex, whole.least(index));
        long last = Math.min(firstIndex + to - from - 1, whole.greatest(index));
        for (long start = first, end; start <= last; start = end + 1) {
            int at = (int) (from + start - firstIndex);
            long[] value = operands.of(items.get(at));
            end = start;
            if (items.isInts() && start < last) {
                long slope = rise(items, at);
                do {
                    end++;
                } while (end < last && rise(items, (int) (at + end - start)) == slope);
                value = LinearForm.plus(value, slope, LinearForm.beyond(1, index, start));
            }
            Case part = new Case(whole).within(index, start, end);
            add(part.isEmpty() ? part : part.withZero(LinearForm.minus(operands.of(result), value)));
        }
    }

    private static long rise(ArrayExpr constants, int at) {
        return Math.subtractExact(
                ((Expr.IntConst) constants.get(at + 1)).value(), ((Expr.IntConst) constants.get(at)).value());
    }

    private void lookUpMatrix(Case whole, Typed.MatrixElement element) {
        if (element.items().size() > MAX_ENTRIES) {
            giveUp(whole);
            return;
        }
        int length = (int) element.columns().size();
        long[] column = operands.of(element.column());
        for (int from = 0; from < element.items().size(); from += length) {
            long row = element.rows().min() + from / length;
            Case part = new Case(whole).within(operands.of(element.row()), row, row);
            if (!part.isEmpty()) {
                lookUp(part, column, element.columns().min(), element.items(), from, from + length, element.result());
            }
        }
    }

    private void table(Case whole, ArrayExpr columns, ArrayExpr tuples) {
        if (tuples.size() > MAX_ENTRIES) {
            giveUp(whole);
            return;
        }
        long[] cells = tuples.ints();
        for (int from = 0; from < cells.length; from += columns.size()) {
            Case part = new Case(whole);
            for (int i = 0; i < columns.size() && !part.isEmpty(); i++) {
                part.within(operands.of(columns.get(i)), cells[from + i], cells[from + i]);
            }
            add(part);
        }
    }
}
