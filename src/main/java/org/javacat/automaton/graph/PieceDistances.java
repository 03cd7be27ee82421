package org.javacat.automaton.graph;

import java.util.Arrays;
import org.javacat.automaton.table.LiveStates;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Distances as piecewise-linear functions. Time and memory follow the number of pieces, not the width of the domains. */
final class PieceDistances extends Distances {
    /** The cells of an array that take as long as one piece. */
    private static final int CELLS_PER_PIECE = 24;

    /** The distances in one direction. A layer's true ones are its functions plus the shifts up to it. */
    private final class Direction {
        final Piecewise[][] functions = new Piecewise[graph.length()][0];
        final long[] shifts = new long[graph.length()];
        final long[] totalShifts = new long[graph.length()];
        final boolean[] stale;

        Direction(boolean[] stale) {
            this.stale = stale;
        }
    }

    private final PieceSweep sweep;
    private final Direction fromStart;
    private final Direction toEnd;
    /** By layer, without the shifts. */
    private final Piecewise[] through;

    private long pieceCount;

    PieceDistances(LayeredGraph graph) {
        super(graph);
        sweep = new PieceSweep(graph);
        fromStart = new Direction(staleFromStart);
        toEnd = new Direction(staleToEnd);
        through = new Piecewise[graph.length()];
        Arrays.fill(through, Piecewise.EMPTY);
    }

    @Override
    long updateToEnd() {
        long total = graph.constant;
        for (int layer = last; layer >= 0; layer--) {
            if (staleToEnd[layer]) {
                Piecewise[] fresh = layer == last
                        ? sweep.end(layer, corridor.values()[layer])
                        : sweep.backward(layer, toEnd.functions[layer + 1], corridor);
                pieceCount += pieces(fresh) - pieces(toEnd.functions[layer]);
                store(toEnd, layer, fresh, layer - 1);
            }
            total += toEnd.shifts[layer];
            toEnd.totalShifts[layer] = total;
        }
        return shifted(toEnd.functions[0][graph.tables[0].start()].min(), total);
    }

    private static long pieces(Piecewise[] functions) {
        long pieces = 0;
        for (Piecewise function : functions) {
            pieces += function.size();
        }
        return pieces;
    }

    private static long shifted(long distance, long shift) {
        return distance == Piecewise.NONE ? NO_PATH : distance + shift;
    }

    @Override
    void updateFromStart(int lastLayer) {
        long total = 0;
        for (int layer = 0; layer <= lastLayer; layer++) {
            if (staleFromStart[layer]) {
                Piecewise[] fresh = layer == 0
                        ? sweep.begin(corridor.values()[0])
                        : sweep.forward(layer - 1, fromStart.functions[layer - 1], corridor);
                store(fromStart, layer, fresh, layer + 1);
            }
            total += fromStart.shifts[layer];
            fromStart.totalShifts[layer] = total;
        }
    }

    private void store(Direction direction, int layer, Piecewise[] fresh, int dependent) {
        long shift = commonOffset(fresh, direction.functions[layer]);
        direction.stale[layer] = false;
        direction.shifts[layer] = shift == Piecewise.NONE ? 0 : shift;
        if (shift == Piecewise.NONE) {
            direction.functions[layer] = fresh;
            staleThrough[layer] = true;
            if (dependent >= 0 && dependent < graph.length()) {
                direction.stale[dependent] = true;
            }
        }
    }

    private static long commonOffset(Piecewise[] fresh, Piecewise[] old) {
        long common = Piecewise.NONE;
        for (int state = 1; state < old.length; state++) {
            if (!fresh[state].isEmpty() || !old[state].isEmpty()) {
                long offset = fresh[state].offsetFrom(old[state]);
                if (offset == Piecewise.NONE || (common != Piecewise.NONE && offset != common)) {
                    return Piecewise.NONE;
                }
                common = offset;
            }
        }
        return common;
    }

    @Override
    void shortestPrefixes(int lastLayer, long[] weights) {
        updateFromStart(lastLayer);
        for (int layer = 0; layer <= lastLayer; layer++) {
            Piecewise whole = sweep.through(fromStart.functions[layer], sweep.end(layer, corridor.values()[layer]));
            weights[layer] = shifted(whole.min(), graph.constant + fromStart.totalShifts[layer]);
        }
    }

