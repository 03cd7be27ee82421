package org.javacat.constraints;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Propagator;

/**
 * Ends the creeping of bounds round a cycle of inequalities on wide domains, as in {@code x < y, y < x}. When a bound
 * has moved suspiciously often, it finds the cycle that is pushing it and propagates the sum of those inequalities.
 * Other propagators enforce the inequalities themselves.
 */
public final class CycleBreaker extends Propagator {
    /** Creeping across less than this is over soon enough. */
    private static final long WIDE = 1 << 14;

    /** A prime, so that successive looks catch a cycle at different points. */
    private static final int MOVES_PER_LOOK = 101;

    private static final int MOVES_OF_A_SUSPECT = 25;

    /** A condition implies that the terms add up to at most a limit. */
    record Row(Term[] terms, BigInteger limit, int condition) {}

    /** Through a row, the bound of one key holds up that of another, or is about to raise it. */
    private record Push(Row row, int from, int to, boolean pending) {}

    /** By key: the rows that can raise it. */
    private final Map<Integer, List<Row>> raisers = new HashMap<>();

    private int movesCell;
    private int suspect = -1;

    public CycleBreaker(Engine engine) {
        super(engine, Cost.CONSTANT);
    }

    public static boolean isWide(IntVar x) {
        return x.max() - x.min() > WIDE;
    }

    /** Takes note that a condition implies {@code sign * sum <= sign * limit}. The sign is 1 or -1. */
    public void note(LinearSum sum, int sign, long limit, int condition) {
        Term[] terms = sum.terms();
        int wide = 0;
        for (int i = 0; i < terms.length; i++) {
            wide += isWide(terms[i].variable()) ? 1 : 0;
            terms[i] = sign > 0 ? terms[i] : new Term(terms[i].coefficient(), terms[i].variable().negate());
        }
        if (wide < 2 || engine.isFalse(condition)) {
            return;
        }
        BigInteger room = BigInteger.valueOf(limit).subtract(BigInteger.valueOf(sum.constant()));
        Row row = new Row(terms, sign > 0 ? room : room.negate(), condition);
        for (Term term : terms) {
            if (isWide(term.variable())) {
                raisers.computeIfAbsent(term.variable().key() ^ 1, unused -> new ArrayList<>()).add(row);
            }
        }
    }

    /** Takes note that a condition implies {@code x <= y}. */
    public void noteAtMost(IntVar x, IntVar y, int condition) {
        if (isWide(x) && isWide(y)) {
            note(new LinearSum(engine).add(x).add(-1, y), 1, 0, condition);
        }
    }

    /** Call it once, after the last note. */
    public void postIfNeeded() {
        if (!raisers.isEmpty()) {
            movesCell = engine.cells().allocate(2 * engine.intVarCount(), 0);
            engine.post(this);
        }
    }

    @Override
    protected void watch() {
        for (int key : raisers.keySet()) {
            engine.watchKey(key, this, key);
        }
    }

    @Override
    protected boolean changed(int key, long distance) {
        long moves = engine.cells().get(movesCell + key) + 1;
        engine.cells().set(movesCell + key, moves);
        if (moves % MOVES_PER_LOOK != 0) {
            return false;
        }
        suspect = key;
        return true;
    }

    @Override
    protected boolean propagate() {
        Map<Integer, List<Push>> pushes = new HashMap<>();
        List<Push> pending = new ArrayList<>();
        Queue<Integer> open = new ArrayDeque<>(List.of(suspect));
        while (!open.isEmpty()) {
            int key = open.remove();
            if (!pushes.containsKey(key)) {
                List<Push> onKey = pushesOn(key);
                pushes.put(key, onKey);
                for (Push push : onKey) {
                    open.add(push.from);
                    if (push.pending) {
                        pending.add(push);
                    }
                }
            }
        }
        for (Push push : pending.subList(0, Math.min(pending.size(), MOVES_OF_A_SUSPECT))) {
            if (!closeCycle(push, pushes)) {
                return false;
            }
        }
        return true;
    }

    private List<Push> pushesOn(int key) {
        List<Push> pushes = new ArrayList<>();
        for (Row row : raisers.getOrDefault(key, List.of())) {
            int order = engine.isTrue(row.condition) ? compareImpliedBound(row, key) : -1;
            for (int i = 0; order >= 0 && i < row.terms.length; i++) {
                int from = row.terms[i].variable().key();
                if (from != (key ^ 1) && engine.cells().get(movesCell + from) >= MOVES_OF_A_SUSPECT) {
                    pushes.add(new Push(row, from, key, order > 0));
                }
            }
        }
        return pushes;
    }

    /** Positive if a row implies more than a key's bound, and zero if it implies just that. */
    private int compareImpliedBound(Row row, int key) {
        BigInteger slack = row.limit;
        long step = 0;
        for (Term term : row.terms) {
            IntVar x = term.variable();
            boolean own = x.key() == (key ^ 1);
            step = own ? term.coefficient() : step;
            slack = slack.subtract(BigInteger.valueOf(own ? x.max() : x.min()).multiply(BigInteger.valueOf(term.coefficient())));
        }
        return slack.signum() < 0 ? 1 : slack.compareTo(BigInteger.valueOf(step)) < 0 ? 0 : -1;
    }

    /** Looks, backwards, for the pushes that lead from the target of one to its source. Returns false on a conflict. */
    private boolean closeCycle(Push last, Map<Integer, List<Push>> pushes) {
        Map<Integer, Push> onward = new HashMap<>();
        onward.put(last.from, last);
        Queue<Integer> open = new ArrayDeque<>(List.of(last.from));
        while (!open.isEmpty() && !onward.containsKey(last.to)) {
            for (Push push : pushes.getOrDefault(open.remove(), List.of())) {
                if (onward.putIfAbsent(push.from, push) == null) {
                    open.add(push.from);
                }
            }
        }
        RowSum sum = new RowSum(engine);
        for (Push push = onward.get(last.to); push != null; push = onward.get(push.to)) {
            sum.cancel(push.from, push.row);
            if (push.to == last.to) {
                return sum.propagate();
            }
        }
        return true;
    }
}
