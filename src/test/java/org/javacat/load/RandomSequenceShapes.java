package org.javacat.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.javacat.base.IntSet;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.GroundSequences;
import org.javacat.catalog.balance.Checkers;
import org.javacat.catalog.balance.EquilibriumMeasure;
import org.javacat.catalog.changes.Changes;
import org.javacat.catalog.changes.CyclicChanges;
import org.javacat.catalog.changes.Increments;
import org.javacat.catalog.groups.EndRuns;
import org.javacat.catalog.groups.Groups;
import org.javacat.catalog.peaks.BigPeaks;
import org.javacat.catalog.peaks.PeakCounts;
import org.javacat.catalog.peaks.PeakHeights;
import org.javacat.catalog.peaks.PeakWidths;
import org.jspecify.annotations.Nullable;

/** One catalog constraint on a sequence, on slices of it, on its reverse, or with constants at its ends. */
final class RandomSequenceShapes {
    private static final long NO_PEAK = -1_000_000;

    private static final List<EquilibriumMeasure> COUNTS = List.of(
            EquilibriumMeasure.PEAK,
            EquilibriumMeasure.PEAK,
            EquilibriumMeasure.VALLEY,
            EquilibriumMeasure.INFLEXION,
            EquilibriumMeasure.INFLEXION,
            EquilibriumMeasure.MIN_WIDTH_PEAK,
            EquilibriumMeasure.MIN_WIDTH_VALLEY);

    private static final List<EquilibriumMeasure> DIFFERENCES = List.of(
            EquilibriumMeasure.MAX_INCREASING_SLOPE,
            EquilibriumMeasure.MAX_DECREASING_SLOPE,
            EquilibriumMeasure.MIN_INCREASING_SLOPE,
            EquilibriumMeasure.MIN_DECREASING_SLOPE,
            EquilibriumMeasure.LONGEST_INCREASING_SEQUENCE,
            EquilibriumMeasure.LONGEST_DECREASING_SEQUENCE);

    private final RandomSequenceModel model;
    private final Flattener flat;
    private final int kind;
    private final EquilibriumMeasure count;
    private final EquilibriumMeasure difference;
    private final Comparison relation;
    private final boolean mirrored;
    private final boolean priced;
    private final @Nullable RandomTimeSeries series;

    /** The constraint is drawn here, so that all windows get the same one. */
    RandomSequenceShapes(RandomSequenceModel model) {
        this.model = model;
        flat = model.flat;
        kind = (int) model.between(0, 31);
        count = model.pick(COUNTS);
        difference = model.pick(DIFFERENCES);
        relation = model.oneIn(3) ? Comparison.DIFFERENT : model.pick(List.of(Comparison.values()));
        mirrored = model.oneIn(2);
        priced = model.oneIn(model.hasTimeSeries ? 2 : 4);
        series = model.hasTimeSeries && !model.oneIn(5) ? new RandomTimeSeries(model, this) : null;
    }

    void post(List<Quantity> x) {
        for (List<Quantity> view : views(x)) {
            model.attempt(series == null ? () -> constrain(view) : () -> series.constrain(view));
        }
    }

    private List<List<Quantity>> views(List<Quantity> x) {
        List<Quantity> whole = new ArrayList<>(x);
        if (model.oneIn(6)) {
            long ends = model.between(1, 3);
            if (ends != 2) {
                whole.add(0, Quantity.constant(model.oneIn(2) ? x.get(0).min() : level(x)));
            }
            if (ends != 1) {
                whole.add(Quantity.constant(model.oneIn(2) ? x.get(0).min() : level(x)));
            }
        }
        if (model.oneIn(7)) {
            Collections.reverse(whole);
        }
        if (whole.size() < 4 || !model.oneIn(3)) {
            return List.of(whole);
        }
        int width = (int) model.between(3, whole.size() - 1);
        int stride = (int) model.pick(1, 2, width - 1, width, whole.size());
        List<List<Quantity>> windows = new ArrayList<>();
        for (int first = (int) model.pick(0, 0, 1); first + 2 <= whole.size(); first += stride) {
            windows.add(whole.subList(first, Math.min(whole.size(), first + width)));
        }
        return windows;
    }

