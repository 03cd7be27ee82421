package org.javacat.search.local;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.Solve;
import org.javacat.presolve.Objective;
import org.javacat.presolve.Presolved;

/**
 * Lessens the weighted violation of a complete assignment, after the feasibility jump of Luteberget and Sartor (2023).
 * A step picks a violated constraint and tries some jumps that would mend it, each followed by a few that mend what it
 * broke. If none gains, the constraint gets more weight. Variables go by the roots of their aliases.
 */
public final class LocalSearch {
    private static final int TRIES = 10;
    private static final int LONGEST_CHAIN = 3;
    private static final double NOISE = 1e-9;

    /** Each added weight is this much larger than the last, so that old ones fade. */
    private static final double GROWTH = 1.0001;

    private static final double RESCALE_AT = 1e6;

    /** This many steps of a simple loop take about as long as a tick of the engine. */
    private static final int STEPS_PER_TICK = 24;

    private final Translation translation;
    private final ViolationNetwork network;
    private final SumNodes.Goal goal;
    private final SplittableRandom random;
    private final Mover mover;

    // The chain that is being tried, and the best of this step.
    private final Cell[] cells = new Cell[LONGEST_CHAIN];
    private final long[] values = new long[LONGEST_CHAIN];
    private final Cell[] bestCells = new Cell[LONGEST_CHAIN];
    private final long[] bestValues = new long[LONGEST_CHAIN];
    private int bestLength;
    private double bestChange;

    private double increment = 1;

    /**
     * @param globals says, by its index, what an opaque constraint is
     * @param domains the values that are left for a root, which may be fewer than presolving knows of
     */
    public LocalSearch(
            Presolved presolved, IntFunction<MeasurableGlobal> globals, IntFunction<IntSet> domains, long seed) {
        translation = new Translation(presolved, globals);
        goal = goalOf(presolved);
        translation.nodes.add(goal);
        network = new ViolationNetwork(translation.nodes);
        random = new SplittableRandom(seed);
        mover = new Mover(random);
        for (int root = 0; root < translation.cells.length; root++) {
            Cell cell = translation.cells[root];
            if (cell != null && cell.definition == null) {
                cell.narrow(domains.apply(root));
                cell.value = cell.nearest(0);
            }
        }
        network.reset();
    }

    private SumNodes.Goal goalOf(Presolved presolved) {
        Solve solve = presolved.model().source().solve();
        if (solve.goal() == Solve.Goal.SATISFY) {
            return new SumNodes.Goal(Operand.constant(0), 1);
        }
        List<Objective.Term> terms = presolved.objective().terms();
        long[] coefficients = new long[terms.size()];
        Operand[] operands = new Operand[terms.size()];
        for (int i = 0; i < operands.length; i++) {
            coefficients[i] = terms.get(i).coefficient();
            operands[i] = translation.operand(terms.get(i).variable());
        }
        Operand objective = translation.operand(solve.objective());
        return new SumNodes.Goal(
                solve.goal() == Solve.Goal.MAXIMIZE ? objective.negate() : objective,
                new SumNodes.Total(coefficients, operands, 0).step);
    }

    /** Whether it measures every constraint of the model. */
    public boolean isComplete() {
        return translation.isComplete;
    }

    /** Takes the values of the free roots, as far as their domains allow. */
    public void startFrom(IntToLongFunction assignment) {
        for (int root = 0; root < translation.cells.length; root++) {
            Cell cell = translation.cells[root];
            if (cell != null && cell.definition == null) {
                cell.value = cell.nearest(assignment.applyAsLong(root));
            }
        }
        network.reset();
    }

    /** Makes a greater cost count as a violation. The cost is the objective, negated if it is maximised. */
    public void limitCost(long most) {
        goal.most = most;
        network.refresh(goal);
    }

    public long cost() {
        return goal.inputs[0].value();
    }

    /** The number of constraints that the assignment breaks. */
    public int violations() {
        return network.violated.size();
    }

    public boolean hasValue(int root) {
        return translation.cells[root] != null;
    }

    /** Whether it has a value that follows from no others. */
    public boolean isFree(int root) {
        Cell cell = translation.cells[root];
        return cell != null && cell.definition == null;
    }

    public long value(int root) {
        Cell cell = translation.cells[root];
        return cell == null ? 0 : cell.value;
    }

    /** So far, in ticks of the engine. */
    public long work() {
        return (network.work + mover.work) / STEPS_PER_TICK;
    }

    /** Searches until at most so many constraints are broken, or for so much work. Returns whether they are. */
    public boolean run(int tolerated, long budget) {
        long end = work() + budget;
        while (violations() > tolerated && work() < end) {
            step();
        }
        return violations() <= tolerated;
    }

    private void step() {
        Node node = network.violated.get(random.nextInt(violations()));
        network.work += STEPS_PER_TICK;
        bestLength = 0;
        bestChange = Double.POSITIVE_INFINITY;
        for (int i = 0; i < TRIES; i++) {
            tryChain(node);
        }
        if (bestChange > -NOISE * increment) {
            addWeight(node);
        }
        if (bestChange < NOISE * increment) {
            for (int i = 0; i < bestLength; i++) {
                network.move(bestCells[i], bestValues[i]);
            }
            network.commit();
        }
    }

    private void tryChain(Node first) {
        mover.beginChain();
        double change = 0;
        Node node = first;
        for (int length = 0; length < LONGEST_CHAIN && mover.mend(node); length++) {
            cells[length] = mover.cell;
            values[length] = mover.value;
            change += network.move(mover.cell, mover.value);
            if (change < bestChange) {
                bestChange = change;
                bestLength = length + 1;
                System.arraycopy(cells, 0, bestCells, 0, bestLength);
                System.arraycopy(values, 0, bestValues, 0, bestLength);
            }
            List<Node> hurt = network.hurt;
            hurt.removeIf(mended -> mended.violation == 0);
            if (hurt.isEmpty() || change < 0) {
                break;
            }
            node = hurt.get(random.nextInt(hurt.size()));
        }
        network.undo();
    }

    private void addWeight(Node node) {
        node.weight += increment;
        increment *= GROWTH;
        if (increment > RESCALE_AT) {
            for (Node other : network.nodes) {
                other.weight = Math.max(NOISE, other.weight / increment);
            }
            increment = 1;
        }
    }
}
