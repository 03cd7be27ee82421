package org.javacat.search.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.javacat.advice.Deferring;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.Engine;
import org.javacat.engine.Exchange;
import org.javacat.engine.IntVar;
import org.javacat.engine.Learner;
import org.javacat.engine.Lit;
import org.javacat.engine.Phases;
import org.javacat.engine.Reason;
import org.javacat.search.task.Method;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/** The loop of deciding, propagating and learning. Every strategy is a series of its runs. */
public final class Searcher {
    private static final int SHARED_SIZE = 8;
    private static final int SHARED_GLUE = 3;

    private static final int REACHING_CONFLICTS = 1000;

    // Conflicts that take more work than this count for more of a budget, up to a factor.
    private static final long DEAR_CONFLICT = 10_000;
    private static final long DEAR_CONFLICT_WEIGHT = 10;

    public enum Outcome {
        /** Everything is fixed. */
        SOLUTION,
        /** Nothing is left to search anywhere. */
        REFUTED,
        /** Nothing is left under the assumptions. */
        ASSUMPTIONS_FAILED,
        OUT_OF_CONFLICTS,
        INTERRUPTED
    }

    /** Who decides first. The annotation, and then completion, take over when that has nothing to say. */
    public enum Style {
        ANNOTATION(false, false, Method.ANNOTATION),
        ACTIVITY(true, false, Method.ACTIVITY),
        ACTIVITY_NEAR_BEST(true, true, Method.ACTIVITY),
        GUIDED(false, false, Method.PATH),
        // These three solve the linear relaxation at each node.
        RELAXED(true, true, Method.RELAXATION),
        RELAXED_ACTIVITY(true, true, Method.RELAXATION),
        DIVE(true, true, Method.DIVES);

        final boolean byActivity;
        final boolean nearBest;
        public final Method method;

        Style(boolean byActivity, boolean nearBest, Method method) {
            this.byActivity = byActivity;
            this.nearBest = nearBest;
            this.method = method;
        }

        boolean isRelaxed() {
            return method == Method.RELAXATION || method == Method.DIVES;
        }
    }

    public final Task<?> task;
    public final Engine engine;
    public final Learner learner;
    public final Phases phases;
    public final SplittableRandom random;
    public final Assumptions assumptions;
    public final GuideBrancher guides;
    public final AnnotationBrancher annotation;
    public final Completion completion;
    public final Decision decision = new Decision();
    public final int loadedIntVars;
    public final int loadedBoolVars;
    private final Exchange.@Nullable Port port;
    private long workAtExchange;
    public final CreepWatch creep;
    /** Made when search first creeps. */
    private @Nullable CreepJumps jumps;

    /** A strategy sets it before each run. */
    public Method method = Method.PROPAGATION;

    public final List<Deferring> deferring = new ArrayList<>();
    private @Nullable Brancher leader;
    private boolean leavesCostToRelaxation;

    // A bound that holds everywhere but has not reached the root, so each backjump may lose it.
    private @Nullable IntVar capped;
    private long cap;

    /** Made once the linear relaxation is ready. */
    public @Nullable RelaxedBrancher relaxed;
    /** Whether the annotation is more than advice. */
    public boolean obeysAnnotation;

    /** The key whose bound improves the objective, once there is a solution to improve on. */
    public int goal = BoundTarget.NO_GOAL;

    /** Whether budgets may run out early when conflicts are slow. */
    public boolean countsWork;

    /** The level up to which the last run made its assumptions. */
    public int assumedLevel;

    public long nodes;
    public long conflicts;
    public long restarts;
    public int peakDepth;

    public Searcher(Task<?> task, long seed, Exchange.@Nullable Port port) {
        this.task = task;
        this.port = port;
        engine = task.engine;
        learner = new Learner(engine);
        phases = new Phases(engine);
        random = new SplittableRandom(seed);
        assumptions = new Assumptions(engine);
        guides = new GuideBrancher(engine, task.guides, random);
        for (int id = 0; id < engine.propagatorCount(); id++) {
            if (engine.propagator(id) instanceof Deferring propagator) {
                deferring.add(propagator);
            }
        }
        annotation = new AnnotationBrancher(engine, task.branchings, random, deferring);
        completion = new Completion(engine, phases, completionOrder(task));
        completion.preferSmall(task);
        creep = new CreepWatch(task);
        loadedIntVars = engine.intVarCount();
        loadedBoolVars = engine.boolVarCount();
    }

