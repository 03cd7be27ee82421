package org.javacat.automaton.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Gives each variable of some sums to one sequence: of those that settle it, the one that settles most of them. */
public final class TermAssignment {
    /** A sum is its shares plus the rest, which holds the constant. */
    public record Split(List<SequenceTerms> shares, LinearSum rest) {}

    /** A result that a graph can carry as weight. */
    public record Result(AlignedSequence sequence, Placement placement, PostedAutomaton measure) {}

    private final Engine engine;
    private final Map<Integer, Result> results;
    private final Map<Integer, AlignedSequence> owners = new HashMap<>();

    /** The maps are by identity. */
    public TermAssignment(
            Engine engine,
            Map<Integer, List<AlignedSequence>> settlers,
            Map<Integer, Result> results,
            List<LinearSum> sums) {
        this.engine = engine;
        this.results = results;
        Map<AlignedSequence, Integer> reach = new HashMap<>();
        List<Integer> identities = new ArrayList<>();
        for (LinearSum sum : sums) {
            for (LinearSum.Term term : sum.terms()) {
                identities.add(term.variable().identity());
                for (AlignedSequence sequence :
                        settlers.getOrDefault(term.variable().identity(), List.of())) {
                    reach.put(sequence, reach.getOrDefault(sequence, 0) + 1);
                }
            }
        }
        for (int identity : identities) {
            int widest = 0;
            for (AlignedSequence sequence : settlers.getOrDefault(identity, List.of())) {
                if (reach.getOrDefault(sequence, 0) > widest) {
                    widest = reach.getOrDefault(sequence, 0);
                    owners.put(identity, sequence);
                }
            }
        }
    }

    public @Nullable AlignedSequence ownerOf(int identity) {
        Result result = resultOf(identity);
        return result == null ? owners.get(identity) : result.sequence;
    }

    /** Null for a variable that is also an item. */
    public @Nullable Result resultOf(int identity) {
        return owners.containsKey(identity) ? null : results.get(identity);
    }

    public Split split(LinearSum sum) {
        Map<AlignedSequence, SequenceTerms> shares = new LinkedHashMap<>();
        LinearSum rest = new LinearSum(engine).add(sum.constant());
        for (LinearSum.Term term : sum.terms()) {
            AlignedSequence owner = ownerOf(term.variable().identity());
            Result result = resultOf(term.variable().identity());
            if (owner == null) {
                rest.add(term.coefficient(), term.variable());
            } else if (result == null) {
                shareOf(owner, shares).add(term);
            } else {
                shareOf(owner, shares).add(term, result.measure);
            }
        }
        return new Split(List.copyOf(shares.values()), rest);
    }

    private SequenceTerms shareOf(AlignedSequence sequence, Map<AlignedSequence, SequenceTerms> shares) {
        SequenceTerms share = shares.get(sequence);
        if (share == null) {
            share = new SequenceTerms(engine, sequence);
            shares.put(sequence, share);
        }
        return share;
    }
}
