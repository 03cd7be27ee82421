package org.javacat.automaton.price;

import org.javacat.automaton.price.PricedCost.Relaxed;
import org.jspecify.annotations.Nullable;

/** Two solutions on either side of the best price for one row: the cheaper breaks the row, and the dearer keeps to it. */
record PriceBracket(Relaxed cheaper, Relaxed dearer) {
    private static final int MAX_STRIDES = 12;
    private static final int MAX_CUTS = 24;

    /** Changes one price of a solution. Null if no price makes the row hold; both ends are one if it needs none. */
    static @Nullable PriceBracket around(PricedCost cost, Relaxed start, int row) {
        boolean isBroken = start.violation(row) > 0;
        double stride = start.prices[row] == 0 ? cost.typicalPrice(row) / 16 : start.prices[row] / 64;
        stride = Math.max(stride, 1.0 / (double) cost.precision);
        Relaxed near = start;
        for (int tried = 0; tried < MAX_STRIDES; tried++, stride *= 4) {
            if (!isBroken && near.prices[row] == 0) {
                return new PriceBracket(near, near);
            }
            Relaxed far = at(cost, near, row, Math.max(0, near.prices[row] + (isBroken ? stride : -stride)));
            if (far == null) {
                return null;
            }
            if (far.violation(row) > 0 != isBroken) {
                return (isBroken ? new PriceBracket(near, far) : new PriceBracket(far, near)).narrowed(cost, row);
            }
            near = far;
        }
        return null;
    }

    private static @Nullable Relaxed at(PricedCost cost, Relaxed other, int row, double price) {
        double[] prices = other.prices.clone();
        prices[row] = cost.rounded(price);
        return cost.relax(prices);
    }

    /** The bound is concave in the price and each solution is a tangent, so it tries where the two tangents meet. */
    private PriceBracket narrowed(PricedCost cost, int row) {
        Relaxed low = cheaper;
        Relaxed high = dearer;
        for (int cut = 0; cut < MAX_CUTS; cut++) {
            double lowSlope = low.violation(row);
            double highSlope = high.violation(row);
            double span = high.prices[row] - low.prices[row];
            double price = cost.rounded(
                    low.prices[row] + (high.bound - low.bound - highSlope * span) / (lowSlope - highSlope));
            Relaxed middle = price > low.prices[row] && price < high.prices[row] ? at(cost, low, row, price) : null;
            if (middle == null) {
                break;
            }
            low = middle.violation(row) > 0 ? middle : low;
            high = low == middle ? high : middle;
        }
        return new PriceBracket(low, high);
    }

    Relaxed best() {
        return cheaper.bound > dearer.bound ? cheaper : dearer;
    }
}
