package org.javacat.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/**
 * Finds the variables that depend on one item of a sequence alone. It tries each value and sees what propagation fixes,
 * so it sees through {@code abs}, {@code element}, reified comparisons and any other definition.
 */
final class ItemFunctions {
    private static final long PROBING_WORK = 20_000_000;

    /** The variable's value for each slot of a layer, counted from the layer's first. */
    record Function(Group group, int layer, long[] values) {}

    private final Engine engine;
    private final Map<Integer, List<Function>> byIdentity = new HashMap<>();

    /** The wanted variables are given by identity. Propagation must be at its fixed point, at the root. */
    ItemFunctions(Engine engine, List<Group> groups, BitSet wanted) {
        this.engine = engine;
        BitSet unknown = (BitSet) wanted.clone();
        for (Group group : groups) {
            for (int layer = 0; layer < group.layers.length(); layer++) {
                IntVar item = group.layers.items[layer];
                long[] values = item.values();
                for (int i = 0; i < values.length; i++) {
                    values[i] = (item.isNegated() ? -1 : 1) * (values[i] - item.offset());
                }
                add(item.identity(), new Function(group, layer, values));
                unknown.clear(item.identity());
            }
            for (Measure measure : group.measures) {
                unknown.clear(measure.result.identity());
            }
        }
        long deadline = engine.work() + PROBING_WORK;
        for (Group group : groups) {
            for (int layer = 0;
                    layer < group.layers.length() && !unknown.isEmpty() && engine.work() < deadline;
                    layer++) {
                probe(group, layer, unknown);
            }
        }
    }

    List<Function> of(int identity) {
        return byIdentity.getOrDefault(identity, List.of());
    }

    private void add(int identity, Function function) {
        List<Function> known = new ArrayList<>(of(identity));
        known.add(function);
        byIdentity.put(identity, known);
    }

    private void probe(Group group, int layer, BitSet unknown) {
        IntVar item = group.layers.items[layer];
        long[] values = item.values();
        Map<Integer, long[]> found = null;
        for (int i = 0; i < values.length && (found == null || !found.isEmpty()); i++) {
            engine.openLevel();
            engine.decideBound(item.key(), values[i] - item.offset());
            engine.decideBound(item.key() ^ 1, item.offset() - values[i]);
            // A value that fails is in no solution, so any entry will do for it.
            if (engine.propagate()) {
                found = found == null ? candidates(unknown, values.length) : found;
                record(found, i);
            }
            engine.backtrack(0);
        }
        if (found != null) {
            for (Map.Entry<Integer, long[]> function : found.entrySet()) {
                add(function.getKey(), new Function(group, layer, function.getValue()));
            }
        }
    }

    private Map<Integer, long[]> candidates(BitSet unknown, int valueCount) {
        Map<Integer, long[]> candidates = new LinkedHashMap<>();
        for (int identity : engine.narrowedVariables()) {
            if (unknown.get(identity)) {
                long[] table = new long[valueCount];
                Arrays.fill(table, engine.intVar(identity).min());
                candidates.put(identity, table);
            }
        }
        return candidates;
    }

    private void record(Map<Integer, long[]> found, int index) {
        for (int identity : List.copyOf(found.keySet())) {
            long[] table = found.get(identity);
            if (table != null && engine.intVar(identity).isFixed()) {
                table[index] = engine.intVar(identity).min();
            } else {
                found.remove(identity);
            }
        }
    }
}
