package org.javacat.tools.reference;

import static java.util.stream.IntStream.range;
import static org.javacat.tools.reference.GroundDefinition.UNDEFINED;
import static org.javacat.tools.reference.GroundDefinition.function;
import static org.javacat.tools.reference.GroundDefinition.functions;
import static org.javacat.tools.reference.GroundDefinition.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The constraints that depend on the order of the items, mostly as regular expressions over comparisons. */
final class SequenceDefinitions {
    private static final int NO_PEAK = -1_000_000;

    private SequenceDefinitions() {}

    static List<GroundDefinition> all() {
        List<GroundDefinition> all = new ArrayList<>();
        Map<String, ToIntFunction<int[]>> measures = measures();
        measures.forEach((name, measure) -> {
            boolean natural = name.equals("and");
            GroundDefinition split = relation(
                    "equilibrium", "x1 index index 0..2 1..2 -2..-1 0..3 \"" + name + "\"", v -> balanced(v, measure));
            GroundDefinition even = relation(
                    "equilibrium", "x2 index index 0..2 1..1 1..1 0..1 \"" + name + "\"", v -> balanced(v, measure));
            GroundDefinition chosen = name.length() % 4 == 0 ? split : even;
            all.add(natural ? chosen.onNaturals() : chosen);
            if (!List.of("change", "longest_change", "sum_ctr").contains(name)) {
                String array = natural ? "x2" : name.endsWith("slope") ? "x1" : "x0";
                GroundDefinition alone = function(name, "result " + array, v -> measure.applyAsInt(v.x()));
                all.add(natural ? alone.onNaturals() : alone);
            }
        });
        all.addAll(peaks("peak", "max", "increasing", "decreasing", x -> x));
        all.addAll(peaks("valley", "min", "decreasing", "increasing", SequenceDefinitions::mirrored));
        all.addAll(changes());
        all.addAll(groups());
        return all;
    }

    private static Map<String, ToIntFunction<int[]>> measures() {
        Map<String, ToIntFunction<int[]>> m = new TreeMap<>();
        m.put("among_diff_0", x -> (int) IntStream.of(x).filter(v -> v != 0).count());
        m.put("and", x -> x.length < 2 || !bits(x) ? UNDEFINED : IntStream.of(x).reduce(1, (a, b) -> a * b));
        m.put("change", x -> find("[<>]", signature(x)).size());
        m.put("deepest_valley", x -> -heights(mirrored(x)).max().orElse(NO_PEAK));
        m.put("highest_peak", x -> heights(x).max().orElse(NO_PEAK));
        m.put("increasing_nvalue", x -> signature(x).contains(">") ? UNDEFINED : ValueDefinitions.distinct(x));
        m.put("inflexion", x -> turns(x).length);
        m.put("longest_change", x -> most(sizes("[<>]+", signature(x)).map(size -> size + 1)));
        m.put("longest_decreasing_sequence", x -> longestRise(mirrored(x)));
        m.put("longest_increasing_sequence", SequenceDefinitions::longestRise);
        m.put("max_decreasing_slope", x -> most(rises(mirrored(x))));
        m.put("max_increasing_slope", x -> most(rises(x)));
        m.put("min_decreasing_slope", x -> least(rises(mirrored(x))));
        m.put("min_increasing_slope", x -> least(rises(x)));
        m.put("min_width_peak", SequenceDefinitions::leastWidth);
        m.put("min_width_valley", x -> leastWidth(mirrored(x)));
        m.put("peak", x -> (int) heights(x).count());
        m.put("sum_ctr", x -> IntStream.of(x).sum());
        m.put("valley", x -> (int) heights(mirrored(x)).count());
        return m;
    }

    private static boolean balanced(CaseValues v, ToIntFunction<int[]> measure) {
        if (v.var(0) < 1 || v.var(1) > v.n() || v.var(1) - v.var(0) != v.par(0)) {
            return false;
        }
        int left = measure.applyAsInt(Arrays.copyOf(v.x(), v.var(0)));
        int right = measure.applyAsInt(Arrays.copyOfRange(v.x(), v.var(1) - 1, v.n()));
        return left != UNDEFINED && right != UNDEFINED && Math.abs(v.par(1) * left - v.par(2) * right) <= v.par(3);
    }

