package org.javacat.search.neighbourhood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.javacat.base.IntList;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.task.ModelStructure;

/** Frees the same positions in all the arrays that share an index set: some days of every roster, or all about a task. */
final class ParallelSlices {
    /** An index set. Dimensions of equal extent count as one, unless they belong to the same array. */
    private static final class Axis {
        /** By position: identities. */
        final IntList[] slices;
        /** The arrays that have no other dimension. */
        final List<int[]> lists = new ArrayList<>();

        boolean hasCandidate;

        Axis(int extent) {
            slices = new IntList[extent];
            Arrays.setAll(slices, position -> new IntList());
        }
    }

    private final Searcher searcher;
    private final SplittableRandom random;
    private final FreedVariables freed;
    private final List<Axis> axes = new ArrayList<>();

    ParallelSlices(List<ModelStructure.Grid> grids, Searcher searcher, FreedVariables freed) {
        this.searcher = searcher;
        this.freed = freed;
        random = searcher.random;
        Map<List<Integer>, Axis> byExtent = new LinkedHashMap<>();
        for (ModelStructure.Grid grid : grids) {
            int[] extents = grid.extents();
            int stride = grid.identities().length;
            for (int dimension = 0; dimension < extents.length; dimension++) {
                int extent = extents[dimension];
                int repeats = 0;
                for (int before = 0; before < dimension; before++) {
                    repeats += extents[before] == extent ? 1 : 0;
                }
                stride /= extent;
                add(grid, stride, byExtent.computeIfAbsent(List.of(extent, repeats), key -> new Axis(extent)));
            }
        }
        for (Axis axis : byExtent.values()) {
            if (axis.hasCandidate && axis.slices.length > 2) {
                axes.add(axis);
            }
        }
    }

    private void add(ModelStructure.Grid grid, int stride, Axis axis) {
        int[] cells = grid.identities();
        for (int cell = 0; cell < cells.length; cell++) {
            if (freed.isCandidate(cells[cell])) {
                axis.slices[cell / stride % axis.slices.length].add(cells[cell]);
                axis.hasCandidate = true;
            }
        }
        if (grid.extents().length == 1) {
            axis.lists.add(cells);
        }
    }

    boolean isUsable() {
        return !axes.isEmpty();
    }

    /** Whether some axis has an array whose values can put its positions in order. */
    boolean hasLists() {
        return axes.stream().anyMatch(axis -> !axis.lists.isEmpty());
    }

    /** Consecutive positions. */
    void freeWindow(int count) {
        Axis axis = axes.get(random.nextInt(axes.size()));
        freeFrom(axis, positions(axis), count);
    }

    /** Positions at random. */
    void freeScattered(int count) {
        Axis axis = axes.get(random.nextInt(axes.size()));
        Integer[] order = positions(axis);
        for (int i = 1; i < order.length; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        freeFrom(axis, order, count);
    }

    /** The positions at which one array has nearby values: the tasks that start in a window, or that share a machine. */
    void freeByValue(int count) {
        Axis axis;
        do {
            axis = axes.get(random.nextInt(axes.size()));
        } while (axis.lists.isEmpty());
        int[] list = axis.lists.get(random.nextInt(axis.lists.size()));
        Integer[] order = positions(axis);
        Arrays.sort(order, Comparator.comparingLong(position -> valueOf(list[position])));
        freeFrom(axis, order, count);
    }

    private long valueOf(int identity) {
        IntVar x = identity == ModelStructure.NONE ? null : searcher.engine.intVar(identity);
        return x != null && searcher.phases.hasTarget(x) ? searcher.phases.targetOf(x) : 0;
    }

    private static Integer[] positions(Axis axis) {
        Integer[] positions = new Integer[axis.slices.length];
        Arrays.setAll(positions, position -> position);
        return positions;
    }

    private void freeFrom(Axis axis, Integer[] order, int count) {
        int start = random.nextInt(order.length);
        for (int i = 0; i < order.length && freed.count() < count; i++) {
            IntList slice = axis.slices[order[(start + i) % order.length]];
            for (int j = 0; j < slice.size(); j++) {
                freed.add(slice.get(j));
            }
        }
    }
}
