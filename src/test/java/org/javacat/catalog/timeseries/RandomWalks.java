package org.javacat.catalog.timeseries;

import java.util.Random;

/** Random sequences that start at 0. */
public final class RandomWalks {
    private RandomWalks() {}

    /** Long runs of level ground and of alternation are likely, so that every pattern comes up. */
    public static long[] walk(Random random, int length) {
        long[] items = new long[length];
        int step = 1;
        int level = random.nextInt(4);
        int turns = random.nextInt(4);
        for (int i = 1; i < length; i++) {
            step = random.nextInt(4) <= turns ? -step : step;
            items[i] = items[i - 1] + (random.nextInt(6) < level ? 0 : step * (1 + random.nextInt(3)));
        }
        return items;
    }
}
