package org.javacat.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.Fact;
import org.javacat.engine.IntVar;
import org.javacat.engine.Tracer;

/** The domains in which an inference would be wrong: its premises hold, and its conclusion does not. None is empty. */
public final class Box {
    /** Ends a check without a verdict. */
    static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Undecided() {
            super(null, null, false, false);
        }
    }

    /** Looking a variable up takes about as long as this many steps of a loop. */
    private static final int STEPS_PER_VARIABLE = 20;

    private final Tracer tracer;
    private final Engine engine;
    private final int time;
    private final int payload;
    private final Map<Integer, IntSet> domains = new HashMap<>();
    private final Set<Integer> plainLiterals = new HashSet<>();
    private double steps;
    private double mostSteps = Double.POSITIVE_INFINITY;
    private boolean isEmpty;

    Box(Tracer tracer, int time, int payload) {
        this.tracer = tracer;
        engine = tracer.engine;
        this.time = time;
        this.payload = payload;
    }

    void limitSteps(long more) {
        mostSteps = steps + (double) more;
    }

    long steps() {
        return (long) steps;
    }

    /** A check that could take long pays before each loop. Past its budget it ends, and counts as undecided. */
    public void spend(double more) {
        if (steps + more > mostSteps) {
            throw new Undecided();
        }
        steps += more;
    }

    /** Of the inference's reason, if that was lazy. It can lead to a hint. */
    public int payload() {
        return payload;
    }

    boolean isEmpty() {
        return isEmpty;
    }

    void assume(Fact fact) {
        isEmpty = isEmpty || entails(fact.negate());
        int subject = fact.subject();
        if (isEmpty) {
            return;
        }
        if (subject < 0) {
            IntSet allowed = (~subject & 1) == 0
                    ? IntSet.range(fact.bound(), IntVar.LIMIT)
                    : IntSet.range(-IntVar.LIMIT, -fact.bound());
            domains.put(~subject >> 1, domain(~subject >> 1).intersect(allowed));
        } else if (engine.speaksOfVariable(subject)) {
            int identity = engine.variableOf(subject).identity();
            IntSet value = IntSet.of(engine.thresholdOf(subject));
            domains.put(identity, (subject & 1) == 0 ? value : domain(identity).minus(value));
        } else {
            plainLiterals.add(subject);
        }
    }

    boolean entails(Fact fact) {
        int subject = fact.subject();
        if (subject < 0) {
            return bound(~subject) >= fact.bound();
        }
        if (!engine.speaksOfVariable(subject)) {
            return plainLiterals.contains(subject) || tracer.isGiven(subject, time);
        }
        IntSet values = domain(engine.variableOf(subject).identity());
        long value = engine.thresholdOf(subject);
        return (subject & 1) == 0 ? values.min() == value && values.max() == value : !values.contains(value);
    }

    private IntSet domain(int identity) {
        IntSet values = domains.get(identity);
        if (values == null) {
            spend(STEPS_PER_VARIABLE);
            values = tracer.givenValues(identity, time);
            domains.put(identity, values);
        }
        return values;
    }

    /** See {@link IntVar#key()}. */
    public long bound(int key) {
        return (key & 1) == 0 ? domain(key >> 1).min() : -domain(key >> 1).max();
    }

    public long min(IntVar x) {
        return x.offset() + bound(x.key());
    }

    public long max(IntVar x) {
        return x.offset() - bound(x.key() ^ 1);
    }

    public IntSet values(IntVar x) {
        IntSet own = domain(x.identity());
        return (x.isNegated() ? own.negate() : own).shift(x.offset());
    }

    public boolean isTrue(int literal) {
        return entails(tracer.factOf(literal));
    }

    public boolean isFalse(int literal) {
        return isTrue(literal ^ 1);
    }

    /**
     * Says of each literal whether it can be the one true literal of its group.
     *
     * @param starts where each group begins, and then where the last one ends
     */
    public boolean[] choosable(int[] literals, int... starts) {
        spend(4.0 * literals.length);
        boolean[] choosable = new boolean[literals.length];
        for (int group = 0; group + 1 < starts.length; group++) {
            int chosen = 0;
            for (int i = starts[group]; i < starts[group + 1]; i++) {
                choosable[i] = isTrue(literals[i]);
                chosen += choosable[i] ? 1 : 0;
            }
            for (int i = starts[group]; chosen != 1 && i < starts[group + 1]; i++) {
                choosable[i] = chosen == 0 && !isFalse(literals[i]);
            }
        }
        return choosable;
    }
}
