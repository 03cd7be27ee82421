package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntList;

/** All clauses, in one array, with two watched literals each. Binary clauses live only in the watch lists. */
final class Clauses {
    /** The glue of a clause that must never be forgotten. */
    static final int PERMANENT = 0;

    private static final int BINARY = -1;
    private static final int GONE = -2;
    private static final int KEPT_GLUE = 2;
    private static final float DECAY = 0.999f;
    private static final float RESCALE_AT = 1e20f;

    // A clause is a header followed by its literals. The first literal is the one that it implies.
    private static final int SIZE = 0;
    private static final int GLUE = 1;
    private static final int ACTIVITY = 2;
    private static final int RESUME = 3;
    private static final int HEADER = 4;

    private final Engine engine;
    private final Trail trail;
    /** By literal: pairs of a blocker and a clause, to visit when the literal becomes false. */
    final PairLists watches = new PairLists();

    private int[] arena = new int[1024];
    private int end;
    private final IntList learned = new IntList();
    private float increment = 1;

    Clauses(Engine engine) {
        this.engine = engine;
        this.trail = engine.trail;
    }

    int learnedCount() {
        return learned.size();
    }

    /** Watches the first two literals, and returns the reason with which the clause implies the first. */
    long attach(IntList literals, int glue) {
        int size = literals.size();
        int clause = size == 2 ? BINARY : end;
        watches.add(literals.get(0), literals.get(1), clause);
        watches.add(literals.get(1), literals.get(0), clause);
        if (size == 2) {
            return Reason.literal(literals.get(1) ^ 1);
        }
        if (end + HEADER + size > arena.length) {
            long capacity = (end + HEADER + (long) size) * 3 / 2;
            arena = Arrays.copyOf(arena, (int) Math.min(capacity, Integer.MAX_VALUE));
        }
        arena[clause + SIZE] = size;
        arena[clause + GLUE] = glue;
        arena[clause + ACTIVITY] = Float.floatToRawIntBits(increment);
        arena[clause + RESUME] = 2;
        for (int i = 0; i < size; i++) {
            arena[clause + HEADER + i] = literals.get(i);
        }
        end += HEADER + size;
        if (glue != PERMANENT) {
            learned.add(clause);
        }
        return Reason.of(Reason.KIND_CLAUSE, 0, clause);
    }

    /** Visits the clauses that watch a literal which has become false. */
    boolean propagate(int falsified) {
        int[] list = watches.of(falsified);
        int listEnd = list[0];
        byte[] value = trail.value;
        int[] memory = arena;
        int kept = 1;
        for (int i = 1; i < listEnd; ) {
            int implied = list[i++];
            int clause = list[i++];
            if (value[implied] <= 0 && clause != BINARY) {
                int first = clause + HEADER;
                implied = memory[first] ^ memory[first + 1] ^ falsified;
                if (value[implied] <= 0) {
                    memory[first] = implied;
                    int found = findWatch(clause);
                    if (found != 0) {
                        memory[first + 1] = memory[found];
                        memory[found] = falsified;
                        watches.add(memory[first + 1], implied, clause);
                        continue;
                    }
                    memory[first + 1] = falsified;
                }
            }
            list[kept++] = implied;
            list[kept++] = clause;
            if (value[implied] <= 0) {
                long reason = clause == BINARY
                        ? Reason.of(Reason.KIND_LITERAL, 0, falsified ^ 1)
                        : Reason.of(Reason.KIND_CLAUSE, 0, clause);
                if (!engine.set(implied, reason)) {
                    System.arraycopy(list, i, list, kept, listEnd - i);
                    list[0] = kept + listEnd - i;
                    return false;
                }
            }
        }
        list[0] = kept;
        return true;
    }

    /** The place of an unwatched literal that is not false, or 0. It resumes where it stopped, as clauses are long. */
    private int findWatch(int clause) {
        int[] memory = arena;
        byte[] value = trail.value;
        int first = clause + HEADER;
        int resume = first + memory[clause + RESUME];
        for (int at = resume, stop = first + memory[clause + SIZE]; at < stop; at++) {
            if (value[memory[at]] >= 0) {
                memory[clause + RESUME] = at - first;
                return at;
            }
        }
        for (int at = first + 2; at < resume; at++) {
            if (value[memory[at]] >= 0) {
                memory[clause + RESUME] = at - first;
                return at;
            }
        }
        return 0;
    }