    /** Each variable of the objective is turned so that its cheap end is tried first. */
    private static List<IntVar> completionOrder(Task<?> task) {
        IntVar[] cheapEndFirst = new IntVar[task.engine.intVarCount()];
        for (Term term : task.objectiveTerms) {
            cheapEndFirst[term.variable().identity()] = term.variable();
        }
        List<IntVar> order = new ArrayList<>();
        IntVar objective = task.objective;
        for (IntVar x : task.decisionVariables) {
            if (objective == null || x.identity() != objective.identity()) {
                order.add(cheapEndFirst[x.identity()] == null ? x : cheapEndFirst[x.identity()]);
            }
        }
        if (objective != null) {
            order.add(objective);
        }
        return order;
    }

    /** Goes to the root and drops the assumptions. */
    public void restart() {
        restarts += engine.level() > 0 ? 1 : 0;
        learner.restart();
        assumptions.clear();
        leaveCostToRelaxation(false);
        guides.resetOrder();
        if (port != null && engine.work() - workAtExchange > 4L * loadedIntVars) {
            workAtExchange = engine.work();
            port.receive();
        }
        updateJumps();
    }

    public void assumeWarmStarts() {
        for (Task.WarmStart start : task.warmStarts) {
            assumptions.within(start.variable(), IntVar.clamp(start.value()), IntVar.clamp(start.value()));
        }
    }

    /** Keeps a random share of the best solution, as {@code relax_and_reconstruct} asks. */
    public void assumeReconstruction() {
        for (IntVar x : task.reconstructed) {
            if (random.nextInt(100) < task.percentKept) {
                assumptions.value(x, phases.targetOf(x));
            }
        }
    }

    /** Begins or ends a spell of jumping if that is due, and returns what to jump with. Propagation must follow. */
    public @Nullable CreepJumps updateJumps() {
        creep.update();
        if (creep.isJumping() && jumps == null && !engine.isRefuted()) {
            jumps = new CreepJumps(this);
        }
        return creep.isJumping() ? jumps : null;
    }

    /**
     * Searches on from the current state.
     *
     * @param relaxations how many conflicts among the assumptions are answered by giving one of them up
     */
    public Outcome run(Style style, long conflictBudget, int relaxations) {
        return run(style, conflictBudget, relaxations, 0);
    }

    /** Goes to a solution of this engine, or of one that was loaded alike, in one step if it can. */
    public Outcome reach(Phases.Target solution) {
        learner.restart();
        assumptions.clear();
        if (!engine.propagate()) {
            return Outcome.REFUTED;
        }
        Phases.Target own = phases.target();
        phases.aimAt(solution, loadedIntVars, loadedBoolVars);
        engine.openLevel();
        Outcome outcome = phases.decideTarget()
                ? runAbove(Style.ACTIVITY_NEAR_BEST, REACHING_CONFLICTS)
                : Outcome.ASSUMPTIONS_FAILED;
        phases.aimAt(own, loadedIntVars, loadedBoolVars);
        return outcome;
    }

    /**
     * Goes on from a solution to one that costs at most the ceiling, and takes back only the decisions that rule that out.
     */
    public Outcome runOnBelow(IntVar cost, long ceiling, long conflictBudget) {
        while (engine.level() > 0 && cost.min() > ceiling) {
            engine.backtrack(engine.level() - 1);
        }
        capped = cost;
        cap = ceiling;
        Outcome outcome = run(Style.ANNOTATION, conflictBudget, 0);
        capped = null;
        return outcome;
    }

    /** Lets a brancher decide before the annotation. */
    public Outcome runLedBy(Brancher brancher, long conflictBudget) {
        leader = brancher;
        Outcome outcome = run(Style.ANNOTATION, conflictBudget, 0);
        leader = null;
        return outcome;
    }

    /** Keeps every decision so far. */
    public Outcome runAbove(Style style, long conflictBudget) {
        return run(style, conflictBudget, 0, engine.level());
    }

    /** Keeps the decisions of level 1. If they fail, the learner is ready to say which are to blame. */
    public Outcome runUnderFirstLevel(long conflictBudget) {
        return run(Style.ACTIVITY_NEAR_BEST, conflictBudget, 0, 1);
    }

