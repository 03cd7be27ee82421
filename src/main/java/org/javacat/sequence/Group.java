package org.javacat.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.jspecify.annotations.Nullable;

/** The automata on one sequence, fused into one table as far as a budget of nodes allows. */
final class Group {
    /** The largest graph for bounds on the least or greatest amount, whose states must remember it. */
    private static final long EXTREME_NODES = 20_000;

    private record Filter(
            String name, Table table, @Nullable Measure measure) {}

    final String label;
    final Layers layers;
    final List<Measure> measures;
    final List<Dfa> dfas;
    private final Engine engine;
    private final List<Filter> fused = new ArrayList<>();
    private final List<Filter> apart = new ArrayList<>();
    private final Map<Map<Measure, Long>, Table> weighted = new HashMap<>();
    private final List<IntVar> bounded = new ArrayList<>();
    private Table product;
    private long maxStates;
    private boolean productIsPosted;

    Group(Engine engine, String label, Layers layers, List<Measure> measures, List<Dfa> dfas) {
        this.engine = engine;
        this.label = label;
        this.layers = layers;
        this.measures = measures;
        this.dfas = dfas;
        product = Table.acceptingAll(layers.alphabet);
    }

    /** Smaller automata go in first. A count that stands alone is better carried as a weight than in the states. */
    void fuse(long nodeBudget, boolean carriesCost) {
        maxStates = Math.max(2, nodeBudget / layers.slotCount());
        List<Filter> filters = new ArrayList<>();
        boolean alone = !carriesCost && measures.size() + dfas.size() == 1;
        for (int i = 0; !alone && i < dfas.size(); i++) {
            addFilter(filters, "regular", dfas.get(i).over(layers.alphabet), null);
        }
        for (Measure measure : measures) {
            if (engine.isInterrupted()) {
                return;
            }
            if (!alone || !measure.isSum() || measure.result.isFixed()) {
                addFilter(filters, measure.name, measure.filter(layers, maxStates), measure);
            }
        }
        filters.sort(Comparator.comparingInt(filter -> filter.table.stateCount()));
        for (Filter filter : filters) {
            Table both = fused.isEmpty() ? filter.table : tabulate(product.with(filter.table));
            (both == null ? apart : fused).add(filter);
            product = both == null ? product : both;
        }
    }

    private void addFilter(List<Filter> filters, String name, @Nullable Machine machine, @Nullable Measure measure) {
        Table table = machine == null ? null : tabulate(machine);
        if (table != null && rejectsSomePath(table)) {
            filters.add(new Filter(name, table, measure));
        }
    }

    private boolean rejectsSomePath(Table table) {
        Distances rejected = new Distances(new LayeredGraph(layers, table.complement()));
        return rejected.shortest(layers.length() - 1) < LayeredGraph.FINITE_BELOW;
    }

    private @Nullable Table tabulate(Machine machine) {
        return engine.isInterrupted() ? null : Tabulator.tabulate(machine, layers.alphabet, maxStates);
    }

    long nodeCount() {
        return (long) product.stateCount() * layers.slotCount();
    }

    boolean restricts() {
        return !fused.isEmpty();
    }

    boolean canWeigh(Measure measure, long nodeBudget) {
        return !engine.isInterrupted() && measure.weights(layers, nodeBudget / layers.slotCount()) != null;
    }

    /** The fused table with multiples of some results as gains, or null if that is too large. */
    @Nullable
    Table weightedBy(Map<Measure, Long> factors) {
        Table table = weighted.get(factors);
        if (table != null) {
            return table;
        }
        table = product;
        for (Map.Entry<Measure, Long> factor : factors.entrySet()) {
            Table weights = factor.getKey().weights(layers, maxStates);
            table = table == null || weights == null ? null : tabulate(table.with(weights.times(factor.getValue())));
        }
        if (table != null) {
            weighted.put(factors, table);
        }
        return table;
    }

    /** Posts a graph of the fused table. */
    ShortestPath post(LayeredGraph graph, IntVar weight, int relevant) {
        productIsPosted |= relevant == Lit.TRUE;
        bounded.add(weight);
        return postPath(graph, weight, relevant);
    }

    private ShortestPath postPath(LayeredGraph graph, IntVar weight, int relevant) {
        ShortestPath path = ShortestPath.whole(engine, graph, weight, relevant);
        engine.post(path);
        return path;
    }

    /** Posts graphs for whatever those with costs have not covered. */
    void postRest() {
        if (engine.isInterrupted()) {
            return;
        }
        if (!productIsPosted && restricts() && (fused.size() > 1 || fused.get(0).measure != null)) {
            postPath(new LayeredGraph(layers, product), engine.constant(0), Lit.TRUE);
        }
        for (Filter filter : apart) {
            if (filter.measure != null && !filter.measure.isSum()) {
                postPath(new LayeredGraph(layers, filter.table), engine.constant(0), Lit.TRUE);
            }
        }
        for (Measure measure : measures) {
            if (!measure.result.isFixed() || !isFused(measure)) {
                postBounds(measure);
            }
        }
    }

    private boolean isFused(Measure measure) {
        for (Filter filter : fused) {
            if (filter.measure == measure) {
                return true;
            }
        }
        return false;
    }

    private void postBounds(Measure measure) {
        Table weights = measure.weights(layers, measure.isSum() ? maxStates : EXTREME_NODES / layers.slotCount());
        for (int sign = 1; weights != null && sign >= -1; sign -= 2) {
            IntVar weight = sign == 1 ? measure.result : measure.result.negate();
            boolean covered = false;
            for (IntVar other : bounded) {
                covered |= other.key() == weight.key() && !weight.isFixed();
            }
            if (!covered) {
                postPath(new LayeredGraph(layers, weights.times(sign)), weight, Lit.TRUE);
            }
        }
    }

    String describe() {
        String text = label + ": ";
        if (fused.isEmpty()) {
            text += "nothing to fuse, as no automaton within the size budget restricts it at the root";
        } else {
            text += (fused.size() > 1 ? "fused " : "graph of ") + names(fused) + " (" + nodeCount() + " nodes)";
        }
        return apart.isEmpty()
                ? text
                : text + "; " + names(apart) + " left apart, as the product would pass "
                        + maxStates * layers.slotCount() + " nodes";
    }

    private static String names(List<Filter> filters) {
        StringJoiner names = new StringJoiner(", ");
        for (Filter filter : filters) {
            names.add(filter.name);
        }
        return names.toString();
    }
}
