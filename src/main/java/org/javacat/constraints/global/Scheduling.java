package org.javacat.constraints.global;

import java.util.Arrays;
import org.javacat.arithmetic.LinearSum;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;

/** Posts constraints on tasks that share a resource. No duration or demand is negative. */
public final class Scheduling {
    /** Beyond this many tasks, a literal for the order of each pair takes too much memory. */
    private static final int MOST_ORDERED_TASKS = 400;

    private Scheduling() {}

    /** At all times the demands of the running tasks fit the capacity. */
    public static void postCumulative(
            Engine engine, IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
        IntList active = new IntList();
        long allDemand = 0;
        for (int task = 0; task < starts.length; task++) {
            capacity.setMin(0, Reason.FACT);
            durations[task].setMin(0, Reason.FACT);
            demands[task].setMin(0, Reason.FACT);
            if (durations[task].max() > 0 && demands[task].max() > 0) {
                new LinearSum(engine).add(demands[task]).add(-1, capacity).postAtMost(0, durations[task].atLeast(1));
                allDemand = Math.addExact(allDemand, demands[task].max());
                active.add(task);
            }
        }
        if (allDemand > capacity.min()) {
            engine.post(new TimeTable(
                    engine, pick(starts, active), pick(durations, active), pick(demands, active), capacity));
        }
    }

    /** No two tasks overlap. Unless strict, a task without duration may lie inside another. */
    public static void postDisjunctive(Engine engine, IntVar[] starts, IntVar[] durations, boolean strict) {
        boolean allLast = true;
        for (IntVar duration : durations) {
            duration.setMin(0, Reason.FACT);
            allLast &= duration.min() > 0;
        }
        if (starts.length > MOST_ORDERED_TASKS && (allLast || !strict)) {
            IntVar[] ones = new IntVar[starts.length];
            Arrays.fill(ones, engine.constant(1));
            postCumulative(engine, starts, durations, ones, ones[0]);
            return;
        }
        for (int i = 0; i < starts.length; i++) {
            for (int j = 0; j < i; j++) {
                order(
                        engine,
                        gap(engine, starts, durations, i, j),
                        gap(engine, starts, durations, j, i),
                        durations[i],
                        durations[j],
                        strict);
            }
        }
        if (starts.length > 2 && EdgeFinder.fits(starts, durations)) {
            engine.post(new EdgeFinder(engine, starts, durations, false));
            engine.post(new EdgeFinder(engine, Domains.negate(starts), durations, true));
        }
    }

    /** The time from the end of one task to the start of another. */
    private static LinearSum gap(Engine engine, IntVar[] starts, IntVar[] durations, int first, int second) {
        return new LinearSum(engine).add(starts[second]).add(-1, starts[first]).add(-1, durations[first]);
    }

    private static void order(
            Engine engine, LinearSum forward, LinearSum backward, IntVar duration, IntVar other, boolean strict) {
        if (duration.min() > 0 && other.min() > 0) {
            int before = engine.newLiteral();
            forward.postAtLeast(0, before);
            backward.postAtLeast(0, Lit.not(before));
        } else if (strict || (duration.max() > 0 && other.max() > 0)) {
            engine.addClause(
                    Lit.not(forward.atMost(-1)),
                    Lit.not(backward.atMost(-1)),
                    strict ? Lit.FALSE : duration.atMost(0),
                    strict ? Lit.FALSE : other.atMost(0));
        }
    }

    private static IntVar[] pick(IntVar[] variables, IntList indices) {
        IntVar[] picked = new IntVar[indices.size()];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = variables[indices.get(i)];
        }
        return picked;
    }
}
