package org.javacat.search.neighbourhood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.javacat.advice.Guide;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.neighbourhood.NeighbourhoodShapes.Shape;
import org.javacat.search.task.ModelAccess;
import org.javacat.search.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive large neighbourhood search: keeps most of the target solution and searches the rest. Each way of choosing
 * what to free learns its own size, and gets a share of the work by what it has gained for its work.
 */
public final class Neighbourhoods {
    private static final int CONFLICTS = 100;
    private static final int RELAXATIONS = 5;
    private static final double RESIZE = 1.15;
    private static final double FIRST_SHARE = 0.15;
    private static final double MOST_SHARE = 0.9;
    private static final double MEMORY = 0.9;
    private static final double LEAST_CHANCE = 0.03;
    private static final double MOST_REWARD = 3;

    /** The model's structure is read once neighbourhoods have worked this many times as long as that takes. */
    private static final int STRUCTURE_AFTER = 10;

    private static final class Arm {
        final Shape shape;
        final Style style;
        double freedShare;
        double experience;
        // Of recent runs.
        double reward = 0.2;
        double work;

        Arm(Shape shape, Style style, double freedShare) {
            this.freedShare = freedShare;
            this.shape = shape;
            this.style = style;
        }
    }

    private final Searcher searcher;
    private final Engine engine;
    private final SplittableRandom random;
    private final IntVar[] variables;
    private final NeighbourhoodShapes shapes;
    private final Descent descent;
    private final List<Arm> arms = new ArrayList<>();
    private final Set<Shape> armed = EnumSet.noneOf(Shape.class);
    private final Set<Shape> relaxedShapes = EnumSet.noneOf(Shape.class);
    private @Nullable ModelAccess unread;

    private long work;
    private double usualWork;
    private double usualGain;
    private int failuresInARow;
    private double sidewaysShare = FIRST_SHARE;
    private long sidewaysConflicts = CONFLICTS / 2;

    public Neighbourhoods(Task<?> task, Searcher searcher) {
        this.searcher = searcher;
        engine = searcher.engine;
        random = searcher.random;
        variables = candidates(task);
        shapes = new NeighbourhoodShapes(searcher, variables);
        descent = new Descent(searcher);
        unread = task.source;
    }

    private IntVar[] candidates(Task<?> task) {
        List<IntVar> listed = new ArrayList<>();
        for (Guide guide : task.guides) {
            listed.addAll(Arrays.asList(guide.variables()));
        }
        for (int step = 0; task.guides.isEmpty() && step < task.branchings.size(); step++) {
            listed.addAll(Arrays.asList(task.branchings.get(step).variables()));
        }
        if (listed.size() <= 1) {
            listed.addAll(task.decisionVariables);
        }
        boolean[] seen = new boolean[searcher.loadedIntVars];
        if (task.objective != null) {
            seen[task.objective.identity()] = true;
        }
        List<IntVar> distinct = new ArrayList<>();
        for (IntVar x : listed) {
            if (!seen[x.identity()] && !x.isFixed()) {
                seen[x.identity()] = true;
                distinct.add(x);
            }
        }
        return distinct.toArray(new IntVar[0]);
    }

    public boolean isUsable() {
        return variables.length > 2;
    }

    public int failuresInARow() {
        return failuresInARow;
    }

    /** Searches one neighbourhood, from the root, for a solution that costs at most so much. */
    public Outcome run(IntVar cost, long most) {
        long started = engine.work();
        Arm arm = pickArm();
        free(arm.shape, arm.freedShare);
        searcher.assumptions.within(cost, cost.min(), most);
        keepTheRest(arm.shape);
        long budget = (long) CONFLICTS + failuresInARow;
        long firstConflict = searcher.conflicts;
        Outcome outcome = searcher.run(arm.style, budget, RELAXATIONS);
        boolean exhausted = outcome == Outcome.ASSUMPTIONS_FAILED;
        if (outcome == Outcome.SOLUTION && cost.min() <= most) {
            long step = Math.max(most - cost.min() + 1, (long) usualGain / 2);
            outcome = descent.run(cost, step, arm.style, budget - (searcher.conflicts - firstConflict));
            exhausted = descent.wasExhausted();
        }
        boolean improved = outcome == Outcome.SOLUTION && cost.min() <= most;
        failuresInARow = improved ? 0 : failuresInARow + 1;
        account(arm, improved ? (double) (most - cost.min()) + 1 : 0, engine.work() - started + 1);
        resize(arm, exhausted);
        return outcome;
    }

    private void free(Shape shape, double share) {
        shapes.free(shape, Math.max(2, (int) Math.ceil(share * variables.length)));
    }

    /** A large model allows each arm only a few runs, so those with little experience learn from the others. */
    private void resize(Arm searched, boolean exhausted) {
        searched.experience++;
        for (Arm arm : arms) {
            double pace = arm == searched ? 1 + 2.0 / arm.experience : 0.7 / (1 + arm.experience * arm.experience);
            double share = arm.freedShare * StrictMath.pow(RESIZE, exhausted ? pace : -pace);
            arm.freedShare = Math.max(1.0 / variables.length, Math.min(MOST_SHARE, share));
        }
    }

