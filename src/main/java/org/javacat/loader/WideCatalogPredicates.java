package org.javacat.loader;

import static org.javacat.loader.CatalogPredicates.post;
import static org.javacat.loader.CatalogPredicates.relation;
import static org.javacat.loader.CatalogPredicates.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.javacat.automaton.declare.Automaton;
import org.javacat.catalog.Changes;
import org.javacat.catalog.Ground;
import org.javacat.catalog.Relation;
import org.javacat.catalog.Shapes;
import org.javacat.catalog.Skylines;
import org.javacat.catalog.Stretches;
import org.javacat.catalog.WideGround;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.model.Expressions;
import org.jspecify.annotations.Nullable;

/** The relatives of the core sequence constraints, with the conventions of {@link CatalogPredicates}. */
final class WideCatalogPredicates {
    private static final String PREFIX = "fzn_";
    private static final String ITEMS = "var int[]";

    private WideCatalogPredicates() {}

    static @Nullable Definition define(String name) {
        if (!name.startsWith(PREFIX)) {
            return null;
        }
        String stem = PredicateTable.stem(name);
        Property property = property(stem.substring(PREFIX.length()));
        if (property == null) {
            return measure(name.substring(PREFIX.length()));
        }
        return name.equals(stem) ? property.enforced() : name.endsWith("_reif") ? property.reified() : null;
    }

    private static @Nullable Definition measure(String name) {
        return switch (name) {
            case "big_peak" ->
                measure(
                        "var int[], int",
                        v -> WideGround.bigPeaks(v.integers(1), tolerance(v, 2)),
                        a -> Skylines.bigPeak(tolerance(a, 2)));
            case "big_valley" ->
                measure(
                        "var int[], int",
                        v -> WideGround.bigPeaks(Ground.mirrored(v.integers(1)), tolerance(v, 2)),
                        a -> Skylines.bigPeak(tolerance(a, 2)).mirror());
            case "smooth" ->
                measure(
                        "int, var int[]",
                        v -> WideGround.jumps(v.integers(2), tolerance(v, 1)),
                        a -> Changes.smooth(tolerance(a, 1)));
            case "circular_change" ->
                sequence(
                        "var int, var int[], int",
                        v -> v.integer(0) == WideGround.circularChanges(v.integers(1), relation(v, 2)),
                        a -> Changes.postCircular(a.sequences(), name, someItems(a), a.intVar(0), relation(a, 2)));
            case "cyclic_change" -> cyclicChange(false);
            case "cyclic_change_joker" -> cyclicChange(true);
            case "length_first_sequence" ->
                measure(ITEMS, v -> WideGround.lengthOfFirst(v.integers(1)), a -> Changes.lengthOfFirst());
            case "length_last_sequence" ->
                measure(
                        ITEMS,
                        v -> WideGround.lengthOfFirst(WideGround.reversed(v.integers(1))),
                        a -> Changes.lengthOfLast());
            case "nvisible_from_start" ->
                measure(ITEMS, v -> WideGround.visibleFromStart(v.integers(1)), a -> Skylines.visibleFromStart());
            case "nvisible_from_end" ->
                sequence(
                        "var int, var int[]",
                        v -> v.integer(0) == WideGround.visibleFromStart(WideGround.reversed(v.integers(1))),
                        a -> Skylines.postVisibleFromEnd(a.sequences(), name, someItems(a), a.intVar(0)));
            case "group" ->
                measures(
                        6,
                        "set",
                        v -> WideGround.group(v.integers(6), v.set(7), false),
                        a -> Stretches.group(a.set(7)));
            case "full_group" ->
                measures(
                        6,
                        "set",
                        v -> WideGround.group(v.integers(6), v.set(7), true),
                        a -> Stretches.fullGroup(a.set(7), a.length(6)));
            case "group_skip_isolated_item" ->
                measures(
                        4,
                        "set",
                        v -> WideGround.groupSkipIsolatedItem(v.integers(4), v.set(5)),
                        a -> Stretches.groupSkipIsolatedItem(a.set(5)));
            case "change_continuity" ->
                measures(
                        8,
                        "int",
                        v -> WideGround.changeContinuity(v.integers(8), relation(v, 9)),
                        a -> Stretches.changeContinuity(relation(a, 9)));
            default -> null;
        };
    }

