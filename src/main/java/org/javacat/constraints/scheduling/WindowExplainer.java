package org.javacat.constraints.scheduling;

import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;

/** Says why a window of time holds more than some energy, with as few and as loose bounds as the excess allows. */
final class WindowExplainer {
    static final int NOBODY = -1;

    private final Tasks tasks;
    /** By task: how long it is blamed for running in the window. */
    private final long[] inside;

    WindowExplainer(Tasks tasks) {
        this.tasks = tasks;
        inside = new long[tasks.count()];
    }

    /** Blames all tasks but one for more than the given energy, and returns how much more than need be they hold. */
    long exceed(int except, long begin, long end, long energy, Premises why) {
        long spare = -energy - 1;
        for (int task = 0; task < inside.length; task++) {
            IntVar start = tasks.starts[task];
            long length = why.min(tasks.durations[task]);
            inside[task] = task == except ? 0 : overlap(why.min(start), why.max(start), length, begin, end);
            spare += inside[task] * why.min(tasks.demands[task]);
        }
        assert spare >= 0 : "the window was not that full";
        for (int task = 0; task < inside.length; task++) {
            if (inside[task] > 0) {
                IntVar start = tasks.starts[task];
                long length = why.rootMin(tasks.durations[task]);
                long always = overlap(why.rootMin(start), why.rootMax(start), length, begin, end);
                long added = inside[task] * why.min(tasks.demands[task]) - always * why.rootMin(tasks.demands[task]);
                if (added <= spare) {
                    spare -= added;
                    inside[task] = 0;
                }
            }
        }
        for (int task = 0; task < inside.length; task++) {
            if (inside[task] > 0) {
                long height = why.min(tasks.demands[task]);
                overlap(task, begin, end, inside[task] - spare / height, why);
                why.minOf(tasks.demands[task]);
                spare %= height;
            }
        }
        return spare;
    }

    /** The least time that a task runs in a window. */
    private static long overlap(long earliest, long latest, long length, long begin, long end) {
        long within = Math.min(length, end - begin);
        return Math.max(0, Math.min(within, Math.min(earliest + length - begin, end - latest)));
    }

    /** Blames a task for running at least so long in a window. */
    void overlap(int task, long begin, long end, long time, Premises why) {
        IntVar start = tasks.starts[task];
        IntVar duration = tasks.durations[task];
        long length = Math.max(why.rootMin(duration), time + Math.max(0, begin - why.min(start)));
        why.atLeast(start, begin + time - length).atMost(start, end - time).atLeast(duration, length);
    }
}