    private void constrain(List<Quantity> x) {
        int n = x.size();
        int code = List.of(Comparison.values()).indexOf(relation) + 1;
        long low = x.stream().mapToLong(Quantity::min).min().orElseThrow();
        long high = x.stream().mapToLong(Quantity::max).max().orElseThrow();
        long tolerance = Math.abs(model.near(x.get(1).minus(x.get(0))));
        String extremum = mirrored ? "valley" : "peak";
        switch (kind) {
            case 0, 1, 2, 3, 4, 5, 6, 7, 8 -> measure(count, x, 0, n);
            case 9, 10, 11, 12, 13 -> measure(difference, x, 0, high - low);
            case 14, 15 -> {
                long none = mirrored ? -NO_PEAK : NO_PEAK;
                EquilibriumMeasure height =
                        mirrored ? EquilibriumMeasure.DEEPEST_VALLEY : EquilibriumMeasure.HIGHEST_PEAK;
                measure(height, x, Math.min(low, none), Math.max(high, none));
            }
            case 16, 17 ->
                counter(
                        "change(%s, %s, " + code + ")",
                        x,
                        v -> Changes.change(relation).valueOn(v).longValueExact());
            case 18 -> {
                if (mirrored) {
                    counter(
                            "longest_change(%s, %s, " + code + ")",
                            x,
                            v -> Changes.longestChange(relation).valueOn(v).longValueExact());
                } else {
                    counter(
                            "circular_change(%s, %s, " + code + ")",
                            x,
                            v -> CyclicChanges.circular(relation).valueOn(v).longValueExact());
                }
            }
            case 19, 20 ->
                counter(
                        "smooth(%s, " + tolerance + ", %s)",
                        x,
                        v -> Changes.smooth(tolerance).valueOn(v).longValueExact());
            case 21 ->
                counter(
                        "big_" + extremum + "(%s, %s, " + tolerance + ")",
                        x,
                        v -> BigPeaks.bigPeak(tolerance).valueOn(facing(v)).longValueExact());
            case 22 ->
                counter(
                        mirrored ? "length_last_sequence(%s, %s)" : "length_first_sequence(%s, %s)",
                        x,
                        v -> EndRuns.lengthOfFirst()
                                .valueOn(mirrored ? GroundSequences.reversed(v) : v)
                                .longValueExact());
            case 23, 24 -> groups(x, Math.min(level(x), high), high);
            case 25 -> ordering(x, extremum);
            case 26 -> {
                long distance = model.between(1, n);
                if (model.oneIn(2)) {
                    property(
                            "no_" + extremum,
                            x.toString(),
                            x,
                            v -> PeakCounts.noPeak().checker().test(facing(v)));
                } else {
                    property(
                            "min_dist_between_inflexion",
                            distance + ", " + x,
                            x,
                            v -> PeakWidths.turnsWithin(distance, v.length)
                                    .checker()
                                    .test(v));
                }
            }
            case 27, 28 -> increments(x, high);
            case 29 -> {
                Function<long[], long[]> results =
                        Groups.changeContinuity(relation).checker();
                flat.constraints.add("fzn_change_continuity(%s, %s, %d)".formatted(several(8, x, results), x, code));
            }
            default -> regular(x, low, high);
        }
    }

    private long level(List<Quantity> x) {
        return model.near(model.pick(x).times(1));
    }

    private long[] facing(long[] values) {
        return mirrored ? GroundSequences.mirrored(values) : values;
    }

    static long[] valuesOf(List<Quantity> x, long[] items) {
        long[] values = new long[x.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = x.get(i).at(items);
        }
        return values;
    }

    private void measure(EquilibriumMeasure measure, List<Quantity> x, long min, long max) {
        ToLongFunction<long[]> meaning =
                items -> Objects.requireNonNull(Checkers.of(measure).valueOn(valuesOf(x, items)))
                        .longValueExact();
        flat.constraints.add("fzn_%s(%s, %s)".formatted(measure.catalogName(), result(min, max, meaning, true), x));
    }

    private void counter(String call, List<Quantity> x, ToLongFunction<long[]> measure) {
        Quantity result = result(0, x.size(), items -> measure.applyAsLong(valuesOf(x, items)), true);
        flat.constraints.add("fzn_" + call.formatted(result, x));
    }

    /** A result that is fixed, bounded from a side, zero or large, or free; and that may have a price. */
    Quantity result(long min, long max, ToLongFunction<long[]> meaning, boolean matters) {
        if (!matters) {
            return flat.declare(min + ".." + max, "", min, max, meaning);
        }
        long hidden = model.hidden(new Quantity("result", min, max, meaning));
        long slack = model.pick(0, 0, 0, 1, 1, 2);
        Quantity result =
                switch ((int) model.between(priced ? 1 : 0, priced ? 11 : 7)) {
                    case 0 -> {
                        long fixed = hidden + model.pick(0, 0, 0, 1);
                        flat.rules.add(items -> meaning.applyAsLong(items) == fixed);
                        yield Quantity.constant(fixed);
                    }
                    case 1, 2, 3, 4 -> flat.named(min, Math.min(max, hidden + slack), meaning);
                    case 5 -> flat.named(Math.max(min, hidden - slack), max, meaning);
                    case 6 -> flat.named(hidden - slack, hidden + 1, meaning);
                    case 7 -> {
                        long[] allowed = {min, hidden, hidden + 1, hidden + 2, max};
                        flat.rules.add(items -> {
                            long value = meaning.applyAsLong(items);
                            return value == min || value == max || (hidden <= value && value <= hidden + 2);
                        });
                        yield flat.declare(Flattener.set(allowed), "", min, Math.max(max, hidden + 2), meaning);
                    }
                    default -> flat.declare(min + ".." + max, " :: var_is_introduced", min, max, meaning);
                };
        if (priced) {
            model.charge(model.price(true), result);
            model.determined.add(result);
        }
        return result;
    }

