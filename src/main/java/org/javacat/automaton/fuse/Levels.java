package org.javacat.automaton.fuse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.cost.ConstraintIncidence;
import org.javacat.automaton.cost.ItemFunctions;
import org.javacat.automaton.graph.Layers;
import org.javacat.automaton.level.Level;
import org.javacat.automaton.level.LevelReader;
import org.javacat.automaton.level.RowIndex;
import org.javacat.automaton.table.RunningSum;
import org.javacat.automaton.table.SumProduct;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.jspecify.annotations.Nullable;

/** The running sums of one sequence, and which of them the states of its graphs hold. */
public final class Levels {
    private static final long MAX_ITEM_VALUES = 256;

    private static final class Found {
        final RunningSum sum;
        final List<LinearSum> rows;

        Found(RunningSum sum, List<LinearSum> rows) {
            this.sum = sum;
            this.rows = rows;
        }
    }

    /** The narrowest first. */
    private final List<Found> found = new ArrayList<>();

    private final List<Found> held = new ArrayList<>();
    private long maxNodes;

    /** Those of each sequence, and the cost with inflows in the place of levels, which no arc could carry. */
    public record Reading(List<Levels> bySequence, LinearSum cost) {}

    public static Reading read(
            Engine engine,
            @Nullable ConstraintIncidence incidence,
            List<Layers> sequences,
            LinearRows rows,
            LinearSum cost,
            Techniques techniques) {
        RowIndex index = null;
        BitSet reserved = new BitSet();
        List<Levels> all = new ArrayList<>();
        LinearSum rewritten = cost;
        for (Layers layers : sequences) {
            Levels levels = new Levels();
            all.add(levels);
            if (!techniques.allows(Technique.RUNNING_SUMS)
                    || rows.unconditionalCount() < 2
                    || !isNarrow(layers)
                    || engine.isInterrupted()) {
                continue;
            }
            try {
                index = index == null ? rows.index() : index;
                LevelReader reader = new LevelReader(index, new ItemFunctions(incidence, layers, reserved));
                List<Level> read = reader.read();
                for (Level level : read) {
                    levels.add(level);
                }
                if (!read.isEmpty()) {
                    techniques.noteRun(Technique.RUNNING_SUMS);
                    LinearSum copy = new LinearSum(engine).add(1, rewritten);
                    reader.substituteIn(copy);
                    rewritten = new LinearSum(engine).add(1, copy);
                }
            } catch (ArithmeticException tooLarge) {
                // The rows of a level that was not added keep their prices.
            }
        }
        return new Reading(all, rewritten);
    }

    private static boolean isNarrow(Layers layers) {
        for (IntSet domain : layers.domains) {
            if (domain.size() > MAX_ITEM_VALUES) {
                return false;
            }
        }
        return true;
    }

    private void add(Level level) {
        RunningSum sum = level.runningSum();
        int at = 0;
        while (at < found.size() && found.get(at).sum.width() <= sum.width()) {
            at++;
        }
        if (sum.binds()) {
            found.add(at, new Found(sum, level.rows));
        }
    }

    /** The tables with as many of the sums in their states as fit a budget of nodes. */
    TransitionTable[] fuse(TransitionTable[] tables, long nodes) {
        // Tables that differ by position take about as much memory as the distances.
        maxNodes = nodes / 2;
        held.clear();
        TransitionTable[] product = tables;
        for (Found level : found) {
            TransitionTable[] both = SumProduct.of(product, level.sum, maxNodes);
            if (both != null) {
                held.add(level);
                product = both;
            }
        }
        return product;
    }

    /** Other tables with the same sums in their states, as far as they fit. */
    TransitionTable[] addTo(TransitionTable[] tables) {
        TransitionTable[] product = tables;
        for (Found level : held) {
            TransitionTable[] both = SumProduct.of(product, level.sum, maxNodes);
            product = both == null ? product : both;
        }
        return product;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** The number of values of each sum that is held, or of each that is not. */
    public List<Long> widths(boolean areHeld) {
        List<Long> widths = new ArrayList<>();
        for (Found level : found) {
            if (held.contains(level) == areHeld) {
                widths.add(level.sum.width());
            }
        }
        return widths;
    }

    boolean holdsAny() {
        return !held.isEmpty();
    }

    /** The rows that every path keeps to. */
    public Set<LinearSum> heldRows() {
        Set<LinearSum> rows = new HashSet<>();
        for (Found level : held) {
            rows.addAll(level.rows);
        }
        return rows;
    }
}
