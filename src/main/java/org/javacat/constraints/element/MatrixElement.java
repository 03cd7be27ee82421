package org.javacat.constraints.element;

import java.util.Map;
import java.util.TreeMap;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.linear.Membership;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/**
 * Access to a matrix of constants, by clauses that need no literal for each cell. Once the row or the column is known it
 * is as strong as access to that line alone.
 */
public final class MatrixElement {
    private MatrixElement() {}

    /** Row and column count from 0 and lie inside the matrix, whose cells are listed row by row. */
    public static void post(Engine engine, IntVar row, IntVar column, int width, long[] cells, IntVar result) {
        Membership.post(engine, result, IntSet.of(cells), Lit.TRUE);
        if (engine.isRefuted()) {
            return;
        }
        long[] columns = column.values();
        for (long r : row.values()) {
            for (long c : columns) {
                int found = result.equalTo(cells[(int) (r * width + c)]);
                engine.addClause(Lit.not(row.equalTo(r)), Lit.not(column.equalTo(c)), found);
            }
        }
        postLines(engine, row, width, column, 1, cells, result);
        postLines(engine, column, 1, row, width, cells, result);
    }

    /** Says which results each row, or each column, offers, and where in it. */
    private static void postLines(
            Engine engine, IntVar line, int lineStep, IntVar place, int placeStep, long[] cells, IntVar result) {
        long[] places = place.values();
        Map<Long, IntList> linesWith = new TreeMap<>();
        for (long value : result.toSet().intersect(IntSet.of(cells)).toArray()) {
            linesWith.put(value, clauseUnless(result.equalTo(value)));
        }
        for (long l : line.values()) {
            int chosen = line.equalTo(l);
            Map<Long, IntList> placesWith = new TreeMap<>();
            for (long p : places) {
                long value = cells[(int) (l * lineStep + p * placeStep)];
                placesWith
                        .computeIfAbsent(value, unused -> clauseUnless(chosen))
                        .add(place.equalTo(p));
            }
            IntSet.Builder offered = new IntSet.Builder();
            placesWith.forEach((value, clause) -> {
                IntList lines = linesWith.get(value);
                if (lines != null) {
                    lines.add(chosen);
                    offered.add(value, value);
                    clause.add(Lit.not(result.equalTo(value)));
                    engine.addClause(clause.toArray());
                }
            });
            Membership.post(engine, result, offered.build(), chosen);
        }
        for (IntList clause : linesWith.values()) {
            engine.addClause(clause.toArray());
        }
    }

    private static IntList clauseUnless(int literal) {
        IntList clause = new IntList();
        clause.add(Lit.not(literal));
        return clause;
    }
}
