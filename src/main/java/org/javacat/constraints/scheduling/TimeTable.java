package org.javacat.constraints.scheduling;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.constraints.support.ExplanationStore;
import org.javacat.constraints.support.Ranking;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Cumulative, by the profile of the parts that tasks cover wherever they start. Explanations speak of one point in time
 * where they can (Schutt, Feydy, Stuckey and Wallace, 2011).
 */
final class TimeTable extends Propagator implements Checkable {
    private static final int CAPACITY = 0;
    private static final int EARLIEST = 1;
    private static final int LATEST = 2;
    private static final int DEMAND = 3;
    private static final int DURATION = 4;
    private static final int KINDS = 5;
    /** A task crosses a stretch in one move if that would take more steps of its own length. */
    private static final int MOST_STEPS = 4;

    private final IntVar[] starts;
    private final IntVar[] durations;
    private final IntVar[] demands;
    private final IntVar capacity;
    private final ExplanationStore notes;
    /** For task t, events 2t and 2t + 1 are its latest start and earliest end. */
    private final Ranking events;
    /** By task: what it adds to the profile between its events. */
    private final long[] share;

    // Stretch s runs from time s up to time s + 1.
    private final long[] times;
    private final long[] heights;
    private int stretchCount;

    TimeTable(Engine engine, IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
        super(engine, Cost.SUPERLINEAR);
        this.starts = starts;
        this.durations = durations;
        this.demands = demands;
        this.capacity = capacity;
        notes = new ExplanationStore(engine);
        events = new Ranking(2 * starts.length);
        share = new long[starts.length];
        times = new long[2 * starts.length + 1];
        heights = new long[times.length];
    }

    @Override
    protected void watch() {
        for (int task = 0; task < starts.length; task++) {
            starts[task].watchBounds(this, WAKE);
            durations[task].watchMin(this, WAKE);
            demands[task].watchMin(this, WAKE);
        }
        capacity.watchMax(this, WAKE);
    }

