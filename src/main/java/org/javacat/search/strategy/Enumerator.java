package org.javacat.search.strategy;

import java.util.ArrayList;
import java.util.List;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.search.branch.BoundTarget;
import org.javacat.search.branch.Brancher;
import org.javacat.search.branch.CreepJumps;
import org.javacat.search.branch.Decision;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Finds every assignment of the output variables once, and stores none of them. It decides outputs first, and after a
 * solution takes the other branch of the last such decision. Backjumps stop at the latest branch taken that way.
 */
public final class Enumerator {
    private static final class Level {
        final Decision decision = new Decision();
        boolean onOutput;
        /** The other branch has been searched. */
        boolean closed;
    }

    private final Searcher searcher;
    private final Engine engine;
    private final Brancher outputs;
    private final Runnable onSolution;
    /** By decision level, less one. */
    private final List<Level> levels = new ArrayList<>();

    private int floor;
    private @Nullable CreepJumps jumping;

    public Enumerator(Searcher searcher, Brancher outputs, Runnable onSolution) {
        this.searcher = searcher;
        this.engine = searcher.engine;
        this.outputs = outputs;
        this.onSolution = onSolution;
    }

    /** Whether the annotation decides nothing but outputs. */
    public static boolean canFollowAnnotation(Task<?> task) {
        boolean[] shown = new boolean[task.engine.intVarCount()];
        for (IntVar x : task.outputs) {
            shown[x.identity()] = true;
        }
        for (Branching branching : task.branchings) {
            for (IntVar x : branching.variables()) {
                if (!x.isFixed() && !shown[x.identity()]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Starts at the root. Returns whether it got to the end. */
    public boolean run() {
        searcher.completion.followTarget = false;
        Decision decision = searcher.decision;
        updateJumps();
        while (true) {
            CreepJumps jumps = jumping;
            if (!(jumps == null ? engine.propagate() : jumps.propagate())) {
                searcher.conflicts++;
                int level = searcher.learner.conflictLevel();
                if (level > floor) {
                    searcher.learn(level, floor);
                    if (jumps != null) {
                        jumps.noteBackjump();
                    }
                } else if (!takeOtherBranch(level)) {
                    return true;
                }
            } else if (engine.isInterrupted()) {
                return false;
            } else if (searcher.creep.isDue() && (engine.level() == 0 || levels.get(engine.level() - 1).onOutput)) {
                updateJumps();
            } else if (searcher.creep.isDue()) {
                engine.backtrack(engine.level() - 1);
            } else if (jumps == null ? outputs.choose(decision) : jumps.choose(decision)) {
                if (jumps != null || !decision.isPremature(engine, searcher.deferring)) {
                    descend(jumps == null || jumps.decidedInOrder(), false);
                }
            } else if (searcher.annotation.choose(decision) || searcher.completion.choose(decision)) {
                if (!decision.isPremature(engine, searcher.deferring)) {
                    descend(false, false);
                }
            } else {
                onSolution.run();
                if (!takeOtherBranch(engine.level())) {
                    return true;
                }
            }
        }
    }

    private void updateJumps() {
        jumping = searcher.updateJumps();
        beginJumps();
    }

    private void beginJumps() {
        if (jumping != null) {
            jumping.begin(Style.ANNOTATION, outputs, BoundTarget.NO_GOAL);
        }
    }

    private void descend(boolean onOutput, boolean closed) {
        if (levels.size() == engine.level()) {
            levels.add(new Level());
        }
        Level level = levels.get(engine.level());
        copy(searcher.decision, level.decision);
        level.onOutput = onOutput;
        level.closed = closed;
        searcher.descend();
    }

    /** Everything under the decisions up to a level is done. Returns false if that was all. */
    private boolean takeOtherBranch(int doneLevel) {
        int index = doneLevel - 1;
        while (index >= 0 && (levels.get(index).closed || !levels.get(index).onOutput)) {
            index--;
        }
        if (index < 0) {
            return false;
        }
        copy(levels.get(index).decision, searcher.decision);
        searcher.decision.negate();
        // A stronger bound replaces the closed one before it, or a wide domain would pile up a level for each value.
        if (index > 0
                && levels.get(index - 1).closed
                && isSameSide(levels.get(index - 1).decision, searcher.decision)) {
            index--;
        }
        engine.backtrack(index);
        descend(true, true);
        floor = engine.level();
        beginJumps();
        return true;
    }

    private static boolean isSameSide(Decision a, Decision b) {
        return a.literal == Lit.NONE && b.literal == Lit.NONE && a.key == b.key;
    }

    private static void copy(Decision from, Decision to) {
        to.bound(from.key, from.bound);
        to.literal(from.literal);
    }
}
