package org.javacat.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Reason;
import org.javacat.search.branch.AnnotationBrancher;
import org.javacat.search.branch.Brancher;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.strategy.AnnotatedSearch;
import org.javacat.search.strategy.Enumerator;
import org.javacat.search.strategy.FreeSearch;
import org.javacat.search.strategy.SteeredRestarts;
import org.javacat.search.strategy.Strategy;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Method;
import org.javacat.search.task.Restarts;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;

/** One thread's whole search: it runs a strategy again and again, and deals with the solutions. */
final class Worker<S> {
    /** Free search forbids each solution with a clause. After this many, the enumerator is faster. */
    private static final int FORBIDDEN_LIMIT = 200;

    private static final int WARM_START_CONFLICTS = 1000;

    private final Task<S> task;
    private final Engine engine;
    private final Searcher searcher;
    private final Incumbent<S> incumbent;
    private final SearchOptions options;
    private final int index;
    private final boolean free;
    private boolean warm;

    Worker(Task<S> task, Searcher searcher, Incumbent<S> incumbent, SearchOptions options, int index) {
        this.task = task;
        this.engine = task.engine;
        this.searcher = searcher;
        this.incumbent = incumbent;
        this.options = options;
        this.index = index;
        boolean unannotated = task.branchings.isEmpty() && task.reconstructed.length == 0;
        boolean guided = task.objective != null && !task.guides.isEmpty();
        free = options.free() || index > 0 || unannotated || guided;
        searcher.obeysAnnotation = !free;
        warm = !task.warmStarts.isEmpty() && task.hooks.isEmpty();
    }

    /** Returns whether the search was complete. */
    boolean run() {
        boolean enumerating = options.allSolutions() && task.objective == null;
        if (!task.hooks.isEmpty()) {
            Strategy steered = new SteeredRestarts(task, searcher, free);
            return enumerating ? enumerateByRestarts(steered) : optimise(steered);
        }
        Strategy strategy = free ? new FreeSearch(task, searcher, index, options) : new AnnotatedSearch(task, searcher);
        return enumerating ? enumerate(strategy) : optimise(strategy);
    }

    private Outcome next(Strategy strategy, boolean solved) {
        if (!engine.propagate()) {
            searcher.conflicts++;
            return Outcome.REFUTED;
        }
        if (!warm) {
            return strategy.run(solved);
        }
        searcher.method = Method.WARM_START;
        searcher.assumeWarmStarts();
        Outcome outcome = searcher.run(Style.ANNOTATION, WARM_START_CONFLICTS, Integer.MAX_VALUE);
        // A run that was cut short because it crept gets a second try.
        warm = outcome == Outcome.OUT_OF_CONFLICTS && searcher.creep.isDue() && !searcher.creep.isJumping();
        return outcome;
    }

    /** A satisfaction problem is the case in which the first solution is enough. */
    private boolean optimise(Strategy strategy) {
        IntVar objective = task.objective;
        if (objective != null) {
            engine.observeRoot(() -> publishBound(objective));
        }
        Incumbent.Best known = null;
        while (!incumbent.isOptimal()) {
            searcher.restart();
            Incumbent.Best best = incumbent.best();
            if (best != known && best != null && objective != null) {
                known = best;
                objective.setMax(best.cost() - 1, Reason.FACT);
                searcher.goal = objective.key() ^ 1;
                searcher.creep.noteImprovement(searcher.goal);
                searcher.phases.aimAt(best.target(), searcher.loadedIntVars, searcher.loadedBoolVars);
            }
            if (objective != null && incumbent.bound() > objective.min()) {
                objective.setMin(incumbent.bound(), Reason.FACT);
            }
            Outcome outcome = next(strategy, known != null);
            while (outcome == Outcome.SOLUTION) {
                searcher.phases.aimAtCurrent();
                long cost = objective == null ? 0 : objective.min();
                incumbent.offer(task.reader.get(), new Incumbent.Best(cost, searcher.phases.target()), searcher.method);
                if (objective == null) {
                    return false;
                }
                long ceiling = Objects.requireNonNull(incumbent.best()).cost() - 1;
                outcome = incumbent.isOptimal() ? Outcome.REFUTED : strategy.improve(ceiling);
            }
            if (outcome == Outcome.REFUTED || outcome == Outcome.INTERRUPTED) {
                return outcome == Outcome.REFUTED || incumbent.isOptimal();
            }
        }
        return true;
    }

    private void publishBound(IntVar objective) {
        if (objective.min() > incumbent.bound()) {
            incumbent.offerBound(objective.min(), searcher.method);
            if (incumbent.isOptimal()) {
                engine.interrupt();
            }
        }
    }

    private void offerCurrent() {
        incumbent.offer(task.reader.get(), searcher.method);
    }

    private boolean enumerate(Strategy strategy) {
        boolean overOutputs = Enumerator.canFollowAnnotation(task);
        IntVar[] outputs = task.outputs.toArray(new IntVar[0]);
        boolean plain = !free && !warm && task.restarts.kind() == Restarts.Kind.NONE;
        long limit = !free && !overOutputs ? Long.MAX_VALUE : plain ? 0 : FORBIDDEN_LIMIT;
        for (long found = 0; found < limit; ) {
            searcher.restart();
            Outcome outcome = next(strategy, false);
            while (outcome == Outcome.SOLUTION && found++ < limit) {
                offerCurrent();
                outcome = forbid(outputs)
                        ? searcher.run(Style.ANNOTATION, free ? 100 : Long.MAX_VALUE, 0)
                        : Outcome.REFUTED;
            }
            if (outcome == Outcome.REFUTED || outcome == Outcome.INTERRUPTED) {
                return outcome == Outcome.REFUTED;
            }
        }
        searcher.restart();
        List<Branching> order = new ArrayList<>(overOutputs ? task.branchings : List.of());
        order.add(new Branching(outputs, Branching.VariableChoice.INPUT_ORDER, Branching.ValueChoice.INDOMAIN_MIN));
        Brancher outputsFirst = new AnnotationBrancher(engine, order, searcher.random);
        searcher.method = Method.ENUMERATION;
        return new Enumerator(searcher, outputsFirst, this::offerCurrent).run();
    }

    /** Each solution ends a run, since the model may want to react to it. */
    private boolean enumerateByRestarts(Strategy strategy) {
        long[] values = new long[task.outputs.size()];
        boolean solved = false;
        while (true) {
            searcher.restart();
            Outcome outcome = next(strategy, solved);
            if (outcome == Outcome.REFUTED || outcome == Outcome.INTERRUPTED) {
                return outcome == Outcome.REFUTED;
            }
            if (outcome == Outcome.SOLUTION) {
                solved = true;
                searcher.phases.aimAtCurrent();
                offerCurrent();
                for (int i = 0; i < values.length; i++) {
                    values[i] = task.outputs.get(i).min();
                }
                searcher.restart();
                int[] differs = new int[2 * values.length];
                for (int i = 0; i < values.length; i++) {
                    differs[2 * i] = task.outputs.get(i).atMost(values[i] - 1);
                    differs[2 * i + 1] = task.outputs.get(i).atLeast(values[i] + 1);
                }
                engine.addClause(differs);
            }
        }
    }

    /** Returns false if no other solution can exist. */
    private boolean forbid(IntVar[] outputs) {
        searcher.learner.forbid(outputs);
        int level = searcher.learner.conflictLevel();
        if (level > 0) {
            searcher.learn(level, 0);
        }
        if (!searcher.assumptions.isEmpty()) {
            searcher.restart();
        }
        return level > 0;
    }
}