    private static List<GroundDefinition> peaks(
            String peak, String max, String up, String down, UnaryOperator<int[]> view) {
        return List.of(
                relation(
                        "all_equal_" + peak,
                        "x1",
                        v -> heights(view.apply(v.x())).distinct().count() <= 1),
                relation("all_equal_" + peak + "_" + max, "x1", v -> nothingAbovePeaks(view.apply(v.x()))),
                relation(
                        up + "_" + peak,
                        "x1",
                        v -> !signature(heights(view.apply(v.x())).toArray()).contains(">")),
                relation(
                        down + "_" + peak,
                        "x1",
                        v -> !signature(heights(view.apply(v.x())).toArray()).contains("<")),
                relation("no_" + peak, "x1", v -> signature(view.apply(v.x())).matches("[>=]*[<=]*")),
                function("big_" + peak, "result x0 0..2", v -> bigPeaks(view.apply(v.x()), v.par(0), 0)));
    }

    private static List<GroundDefinition> changes() {
        return List.of(
                function(
                        "change",
                        "result x0 atom",
                        v -> find("y", compared(v, v.x())).size()),
                function(
                        "longest_change",
                        "result x0 atom",
                        v -> most(sizes("y+", compared(v, v.x())).map(k -> k + 1))),
                function(
                        "circular_change",
                        "result x0 atom",
                        v -> range(0, v.n())
                                .filter(i -> v.compare(v.x()[i], v.x()[(i + 1) % v.n()]))
                                .count()),
                function("cyclic_change", "result 1..4 x0 atom", v -> cyclic(v, v.par(0) - 1))
                        .onNaturals(),
                function("cyclic_change_joker", "result 1..3 x0 atom", v -> cyclic(v, Integer.MAX_VALUE))
                        .onNaturals(),
                function(
                        "distance_change",
                        "result x0 y atom",
                        v -> range(0, v.n() - 1)
                                .filter(i -> compared(v, v.x()).charAt(i)
                                        != compared(v, v.y()).charAt(i))
                                .count()),
                function(
                        "smooth",
                        "result 0..3 x0",
                        v -> IntStream.concat(rises(v.x()), rises(mirrored(v.x())))
                                .filter(step -> step > v.par(0))
                                .count()),
                functions("change_continuity", "result ".repeat(8) + "x0 atom", v -> {
                    int[] yes = summary("y+", compared(v, v.x()), 1);
                    int[] no = summary("n+", compared(v, v.x()), 1);
                    return new int[] {yes[0], no[0], yes[1], yes[2], no[1], no[2], yes[3], no[3]};
                }),
                relation(
                        "min_dist_between_inflexion",
                        "0..n x0",
                        v -> v.par(0) >= rises(turns(v.x())).min().orElse(v.n())),
                function("nvisible_from_start", "result x0", v -> visible(v.x())),
                function("nvisible_from_end", "result x0", v -> visible(reversed(v.x()))),
                relation(
                                "sum_of_increments",
                                "x0 var",
                                v -> IntStream.of(v.x()).allMatch(item -> item >= 0)
                                        && IntStream.of(v.x()).limit(1).sum()
                                                        + rises(v.x()).sum()
                                                <= v.var(0))
                        .onNaturals());
    }

    private static List<GroundDefinition> groups() {
        return List.of(
                functions("group", "result ".repeat(6) + "x0 set", v -> groupsAndGaps(v, "y+", "n+")),
                functions(
                        "full_group",
                        "result ".repeat(6) + "x0 set",
                        v -> groupsAndGaps(v, "(?<=n)y+(?=n)", "(?<=y)n+(?=y)")),
                functions("group_skip_isolated_item", "result ".repeat(4) + "x0 set", v -> {
                    int[] groups = summary("yy+", marked(v.x(), v.set()::contains), 0);
                    groups[3] = find("y", marked(v.x(), v.set()::contains)).size();
                    return groups;
                }),
                relation(
                                "global_contiguity",
                                "x0",
                                v -> bits(v.x())
                                        && marked(v.x(), item -> item == 1).matches("n*y*n*"))
                        .onNaturals(),
                relation(
                                "multi_global_contiguity",
                                "x0",
                                v -> IntStream.of(v.x())
                                        .allMatch(a -> a == 0
                                                || (a > 0
                                                        && marked(v.x(), b -> a == b)
                                                                .matches("n*y*n*"))))
                        .onNaturals(),
                function("length_first_sequence", "result x0", v -> leading(v.x())),
                function("length_last_sequence", "result x0", v -> leading(reversed(v.x()))),
                relation(
                                "min_size_full_zero_stretch",
                                "0..n x0",
                                v -> v.par(0)
                                        >= sizes("(?<=n)y+(?=n)", marked(v.x(), item -> item == 0))
                                                .min()
                                                .orElse(v.n()))
                        .onNaturals(),
                relation(
                                "sliding_card_skip0",
                                "0..1 p..n x1 set",
                                v -> find("y+", marked(v.x(), item -> item != 0)).stream()
                                        .mapToLong(run -> Arrays.stream(v.x(), run.start(), run.end())
                                                .filter(v.set()::contains)
                                                .count())
                                        .allMatch(count -> v.par(0) <= count && count <= v.par(1)))
                        .onNaturals());
    }

