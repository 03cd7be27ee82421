package org.javacat.constraints.support;

import java.util.Arrays;

/** The strongly connected components of a graph, by Tarjan's algorithm without recursion. */
public abstract class StrongComponents {
    private static final int OPEN = -1;

    private final int[] visitedAt;
    private final int[] lowest;
    private final int[] cursor;
    private final int[] component;
    private final int[] path;
    private final int[] unplaced;
    private int unplacedCount;
    private int clock;
    private int count;

    public StrongComponents(int nodes) {
        visitedAt = new int[nodes];
        lowest = new int[nodes];
        cursor = new int[nodes];
        component = new int[nodes];
        path = new int[nodes];
        unplaced = new int[nodes];
    }

    public abstract int degree(int node);

    /** The node itself stands for an arc that is absent. */
    public abstract int neighbour(int node, int index);

    public final void find() {
        Arrays.fill(visitedAt, 0);
        clock = 0;
        count = 0;
        for (int root = 0; root < visitedAt.length; root++) {
            if (visitedAt[root] == 0) {
                explore(root);
            }
        }
    }

    public final int of(int node) {
        return component[node];
    }

    private void explore(int root) {
        int depth = 0;
        enter(root, depth);
        while (depth >= 0) {
            int node = path[depth];
            int fresh = nextUnvisited(node);
            if (fresh != OPEN) {
                enter(fresh, ++depth);
                continue;
            }
            if (lowest[node] == visitedAt[node]) {
                while (component[node] == OPEN) {
                    component[unplaced[--unplacedCount]] = count;
                }
                count++;
            }
            if (--depth >= 0) {
                lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[node]);
            }
        }
    }

    private int nextUnvisited(int node) {
        for (int index = cursor[node], end = degree(node); index < end; index++) {
            int next = neighbour(node, index);
            if (visitedAt[next] == 0) {
                cursor[node] = index + 1;
                return next;
            }
            if (component[next] == OPEN) {
                lowest[node] = Math.min(lowest[node], visitedAt[next]);
            }
        }
        return OPEN;
    }

    private void enter(int node, int depth) {
        path[depth] = node;
        visitedAt[node] = ++clock;
        lowest[node] = clock;
        cursor[node] = 0;
        component[node] = OPEN;
        unplaced[unplacedCount++] = node;
    }
}
