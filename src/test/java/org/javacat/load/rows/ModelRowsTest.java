package org.javacat.load.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.javacat.automaton.graph.Budgets;
import org.javacat.base.Techniques;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.load.Loading;
import org.javacat.load.PreparedModel;
import org.javacat.load.StopSignal;
import org.javacat.relax.LinearRelaxation;
import org.javacat.simplex.DualSimplex;
import org.junit.jupiter.api.Test;

/** Writing the rows is one step of search, so it must be short, and on search's clock. */
class ModelRowsTest {
    private static final int ARITY = 50;

    /** All share one table of wide tuples, which is cheap to post and dear to read pair by pair. */
    private static Loading tables(int count) {
        long[] cells = new SplittableRandom(0).longs(80 * ARITY, 0, 2).toArray();
        StringBuilder text = new StringBuilder("array[1..4000] of int: t = " + Arrays.toString(cells) + ";\n");
        StringBuilder constraints = new StringBuilder();
        for (int table = 0; table < count; table++) {
            text.append("var 0..1: x" + table + ";\n");
            String[] operands = new String[ARITY];
            Arrays.setAll(operands, i -> Long.toString(cells[i]));
            operands[0] = "x" + table;
            constraints.append("constraint javacat_table_int(" + Arrays.toString(operands) + ", t);\n");
        }
        return load(text.toString() + constraints + "solve satisfy;\n");
    }

    private static Loading load(String text) {
        StopSignal stop = new StopSignal();
        Loading loading =
                new Loading(new PreparedModel(FlatZincReader.parse("m.fzn", text), stop), stop, new Techniques());
        loading.load(false, Budgets.USUAL.budget(), warning -> {}, note -> {});
        assertTrue(loading.posting().engine().propagate());
        return loading;
    }

    private static long workOfRows(Loading loading) {
        long before = loading.posting().engine().work();
        loading.rows().programme();
        return loading.posting().engine().work() - before;
    }

    @Test
    void readingTablesCountsAsWorkUpToALimit() {
        long few = workOfRows(tables(10));
        long many = workOfRows(tables(150));
        assertTrue(few > 0 && many > few, few + " and " + many);
        assertEquals(many, workOfRows(tables(300)));
    }

    @Test
    void anInterruptEndsTheWriting() {
        Loading loading = load("""
                var 0..9: x;
                var 0..9: y;
                constraint int_lin_le([2, 3], [x, y], 20);
                solve satisfy;
                """);
        assertNotNull(LinearRelaxation.post(loading.rows().programme(), new DualSimplex(), new Techniques()));
        loading.posting().engine().interrupt();
        assertNull(LinearRelaxation.post(loading.rows().programme(), new DualSimplex(), new Techniques()));
    }
}
