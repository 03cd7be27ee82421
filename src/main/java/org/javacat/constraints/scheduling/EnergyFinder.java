package org.javacat.constraints.scheduling;

import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.constraints.support.ExplanationStore;
import org.javacat.constraints.support.Ranking;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Overload checking and time-table edge finding for cumulative (Schutt, Feydy and Stuckey, 2013). A window runs from a
 * release to a deadline. It holds the cores of all tasks, which they cover wherever they start, and what else the tasks
 * released in it must do by its end. Tasks count at their least duration and demand. A second pass reverses time.
 */
final class EnergyFinder extends Propagator implements Checkable {
    private static final int CAPACITY = 0;
    private static final int EARLIEST = 1;
    private static final int LATEST = 2;
    private static final int DEMAND = 3;
    private static final int DURATION = 4;
    private static final int KINDS = 5;

    // Task t has the events 4t to 4t + 3. Reversing time turns event e into e ^ 3.
    private static final int RELEASE = 0;
    private static final int LATEST_START = 1;
    private static final int EARLIEST_END = 2;
    private static final int DEADLINE = 3;
    private static final int EVENTS = 4;

    private static final int STEPS_PER_TICK = 10;
    private static final int MOVES_PER_STEP = 4;
    /** Of a time and of an energy, so that a few can be added. */
    private static final long MOST = 1L << 60;

    private final Tasks tasks;
    private final IntVar capacity;
    private final Techniques techniques;
    private final boolean forced;
    private final WorkBudget.Account allowance;
    private final ExplanationStore notes;
    private final WindowExplainer blame;
    private final Ranking events;
    /** By event: the energy of all cores before it. */
    private final long[] coresBefore;
    /** By task, as they were when the run began. */
    private final Span[] spans;
    /** The tasks that are not fixed, the latest release first. */
    private final Span[] open;

    private int openCount;
    private boolean reversed;
    private long steps;

    /** A task in the direction of the pass. */
    private static final class Span {
        int task;
        long length;
        long height;
        /** By how much the duration and the demand can grow. */
        long extraLength;

        long extraHeight;
        long release;
        long latestStart;
        long core;
        long coresBefore;

        /** How much of it lies before a time after its release, at least. */
        long doneBy(long end) {
            return Math.max(0, Math.min(length, end - latestStart));
        }
    }

    EnergyFinder(Engine engine, Tasks tasks, IntVar capacity, Techniques techniques, WorkBudget.Account allowance) {
        super(engine, Cost.GRAPH);
        this.tasks = tasks;
        this.capacity = capacity;
        this.techniques = techniques;
        forced = techniques.forces(Technique.ENERGY);
        this.allowance = allowance;
        notes = new ExplanationStore(engine);
        blame = new WindowExplainer(tasks);
        events = new Ranking(EVENTS * tasks.count());
        coresBefore = new long[EVENTS * tasks.count()];
        open = new Span[tasks.count()];
        spans = new Span[tasks.count()];
        for (int task = 0; task < spans.length; task++) {
            spans[task] = new Span();
            spans[task].task = task;
        }
    }

    @Override
    protected void watch() {
        for (int task = 0; task < spans.length; task++) {
            tasks.starts[task].watchBounds(this, WAKE);
            tasks.durations[task].watchMin(this, WAKE);
            tasks.demands[task].watchMin(this, WAKE);
        }
        capacity.watchMax(this, WAKE);
    }

    @Override
    protected boolean propagate() {
        if (!forced && !allowance.permitsRun()) {
            return true;
        }
        techniques.noteRun(Technique.ENERGY);
        steps = 3L * events.items.length;
        boolean consistent = !readTasks() || (pass(false) && pass(true));
        allowance.charge(1 + steps / STEPS_PER_TICK);
        return consistent;
    }

    /** Returns false while the domains are so wide that an energy could wrap. */
    private boolean readTasks() {
        double heights = (double) capacity.max();
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        for (Span span : spans) {
            IntVar start = tasks.starts[span.task];
            span.length = tasks.durations[span.task].min();
            span.height = tasks.demands[span.task].min();
            span.extraLength = tasks.durations[span.task].max() - span.length;
            span.extraHeight = tasks.demands[span.task].max() - span.height;
            span.core = Math.max(0, span.length - (start.max() - start.min()));
            int event = EVENTS * span.task;
            events.keys[event + RELEASE] = start.min();
            events.keys[event + LATEST_START] = start.max();
            events.keys[event + EARLIEST_END] = start.min() + span.length;
            events.keys[event + DEADLINE] = start.max() + span.length;
            heights += (double) (span.height + span.extraHeight);
            first = Math.min(first, start.min());
            last = Math.max(last, start.max() + span.length);
        }
        if (first < -MOST || last > MOST || (heights + 1) * (double) (last - first) > (double) MOST) {
            return false;
        }
        steps += events.sort() / MOVES_PER_STEP;
        long energy = 0;
        long height = 0;
        long time = first;
        for (int event : events.items) {
            energy += height * (events.keys[event] - time);
            time = events.keys[event];
            coresBefore[event] = energy;
            Span span = spans[event / EVENTS];
            if (span.core > 0 && event % EVENTS == LATEST_START) {
                height += span.height;
            } else if (span.core > 0 && event % EVENTS == EARLIEST_END) {
                height -= span.height;
            }
        }
        return true;
    }

