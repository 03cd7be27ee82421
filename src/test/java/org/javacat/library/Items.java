package org.javacat.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Plain counting and searching in arrays, for definitions. */
final class Items {
    private Items() {}

    static boolean all(int length, IntPredicate holds) {
        return IntStream.range(0, length).allMatch(holds);
    }

    static int count(int length, IntPredicate holds) {
        return (int) IntStream.range(0, length).filter(holds).count();
    }

    static int times(int[] items, int value) {
        return count(items.length, i -> items[i] == value);
    }

    static int distinct(int[] items) {
        return (int) IntStream.of(items).distinct().count();
    }

    /** The first index of the value, or -1. */
    static int indexOf(int[] items, int value) {
        return IntStream.of(items).boxed().toList().indexOf(value);
    }

    static boolean allAmong(int[] items, int[] values) {
        return IntStream.of(items).allMatch(item -> times(values, item) > 0);
    }

    /** The index of the set that holds the value, or -1. */
    static int partOf(List<Set<Integer>> parts, int value) {
        return IntStream.range(0, parts.size())
                .filter(k -> parts.get(k).contains(value))
                .findFirst()
                .orElse(-1);
    }

    static int[] shuffled(int[] items, Random random) {
        List<Integer> list = new ArrayList<>(IntStream.of(items).boxed().toList());
        Collections.shuffle(list, random);
        return list.stream().mapToInt(Integer::intValue).toArray();
    }

    static int[] pickedFrom(int[] values, int length, Random random) {
        return random.ints(length, 0, values.length).map(k -> values[k]).toArray();
    }
}