    private static int[] groupsAndGaps(CaseValues v, String group, String gap) {
        int[] groups = summary(group, marked(v.x(), v.set()::contains), 0);
        int[] gaps = summary(gap, marked(v.x(), v.set()::contains), 0);
        return new int[] {groups[0], groups[1], groups[2], gaps[1], gaps[2], groups[3]};
    }

    /** The number of matches, their least and greatest size with extra added, and their total size. */
    private static int[] summary(String pattern, String text, int extra) {
        return new int[] {
            find(pattern, text).size(),
            least(sizes(pattern, text).map(size -> size + extra)),
            most(sizes(pattern, text).map(size -> size + extra)),
            sizes(pattern, text).sum()
        };
    }

    private static long cyclic(CaseValues v, int greatest) {
        int cycle = v.par(0);
        int[] x = v.x();
        return IntStream.of(x).anyMatch(item -> item < 0 || item > greatest)
                ? UNDEFINED
                : range(1, x.length)
                        .filter(i -> x[i - 1] < cycle && x[i] < cycle && v.compare((x[i - 1] + 1) % cycle, x[i]))
                        .count();
    }

    /** The most triples low, high, low that can be chosen one after the other, from a position on. */
    private static int bigPeaks(int[] x, int tolerance, int from) {
        int best = 0;
        for (int i = from; i < x.length; i++) {
            for (int top = i + 1; top < x.length; top++) {
                for (int j = top + 1; j < x.length; j++) {
                    if (x[top] - Math.max(x[i], x[j]) > tolerance) {
                        best = Math.max(best, 1 + bigPeaks(x, tolerance, j));
                    }
                }
            }
        }
        return best;
    }

    private static boolean nothingAbovePeaks(int[] x) {
        int firstRise = Math.max(0, signature(x).indexOf('<'));
        return heights(x).allMatch(h -> Arrays.stream(x, firstRise, x.length).allMatch(item -> item <= h));
    }

    private static long visible(int[] x) {
        return range(0, x.length)
                .filter(i -> range(0, i).allMatch(j -> x[j] < x[i]))
                .count();
    }

    private static long leading(int[] x) {
        return IntStream.of(x).takeWhile(item -> item == x[0]).count();
    }

    private static int[] turns(int[] x) {
        String signature = signature(x);
        return range(1, x.length)
                .filter(i -> signature.substring(0, i).matches(".*(<=*>|>=*<)"))
                .toArray();
    }

    private static int leastWidth(int[] x) {
        return least(sizes("<[<=]*[>=]*>", signature(x)).map(size -> size - 1));
    }

    private static int longestRise(int[] x) {
        return most(find("[<=]+", signature(x)).stream().mapToInt(run -> x[run.end()] - x[run.start()]));
    }

    private static IntStream heights(int[] x) {
        return find("<=*>", signature(x)).stream().mapToInt(top -> x[top.start() + 1]);
    }

    private static IntStream rises(int[] x) {
        return range(1, x.length).map(i -> x[i] - x[i - 1]).filter(step -> step > 0);
    }

    static boolean bits(int[] x) {
        return IntStream.of(x).allMatch(v -> v == 0 || v == 1);
    }

    static String signature(int[] x) {
        return range(1, x.length)
                .mapToObj(i -> x[i - 1] < x[i] ? "<" : x[i - 1] > x[i] ? ">" : "=")
                .collect(Collectors.joining());
    }

    private static String compared(CaseValues v, int[] x) {
        return marked(range(1, x.length).toArray(), i -> v.compare(x[i - 1], x[i]));
    }

    private static String marked(int[] x, IntPredicate yes) {
        return IntStream.of(x).mapToObj(v -> yes.test(v) ? "y" : "n").collect(Collectors.joining());
    }

    private static List<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static IntStream sizes(String pattern, String text) {
        return find(pattern, text).stream().mapToInt(match -> match.group().length());
    }

    private static int[] mirrored(int[] x) {
        return IntStream.of(x).map(v -> -v).toArray();
    }

    private static int[] reversed(int[] x) {
        return range(0, x.length).map(i -> x[x.length - 1 - i]).toArray();
    }

    static int least(IntStream values) {
        return values.min().orElse(0);
    }

    static int most(IntStream values) {
        return values.max().orElse(0);
    }
}
