package org.javacat.engine;

/**
 * Enforces one constraint. It runs once when posted, and again whenever something that it watches changes, its own
 * changes included. Once all its variables are fixed it must fail unless the constraint holds.
 */
public abstract class Propagator {
    /** The tag of a watch that only wakes the propagator, without a call to {@link #changed}. */
    public static final int WAKE = -1;

    /** Cheaper propagators run first. */
    public enum Cost {
        CONSTANT(0),
        LINEAR(1),
        SUPERLINEAR(2),
        GRAPH(3),
        RELAXATION(4);

        private final int queue;

        Cost(int queue) {
            this.queue = queue;
        }
    }

    protected final Engine engine;
    final int priority;
    int id;
    boolean scheduled;

    protected Propagator(Engine engine, Cost cost) {
        this.engine = engine;
        this.priority = cost.queue;
    }

    /** Says what to be woken by. */
    protected abstract void watch();

    /** Returns false, straight after the call that failed, on a conflict. */
    protected abstract boolean propagate();

    /** Gives the premises of an inference or failure whose reason was {@code lazily(payload)}. */
    protected void explain(int payload, Premises why) {
        throw new IllegalStateException(getClass().getName() + " gave a lazy reason but cannot explain it");
    }

    /** Whether {@link #explain} is worth calling merely to shorten a learned clause. */
    protected boolean explainsCheaply() {
        return priority == 0;
    }

    /**
     * Hears of a change to something watched with a tag, and says whether to run. It must change no variable. After a
     * conflict the run may never come.
     *
     * @param distance how far the bound moved, for a bound watch; these add up to {@link Engine#announcedBound}
     */
    protected boolean changed(int tag, long distance) {
        return true;
    }

    protected final long lazily(int payload) {
        return Reason.of(Reason.KIND_LAZY, id, payload);
    }
}
