package org.javacat.search.strategy;

import java.util.Arrays;
import java.util.List;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.task.Method;
import org.javacat.search.task.Restarts;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * The search of a model that has {@code RestartHooks}. Each run takes its inputs at level 1, and to exhaust it proves
 * nothing about other inputs. So proof has runs of its own, which leave the inputs free and keep no solution.
 */
public final class SteeredRestarts implements Strategy {
    private static final Restarts OWN_RESTARTS = new Restarts(Restarts.Kind.LUBY, 100, 1);
    private static final Style[] FREE_STYLES = {Style.ANNOTATION, Style.ACTIVITY_NEAR_BEST, Style.ACTIVITY};

    /** The model's runs get this many times the work of proof. */
    private static final int WORK_PER_PROOF = 4;

    private static final long FIRST_PROOF_AFTER = 100_000;

    private final Task<?> task;
    private final Searcher searcher;
    private final Engine engine;
    private final boolean free;
    private final List<IntVar> inputs;
    private final List<IntVar> decided;
    private final RestartInputs state;
    private @Nullable RestartReplay replay;

    private long[] values = {};
    /** The model's run is not over, though the solver has restarted for reasons of its own. */
    private boolean unfinished;

    private long runs;
    private long stretches;
    private boolean markedComplete;

    // Brent's method finds a cycle among the inputs of exhausted runs.
    private long exhaustedInARow;
    private long[] earlierValues = {};
    private boolean cycling;

    private long proofs;
    private long proofCredit = -FIRST_PROOF_AFTER;
    /** Some inputs allow a solution, so there is nothing to prove until the model's runs find one. */
    private boolean unprovable;

    public SteeredRestarts(Task<?> task, Searcher searcher, boolean free) {
        this.task = task;
        this.searcher = searcher;
        this.free = free;
        engine = task.engine;
        inputs = task.hooks.inputs();
        decided = RestartReplay.decidedIn(task);
        state = new RestartInputs(task.hooks);
        searcher.learner.rankLiterals();
    }

    /** It is refuted once the model calls itself complete, and interrupted once it can get no further. */
    @Override
    public Outcome run(boolean solved) {
        if (markedComplete && solved) {
            return Outcome.REFUTED;
        }
        boolean over = markedComplete || cycling;
        if (over && unprovable) {
            return Outcome.INTERRUPTED;
        }
        long started = engine.work();
        if (over || (proofCredit > 0 && !unprovable)) {
            searcher.method = Method.ACTIVITY;
            Outcome outcome = searcher.run(Style.ACTIVITY, OWN_RESTARTS.conflicts(++proofs), 0);
            proofCredit -= WORK_PER_PROOF * (engine.work() - started + 1);
            unprovable = outcome == Outcome.SOLUTION;
            return unprovable ? Outcome.OUT_OF_CONFLICTS : outcome;
        }
        Outcome outcome = runModel(solved);
        proofCredit += unprovable ? 0 : engine.work() - started + values.length + 1;
        return outcome;
    }

    private Outcome runModel(boolean solved) {
        if (!unfinished) {
            values = state.next(searcher.random);
            runs++;
        }
        engine.openLevel();
        boolean holds = true;
        for (int i = 0; holds && i < values.length; i++) {
            holds = RestartInputs.decide(engine, inputs.get(i), values[i]);
        }
        holds = holds && engine.propagate();
        Outcome outcome = Outcome.ASSUMPTIONS_FAILED;
        if (holds) {
            state.noteFixed(task.hooks);
            outcome = search(solved);
        } else {
            searcher.conflicts++;
        }
        unfinished = outcome == Outcome.OUT_OF_CONFLICTS && (!modelRestarts() || searcher.creep.isDue());
        if (unfinished || outcome == Outcome.REFUTED || outcome == Outcome.INTERRUPTED) {
            return outcome;
        }
        boolean stateIsUnread = !holds && !task.hooks.lastValues.isEmpty();
        if ((stateIsUnread || !task.hooks.markers.isEmpty()) && !replayInputs(stateIsUnread, outcome)) {
            return Outcome.INTERRUPTED;
        }
        endRun(outcome);
        return outcome;
    }

    private boolean modelRestarts() {
        return task.restarts.kind() != Restarts.Kind.NONE;
    }

    private Outcome search(boolean solved) {
        Style style = free ? FREE_STYLES[(int) (stretches % FREE_STYLES.length)] : Style.ANNOTATION;
        stretches++;
        searcher.method = solved ? Method.NEIGHBOURHOODS : style.method;
        if (solved) {
            searcher.assumeReconstruction();
        } else {
            searcher.assumeWarmStarts();
        }
        long budget = modelRestarts()
                ? Math.max(task.restarts.conflicts(runs), runs / 100)
                : free ? OWN_RESTARTS.conflicts(stretches) : Long.MAX_VALUE;
        return searcher.run(style, budget, solved ? 0 : Integer.MAX_VALUE, 1);
    }

    /** Returns false if the search was stopped. */
    private boolean replayInputs(boolean readState, Outcome outcome) {
        if (replay == null) {
            Task<?> twin = task.source == null ? null : task.source.twin();
            if (twin == null) {
                return false;
            }
            replay = new RestartReplay(twin);
        }
        boolean holds = replay.play(values);
        if (readState) {
            state.noteFixed(replay.hooks);
        }
        markedComplete = replay.isMarked() || (holds && outcome == Outcome.SOLUTION && replay.isMarkedBy(decided));
        return true;
    }

    private void endRun(Outcome outcome) {
        if (outcome == Outcome.ASSUMPTIONS_FAILED) {
            state.status = RestartInputs.UNSAT;
            watchForCycle();
            return;
        }
        exhaustedInARow = 0;
        state.noteFixed(task.hooks);
        state.status = outcome == Outcome.SOLUTION ? RestartInputs.SAT : RestartInputs.UNKNOWN;
        if (outcome == Outcome.SOLUTION) {
            state.noteSolution();
            unprovable = false;
        }
    }

    private void watchForCycle() {
        if (state.isRandom() || task.reconstructed.length > 0) {
            return;
        }
        cycling = exhaustedInARow > 0 && Arrays.equals(values, earlierValues);
        if (Long.bitCount(++exhaustedInARow) == 1) {
            earlierValues = values;
        }
    }
}
