package org.javacat.search.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.advice.RestartHooks;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Task;

/**
 * Plays the inputs of a run on a twin engine, which has the model's constraints and nothing else. The engine that
 * searches cannot say what the model makes of hopeless inputs: it has learned to refuse them, and infers anything.
 */
final class RestartReplay {
    final RestartHooks hooks;
    private final Engine engine;
    private final List<IntVar> inputs;
    private final List<IntVar> decided;

    RestartReplay(Task<?> twin) {
        hooks = twin.hooks;
        engine = twin.engine;
        inputs = hooks.inputs();
        decided = decidedIn(twin);
    }

    static List<IntVar> decidedIn(Task<?> task) {
        List<IntVar> decided = new ArrayList<>(task.decisionVariables);
        for (Branching branching : task.branchings) {
            decided.addAll(Arrays.asList(branching.variables()));
        }
        return decided;
    }

    /** Takes one input at a time, so that counters have moved on before a neighbourhood fails. */
    boolean play(long[] values) {
        engine.backtrack(0);
        boolean holds = engine.propagate();
        engine.openLevel();
        for (int i = 0; holds && i < values.length; i++) {
            holds = RestartInputs.decide(engine, inputs.get(i), values[i]) && engine.propagate();
        }
        return holds;
    }

    boolean isMarked() {
        for (IntVar marker : hooks.markers) {
            if (marker.min() == 1) {
                return true;
            }
        }
        return false;
    }

    /**
     * After inputs that hold: whether a solution forces a marker. Search may have set one that nothing asked for.
     *
     * @param solved the searching engine's {@link #decidedIn} variables
     */
    boolean isMarkedBy(List<IntVar> solved) {
        boolean holds = true;
        for (IntVar marker : hooks.markers) {
            holds = holds && RestartInputs.decide(engine, marker, 0);
        }
        for (int i = 0; holds && i < decided.size(); i++) {
            holds = isMarker(decided.get(i))
                    || RestartInputs.decide(
                            engine, decided.get(i), solved.get(i).min());
        }
        return !(holds && engine.propagate());
    }

    private boolean isMarker(IntVar x) {
        for (IntVar marker : hooks.markers) {
            if (marker.identity() == x.identity()) {
                return true;
            }
        }
        return false;
    }
}
