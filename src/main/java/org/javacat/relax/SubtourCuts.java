package org.javacat.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.ScoredIndex;
import org.javacat.engine.IntVar;

/** A cycle through all nodes leaves every proper part of them. Parts are grown by merging along the heaviest arcs. */
final class SubtourCuts implements Separator {
    private record Arc(int from, int to, Expression taken) {}

    private final Programme programme;
    private final int nodeCount;
    private final List<Arc> arcs = new ArrayList<>();

    SubtourCuts(Programme programme, IntVar[] successors) {
        this.programme = programme;
        nodeCount = successors.length;
        for (int from = 0; from < nodeCount; from++) {
            for (long to : successors[from].values()) {
                arcs.add(new Arc(from, (int) to, programme.sum().addLiteral(1, successors[from].equalTo(to))));
            }
        }
    }

    @Override
    public long separate(double[] values, List<Expression> cuts) {
        double[] weights = new double[arcs.size()];
        long[] used = new long[weights.length];
        int count = 0;
        for (int index = 0; index < weights.length; index++) {
            Expression taken = arcs.get(index).taken;
            weights[index] = (double) taken.constant
                    + (taken.size == 0 ? 0 : (double) taken.coefficients[0] * values[taken.columns[0]]);
            if (weights[index] > RelaxedPoint.TOLERANCE) {
                used[count++] = ScoredIndex.ascending(weights[index], index);
            }
        }
        Arrays.sort(used, 0, count);
        int[] parts = new int[nodeCount];
        Arrays.setAll(parts, node -> node);
        long effort = weights.length;
        for (int at = count - 1; at >= 0; at--) {
            int part = parts[arcs.get((int) used[at]).from];
            int joined = parts[arcs.get((int) used[at]).to];
            int size = 0;
            for (int node = 0; part != joined && node < nodeCount; node++) {
                parts[node] = parts[node] == joined ? part : parts[node];
                size += parts[node] == part ? 1 : 0;
            }
            double leaving = 0;
            for (int i = 0; size > 0 && i < count; i++) {
                Arc arc = arcs.get((int) used[i]);
                leaving += parts[arc.from] == part && parts[arc.to] != part ? weights[(int) used[i]] : 0;
                effort += 2;
            }
            if (size > 0 && size < nodeCount && leaving < 0.99) {
                cuts.add(fewArcsWithin(parts, part, size));
                effort += arcs.size();
            }
        }
        return effort;
    }

    /** The same cut can be written on the part or on the rest, and the smaller gives the shorter row. */
    private Expression fewArcsWithin(int[] parts, int part, int size) {
        boolean inside = 2 * size <= nodeCount;
        Expression cut = programme.sum().add(1L - (inside ? size : nodeCount - size));
        for (Arc arc : arcs) {
            if ((parts[arc.from] == part) == inside && (parts[arc.to] == part) == inside) {
                cut.add(1, arc.taken);
            }
        }
        return cut;
    }
}
