package org.javacat.constraints.extensional;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.constraints.support.ExplanationStore;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * A total is at least the cost of the path through the layers of an automaton. Letters and states whose cheapest path
 * costs too much are removed. An explanation keeps only the removals without which a cheaper path would open (Gange,
 * Stuckey and Van Hentenryck, 2013).
 */
final class PathCost extends Propagator implements Checkable {
    private static final long FAR = Long.MAX_VALUE;
    private static final int TOTAL = -1;

    private final IntVar total;
    private final ExplanationStore notes;
    // By position.
    private final Tuples[] layers;
    private final int[][] literals;
    private final long[][] rowCosts;
    /** By position, and one more, then by state: the cost of the cheapest way from there to the end. */
    private final long[][] toEnd;

    // For the position in hand, by entry.
    private final long[] fromStart;
    private final long[] cheapest;
    private final boolean[] open;

    PathCost(Engine engine, List<Regular.Layer> unfolded, long[] costs, IntVar total) {
        super(engine, Cost.GRAPH);
        this.total = total;
        notes = new ExplanationStore(engine);
        int length = unfolded.size();
        layers = new Tuples[length];
        literals = new int[length][];
        rowCosts = new long[length][];
        toEnd = new long[length + 1][];
        Map<Tuples, long[]> shared = new HashMap<>();
        int widest = 0;
        for (int position = 0; position < length; position++) {
            Regular.Layer layer = unfolded.get(position);
            layers[position] = layer.transitions();
            literals[position] = layer.literals();
            long[] known = shared.get(layers[position]);
            rowCosts[position] = known != null ? known : costsOfRows(layer, costs, length);
            shared.put(layers[position], rowCosts[position]);
            toEnd[position] = new long[layers[position].firstEntry[1]];
            widest = Math.max(widest, literals[position].length);
        }
        toEnd[length] = new long[literals[length - 1].length - layers[length - 1].firstEntry[2]];
        fromStart = new long[widest];
        cheapest = new long[widest];
        open = new boolean[widest];
    }

    private static long[] costsOfRows(Regular.Layer layer, long[] costs, int length) {
        int[] states = layer.states().stream().toArray();
        int[] entries = layer.transitions().entries;
        int alphabet = layer.transitions().firstEntry[2] - states.length;
        long[] result = new long[entries.length / 3];
        for (int row = 0; row < result.length; row++) {
            result[row] = costs[(states[entries[3 * row]] - 1) * alphabet + entries[3 * row + 1] - states.length];
            if (Math.absExact(result[row]) > IntVar.LIMIT / length) {
                throw new ArithmeticException("the cost of a path may be beyond the supported range");
            }
        }
        return result;
    }

    @Override
    protected void watch() {
        total.watchMax(this, WAKE);
        for (int position = 0; position < layers.length; position++) {
            for (int entry = layers[position].firstEntry[1]; entry < literals[position].length; entry++) {
                engine.watchTrue(Lit.not(literals[position][entry]), this, WAKE);
            }
        }
    }

    @Override
    protected boolean propagate() {
        for (int position = layers.length - 1; position >= 0; position--) {
            readOpen(position);
            stepBack(position);
        }
        if (!total.setMin(toEnd[0][0], lazily(TOTAL))) {
            return false;
        }
        fromStart[0] = 0;
        for (int position = 0; position < layers.length; position++) {
            readOpen(position);
            findCheapest(position);
            for (int entry = layers[position].firstEntry[1]; entry < literals[position].length; entry++) {
                if (open[entry] && cheapest[entry] > total.max()) {
                    open[entry] = false;
                    if (!engine.set(Lit.not(literals[position][entry]), lazily(notes.add(position, entry, 0)))) {
                        return false;
                    }
                }
            }
            stepForward(position);
        }
        return true;
    }

    private void readOpen(int position) {
        for (int entry = 0; entry < literals[position].length; entry++) {
            open[entry] = !engine.isFalse(literals[position][entry]);
        }
    }

    private void stepBack(int position) {
        int[] rows = layers[position].entries;
        int firstTarget = layers[position].firstEntry[2];
        long[] here = toEnd[position];
        Arrays.fill(here, FAR);
        for (int row = 0, at = 0; at < rows.length; row++, at += 3) {
            long rest = toEnd[position + 1][rows[at + 2] - firstTarget];
            if (open[rows[at + 1]] && open[rows[at + 2]] && rest != FAR) {
                here[rows[at]] = Math.min(here[rows[at]], rowCosts[position][row] + rest);
            }
        }
    }

