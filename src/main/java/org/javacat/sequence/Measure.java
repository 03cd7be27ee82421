package org.javacat.sequence;

import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Automaton.Aggregate;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** One posted automaton with its result, and the two tables that can stand for it in a graph. */
final class Measure {
    // Beyond these, results are not told apart: the states grow with a power of the horizon for each counter.
    private static final long HORIZON_OF_ONE_COUNTER = 250;
    private static final long HORIZON_OF_COUNTERS = 40;
    private static final long UNBOUNDED = Long.MAX_VALUE - 1;

    final String name;
    final IntVar result;
    private final Automaton automaton;
    private final IntSet amounts;
    private @Nullable Table weights;
    private long statesTried;

    Measure(String name, Automaton automaton, IntVar result, IntSet amounts) {
        this.name = name;
        this.automaton = automaton;
        this.result = result;
        this.amounts = amounts;
    }

    boolean isSum() {
        return automaton.aggregate() == Aggregate.SUM;
    }

    /** The table in which a path weighs its result, or null if it has too many states. */
    @Nullable
    Table weights(Layers layers, long maxStates) {
        // The states hold each counter and the result so far; exploring a table that cannot fit wastes much time.
        int counters = automaton.counters.size();
        long horizon = counters == 0 ? Long.MAX_VALUE : amounts.isEmpty() ? 1 : Math.max(1, amounts.max() + 1);
        boolean mayFit = counters == 0 || Math.pow((double) horizon, counters + 1) <= (double) maxStates;
        if (weights == null && maxStates > statesTried && mayFit) {
            statesTried = maxStates;
            weights = Tabulator.tabulate(
                    Interpreter.measuring(automaton, layers.alphabet, horizon), layers.alphabet, maxStates);
        }
        return weights != null && weights.stateCount() <= maxStates ? weights : null;
    }

    /** The machine that accepts the results now possible, or null if that rules out nothing or cannot be built. */
    @Nullable
    Machine filter(Layers layers, long maxStates) {
        IntSet allowed = result.toSet();
        IntSet natural = isSum() ? rangeOfSum(layers, maxStates) : amounts;
        boolean noneIsAllowed = isSum() || allowed.contains(automaton.whenNone());
        if (natural.isEmpty() || (allowed.intersect(natural).equals(natural) && noneIsAllowed)) {
            return null;
        }
        long top = isSum() ? natural.max() : Math.max(natural.max(), automaton.whenNone());
        if (allowed.contains(top)) {
            allowed = allowed.union(IntSet.range(top, UNBOUNDED));
        }
        int counters = automaton.counters.size();
        if (!isSum() && counters == 0) {
            return Interpreter.accepting(automaton, layers.alphabet, allowed, Long.MAX_VALUE);
        }
        long horizon =
                lastChange(allowed, isSum() ? maxStates : counters == 1 ? HORIZON_OF_ONE_COUNTER : HORIZON_OF_COUNTERS);
        if (allowed.max() >= horizon) {
            allowed = allowed.union(IntSet.range(horizon, UNBOUNDED));
        }
        return horizon == 0 ? null : Interpreter.accepting(automaton, layers.alphabet, allowed, horizon);
    }

    /** Empty where the sum cannot be counted in the state. */
    private IntSet rangeOfSum(Layers layers, long maxStates) {
        Table table = weights(layers, maxStates);
        if (table == null || table.hasNegativeGain()) {
            return IntSet.EMPTY;
        }
        return IntSet.range(least(layers, table), -least(layers, table.times(-1)));
    }

    private static long least(Layers layers, Table table) {
        LayeredGraph graph = new LayeredGraph(layers, table);
        return graph.trueWeight(new Distances(graph).shortest(layers.length() - 1));
    }

    /** The greatest value up to a limit whose membership differs from that of the value before, or 0. */
    private static long lastChange(IntSet set, long limit) {
        long last = 0;
        for (int range = 0; range < set.rangeCount() && set.rangeMin(range) <= limit; range++) {
            last = Math.max(last, set.rangeMax(range) < limit ? set.rangeMax(range) + 1 : set.rangeMin(range));
        }
        return last;
    }
}
