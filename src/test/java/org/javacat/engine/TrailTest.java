package org.javacat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrailTest {
    private record Rise(int side, long bound) {}

    @Test
    void pastBoundsAreRightHoweverOftenASideHasRisen() {
        Random random = new Random(1);
        Trail trail = new Trail();
        for (int side = 0; side < 3; side++) {
            trail.newSide(0);
        }
        trail.level = 1;
        List<Rise> rises = new ArrayList<>();
        for (int round = 0; round < 500; round++) {
            for (int count = random.nextInt(600); count > 0; count--) {
                int side = random.nextInt(3);
                rises.add(new Rise(side, trail.lower[side] + 1 + random.nextInt(3)));
                trail.pushBound(side, rises.get(rises.size() - 1).bound, Reason.FACT);
            }
            for (int query = 0; query < 5; query++) {
                int side = random.nextInt(3);
                int time = random.nextInt(rises.size() + 1);
                long bound = random.nextLong(trail.lower[side] + 1);
                assertEquals(boundAfter(rises.subList(0, time), side), trail.lowerBefore(side, time));
                assertEquals(firstReaching(rises, side, bound), trail.entryReaching(side, bound));
            }
            if (random.nextBoolean()) {
                int start = random.nextInt(8) == 0 ? 0 : random.nextInt(rises.size() + 1);
                trail.undoFrom(start);
                rises.subList(start, rises.size()).clear();
            }
        }
    }

    private static long boundAfter(List<Rise> rises, int side) {
        return rises.stream()
                .filter(rise -> rise.side == side)
                .mapToLong(Rise::bound)
                .max()
                .orElse(0);
    }

    private static int firstReaching(List<Rise> rises, int side, long bound) {
        for (int entry = 0; bound > 0 && entry < rises.size(); entry++) {
            if (rises.get(entry).side == side && rises.get(entry).bound >= bound) {
                return entry;
            }
        }
        return Trail.ROOT;
    }
}
