package org.javacat.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A ground graph with one successor for each node. Nodes count from 0. */
final class Walks {
    private final int[] next;

    Walks(int[] next) {
        this.next = next.clone();
    }

    /** Successors, from 1, of a random forest. */
    static int[] forest(int size, int mostChildren, int rootOneIn, Random random) {
        int[] order = Permutations.shuffled(size, random);
        int[] parent = new int[size];
        List<Integer> free = new ArrayList<>();
        for (int node : order) {
            boolean root = free.isEmpty() || random.nextInt(rootOneIn) == 0;
            parent[node] = 1 + (root ? node : free.remove(random.nextInt(free.size())));
            free.addAll(Collections.nCopies(mostChildren, node));
        }
        return parent;
    }

    IntStream nodes() {
        return IntStream.range(0, next.length);
    }

    int next(int node) {
        return next[node];
    }

    /** The nodes that are met, up to the first repeat. */
    List<Integer> from(int node) {
        List<Integer> walk = new ArrayList<>();
        for (int at = node; !walk.contains(at); at = next[at]) {
            walk.add(at);
        }
        return walk;
    }

    boolean onCycle(int node) {
        return from(next[node]).contains(node);
    }

    boolean allOnCycles() {
        return nodes().allMatch(this::onCycle);
    }

    List<List<Integer>> cycles() {
        return nodes().filter(this::onCycle)
                .mapToObj(this::from)
                .filter(cycle -> cycle.get(0).equals(Collections.min(cycle)))
                .toList();
    }

    long longCycles() {
        return cycles().stream().filter(cycle -> cycle.size() > 1).count();
    }

    long children(int node) {
        return nodes().filter(child -> child != node && next[child] == node).count();
    }

    boolean isForest(int mostChildren) {
        return longCycles() == 0 && nodes().allMatch(node -> children(node) <= mostChildren);
    }

    /** The size of the largest component minus that of the smallest. */
    long imbalance() {
        List<Long> sizes = cycles().stream()
                .map(cycle ->
                        nodes().filter(node -> from(node).containsAll(cycle)).count())
                .toList();
        return sizes.isEmpty() ? 0 : Collections.max(sizes) - Collections.min(sizes);
    }

    int leafDepthRange() {
        List<Integer> depths = nodes().filter(node -> children(node) == 0)
                .mapToObj(leaf -> from(leaf).size())
                .toList();
        return Collections.max(depths) - Collections.min(depths);
    }

    long hangingTrees() {
        return nodes().filter(node -> !onCycle(node) && onCycle(next[node])).count();
    }
}
