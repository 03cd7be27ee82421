package org.javacat.constraints.element;

import java.util.Arrays;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.linear.Equality;
import org.javacat.constraints.linear.LinearSupports;
import org.javacat.constraints.linear.Membership;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.SetVar;

/** Posts {@code items[index] = result}, where the index counts from 1 and must lie inside the array. */
public final class Element {
    /** The most values of items that get clauses of their own. */
    private static final int MOST_VALUES = 2000;

    private Element() {}

    /** Domain consistent, by clauses. */
    public static void ofConstants(Engine engine, IntVar index, long[] items, IntVar result) {
        long[] positions = positions(engine, index, items.length);
        long[] images = new long[positions.length];
        for (int i = 0; i < positions.length; i++) {
            images[i] = items[(int) positions[i] - 1];
        }
        map(engine, index, positions, images, result);
    }

    /** Posts that {@code y = images[i]} when {@code x = values[i]}. The values are all that x can take. */
    public static void map(Engine engine, IntVar x, long[] values, long[] images, IntVar y) {
        IntSet reached = IntSet.of(images).intersect(IntSet.range(y.min(), y.max()));
        Membership.post(engine, y, reached, Lit.TRUE);
        long[] distinct = reached.toArray();
        IntList[] supports = new IntList[distinct.length];
        for (int i = 0; i < distinct.length; i++) {
            supports[i] = new IntList();
            supports[i].add(Lit.not(y.equalTo(distinct[i])));
        }
        for (int i = 0; i < values.length; i++) {
            int chosen = x.equalTo(values[i]);
            int image = Arrays.binarySearch(distinct, images[i]);
            if (image < 0) {
                engine.addClause(Lit.not(chosen));
            } else {
                engine.addClause(Lit.not(chosen), Lit.not(supports[image].get(0)));
                supports[image].add(chosen);
            }
        }
        for (IntList clause : supports) {
            engine.addClause(clause.toArray());
        }
    }

    /** Values that no item has are taken from the result only if that is asked for, and affordable. */
    public static void ofVariables(Engine engine, IntVar index, IntVar[] items, IntVar result, boolean byValues) {
        long[] positions = positions(engine, index, items.length);
        IntVar[] reachable = new IntVar[positions.length];
        int[] chosen = new int[positions.length];
        long[] minima = new long[positions.length];
        boolean allFixed = true;
        for (int i = 0; i < positions.length; i++) {
            reachable[i] = items[(int) positions[i] - 1];
            chosen[i] = index.equalTo(positions[i]);
            minima[i] = reachable[i].min();
            allFixed &= reachable[i].isFixed();
        }
        if (allFixed) {
            map(engine, index, positions, minima, result);
        } else if (result.isFixed() || positions.length == 1) {
            for (int i = 0; i < positions.length; i++) {
                Equality.post(engine, reachable[i], result, chosen[i]);
            }
        } else if (byValues && countValues(reachable, result) <= MOST_VALUES) {
            selectByValues(engine, chosen, reachable, result);
        } else {
            engine.post(new Selection(engine, chosen, reachable, result));
        }
    }

    private static double countValues(IntVar[] items, IntVar result) {
        double count = (double) result.size() * items.length;
        for (IntVar item : items) {
            count += (double) item.size();
        }
        return count;
    }

    /** Clauses that keep the result, and the chosen item, to the values that they share. */
    private static void selectByValues(Engine engine, int[] chosen, IntVar[] items, IntVar result) {
        for (long value : result.values()) {
            int[] supports = new int[items.length + 1];
            supports[items.length] = Lit.not(result.equalTo(value));
            for (int i = 0; i < items.length; i++) {
                int has = items[i].equalTo(value);
                engine.addClause(Lit.not(chosen[i]), supports[items.length], has);
                // Of two items, one is chosen as soon as the other is not.
                supports[i] = items.length == 2 ? has : Logic.and(engine, chosen[i], has);
            }
            engine.addClause(supports);
        }
        for (int i = 0; i < items.length; i++) {
            for (long value : items[i].values()) {
                engine.addClause(Lit.not(chosen[i]), Lit.not(items[i].equalTo(value)), result.equalTo(value));
            }
        }
    }

    /** Domain consistent, by clauses. */
    public static void ofLiterals(Engine engine, IntVar index, int[] items, int result) {
        long[] positions = positions(engine, index, items.length);
        for (int sign = 0; sign < 2; sign++) {
            int outcome = result ^ sign;
            int[] supports = new int[positions.length + 1];
            for (int i = 0; i < positions.length; i++) {
                int chosen = index.equalTo(positions[i]);
                int item = items[(int) positions[i] - 1] ^ sign;
                engine.addClause(Lit.not(chosen), Lit.not(item), outcome);
                supports[i] = engine.isAssigned(outcome) ? Lit.TRUE : Logic.and(engine, chosen, item);
            }
            supports[positions.length] = Lit.not(outcome);
            engine.addClause(supports);
        }
    }

    public static void ofSets(Engine engine, IntVar index, SetVar[] items, SetVar result) {
        positions(engine, index, items.length);
        SetVar[] all = Arrays.copyOf(items, items.length + 1);
        all[items.length] = result;
        int[] members = new int[items.length];
        for (long value : SetVar.representatives(all)) {
            for (int i = 0; i < items.length; i++) {
                members[i] = items[i].member(value);
            }
            ofLiterals(engine, index, members, result.member(value));
        }
    }

    /** The position, from 1, of a cell in a matrix that is listed row by row. Both index sets are ranges. */
    public static IntVar flatIndex(Engine engine, IntVar row, IntVar column, IntSet rows, IntSet columns) {
        Membership.post(engine, row, rows, Lit.TRUE);
        Membership.post(engine, column, columns, Lit.TRUE);
        if (engine.isRefuted()) {
            return engine.constant(1);
        }
        IntVar flat = engine.newVar(1, rows.size() * columns.size());
        LinearSum sum = new LinearSum(engine)
                .add(columns.size(), row.plus(-rows.min()))
                .add(column.plus(-columns.min()))
                .add(-1, flat);
        sum.postEqual(-1, Lit.TRUE);
        LinearSupports.post(engine, sum, -1);
        return flat;
    }

    private static long[] positions(Engine engine, IntVar index, int length) {
        IntSet inside = IntSet.range(1, length);
        Membership.post(engine, index, inside, Lit.TRUE);
        return engine.isRefuted() ? new long[0] : index.values();
    }
}
