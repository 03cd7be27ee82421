package org.javacat.search;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.Searcher.Outcome;
import org.javacat.search.Searcher.Style;
import org.jspecify.annotations.Nullable;

/** Shares the work among complete search, bold bounds on the objective, and neighbourhoods, by what has paid lately. */
final class FreeSearch implements Strategy {
    private static final Restarts RESTARTS = new Restarts(Restarts.Kind.LUBY, 100, 1);
    private static final int PROBE_CONFLICTS = 200;
    private static final double FADING = 0.97;

    private final Searcher searcher;
    private final Engine engine;
    private final @Nullable IntVar objective;
    private final Neighbourhoods neighbourhoods;
    private final Style[] styles;
    private final double leastLocalShare;
    private final double greatestLocalShare;

    private long runs;
    private Style style;
    private boolean improving;
    private long probeStep;
    private double localShare;
    /** Work that neighbourhoods may do before complete search gets its turn again. */
    private double localCredit;

    /** Odd workers lean to neighbourhoods, and even ones to proof. */
    FreeSearch(Task<?> task, Searcher searcher, int worker, boolean alone) {
        this.searcher = searcher;
        engine = searcher.engine;
        objective = task.objective;
        neighbourhoods = new Neighbourhoods(task, searcher);
        Style informed = engine.guides().isEmpty() || objective == null ? Style.ANNOTATION : Style.GUIDED;
        styles = worker % 2 == 0
                ? new Style[] {informed, Style.ACTIVITY_NEAR_BEST, Style.ANNOTATION, Style.ACTIVITY}
                : new Style[] {Style.ACTIVITY_NEAR_BEST, informed, Style.ACTIVITY};
        style = styles[0];
        leastLocalShare = alone ? 0.25 : worker % 2 == 0 ? 0.02 : 0.6;
        greatestLocalShare = alone || worker % 2 == 1 ? 0.85 : 0.3;
        localShare = leastLocalShare;
    }

    @Override
    public Outcome run(boolean solved) {
        long started = engine.work();
        Outcome outcome;
        if (improving && objective != null) {
            outcome = probe(objective);
        } else if (solved && objective != null && localCredit > 0 && neighbourhoods.isUsable()) {
            outcome = neighbourhoods.run();
            localCredit -= (double) (engine.work() - started + 1) * (1 - localShare);
            localShare = outcome == Outcome.SOLUTION
                    ? (localShare + greatestLocalShare) / 2
                    : leastLocalShare + (localShare - leastLocalShare) * FADING;
        } else {
            style = styles[(int) (runs % styles.length)];
            outcome = searcher.run(style, RESTARTS.conflicts(runs++ / 2 + 1), 0);
            localCredit += solved ? (double) (engine.work() - started) * localShare : 0;
        }
        improving = outcome == Outcome.SOLUTION;
        probeStep = improving ? Math.min(2 * probeStep + 1, IntVar.LIMIT) : 0;
        return outcome;
    }

    /** While solutions come easily, asks for ever larger improvements. */
    private Outcome probe(IntVar cost) {
        long step = Math.min(probeStep / 2, (cost.max() - cost.min()) / 2);
        searcher.assumptions.within(cost, cost.min(), cost.max() - step);
        return searcher.run(style, PROBE_CONFLICTS, 0);
    }
}
