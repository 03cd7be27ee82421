package org.javacat.search.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.AnnotationBrancher;
import org.javacat.search.branch.Brancher;
import org.javacat.search.branch.Decision;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Branching.ValueChoice;
import org.javacat.search.task.Branching.VariableChoice;

/**
 * Takes the variables as the annotation does, tries their values, and keeps the one that leaves the cost its lowest
 * bound (Fages and Prud'homme, 2017). That bound may say nothing about where solutions are, so until there is one, half
 * of the work goes to random values for the variables that have fewest.
 */
final class ValueTrials implements Brancher {
    private static final int MOST_TRIALS = 24;
    private static final int CONFLICTS = 60;
    private static final int RANDOM_CONFLICTS = 300;

    /** Beyond this many variables, looking for the one with the fewest values costs more than it saves. */
    private static final int MOST_COMPARED = 2000;

    private static final long LEAST_ALLOWANCE = 1_000_000;

    private final Searcher searcher;
    private final Engine engine;
    private final IntVar cost;
    private final SplittableRandom random;
    private final AnnotationBrancher order;
    private final AnnotationBrancher atRandom;

    /** The work of trials, less that of random values. */
    private long lead;
    /** A run stops trying values once it has worked as long as all search before it. */
    private long lastWork;

    /** At the root only. */
    ValueTrials(Searcher searcher, IntVar cost) {
        this.searcher = searcher;
        this.cost = cost;
        engine = searcher.engine;
        random = searcher.random;
        List<Branching> steps = new ArrayList<>(searcher.task.branchings);
        IntVar[] decisions = searcher.task.decisionVariables.toArray(new IntVar[0]);
        steps.add(new Branching(decisions, VariableChoice.INPUT_ORDER, ValueChoice.INDOMAIN_MIN));
        order = new AnnotationBrancher(engine, steps, random);
        for (int i = 0; i < steps.size(); i++) {
            IntVar[] variables = steps.get(i).variables();
            VariableChoice choice =
                    variables.length <= MOST_COMPARED ? VariableChoice.FIRST_FAIL : VariableChoice.INPUT_ORDER;
            steps.set(i, new Branching(variables, choice, ValueChoice.INDOMAIN_RANDOM));
        }
        atRandom = new AnnotationBrancher(engine, steps, random);
    }

    /** Searches from the root. */
    Outcome run(boolean solved) {
        long started = engine.work();
        lastWork = started + Math.max(LEAST_ALLOWANCE, started);
        boolean tries = solved || lead <= 0;
        Outcome outcome = tries ? searcher.runLedBy(this, CONFLICTS) : searcher.runLedBy(atRandom, RANDOM_CONFLICTS);
        lead += tries ? engine.work() - started : started - engine.work();
        return outcome;
    }

    @Override
    public boolean choose(Decision decision) {
        IntVar x = engine.work() > lastWork ? null : order.chooseVariable();
        if (x == null) {
            return false;
        }
        long[] values = x.max() - x.min() <= IntVar.WIDE && x.size() <= MOST_TRIALS
                ? x.values()
                : new long[] {x.min(), x.max()};
        long best = values[0];
        long least = Long.MAX_VALUE;
        for (int i = 0; i < values.length && least > cost.min(); i++) {
            int drawn = i + random.nextInt(values.length - i);
            long value = values[drawn];
            values[drawn] = values[i];
            int level = engine.level();
            decision.equalTo(x, value);
            engine.openLevel();
            if (decision.apply(engine) && engine.propagate() && cost.min() < least) {
                least = cost.min();
                best = value;
            }
            engine.backtrack(level);
        }
        return decision.equalTo(x, best);
    }
}
