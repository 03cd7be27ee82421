package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntList;

/** Ranks the Boolean variables that took part in conflicts, recent ones first. */
final class Activity {
    private static final double DECAY = 0.95;
    private static final double RESCALE_AT = 1e100;
    private static final int OUTSIDE = 0;

    private double[] score = new double[32];
    /** A binary heap whose top is at index 1. */
    private int[] heap = new int[33];

    private int[] place = new int[32];
    private int heapSize;
    private double increment = 1;

    /** Pairs of a variable that left the heap because it was assigned, and the level then. */
    private final IntList taken = new IntList();

    void ensureVariables(int count) {
        if (count > score.length) {
            score = Arrays.copyOf(score, 2 * count);
            place = Arrays.copyOf(place, 2 * count);
            heap = Arrays.copyOf(heap, 2 * count + 1);
        }
    }

    void bump(int variable) {
        boolean fresh = score[variable] == 0;
        score[variable] += increment;
        if (place[variable] != OUTSIDE) {
            siftUp(variable, place[variable]);
        } else if (fresh) {
            siftUp(variable, ++heapSize);
        }
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_AT) {
            increment /= RESCALE_AT;
            for (int variable = 0; variable < score.length; variable++) {
                if (score[variable] > 0) {
                    score[variable] = Math.max(score[variable] / RESCALE_AT, Double.MIN_NORMAL);
                }
            }
        }
    }

    /** The best unassigned variable, or 0. */
    int best(Trail trail) {
        while (heapSize > 0) {
            int top = heap[1];
            if (trail.value[2 * top] == 0) {
                return top;
            }
            takeBest(trail.level);
        }
        return 0;
    }

    /** Leaves the best variable out until search backtracks from a level. */
    void takeBest(int level) {
        int top = heap[1];
        place[top] = OUTSIDE;
        int moved = heap[heapSize--];
        if (heapSize > 0) {
            siftDown(moved);
        }
        taken.add(top);
        taken.add(level);
    }

    void backtrack(int level) {
        while (!taken.isEmpty() && taken.get(taken.size() - 1) > level) {
            taken.pop();
            siftUp(taken.pop(), ++heapSize);
        }
    }

    private void siftUp(int variable, int from) {
        int at = from;
        while (at > 1 && score[heap[at >> 1]] < score[variable]) {
            put(heap[at >> 1], at);
            at >>= 1;
        }
        put(variable, at);
    }

    private void siftDown(int variable) {
        int at = 1;
        for (int child = 2; child <= heapSize; child = 2 * at) {
            if (child < heapSize && score[heap[child + 1]] > score[heap[child]]) {
                child++;
            }
            if (score[heap[child]] <= score[variable]) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(variable, at);
    }

    private void put(int variable, int at) {
        heap[at] = variable;
        place[variable] = at;
    }
}
