package org.javacat.constraints.extensional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.RootDomains;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/**
 * Posts that a deterministic automaton accepts a sequence. Each position gets a variable for the state, so that learned
 * clauses can speak of states, and a table of the transitions. Positions with the same states share one table.
 */
public final class Regular {
    private final Engine engine;
    private final IntVar[] letters;
    private final int alphabet;
    private final int[] transitions;
    /** By position, and one more: the states that lie on an accepted path. */
    private final BitSet[] live;
    /** Empty unless the automaton accepts something. */
    private final List<Layer> layers = new ArrayList<>();

    /** The transitions at one position: rows of a state, a letter and the next state, and the literal of each entry. */
    record Layer(Tuples transitions, int[] literals, BitSet states) {}

    private Regular(Engine engine, IntVar[] letters, int alphabet, int[] transitions) {
        this.engine = engine;
        this.letters = letters;
        this.alphabet = alphabet;
        this.transitions = transitions;
        live = new BitSet[letters.length + 1];
    }

    /**
     * Letters are {@code 1..alphabet} and states {@code 1..states}. Letter s leads from state q to {@code
     * transitions[(q - 1) * alphabet + s - 1]}, where 0 rejects.
     */
    public static void post(
            Engine engine, IntVar[] letters, int states, int alphabet, int[] transitions, int start, IntSet accepting) {
        unfold(engine, letters, states, alphabet, transitions, start, accepting);
    }

    /** Also posts that a total is the sum of the costs of the transitions taken. The costs are laid out like those. */
    public static void postWithCost(
            Engine engine,
            IntVar[] letters,
            int alphabet,
            int[] transitions,
            int start,
            IntSet accepting,
            long[] costs,
            IntVar total) {
        int states = transitions.length / alphabet;
        List<Layer> layers = unfold(engine, letters, states, alphabet, transitions, start, accepting);
        if (layers.isEmpty()) {
            engine.addClause(total.equalTo(0));
            return;
        }
        long[] negated = new long[costs.length];
        for (int i = 0; i < costs.length; i++) {
            negated[i] = Math.negateExact(costs[i]);
        }
        engine.post(new PathCost(engine, layers, costs, total));
        engine.post(new PathCost(engine, layers, negated, total.negate()));
    }

    private static List<Layer> unfold(
            Engine engine, IntVar[] letters, int states, int alphabet, int[] transitions, int start, IntSet accepting) {
        if (transitions.length != (long) states * alphabet) {
            throw new IllegalArgumentException("the transition table must have a cell for each state and letter");
        }
        Regular regular = new Regular(engine, letters, alphabet, transitions);
        for (IntVar letter : letters) {
            RootDomains.restrict(engine, letter, IntSet.range(1, alphabet));
        }
        if (!engine.isRefuted()) {
            regular.reachForward(start);
            regular.trimBackward(accepting);
            if (regular.live[0].isEmpty()) {
                engine.addClause();
            } else {
                regular.postLayers(states);
            }
        }
        return regular.layers;
    }

    private int next(int state, long letter) {
        return transitions[(state - 1) * alphabet + (int) letter - 1];
    }

    private void reachForward(int start) {
        live[0] = new BitSet();
        live[0].set(start);
        for (int position = 0; position < letters.length; position++) {
            BitSet from = live[position];
            BitSet to = new BitSet();
            long[] values = letters[position].values();
            for (int state = from.nextSetBit(0); state >= 0; state = from.nextSetBit(state + 1)) {
                for (long letter : values) {
                    to.set(next(state, letter));
                }
            }
            to.clear(0);
            live[position + 1] = to;
        }
    }

    private void trimBackward(IntSet accepting) {
        BitSet last = live[letters.length];
        for (int state = last.nextSetBit(0); state >= 0; state = last.nextSetBit(state + 1)) {
            last.set(state, accepting.contains(state));
        }
        for (int position = letters.length - 1; position >= 0; position--) {
            BitSet from = live[position];
            long[] values = letters[position].values();
            for (int state = from.nextSetBit(0); state >= 0; state = from.nextSetBit(state + 1)) {
                boolean leadsOn = false;
                for (long letter : values) {
                    leadsOn |= live[position + 1].get(next(state, letter));
                }
                from.set(state, leadsOn);
            }
        }
    }

    private void postLayers(int states) {
        int[][] stateLiterals = new int[live.length][];
        for (int position = 0; position < live.length; position++) {
            int count = live[position].cardinality();
            IntVar state = count == 1 ? engine.constant(0) : engine.newVar(0, count - 1);
            stateLiterals[position] = new int[count];
            for (int rank = 0; rank < count; rank++) {
                stateLiterals[position][rank] = state.equalTo(rank);
            }
        }
        Map<List<BitSet>, Tuples> shared = new HashMap<>();
        int[] rankOf = new int[states + 1];
        for (int position = 0; position < letters.length; position++) {
            List<BitSet> ends = List.of(live[position], live[position + 1]);
            Tuples layer = shared.get(ends);
            if (layer == null) {
                layer = layer(live[position], live[position + 1], rankOf);
                shared.put(ends, layer);
            }
            int[] from = stateLiterals[position];
            int[] to = stateLiterals[position + 1];
            int[] literals = Arrays.copyOf(from, from.length + alphabet + to.length);
            for (int letter = 1; letter <= alphabet; letter++) {
                literals[from.length + letter - 1] = letters[position].equalTo(letter);
            }
            System.arraycopy(to, 0, literals, from.length + alphabet, to.length);
            layer.impose(engine, literals);
            layers.add(new Layer(layer, literals, live[position]));
        }
    }

    private Tuples layer(BitSet from, BitSet to, int[] rankOf) {
        int firstLetter = from.cardinality();
        int end = firstLetter + alphabet;
        for (int state = to.nextSetBit(0); state >= 0; state = to.nextSetBit(state + 1)) {
            rankOf[state] = end++;
        }
        IntList rows = new IntList();
        for (int state = from.nextSetBit(0), rank = 0; state >= 0; state = from.nextSetBit(state + 1), rank++) {
            for (int letter = 1; letter <= alphabet; letter++) {
                if (to.get(next(state, letter))) {
                    rows.add(rank);
                    rows.add(firstLetter + letter - 1);
                    rows.add(rankOf[next(state, letter)]);
                }
            }
        }
        return new Tuples(new int[] {0, firstLetter, firstLetter + alphabet, end}, rows.toArray());
    }
}
