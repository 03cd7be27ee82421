package org.javacat.automaton.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.table.RunningSum;
import org.jspecify.annotations.Nullable;

/** A sum over a sequence whose prefixes the model limits, as it does the level of a tank. */
public final class Level {
    /** In place of a limit; with a minus sign for a floor. */
    static final long UNLIMITED = Long.MAX_VALUE;

    /** The sums, each at most 0, that say nothing more than this level does. */
    public final List<LinearSum> rows = new ArrayList<>();

    private final long[][] values;
    private final ItemSum whole;
    // By the last position.
    private final @Nullable ItemSum[] prefixes;
    private final long[] floors;
    private final long[] ceilings;
    private final BitSet limited = new BitSet();

    Level(long[][] values, ItemSum whole) {
        this.values = values;
        this.whole = whole;
        prefixes = new ItemSum[whole.position + 1];
        for (ItemSum prefix = whole; prefix.length > 0; prefix = prefix.earlier) {
            prefixes[prefix.position] = prefix;
        }
        floors = new long[prefixes.length];
        ceilings = new long[prefixes.length];
        Arrays.fill(floors, -UNLIMITED);
        Arrays.fill(ceilings, UNLIMITED);
    }

    /** Takes the limits of a sum if that is a multiple of one of its prefixes, and returns whether it is. */
    boolean limit(ItemSum sum, long min, long max) {
        ItemSum prefix = sum.position < prefixes.length ? prefixes[sum.position] : null;
        ItemSum.Ratio ratio = prefix == null ? null : sum.ratioTo(prefix);
        if (ratio == null) {
            return false;
        }
        long scale = Math.absExact(ratio.denominator());
        long up = scaled(max, scale, ratio.numerator());
        long down = scaled(Math.negateExact(min), scale, ratio.numerator());
        boolean sameWay = ratio.denominator() > 0;
        ceilings[sum.position] = Math.min(ceilings[sum.position], sameWay ? up : down);
        floors[sum.position] = Math.max(floors[sum.position], Math.negateExact(sameWay ? down : up));
        limited.set(sum.position);
        return true;
    }

    private static long scaled(long ceiling, long factor, long divisor) {
        return ceiling == UNLIMITED ? UNLIMITED : Math.floorDiv(Math.multiplyExact(ceiling, factor), divisor);
    }

    /** A single limit is better served by a price, and two neighbours by the rules of their step. */
    boolean runs() {
        return limited.cardinality() > 1 && whole.length > 2;
    }

    /** In the largest unit that serves. */
    public RunningSum runningSum() {
        long unit = whole.divisor();
        long[][] amounts = new long[prefixes.length][];
        long[] least = new long[prefixes.length];
        long[] most = new long[prefixes.length];
        for (int at = 0; at < amounts.length; at++) {
            ItemSum prefix = prefixes[at];
            amounts[at] = new long[values[at].length];
            for (int i = 0; prefix != null && i < amounts[at].length; i++) {
                amounts[at][i] = prefix.amounts[i] / unit;
            }
            least[at] = -scaled(-floors[at], 1, unit);
            most[at] = scaled(ceilings[at], 1, unit);
        }
        return new RunningSum(values, amounts, least, most);
    }
}