    /** Relaxed distances can lead to a dead end. From there the path stays as level as it can. */
    @Override
    public long[] pathFrom(long[] start, int count) {
        long[] path = new long[last + 1];
        LiveStates front = new LiveStates(graph.tables[0].start());
        for (int layer = 0; layer <= last; layer++) {
            IntSet values = corridor.values()[layer];
            Piecewise onward =
                    layer == 0 ? toEnd.functions[0][front.state(0)] : onward(layer - 1, path[layer - 1], front);
            onward = onward.on(values);
            if (layer < count && onward.at(start[layer]) == Piecewise.NONE) {
                return new long[0];
            }
            path[layer] = layer < count
                    ? start[layer]
                    : (onward.isEmpty() ? Piecewise.line(values, 0, 0) : onward)
                            .bestNear(layer == 0 ? values.min() : path[layer - 1]);
            front = layer == 0 ? front : front.overPair(graph.tables[layer - 1], path[layer - 1], path[layer]);
            front = front.overItem(graph.tables[layer], path[layer]);
        }
        return path;
    }

    /** By the next item: the distance to the end from a value of a layer, and the states after it. */
    private Piecewise onward(int layer, long value, LiveStates front) {
        TransitionTable table = graph.tables[layer];
        Piecewise best = Piecewise.EMPTY;
        for (Move move : graph.moves[layer]) {
            for (int band = 0; band < table.bandCount(); band++) {
                Region region = move.region()
                        .withFrom(value, value)
                        .withRise(table.bandStarts()[band], table.bandStarts()[band + 1] - 1)
                        .withRise(corridor.riseMin()[layer], corridor.riseMax()[layer]);
                if (!region.isEmpty()) {
                    region = region.tight();
                    LiveStates reached = front.overPair(table, value, region.toMin());
                    for (int i = 0; i < reached.size(); i++) {
                        long constant = reached.gain(i) + move.cost(value, 0);
                        Piecewise rest = toEnd.functions[layer + 1][reached.state(i)];
                        best = best.lower(rest.on(region.toMin(), region.toMax(), constant, move.toFactor()));
                    }
                }
            }
        }
        return best;
    }

    @Override
    @Nullable
    IntSet within(int layer, long limit) {
        if (staleThrough[layer]) {
            staleThrough[layer] = false;
            through[layer] = sweep.through(fromStart.functions[layer], toEnd.functions[layer]);
        }
        IntSet values = corridor.values()[layer];
        IntSet kept = through[layer]
                .atMost(less(limit, fromStart.totalShifts[layer] + toEnd.totalShifts[layer]))
                .intersect(values);
        return kept.equals(values) ? null : kept;
    }

    /** No distance reaches 2^61, so a limit beyond that may as well be that. */
    private static long less(long limit, long amount) {
        return Math.max(-(1L << 61), Math.min(1L << 61, limit)) - amount;
    }

    @Override
    long findNeeded(PathDomains possible, IntSet[] present, int lastLayer, long limit, IntSet[] needed) {
        IntSet[] values = possible.values();
        Piecewise[][] backward = new Piecewise[lastLayer + 1][];
        backward[lastLayer] = sweep.end(lastLayer, values[lastLayer]);
        for (int layer = lastLayer - 1; layer >= 0; layer--) {
            backward[layer] = sweep.backward(layer, PieceSweep.on(backward[layer + 1], present[layer + 1]), possible);
        }
        Piecewise[] front = sweep.begin(values[0]);
        for (int layer = 0; layer <= lastLayer; layer++) {
            front = layer == 0 ? front : sweep.forward(layer - 1, front, possible);
            IntSet absent = values[layer].minus(present[layer]);
            needed[layer] = absent.isEmpty()
                    ? absent
                    : sweep.through(PieceSweep.on(front, absent), backward[layer])
                            .atMost(less(limit, graph.constant));
            front = PieceSweep.on(front, givenBack(values[layer], present[layer], needed[layer]));
        }
        return shifted(sweep.through(front, backward[lastLayer]).min(), graph.constant);
    }

    @Override
    public boolean isRelaxed() {
        return sweep.hasRelaxed;
    }

    @Override
    public long size() {
        return pieceCount * CELLS_PER_PIECE;
    }

    @Override
    public long effort() {
        return sweep.effort * CELLS_PER_PIECE;
    }
}
