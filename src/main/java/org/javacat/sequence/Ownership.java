package org.javacat.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Gives each variable of some sums to one sequence: of those that settle it, the one that settles most of them. */
final class Ownership {
    /** A sum is its shares plus the rest, which holds the constant. */
    record Split(List<Share> shares, LinearSum rest) {}

    /** A result that a graph can carry as weight. */
    record Result(Group group, Measure measure) {}

    private final Engine engine;
    private final Map<Integer, Result> results;
    private final Map<Integer, ItemFunctions.Function> functions = new HashMap<>();

    Ownership(Engine engine, ItemFunctions known, Map<Integer, Result> results, List<LinearSum> sums) {
        this.engine = engine;
        this.results = results;
        Map<Group, Integer> reach = new HashMap<>();
        List<Integer> identities = new ArrayList<>();
        for (LinearSum sum : sums) {
            for (LinearSum.Term term : sum.terms()) {
                identities.add(term.variable().identity());
                for (ItemFunctions.Function function : known.of(term.variable().identity())) {
                    reach.put(function.group(), reach.getOrDefault(function.group(), 0) + 1);
                }
            }
        }
        for (int identity : identities) {
            int widest = 0;
            for (ItemFunctions.Function function : known.of(identity)) {
                if (reach.getOrDefault(function.group(), 0) > widest) {
                    widest = reach.getOrDefault(function.group(), 0);
                    functions.put(identity, function);
                }
            }
        }
    }

    ItemFunctions.@Nullable Function functionOf(int identity) {
        return functions.get(identity);
    }

    Split split(LinearSum sum) {
        Map<Group, Share> shares = new LinkedHashMap<>();
        LinearSum rest = new LinearSum(engine).add(sum.constant());
        for (LinearSum.Term term : sum.terms()) {
            ItemFunctions.Function function = functions.get(term.variable().identity());
            Result result = results.get(term.variable().identity());
            if (function != null) {
                shareOf(function.group(), shares).add(term, function);
            } else if (result != null) {
                shareOf(result.group, shares).add(term, result.measure);
            } else {
                rest.add(term.coefficient(), term.variable());
            }
        }
        return new Split(List.copyOf(shares.values()), rest);
    }

    private Share shareOf(Group group, Map<Group, Share> shares) {
        Share share = shares.get(group);
        if (share == null) {
            share = new Share(engine, group);
            shares.put(group, share);
        }
        return share;
    }
}
