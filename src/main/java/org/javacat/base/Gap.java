package org.javacat.base;

import java.math.BigDecimal;

/** How far an objective may still be from the optimum. */
public final class Gap {
    private Gap() {}

    /** The distance to the bound, as a share of whichever of the two is further from 0. */
    public static double between(BigDecimal objective, BigDecimal bound) {
        double distance = objective.subtract(bound).abs().doubleValue();
        return distance == 0 ? 0 : distance / objective.abs().max(bound.abs()).doubleValue();
    }

    /** Rounded up to two decimals, so that only a closed gap reads {@code 0%}. */
    public static String percent(double gap) {
        long hundredths = gap == 0 ? 0 : Math.max(1, (long) Math.ceil(10_000 * gap - 1e-9));
        return BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString() + "%";
    }
}
