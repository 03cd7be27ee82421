package org.javacat.constraints.set;

import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.linear.Membership;
import org.javacat.constraints.logic.Parity;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.SetVar;

/** Constraints on sets, by clauses. A relation holds if {@code whenTrue} does, and fails if {@code whenFalse} holds. */
public final class SetConstraints {
    /** How a value's membership in a result follows from its membership in two sets. */
    public enum Operation {
        UNION,
        INTERSECTION,
        DIFFERENCE,
        SYMMETRIC_DIFFERENCE
    }

    private final Engine engine;

    public SetConstraints(Engine engine) {
        this.engine = engine;
    }

    public void contains(SetVar set, IntVar x, int whenTrue, int whenFalse) {
        if (x.isFixed()) {
            engine.addClause(Lit.not(whenTrue), set.member(x.min()));
            engine.addClause(Lit.not(whenFalse), Lit.not(set.member(x.min())));
            return;
        }
        long[] candidates = set.candidates();
        Membership.post(engine, x, set.certain().union(IntSet.of(candidates)), whenTrue);
        Membership.postOutside(engine, x, set.certain(), whenFalse);
        for (long value : candidates) {
            int other = Lit.not(x.equalTo(value));
            engine.addClause(Lit.not(whenTrue), other, set.member(value));
            engine.addClause(Lit.not(whenFalse), other, Lit.not(set.member(value)));
        }
    }

    public void cardinality(SetVar set, IntVar size) {
        LinearSum sum = new LinearSum(engine).add(-1, size).add(set.certain().size());
        for (int literal : set.literals()) {
            sum.add(engine.asInt(literal));
        }
        sum.postEqual(0, Lit.TRUE);
    }

    public void subset(SetVar s, SetVar t, int whenTrue, int whenFalse) {
        IntList witnesses = new IntList();
        for (long value : SetVar.representatives(s, t)) {
            engine.addClause(Lit.not(whenTrue), Lit.not(s.member(value)), t.member(value));
            if (!engine.isFalse(whenFalse)) {
                witnesses.add(Logic.and(engine, s.member(value), Lit.not(t.member(value))));
            }
        }
        witnesses.add(Lit.not(whenFalse));
        engine.addClause(witnesses.toArray());
    }

    public void equal(SetVar s, SetVar t, int whenTrue, int whenFalse) {
        IntList witnesses = new IntList();
        for (long value : SetVar.representatives(s, t)) {
            Parity.postDifferent(engine, s.member(value), Lit.not(t.member(value)), whenTrue);
            if (!engine.isFalse(whenFalse)) {
                witnesses.add(Parity.xor(engine, s.member(value), t.member(value)));
            }
        }
        witnesses.add(Lit.not(whenFalse));
        engine.addClause(witnesses.toArray());
    }

    /** Sets compare as their sorted lists of members do, lexicographically. */
    public void atMost(SetVar s, SetVar t, int whenTrue, int whenFalse) {
        long[] values = SetVar.representatives(s, t);
        // Each of the three speaks of the members from the current value on.
        int ordered = Lit.TRUE;
        int someInS = Lit.FALSE;
        int someInT = Lit.FALSE;
        for (int i = values.length - 1; i >= 0; i--) {
            int inS = s.member(values[i]);
            int inT = t.member(values[i]);
            int from = engine.newLiteral();
            Parity.postDifferent(engine, from, Lit.not(ordered), Lit.not(Parity.xor(engine, inS, inT)));
            Parity.postDifferent(engine, from, Lit.not(someInT), Logic.and(engine, inS, Lit.not(inT)));
            Parity.postDifferent(engine, from, someInS, Logic.and(engine, Lit.not(inS), inT));
            ordered = from;
            someInS = Logic.or(engine, someInS, inS);
            someInT = Logic.or(engine, someInT, inT);
        }
        engine.addClause(Lit.not(whenTrue), ordered);
        engine.addClause(Lit.not(whenFalse), Lit.not(ordered));
    }

    public void combine(Operation operation, SetVar s, SetVar t, SetVar result) {
        for (long value : SetVar.representatives(s, t, result)) {
            int inS = s.member(value);
            int inT = t.member(value);
            int inResult = result.member(value);
            switch (operation) {
                case UNION -> Logic.postOr(engine, inResult, inS, inT);
                case INTERSECTION -> Logic.postOr(engine, Lit.not(inResult), Lit.not(inS), Lit.not(inT));
                case DIFFERENCE -> Logic.postOr(engine, Lit.not(inResult), Lit.not(inS), inT);
                case SYMMETRIC_DIFFERENCE -> Parity.post(engine, new int[] {inS, inT}, inResult, Lit.not(inResult));
            }
        }
    }
}