    private static @Nullable Property property(String name) {
        return switch (name) {
            case "no_peak" -> ofPeaks(x -> Ground.peaks(x).isEmpty(), Skylines.noPeak());
            case "no_valley" -> ofValleys(x -> Ground.peaks(x).isEmpty(), Skylines.noPeak());
            case "all_equal_peak_max" -> ofPeaks(WideGround::peaksAreTopmost, Skylines.topmostPeaks());
            case "all_equal_valley_min" -> ofValleys(WideGround::peaksAreTopmost, Skylines.topmostPeaks());
            case "all_equal_valley" -> ofValleys(ordered(Relation.EQUAL), Shapes.orderedPeaks(Relation.EQUAL));
            case "increasing_peak" -> ofPeaks(ordered(Relation.AT_MOST), Shapes.orderedPeaks(Relation.AT_MOST));
            case "decreasing_peak" -> ofPeaks(ordered(Relation.AT_LEAST), Shapes.orderedPeaks(Relation.AT_LEAST));
            case "increasing_valley" -> ofValleys(ordered(Relation.AT_LEAST), Shapes.orderedPeaks(Relation.AT_LEAST));
            case "decreasing_valley" -> ofValleys(ordered(Relation.AT_MOST), Shapes.orderedPeaks(Relation.AT_MOST));
            case "global_contiguity" ->
                unbroken(ITEMS, v -> WideGround.onesAreContiguous(v.integers(0)), a -> Stretches.contiguity());
            case "min_dist_between_inflexion" ->
                unbroken(
                        "int, var int[]",
                        v -> WideGround.leastDistanceBetweenTurns(v.integers(1)) <= v.integer(0),
                        a -> isWholeLength(a, "MINDIST")
                                ? new Automaton().broken()
                                : Skylines.closeTurns(a.integer(0)));
            case "min_size_full_zero_stretch" ->
                unbroken(
                        "int, var int[]",
                        v -> WideGround.shortestInnerZeros(v.integers(1)) <= v.integer(0),
                        a -> isWholeLength(a, "MINSIZE")
                                ? new Automaton().broken()
                                : Stretches.shortZeroStretch(a.integer(0)));
            case "sliding_card_skip0" ->
                unbroken(
                        "int, int, var int[], set",
                        v -> WideGround.stretchesHold(v.integers(2), v.integer(0), v.integer(1), v.set(3)),
                        WideCatalogPredicates::cardinalities);
            case "sum_of_increments" ->
                new Property(
                        "var int[], var int",
                        v -> WideGround.incrementsAreWithin(v.integers(0), v.integer(1)),
                        (a, holds) -> Skylines.postIncrements(a.sequences(), name, items(a), a.intVar(1), holds));
            default -> null;
        };
    }

    /** A constraint without a result. Its poster is given the literal that says whether it holds. */
    private record Property(String signature, Definition.Checker checker, ObjIntConsumer<Arguments> poster) {
        Definition enforced() {
            return sequence(signature, checker, a -> poster.accept(a, Lit.TRUE));
        }

        Definition reified() {
            int last = ArgumentType.parse(signature).length;
            return sequence(
                    signature + ", var bool",
                    v -> v.bool(last) == checker.holds(v),
                    a -> poster.accept(a, a.literal(last)));
        }
    }

    private static Property unbroken(
            String signature, Definition.Checker checker, Function<Arguments, Automaton> automaton) {
        return new Property(
                signature,
                checker,
                (a, holds) -> post(a, automaton.apply(a), items(a), a.engine().asInt(Lit.not(holds))));
    }

