package org.javacat.library;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A ground graph on the nodes from 1 to {@code size}. */
record Digraph(int size, BiPredicate<Integer, Integer> arcs) {
    static Digraph of(List<Set<Integer>> successors) {
        return new Digraph(successors.size(), (i, j) -> successors.get(i - 1).contains(j));
    }

    IntStream nodes() {
        return IntStream.rangeClosed(1, size);
    }

    boolean has(int tail, int head) {
        return arcs.test(tail, head);
    }

    List<Integer> heads(int tail) {
        return nodes().filter(head -> has(tail, head)).boxed().toList();
    }

    List<List<Integer>> successors() {
        return nodes().mapToObj(this::heads).toList();
    }

    boolean allPairs(BiPredicate<Integer, Integer> holds) {
        return nodes().allMatch(i -> nodes().allMatch(j -> holds.test(i, j)));
    }

    Digraph where(BiPredicate<Integer, Integer> kept) {
        return new Digraph(size, arcs.and(kept));
    }

    /** With the node itself. */
    Set<Integer> reachedFrom(int node) {
        Set<Integer> reached = new HashSet<>(Set.of(node));
        Deque<Integer> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (int head : heads(open.pop())) {
                if (reached.add(head)) {
                    open.push(head);
                }
            }
        }
        return reached;
    }

    List<Set<Integer>> components() {
        Digraph bothWays = new Digraph(size, (i, j) -> has(i, j) || has(j, i));
        return nodes().mapToObj(bothWays::reachedFrom).distinct().toList();
    }

    boolean isSymmetric() {
        return allPairs((i, j) -> has(i, j) == has(j, i));
    }

    boolean isSimple() {
        return isSymmetric() && nodes().noneMatch(node -> has(node, node));
    }
}
