package org.javacat.load.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.model.Typed;
import org.javacat.predicate.Bindings;
import org.javacat.relax.Expression;
import org.javacat.relax.Programme;

/** The rows of constraints in which the value of one variable picks a case: element, table and membership. */
final class ChoiceRows {
    /** A variable with more values gets no column for each. */
    static final int MAX_VALUES = 1000;

    private static final int MAX_VARIABLE_ITEMS = 32;
    private static final int MAX_TABLE_WORK = 200_000;
    private static final int MAX_SUPPORTED_VALUES = 32;
    /** Of all tables and matrices together. Their rows are far shorter than they are, so those do not limit the time. */
    private static final long MAX_CELLS = 20_000_000;

    private static final int CELLS_PER_TICK = 4;

    private final Programme programme;
    private final Bindings bindings;
    private long cellsRead;

    ChoiceRows(Programme programme, Bindings bindings) {
        this.programme = programme;
        this.bindings = bindings;
    }

    private Expression of(Expr operand) {
        return bindings.addTo(programme.sum(), 1, operand);
    }

    /** Returns whether one constraint may read so many cells, and if so counts them as work. */
    private boolean affords(long cells) {
        if (cellsRead + cells > MAX_CELLS) {
            return false;
        }
        cellsRead += cells;
        programme.engine().addWork(cells / CELLS_PER_TICK);
        return true;
    }

    void addMember(Typed.Member member, int whenTrue, int whenFalse) {
        if (member.values().isEmpty() || !bindings.hasIntVar(member.x())) {
            return;
        }
        IntVar x = bindings.intVar(member.x());
        Expression inside = programme.sum();
        for (int range = 0; range < member.values().rangeCount(); range++) {
            inside.addLiteral(1, x.atLeast(member.values().rangeMin(range)));
            inside.addLiteral(-1, Lit.not(x.atMost(member.values().rangeMax(range))));
        }
        programme.atLeast(inside, 1, whenTrue);
        programme.atMost(inside, 0, whenFalse);
    }

    void addElement(Typed.Element element) {
        IntVar index = bindings.intVar(element.index());
        ArrayExpr items = element.items();
        if (index.size() > MAX_VALUES) {
            return;
        }
        Expression result = of(element.result());
        Expression least = programme.sum().add(-1, result);
        Expression most = programme.sum().add(-1, result);
        long[] positions = index.values();
        for (long position : positions) {
            Expression item = of(items.get((int) position - 1));
            least.addLiteral(Math.max(item.min(), result.min()), index.equalTo(position));
            most.addLiteral(Math.min(item.max(), result.max()), index.equalTo(position));
            if (item.min() < item.max() && positions.length <= MAX_VARIABLE_ITEMS) {
                programme.equal(item.add(-1, result), 0, index.equalTo(position));
            }
        }
        programme.atMost(least, 0);
        programme.atLeast(most, 0);
    }

    /** Each index by itself bounds the result, by the extremes of its line. */
    void addMatrixElement(Typed.MatrixElement element) {
        IntVar[] indices = {bindings.intVar(element.row()), bindings.intVar(element.column())};
        double cells = (double) indices[0].size() * (double) indices[1].size();
        if (cells > MAX_TABLE_WORK || !affords(2 * (long) cells)) {
            return;
        }
        for (int side = 0; side < 2; side++) {
            Expression least = programme.sum().add(-1, of(element.result()));
            Expression most = programme.sum().add(1, least);
            long[] others = indices[1 - side].values();
            for (long own : indices[side].values()) {
                long min = Long.MAX_VALUE;
                long max = Long.MIN_VALUE;
                for (long other : others) {
                    long row = (side == 0 ? own : other) - element.rows().min();
                    long column = (side == 0 ? other : own) - element.columns().min();
                    Expression item = of(
                            element.items().get((int) (row * element.columns().size() + column)));
                    min = Math.min(min, item.min());
                    max = Math.max(max, item.max());
                }
                least.addLiteral(min, indices[side].equalTo(own));
                most.addLiteral(max, indices[side].equalTo(own));
            }
            programme.atMost(least, 0);
            programme.atLeast(most, 0);
        }
    }

    void addTable(Typed.Table table) {
        int arity = table.operands().size();
        long reads = (long) arity * table.tuples().size();
        if (arity == 0 || reads > MAX_TABLE_WORK || !affords(reads)) {
            return;
        }
        IntVar[] operands = bindings.intVars(table.operands());
        long[] cells = table.tuples().ints();
        List<Integer> live = new ArrayList<>();
        for (int start = 0; start < cells.length; start += arity) {
            boolean possible = true;
            for (int i = 0; possible && i < arity; i++) {
                possible = operands[i].contains(cells[start + i]);
            }
            if (possible) {
                live.add(start);
            }
        }
        for (int own = 0; own < arity; own++) {
            for (int other = 0; other < arity && operands[own].size() <= MAX_VALUES; other++) {
                if (own != other && !operands[own].isFixed() && !operands[other].isFixed()) {
                    Map<Long, SortedSet<Long>> partners = new HashMap<>();
                    for (int start : live) {
                        partners.computeIfAbsent(cells[start + own], value -> new TreeSet<>())
                                .add(cells[start + other]);
                    }
                    addPartners(operands[own], operands[other], partners);
                }
            }
        }
    }

    /** A value of x bounds y, and if y has few values, excludes those that are not its partners. */
    private void addPartners(IntVar x, IntVar y, Map<Long, SortedSet<Long>> partners) {
        Expression least = programme.sum().add(-1, y);
        Expression most = programme.sum().add(-1, y);
        for (long value : x.values()) {
            SortedSet<Long> own = partners.get(value);
            if (own == null) {
                continue;
            }
            least.addLiteral(own.first(), x.equalTo(value));
            most.addLiteral(own.last(), x.equalTo(value));
            if (y.size() <= MAX_SUPPORTED_VALUES && own.size() < y.size()) {
                Expression clash = programme.sum().addLiteral(1, x.equalTo(value));
                for (long stranger : y.values()) {
                    clash.addLiteral(own.contains(stranger) ? 0 : 1, y.equalTo(stranger));
                }
                programme.atMost(clash, 1);
            }
        }
        programme.atMost(least, 0);
        programme.atLeast(most, 0);
    }
}
