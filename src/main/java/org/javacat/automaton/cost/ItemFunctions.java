package org.javacat.automaton.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.javacat.automaton.graph.Layers;
import org.javacat.automaton.graph.Piecewise;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** The items of a narrow sequence, and the variables that one item determines. Variables go by identity. */
public final class ItemFunctions {
    /** By position, ascending. */
    public final long[][] values;

    private final Layers layers;
    private final Map<Integer, Integer> positions = new LinkedHashMap<>();
    private final Map<Integer, Integer> roots = new HashMap<>();
    private final Map<Integer, long[]> tables = new HashMap<>();
    private final @Nullable RelationReader reader;

    /** @param reserved the roots of other sequences' items; it adds its own */
    public ItemFunctions(@Nullable ConstraintIncidence incidence, Layers layers, BitSet reserved) {
        this.layers = layers;
        values = new long[layers.length()][];
        for (int at = 0; at < values.length; at++) {
            values[at] = layers.domains[at].toArray();
            if (!layers.items[at].isFixed()) {
                positions.putIfAbsent(layers.items[at].identity(), at);
            }
        }
        if (incidence == null) {
            reader = null;
            return;
        }
        Scopes scopes = new Scopes(incidence, layers.items, reserved, new BitSet());
        scopes.findDetermined();
        BitSet wanted = new BitSet();
        for (Map.Entry<Integer, Scopes.Label> entry : scopes.labels.entrySet()) {
            IntVar x = incidence.loaded.intVar(entry.getKey());
            int scope = entry.getValue().scope;
            if (x != null && !x.isFixed() && scope % 2 == 0 && positions.putIfAbsent(x.identity(), scope / 2) == null) {
                roots.put(x.identity(), entry.getKey());
                wanted.set(x.identity());
            }
        }
        reader = new RelationReader(incidence, scopes, wanted, layers.budget.cases());
    }

    public Set<Integer> identities() {
        return positions.keySet();
    }

    /** -1 for any other variable. */
    public int positionOf(int identity) {
        return positions.getOrDefault(identity, -1);
    }

    /** The variable's value for each of its item's, or null if that is not known exactly. */
    public long @Nullable [] tableOf(int identity) {
        if (!tables.containsKey(identity)) {
            int at = positionOf(identity);
            Integer root = roots.get(identity);
            tables.put(identity, root == null ? ofItem(at) : ofRoot(root, identity, values[at]));
        }
        long[] table = Objects.requireNonNull(tables.get(identity));
        return table.length == 0 ? null : table;
    }

    private long[] ofItem(int at) {
        IntVar item = layers.items[at];
        long[] table = new long[values[at].length];
        for (int i = 0; i < table.length; i++) {
            table[i] = (item.isNegated() ? -1 : 1) * (values[at][i] - item.offset());
        }
        return table;
    }

    private long[] ofRoot(int root, int identity, long[] arguments) {
        for (LocalRelation relation : Objects.requireNonNull(reader).readAround(root)) {
            for (int index = 0; index < relation.pricedCount; index++) {
                if (relation.variables[index].identity() == identity) {
                    return whereBoundsMeet(floor(relation, index, 1), floor(relation, index, -1), arguments);
                }
            }
        }
        return new long[0];
    }

    /** A lower bound of a relation's variable times a sign. */
    private static Piecewise floor(LocalRelation relation, int index, int sign) {
        long[] prices = new long[relation.pricedCount];
        prices[index] = sign;
        return Moves.onItem(relation.moves(prices));
    }

    /** An argument that no solution has takes the result of another. */
    private static long[] whereBoundsMeet(Piecewise floor, Piecewise negatedCeiling, long[] arguments) {
        long[] table = new long[arguments.length];
        boolean anyIsPossible = false;
        for (int i = 0; i < table.length; i++) {
            long least = floor.at(arguments[i]);
            if (least != Piecewise.NONE) {
                if (negatedCeiling.at(arguments[i]) != -least) {
                    return new long[0];
                }
                Arrays.fill(table, anyIsPossible ? i : 0, table.length, least);
                anyIsPossible = true;
            }
        }
        return table;
    }
}
