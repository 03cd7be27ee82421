package org.javacat.sequence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.jspecify.annotations.Nullable;

/** Decides which graphs to post: what is fused, and which sums ride on the arcs. All of them are redundant. */
final class Planner {
    /** A graph that bounds the objective can end the search at once, so it may be this many times larger. */
    private static final long COST_ALLOWANCE = 32;

    private static final long ROW_NODES = 100_000;
    private static final int ROWS_PER_GROUP = 4;
    private static final int PRICED_ROWS = 2000;
    private static final long PRICING_NODE_VISITS = 100_000_000;

    private final Engine engine;
    private final List<Group> groups;
    private final LinearRows rows;
    private final LinearSum cost;
    private final long nodeBudget;
    private final Consumer<String> notes;
    private final ItemFunctions functions;
    private final Map<Integer, Ownership.Result> results = new HashMap<>();
    private final Map<Group, Integer> rowGraphs = new HashMap<>();

    Planner(
            Engine engine,
            List<Group> groups,
            LinearRows rows,
            LinearSum cost,
            long nodeBudget,
            Consumer<String> notes) {
        this.engine = engine;
        this.groups = groups;
        this.rows = rows;
        this.cost = new LinearSum(engine).add(1, cost); // The copy drops the variables that are fixed by now.
        this.nodeBudget = nodeBudget;
        this.notes = notes;
        BitSet wanted = rows.variables();
        for (LinearSum.Term term : this.cost.terms()) {
            wanted.set(term.variable().identity());
        }
        functions = new ItemFunctions(engine, groups, wanted);
        for (Group group : groups) {
            for (Measure measure : group.measures) {
                if (wanted.get(measure.result.identity())
                        && !measure.result.isFixed()
                        && group.canWeigh(measure, measure.isSum() ? nodeBudget : nodeBudget / COST_ALLOWANCE)) {
                    results.putIfAbsent(measure.result.identity(), new Ownership.Result(group, measure));
                }
            }
        }
    }

    void post(@Nullable IntVar objective) {
        Ownership.Split split = ownership(List.of(cost)).split(cost);
        Set<Group> costly = new HashSet<>();
        for (Share share : split.shares()) {
            if (share.isSubstantial()) {
                costly.add(share.group);
            }
        }
        for (Group group : groups) {
            boolean carriesCost = costly.contains(group);
            group.fuse(
                    Math.max(nodeBudget / COST_ALLOWANCE, carriesCost ? nodeBudget / costly.size() : 0), carriesCost);
            notes.accept(group.describe());
        }
        List<LinearSum> limits = rows.unconditional();
        if (objective != null && !postBound(split, objective, true)) {
            notes.accept("no graph carries the objective: that takes a sum of terms that each depend on one item,"
                    + " or of results whose graph fits the size budget");
        } else if (objective != null) {
            postPrices(objective, cost, limits);
        }
        for (LinearSum limit : limits) {
            postBound(ownership(List.of(limit)).split(limit), engine.constant(0), false);
        }
        for (Group group : groups) {
            group.postRest();
        }
    }

    private Ownership ownership(List<LinearSum> sums) {
        return new Ownership(engine, functions, results, sums);
    }

    /** Posts graphs for a sum that is at most a variable. Returns whether there were any. */
    private boolean postBound(Ownership.Split split, IntVar limit, boolean isObjective) {
        LinearSum excess = new LinearSum(engine).add(1, split.rest()).add(-1, limit);
        boolean whole = split.shares().size() == 1 && split.rest().terms().length == 0;
        boolean posted = false;
        for (Share share : split.shares()) {
            Group group = share.group;
            LayeredGraph graph = share.isSubstantial() && (isObjective || wantsRow(group)) ? share.graph() : null;
            if (graph == null) {
                excess.add(1, share.sum);
                continue;
            }
            IntVar weight = whole ? limit.plus(Math.negateExact(split.rest().constant())) : share.sum.toVar();
            ShortestPath path = group.post(graph, weight, Lit.TRUE);
            excess.add(weight);
            posted = true;
            if (isObjective) {
                engine.guides().add(path);
            } else {
                rowGraphs.put(group, rowGraphs.getOrDefault(group, 0) + 1);
            }
            notes.accept(group.label + ": its arcs carry " + (whole ? "" : "a part of ")
                    + (isObjective ? "the objective" : "a linear constraint"));
        }
        if (posted) {
            excess.postAtMost(0, Lit.TRUE);
        }
        return posted;
    }

    private boolean wantsRow(Group group) {
        return group.restricts()
                && !group.measures.isEmpty()
                && group.nodeCount() <= ROW_NODES
                && rowGraphs.getOrDefault(group, 0) < ROWS_PER_GROUP;
    }

    private void postPrices(IntVar objective, LinearSum cost, List<LinearSum> limits) {
        List<LinearSum> always = priceable(limits);
        Map<Integer, List<LinearSum>> cases = rows.conditional();
        long budget = PRICING_NODE_VISITS / (1 + cases.size());
        Lagrangian general = price(objective, cost, always, Lit.TRUE, budget);
        if (general != null) {
            general.post();
            notes.accept("the objective has a Lagrangian bound; linear inequalities priced: " + always.size());
        }
        List<Lagrangian> special = new ArrayList<>();
        for (Map.Entry<Integer, List<LinearSum>> extra : cases.entrySet()) {
            List<LinearSum> all = priceable(extra.getValue());
            if (!all.isEmpty() && !engine.isFalse(extra.getKey())) {
                all.addAll(always);
                Lagrangian found = price(objective, cost, all, extra.getKey(), budget);
                special.addAll(found == null ? List.of() : List.of(found));
            }
        }
        // The case with the lowest bound is posted last, which makes it the first guide.
        special.sort(Comparator.comparingDouble(each -> -each.bound()));
        special.forEach(Lagrangian::post);
    }

    private @Nullable Lagrangian price(
            IntVar objective, LinearSum cost, List<LinearSum> priced, int condition, long budget) {
        if (priced.isEmpty() || priced.size() > PRICED_ROWS) {
            return null;
        }
        List<LinearSum> sums = new ArrayList<>(priced);
        sums.add(cost);
        Lagrangian lagrangian = new Lagrangian(engine, ownership(sums), objective, cost, priced, condition);
        return lagrangian.findPrices(budget) ? lagrangian : null;
    }

    /** The rows with two or more terms on items, and none that is a result. */
    private List<LinearSum> priceable(List<LinearSum> candidates) {
        List<LinearSum> chosen = new ArrayList<>();
        for (LinearSum row : candidates) {
            int onItems = 0;
            boolean onResult = false;
            for (LinearSum.Term term : row.terms()) {
                onItems += functions.of(term.variable().identity()).isEmpty() ? 0 : 1;
                onResult |= results.containsKey(term.variable().identity());
            }
            if (onItems > 1 && !onResult) {
                chosen.add(row);
            }
        }
        return chosen;
    }
}
