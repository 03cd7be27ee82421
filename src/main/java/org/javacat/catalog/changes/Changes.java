package org.javacat.catalog.changes;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.automaton.declare.Term.plus;
import static org.javacat.catalog.SequencePredicates.measure;

import java.util.Arrays;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Term;
import org.javacat.base.IntSet;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** How often an item and the next stand in some comparison, in all and in a row. */
public final class Changes {
    private Changes() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_change" ->
                measure(
                                "var int, var int[], int",
                                call -> change(Comparison.at(call, 2)).fromLength(0))
                        .counting();
            case "fzn_longest_change" ->
                measure(
                                "var int, var int[], int",
                                call -> longestChange(Comparison.at(call, 2)).fromLength(0))
                        .counting();
            case "fzn_smooth" ->
                measure("var int, int, var int[]", call -> smooth(call.integerFrom(1, "TOLERANCE", 0)))
                        .counting();
            case "fzn_increasing_nvalue" -> measure(increasingNvalue()).counting();
            default -> null;
        };
    }

    public static Measure change(Comparison comparison) {
        Automaton a = new Automaton();
        a.onPair.count(comparison.onRise(RISE));
        return Measure.of(a, x -> changesOf(x, comparison));
    }

    private static long changesOf(long[] x, Comparison comparison) {
        long count = 0;
        for (int i = 1; i < x.length; i++) {
            count += comparison.holds(x[i - 1], x[i]) ? 1 : 0;
        }
        return count;
    }

    public static Measure longestChange(Comparison comparison) {
        Automaton a = new Automaton();
        Condition holds = comparison.onRise(RISE);
        Term.Register run = a.counter(1);
        a.onPair.set(run, ifElse(holds, plus(run, 1), Term.of(1))).emit(holds, plus(run, 1));
        return Measure.of(a.greatest(0), x -> longestChangeOf(x, comparison));
    }

    private static long longestChangeOf(long[] x, Comparison comparison) {
        long longest = 0;
        for (int first = 0, last = 0; first < x.length; first = ++last) {
            while (last + 1 < x.length && comparison.holds(x[last], x[last + 1])) {
                last++;
            }
            longest = last > first ? Math.max(longest, last - first + 1L) : longest;
        }
        return longest;
    }

    public static Measure smooth(long tolerance) {
        Automaton a = new Automaton();
        a.onPair.count(not(in(RISE, IntSet.range(-tolerance, tolerance))));
        return Measure.of(a, x -> jumpsOf(x, tolerance));
    }

    private static long jumpsOf(long[] x, long tolerance) {
        long count = 0;
        for (int i = 1; i < x.length; i++) {
            count += Math.abs(x[i] - x[i - 1]) > tolerance ? 1 : 0;
        }
        return count;
    }

    /** A sequence that never falls has one more value than it has rises. */
    public static Measure increasingNvalue() {
        Automaton a = change(Comparison.LESS).automaton();
        a.atEnd.count(ALWAYS);
        Automaton falls = change(Comparison.GREATER).automaton().broken();
        return Measure.of(a, x -> Arrays.stream(x).distinct().count())
                .onlyIf(new Property(falls, x -> changesOf(x, Comparison.GREATER) == 0));
    }
}