    /** Goes back from the last event, so a deadline comes after the releases that follow it. */
    private boolean pass(boolean reverse) {
        reversed = reverse;
        int flip = reverse ? DEADLINE : 0;
        long sign = reverse ? -1 : 1;
        int count = events.items.length;
        openCount = 0;
        for (int rank = 0; rank < count; rank++) {
            int event = events.items[reverse ? rank : count - 1 - rank];
            Span span = spans[event / EVENTS];
            if ((event ^ flip) % EVENTS == RELEASE && isOpen(span)) {
                span.release = sign * events.keys[event];
                span.latestStart = sign * events.keys[event ^ LATEST_START];
                span.coresBefore = sign * coresBefore[event];
                open[openCount++] = span;
            }
        }
        int firstInside = 0;
        long previous = Long.MAX_VALUE;
        for (int rank = 0; rank < count; rank++) {
            int event = events.items[reverse ? rank : count - 1 - rank];
            long end = sign * events.keys[event];
            if ((event ^ flip) % EVENTS == DEADLINE && end != previous && isOpen(spans[event / EVENTS])) {
                previous = end;
                while (firstInside < openCount && open[firstInside].release >= end) {
                    firstInside++;
                }
                if (!examine(firstInside, end, sign * coresBefore[event])) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isOpen(Span span) {
        return span.height + span.extraHeight > 0
                && (span.core < span.length || span.extraLength > 0 || span.extraHeight > 0);
    }

    /** Examines the windows with one end. Of the tasks in each, it narrows the one that could take most more. */
    private boolean examine(int firstInside, long end, long coresBeforeEnd) {
        steps += openCount - firstInside;
        long least = capacity.min();
        long most = capacity.max();
        long beyondCores = 0;
        long greatestAppetite = 0;
        int hungriest = 0;
        for (int rank = firstInside; rank < openCount; rank++) {
            Span span = open[rank];
            long width = end - span.release;
            long done = span.doneBy(end);
            beyondCores += span.height * Math.max(0, done - span.core);
            long longest = Math.min(span.length, width);
            if (span.extraLength > 0 && !reversed) {
                longest = Math.max(longest, Math.min(span.length + span.extraLength, end - span.latestStart));
            }
            long appetite = Math.max(span.height * (longest - done), span.extraHeight * done);
            if (appetite > greatestAppetite) {
                greatestAppetite = appetite;
                hungriest = rank;
            }
            long energy = beyondCores + coresBeforeEnd - span.coresBefore;
            if (energy > least * width) {
                least = (energy + width - 1) / width;
                if (!capacity.setMin(least, reason(CAPACITY, 0, span.release, end))) {
                    return false;
                }
            }
            long free = most * width - energy;
            if (free < greatestAppetite && !narrow(open[hungriest], span.release, end, free)) {
                return false;
            }
        }
        return true;
    }

    private boolean narrow(Span span, long begin, long end, long free) {
        int task = span.task;
        long done = span.doneBy(end);
        long room = free + span.height * done;
        IntVar demand = tasks.demands[task];
        if (done > 0 && room / done < demand.max() && !demand.setMax(room / done, reason(DEMAND, task, begin, end))) {
            return false;
        }
        if (span.height == 0) {
            return true;
        }
        long fitting = room / span.height;
        IntVar start = tasks.starts[task];
        if (fitting >= span.length) {
            IntVar duration = tasks.durations[task];
            return reversed
                    || fitting >= Math.min(duration.max(), end - span.latestStart)
                    || duration.setMax(fitting, reason(DURATION, task, begin, end));
        }
        if (reversed) {
            long latest = fitting - end - span.length;
            return latest >= start.max() || start.setMax(latest, reason(LATEST, task, begin, end));
        }
        return end - fitting <= start.min() || start.setMin(end - fitting, reason(EARLIEST, task, begin, end));
    }

    private long reason(int kind, int task, long begin, long end) {
        return lazily(notes.add(task * KINDS + kind, reversed ? -end : begin, reversed ? -begin : end));
    }

    /** Supposes that the inference is false, so that its task takes a part of the window that the others cannot spare. */
    @Override
    protected void explain(int note, Premises why) {
        if (!why.isForTracer()) {
            allowance.reward();
        }
        int task = notes.subject(note) / KINDS;
        long begin = notes.from(note);
        long end = notes.to(note);
        long width = end - begin;
        IntVar start = tasks.starts[task];
        IntVar duration = tasks.durations[task];
        IntVar demand = tasks.demands[task];
        long length = why.min(duration);
        long height = why.min(demand);
        // How much of the task lies after the window's beginning, and before its end, wherever it starts.
        long after = Math.min(width, Math.min(length, why.min(start) + length - begin));
        long before = Math.min(width, end - why.max(start));
        long inside;
        switch (notes.subject(note) % KINDS) {
            case CAPACITY -> {
                blame.exceed(WindowExplainer.NOBODY, begin, end, (why.neededMin(capacity) - 1) * width, why);
                return;
            }
            case EARLIEST -> {
                inside = Math.min(after, end - why.neededMin(start) + 1);
                why.atLeast(start, begin + inside - length).minOf(duration).minOf(demand);
            }
            case LATEST -> {
                inside = Math.min(Math.min(before, length), why.neededMax(start) + 1 + length - begin);
                why.atMost(start, end - inside).minOf(duration).minOf(demand);
            }
            case DEMAND -> {
                inside = Math.min(after, before);
                height = why.neededMax(demand) + 1;
                blame.overlap(task, begin, end, inside, why);
            }
            default -> {
                inside = Math.min(before, why.neededMax(duration) + 1);
                why.atLeast(start, begin).atMost(start, end - inside).minOf(demand);
            }
        }
        long spare = blame.exceed(task, begin, end, why.max(capacity) * width - height * inside, why);
        why.atMost(capacity, why.max(capacity) + spare / width);
    }

    @Override
    public boolean rulesOut(Box box) {
        return ResourceChecks.windowIsOverfull(
                box, tasks, box.max(capacity), notes.from(box.payload()), notes.to(box.payload()));
    }
}