    public Outcome run(Style style, long conflictBudget, int relaxations, int keptLevels) {
        long firstConflict = conflicts;
        long firstWork = engine.work();
        int relaxationsLeft = relaxations;
        boolean assuming = !assumptions.isEmpty();
        boolean mayLeap = style == Style.GUIDED;
        // Levels up to the floor hold assumptions. Those above the last single one may hold several decisions.
        int floor = keptLevels;
        int lastSingle = keptLevels;
        completion.followTarget = style.nearBest;
        CreepJumps jumping = creep.isJumping() ? jumps : null;
        if (jumping != null) {
            jumping.begin(style, obeysAnnotation ? annotation : null, goal);
        }
        RelaxedBrancher relaxing = style.isRelaxed() ? relaxed : null;
        leaveCostToRelaxation(relaxing != null);
        long patience = relaxing == null ? 1 : relaxing.patience();
        while (true) {
            if (relaxing != null && !assuming) {
                relaxing.wake();
            }
            boolean underCap = capped == null || capped.setMax(cap, Reason.FACT);
            if (!underCap || !(jumping == null ? engine.propagate() : jumping.propagate())) {
                conflicts++;
                int level = learner.conflictLevel();
                if (level <= keptLevels) {
                    return level == 0 ? Outcome.REFUTED : Outcome.ASSUMPTIONS_FAILED;
                }
                if (level > floor) {
                    learn(level, floor);
                } else if (level > lastSingle) {
                    engine.backtrack(lastSingle);
                    floor = lastSingle;
                } else {
                    learn(level, keptLevels);
                    if (relaxationsLeft-- == 0) {
                        return Outcome.ASSUMPTIONS_FAILED;
                    }
                    assuming = true;
                    floor = engine.level();
                    lastSingle = floor;
                }
                if (jumping != null) {
                    jumping.noteBackjump();
                }
            } else if (engine.isInterrupted()) {
                return Outcome.INTERRUPTED;
            } else if ((isSpent(
                                    style,
                                    conflicts - firstConflict,
                                    (engine.work() - firstWork) / patience,
                                    conflictBudget)
                            || creep.isDue())
                    && (jumping == null || !jumping.isCommitted())) {
                return Outcome.OUT_OF_CONFLICTS;
            } else if (assuming) {
                assuming = assumptions.choose(decision) && descend();
                floor = engine.level();
                lastSingle = floor;
            } else if (mayLeap && guides.chooseCase(decision)) {
                descend();
            } else if (mayLeap) {
                mayLeap = false;
                guides.leap();
                floor = engine.level();
            } else if (relaxing != null && relaxing.choose(style, decision)) {
                descend();
            } else if (!choose(style, jumping)) {
                assumedLevel = lastSingle;
                return Outcome.SOLUTION;
            } else if (jumping != null || !decision.isPremature(engine, deferring)) {
                descend();
            }
        }
    }

    /** The relaxation can work for long without a conflict, so it is owed none. A dive is of no use unless it ends. */
    private boolean isSpent(Style style, long conflictsMet, long workDone, long budget) {
        long owed = style.isRelaxed() ? 0 : budget / DEAR_CONFLICT_WEIGHT;
        long dear = style == Style.DIVE ? DEAR_CONFLICT * DEAR_CONFLICT_WEIGHT : DEAR_CONFLICT;
        return conflictsMet >= budget || (countsWork && conflictsMet >= owed && workDone / dear >= budget);
    }

    private boolean choose(Style style, @Nullable CreepJumps jumping) {
        if (jumping != null) {
            return (style == Style.GUIDED && guides.choose(decision)) || jumping.choose(decision);
        }
        int active = style.byActivity ? phases.mostActive() : Lit.NONE;
        if (active != Lit.NONE) {
            return decision.literal(phases.preferred(active, style.nearBest));
        }
        return (style == Style.GUIDED && guides.choose(decision))
                || (leader != null && leader.choose(decision))
                || annotation.choose(decision)
                || completion.choose(decision);
    }

    /** Takes the decision at a new level. It was open, so this returns true. */
    public boolean descend() {
        nodes++;
        engine.openLevel();
        peakDepth = Math.max(peakDepth, engine.level());
        if (!decision.apply(engine)) {
            throw new IllegalStateException("a decision was already false");
        }
        return true;
    }

    public void learn(int level, int floor) {
        learner.learn(level, floor);
        annotation.noteConflict(learner);
        creep.noteLearned(learner.lastAsserted());
        if (port != null && learner.lastSize() <= SHARED_SIZE && learner.glue() <= SHARED_GLUE) {
            port.send(learner.lastClause());
        }
    }

    private void leaveCostToRelaxation(boolean leave) {
        if (leave && !leavesCostToRelaxation) {
            engine.requestRest();
        } else if (!leave && leavesCostToRelaxation) {
            engine.withdrawRestRequest();
        }
        leavesCostToRelaxation = leave;
    }
}
