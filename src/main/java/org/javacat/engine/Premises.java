package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntSet;

/**
 * Collects the facts that imply an inference. Each must have held when the inference was made, and the queries here
 * answer as of that moment. A lazy explanation must use them rather than the variables, which have moved on since.
 */
public final class Premises {
    private final Engine engine;
    private final Trail trail;

    /** Premises are pairs of an entry and, if it raises a side, the bound that is needed of it. */
    int[] entries = new int[16];

    long[] needs = new long[16];
    int size;

    private int start;
    private int time;
    private long needed;

    Premises(Engine engine) {
        this.engine = engine;
        this.trail = engine.trail;
    }

    Premises open(int asOf, long neededBound) {
        start = size;
        time = asOf;
        needed = neededBound;
        return this;
    }

    /** Ends what {@link Engine#because()} began. The reason can serve several inferences at the current level. */
    public long reason() {
        return size == start ? Reason.FACT : Reason.of(Reason.KIND_STORED, size - start, start);
    }

    /** When explaining {@code x.setMin(v)}: the part of it that is needed, which is at most v. */
    public long neededMin(IntVar x) {
        return needed + x.offset;
    }

    /** When explaining {@code x.setMax(v)}: the part of it that is needed, which is at least v. */
    public long neededMax(IntVar x) {
        return x.offset - needed;
    }

    /** When explaining {@link Engine#raise}: the part of the bound that is needed. */
    public long neededBound() {
        return needed;
    }

    /** Whether only a {@link Tracer} asks, so that the explanation must not count as a use of the inference. */
    public boolean isForTracer() {
        return engine.tracer != null && engine.tracer.why == this;
    }

    public long min(IntVar x) {
        return trail.lowerBefore(x.side, time) + x.offset;
    }

    public long max(IntVar x) {
        return x.offset - trail.lowerBefore(x.side ^ 1, time);
    }

    /** See {@link IntVar#key()}. */
    public long bound(int key) {
        return trail.lowerBefore(key, time);
    }

    public long rootBound(int key) {
        return trail.rootLower[key];
    }

    public long rootMin(IntVar x) {
        return trail.rootLower[x.side] + x.offset;
    }

    public long rootMax(IntVar x) {
        return x.offset - trail.rootLower[x.side ^ 1];
    }

    public boolean wasFixed(IntVar x) {
        return min(x) == max(x);
    }

    public boolean wasTrue(int literal) {
        return trail.value[literal] > 0 && trail.entryOf[literal >> 1] < time;
    }

    public IntSet toSet(IntVar x) {
        int side = 2 * x.domain.id;
        IntSet own = x.domain.toSet(bound(side), -bound(side ^ 1), time);
        return (x.isNegated() ? own.negate() : own).shift(x.offset);
    }

    /** The decision level at which a true literal became so. */
    public int levelOf(int literal) {
        int entry = trail.entryOf[literal >> 1];
        return entry == Trail.ROOT ? 0 : trail.levelOf[entry];
    }

    public Premises literal(int literal) {
        assert wasTrue(literal) : "the premise did not hold";
        int entry = trail.entryOf[literal >> 1];
        if (entry != Trail.ROOT) {
            add(entry, trail.threshold[literal]);
        }
        return this;
    }

    public Premises atLeast(IntVar x, long value) {
        return boundAtLeast(x.side, IntVar.clamp(value) - x.offset);
    }

    public Premises atMost(IntVar x, long value) {
        return boundAtLeast(x.side ^ 1, x.offset - IntVar.clamp(value));
    }

    /** See {@link IntVar#key()}. */
    public Premises boundAtLeast(int key, long bound) {
        assert bound <= bound(key) : "the premise did not hold";
        int entry = trail.entryReaching(key, bound);
        if (entry != Trail.ROOT) {
            add(entry, bound);
        }
        return this;
    }

    public Premises minOf(IntVar x) {
        return boundAtLeast(x.side, bound(x.side));
    }

    public Premises maxOf(IntVar x) {
        return boundAtLeast(x.side ^ 1, bound(x.side ^ 1));
    }

    /** That x had the value it was fixed to. */
    public Premises fixed(IntVar x) {
        assert wasFixed(x) : "the premise did not hold";
        int equality = x.domain.existingEquality(x.domain.min());
        return wasTrue(equality) ? literal(equality) : minOf(x).maxOf(x);
    }

    /** That x did not have a value. */
    public Premises without(IntVar x, long value) {
        if (value < rootMin(x) || value > rootMax(x) || !x.domain.initial.contains(x.own(value))) {
            return this;
        }
        int removal = x.domain.existingEquality(x.own(value)) ^ 1;
        if (wasTrue(removal)) {
            return literal(removal);
        }
        return value < min(x) ? atLeast(x, value + 1) : atMost(x, value - 1);
    }

    /** Everything that was known about x. */
    public Premises domainOf(IntVar x) {
        if (wasFixed(x)) {
            return fixed(x);
        }
        int side = 2 * x.domain.id;
        x.domain.explainHoles(bound(side), -bound(side ^ 1), this);
        return minOf(x).maxOf(x);
    }

    void add(int entry, long need) {
        if (trail.reason[entry] == Reason.FACT) {
            return;
        }
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
            needs = Arrays.copyOf(needs, 2 * size);
        }
        entries[size] = entry;
        needs[size++] = need;
    }

    /** Adds the premises behind a reason, for an inference made at the given time. */
    void addReason(long reason, int subject, long need, int asOf) {
        boolean readsNeed = subject < 0 && (Reason.kind(reason) == Reason.KIND_LAZY || reason == Reason.SKIPPED);
        open(asOf, readsNeed ? engine.domains[~subject >> 1].weakest(~subject, need) : 0);
        int payload = Reason.payload(reason);
        switch (Reason.kind(reason)) {
            case Reason.KIND_LITERAL -> literal(payload);
            case Reason.KIND_CLAUSE -> engine.clauses.explain(payload, this);
            case Reason.KIND_LAZY ->
                engine.scheduler.propagator(Reason.owner(reason)).explain(payload, this);
            case Reason.KIND_STORED -> {
                for (int i = payload, end = payload + Reason.owner(reason); i < end; i++) {
                    add(engine.stored.entries[i], engine.stored.needs[i]);
                }
            }
            case Reason.KIND_SKIPPED -> addSkipped(~subject, trail.before[asOf]);
            case Reason.KIND_BOUNDS -> {
                if (Reason.owner(reason) == Reason.BY_VALUE) {
                    literal(payload);
                } else {
                    addBoundsBehind(subject, payload);
                }
            }
            default -> {}
        }
    }

    private void addSkipped(int side, long from) {
        boundAtLeast(side, from);
        long first = Domain.signed(side, from);
        long last = Domain.signed(side, needed - 1);
        engine.domains[side >> 1].explainHoles(Math.min(first, last), Math.max(first, last), this);
    }

    private void addBoundsBehind(int equality, int side) {
        long value = Domain.signed(side, trail.threshold[equality]);
        if ((equality & 1) == 0) {
            boundAtLeast(side, value).boundAtLeast(side ^ 1, -value);
        } else {
            boundAtLeast(side, value + 1);
        }
    }
}
