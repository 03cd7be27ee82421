package org.javacat.search.strategy;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.task.ModelAccess;
import org.javacat.search.task.ViolationSearch;
import org.jspecify.annotations.Nullable;

/** Runs the local search in slices, and has the engine check and complete what it finds. */
final class LocalSearchTurns {
    private static final long SLICE = 50_000;
    private static final int CONFLICTS = 100;

    /** Building takes this many times as long as reading the model. */
    private static final int BUILDING = 8;

    private final Searcher searcher;
    private final Engine engine;
    private final @Nullable ModelAccess source;
    private @Nullable ViolationSearch repair;

    /** The fewest broken constraints that the engine has heard of, before the first solution. */
    private int fewest = Integer.MAX_VALUE;
    /** The cost that it is asked not to pass. */
    private long limit = Long.MAX_VALUE;

    LocalSearchTurns(Searcher searcher) {
        this.searcher = searcher;
        engine = searcher.engine;
        source = searcher.task.source;
    }

    /** The work of the first run, before any search. */
    long setUpWork() {
        return source == null ? 0 : BUILDING * source.size();
    }

    /** With constraints that it cannot see, it would keep finding the same false improvement. */
    boolean isUsable(boolean solved) {
        return source != null && (repair == null || (solved ? repair.isComplete() : fewest > 0));
    }

    /** Runs one slice, from the root. Its work goes on the engine's clock. */
    Outcome run(boolean solved) {
        if (repair == null && source != null) {
            repair = source.repair(searcher.random.nextLong());
            engine.addWork(setUpWork());
        }
        ViolationSearch local = repair;
        if (local == null || !isUsable(solved)) {
            return Outcome.OUT_OF_CONFLICTS;
        }
        IntVar cost = searcher.task.objective;
        long started = local.work();
        boolean found = (solved && cost != null) ? improve(local, cost.max()) : approach(local);
        engine.addWork(local.work() - started + 1);
        if (!found) {
            return engine.isInterrupted() ? Outcome.INTERRUPTED : Outcome.OUT_OF_CONFLICTS;
        }
        local.tell(searcher.assumptions, solved || fewest == 0);
        return searcher.run(Style.ACTIVITY, CONFLICTS, Integer.MAX_VALUE);
    }

    /** Returns whether it kept an assignment that breaks less than any before. */
    private boolean approach(ViolationSearch local) {
        long end = local.work() + SLICE;
        int before = fewest;
        while (fewest > 0 && local.run(fewest - 1 - fewest / 8, end - local.work())) {
            fewest = local.violations();
            local.keep();
        }
        return fewest < before;
    }

    /** Returns whether it kept a better solution. */
    private boolean improve(ViolationSearch local, long most) {
        long end = local.work() + SLICE;
        if (most < limit) {
            limit = most;
            local.startFrom(searcher.phases);
            local.limitCost(limit);
        }
        boolean found = false;
        while (local.work() < end && local.run(0, end - local.work())) {
            found = true;
            local.keep();
            limit = local.cost() - 1;
            local.limitCost(limit);
        }
        return found;
    }
}
