package org.javacat.constraints.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Makes a small linear equation domain consistent, by clauses over its solutions. */
public final class LinearSupports {
    private static final int MAX_VALUES = 50_000;

    /** Solutions need literals of their own unless a variable tells them apart, as an array index does. */
    private static final int MAX_NEW_LITERALS = 1_000;

    private static final double SAFE_MAGNITUDE = 0x1p61;

    private final Engine engine;
    private final Term[] terms;
    private final long[][] values;
    /** For each term, the position of its value. */
    private final List<int[]> solutions = new ArrayList<>();

    private LinearSupports(Engine engine, Term[] terms) {
        this.engine = engine;
        this.terms = terms;
        values = new long[terms.length][];
        for (int i = 0; i < terms.length; i++) {
            values[i] = terms[i].variable().values();
        }
    }

    /** Adds nothing if the equation is too large, so the caller also posts it by bounds. */
    public static void post(Engine engine, LinearSum sum, long total) {
        Term[] terms = sum.terms();
        if (terms.length < 2 || engine.isRefuted()) {
            return;
        }
        int last = terms.length - 1;
        double combinations = 1;
        double magnitude = Math.abs((double) total) + Math.abs((double) sum.constant());
        for (int i = 0; i <= last; i++) {
            if (terms[i].variable().size() > terms[last].variable().size()) {
                Term widest = terms[i];
                terms[i] = terms[last];
                terms[last] = widest;
            }
            IntVar x = terms[i].variable();
            combinations *= i == last ? 1 : (double) x.size();
            magnitude += (double) terms[i].coefficient() * (double) Math.max(-x.min(), x.max());
        }
        if (combinations <= MAX_VALUES && terms[last].variable().size() <= MAX_VALUES && magnitude < SAFE_MAGNITUDE) {
            LinearSupports supports = new LinearSupports(engine, terms);
            supports.enumerate(total - sum.constant());
            supports.addClauses();
        }
    }

    private void enumerate(long total) {
        int last = terms.length - 1;
        int[] positions = new int[terms.length];
        for (int moved = 0; moved < last; ) {
            long rest = total;
            for (int i = 0; i < last; i++) {
                rest -= terms[i].coefficient() * values[i][positions[i]];
            }
            positions[last] = Arrays.binarySearch(values[last], rest / terms[last].coefficient());
            if (rest % terms[last].coefficient() == 0 && positions[last] >= 0) {
                solutions.add(positions.clone());
            }
            for (moved = 0; moved < last && ++positions[moved] == values[moved].length; moved++) {
                positions[moved] = 0;
            }
        }
    }

    private void addClauses() {
        int last = terms.length - 1;
        int[] uses = new int[values[last].length];
        int shared = 0;
        for (int[] solution : solutions) {
            shared += uses[solution[last]]++ > 0 ? 1 : 0;
        }
        if (shared > MAX_NEW_LITERALS) {
            return;
        }
        int[] holds = new int[solutions.size()];
        for (int s = 0; s < holds.length; s++) {
            int position = solutions.get(s)[last];
            holds[s] = uses[position] == 1 ? literal(last, position) : engine.newLiteral();
        }
        for (int i = 0; i <= last; i++) {
            IntList[] supports = new IntList[values[i].length];
            for (int position = 0; position < supports.length; position++) {
                supports[position] = new IntList();
                supports[position].add(Lit.not(literal(i, position)));
            }
            for (int s = 0; s < holds.length; s++) {
                int position = solutions.get(s)[i];
                engine.addClause(Lit.not(holds[s]), literal(i, position));
                supports[position].add(holds[s]);
            }
            for (IntList clause : supports) {
                engine.addClause(clause.toArray());
            }
        }
    }

    private int literal(int term, int position) {
        return terms[term].variable().equalTo(values[term][position]);
    }
}
