package org.javacat.search.branch;

import java.util.SplittableRandom;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.javacat.search.task.Branching.ValueChoice;

/** MiniZinc's value choices. */
final class ValuePicker {
    private ValuePicker() {}

    static boolean countsMembers(ValueChoice choice) {
        return choice == ValueChoice.INDOMAIN_MEDIAN || choice == ValueChoice.INDOMAIN_RANDOM;
    }

    static boolean pick(ValueChoice choice, IntVar x, LiveValues live, SplittableRandom random, Decision decision) {
        long mean = Math.floorDiv(x.min() + x.max(), 2);
        return switch (byHalves(choice, x)) {
            case INDOMAIN, INDOMAIN_MIN -> decision.atMost(x, x.min());
            case INDOMAIN_MAX -> decision.atLeast(x, x.max());
            case INDOMAIN_MIDDLE -> decision.equalTo(x, middle(x, mean));
            case INDOMAIN_MEDIAN, INDOMAIN_RANDOM -> {
                IntSet members = live.members(x);
                long size = members.size();
                long rank = choice == ValueChoice.INDOMAIN_MEDIAN ? (size - 1) / 2 : random.nextLong(size);
                yield decision.equalTo(x, member(members, rank));
            }
            case INDOMAIN_SPLIT -> decision.atMost(x, mean);
            case INDOMAIN_REVERSE_SPLIT -> decision.atLeast(x, mean + 1);
            case INDOMAIN_SPLIT_RANDOM ->
                random.nextBoolean() ? decision.atMost(x, mean) : decision.atLeast(x, mean + 1);
            case INDOMAIN_INTERVAL -> {
                IntSet members = x.toSet();
                yield decision.atMost(x, members.rangeCount() > 1 ? members.rangeMax(0) : mean);
            }
            case OUTDOMAIN_MIN -> decision.atLeast(x, x.min() + 1);
            case OUTDOMAIN_MAX -> decision.atMost(x, x.max() - 1);
            case OUTDOMAIN_MEDIAN -> pick(ValueChoice.INDOMAIN_MEDIAN, x, live, random, decision) && decision.negate();
            case OUTDOMAIN_RANDOM -> pick(ValueChoice.INDOMAIN_RANDOM, x, live, random, decision) && decision.negate();
        };
    }

    /** Taking values out one by one would cost a level for each. Halving keeps the value that would be left last. */
    private static ValueChoice byHalves(ValueChoice choice, IntVar x) {
        ValueChoice halving =
                switch (choice) {
                    case OUTDOMAIN_MIN, OUTDOMAIN_MEDIAN -> ValueChoice.INDOMAIN_REVERSE_SPLIT;
                    case OUTDOMAIN_MAX -> ValueChoice.INDOMAIN_SPLIT;
                    case OUTDOMAIN_RANDOM -> ValueChoice.INDOMAIN_SPLIT_RANDOM;
                    default -> choice;
                };
        return halving != choice && x.max() - x.min() > IntVar.WIDE && x.size() > IntVar.WIDE ? halving : choice;
    }

    private static long middle(IntVar x, long mean) {
        long below = x.previous(mean + 1);
        long above = x.next(mean);
        return below - x.min() >= x.max() - above ? below : above;
    }

    private static long member(IntSet members, long rank) {
        long rest = rank;
        int range = 0;
        while (rest > members.rangeMax(range) - members.rangeMin(range)) {
            rest -= members.rangeMax(range) - members.rangeMin(range) + 1;
            range++;
        }
        return members.rangeMin(range) + rest;
    }
}
