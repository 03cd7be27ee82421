package org.javacat.constraints.scheduling;

import java.util.ArrayList;
import java.util.List;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.constraints.support.Backoff;
import org.javacat.constraints.support.Ranking;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Delays a task that must come after a whole set of others, of tasks that cannot overlap. It takes every task at its
 * least duration, and rules out an optional task that would overload a window. Mirrored, it negates the starts and so
 * works on the ends.
 */
final class EdgeFinder extends Propagator implements Checkable {
    private static final int NOBODY = -1;

    private final IntVar[] starts;
    private final IntVar[] durations;
    private final int[] present;
    private final boolean mirrored;
    private final Backoff backoff;
    private final Ranking byRelease;
    // By task, as they were when the run began.
    private final long[] length;
    private final long[] deadline;
    private final boolean[] certain;
    // By rank: of the tasks from this rank on that end by the deadline in hand, their work and earliest completion.
    private final long[] work;
    private final long[] completion;

    EdgeFinder(Engine engine, IntVar[] starts, IntVar[] durations, int[] present, boolean mirrored) {
        super(engine, Cost.GRAPH);
        this.starts = starts.clone();
        for (int task = 0; mirrored && task < starts.length; task++) {
            this.starts[task] = starts[task].negate();
        }
        this.durations = durations.clone();
        this.present = present.clone();
        certain = new boolean[starts.length];
        this.mirrored = mirrored;
        backoff = new Backoff(engine, true);
        byRelease = new Ranking(starts.length);
        length = new long[starts.length];
        deadline = new long[starts.length];
        work = new long[starts.length + 1];
        completion = new long[starts.length + 1];
        completion[starts.length] = Long.MIN_VALUE;
    }

    /** Whether no sum of times can wrap. */
    static boolean fits(IntVar[] starts, IntVar[] durations) {
        long limit = IntVar.LIMIT / (starts.length + 2);
        for (int task = 0; task < starts.length; task++) {
            if (starts[task].min() < -limit || starts[task].max() > limit || durations[task].max() > limit) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void watch() {
        for (int task = 0; task < starts.length; task++) {
            starts[task].watchBounds(this, WAKE);
            durations[task].watchMin(this, WAKE);
            engine.watchTrue(present[task], this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        if (backoff.skips()) {
            return true;
        }
        for (int task = 0; task < starts.length; task++) {
            length[task] = engine.isFalse(present[task]) ? 0 : durations[task].min();
            certain[task] = length[task] > 0 && engine.isTrue(present[task]);
            byRelease.keys[task] = starts[task].min() - shift(task);
            deadline[task] = starts[task].max() - shift(task) + length[task];
        }
        byRelease.sort();
        for (int task = 0; task < starts.length; task++) {
            if (certain[task] && !examine(deadline[task])) {
                return false;
            }
        }
        return true;
    }

    /** How far the variable of a task lies after its start. */
    private long shift(int task) {
        return mirrored ? length[task] : 0;
    }

    private boolean endsBy(int task, long limit) {
        return deadline[task] <= limit && certain[task];
    }

    private boolean examine(long limit) {
        for (int rank = starts.length - 1; rank >= 0; rank--) {
            int task = byRelease.items[rank];
            boolean inside = endsBy(task, limit);
            work[rank] = work[rank + 1] + (inside ? length[task] : 0);
            completion[rank] = inside ? Math.max(completion[rank + 1], finish(rank)) : completion[rank + 1];
            if (completion[rank] > limit) {
                backoff.paidOff();
                return engine.fail(explain(NOBODY, rank, rank, limit).reason());
            }
        }
        int tightest = NOBODY;
        for (int rank = 0; rank < starts.length; rank++) {
            int task = byRelease.items[rank];
            if (endsBy(task, limit)) {
                tightest = tightest == NOBODY || finish(rank) >= finish(tightest) ? rank : tightest;
            } else if (certain[task] || (length[task] > 0 && deadline[task] <= limit)) {
                int first = tightest != NOBODY && finish(tightest) + length[task] > limit ? tightest : rank;
                if (finish(first) + length[task] > limit
                        && !(certain[task] ? delay(task, first, limit) : exclude(task, first, limit))) {
                    return false;
                }
            }
        }
        return true;
    }

    private long finish(int rank) {
        return byRelease.keyAt(rank) + work[rank];
    }

    private boolean delay(int task, int first, long limit) {
        long bound = completion[first] + shift(task);
        if (bound <= starts[task].min()) {
            return true;
        }
        int critical = first;
        while (completion[critical + 1] == completion[first]) {
            critical++;
        }
        backoff.paidOff();
        return starts[task].setMin(
                bound,
                explain(task, first, critical, limit).literal(present[task]).reason());
    }

    private boolean exclude(int task, int first, long limit) {
        if (engine.isFalse(present[task])) {
            return true;
        }
        backoff.paidOff();
        Premises why = explain(task, first, first, limit).atMost(starts[task], finish(first) - 1 + shift(task));
        return engine.set(Lit.not(present[task]), why.reason());
    }

    /** The tasks from the first rank on fill a window too full for the late one, and those from the critical one last. */
    private Premises explain(int late, int first, int critical, long limit) {
        Premises why = engine.because();
        long release = byRelease.keyAt(first);
        long windowEnd = finish(first) + (late == NOBODY ? 0 : length[late]) - 1;
        if (late != NOBODY) {
            why.atLeast(starts[late], release + shift(late)).atLeast(durations[late], length[late]);
        }
        for (int rank = first; rank < starts.length; rank++) {
            int task = byRelease.items[rank];
            if (endsBy(task, limit)) {
                why.atLeast(starts[task], (rank < critical ? release : byRelease.keyAt(critical)) + shift(task))
                        .atMost(starts[task], windowEnd - length[task] + shift(task))
                        .atLeast(durations[task], length[task])
                        .literal(present[task]);
            }
        }
        return why;
    }

    @Override
    public boolean rulesOut(Box box) {
        List<ResourceChecks.Job> jobs = new ArrayList<>();
        for (int task = 0; task < starts.length; task++) {
            long least = box.min(durations[task]);
            long shift = mirrored ? least : 0;
            if (least > 0 && box.isTrue(present[task])) {
                jobs.add(
                        new ResourceChecks.Job(box.min(starts[task]) - shift, box.max(starts[task]) - shift, least, 1));
            }
        }
        return ResourceChecks.orderIsImpossible(box, jobs);
    }
}
