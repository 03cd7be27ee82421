package org.javacat.automaton.column;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;

/** For the audit: the bound that some prices give within a box, from scratch and in arithmetic that cannot wrap. */
final class PriceCheck {
    private static final long FAR = Long.MAX_VALUE;

    private PriceCheck() {}

    static boolean exceeds(Box box, Pricing pricing, long[] prices, IntVar objective) {
        Coupling coupling = pricing.coupling;
        long bound = Math.multiplyExact(prices[coupling.cost], coupling.costConstant);
        for (int row = 0; row < coupling.cost; row++) {
            long limit = prices[row] > 0 ? coupling.upper[row] : coupling.lower[row];
            if (prices[row] != 0 && (limit == Coupling.NO_LOWER || limit == Coupling.NO_UPPER)) {
                return false;
            }
            bound = Math.subtractExact(bound, Math.multiplyExact(prices[row], limit));
        }
        for (IntVar x : pricing.loose) {
            long weight = coupling.effectOf(x.identity()).weight(prices);
            bound = Math.addExact(bound, Math.multiplyExact(weight, weight > 0 ? box.min(x) : box.max(x)));
        }
        for (Paths paths : pricing.sequences) {
            long shortest = shortest(box, paths, prices);
            if (shortest == FAR) {
                return true;
            }
            bound = Math.addExact(bound, shortest);
        }
        return prices[coupling.cost] > 0 && Math.floorDiv(bound - 1, prices[coupling.cost]) >= box.max(objective);
    }

    private static long shortest(Box box, Paths paths, long[] prices) {
        PathNetwork network = paths.network;
        box.spend(network.arcCount() + 4.0 * paths.labels.length);
        long[] weights = Arrays.stream(paths.labels)
                .mapToLong(label -> label.weight(prices))
                .toArray();
        long[] distances = new long[network.nodeCount()];
        Arrays.fill(distances, 1, distances.length, FAR);
        for (int layer = 0; layer < paths.items.length; layer++) {
            IntSet values = box.values(paths.items[layer]);
            for (int node = network.firstNode[layer]; node < network.firstNode[layer + 1]; node++) {
                for (int arc = network.firstArc[node];
                        distances[node] != FAR && arc < network.firstArc[node + 1];
                        arc++) {
                    int label = network.labels[arc];
                    if (values.contains(paths.values[layer][paths.labels[label].slot() - paths.firstSlot[layer]])) {
                        int head = network.heads[arc];
                        distances[head] = Math.min(distances[head], Math.addExact(distances[node], weights[label]));
                    }
                }
            }
        }
        return distances[distances.length - 1];
    }
}