    @Override
    protected boolean propagate() {
        int peak = buildProfile();
        if (stretchCount <= 0) {
            return true;
        }
        if (heights[peak] > capacity.min()) {
            long middle = times[peak] + (times[peak + 1] - 1 - times[peak]) / 2;
            if (!capacity.setMin(heights[peak], reason(CAPACITY, 0, middle, middle))) {
                return false;
            }
        }
        for (int task = 0; task < starts.length; task++) {
            if (demands[task].max() > capacity.max() - heights[peak] && !narrow(task)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the highest stretch. */
    private int buildProfile() {
        for (int task = 0; task < starts.length; task++) {
            events.keys[2 * task] = starts[task].max();
            events.keys[2 * task + 1] = starts[task].min() + durations[task].min();
            share[task] = hasCore(task) ? demands[task].min() : 0;
        }
        events.sort();
        int last = -1;
        long height = 0;
        for (int event : events.items) {
            if (share[event >> 1] > 0) {
                if (last < 0 || times[last] != events.keys[event]) {
                    times[++last] = events.keys[event];
                }
                height += (event & 1) == 0 ? share[event >> 1] : -share[event >> 1];
                heights[last] = height;
            }
        }
        stretchCount = last;
        int peak = 0;
        for (int stretch = 1; stretch < stretchCount; stretch++) {
            peak = heights[stretch] > heights[peak] ? stretch : peak;
        }
        return peak;
    }

    private boolean hasCore(int task) {
        return events.keys[2 * task] < events.keys[2 * task + 1];
    }

    private boolean narrow(int task) {
        boolean uses = demands[task].min() > 0;
        boolean movable = uses && durations[task].min() > 0 && !starts[task].isFixed();
        return (!movable || (delay(task) && hasten(task)))
                && (!uses || durations[task].isFixed() || shorten(task))
                && (demands[task].isFixed() || !hasCore(task) || lighten(task));
    }

    /** What the other tasks leave free. */
    private long roomFor(int task, int stretch) {
        boolean own = events.keys[2 * task] <= times[stretch] && times[stretch] < events.keys[2 * task + 1];
        return capacity.max() - heights[stretch] + (own ? share[task] : 0);
    }

    /** The first stretch that ends after a time. */
    private int stretchAt(long time) {
        int found = Arrays.binarySearch(times, 0, stretchCount + 1, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private boolean delay(int task) {
        IntVar start = starts[task];
        long duration = durations[task].min();
        for (int at = stretchAt(start.min()); at < stretchCount && times[at] < start.min() + duration; at++) {
            long end = times[at + 1];
            while (start.min() < end && demands[task].min() > roomFor(task, at)) {
                boolean far = (end - start.min()) / MOST_STEPS > duration;
                long reached = far ? end : Math.min(end, start.min() + duration);
                if (!start.setMin(reached, reason(EARLIEST, task, times[at], reached - 1))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasten(int task) {
        IntVar start = starts[task];
        long duration = durations[task].min();
        int last = Math.min(stretchCount - 1, stretchAt(start.max() + duration - 1));
        for (int at = last; at >= 0 && times[at + 1] > start.max(); at--) {
            long begin = times[at];
            while (start.max() + duration > begin && demands[task].min() > roomFor(task, at)) {
                boolean far = (start.max() - begin) / MOST_STEPS > duration;
                long reached = far ? begin : Math.max(begin, start.max());
                if (!start.setMax(reached - duration, reason(LATEST, task, reached, times[at + 1] - 1))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean shorten(int task) {
        IntVar start = starts[task];
        for (int at = stretchAt(start.max()); at < stretchCount; at++) {
            long time = Math.max(times[at], start.max());
            if (time - start.min() >= durations[task].max()) {
                break;
            }
            if (demands[task].min() > roomFor(task, at)) {
                return durations[task].setMax(time - start.min(), reason(DURATION, task, time, time));
            }
        }
        return true;
    }

    private boolean lighten(int task) {
        long from = events.keys[2 * task];
        for (int at = stretchAt(from); at < stretchCount && times[at] < events.keys[2 * task + 1]; at++) {
            long time = Math.max(times[at], from);
            long room = roomFor(task, at);
            if (demands[task].max() > room && !demands[task].setMax(room, reason(DEMAND, task, time, time))) {
                return false;
            }
        }
        return true;
    }

    private long reason(int kind, int task, long from, long to) {
        return lazily(notes.add(task * KINDS + kind, from, to));
    }

    @Override
    protected void explain(int note, Premises why) {
        int task = notes.subject(note) / KINDS;
        long from = notes.from(note);
        long to = notes.to(note);
        IntVar start = starts[task];
        long duration = why.min(durations[task]);
        long demand = why.min(demands[task]);
        switch (notes.subject(note) % KINDS) {
            case CAPACITY -> {
                explainUse(-1, from, to, why.neededMin(capacity), why);
                return;
            }
            case EARLIEST -> {
                to = Math.max(from, why.neededMin(start) - 1);
                from = Math.min(to, why.min(start) + duration - 1);
                why.atLeast(start, from + 1 - duration).minOf(durations[task]).minOf(demands[task]);
            }
            case LATEST -> {
                from = Math.min(to, why.neededMax(start) + duration);
                to = Math.max(from, why.max(start));
                why.atMost(start, to).minOf(durations[task]).minOf(demands[task]);
            }
            case DEMAND -> {
                demand = why.neededMax(demands[task]) + 1;
                explainCover(task, from, to, why);
            }
            default ->
                why.atMost(start, to)
                        .atLeast(start, to - why.neededMax(durations[task]))
                        .minOf(demands[task]);
        }
        long spare = explainUse(task, from, to, why.max(capacity) + 1 - demand, why);
        why.atMost(capacity, why.max(capacity) + Math.min(spare, IntVar.LIMIT));
    }

    /** Blames tasks that use an amount throughout an interval, and returns by how much they pass it. */
    private long explainUse(int except, long from, long to, long amount, Premises why) {
        long spare = -amount;
        for (int task = 0; task < starts.length; task++) {
            boolean covers = task != except
                    && starts[task].max() <= from
                    && why.max(starts[task]) <= from
                    && why.min(starts[task]) + why.min(durations[task]) > to;
            share[task] = covers ? why.min(demands[task]) : 0;
            spare += share[task];
        }
        for (int task = 0; task < starts.length; task++) {
            if (share[task] <= spare) {
                spare -= share[task];
            } else {
                explainCover(task, from, to, why);
                why.minOf(demands[task]);
            }
        }
        return spare;
    }

    private void explainCover(int task, long from, long to, Premises why) {
        long duration = Math.max(why.rootMin(durations[task]), to + 1 - why.min(starts[task]));
        why.atMost(starts[task], from).atLeast(starts[task], to + 1 - duration).atLeast(durations[task], duration);
    }

    @Override
    public boolean rulesOut(Box box) {
        return ResourceChecks.taskFitsNowhere(box, new Tasks(starts, durations, demands), box.max(capacity));
    }
}
