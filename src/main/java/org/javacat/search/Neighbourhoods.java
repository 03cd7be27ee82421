package org.javacat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.javacat.engine.Guide;
import org.javacat.engine.IntVar;
import org.javacat.search.Searcher.Outcome;
import org.javacat.search.Searcher.Style;

/**
 * Adaptive large neighbourhood search: keeps most of the best solution and searches the rest. Each way of choosing what
 * to free learns its own size, and is picked as often as it has paid.
 */
final class Neighbourhoods {
    private static final int CONFLICTS = 100;
    private static final int RELAXATIONS = 5;
    private static final double RESIZE = 1.15;
    private static final double MEMORY = 0.9;
    private static final double LEAST_CHANCE = 0.03;

    private enum Shape {
        /** Variables at random. */
        SCATTERED,
        /** A few runs of variables that the model lists together. */
        RUNS,
        /** Variables with nearby values: a time window, or the contents of some bins. */
        VALUES,
        /** As {@link #VALUES}, but the others may also decrease, which lets a schedule close up. */
        VALUES_SLIDING,
        /** The same stretch of several guided sequences, or the whole of them. */
        SEQUENCES
    }

    private static final class Arm {
        final Shape shape;
        final Style style;
        double freedShare = 0.15;
        double success = 0.2;

        Arm(Shape shape, Style style) {
            this.shape = shape;
            this.style = style;
        }
    }

    private final Searcher searcher;
    private final SplittableRandom random;
    private final IntVar[] variables;
    private final List<Arm> arms = new ArrayList<>();
    /** By identity. */
    private final boolean[] freed;

    private int failuresInARow;

    Neighbourhoods(Task<?> task, Searcher searcher) {
        this.searcher = searcher;
        random = searcher.random;
        freed = new boolean[searcher.loadedIntVars];
        variables = candidates(task);
        boolean guided = !searcher.engine.guides().isEmpty();
        for (Shape shape : Shape.values()) {
            if (guided || shape != Shape.SEQUENCES) {
                arms.add(new Arm(shape, Style.ACTIVITY_NEAR_BEST));
                arms.add(new Arm(shape, guided ? Style.GUIDED : Style.ANNOTATION));
            }
        }
    }

    private IntVar[] candidates(Task<?> task) {
        List<IntVar> listed = new ArrayList<>();
        for (Guide guide : task.engine.guides()) {
            listed.addAll(Arrays.asList(guide.variables()));
        }
        for (int step = 0; task.engine.guides().isEmpty() && step < task.branchings.size(); step++) {
            listed.addAll(Arrays.asList(task.branchings.get(step).variables()));
        }
        if (listed.size() <= 1) {
            listed.addAll(task.decisionVariables);
        }
        boolean[] seen = new boolean[freed.length];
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

    boolean isUsable() {
        return variables.length > 2;
    }

    /** Searches one neighbourhood, from the root. */
    Outcome run() {
        Arm arm = pickArm();
        Arrays.fill(freed, false);
        free(arm.shape, Math.max(2, (int) Math.ceil(arm.freedShare * variables.length)));
        int start = random.nextInt(variables.length);
        int stride = coprimeStride();
        for (int i = 0; i < variables.length; i++) {
            IntVar x = variables[(int) ((start + (long) i * stride) % variables.length)];
            if (!freed[x.identity()]) {
                long value = searcher.phases.targetOf(x);
                searcher.assumptions.within(x, arm.shape == Shape.VALUES_SLIDING ? x.min() : value, value);
            }
        }
        searcher.guides.shuffle();
        Outcome outcome = searcher.run(arm.style, CONFLICTS + failuresInARow, RELAXATIONS);
        boolean improved = outcome == Outcome.SOLUTION;
        failuresInARow = improved ? 0 : failuresInARow + 1;
        arm.success = MEMORY * arm.success + (improved ? 1 - MEMORY : 0);
        if (outcome == Outcome.ASSUMPTIONS_FAILED) {
            arm.freedShare = Math.min(0.9, arm.freedShare * RESIZE);
        } else if (outcome == Outcome.OUT_OF_CONFLICTS) {
            arm.freedShare = Math.max(1.0 / variables.length, arm.freedShare / RESIZE);
        }
        return outcome;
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

    private Arm pickArm() {
        double total = 0;
        Arm picked = arms.get(0);
        for (Arm arm : arms) {
            double weight = arm.success + LEAST_CHANCE;
            total += weight;
            picked = random.nextDouble() * total < weight ? arm : picked;
        }
        return picked;
    }

    private void free(Shape shape, int count) {
        switch (shape) {
            case SCATTERED -> freeRuns(variables, count, count);
            case RUNS -> freeRuns(variables, count, 1 + random.nextInt(4));
            case VALUES, VALUES_SLIDING -> {
                IntVar[] byValue = variables.clone();
                Arrays.sort(byValue, Comparator.comparingLong(searcher.phases::targetOf));
                freeRuns(byValue, count, 1 + random.nextInt(3));
            }
            case SEQUENCES -> freeSequences(count);
        }
    }

    private void freeRuns(IntVar[] order, int count, int runs) {
        for (int run = 0; run < runs; run++) {
            int start = random.nextInt(order.length);
            for (int i = 0; i < (count + runs - 1) / runs; i++) {
                freed[order[(start + i) % order.length].identity()] = true;
            }
        }
    }

    private void freeSequences(int count) {
        List<Guide> guides = searcher.engine.guides();
        int sequences = 1 + random.nextInt(guides.size());
        double position = random.nextDouble();
        for (int i = 0; i < sequences; i++) {
            IntVar[] sequence = guides.get(random.nextInt(guides.size())).variables();
            int length = Math.min(sequence.length, (count + sequences - 1) / sequences);
            int start = (int) (position * (sequence.length - length + 1));
            for (int at = start; at < start + length; at++) {
                freed[sequence[at].identity()] = true;
            }
        }
    }
}
