package org.javacat.catalog.custom;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The values of each item of a short sequence. */
record ItemDomains(List<long[]> values) {
    /** A few values each, from {@code -scale} or 0 to {@code 3 * scale}. */
    static ItemDomains draw(Random random, int length, int scale, int most) {
        long least = random.nextBoolean() ? 0 : -1;
        List<long[]> values = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            values.add(random.longs(most, least, 4)
                    .map(v -> v * scale + (scale > 1 && v > 0 ? random.nextInt(3) - 1 : 0))
                    .distinct()
                    .sorted()
                    .toArray());
        }
        return new ItemDomains(values);
    }

    String text(int item) {
        return Arrays.stream(values.get(item)).mapToObj(Long::toString).collect(joining(", ", "{", "}"));
    }

    List<long[]> sequences() {
        List<long[]> all = List.of(new long[0]);
        for (long[] domain : values) {
            all = all.stream()
                    .flatMap(prefix ->
                            Arrays.stream(domain).mapToObj(v -> RandomExpression.joined(prefix, new long[] {v})))
                    .toList();
        }
        return all;
    }
}