    int size(int clause) {
        return arena[clause + SIZE];
    }

    int literal(int clause, int index) {
        return arena[clause + HEADER + index];
    }

    void explain(int clause, Premises why) {
        for (int at = clause + HEADER + 1, stop = clause + HEADER + arena[clause + SIZE]; at < stop; at++) {
            why.literal(arena[at] ^ 1);
        }
    }

    void bump(int clause) {
        arena[clause + ACTIVITY] = Float.floatToRawIntBits(activity(clause) + increment);
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_AT) {
            increment /= RESCALE_AT;
            for (int i = 0; i < learned.size(); i++) {
                int clause = learned.get(i);
                arena[clause + ACTIVITY] = Float.floatToRawIntBits(activity(clause) / RESCALE_AT);
            }
        }
    }

    private float activity(int clause) {
        return Float.intBitsToFloat(arena[clause + ACTIVITY]);
    }

    /** Forgets the less active half of the learned clauses, but none that is a reason or has a low glue. */
    void reduce() {
        if (learned.isEmpty()) {
            return;
        }
        float[] activities = new float[learned.size()];
        for (int i = 0; i < activities.length; i++) {
            activities[i] = activity(learned.get(i));
        }
        Arrays.sort(activities);
        float median = activities[activities.length / 2];
        int from = learned.get(0);
        for (int clause = from; clause < end; clause += HEADER + arena[clause + SIZE]) {
            boolean idle = arena[clause + GLUE] > KEPT_GLUE && activity(clause) <= median;
            arena[clause + RESUME] = idle || isSatisfiedForGood(clause) ? GONE : 2;
        }
        for (int entry = 0; entry < trail.size; entry++) {
            if (isClauseFrom(trail.reason[entry], from)) {
                arena[Reason.payload(trail.reason[entry]) + RESUME] = 2;
            }
        }
        compact(from);
    }

    private boolean isSatisfiedForGood(int clause) {
        for (int at = clause + HEADER, stop = at + arena[clause + SIZE]; at < stop; at++) {
            if (trail.value[arena[at]] > 0 && trail.entryOf[arena[at] >> 1] == Trail.ROOT) {
                return true;
            }
        }
        return false;
    }

    private static boolean isClauseFrom(long reason, int from) {
        return Reason.kind(reason) == Reason.KIND_CLAUSE && Reason.payload(reason) >= from;
    }

    /** Closes the gaps. Meanwhile the resume slot of each clause holds its new place. */
    private void compact(int from) {
        int newEnd = from;
        for (int clause = from; clause < end; clause += HEADER + arena[clause + SIZE]) {
            if (arena[clause + RESUME] != GONE) {
                arena[clause + RESUME] = newEnd;
                newEnd += HEADER + arena[clause + SIZE];
            }
        }
        redirectWatches(from);
        for (int entry = 0; entry < trail.size; entry++) {
            long reason = trail.reason[entry];
            if (isClauseFrom(reason, from)) {
                trail.reason[entry] = Reason.of(Reason.KIND_CLAUSE, 0, arena[Reason.payload(reason) + RESUME]);
            }
        }
        learned.clear();
        for (int clause = from; clause < end; ) {
            int length = HEADER + arena[clause + SIZE];
            int place = arena[clause + RESUME];
            if (place != GONE) {
                System.arraycopy(arena, clause, arena, place, length);
                arena[place + RESUME] = 2;
                if (arena[place + GLUE] != PERMANENT) {
                    learned.add(place);
                }
            }
            clause += length;
        }
        end = newEnd;
    }

    private void redirectWatches(int from) {
        for (int literal = 0; literal < watches.keyCount(); literal++) {
            int[] list = watches.of(literal);
            int kept = 1;
            for (int i = 1; i < list[0]; i += 2) {
                int clause = list[i + 1] < from ? list[i + 1] : arena[list[i + 1] + RESUME];
                if (clause != GONE) {
                    list[kept++] = list[i];
                    list[kept++] = clause;
                }
            }
            list[0] = kept;
        }
    }
}
