package org.javacat.automaton.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers arrays of longs by their contents, from 0, in the order in which they are first seen. */
final class Interner {
    private final List<long[]> keys = new ArrayList<>();
    /** Open addressing; a bucket holds a number plus one. */
    private int[] buckets = new int[64];

    int size() {
        return keys.size();
    }

    long[] get(int number) {
        return keys.get(number);
    }

    /** A new key is copied. */
    int number(long[] key) {
        int bucket = find(key);
        if (buckets[bucket] != 0) {
            return buckets[bucket] - 1;
        }
        keys.add(key.clone());
        buckets[bucket] = keys.size();
        if (2 * keys.size() > buckets.length) {
            buckets = new int[4 * buckets.length];
            for (int number = 0; number < keys.size(); number++) {
                buckets[find(keys.get(number))] = number + 1;
            }
        }
        return keys.size() - 1;
    }

    private int find(long[] key) {
        long hash = 0;
        for (long part : key) {
            hash = Long.rotateLeft(hash + part, 23) * 0x9E3779B97F4A7C15L;
        }
        int bucket = (int) (hash >>> 32) & (buckets.length - 1);
        while (buckets[bucket] != 0 && !Arrays.equals(keys.get(buckets[bucket] - 1), key)) {
            bucket = (bucket + 1) & (buckets.length - 1);
        }
        return bucket;
    }
}
