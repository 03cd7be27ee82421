package org.javacat.search.strategy;

import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.neighbourhood.Neighbourhoods;
import org.javacat.search.neighbourhood.SidewaysWalk;
import org.javacat.search.task.Method;
import org.javacat.search.task.Restarts;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/** Shares the work among complete search and the methods that help it, by what has paid lately. */
public final class FreeSearch implements Strategy {
    private static final Restarts RESTARTS = new Restarts(Restarts.Kind.LUBY, 100, 1);
    private static final int PROBE_CONFLICTS = 200;
    private static final double LOCAL_FADING = 0.98;
    private static final double CORE_FADING = 0.997;
    private static final double REPAIR_FADING = 0.985;

    /** The work before local search starts, which hides the time that the Java machine takes to compile it. */
    private static final double REPAIR_AFTER = 1.5e6;

    private static final double TRIALS_AFTER = 2e5;
    private static final double PATIENCE = 2;
    private static final long FIRST_PATIENCE = 500_000;

    /** A method's claim on the work, relative to that of complete search. */
    private static final class Account {
        final double least;
        final double greatest;
        double weight;
        double credit;

        Account(double least, double greatest) {
            this.least = least;
            this.greatest = greatest;
            weight = Math.sqrt(least * greatest);
        }

        void reward() {
            weight = (weight + greatest) / 2;
        }

        void fade(double factor) {
            weight = least + (weight - least) * factor;
        }
    }

    private final Searcher searcher;
    private final Engine engine;
    private final Techniques techniques;
    private final @Nullable IntVar objective;
    private final Neighbourhoods neighbourhoods;
    private final SidewaysWalk walk;
    private final LocalSearchTurns repairs;
    private final @Nullable UnsatCoreSearch cores;
    private @Nullable ValueTrials trials;
    private final Style[] styles;
    private final Account local;
    private final Account core;
    private final Account repair;
    private final Account trial;
    private final RelaxedSearch relaxed;

    /** A method that is forced takes one turn in four. */
    private long turns = -1;

    /** Local search earns credit from the work of every other method. */
    private long repairPaidUntil;

    private final double leastHope;
    private long bestCost = Long.MAX_VALUE;
    private long improvedAt;
    private long runs;
    private Style style;
    private long probeStep;

    /** In a portfolio, odd workers lean to neighbourhoods and even ones to proof. */
    public FreeSearch(Task<?> task, Searcher searcher, int worker, SearchOptions options) {
        techniques = options.techniques();
        boolean alone = options.threads() <= 1;
        this.searcher = searcher;
        engine = searcher.engine;
        searcher.countsWork = true;
        searcher.learner.rankLiterals();
        objective = task.objective;
        neighbourhoods = new Neighbourhoods(task, searcher);
        walk = new SidewaysWalk(searcher, techniques);
        cores = objective == null || !techniques.allows(Technique.CORES)
                ? null
                : new UnsatCoreSearch(task, objective, searcher);
        styles = rotation(!searcher.task.guides.isEmpty() && objective != null, worker);
        style = styles[0];
        local = alone ? new Account(0.4, 6) : worker % 2 == 0 ? new Account(0.02, 0.5) : new Account(2, 10);
        core = new Account(0.02, worker % 2 == 0 && searcher.task.guides.isEmpty() ? 2 : 0.02);
        leastHope = alone ? 0.12 : worker % 2 == 0 ? 0.03 : 1;
        repairs = new LocalSearchTurns(searcher);
        repair = worker % 2 == 0 ? new Account(0.05, 4) : new Account(0.08, 8);
        repair.weight = worker % 2 == 0 ? 0.1 : 1;
        relaxed = new RelaxedSearch(searcher, techniques, alone ? 1 : worker % 2 == 0 ? 2 : 0.2);
        trial = new Account(0.01, 2);
        trial.weight = 1;
        trial.credit = -TRIALS_AFTER;
    }

    /** A shortest path is better advice than an annotation, so it gets more turns. */
    private static Style[] rotation(boolean guided, int worker) {
        Style informed = guided ? Style.GUIDED : Style.ANNOTATION;
        if (worker % 2 == 1) {
            return new Style[] {Style.ACTIVITY_NEAR_BEST, informed, Style.ACTIVITY};
        }
        return guided
                ? new Style[] {informed, Style.ACTIVITY_NEAR_BEST, informed, Style.ACTIVITY}
                : new Style[] {
                    informed, Style.ACTIVITY_NEAR_BEST, Style.ACTIVITY, Style.ACTIVITY_NEAR_BEST, Style.ACTIVITY
                };
    }

