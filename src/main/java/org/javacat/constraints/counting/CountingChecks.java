package org.javacat.constraints.counting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import org.javacat.audit.Box;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.Choices;
import org.javacat.engine.IntVar;

/** For the audit: each check says that a box leaves no way to share out the values. */
public final class CountingChecks {
    private CountingChecks() {}

    /** Two variables are fixed to one value, or the fixed ones take all the values of another. */
    static boolean valuesAreTaken(Box box, IntVar[] variables, IntSet exempt) {
        long[] fixed = Arrays.stream(variables)
                .filter(x -> box.min(x) == box.max(x) && !exempt.contains(box.min(x)))
                .mapToLong(box::min)
                .toArray();
        IntSet taken = IntSet.of(fixed);
        return taken.size() < fixed.length
                || Arrays.stream(variables)
                        .anyMatch(x -> box.min(x) < box.max(x)
                                && taken.contains(box.min(x))
                                && box.values(x).minus(taken).isEmpty());
    }

    /** Gives each value in turn to the waiting variable that ends first, which finds distinct values if there are any. */
    static boolean intervalIsOverfull(Box box, IntVar[] variables) {
        IntVar[] byMin = variables.clone();
        Arrays.sort(byMin, Comparator.comparingLong(box::min));
        PriorityQueue<Long> ends = new PriorityQueue<>();
        long value = 0;
        for (int next = 0; next < byMin.length || !ends.isEmpty(); value++) {
            value = ends.isEmpty() ? box.min(byMin[next]) : value;
            while (next < byMin.length && box.min(byMin[next]) <= value) {
                ends.add(box.max(byMin[next++]));
            }
            if (ends.remove() < value) {
                return true;
            }
        }
        return false;
    }

    /** Sizes within both limits exist if they do within each alone (Mendelsohn and Dulmage). */
    public static boolean sizesAreUnreachable(
            Box box, Choices choices, IntToLongFunction least, IntToLongFunction most) {
        boolean[] open = box.choosable(choices.literal, choices.firstArc);
        long needed = 0;
        for (int target = 0; target < choices.classCount; target++) {
            needed += Math.max(0, least.applyAsLong(target));
        }
        return mostPlaced(box, choices, open, most) < choices.itemCount
                || mostPlaced(box, choices, open, least) < needed;
    }

    /** The size of a largest matching, by a breadth-first search for each item. */
    private static int mostPlaced(Box box, Choices choices, boolean[] open, IntToLongFunction capacity) {
        long[] room = new long[choices.classCount];
        Arrays.setAll(room, capacity);
        int[] home = new int[choices.itemCount];
        Arrays.fill(home, -1);
        int[] arcInto = new int[choices.classCount];
        int[] queue = new int[choices.itemCount];
        int placed = 0;
        for (int item = 0; item < choices.itemCount; item++) {
            Arrays.fill(arcInto, -1);
            queue[0] = item;
            int found = -1;
            for (int head = 0, end = 1; head < end && found < 0; head++) {
                for (int arc = choices.firstArc[queue[head]];
                        arc < choices.firstArc[queue[head] + 1] && found < 0;
                        arc++) {
                    int target = choices.classOf[arc];
                    box.spend(1);
                    if (open[arc] && arcInto[target] < 0) {
                        arcInto[target] = arc;
                        found = room[target] > 0 ? target : -1;
                        for (int i = 0; found < 0 && i < choices.arcsInto[target].length; i++) {
                            int rival = choices.itemOf[choices.arcsInto[target][i]];
                            if (home[rival] == target) {
                                queue[end++] = rival;
                            }
                        }
                    }
                }
            }
            if (found >= 0) {
                room[found]--;
                placed++;
            }
            while (found >= 0) {
                int mover = choices.itemOf[arcInto[found]];
                int left = home[mover];
                home[mover] = found;
                found = left;
            }
        }
        return placed;
    }
}
