package org.javacat.automaton.table;

import java.util.Arrays;
import java.util.TreeSet;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies the tables of a sequence by a {@linkplain TransitionTable#isLinear linear} table that reads a stretch of it. This comes
 * after every other product, since those are minimised, and so must be deterministic.
 */
public final class LinearProduct {
    private static final long MAX_CELLS = 6_000_000;

    private enum Zone {
        OUTSIDE,
        INSIDE,
        LAST
    }

    /** The classes of a product, each a pair of one below and one on top. */
    private record Classes(long[] rangeStarts, int[] byRange, Interner pairs) {
        static Classes of(TransitionTable below, TransitionTable top) {
            long[] own = below.rangeStarts();
            TreeSet<Long> cuts = new TreeSet<>();
            TransitionTable.addCuts(cuts, own, 0, 1);
            TransitionTable.addCuts(cuts, Arrays.copyOfRange(top.rangeStarts(), 1, top.classes().length), 0, 1);
            long[] starts = Tabulator.starts(cuts, IntSet.range(own[0], own[own.length - 1] - 1));
            Interner pairs = new Interner();
            int[] byRange = new int[starts.length - 1];
            for (int range = 0; range < byRange.length; range++) {
                byRange[range] = pairs.number(new long[] {below.classOf(starts[range]), top.classOf(starts[range])});
            }
            return new Classes(starts, byRange, pairs);
        }
    }

    private final TransitionTable top;
    private final long maxStates;
    /** The pairs of a state below and one on top. All layers share their numbers. */
    private final Interner states = new Interner();

    private long cells;

    private LinearProduct(TransitionTable top, long maxStates) {
        this.top = top;
        this.maxStates = maxStates;
    }

    /** Returns null if the product is too large. */
    public static TransitionTable @Nullable [] of(
            TransitionTable[] below, TransitionTable top, int first, int last, long maxStates) {
        LinearProduct overlay = new LinearProduct(top, maxStates);
        overlay.states.number(new long[0]);
        int start = overlay.number(below[0].start(), top.start());
        TransitionTable[] tables = new TransitionTable[below.length];
        Zone earlier = null;
        for (int layer = 0; layer < tables.length; layer++) {
            Zone zone = layer == last ? Zone.LAST : layer < first || layer > last ? Zone.OUTSIDE : Zone.INSIDE;
            TransitionTable table = zone == earlier && below[layer] == below[layer - 1]
                    ? tables[layer - 1]
                    : overlay.product(below[layer], zone, start);
            if (table == null) {
                return null;
            }
            tables[layer] = table;
            earlier = zone;
        }
        return tables;
    }

    private int number(int below, int onTop) {
        return below == 0 || onTop == 0 ? 0 : states.number(new long[] {below, onTop});
    }

    private @Nullable TransitionTable product(TransitionTable below, Zone zone, int start) {
        TreeSet<Long> cuts = new TreeSet<>();
        TransitionTable.addCuts(cuts, below.bandStarts(), 0, 1);
        TransitionTable.addCuts(cuts, top.bandStarts(), 0, 1);
        long[] bandStarts =
                Tabulator.starts(cuts, IntSet.range(below.bandStarts()[0], below.bandStarts()[below.bandCount()] - 1));
        int guesses = below.guesses() * (zone == Zone.INSIDE ? top.guesses() : 1);
        Classes classes = Classes.of(below, top);
        int columns = (1 + guesses * (bandStarts.length - 1)) * classes.pairs.size();
        Steps steps = new Steps(columns);
        for (int from = 1; from < states.size(); from++) {
            cells += columns;
            if (states.size() > maxStates || cells > MAX_CELLS) {
                return null;
            }
            steps.makeRoomFor(from);
            // The numbers of other layers can lie beyond this one's.
            for (int column = 0; column < columns && states.get(from)[0] < below.stateCount(); column++) {
                addArc(steps, below, classes.pairs, zone, bandStarts, from, column);
            }
        }
        steps.resize(states.size());
        long[] finish = new long[states.size()];
        for (int state = 0; state < finish.length; state++) {
            boolean isKnown = state > 0 && states.get(state)[0] < below.stateCount();
            finish[state] = isKnown ? below.finish()[(int) states.get(state)[0]] : StepFunction.REJECT;
        }
        return new TransitionTable(
                classes.rangeStarts,
                classes.byRange,
                classes.pairs.size(),
                bandStarts,
                start,
                steps.next,
                steps.gain,
                finish,
                guesses,
                steps.slope);
    }

    private void addArc(
            Steps steps, TransitionTable below, Interner classes, Zone zone, long[] bandStarts, int from, int column) {
        int under = (int) states.get(from)[0];
        int over = (int) states.get(from)[1];
        int row = column / classes.size() - 1;
        int valueClass = (int) classes.get(column % classes.size())[0];
        int topClass = (int) classes.get(column % classes.size())[1];
        int guess = row / (bandStarts.length - 1);
        long rise = row < 0 ? 0 : bandStarts[row % (bandStarts.length - 1)];
        int own =
                row < 0 ? valueClass : below.column(below.row(below.bandOf(rise), guess % below.guesses()), valueClass);
        long gain = below.gain()[own][under];
        long slope = below.slope(own, under);
        if (zone == Zone.INSIDE || (zone == Zone.LAST && row < 0)) {
            int other = row < 0 ? topClass : top.column(top.row(top.bandOf(rise), guess / below.guesses()), topClass);
            gain = Math.addExact(gain, top.gain()[other][over]);
            slope = Math.addExact(slope, top.slope(other, over));
            over = top.next()[other][over];
            if (zone == Zone.LAST) {
                gain = TransitionTable.plus(gain, top.finish()[over]);
                over = gain == StepFunction.REJECT ? 0 : top.start();
            }
        }
        int target = number(below.next()[own][under], over);
        if (target != 0) {
            steps.next[column][from] = target;
            steps.gain[column][from] = gain;
            steps.slope[column][from] = slope;
        }
    }

    /** By column and state. */
    private static final class Steps {
        final int[][] next;
        final long[][] gain;
        final long[][] slope;

        Steps(int columns) {
            next = new int[columns][0];
            gain = new long[columns][0];
            slope = new long[columns][0];
        }

        void makeRoomFor(int state) {
            if (state >= next[0].length) {
                resize(2 * state);
            }
        }

        void resize(int stateCount) {
            for (int column = 0; column < next.length; column++) {
                next[column] = Arrays.copyOf(next[column], stateCount);
                gain[column] = Arrays.copyOf(gain[column], stateCount);
                slope[column] = Arrays.copyOf(slope[column], stateCount);
            }
        }
    }
}
