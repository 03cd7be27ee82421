package org.javacat.search.local;

/** Adds up the overload at the start of each task. The inputs are the starts, the durations, the demands and the capacity. */
final class ResourceNode extends RelationNode {
    private final int tasks;
    // As the loads have heard of them.
    private final long[] values;
    /** By task: the use of the resource as it starts. */
    private final long[] loads;

    ResourceNode(Operand[] inputs) {
        super(inputs);
        tasks = inputs.length / 3;
        values = new long[inputs.length];
        loads = new long[tasks];
    }

    private long start(int task) {
        return values[task];
    }

    private long end(int task) {
        return values[task] + values[tasks + task];
    }

    private long use(int task, long time) {
        return start(task) <= time && time < end(task) ? values[2 * tasks + task] : 0;
    }

    private long loadAt(long time) {
        long load = 0;
        for (int task = 0; task < tasks; task++) {
            load += use(task, time);
        }
        return load;
    }

    private long overload(int task) {
        return use(task, start(task)) > 0 ? Math.max(0, loads[task] - values[3 * tasks]) : 0;
    }

    @Override
    void reset() {
        for (int position = 0; position < inputs.length; position++) {
            values[position] = inputs[position].value();
        }
        for (int task = 0; task < tasks; task++) {
            loads[task] = loadAt(start(task));
        }
    }

    @Override
    boolean changed(int position, long before, long after) {
        if (position == 3 * tasks) {
            values[position] = after;
            return true;
        }
        int moved = position % tasks;
        for (int task = 0; task < tasks; task++) {
            loads[task] -= use(moved, start(task));
        }
        values[position] = after;
        for (int task = 0; task < tasks; task++) {
            loads[task] += use(moved, start(task));
        }
        loads[moved] = loadAt(start(moved));
        return true;
    }

    @Override
    double distance() {
        double total = 0;
        for (int task = 0; task < tasks; task++) {
            total += overload(task) > 0 ? graded((double) overload(task), (double) use(task, start(task))) : 0;
        }
        return total;
    }

    /** It pays for hearing of the change, and of its undoing, too. */
    @Override
    int effort() {
        return 6 * tasks;
    }

    /** Takes a task from an overloaded time to just after or before another, or else makes it smaller. */
    @Override
    boolean pull(long wanted, Mover mover) {
        int late = mover.start(tasks);
        for (int i = 0; i < tasks && overload(late) == 0; i++) {
            late = mover.next(late, tasks);
        }
        for (int i = 0, task = mover.start(tasks); i < tasks; i++, task = mover.next(task, tasks)) {
            if (use(task, start(late)) > 0 && relieve(task, late, mover)) {
                return true;
            }
        }
        return false;
    }

    private boolean relieve(int task, int late, Mover mover) {
        int other = task != late && mover.random.nextBoolean() ? late : mover.start(tasks);
        long beside = mover.random.nextBoolean() ? end(other) : start(other) - values[tasks + task];
        return switch (mover.start(6)) {
                    case 0 -> mover.aim(inputs[3 * tasks], loads[late]);
                    case 1 -> mover.aim(inputs[tasks + task], start(late) - start(task));
                    case 2 -> mover.aim(inputs[2 * tasks + task], values[2 * tasks + task] - overload(late));
                    default -> false;
                }
                || mover.aim(inputs[task], beside);
    }
}
