package org.javacat.search.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.javacat.advice.Deferring;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Learner;
import org.javacat.engine.ReversibleLongs;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Branching.VariableChoice;
import org.jspecify.annotations.Nullable;

/** Follows a sequence of search annotations. */
public final class AnnotationBrancher implements Brancher {
    private static final double IMPACT_MEMORY = 0.75;

    private final Engine engine;
    private final ReversibleLongs cells;
    private final SplittableRandom random;
    private final LiveValues live;
    private final Branching[] steps;
    private final int stepCell;
    /** One cell for each step: all its variables before this index are fixed. */
    private final int firstOpenCells;

    // By identity. They are empty unless some step needs them.
    private final double[] failures;
    private final double[] impacts;
    private int lastChosen = -1;
    private long workAtLastChoice;

    public AnnotationBrancher(Engine engine, List<Branching> branchings, SplittableRandom random) {
        this(engine, branchings, random, List.of());
    }

    /** At the root. Its choices leave out the dead values of these propagators. */
    AnnotationBrancher(Engine engine, List<Branching> branchings, SplittableRandom random, List<Deferring> deferring) {
        this.engine = engine;
        List<IntVar> measured = new ArrayList<>();
        for (Branching step : branchings) {
            if (!deferring.isEmpty() && looksInside(step)) {
                measured.addAll(Arrays.asList(step.variables()));
            }
        }
        live = new LiveValues(engine, deferring, measured);
        this.random = random;
        cells = engine.cells();
        steps = branchings.toArray(new Branching[0]);
        stepCell = cells.allocate(1 + steps.length, 0);
        firstOpenCells = stepCell + 1;
        failures = new double[uses(VariableChoice.DOM_W_DEG) ? engine.intVarCount() : 0];
        impacts = new double[uses(VariableChoice.IMPACT) ? engine.intVarCount() : 0];
    }

    private static boolean looksInside(Branching step) {
        return switch (step.variableChoice()) {
            case FIRST_FAIL, MOST_CONSTRAINED, ANTI_FIRST_FAIL, DOM_W_DEG -> true;
            default -> ValuePicker.countsMembers(step.valueChoice());
        };
    }

    private boolean uses(VariableChoice choice) {
        for (Branching step : steps) {
            if (step.variableChoice() == choice) {
                return true;
            }
        }
        return false;
    }

    void noteConflict(Learner learner) {
        if (failures.length > 0) {
            learner.blame(failures);
        }
    }

    @Override
    public boolean choose(Decision decision) {
        IntVar x = chooseVariable();
        return x != null && ValuePicker.pick(steps[(int) cells.get(stepCell)].valueChoice(), x, live, random, decision);
    }

    /** Null if all are fixed. */
    public @Nullable IntVar chooseVariable() {
        if (lastChosen >= 0 && impacts.length > 0) {
            impacts[lastChosen] = IMPACT_MEMORY * impacts[lastChosen] + (double) (engine.work() - workAtLastChoice);
            lastChosen = -1;
        }
        for (int step = (int) cells.get(stepCell); step < steps.length; step++) {
            IntVar[] variables = steps[step].variables();
            int first = (int) cells.get(firstOpenCells + step);
            while (first < variables.length && variables[first].isFixed()) {
                first++;
            }
            if (first < variables.length) {
                cells.set(stepCell, step);
                cells.set(firstOpenCells + step, first);
                live.refresh();
                IntVar chosen = select(steps[step].variableChoice(), variables, first);
                lastChosen = chosen.identity();
                workAtLastChoice = engine.work();
                return chosen;
            }
        }
        cells.set(stepCell, steps.length);
        return null;
    }

    private IntVar select(VariableChoice choice, IntVar[] variables, int first) {
        IntVar best = variables[first];
        if (choice == VariableChoice.INPUT_ORDER) {
            return best;
        }
        long bestRank = rank(choice, best);
        for (int i = first + 1; i < variables.length; i++) {
            IntVar x = variables[i];
            if (x.isFixed()) {
                continue;
            }
            long rank = rank(choice, x);
            if (rank < bestRank
                    || (rank == bestRank
                            && choice == VariableChoice.MOST_CONSTRAINED
                            && engine.degree(x) > engine.degree(best))) {
                best = x;
                bestRank = rank;
            }
        }
        return best;
    }

    /** The least goes first. The bits of doubles that are not negative sort as the doubles do. */
    private long rank(VariableChoice choice, IntVar x) {
        return switch (choice) {
            case INPUT_ORDER -> 0;
            case FIRST_FAIL, MOST_CONSTRAINED -> live.size(x);
            case ANTI_FIRST_FAIL -> -live.size(x);
            case SMALLEST -> x.min();
            case LARGEST -> -x.max();
            case SMALLEST_LARGEST -> x.max();
            case LARGEST_SMALLEST -> -x.min();
            case OCCURRENCE -> -engine.degree(x);
            case MAX_REGRET -> x.min() - x.next(x.min());
            case DOM_W_DEG ->
                Double.doubleToRawLongBits((double) live.size(x) / (1 + engine.degree(x) + failures[x.identity()]));
            case IMPACT -> -Double.doubleToRawLongBits(impacts[x.identity()]);
            case RANDOM_ORDER -> random.nextLong();
        };
    }
}
