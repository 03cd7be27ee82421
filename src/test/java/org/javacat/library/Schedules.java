package org.javacat.library;

import static org.javacat.library.Items.all;
import static org.javacat.library.Meaning.relation;
import static org.javacat.library.Timeline.atLeast;
import static org.javacat.library.Timeline.instants;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The order of tasks, their shifts and windows, and calendars. */
final class Schedules implements Family {
    private static final String TASKS = "var[n] s -1..6 wide, var[n] d 0..3 wide";
    private static final String SPANS = "var[n] s -1..6 wide, var[n] e 0..8 wide";
    private static final String WINDOW = "int size 1..5 wide, int limit 0..6 wide, ";
    private static final String UNEVEN = "the arrays of TASKS must have the same length";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                relation(
                                "calendar",
                                "var[n] on 0..2, var[n] virt wide, var[n] real -1..8 wide, int[n] ends 0..1, "
                                        + "int[m] ids 0..2 distinct, int[+sizes] low -1..6 wide, int[+sizes] up 0..2, "
                                        + "int[m] sizes 0..3",
                                Schedules::onCalendars)
                        .sizes("n=0..3, m=1..3")
                        .fixing((a, random) -> a.put("up", Timeline.sums(a.ints("low"), a.ints("up"))))
                        .planting(Schedules::plantDates)
                        .rejects(
                                "calendar([v], [v], [v], [2], [1], [], [], [0])",
                                "each INSTANTS.flagend must be 0 or 1")
                        .rejects("calendar([v], [v], [v], [0], [1], [3], [2], [1])", "no low of UNAVAILABILITIES"),
                relation(
                                "disj",
                                "var[n] s -1..8 wide, var[n] d 1..2 wide, varset[n] before @n?, var[n] place 0..n-1",
                                Schedules::inOrder)
                        .planting((a, random) -> {
                            a.putSets(
                                    "before",
                                    tasks(a).mapToObj(j -> earlier(a, j)).toList());
                            a.put(
                                    "place",
                                    tasks(a).map(j -> earlier(a, j).size()).toArray());
                        })
                        .rejects("disj([v], [1], [{1}], [0, 1])", UNEVEN),
                relation(
                                "disjoint_tasks",
                                TASKS + ", var[n] e wide, var[m] t -1..6 wide, var[m] c 0..3 wide, var[m] f wide",
                                Schedules::neverTogether)
                        .sizes("n=0..3, m=0..3")
                        .planting((a, random) -> {
                            Timeline.link(a, "s", "d", "e");
                            Timeline.link(a, "t", "c", "f");
                        })
                        .alsoWritten(
                                "disjoint_tasks($s, $d, $t, $c) /\\ forall(i in index_set($s))($s[i] + $d[i] = $e[i])"
                                        + " /\\ forall(i in index_set($t))($t[i] + $c[i] = $f[i])")
                        .rejects("disjoint_tasks([v], [1], [v], [])", "the arrays of TASKS2 must have the same length"),
                batches("disjunctive_or_same_end", line -> line.end),
                batches("disjunctive_or_same_start", line -> line.start),
                relation("precedence", TASKS, Schedules::chained)
                        .sizes("n=0..4")
                        .rejects("precedence([v], [])", UNEVEN),
                relation(
                                "shift",
                                "int pause 1..2 wide, int span 1..7 wide, var[n] s -1..11 wide, var[n] e wide",
                                Schedules::shifts)
                        .sizes("n=0..5")
                        .planting((a, random) -> plantEnds(a, random, 1))
                        .rejects("shift(0, 1, [v], [v])", "MIN_BREAK must be at least 1"),
                relation(
                                "sliding_time_window",
                                WINDOW + TASKS,
                                a -> atLeast(a, "d", 0) && instants().allMatch(t -> work(a, t) <= a.get("limit")))
                        .sizes("n=0..4")
                        .rejects("sliding_time_window(0, 1, [v], [1])", "WINDOW_SIZE must be at least 1"),
                relation(
                                "sliding_time_window_from_start",
                                WINDOW + TASKS + ", var from -2..6 wide",
                                a -> atLeast(a, "d", 0) && work(a, a.get("from")) <= a.get("limit"))
                        .sizes("n=0..4")
                        .rejects("sliding_time_window_from_start(1, -1, [v], [1], v)", "LIMIT must be at least 0"),
                relation("sliding_time_window_sum", WINDOW + SPANS + ", var[n] h 0..4 wide", Schedules::fewPoints)
                        .sizes("n=0..4")
                        .planting((a, random) -> plantEnds(a, random, 0))
                        .rejects("sliding_time_window_sum(1, 1, [v], [1], [])", UNEVEN),
                relation(
                                "track",
                                "int trails 1..3, int[n] trail 1..3, var[n] s 0..2 wide, var[n] e 0..4 wide",
                                Schedules::tracks)
                        .sizes("n=1..5")
                        .where(a -> a.get("trails") <= Items.distinct(a.ints("trail")))
                        .planting((a, random) -> plantEnds(a, random, 0))
                        .rejects("track(2, [1], [v], [v])", "NTRAIL must be between 1 and 1, but is 2"));
    }

    private static IntStream tasks(GroundCall a) {
        return IntStream.range(0, a.size("n"));
    }

    private static void plantEnds(GroundCall a, Random random, int shortest) {
        a.put(
                "e",
                IntStream.of(a.ints("s"))
                        .map(start -> start + shortest + random.nextInt(3))
                        .toArray());
    }

    /** The virtual date of an item, or a date that no case has if its machine is unknown or down. */
    private static int virtualDate(GroundCall a, int item) {
        int machine = Items.indexOf(a.ints("ids"), a.ints("on")[item]);
        if (machine < 0) {
            return Integer.MAX_VALUE;
        }
        Timeline stops = new Timeline(
                a.rows("low")[machine],
                IntStream.of(a.rows("up")[machine]).map(up -> up + 1).toArray());
        int working = a.ints("real")[item] - a.ints("ends")[item];
        long lost = instants()
                .filter(t -> t < working && stops.running(t).findAny().isPresent())
                .count();
        return stops.running(working).findAny().isPresent() ? Integer.MAX_VALUE : a.ints("real")[item] - (int) lost;
    }

    private static boolean onCalendars(GroundCall a) {
        return tasks(a).allMatch(i -> a.ints("virt")[i] == virtualDate(a, i));
    }

    private static void plantDates(GroundCall a, Random random) {
        a.put("on", Items.pickedFrom(a.ints("ids"), a.size("n"), random));
        a.put(
                "virt",
                tasks(a).map(i -> Math.min(virtualDate(a, i), a.ints("real")[i]))
                        .toArray());
    }

    private static List<Integer> earlier(GroundCall a, int task) {
        return tasks(a).filter(i -> a.ints("s")[i] < a.ints("s")[task])
                .mapToObj(i -> i + 1)
                .toList();
    }

    private static boolean inOrder(GroundCall a) {
        Timeline line = Timeline.of(a, "s", "d");
        return line.isOrdered(1)
                && instants().allMatch(t -> line.running(t).count() <= 1)
                && tasks(a).allMatch(j -> a.ints("place")[j] == earlier(a, j).size()
                        && tasks(a).allMatch(i -> a.sets("before").get(j).contains(i + 1)
                                == earlier(a, j).contains(i + 1)));
    }

    private static boolean neverTogether(GroundCall a) {
        Timeline first = Timeline.of(a, "s", "d");
        Timeline second = Timeline.of(a, "t", "c");
        return Timeline.linked(a, "s", "d", "e")
                && Timeline.linked(a, "t", "c", "f")
                && instants()
                        .allMatch(t ->
                                first.running(t).count() * second.running(t).count() == 0);
    }

    private static Meaning batches(String name, Function<Timeline, int[]> shared) {
        return relation(name, TASKS, a -> {
                    Timeline line = Timeline.of(a, "s", "d");
                    return line.isOrdered(0)
                            && instants()
                                    .allMatch(t -> line.running(t)
                                                    .map(i -> shared.apply(line)[i])
                                                    .distinct()
                                                    .count()
                                            <= 1);
                })
                .sizes("n=0..5")
                .rejects(name + "([v], [1, 1])", UNEVEN);
    }

    private static boolean chained(GroundCall a) {
        Timeline line = Timeline.of(a, "s", "d");
        return line.isOrdered(0) && all(a.size("n"), j -> all(j, i -> line.end[i] <= line.start[j]));
    }

    private static boolean shifts(GroundCall a) {
        Timeline line = new Timeline(a.ints("s"), a.ints("e"));
        int[] busy =
                instants().filter(t -> line.running(t).findAny().isPresent()).toArray();
        int opening = 0;
        for (int k = 0; k < busy.length; k++) {
            if (k == 0 || busy[k] - busy[k - 1] - 1 > a.get("pause")) {
                opening = busy[k];
            }
            if (busy[k] + 1 - opening > a.get("span")) {
                return false;
            }
        }
        return line.isOrdered(1);
    }

    private static long work(GroundCall a, int from) {
        return IntStream.range(from, from + a.get("size"))
                .flatMap(Timeline.of(a, "s", "d")::running)
                .count();
    }

    private static boolean fewPoints(GroundCall a) {
        Timeline line = new Timeline(a.ints("s"), a.ints("e"));
        return line.isOrdered(0)
                && atLeast(a, "h", 0)
                && instants()
                        .allMatch(from -> IntStream.range(from, from + a.get("size"))
                                        .flatMap(line::running)
                                        .distinct()
                                        .map(i -> a.ints("h")[i])
                                        .sum()
                                <= a.get("limit"));
    }

    private static boolean tracks(GroundCall a) {
        Timeline line = new Timeline(a.ints("s"), a.ints("e"));
        return line.isOrdered(0)
                && instants()
                        .map(t -> Items.distinct(
                                line.running(t).map(i -> a.ints("trail")[i]).toArray()))
                        .allMatch(trails -> trails == 0 || trails == a.get("trails"));
    }
}
