package org.javacat.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Spells out an engine's inferences for a subclass that wants to hear of them. That counts as no work. */
public abstract class Tracer {
    /**
     * The premises imply the conclusion, together with what is given at that time. At the root all is given.
     *
     * @param explainer the propagator whose reason was lazy, if it was
     * @param payload of that reason
     */
    public record Implication(
            List<Fact> premises,
            Fact conclusion,
            int time,
            @Nullable Propagator explainer,
            int payload) {}

    private static final Fact FALSE = new Fact(Lit.FALSE, 0);

    public final Engine engine;
    final Premises why;
    private final Trail trail;
    // The root keeps no history, so while a run there is read backwards, these hold what has been taken back.
    private final Map<Integer, Long> earlierBounds = new HashMap<>();
    private final Set<Integer> laterLiterals = new HashSet<>();

    protected Tracer(Engine engine) {
        this.engine = engine;
        trail = engine.trail;
        why = new Premises(engine);
    }

    /** Hears of each inference and failure of a propagator, straight after its run. */
    protected abstract void inferred(Propagator source, Implication inference);

    /** Hears of the literals of a learned clause, and of the steps behind it in their order. The last is the conflict. */
    protected abstract void learned(List<Fact> clause, List<Implication> steps);

    final void afterRun(Propagator source, int firstEntry, boolean holds) {
        if (!holds) {
            inferred(source, conflict());
        }
        for (int entry = trail.size - 1; entry >= firstEntry && !engine.interrupted; entry--) {
            if (trail.level == 0 && trail.subject[entry] < 0) {
                earlierBounds.put(~trail.subject[entry], trail.before[entry]);
            } else if (trail.level == 0) {
                laterLiterals.add(trail.subject[entry]);
            }
            int kind = Reason.kind(trail.reason[entry]);
            if (kind != Reason.KIND_SKIPPED && kind != Reason.KIND_BOUNDS) {
                inferred(source, step(entry, trail.after[entry]));
            }
        }
        if (trail.level == 0) {
            earlierBounds.clear();
            laterLiterals.clear();
        }
    }

    /** The entries ascend, each with the bound that was needed of it. */
    final void afterAnalysis(int[] clause, int[] entries, long[] needs) {
        List<Fact> literals = new ArrayList<>();
        for (int literal : clause) {
            literals.add(factOf(literal));
        }
        List<Implication> steps = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            if (trail.reason[entries[i]] != Reason.DECISION) {
                steps.add(step(entries[i], needs[i]));
            }
        }
        steps.add(conflict());
        learned(literals, steps);
    }

    private Implication step(int entry, long need) {
        long work = engine.work();
        if (trail.level > 0) {
            why.addReason(trail.reason[entry], trail.subject[entry], need, entry);
        }
        return finish(new Fact(trail.subject[entry], need), entry, trail.reason[entry], work);
    }

    /** The inference that has just failed. */
    protected final Implication conflict() {
        long work = engine.work();
        int subject = engine.conflictSubject;
        Fact failed = subject > 0 ? factOf(subject) : new Fact(subject, engine.conflictBound);
        if (trail.level > 0) {
            engine.explainConflict(why);
        }
        return finish(trail.level > 0 ? FALSE : failed, trail.size, engine.conflictReason, work);
    }

    private Implication finish(Fact conclusion, int time, long reason, long workBefore) {
        engine.addWork(workBefore - engine.work());
        List<Fact> premises = new ArrayList<>();
        for (int i = 0; i < why.size; i++) {
            premises.add(new Fact(trail.subject[why.entries[i]], why.needs[i]));
        }
        why.size = 0;
        Propagator explainer = Reason.kind(reason) == Reason.KIND_LAZY ? engine.propagator(Reason.owner(reason)) : null;
        return new Implication(premises, conclusion, time, explainer, Reason.payload(reason));
    }

    public final Fact factOf(int literal) {
        return engine.isBound(literal)
                ? new Fact(~trail.sideOf[literal], trail.threshold[literal])
                : new Fact(literal, 0);
    }

    /** Whether a literal that is no bound goes without saying at a time: it held at the root, or for no premise. */
    public final boolean isGiven(int literal, int time) {
        int entry = trail.entryOf[literal >> 1];
        return trail.value[literal] > 0
                && (entry == Trail.ROOT
                        ? !laterLiterals.contains(literal)
                        : entry < time && trail.reason[entry] == Reason.FACT);
    }

    /** The values that are left to a variable by what goes without saying. */
    public final IntSet givenValues(int identity, int time) {
        Domain domain = engine.domains[identity];
        IntSet values = IntSet.range(givenBound(2 * identity, time), -givenBound(2 * identity + 1, time));
        IntSet.Builder holes = new IntSet.Builder();
        for (int slot = 0; slot < domain.equalities.slotCount(); slot++) {
            int literal = domain.equalities.literalAt(slot);
            long value = domain.equalities.valueAt(slot);
            if (isGiven(literal, time)) {
                values = IntSet.range(value, value);
            } else if (isGiven(literal ^ 1, time)) {
                holes.add(value, value);
            }
        }
        return values.intersect(domain.initial).minus(holes.build());
    }

    private long givenBound(int side, int time) {
        for (int entry = trail.lastEntry[side]; entry != Trail.ROOT; entry = trail.previous[entry]) {
            if (entry < time && trail.reason[entry] == Reason.FACT) {
                return trail.after[entry];
            }
        }
        return earlierBounds.getOrDefault(side, trail.rootLower[side]);
    }
}
