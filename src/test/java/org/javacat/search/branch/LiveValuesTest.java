package org.javacat.search.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.javacat.advice.Deferring;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Reason;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.load.SolverRun;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;

class LiveValuesTest {
    @SuppressWarnings("ArrayRecordComponent")
    private record Rivalry(IntVar[] rivals, IntSet shared) implements Deferring {
        @Override
        public boolean refuses(int identity, long value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean catchesUp(int identity) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void theyAreTheMembersThatNoRivalHasTaken() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Engine engine = new Engine();
            List<IntVar> items = new ArrayList<>();
            for (int i = 0; i < 40; i++) {
                IntVar x = engine.newVar(random.nextInt(-100, 0), random.nextInt(1, 100));
                items.add(random.nextBoolean() ? x : x.negate().plus(3));
            }
            List<Deferring> groups = new ArrayList<>();
            for (int group = 0; group <= seed % 3; group++) {
                IntVar[] views = items.stream()
                        .map(x -> (random.nextBoolean() ? x : x.negate()).plus(random.nextInt(70)))
                        .toArray(IntVar[]::new);
                groups.add(new Rivalry(views, IntSet.range(0, random.nextInt(-5, 9))));
            }
            LiveValues live = new LiveValues(engine, groups, items);
            for (IntVar x : items) {
                long value = random.nextLong(x.min(), x.max());
                if (random.nextBoolean()) {
                    x.fix(value, Reason.FACT);
                } else if (random.nextBoolean()) {
                    long end = Math.min(x.max(), value + random.nextInt(80));
                    for (long hole = value; hole < end; hole++) {
                        x.remove(hole, Reason.FACT);
                    }
                }
            }
            live.refresh();
            for (int i = 0; i < items.size(); i++) {
                IntVar x = items.get(i);
                if (!x.isFixed()) {
                    IntSet expected = untaken(x, i, groups);
                    assertEquals(expected.size(), live.size(x), "seed " + seed);
                    assertEquals(expected.isEmpty() ? x.toSet() : expected, live.members(x), "seed " + seed);
                }
            }
        }
    }

    private static IntSet untaken(IntVar x, int place, List<Deferring> groups) {
        IntSet members = x.toSet();
        for (Deferring group : groups) {
            IntVar view = group.rivals()[place];
            for (IntVar rival : group.rivals()) {
                if (rival.isFixed() && !group.shared().contains(rival.min())) {
                    long sign = view.isNegated() == x.isNegated() ? 1 : -1;
                    members = members.minus(IntSet.of(sign * (rival.min() - view.offset()) + x.offset()));
                }
            }
        }
        return members;
    }

    @Test
    void aLongPermutationFollowsItsAnnotation() {
        StringBuilder text = new StringBuilder();
        StringJoiner items = new StringJoiner(",", "[", "]");
        for (int i = 0; i < 1100; i++) {
            text.append("var 1..1100: x" + i + (i < 5 ? " :: output_var;" : ";"));
            items.add("x" + i);
        }
        text.append("constraint javacat_all_different(" + items + ", {});");
        text.append("solve :: int_search(" + items + ", first_fail, indomain_median) satisfy;");
        SolverRun run =
                new SolverRun(FlatZincReader.parse("m.fzn", text.toString()), new SearchOptions(false, false, 1, 0));
        assertEquals("550 551 549 552 548", run.last());
    }
}
