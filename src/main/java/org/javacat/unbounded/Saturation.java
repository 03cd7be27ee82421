package org.javacat.unbounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Control;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.presolve.BoundInference;
import org.javacat.presolve.Domains;
import org.javacat.presolve.Ranges;
import org.jspecify.annotations.Nullable;

/**
 * A finite relaxation of what is unsearched. An open side gets one last value that stands for all further ones, and each
 * constraint is waived where a further value might satisfy it. So clamping any solution gives one of the relaxation.
 */
public final class Saturation {
    static final long LIMIT = Domains.LIMIT;

    private final Ranges ranges;
    private final Query query;
    // By variable: whether it has the last value of an open side.
    private final @Nullable Variable[] atTop;
    private final @Nullable Variable[] atBottom;
    private final IntSet[] ends;

    private Saturation(UnsearchedRegion unsearched) {
        ranges = unsearched.ranges();
        query = unsearched.newQuery();
        atTop = new Variable[ranges.model().variables().size()];
        atBottom = new Variable[atTop.length];
        ends = new IntSet[atTop.length];
        for (Variable x : ranges.open()) {
            long reach = Math.min(LIMIT, unsearched.reach(x));
            IntSet range = ranges.of(x);
            long low = ranges.lacksMin(x) ? Math.max(-LIMIT, Math.min(-reach, range.max())) : range.min();
            long high = ranges.lacksMax(x) ? Math.min(LIMIT, Math.max(reach, range.min())) : range.max();
            query.restrict(x, range.intersect(IntSet.range(low, high)).union(IntSet.of(low, high)));
            atBottom[x.id()] = ranges.lacksMin(x) ? query.isAtMost(x, low) : null;
            atTop[x.id()] = ranges.lacksMax(x) ? query.isAtLeast(x, high) : null;
            ends[x.id()] = IntSet.of(low, high);
        }
    }

    /** If this has no solution, nothing is unsearched. Every open variable must have some supported value. */
    public static Model of(UnsearchedRegion unsearched) {
        Saturation relaxation = new Saturation(unsearched);
        List<Typed> constraints = unsearched.ranges().model().constraints();
        for (int index = 0; index < constraints.size(); index++) {
            if (LinearPart.hasOpen(unsearched.ranges(), constraints.get(index).arguments())) {
                relaxation.relax(constraints.get(index));
            } else {
                relaxation.query.keep(
                        unsearched.ranges().model().source().constraints().get(index));
            }
        }
        return relaxation.query.model();
    }

    /** What is not named here is waived altogether. */
    private void relax(Typed constraint) {
        if (constraint instanceof Typed.Linear linear) {
            control(
                    linear.control(),
                    holds(linear.row(), false),
                    linear.control().isEquivalent() ? holds(linear.row(), true) : null);
        } else if (constraint instanceof Typed.Member member) {
            relaxMember(member);
        } else if (constraint instanceof Typed.Absolute absolute) {
            relaxAbsolute(absolute.x(), absolute.result());
        } else if (constraint instanceof Typed.Extreme extreme) {
            relaxExtreme(extreme);
        } else if (constraint instanceof Typed.Element element && !ranges.isOpen(element.index())) {
            for (int i = 0; i < element.items().size(); i++) {
                Variable chosen = query.test("int_eq", element.index(), new Expr.IntConst(i + 1L));
                query.clause(List.of(equal(element.result(), element.items().get(i))), List.of(chosen));
            }
        } else if (constraint instanceof Typed.Arithmetic arithmetic) {
            relaxArithmetic(arithmetic);
        }
    }

    private void control(Control control, Variable holds, @Nullable Variable fails) {
        query.clause(List.of(holds), List.of(control.bool()));
        if (fails != null) {
            query.clause(List.of(fails, control.bool()), List.of());
        }
    }

    private void relaxMember(Typed.Member member) {
        Variable x = (Variable) member.x();
        Variable inside = query.test("set_in", x, new Expr.SetConst(member.values()));
        IntSet values = member.values();
        List<Expr> excuses = new ArrayList<>();
        Variable top = atTop[x.id()];
        if (top != null && !values.isEmpty() && values.max() >= ends[x.id()].max()) {
            excuses.add(top);
        }
        Variable bottom = atBottom[x.id()];
        if (bottom != null && !values.isEmpty() && values.min() <= ends[x.id()].min()) {
            excuses.add(bottom);
        }
        Variable fails = query.bool();
        query.clause(excuses, List.of(inside, fails));
        control(member.control(), any(excuses, inside), member.control().isEquivalent() ? fails : null);
    }

    private void relaxAbsolute(Expr x, Expr result) {
        List<Expr> reached = new ArrayList<>();
        for (long sign : new long[] {1, -1}) {
            require(atMost(new long[] {sign, -1}, List.of(x, result), 0));
            reached.add(atMost(new long[] {-sign, 1}, List.of(x, result), 0));
        }
        query.clause(reached, List.of());
    }

