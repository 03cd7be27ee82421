package org.javacat.search.neighbourhood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.javacat.advice.Guide;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher;
import org.javacat.search.task.ModelStructure;
import org.jspecify.annotations.Nullable;

/** The ways of choosing which variables a neighbourhood frees. */
final class NeighbourhoodShapes {
    private static final int MOST_SEEDS = 50;

    enum Shape {
        /** Variables at random. */
        SCATTERED,
        /** A few runs of variables that the model lists together. */
        RUNS,
        /** Variables with nearby values: a time window, or the contents of some bins. */
        VALUES,
        /** As {@link #VALUES}, but the others may also decrease, which lets a schedule close up. */
        VALUES_SLIDING,
        /** The same stretch of several guided sequences. */
        STRETCHES,
        /** A few guided sequences from end to end, which their graphs can plan anew. */
        SEQUENCES,
        /** Those that constraints tie to some variable. */
        CONNECTED,
        /** Those that constraints tie to the terms of the objective that cost most. */
        COSTLY,
        /** Consecutive positions of parallel arrays. */
        WINDOW,
        /** Any positions of parallel arrays. */
        SLICES,
        /** The positions of parallel arrays at which one has nearby values. */
        SLICES_BY_VALUE
    }

    final FreedVariables freed;

    private final Searcher searcher;
    private final SplittableRandom random;
    private final IntVar[] variables;
    private final List<Guide> guides;
    private @Nullable ConstraintGraph graph;
    private @Nullable ParallelSlices slices;

    NeighbourhoodShapes(Searcher searcher, IntVar[] variables) {
        this.searcher = searcher;
        this.variables = variables;
        random = searcher.random;
        guides = searcher.task.guides;
        freed = new FreedVariables(variables, searcher.loadedIntVars);
    }

    /** Makes more shapes usable. */
    void learn(ModelStructure structure) {
        graph = new ConstraintGraph(structure, searcher.loadedIntVars, random);
        slices = new ParallelSlices(structure.grids(), searcher, freed);
    }

    boolean isUsable(Shape shape) {
        return switch (shape) {
            case SCATTERED, RUNS, VALUES, VALUES_SLIDING -> true;
            case STRETCHES -> !guides.isEmpty();
            case SEQUENCES -> guides.size() > 1;
            case CONNECTED -> graph != null;
            case COSTLY -> graph != null && !searcher.task.objectiveTerms.isEmpty();
            case WINDOW, SLICES -> slices != null && slices.isUsable();
            case SLICES_BY_VALUE -> slices != null && slices.hasLists();
        };
    }

    /** Puts about so many variables in {@link #freed}, in place of those before. */
    void free(Shape shape, int count) {
        freed.clear();
        switch (shape) {
            case SCATTERED -> freeRuns(variables, count, count);
            case RUNS -> freeRuns(variables, count, 1 + random.nextInt(4));
            case VALUES, VALUES_SLIDING -> {
                IntVar[] byValue = variables.clone();
                Arrays.sort(byValue, Comparator.comparingLong(searcher.phases::targetOf));
                freeRuns(byValue, count, 1 + random.nextInt(3));
            }
            case STRETCHES -> freeStretches(count);
            case SEQUENCES -> freeSequences(count);
            case CONNECTED, COSTLY -> spread(count, shape == Shape.COSTLY);
            case WINDOW -> Objects.requireNonNull(slices).freeWindow(count);
            case SLICES -> Objects.requireNonNull(slices).freeScattered(count);
            case SLICES_BY_VALUE -> Objects.requireNonNull(slices).freeByValue(count);
        }
    }

    private void freeRuns(IntVar[] order, int count, int runs) {
        for (int run = 0; run < runs; run++) {
            int start = random.nextInt(order.length);
            for (int i = 0; i < (count + runs - 1) / runs; i++) {
                freed.add(order[(start + i) % order.length].identity());
            }
        }
    }

    private void freeStretches(int count) {
        int sequences = 1 + random.nextInt(guides.size());
        double position = random.nextDouble();
        for (int i = 0; i < sequences; i++) {
            IntVar[] sequence = guides.get(random.nextInt(guides.size())).variables();
            int length = Math.min(sequence.length, (count + sequences - 1) / sequences);
            int start = (int) (position * (sequence.length - length + 1));
            for (int at = start; at < start + length; at++) {
                freed.add(sequence[at].identity());
            }
        }
    }

    private void freeSequences(int count) {
        for (int tries = 0; tries < 2 * guides.size() && freed.count() < count; tries++) {
            for (IntVar x : guides.get(random.nextInt(guides.size())).variables()) {
                freed.add(x.identity());
            }
        }
    }

    private void spread(int count, boolean fromCosts) {
        int fanOut = 2 << random.nextInt(5);
        int parts = 1 + random.nextInt(fromCosts ? 4 : 2);
        for (int seed = 1; seed <= MOST_SEEDS && freed.count() < count; seed++) {
            IntVar start = fromCosts ? costlyTerm() : variables[random.nextInt(variables.length)];
            int wanted = (int) Math.min(count, (long) count * seed / parts);
            searcher.engine.addWork(Objects.requireNonNull(graph).spread(start.identity(), fanOut, wanted, freed));
        }
    }

    /** The dearest of a few, by what each costs above its least. */
    private IntVar costlyTerm() {
        List<Term> terms = searcher.task.objectiveTerms;
        IntVar dearest = variables[random.nextInt(variables.length)];
        double most = 0;
        for (int tries = 0; tries < 3 || (most == 0 && tries < MOST_SEEDS); tries++) {
            Term term = terms.get(random.nextInt(terms.size()));
            IntVar x = term.variable();
            double excess = (double) term.coefficient() * (double) (searcher.phases.targetOf(x) - x.min());
            if (excess > most) {
                most = excess;
                dearest = x;
            }
        }
        return dearest;
    }
}