    /** Modellers care for one or two results of many. */
    private String several(int results, List<Quantity> x, Function<long[], long[]> measures) {
        StringJoiner arguments = new StringJoiner(", ");
        long chosen = model.between(0, results - 1);
        for (int i = 0; i < results; i++) {
            int index = i;
            ToLongFunction<long[]> meaning = items -> measures.apply(valuesOf(x, items))[index];
            arguments.add(
                    result(0, x.size(), meaning, i == chosen || model.oneIn(8)).text());
        }
        return arguments.toString();
    }

    private void groups(List<Quantity> x, long from, long to) {
        IntSet members = IntSet.range(from, to);
        String name = model.pick(List.of("group", "group", "group", "full_group", "group_skip_isolated_item"));
        String results = name.endsWith("group")
                ? several(
                        6,
                        x,
                        (name.startsWith("full") ? Groups.fullGroup(members, x.size()) : Groups.group(members))
                                .checker())
                : several(4, x, Groups.groupSkipIsolatedItem(members).checker());
        flat.constraints.add("fzn_%s(%s, %s, %d..%d)".formatted(name, results, x, from, to));
    }

    private void ordering(List<Quantity> x, String extremum) {
        String order = model.pick(List.of("all_equal_", "all_equal_", "increasing_", "decreasing_"));
        Comparison heights = order.startsWith("all")
                ? Comparison.EQUAL
                : order.startsWith("increasing") != mirrored ? Comparison.AT_MOST : Comparison.AT_LEAST;
        property(
                order + extremum,
                x.toString(),
                x,
                v -> PeakHeights.orderedPeaks(heights).checker().test(facing(v)));
    }

    private void property(String name, String arguments, List<Quantity> x, Predicate<long[]> holds) {
        Predicate<long[]> meaning = items -> holds.test(valuesOf(x, items));
        if (priced) {
            model.charge(
                    model.price(true), flat.count(flat.bool("fzn_" + name + "_reif(" + arguments + ", $)", meaning)));
        } else {
            flat.require("fzn_" + name + "(" + arguments + ")", meaning);
        }
    }

    private void increments(List<Quantity> x, long high) {
        ToLongFunction<long[]> rises = items -> {
            long total = 0;
            long before = 0;
            for (long value : valuesOf(x, items)) {
                total += Math.max(0, value - before);
                before = value;
            }
            return total;
        };
        long most = model.hidden(new Quantity("rises", 0, 0, rises)) + model.between(0, Math.min(5, Math.abs(high)));
        Quantity limit = Quantity.constant(most);
        if (priced) {
            limit = flat.named(0, most, rises);
            model.charge(model.price(false), limit);
            model.leastPossible.add(limit);
        }
        flat.require(
                "fzn_sum_of_increments(" + x + ", " + limit + ")",
                items -> Increments.incrementsAreWithin(valuesOf(x, items), most));
    }

    /** Over the items moved to count from 1, or over whether each reaches a level. */
    private void regular(List<Quantity> x, long low, long high) {
        boolean direct = high - low < 45 && !model.oneIn(4);
        long level = level(x);
        List<Quantity> word = x.stream()
                .map(item -> direct
                        ? item.plus(1 - low)
                        : flat.count(flat.compare(item.plus(-level), Comparison.AT_LEAST))
                                .plus(1))
                .map(flat::variable)
                .toList();
        int states = (int) model.between(2, 4);
        int letters = direct ? (int) (high - low + 1) : 2;
        long[] next = model.numbers((long) states * letters, 0, states);
        int state = 1;
        for (Quantity letter : word) {
            int arc = (state - 1) * letters + (int) model.hidden(letter) - 1;
            next[arc] = next[arc] == 0 ? model.between(1, states) : next[arc];
            state = (int) next[arc];
        }
        long[] accepting = {state, model.between(1, states)};
        String call = "javacat_regular(%s, %d, %d, %s, 1, %s)"
                .formatted(word, states, letters, Arrays.toString(next), Flattener.set(accepting));
        flat.require(call, items -> {
            long at = 1;
            for (int i = 0; i < word.size() && at != 0; i++) {
                at = next[(int) ((at - 1) * letters + word.get(i).at(items) - 1)];
            }
            return at == accepting[0] || at == accepting[1];
        });
    }
}
