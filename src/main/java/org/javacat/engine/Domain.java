package org.javacat.engine;

import org.javacat.base.IntSet;

/**
 * The values of one integer variable, kept in step with its literals. Both bounds are always members. The two end
 * values of the initial set have no equality literals of their own: a bound literal says the same.
 */
final class Domain {
    final int id;
    final IntSet initial;
    /** For value v, the literal x >= v. */
    private final ValueLiterals bounds;

    final ValueLiterals equalities;
    private final boolean sparse;
    private final Engine engine;
    private final Trail trail;

    Domain(Engine engine, int id, IntSet initial) {
        this.engine = engine;
        this.trail = engine.trail;
        this.id = id;
        this.initial = initial;
        sparse = initial.rangeCount() > 1;
        bounds = new ValueLiterals(initial.min(), initial.max());
        equalities = new ValueLiterals(initial.min(), initial.max());
    }

    long min() {
        return trail.lower[2 * id];
    }

    long max() {
        return -trail.lower[2 * id + 1];
    }

    boolean contains(long value) {
        return value >= min() && value <= max() && admits(value);
    }

    /** Whether a value between the bounds is a member. */
    private boolean admits(long value) {
        return trail.value[equalities.get(value)] >= 0 && (!sparse || initial.contains(value));
    }

    long size() {
        long min = min();
        long max = max();
        long size = sparse ? 0 : max - min + 1;
        for (int range = 0; sparse && range < initial.rangeCount(); range++) {
            size += Math.max(0, Math.min(max, initial.rangeMax(range)) - Math.max(min, initial.rangeMin(range)) + 1);
        }
        for (int slot = equalities.slotFrom(min), end = equalities.slotFrom(max); slot < end; slot++) {
            size += trail.value[equalities.literalAt(slot)] >> 1;
        }
        return size;
    }

    IntSet toSet() {
        return toSet(min(), max(), trail.size);
    }

    /** The members between two bounds that had not been removed before an entry of the trail. */
    IntSet toSet(long min, long max, int time) {
        IntSet.Builder kept = new IntSet.Builder();
        long from = min;
        for (int slot = equalities.slotFrom(from), end = equalities.slotFrom(max); slot < end; slot++) {
            int literal = equalities.literalAt(slot);
            if (trail.value[literal] < 0 && trail.entryOf[literal >> 1] < time) {
                kept.add(from, equalities.valueAt(slot) - 1);
                from = equalities.valueAt(slot) + 1;
            }
        }
        kept.add(from, max);
        return sparse ? kept.build().intersect(initial) : kept.build();
    }

    /** Turns a value of x into one of the side, and back. */
    static long signed(int side, long value) {
        return (side & 1) == 0 ? value : -value;
    }

    /** The least initial value of a side that is at least {@code bound}. There must be one. */
    long ceiling(int side, long bound) {
        if (!sparse) {
            return bound;
        }
        return (side & 1) == 0 ? initial.ceiling(bound) : -initial.floor(-bound);
    }

    /** The weakest bound that says the same as this one, which must exclude something. */
    long weakest(int side, long bound) {
        return 1 - ceiling(side ^ 1, 1 - bound);
    }

    /** The least member of a side from a value between its bounds on. */
    long memberFrom(int side, long from) {
        long member = ceiling(side, from);
        while (trail.value[equalities.get(signed(side, member))] < 0) {
            member = ceiling(side, member + 1);
        }
        return member;
    }

    boolean raise(int side, long bound, long reason) {
        return raise(side, bound, reason, Reason.of(Reason.KIND_BOUNDS, 0, side));
    }

    private boolean raise(int side, long bound, long reason, long equalitiesReason) {
        long before = trail.lower[side];
        if (bound <= before) {
            return true;
        }
        if (bound > -trail.lower[side ^ 1]) {
            return engine.conflict(~side, bound, reason);
        }
        long reached = ceiling(side, bound);
        push(side, reached, reason);
        if (equalities.slotCount() > 0) {
            updateEqualities(side, before, reached, equalitiesReason);
        }
        return true;
    }

    private void push(int side, long bound, long reason) {
        long before = trail.lower[side];
        int entry = trail.pushBound(side, bound, reason);
        int sign = side & 1;
        long last = sign == 0 ? bound : -before;
        int slot = bounds.slotFrom(sign == 0 ? before + 1 : 1 - bound);
        for (int end = bounds.slotCount(); slot < end && bounds.valueAt(slot) <= last; slot++) {
            int literal = bounds.literalAt(slot);
            if (literal != Lit.NONE) {
                trail.hang(literal ^ sign, entry);
                trail.pending.add(literal ^ sign);
            }
        }
    }

