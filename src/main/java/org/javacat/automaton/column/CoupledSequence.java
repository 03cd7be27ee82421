package org.javacat.automaton.column;

import java.util.List;
import java.util.Set;
import org.javacat.automaton.cost.SequenceCosts;
import org.javacat.automaton.graph.Layers;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.engine.IntVar;

/**
 * One of the sequences that are coupled.
 *
 * @param tracks a path must pass all of them, and there is at least one
 * @param owned the identities of the variables whose terms its paths carry
 */
public record CoupledSequence(Layers layers, SequenceCosts costs, List<Track> tracks, Set<Integer> owned) {
    /** A table for each layer, and the variable that equals what they gain, or else a constant. */
    public record Track(TransitionTable[] tables, IntVar result) {}
}
