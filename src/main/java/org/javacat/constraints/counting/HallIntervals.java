package org.javacat.constraints.counting;

import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.constraints.support.Backoff;
import org.javacat.constraints.support.ExplanationStore;
import org.javacat.constraints.support.Ranking;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Raises the minima of distinct variables past intervals that others fill, after López-Ortiz, Quimper, Tromp and van
 * Beek (2003). Negated views lower the maxima.
 */
final class HallIntervals extends Propagator implements Checkable {
    private static final int FAILURE = -1;

    private final IntVar[] variables;
    private final Backoff backoff;
    /** If not, it only looks for failure above the root, and so writes nothing on the trail. */
    private final boolean pushes;

    private final ExplanationStore notes;
    private final Ranking byMin;
    private final Ranking byEnd;
    // By variable: the places among the points of its minimum, and of its maximum plus one.
    private final int[] minPlace;
    private final int[] endPlace;

    // By place. Bucket p holds the values from point p - 1 up to, but without, point p.
    private final long[] points;
    private final long[] room;
    private final int[] nextWithRoom;
    private final int[] hallEnd;
    /** For a bucket with room: the start of the full stretch just below it. */
    private final int[] fullFrom;
    /** For the end of a Hall interval: its start. */
    private final int[] hallStart;

    HallIntervals(Engine engine, IntVar[] variables, boolean adaptive, boolean pushes) {
        super(engine, Cost.SUPERLINEAR);
        this.variables = variables.clone();
        this.pushes = pushes;
        backoff = new Backoff(engine, adaptive);
        notes = new ExplanationStore(engine);
        int size = variables.length;
        byMin = new Ranking(size);
        byEnd = new Ranking(size);
        minPlace = new int[size];
        endPlace = new int[size];
        points = new long[2 * size + 1];
        room = new long[points.length];
        nextWithRoom = new int[points.length];
        hallEnd = new int[points.length];
        fullFrom = new int[points.length];
        hallStart = new int[points.length];
    }

    @Override
    protected void watch() {
        for (IntVar x : variables) {
            x.watchBounds(this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        if (backoff.skips()) {
            return true;
        }
        layOutBuckets();
        // In order of their maxima, the variables each take the least value that is left.
        for (int variable : byEnd.items) {
            int start = minPlace[variable];
            int end = endPlace[variable];
            int bucket = follow(nextWithRoom, start + 1);
            if (bucket > end) {
                backoff.paidOff();
                return engine.fail(lazily(notes.add(FAILURE, points[fullFrom[bucket]], points[end] - 1)));
            }
            int past = follow(hallEnd, start);
            if (points[past] > variables[variable].min() && (pushes || engine.level() == 0)) {
                backoff.paidOff();
                int note = notes.add(variable, points[hallStart[past]], points[past] - 1);
                if (!variables[variable].setMin(points[past], lazily(note))) {
                    return false;
                }
            }
            if (--room[bucket] == 0) {
                fill(bucket, end);
            }
        }
        return true;
    }

    private void fill(int bucket, int end) {
        nextWithRoom[bucket] = bucket + 1;
        int above = follow(nextWithRoom, bucket);
        fullFrom[above] = fullFrom[bucket];
        if (above > end) {
            hallStart[end] = fullFrom[above];
            for (int place = follow(hallEnd, hallStart[end]); place < end; place = follow(hallEnd, place + 1)) {
                hallEnd[place] = end;
            }
        }
    }

    private void layOutBuckets() {
        int size = variables.length;
        for (int i = 0; i < size; i++) {
            byMin.keys[i] = variables[i].min();
            byEnd.keys[i] = variables[i].max() + 1;
        }
        byMin.sort();
        byEnd.sort();
        int last = 0;
        points[0] = byMin.keyAt(0);
        for (int mins = 0, ends = 0; ends < size; ) {
            boolean isMin = mins < size && byMin.keyAt(mins) < byEnd.keyAt(ends);
            long point = isMin ? byMin.keyAt(mins) : byEnd.keyAt(ends);
            if (point != points[last]) {
                points[++last] = point;
                room[last] = point - points[last - 1];
            }
            if (isMin) {
                minPlace[byMin.items[mins++]] = last;
            } else {
                endPlace[byEnd.items[ends++]] = last;
            }
        }
        for (int place = 0; place <= last + 1; place++) {
            nextWithRoom[place] = place;
            hallEnd[place] = place;
            fullFrom[place] = place - 1;
        }
    }

    private static int follow(int[] links, int from) {
        int place = from;
        while (links[place] != place) {
            links[place] = links[links[place]];
            place = links[place];
        }
        return place;
    }

    @Override
    protected void explain(int note, Premises why) {
        int pushed = notes.subject(note);
        long to = notes.to(note);
        int extra = pushed == FAILURE ? 2 : 1;
        // The noted interval is the widest. A narrower one with the same end takes fewer premises.
        long from = pushed == FAILURE ? to : why.min(variables[pushed]);
        for (int inside = countInside(pushed, from, to, why); inside < to - from + extra; ) {
            from = Math.max(notes.from(note), from - (to - from + extra - inside));
            inside = countInside(pushed, from, to, why);
        }
        if (pushed != FAILURE) {
            why.atLeast(variables[pushed], from);
        }
        long missing = to - from + extra;
        for (int i = 0; missing > 0; i++) {
            if (i != pushed && isInside(i, from, to, why)) {
                why.atLeast(variables[i], from).atMost(variables[i], to);
                missing--;
            }
        }
    }

    private int countInside(int except, long from, long to, Premises why) {
        int count = 0;
        for (int i = 0; i < variables.length; i++) {
            count += i != except && isInside(i, from, to, why) ? 1 : 0;
        }
        return count;
    }

    private boolean isInside(int variable, long from, long to, Premises why) {
        return why.max(variables[variable]) <= to && why.min(variables[variable]) >= from;
    }

    @Override
    public boolean rulesOut(Box box) {
        return CountingChecks.intervalIsOverfull(box, variables);
    }
}
