package org.javacat.catalog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.javacat.base.IntSet;

/** More constraints on fixed values, straight from their definitions. They share no code with the automata. */
public final class WideGround {
    private WideGround() {}

    /** The sizes of some maximal stretches. */
    private record Sizes(List<Integer> all) {
        /** Of the positions below an end that meet a condition. Inner ones hold neither the first nor the last. */
        static Sizes of(int end, IntPredicate member, boolean inner, int shortest) {
            List<Integer> sizes = new ArrayList<>();
            for (int first = 0, after = 0; first < end; first = ++after) {
                while (after < end && member.test(after)) {
                    after++;
                }
                if (after - first >= shortest && (!inner || (first > 0 && after < end))) {
                    sizes.add(after - first);
                }
            }
            return new Sizes(sizes);
        }

        long least(int extra) {
            return all.isEmpty() ? 0 : Collections.min(all) + extra;
        }

        long most(int extra) {
            return all.isEmpty() ? 0 : Collections.max(all) + extra;
        }

        long total() {
            return all.stream().mapToLong(Integer::longValue).sum();
        }
    }

    public static boolean peaksAreTopmost(long[] x) {
        List<Ground.Top> tops = Ground.peaks(x);
        for (int i = tops.isEmpty() ? x.length : tops.get(0).first(); i < x.length; i++) {
            if (x[i] > x[tops.get(0).first()]) {
                return false;
            }
        }
        return Ground.peaksAreOrdered(x, Relation.EQUAL);
    }

    /** A peak is big if it falls far enough on both sides before the sequence gets higher. Of equals the first counts. */
    public static long bigPeaks(long[] x, long tolerance) {
        long count = 0;
        for (Ground.Top top : Ground.peaks(x)) {
            long height = x[top.first()];
            boolean before = false;
            for (int i = top.first() - 1; !before && i >= 0 && x[i] < height; i--) {
                before = height - x[i] > tolerance;
            }
            boolean after = false;
            for (int i = top.last() + 1; !after && i < x.length && x[i] <= height; i++) {
                after = height - x[i] > tolerance;
            }
            count += before && after ? 1 : 0;
        }
        return count;
    }

    /** The length, with fewer than two turns. */
    public static long leastDistanceBetweenTurns(long[] x) {
        List<Ground.Top> tops = new ArrayList<>(Ground.peaks(x));
        tops.addAll(Ground.peaks(Ground.mirrored(x)));
        int[] turns = tops.stream().mapToInt(Ground.Top::last).sorted().toArray();
        long least = x.length;
        for (int i = 1; i < turns.length; i++) {
            least = Math.min(least, turns[i] - turns[i - 1]);
        }
        return least;
    }

    public static long[] reversed(long[] x) {
        long[] backwards = new long[x.length];
        Arrays.setAll(backwards, i -> x[x.length - 1 - i]);
        return backwards;
    }

    public static long visibleFromStart(long[] x) {
        long count = 0;
        for (int i = 0; i < x.length; i++) {
            int blocker = i - 1;
            while (blocker >= 0 && x[blocker] < x[i]) {
                blocker--;
            }
            count += blocker < 0 ? 1 : 0;
        }
        return count;
    }

    public static boolean incrementsAreWithin(long[] x, long limit) {
        long[] rises = new long[x.length];
        Arrays.setAll(rises, i -> Math.max(0, x[i] - (i == 0 ? 0 : x[i - 1])));
        return allWithin(x, Long.MAX_VALUE) && Ground.sum(rises).compareTo(BigInteger.valueOf(limit)) <= 0;
    }

    /** Whether every item is from 0 to a greatest value. */
    public static boolean allWithin(long[] x, long greatest) {
        return Arrays.stream(x).allMatch(item -> item >= 0 && item <= greatest);
    }

    public static long jumps(long[] x, long tolerance) {
        long count = 0;
        for (int i = 1; i < x.length; i++) {
            count += Math.abs(x[i] - x[i - 1]) > tolerance ? 1 : 0;
        }
        return count;
    }

    public static long circularChanges(long[] x, Relation relation) {
        long count = 0;
        for (int i = 0; i < x.length; i++) {
            count += relation.holds(x[i], x[(i + 1) % x.length]) ? 1 : 0;
        }
        return count;
    }

    public static long cyclicChanges(long[] x, long cycle, Relation relation) {
        long count = 0;
        for (int i = 1; i < x.length; i++) {
            count += x[i - 1] < cycle && x[i] < cycle && relation.holds((x[i - 1] + 1) % cycle, x[i]) ? 1 : 0;
        }
        return count;
    }

    public static long lengthOfFirst(long[] x) {
        return Arrays.stream(x).takeWhile(item -> item == x[0]).count();
    }

    public static long[] group(long[] x, IntSet values, boolean inner) {
        Sizes groups = Sizes.of(x.length, i -> values.contains(x[i]), inner, 1);
        Sizes gaps = Sizes.of(x.length, i -> !values.contains(x[i]), inner, 1);
        return new long[] {
            groups.all.size(), groups.least(0), groups.most(0), gaps.least(0), gaps.most(0), groups.total()
        };
    }

    public static long[] groupSkipIsolatedItem(long[] x, IntSet values) {
        Sizes groups = Sizes.of(x.length, i -> values.contains(x[i]), false, 2);
        long members = Arrays.stream(x).filter(values::contains).count();
        return new long[] {groups.all.size(), groups.least(0), groups.most(0), members};
    }

    public static long[] changeContinuity(long[] x, Relation relation) {
        Sizes yes = Sizes.of(x.length - 1, i -> relation.holds(x[i], x[i + 1]), false, 1);
        Sizes no = Sizes.of(x.length - 1, i -> !relation.holds(x[i], x[i + 1]), false, 1);
        return new long[] {
            yes.all.size(), no.all.size(), yes.least(1), yes.most(1), no.least(1), no.most(1), yes.total(), no.total()
        };
    }

    public static boolean onesAreContiguous(long[] x) {
        return allWithin(x, 1)
                && Sizes.of(x.length, i -> x[i] == 1, false, 1).all.size() <= 1;
    }

    /** The length, when there is none. */
    public static long shortestInnerZeros(long[] x) {
        Sizes zeros = Sizes.of(x.length, i -> x[i] == 0, true, 1);
        return zeros.all.isEmpty() ? x.length : zeros.least(0);
    }

    public static boolean stretchesHold(long[] x, long least, long most, IntSet values) {
        for (int first = 0, after = 0; first < x.length; first = ++after) {
            while (after < x.length && x[after] != 0) {
                after++;
            }
            long count = Arrays.stream(x, first, after).filter(values::contains).count();
            if (after > first && (count < least || count > most)) {
                return false;
            }
        }
        return true;
    }
}