    @Override
    public Outcome run(boolean solved) {
        long started = engine.work();
        // Loading and the first propagation earn nothing.
        repairPaidUntil = ++turns == 0 ? started : repairPaidUntil;
        double hope = hope(solved);
        repair.credit += hope * (double) (started - repairPaidUntil);
        repairPaidUntil = started;
        Outcome outcome;
        if (probeStep > 0 && objective != null) {
            outcome = probe(objective);
        } else if (relaxed.isDue(turns, solved)) {
            return relaxed.run(solved);
        } else if (isRepairDue(solved)) {
            techniques.noteRun(Technique.LOCAL_SEARCH);
            searcher.method = Method.LOCAL_SEARCH;
            outcome = repairs.run(solved);
            repair.credit -= (double) (engine.work() - started + 1) / repair.weight;
            repairPaidUntil = engine.work();
            if (outcome == Outcome.SOLUTION) {
                repair.reward();
            }
            repair.fade(solved ? REPAIR_FADING : 0.999);
            return outcome;
        } else if (objective != null && areTrialsDue()) {
            techniques.noteRun(Technique.TRIALS);
            searcher.method = Method.TRIALS;
            trials = trials == null ? new ValueTrials(searcher, objective) : trials;
            outcome = trials.run(solved);
            trial.credit -= (double) (engine.work() - started + 1) / trial.weight;
            if (outcome == Outcome.SOLUTION) {
                trial.reward();
            }
            trial.fade(solved ? 0.3 : 1);
            return outcome;
        } else if (solved && objective != null && areNeighbourhoodsDue()) {
            techniques.noteRun(Technique.NEIGHBOURHOODS);
            searcher.method = Method.NEIGHBOURHOODS;
            outcome = walk.isDue(neighbourhoods.failuresInARow())
                    ? walk.run(objective)
                    : neighbourhoods.run(objective, objective.max());
            local.credit -= (double) (engine.work() - started + 1) / local.weight;
            if (outcome == Outcome.SOLUTION) {
                local.reward();
            }
            local.fade(LOCAL_FADING);
            return outcome;
        } else if (core.credit > 0 && cores != null && cores.isUsable() && !searcher.creep.isJumping()) {
            techniques.noteRun(Technique.CORES);
            searcher.method = Method.CORES;
            outcome = cores.run();
            core.credit -= (double) (engine.work() - started + 1) / core.weight;
            core.fade(outcome == Outcome.OUT_OF_CONFLICTS ? 0.7 : CORE_FADING);
            return outcome;
        } else {
            style = styles[(int) (runs % styles.length)];
            searcher.method = style.method;
            outcome = searcher.run(style, RESTARTS.conflicts(runs++ / 2 + 1), 0);
        }
        local.credit += solved ? hope * (double) (engine.work() - started) : 0;
        // A bound that cores have raised hides from trials which value is better.
        core.credit += solved ? (double) (engine.work() - started) : 0;
        trial.credit += hope * (double) (engine.work() - started);
        probeStep = outcome == Outcome.SOLUTION ? Math.min(2 * probeStep + 1, IntVar.LIMIT) : 0;
        return outcome;
    }

    /** Methods that only find solutions get less and less once the best one has stood for most of the search. */
    private double hope(boolean solved) {
        if (!solved || objective == null) {
            return 1;
        }
        if (objective.max() < bestCost) {
            bestCost = objective.max();
            improvedAt = engine.work();
        }
        double hope = PATIENCE * (double) (improvedAt + FIRST_PATIENCE) / (double) (engine.work() + 1);
        return Math.max(leastHope, Math.min(1, hope * hope));
    }

    /** A shortest path is better advice. */
    private boolean areTrialsDue() {
        boolean forced = techniques.forces(Technique.TRIALS) && (trials == null || turns % 4 == 2);
        boolean earned = trial.credit > 0 && searcher.task.guides.isEmpty() && !searcher.creep.isJumping();
        return (earned || forced) && techniques.allows(Technique.TRIALS);
    }

    private boolean areNeighbourhoodsDue() {
        boolean forced = techniques.forces(Technique.NEIGHBOURHOODS) && turns % 4 == 1;
        return (local.credit > 0 || forced) && neighbourhoods.isUsable() && techniques.allows(Technique.NEIGHBOURHOODS);
    }

    private boolean isRepairDue(boolean solved) {
        boolean forced = techniques.forces(Technique.LOCAL_SEARCH) && turns % 4 == 0;
        boolean earned =
                repair.credit > 0 && (double) engine.work() > REPAIR_AFTER + repairs.setUpWork() / repair.least / 2;
        return (earned || forced) && repairs.isUsable(solved) && techniques.allows(Technique.LOCAL_SEARCH);
    }

    /** While solutions come easily, asks for ever larger improvements. */
    private Outcome probe(IntVar cost) {
        long step = Math.min(probeStep / 2, (cost.max() - cost.min()) / 2);
        searcher.assumptions.within(cost, cost.min(), cost.max() - step);
        return searcher.run(style, PROBE_CONFLICTS, 0);
    }
}
