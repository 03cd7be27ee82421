package org.javacat.engine;

import org.javacat.base.IntSet;

/**
 * An integer variable, or the view {@code ±x + c} of one, which costs no propagator. Methods that narrow it return
 * false on a conflict, and the caller must then stop.
 */
public final class IntVar {
    /** No value is larger in magnitude, so the sum or difference of two values fits a long. */
    public static final long LIMIT = (1L << 62) - 1;

    /** Bounds that creep across no more values than this are soon done. */
    public static final long WIDE = 1 << 14;

    final Domain domain;
    final int side;
    final long offset;
    private final Engine engine;
    private final Trail trail;

    IntVar(Engine engine, Domain domain, int side, long offset) {
        this.engine = engine;
        this.trail = engine.trail;
        this.domain = domain;
        this.side = side;
        this.offset = offset;
    }

    public long min() {
        return trail.lower[side] + offset;
    }

    public long max() {
        return offset - trail.lower[side ^ 1];
    }

    public boolean isFixed() {
        return trail.lower[side] == -trail.lower[side ^ 1];
    }

    public boolean contains(long value) {
        return value >= min() && value <= max() && domain.contains(own(value));
    }

    /** Takes time in the number of equality literals. */
    public long size() {
        return domain.size();
    }

    /** The least member above a value, or {@code Long.MAX_VALUE}. */
    public long next(long value) {
        if (value >= max()) {
            return Long.MAX_VALUE;
        }
        return value < min() ? min() : domain.memberFrom(side, value + 1 - offset) + offset;
    }

    /** The greatest member below a value, or {@code Long.MIN_VALUE}. */
    public long previous(long value) {
        if (value <= min()) {
            return Long.MIN_VALUE;
        }
        return value > max() ? max() : offset - domain.memberFrom(side ^ 1, offset - value + 1);
    }

    public IntSet toSet() {
        return (isNegated() ? domain.toSet().negate() : domain.toSet()).shift(offset);
    }

    /** Every member, ascending. The caller makes sure that they are few. */
    public long[] values() {
        return toSet().toArray();
    }

    public boolean setMin(long value, long reason) {
        return value <= min() || domain.raise(side, clamp(value) - offset, reason);
    }

    public boolean setMax(long value, long reason) {
        return value >= max() || domain.raise(side ^ 1, offset - clamp(value), reason);
    }

    /** The reason need only imply that the variable differs from the value, even when that is a bound. */
    public boolean remove(long value, long reason) {
        return value < min() || value > max() || domain.remove(own(value), reason);
    }

    public boolean fix(long value, long reason) {
        return domain.fix(own(clamp(value)), reason);
    }

    /** The literal {@code this >= value}. It can be asked for at any time. */
    public int atLeast(long value) {
        return domain.boundLiteral(side, clamp(value) - offset);
    }

    public int atMost(long value) {
        return domain.boundLiteral(side ^ 1, offset - clamp(value));
    }

    /** The literal {@code this = value}. During search, ask only for a member, and only while it is not fixed. */
    public int equalTo(long value) {
        return domain.equalityLiteral(own(clamp(value)));
    }

    public IntVar negate() {
        return new IntVar(engine, domain, side ^ 1, -offset);
    }

    /** The view {@code this + constant}; an {@link ArithmeticException} if that passes {@link #LIMIT}. */
    public IntVar plus(long constant) {
        if (constant == 0) {
            return this;
        }
        checked(Math.addExact(min(), constant));
        checked(Math.addExact(max(), constant));
        return new IntVar(engine, domain, side, checked(Math.addExact(offset, constant)));
    }

    /** Equal for all views of one variable; {@link Engine#intVar} gives that variable. */
    public int identity() {
        return domain.id;
    }

    /** The variable that this is a view of. */
    public IntVar base() {
        return engine.intVar(domain.id);
    }

    /** Whether the two are one view of one variable, or are fixed to one value. */
    public boolean isSameAs(IntVar other) {
        return isFixed() ? other.isFixed() && min() == other.min() : side == other.side && offset == other.offset;
    }

    public boolean isNegated() {
        return (side & 1) == 1;
    }

    public long offset() {
        return offset;
    }

    /** For inner loops: {@code min() == engine.bound(key()) + offset()}, and {@code key() ^ 1} is the negation's key. */
    public int key() {
        return side;
    }

    public void watchMin(Propagator watcher, int tag) {
        engine.scheduler.onRaise.add(side, watcher.id, tag);
    }

    public void watchMax(Propagator watcher, int tag) {
        engine.scheduler.onRaise.add(side ^ 1, watcher.id, tag);
    }

    public void watchBounds(Propagator watcher, int tag) {
        watchMin(watcher, tag);
        watchMax(watcher, tag);
    }

    /** The watcher may be told twice. */
    public void watchFixed(Propagator watcher, int tag) {
        engine.scheduler.onFix.add(domain.id, watcher.id, tag);
    }

    public void watchDomain(Propagator watcher, int tag) {
        watchBounds(watcher, tag);
        engine.scheduler.onHole.add(domain.id, watcher.id, tag);
    }

    /** The underlying variable's value when this view has the given one. */
    long own(long value) {
        return Domain.signed(side, value - offset);
    }

    /** The nearest value that is at most one beyond the supported range. */
    public static long clamp(long value) {
        return Math.max(-LIMIT - 1, Math.min(LIMIT + 1, value));
    }

    static long checked(long value) {
        if (value > LIMIT || value < -LIMIT) {
            throw new ArithmeticException("the value " + value + " is beyond the supported range");
        }
        return value;
    }

    @Override
    public String toString() {
        return "x" + domain.id + " in " + toSet();
    }

    public static IntVar[] reversed(IntVar[] items) {
        IntVar[] reversed = new IntVar[items.length];
        for (int i = 0; i < items.length; i++) {
            reversed[i] = items[items.length - 1 - i];
        }
        return reversed;
    }
}