    private void relaxExtreme(Typed.Extreme extreme) {
        List<Expr> reached = new ArrayList<>();
        for (Expr operand : extreme.operands()) {
            Expr low = extreme.isGreatest() ? operand : extreme.result();
            Expr high = extreme.isGreatest() ? extreme.result() : operand;
            require(atMost(low, high));
            reached.add(atMost(high, low));
        }
        query.clause(reached, List.of());
    }

    private void relaxArithmetic(Typed.Arithmetic arithmetic) {
        boolean square = BoundInference.isSquare(arithmetic);
        Typed.Operator operator = square ? Typed.Operator.TIMES : arithmetic.operator();
        Expr left = arithmetic.left();
        Expr right = square ? left : arithmetic.right();
        double most = magnitude(left) * (operator == Typed.Operator.TIMES ? magnitude(right) : 1);
        if (operator == Typed.Operator.POWER || most > LIMIT / 2.0) {
            return;
        }
        long limit = (long) Math.nextUp(most * (1 + 0x1p-50));
        Variable clamped = query.integer(IntSet.range(-limit, limit));
        String predicate = operator == Typed.Operator.TIMES
                ? "int_times"
                : operator == Typed.Operator.DIVIDE ? "int_div" : "int_mod";
        query.post(predicate, left, right, clamped);
        query.clause(List.of(any(saturated(List.of(left, right)), equal(arithmetic.result(), clamped))), List.of());
        // Further values keep the sign of these results, and do not shrink them.
        if (operator == Typed.Operator.TIMES || (operator == Typed.Operator.DIVIDE && !ranges.isOpen(right))) {
            long least = operator == Typed.Operator.TIMES ? 0 : 1;
            query.clause(List.of(atMost(clamped, arithmetic.result())), List.of(query.isAtLeast(clamped, least)));
            query.clause(List.of(atMost(arithmetic.result(), clamped)), List.of(query.isAtMost(clamped, -least)));
        }
    }

    private double magnitude(Expr x) {
        return LinearPart.finiteMagnitude(
                ranges, x instanceof Variable open && ranges.isOpen(open) ? new Expr.SetConst(ends[open.id()]) : x);
    }

    /** This and the methods below return a Boolean that can be true whenever the relation holds before clamping. */
    private Variable holds(Row row, boolean negated) {
        long[] coefficients = row.coefficients();
        long[] opposite = new long[coefficients.length];
        for (int i = 0; i < opposite.length; i++) {
            opposite[i] = Math.negateExact(coefficients[i]);
        }
        List<Expr> terms = Arrays.asList((Expr[]) row.variables());
        long constant = row.constant();
        if (row.kind() == Row.Kind.AT_MOST) {
            return negated ? atMost(opposite, terms, ~constant) : atMost(coefficients, terms, constant);
        }
        if ((row.kind() == Row.Kind.EQUAL) != negated) {
            return both(atMost(coefficients, terms, constant), atMost(opposite, terms, Math.negateExact(constant)));
        }
        Variable below = atMost(coefficients, terms, Math.decrementExact(constant));
        return any(List.of(below), atMost(opposite, terms, ~constant));
    }

    private Variable equal(Expr x, Expr y) {
        return both(atMost(x, y), atMost(y, x));
    }

    private Variable atMost(Expr x, Expr y) {
        return atMost(new long[] {1, -1}, List.of(x, y), 0);
    }

    private Variable atMost(long[] coefficients, List<Expr> terms, long constant) {
        List<Expr> integers = new ArrayList<>();
        List<Expr> excuses = new ArrayList<>();
        for (int i = 0; i < coefficients.length; i++) {
            integers.add(query.asInteger(terms.get(i)));
            Variable lowers = terms.get(i) instanceof Variable x && x.id() < atTop.length
                    ? (coefficients[i] > 0 ? atBottom : atTop)[x.id()]
                    : null;
            if (lowers != null) {
                excuses.add(lowers);
            }
        }
        Variable holds = query.bool();
        ArrayExpr weights = ArrayExpr.ofInts(coefficients);
        query.post("int_lin_le_imp", weights, Query.array(integers), new Expr.IntConst(constant), holds);
        return any(excuses, holds);
    }

    private List<Expr> saturated(List<Expr> operands) {
        List<Expr> flags = new ArrayList<>();
        for (Variable x : Expressions.variablesOf(operands)) {
            for (Variable end : new @Nullable Variable[] {atBottom[x.id()], atTop[x.id()]}) {
                if (end != null) {
                    flags.add(end);
                }
            }
        }
        return flags;
    }

    private Variable any(List<Expr> others, Variable one) {
        if (others.isEmpty()) {
            return one;
        }
        List<Expr> all = new ArrayList<>(others);
        all.add(one);
        Variable some = query.bool();
        query.clause(all, List.of(some));
        return some;
    }

    private Variable both(Variable first, Variable second) {
        Variable both = query.bool();
        query.clause(List.of(first), List.of(both));
        query.clause(List.of(second), List.of(both));
        return both;
    }

    private void require(Variable holds) {
        query.clause(List.of(holds), List.of());
    }
}
