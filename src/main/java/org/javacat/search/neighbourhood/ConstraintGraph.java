package org.javacat.search.neighbourhood;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.javacat.base.IntList;
import org.javacat.search.task.ModelStructure;

/** Frees the variables that lie near one another in the graph of constraints. */
final class ConstraintGraph {
    private final int[] identities;
    private final int[][] scopes;
    private final SplittableRandom random;
    /** By node. */
    private final int[][] constraints;
    /** By identity: a node that has it, or {@link ModelStructure#NONE}. */
    private final int[] nodes;

    // The last search that reached each.
    private final int[] nodeMarks;
    private final int[] constraintMarks;
    private int mark;

    private final IntList queue = new IntList();

    ConstraintGraph(ModelStructure structure, int identityCount, SplittableRandom random) {
        identities = structure.identities();
        scopes = structure.scopes();
        this.random = random;
        nodeMarks = new int[identities.length];
        constraintMarks = new int[scopes.length];
        nodes = new int[identityCount];
        Arrays.fill(nodes, ModelStructure.NONE);
        int[] degrees = new int[identities.length];
        for (int[] scope : scopes) {
            for (int node : scope) {
                degrees[node]++;
            }
        }
        constraints = new int[identities.length][];
        for (int node = 0; node < identities.length; node++) {
            constraints[node] = new int[degrees[node]];
            if (identities[node] >= 0 && identities[node] < identityCount) {
                nodes[identities[node]] = node;
            }
        }
        for (int constraint = 0; constraint < scopes.length; constraint++) {
            for (int node : scopes[constraint]) {
                constraints[node][--degrees[node]] = constraint;
            }
        }
    }

    /**
     * Searches breadth first from a variable, until enough are freed or nothing more is in reach. Returns its work.
     *
     * @param fanOut the most constraints that it follows from a variable, and the most variables from a constraint
     */
    long spread(int identity, int fanOut, int count, FreedVariables freed) {
        freed.add(identity);
        if (identity >= nodes.length || nodes[identity] == ModelStructure.NONE) {
            return 1;
        }
        mark++;
        queue.clear();
        reach(nodes[identity], freed);
        long work = 0;
        for (int head = 0; head < queue.size() && freed.count() < count; head++) {
            int[] around = constraints[queue.get(head)];
            for (int i = 0; i < Math.min(fanOut, around.length) && freed.count() < count; i++) {
                int constraint = draw(around, i);
                int[] scope = scopes[constraint];
                int followed = constraintMarks[constraint] == mark ? 0 : Math.min(fanOut, scope.length);
                constraintMarks[constraint] = mark;
                for (int j = 0; j < followed && freed.count() < count; j++) {
                    reach(draw(scope, j), freed);
                }
                work += 1 + followed;
            }
        }
        return work / 4;
    }

    /** One step of a shuffle. */
    private int draw(int[] items, int drawn) {
        int at = drawn + random.nextInt(items.length - drawn);
        int item = items[at];
        items[at] = items[drawn];
        items[drawn] = item;
        return item;
    }

    private void reach(int node, FreedVariables freed) {
        if (nodeMarks[node] != mark) {
            nodeMarks[node] = mark;
            queue.add(node);
            freed.add(identities[node]);
        }
    }
}
