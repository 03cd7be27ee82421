package org.javacat.constraints.extensional;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.RootDomains;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/** Posts that variables take the values of one row of a table. */
public final class Table {
    private Table() {}

    /** The rows follow one another. There is at least one variable. */
    public static void post(Engine engine, IntVar[] variables, long[] rows) {
        IntList possible = possibleRows(variables, rows);
        if (possible.isEmpty()) {
            engine.addClause();
            return;
        }
        IntList open = new IntList();
        for (int column = 0; column < variables.length; column++) {
            if (!variables[column].isFixed()) {
                open.add(column);
            }
        }
        int arity = open.size();
        int[] firstEntry = new int[arity + 1];
        int[] entries = new int[possible.size() * arity];
        IntList literals = new IntList();
        for (int column = 0; column < arity; column++) {
            long[] cells = new long[possible.size()];
            for (int row = 0; row < cells.length; row++) {
                cells[row] = rows[possible.get(row) + open.get(column)];
            }
            long[] values = restrict(engine, variables[open.get(column)], IntSet.of(cells), literals);
            for (int row = 0; row < cells.length; row++) {
                entries[row * arity + column] = firstEntry[column] + Arrays.binarySearch(values, cells[row]);
            }
            firstEntry[column + 1] = literals.size();
        }
        if (arity > 1) {
            new Tuples(firstEntry, entries).impose(engine, literals.toArray());
        }
    }

    /** Confines a variable to some values, adds their literals to a list, and returns them in that order. */
    private static long[] restrict(Engine engine, IntVar x, IntSet allowed, IntList literals) {
        RootDomains.restrict(engine, x, allowed);
        long[] values = allowed.toArray();
        int[] equalities = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            equalities[i] = x.equalTo(values[i]);
            literals.add(equalities[i]);
        }
        if (x.size() > values.length) {
            engine.addClause(equalities);
        }
        return values;
    }

    /** The starts of the rows that fit the domains, and agree wherever a variable occurs twice. */
    private static IntList possibleRows(IntVar[] variables, long[] rows) {
        Map<Integer, Integer> firstColumns = new HashMap<>();
        int[] twin = new int[variables.length];
        for (int column = 0; column < twin.length; column++) {
            twin[column] = firstColumns.getOrDefault(variables[column].identity(), column);
            firstColumns.put(variables[column].identity(), twin[column]);
        }
        IntList possible = new IntList();
        for (int start = 0; start < rows.length; start += variables.length) {
            boolean fits = true;
            for (int column = 0; fits && column < twin.length; column++) {
                long value = rows[start + column];
                fits = variables[column].contains(value)
                        && underlying(variables[column], value)
                                == underlying(variables[twin[column]], rows[start + twin[column]]);
            }
            if (fits) {
                possible.add(start);
            }
        }
        return possible;
    }

    private static long underlying(IntVar view, long value) {
        return view.isNegated() ? view.offset() - value : value - view.offset();
    }
}
