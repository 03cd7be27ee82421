package org.javacat.sequence;

import java.util.Arrays;

/**
 * A table laid over a sequence. A node is a slot and the state after reading it. Weights are ints, to halve the memory:
 * a path's true weight is at least {@code base + scale * weight}, and exactly that unless the weights were huge.
 */
final class LayeredGraph {
    /** No path. Weights are small enough that adding them to it, or it to itself, neither wraps nor looks finite. */
    static final int INFINITE = 1 << 29;

    static final int FINITE_BELOW = INFINITE / 2;
    private static final double MAX_SPAN = 1 << 25;

    final Layers layers;
    final Table table;
    final int states;
    final int[] liveBands;
    final int[][] gain;
    final int[] finish;
    /** By slot. */
    final int[] costs;

    private final long base;
    private final long scale;

    /** A path weighs a constant, the table's gains, and the costs of its slots. */
    LayeredGraph(Layers layers, Table table, long[] slotCosts, long constant) {
        this.layers = layers;
        this.table = table;
        states = table.stateCount();
        long[] relative = slotCosts.clone();
        long least = constant;
        double span = largest(table.finish());
        long largestGain = 0;
        for (long[] column : table.gain()) {
            largestGain = Math.max(largestGain, largest(column));
        }
        for (int layer = 0; layer < layers.length(); layer++) {
            long min = Long.MAX_VALUE;
            long max = Long.MIN_VALUE;
            for (int slot = layers.firstSlot[layer]; slot < layers.firstSlot[layer + 1]; slot++) {
                min = Math.min(min, slotCosts[slot]);
                max = Math.max(max, slotCosts[slot]);
            }
            for (int slot = layers.firstSlot[layer]; slot < layers.firstSlot[layer + 1]; slot++) {
                relative[slot] = Math.subtractExact(slotCosts[slot], min);
            }
            least = Math.addExact(least, min);
            span += (double) (max - min) + 2.0 * (double) largestGain;
        }
        if (span + Math.abs((double) least) > 0x1p55) {
            throw new ArithmeticException("the weights of a sequence are beyond the supported range");
        }
        base = least;
        scale = 1 + (long) (span / MAX_SPAN);
        costs = scaled(relative);
        finish = scaled(table.finish());
        gain = new int[table.gain().length][];
        for (int column = 0; column < gain.length; column++) {
            gain[column] = scaled(table.gain()[column]);
        }
        int[] live = new int[table.bandCount()];
        int liveCount = 0;
        for (int band = 0; band < live.length; band++) {
            if (!table.isDead(band)) {
                live[liveCount++] = band;
            }
        }
        liveBands = Arrays.copyOf(live, liveCount);
    }

    LayeredGraph(Layers layers, Table table) {
        this(layers, table, new long[layers.slotCount()], 0);
    }

    private static long largest(long[] weights) {
        long largest = 0;
        for (long weight : weights) {
            largest = weight == Machine.REJECT ? largest : Math.max(largest, Math.abs(weight));
        }
        return largest;
    }

    private int[] scaled(long[] weights) {
        int[] scaled = new int[weights.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = weights[i] == Machine.REJECT ? INFINITE : (int) Math.floorDiv(weights[i], scale);
        }
        return scaled;
    }

    int classOf(int slot) {
        return table.classOf()[layers.symbols[slot]];
    }

    long nodeCount() {
        return (long) layers.slotCount() * states;
    }

    long trueWeight(int weight) {
        return base + scale * weight;
    }

    /** The greatest weight that a path within a true limit can have. */
    int weightLimit(long trueLimit) {
        return (int) Math.max(-FINITE_BELOW, Math.min(FINITE_BELOW - 1, Math.floorDiv(trueLimit - base, scale)));
    }
}