    /** As {@link #run}, but the target may itself be cheap enough, so some variable is made to leave its value. */
    Outcome runSideways(IntVar cost, long most) {
        Arm arm = pickArm();
        free(arm.shape, sidewaysShare);
        searcher.assumptions.within(cost, cost.min(), most);
        int start = random.nextInt(variables.length);
        int stride = coprimeStride();
        for (int i = 0; i < variables.length; i++) {
            IntVar x = variables[(int) ((start + (long) i * stride) % variables.length)];
            if (shapes.freed.contains(x) && !x.isFixed()) {
                displace(x);
                break;
            }
        }
        keepTheRest(arm.shape);
        Outcome outcome =
                searcher.run(random.nextBoolean() ? arm.style : Style.ACTIVITY, sidewaysConflicts, RELAXATIONS);
        // Where constraints are tight, the nearest other solution is far away.
        boolean moved = outcome == Outcome.SOLUTION;
        double factor = moved ? 1 / RESIZE : outcome == Outcome.ASSUMPTIONS_FAILED ? RESIZE * RESIZE : 1;
        sidewaysShare = Math.max(1.0 / variables.length, Math.min(MOST_SHARE, sidewaysShare * factor));
        sidewaysConflicts = outcome == Outcome.OUT_OF_CONFLICTS
                ? sidewaysConflicts + CONFLICTS / 2
                : Math.max(CONFLICTS / 2, sidewaysConflicts - CONFLICTS / 10);
        failuresInARow = moved ? 0 : failuresInARow;
        return outcome;
    }

    private void displace(IntVar x) {
        long value = searcher.phases.targetOf(x);
        if (value >= x.max() || (value > x.min() && random.nextBoolean())) {
            searcher.assumptions.within(x, x.min(), value - 1);
        } else {
            searcher.assumptions.within(x, value + 1, x.max());
        }
    }

    private void keepTheRest(Shape shape) {
        int start = random.nextInt(variables.length);
        int stride = coprimeStride();
        for (int i = 0; i < variables.length; i++) {
            IntVar x = variables[(int) ((start + (long) i * stride) % variables.length)];
            if (!shapes.freed.contains(x)) {
                long value = searcher.phases.targetOf(x);
                searcher.assumptions.within(x, shape == Shape.VALUES_SLIDING ? x.min() : value, value);
            }
        }
        searcher.guides.shuffle();
    }

    private void account(Arm arm, double gain, long ticks) {
        work += ticks;
        usualWork = recent(usualWork, (double) ticks);
        arm.work = recent(arm.work, (double) ticks);
        usualGain = gain > 0 ? recent(usualGain, gain) : usualGain;
        double reward = gain > 0 ? Math.min(MOST_REWARD, Math.sqrt(gain / usualGain)) : 0;
        arm.reward = MEMORY * arm.reward + (1 - MEMORY) * reward;
    }

    /** A running mean that starts at its first sample. */
    private static double recent(double mean, double sample) {
        return mean == 0 ? sample : MEMORY * mean + (1 - MEMORY) * sample;
    }

    /** Visits every variable once, in an order that changes from run to run. */
    private int coprimeStride() {
        while (true) {
            int stride = 1 + random.nextInt(variables.length);
            int a = stride;
            for (int b = variables.length; b != 0; ) {
                int remainder = a % b;
                a = b;
                b = remainder;
            }
            if (a == 1) {
                return stride;
            }
        }
    }

    private void addArms() {
        double share = arms.isEmpty() ? FIRST_SHARE : arms.get(0).freedShare;
        for (Shape shape : Shape.values()) {
            if (shapes.isUsable(shape) && armed.add(shape)) {
                arms.add(new Arm(shape, Style.ACTIVITY_NEAR_BEST, share));
                arms.add(new Arm(shape, searcher.task.guides.isEmpty() ? Style.ANNOTATION : Style.GUIDED, share));
            }
        }
    }

    private void addRelaxedArms() {
        for (Shape shape : armed) {
            if (relaxedShapes.add(shape)) {
                arms.add(new Arm(shape, Style.RELAXED, arms.get(0).freedShare));
            }
        }
    }

    private Arm pickArm() {
        if (unread != null && work > STRUCTURE_AFTER * unread.size()) {
            shapes.learn(unread.structure());
            unread = null;
            addArms();
        } else if (arms.isEmpty()) {
            addArms();
        }
        if (searcher.relaxed != null && searcher.relaxed.pays()) {
            addRelaxedArms();
        }
        double total = 0;
        Arm picked = arms.get(0);
        for (Arm arm : arms) {
            // Runs that fail at once are cheap only until their size has grown.
            double weight = (arm.reward + LEAST_CHANCE) / (1 + arm.work + usualWork / 2);
            total += weight;
            picked = random.nextDouble() * total < weight ? arm : picked;
        }
        return picked;
    }
}
