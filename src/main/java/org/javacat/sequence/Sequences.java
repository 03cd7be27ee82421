package org.javacat.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.unroll.Chain;
import org.javacat.automaton.unroll.Comparisons;
import org.javacat.automaton.unroll.Inequalities;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.jspecify.annotations.Nullable;

/**
 * All the sequence constraints of one engine. Each holds from the moment that it is posted; {@link #postGraphs} then
 * adds the layered graphs that make them strong, and make them strong together.
 */
public final class Sequences {
    private static final long MAX_NODES = 1 << 24;
    /** Two directions of four bytes a node, in a few graphs, must leave most of the heap free. */
    private static final long HEAP_BYTES_PER_NODE = 64;

    private static final long PREFIX_NODES = 100_000;

    private record Posted(String label, IntVar[] items, List<Measure> measures, List<Dfa> dfas) {}

    private record Prefixes(Automaton automaton, IntVar[] items, IntVar[] results, IntVar length) {}

    private record Offer(String name, Automaton automaton, IntVar[] items, IntVar result) {}

    private final Engine engine;
    private final Comparisons comparisons;
    private final LinearRows rows;
    private final Map<List<Long>, Posted> byItems = new LinkedHashMap<>();
    private final List<Prefixes> prefixes = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();
    private String place = "";

    public Sequences(Engine engine) {
        this(engine, (sum, sign, limit, condition) -> {});
    }

    public Sequences(Engine engine, Inequalities inequalities) {
        this.engine = engine;
        comparisons = new Comparisons(engine, inequalities);
        rows = new LinearRows(engine);
    }

    public Engine engine() {
        return engine;
    }

    public LinearRows rows() {
        return rows;
    }

    /** Says how notes should refer to the sequences that are posted next. */
    public void label(String where) {
        place = where;
    }

    /** The result is the automaton's measure of the items. The name is for notes. */
    public void post(String name, Automaton automaton, IntVar[] items, IntVar result) {
        IntSet amounts = new Chain(engine, comparisons, automaton, items).postResult(result);
        on(items).measures.add(new Measure(name, automaton, result, amounts));
    }

    /** Offers a measure that is already enforced. It is posted only if these items have something to fuse it with. */
    public void offer(String name, Automaton automaton, IntVar[] items, IntVar result) {
        offers.add(new Offer(name, automaton, items.clone(), result));
    }

    /** Offers a {@code regular} that is already enforced for fusing. */
    public void note(Dfa dfa, IntVar[] items) {
        on(items).dfas.add(dfa);
    }

    /**
     * The measures of all prefixes, from one pass. They are indexed by length less one, and are 0 for lengths that the
     * given variable, which lies in {@code 1..items.length}, cannot take.
     */
    public IntVar[] measurePrefixes(Automaton automaton, IntVar[] items, IntVar length) {
        Chain chain = new Chain(engine, comparisons, automaton, items);
        IntVar[] results = new IntVar[(int) length.max()];
        Arrays.fill(results, engine.constant(0));
        for (long size : length.values()) {
            results[(int) size - 1] = chain.prefixResult((int) size);
        }
        prefixes.add(new Prefixes(automaton, Arrays.copyOf(items, results.length), results, length));
        return results;
    }

    private static List<Long> key(IntVar[] items) {
        List<Long> key = new ArrayList<>();
        for (IntVar item : items) {
            key.add((long) item.key());
            key.add(item.offset());
        }
        return key;
    }

    private Posted on(IntVar[] items) {
        List<Long> key = key(items);
        Posted posted = byItems.get(key);
        if (posted == null) {
            posted = new Posted(place, items.clone(), new ArrayList<>(), new ArrayList<>());
            byItems.put(key, posted);
        }
        return posted;
    }

    /** The size of the largest graph that this heap should hold. */
    public static long defaultNodeBudget() {
        return Math.min(MAX_NODES, Long.highestOneBit(Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_NODE));
    }

    /**
     * Call it last. Only the objective, which is minimised, and the rows noted so far are put on the arcs.
     *
     * @param cost a sum that equals the objective, or is empty without one
     * @param notes hears what was fused and what carries the cost
     */
    public void postGraphs(@Nullable IntVar objective, LinearSum cost, long nodeBudget, Consumer<String> notes) {
        for (Offer offer : offers) {
            if (!engine.isRefuted() && byItems.containsKey(key(offer.items)) && Layers.of(offer.items) != null) {
                post(offer.name, offer.automaton, offer.items, offer.result);
            }
        }
        if (!engine.propagate() || engine.isInterrupted()) {
            return;
        }
        List<Group> groups = new ArrayList<>();
        for (Posted posted : byItems.values()) {
            if (objective == null && posted.measures.isEmpty() && posted.dfas.size() == 1) {
                continue;
            }
            Layers layers = Layers.of(posted.items);
            if (layers != null) {
                groups.add(new Group(engine, posted.label, layers, posted.measures, posted.dfas));
            } else {
                notes.accept(posted.label + ": no graph, as its domains are too wide; it runs on comparisons");
            }
        }
        try {
            if (!groups.isEmpty()) {
                new Planner(engine, groups, rows, cost, nodeBudget, notes).post(objective);
            }
            for (Prefixes each : prefixes) {
                postPrefixGraphs(each);
            }
        } catch (ArithmeticException tooLarge) {
            notes.accept("some graphs were left out, as their weights are too large");
        }
    }

    private void postPrefixGraphs(Prefixes each) {
        boolean wanted = !engine.isRefuted() && !engine.isInterrupted() && each.automaton.counters.isEmpty();
        Layers layers = wanted ? Layers.of(each.items) : null;
        if (layers == null) {
            return;
        }
        Machine machine = Interpreter.measuring(each.automaton, layers.alphabet, Long.MAX_VALUE);
        Table table = Tabulator.tabulate(machine, layers.alphabet, PREFIX_NODES / layers.slotCount());
        if (table != null) {
            IntVar[] negated = new IntVar[each.results.length];
            Arrays.setAll(negated, i -> each.results[i].negate());
            engine.post(new ShortestPath(engine, new LayeredGraph(layers, table), each.results, each.length, Lit.TRUE));
            engine.post(new ShortestPath(
                    engine, new LayeredGraph(layers, table.times(-1)), negated, each.length, Lit.TRUE));
        }
    }
}
