package org.javacat.constraints.scheduling;

import org.javacat.base.IntList;
import org.javacat.engine.IntVar;

/** What wants a resource, by task. */
final class Tasks {
    final IntVar[] starts;
    final IntVar[] durations;
    final IntVar[] demands;

    Tasks(IntVar[] starts, IntVar[] durations, IntVar[] demands) {
        this.starts = starts;
        this.durations = durations;
        this.demands = demands;
    }

    int count() {
        return starts.length;
    }

    Tasks only(IntList chosen) {
        return new Tasks(pick(starts, chosen), pick(durations, chosen), pick(demands, chosen));
    }

    private static IntVar[] pick(IntVar[] variables, IntList indices) {
        IntVar[] picked = new IntVar[indices.size()];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = variables[indices.get(i)];
        }
        return picked;
    }
}