    private void updateEqualities(int side, long before, long reached, long reason) {
        long bound = memberFrom(side, reached);
        if (bound > reached) {
            push(side, bound, Reason.SKIPPED);
        }
        int end = equalities.slotFrom((side & 1) == 0 ? bound : 1 - before);
        for (int slot = equalities.slotFrom((side & 1) == 0 ? before : 1 - bound); slot < end; slot++) {
            int literal = equalities.literalAt(slot);
            if (literal != Lit.NONE && trail.value[literal] == 0) {
                trail.pushLiteral(literal ^ 1, reason);
            }
        }
        if (bound == -trail.lower[side ^ 1]) {
            int literal = equalities.get(min());
            if (literal != Lit.NONE && trail.value[literal] == 0) {
                trail.pushLiteral(literal, reason);
            }
        }
    }

    /** Follows up on an equality literal that has just been assigned. It was unassigned, so this cannot fail. */
    void equalityAssigned(int literal) {
        long value = trail.threshold[literal];
        if ((literal & 1) == 0) {
            // The other values go because of this one, not of its bounds, which keeps bounds out of learned clauses.
            long excluded = Reason.of(Reason.KIND_BOUNDS, Reason.BY_VALUE, literal);
            raise(2 * id, value, Reason.literal(literal), excluded);
            raise(2 * id + 1, -value, Reason.literal(literal), excluded);
        } else if (value == min()) {
            raise(2 * id, value + 1, Reason.SKIPPED);
        } else if (value == max()) {
            raise(2 * id + 1, 1 - value, Reason.SKIPPED);
        }
    }

    /** The literal for a bound that is open at the root, or {@link Lit#NONE} if none has been made. */
    int existingBound(int side, long bound) {
        int literal = bounds.get(ceiling(2 * id, (side & 1) == 0 ? bound : 1 - bound));
        return literal == Lit.NONE ? literal : literal ^ (side & 1);
    }

    int boundLiteral(int side, long bound) {
        if (bound <= trail.rootLower[side] || bound > -trail.rootLower[side ^ 1]) {
            return Lit.of(bound <= trail.rootLower[side]);
        }
        int literal = existingBound(side, bound);
        if (literal == Lit.NONE) {
            literal = engine.newLiteral() ^ (side & 1);
            adopt(literal ^ (side & 1), ceiling(2 * id, (side & 1) == 0 ? bound : 1 - bound));
        }
        return literal;
    }

    /** Gives a plain, unassigned literal the meaning x >= value. */
    void adopt(int literal, long value) {
        bounds.add(value, literal);
        describe(literal, 2 * id, value);
        describe(literal ^ 1, 2 * id + 1, ceiling(2 * id + 1, 1 - value));
    }

    private void describe(int literal, int side, long bound) {
        trail.sideOf[literal] = side;
        trail.threshold[literal] = bound;
        if (trail.lower[side] >= bound) {
            trail.hang(literal, trail.entryReaching(side, bound));
        }
    }

    /** The equality literal of a value within the initial bounds, or {@link Lit#NONE} if it has none of its own. */
    int existingEquality(long value) {
        return equalities.get(value);
    }

    /** A literal that the bounds have already decided can only be made at the root. */
    int equalityLiteral(long value) {
        long rootMin = trail.rootLower[2 * id];
        long rootMax = -trail.rootLower[2 * id + 1];
        if (value < rootMin || value > rootMax || (sparse && !initial.contains(value))) {
            return Lit.FALSE;
        }
        int literal = equalities.get(value);
        if (literal != Lit.NONE) {
            return literal;
        }
        if (value == rootMin) {
            return boundLiteral(2 * id + 1, -value);
        }
        if (value == rootMax) {
            return boundLiteral(2 * id, value);
        }
        if (value < min() || value > max() || min() == max()) {
            throw new IllegalStateException("the equality literal for " + value + " comes too late");
        }
        literal = engine.newLiteral();
        trail.equalityOf[literal >> 1] = id;
        trail.threshold[literal] = value;
        trail.threshold[literal ^ 1] = value;
        equalities.add(value, literal);
        return literal;
    }

    boolean remove(long value, long reason) {
        if (!contains(value)) {
            return true;
        }
        // The reason speaks of this value alone, so a fixed variable fails on the premise that it has this value.
        if (min() == max() && equalities.get(value) == Lit.NONE) {
            return engine.conflictOnValue(this, reason);
        }
        return engine.set(equalityLiteral(value) ^ 1, reason);
    }

    boolean fix(long value, long reason) {
        if (value >= min() && value <= max()) {
            int literal = equalities.get(value);
            if (literal != Lit.NONE) {
                return engine.set(literal, reason);
            }
            if (sparse && !initial.contains(value)) {
                return engine.fail(reason);
            }
        }
        return raise(2 * id, value, reason) && raise(2 * id + 1, -value, reason);
    }

    /** Adds the removals, made before the time of the premises, of the values in {@code from..to}. */
    void explainHoles(long from, long to, Premises why) {
        for (int slot = equalities.slotFrom(from), end = equalities.slotFrom(to + 1); slot < end; slot++) {
            int literal = equalities.literalAt(slot);
            if (literal != Lit.NONE && why.wasTrue(literal ^ 1)) {
                why.literal(literal ^ 1);
            }
        }
    }
}