    private static Property ofPeaks(Predicate<long[]> holds, Automaton automaton) {
        return unbroken(ITEMS, v -> holds.test(v.integers(0)), a -> automaton);
    }

    private static Property ofValleys(Predicate<long[]> holds, Automaton automaton) {
        return ofPeaks(x -> holds.test(Ground.mirrored(x)), automaton.mirror());
    }

    private static Predicate<long[]> ordered(Relation relation) {
        return x -> Ground.peaksAreOrdered(x, relation);
    }

    /** The first argument is the result, and the others follow it. */
    private static Definition measure(
            String others, ToLongFunction<Values> ground, Function<Arguments, Automaton> automaton) {
        return sequence(
                "var int, " + others,
                v -> v.integer(0) == ground.applyAsLong(v),
                a -> post(a, automaton.apply(a), someItems(a), a.intVar(0)));
    }

    /** The results come first, then the items and one parameter. */
    private static Definition measures(
            int count,
            String parameter,
            Function<Values, long[]> ground,
            Function<Arguments, List<Automaton>> automata) {
        return sequence(
                "var int, ".repeat(count) + "var int[], " + parameter,
                v -> {
                    long[] results = new long[count];
                    Arrays.setAll(results, v::integer);
                    return Arrays.equals(results, ground.apply(v));
                },
                a -> {
                    List<Automaton> each = automata.apply(a);
                    for (int i = 0; i < count && !a.engine().isRefuted(); i++) {
                        post(a, each.get(i), items(a), a.intVar(i));
                    }
                });
    }

    private static Definition cyclicChange(boolean jokers) {
        return sequence(
                "var int, int, var int[], int",
                v -> WideGround.allWithin(v.integers(2), jokers ? Long.MAX_VALUE : cycle(v) - 1)
                        && v.integer(0) == WideGround.cyclicChanges(v.integers(2), cycle(v), relation(v, 3)),
                a -> {
                    Automaton automaton = Changes.cyclic(cycle(a), relation(a, 3));
                    for (IntVar item : items(a)) {
                        a.engine().addClause(item.atLeast(0));
                        a.engine().addClause(jokers ? Lit.TRUE : item.atMost(cycle(a) - 1));
                    }
                    if (!a.engine().isRefuted()) {
                        post(a, automaton, items(a), a.intVar(0));
                    }
                });
    }

    private static Automaton cardinalities(Arguments a) {
        long least = a.integer(0);
        long most = a.integer(1);
        a.require(0 <= least && least <= most && most <= a.length(2), "0 <= ATLEAST <= ATMOST <= the length must hold");
        a.require(!a.set(3).contains(0), "VALUES must not hold 0");
        return Stretches.cardinalities(least, most, a.set(3));
    }

    /** A bound that is the length of the sequence is met even where there is nothing to measure. */
    private static boolean isWholeLength(Arguments a, String bound) {
        a.require(a.integer(0) >= 0 && a.integer(0) <= a.length(1), bound + " must be between 0 and the length");
        return a.integer(0) == a.length(1);
    }

    private static long tolerance(Call call, int position) {
        long tolerance = Expressions.constantOf(call.expr(position));
        call.require(tolerance >= 0, "TOLERANCE must be at least 0");
        return tolerance;
    }

    private static long cycle(Call call) {
        long cycle = Expressions.constantOf(call.expr(1));
        call.require(cycle >= 1, "CYCLE_LENGTH must be at least 1");
        return cycle;
    }

    /** The one argument that is an array. */
    private static IntVar[] items(Arguments a) {
        int position = 0;
        while (!(a.expr(position) instanceof ArrayExpr)) {
            position++;
        }
        return a.intVars(position);
    }

    private static IntVar[] someItems(Arguments a) {
        IntVar[] items = items(a);
        a.require(items.length > 0, "VARIABLES must have a length of at least 1");
        return items;
    }
}