    /** The cheapest whole path through each letter and next state, were that one open. */
    private void findCheapest(int position) {
        int[] rows = layers[position].entries;
        int firstTarget = layers[position].firstEntry[2];
        Arrays.fill(cheapest, 0, literals[position].length, FAR);
        for (int row = 0, at = 0; at < rows.length; row++, at += 3) {
            int letter = rows[at + 1];
            int target = rows[at + 2];
            long rest = toEnd[position + 1][target - firstTarget];
            if (fromStart[rows[at]] != FAR && rest != FAR) {
                long cost = fromStart[rows[at]] + rowCosts[position][row] + rest;
                cheapest[letter] = open[target] ? Math.min(cheapest[letter], cost) : cheapest[letter];
                cheapest[target] = open[letter] ? Math.min(cheapest[target], cost) : cheapest[target];
            }
        }
    }

    private void stepForward(int position) {
        int[] rows = layers[position].entries;
        int firstTarget = layers[position].firstEntry[2];
        int targets = toEnd[position + 1].length;
        Arrays.fill(cheapest, 0, targets, FAR);
        for (int row = 0, at = 0; at < rows.length; row++, at += 3) {
            if (open[rows[at + 1]] && open[rows[at + 2]] && fromStart[rows[at]] != FAR) {
                int target = rows[at + 2] - firstTarget;
                cheapest[target] = Math.min(cheapest[target], fromStart[rows[at]] + rowCosts[position][row]);
            }
        }
        System.arraycopy(cheapest, 0, fromStart, 0, targets);
    }

    @Override
    protected void explain(int note, Premises why) {
        int forcedAt = note == TOTAL ? -1 : notes.subject(note);
        int forced = note == TOTAL ? -1 : (int) notes.from(note);
        for (int position = layers.length - 1; position >= 0; position--) {
            recallOpen(position, position == forcedAt ? forced : -1, why);
            stepBack(position);
        }
        long enough = note == TOTAL ? why.neededMin(total) : why.max(total) + 1;
        if (note != TOTAL) {
            why.maxOf(total);
        }
        fromStart[0] = 0;
        for (int position = 0; position < layers.length; position++) {
            int forcedHere = position == forcedAt ? forced : -1;
            recallOpen(position, forcedHere, why);
            for (int column = 1; column <= 2; column++) {
                reopenOrBlame(position, column, forcedHere, enough, why);
            }
            stepForward(position);
        }
    }

    /** What was open then, if a path must use the forced entry. */
    private void recallOpen(int position, int forced, Premises why) {
        int[] firstEntry = layers[position].firstEntry;
        for (int column = 1; column <= 2; column++) {
            boolean isForced = forced >= firstEntry[column] && forced < firstEntry[column + 1];
            for (int entry = firstEntry[column]; entry < firstEntry[column + 1]; entry++) {
                open[entry] = isForced ? entry == forced : !why.wasTrue(Lit.not(literals[position][entry]));
            }
        }
    }

    private void reopenOrBlame(int position, int column, int forced, long enough, Premises why) {
        int from = layers[position].firstEntry[column];
        int to = layers[position].firstEntry[column + 1];
        if (forced >= from && forced < to) {
            return;
        }
        findCheapest(position);
        for (int entry = from; entry < to; entry++) {
            if (!open[entry] && (cheapest[entry] < enough || why.levelOf(literals[position][entry]) == 0)) {
                why.literal(Lit.not(literals[position][entry]));
            } else {
                open[entry] = true;
            }
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        long[] reached = {0};
        for (int position = 0; position < layers.length; position++) {
            int[] rows = layers[position].entries;
            int[] firstEntry = layers[position].firstEntry;
            boolean[] allowed = box.choosable(literals[position], firstEntry);
            box.spend(rows.length);
            long[] next = new long[firstEntry[3] - firstEntry[2]];
            Arrays.fill(next, FAR);
            for (int at = 0; at < rows.length; at += 3) {
                if (reached[rows[at]] != FAR && allowed[rows[at + 1]] && allowed[rows[at + 2]]) {
                    int state = rows[at + 2] - firstEntry[2];
                    next[state] = Math.min(next[state], reached[rows[at]] + rowCosts[position][at / 3]);
                }
            }
            reached = next;
        }
        return Arrays.stream(reached).allMatch(cost -> cost > box.max(total));
    }
}
