package org.javacat.automaton.price;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.javacat.advice.Guide;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.column.ColumnGeneration;
import org.javacat.automaton.column.CoupledSequence;
import org.javacat.automaton.column.Coupling;
import org.javacat.automaton.fuse.AlignedSequence;
import org.javacat.automaton.fuse.TermAssignment;
import org.javacat.automaton.graph.Layers;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Hands narrow sequences that rows tie together to column generation. */
public final class Coupler {
    private static final long MAX_VALUES = 128;
    private static final int LINKS = 3;

    private final Engine engine;
    private final TermAssignment assignment;
    private final Coupling coupling;
    private final Map<AlignedSequence, Set<Integer>> owned = new LinkedHashMap<>();

    /** Each row is at most 0. */
    public Coupler(Engine engine, TermAssignment assignment, LinearSum cost, List<LinearSum> rows) {
        this.engine = engine;
        this.assignment = assignment;
        coupling = new Coupling(cost, rows);
        for (int identity : coupling.identities()) {
            AlignedSequence owner = assignment.ownerOf(identity);
            if (owner != null) {
                owned.putIfAbsent(owner, new LinkedHashSet<>());
                owned.get(owner).add(identity);
            }
        }
    }

    /** The sequences that share a row with another. */
    public static Set<AlignedSequence> tiedBy(List<LinearSum> rows, TermAssignment assignment) {
        Set<AlignedSequence> tied = new HashSet<>();
        for (LinearSum row : rows) {
            Set<AlignedSequence> owners = new HashSet<>();
            for (LinearSum.Term term : row.terms()) {
                AlignedSequence owner = assignment.ownerOf(term.variable().identity());
                if (owner != null) {
                    owners.add(owner);
                }
            }
            tied.addAll(owners.size() > 1 ? owners : Set.of());
        }
        return tied;
    }

    /** Adds the rows that lead on from variables that no graph carries, as from a count to the cost of its shortfall. */
    public static List<LinearSum> withLinks(
            List<LinearSum> priced, List<LinearSum> others, Set<Integer> carried, int most) {
        Set<LinearSum> rows = new LinkedHashSet<>(priced);
        for (int step = 0; step < LINKS; step++) {
            Set<Integer> loose = new HashSet<>();
            for (LinearSum row : rows) {
                for (LinearSum.Term term : row.terms()) {
                    loose.add(term.variable().identity());
                }
            }
            loose.removeAll(carried);
            for (LinearSum row : loose.isEmpty() ? List.<LinearSum>of() : others) {
                for (LinearSum.Term term : row.terms()) {
                    if (rows.size() < most && loose.contains(term.variable().identity())) {
                        rows.add(row);
                    }
                }
            }
        }
        return List.copyOf(rows);
    }

    public int sequenceCount() {
        return owned.size();
    }

    /** Returns whether it could. The cost is at most the objective. */
    public boolean post(IntVar objective, Techniques techniques, List<Guide> guides) {
        List<CoupledSequence> coupled = new ArrayList<>();
        for (Map.Entry<AlignedSequence, Set<Integer>> each : owned.entrySet()) {
            CoupledSequence sequence = isNarrow(each.getKey().layers) ? sequence(each.getKey(), each.getValue()) : null;
            if (sequence == null) {
                return false;
            }
            coupled.add(sequence);
        }
        return ColumnGeneration.post(engine, coupling, coupled, objective, techniques, guides);
    }

    private static boolean isNarrow(Layers layers) {
        for (IntVar item : layers.items) {
            if (item.size() > MAX_VALUES) {
                return false;
            }
        }
        return !Layers.areWide(layers.items);
    }

    private @Nullable CoupledSequence sequence(AlignedSequence sequence, Set<Integer> identities) {
        List<CoupledSequence.Track> tracks = new ArrayList<>();
        for (int identity : identities) {
            TermAssignment.Result result = assignment.resultOf(identity);
            if (result != null) {
                TransitionTable[] tables = sequence.tables(Map.of(result.measure(), 1L));
                if (tables == null
                        || tables[0].isLinear()
                        || result.measure().result.isFixed()) {
                    return null;
                }
                tracks.add(new CoupledSequence.Track(tables, result.measure().result));
            }
        }
        TransitionTable[] product = sequence.tables(Map.of());
        if (tracks.isEmpty() && product != null) {
            tracks.add(new CoupledSequence.Track(product, engine.constant(0)));
        }
        return tracks.isEmpty() ? null : new CoupledSequence(sequence.layers, sequence.costs, tracks, identities);
    }
}
