package org.javacat.constraints.scheduling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.constraints.support.Ranking;
import org.javacat.engine.IntVar;

/**
 * Finds long sets of tasks of which no two can overlap, whichever resource or precedence keeps each pair apart. No one
 * resource sees that such a set must run in sequence. It knows only tasks of fixed duration.
 */
final class DisjunctiveCliques {
    private static final int MOST_TASKS = 500;

    private final List<Task> tasks = new ArrayList<>();
    /** By the key of a start. */
    private final Map<Integer, List<Task>> startingAt = new HashMap<>();

    /** The tasks of each resource that serves one at a time. */
    private final List<BitSet> machines = new ArrayList<>();

    private boolean hasClash;

    private static final class Task {
        final int index;
        final IntVar start;
        final IntVar duration;
        final BitSet apart = new BitSet();
        final BitSet successors = new BitSet();

        Task(int index, IntVar start, IntVar duration) {
            this.index = index;
            this.start = start;
            this.duration = duration;
        }
    }

    /** Whether a resource keeps any two tasks apart. */
    boolean hasClash() {
        return hasClash;
    }

    void addResource(Tasks users, long capacity) {
        List<Task> known = new ArrayList<>();
        BitSet members = new BitSet();
        long[] demands = new long[users.count()];
        for (int user = 0; user < users.count() && tasks.size() < MOST_TASKS; user++) {
            long demand = users.demands[user].min();
            IntVar duration = users.durations[user];
            if (demand > 0 && duration.isFixed() && duration.min() > 0) {
                Task task = find(users.starts[user], duration);
                for (int other = 0; other < known.size(); other++) {
                    if (demand + demands[other] > capacity) {
                        separate(task, known.get(other));
                        hasClash = true;
                    }
                }
                demands[known.size()] = demand;
                known.add(task);
                members.set(task.index);
            }
        }
        if (capacity == 1) {
            machines.add(members);
        }
    }

    /** Notes that {@code first + lag <= second}. */
    void addPrecedence(IntVar first, long lag, IntVar second) {
        for (Task before : startingAt.getOrDefault(first.key(), List.of())) {
            for (Task after : startingAt.getOrDefault(second.key(), List.of())) {
                long shift = after.start.offset() - second.offset();
                long ownShift = before.start.offset() - first.offset();
                if (small(lag) && small(shift) && small(ownShift) && lag + shift - ownShift >= before.duration.min()) {
                    before.successors.set(after.index);
                }
            }
        }
    }

    private static boolean small(long value) {
        return Math.abs(value) < IntVar.LIMIT / 2;
    }

    private Task find(IntVar start, IntVar duration) {
        List<Task> candidates = startingAt.get(start.key());
        if (candidates == null) {
            candidates = new ArrayList<>();
            startingAt.put(start.key(), candidates);
        }
        for (Task task : candidates) {
            if (task.start.isSameAs(start) && task.duration.isSameAs(duration)) {
                return task;
            }
        }
        Task task = new Task(tasks.size(), start, duration);
        tasks.add(task);
        candidates.add(task);
        return task;
    }

    private static void separate(Task a, Task b) {
        if (a.index != b.index) {
            a.apart.set(b.index);
            b.apart.set(a.index);
        }
    }

    /**
     * The longest sets that a greedy choice from each task gives, with the given demand for every task. None is less
     * than half as long as the longest, and none is already kept in sequence by one machine or by precedences.
     */
    List<Tasks> longest(int most, IntVar demand) {
        closePrecedences();
        Ranking byLength = new Ranking(tasks.size());
        for (Task task : tasks) {
            byLength.keys[task.index] = -Math.min(task.duration.min(), IntVar.LIMIT / MOST_TASKS);
        }
        byLength.sort();
        BitSet[] grown = new BitSet[tasks.size()];
        Ranking byTotal = new Ranking(tasks.size());
        for (Task seed : tasks) {
            BitSet members = grow(seed, byLength);
            grown[seed.index] = members;
            for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
                byTotal.keys[seed.index] += byLength.keys[member];
            }
        }
        byTotal.sort();
        List<Tasks> found = new ArrayList<>();
        BitSet covered = new BitSet();
        for (int rank = 0; rank < tasks.size() && found.size() < most; rank++) {
            int seed = byTotal.items[rank];
            if (byTotal.keyAt(rank) > byTotal.keyAt(0) / 2) {
                break;
            }
            if (!covered.get(seed)
                    && grown[seed].cardinality() > 2
                    && !isChain(grown[seed])
                    && !sharesMachine(grown[seed])) {
                covered.or(grown[seed]);
                found.add(asTasks(grown[seed], demand));
            }
        }
        return found;
    }

    private void closePrecedences() {
        for (Task middle : tasks) {
            for (Task task : tasks) {
                if (task.successors.get(middle.index)) {
                    task.successors.or(middle.successors);
                }
            }
        }
        for (Task task : tasks) {
            BitSet later = task.successors;
            for (int next = later.nextSetBit(0); next >= 0; next = later.nextSetBit(next + 1)) {
                separate(task, tasks.get(next));
            }
        }
    }

    private BitSet grow(Task seed, Ranking byLength) {
        BitSet members = new BitSet();
        members.set(seed.index);
        BitSet candidates = (BitSet) seed.apart.clone();
        for (int index : byLength.items) {
            if (candidates.get(index)) {
                members.set(index);
                candidates.and(tasks.get(index).apart);
            }
        }
        return members;
    }

    private boolean sharesMachine(BitSet members) {
        for (BitSet machine : machines) {
            BitSet others = (BitSet) members.clone();
            others.andNot(machine);
            if (others.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the precedences alone order the tasks. */
    private boolean isChain(BitSet members) {
        for (int a = members.nextSetBit(0); a >= 0; a = members.nextSetBit(a + 1)) {
            for (int b = members.nextSetBit(a + 1); b >= 0; b = members.nextSetBit(b + 1)) {
                if (!tasks.get(a).successors.get(b) && !tasks.get(b).successors.get(a)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Tasks asTasks(BitSet members, IntVar demand) {
        int count = members.cardinality();
        Tasks clique = new Tasks(new IntVar[count], new IntVar[count], new IntVar[count]);
        for (int i = 0, member = members.nextSetBit(0); i < count; i++, member = members.nextSetBit(member + 1)) {
            clique.starts[i] = tasks.get(member).start;
            clique.durations[i] = tasks.get(member).duration;
            clique.demands[i] = demand;
        }
        return clique;
    }
}
