package org.javacat.automaton.price;

import org.javacat.advice.Guide;
import org.javacat.automaton.cost.WeightedCosts;
import org.javacat.automaton.fuse.AlignedSequence;
import org.javacat.automaton.fuse.SequenceTerms;
import org.javacat.automaton.graph.ShortestPath;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.ReversibleLongs;
import org.jspecify.annotations.Nullable;

/** Leads the search to a graph's shortest path, and then to the cheapest values of what the path leaves open. */
public final class PathGuide implements Guide {
    private final IntVar[] items;
    private final AlignedSequence sequence;
    private final ShortestPath path;
    private final WeightedCosts weighing;
    private final int premise;
    private final @Nullable PathCrossover repair;
    private final ReversibleLongs cells;
    /** The number of the last proposal on this branch. That stays a shortest path for as long as it is possible. */
    private final int proposalCell;

    private long proposals;
    private long[] proposal = {};

    public PathGuide(
            Engine engine, SequenceTerms share, ShortestPath path, int premise, @Nullable PathCrossover repair) {
        items = share.sequence.layers.items;
        sequence = share.sequence;
        cells = engine.cells();
        proposalCell = cells.allocate(1, -1);
        weighing = share.weighing;
        this.path = path;
        this.premise = premise;
        this.repair = repair;
        path.willPropose();
    }

    @Override
    public IntVar[] variables() {
        return items;
    }

    @Override
    public IntVar[] parameters() {
        return sequence.parameters;
    }

    @Override
    public int premise() {
        return premise;
    }

    @Override
    public long[] propose() {
        long[] repaired = repair == null ? new long[0] : repair.latest();
        if (repaired.length > 0) {
            return repaired;
        }
        if (cells.get(proposalCell) != proposals || !sequence.admits(proposal)) {
            proposal = path.propose();
            cells.set(proposalCell, ++proposals);
        }
        return proposal;
    }

    @Override
    public long[] proposeWhole() {
        long[] shortest = path.propose();
        long[] repaired = repair == null || shortest.length == 0 ? new long[0] : repair.run();
        return repaired.length > 0 ? repaired : shortest;
    }

    @Override
    public @Nullable Guide sequel() {
        IntVar[] choices = weighing.choices();
        return choices.length == 0 ? null : new Choices(choices);
    }

    private final class Choices implements Guide {
        private final IntVar[] choices;

        Choices(IntVar[] choices) {
            this.choices = choices;
        }

        @Override
        public IntVar[] variables() {
            return choices;
        }

        @Override
        public long[] propose() {
            long[] taken = new long[items.length];
            for (int i = 0; i < taken.length; i++) {
                if (!items[i].isFixed()) {
                    return new long[0];
                }
                taken[i] = items[i].min();
            }
            long[] values = new long[choices.length];
            weighing.choose(taken, values);
            for (int i = 0; i < values.length; i++) {
                IntVar x = choices[i];
                values[i] = x.next(Math.min(x.max(), Math.max(x.min(), values[i])) - 1);
            }
            return values;
        }
    }
}
