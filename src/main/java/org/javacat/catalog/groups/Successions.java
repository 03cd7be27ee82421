package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.NEVER;
import static org.javacat.automaton.declare.Condition.STAYS;
import static org.javacat.automaton.declare.Condition.and;
import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Condition.or;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.automaton.declare.Term.is;
import static org.javacat.catalog.AutomatonParts.any;
import static org.javacat.catalog.SequencePredicates.measure;
import static org.javacat.catalog.SequencePredicates.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.base.IntSet;
import org.javacat.catalog.AutomatonParts;
import org.javacat.catalog.Measure;
import org.javacat.catalog.Property;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** Which values may come after which, and how often the kind of value changes. */
public final class Successions {
    /** The start of some patterns, with a flag for: the latest stretches spell it. */
    private record Prefix(long last, Condition isSpelled, Map<Long, Prefix> longer) {
        Prefix then(long value, Automaton a) {
            Prefix known = longer.get(value);
            if (known == null) {
                Condition.Flag flag = a.flag();
                a.onItem.set(flag, and(or(isSpelled, flag), is(ITEM, value)));
                known = new Prefix(value, flag, new TreeMap<>());
                longer.put(value, known);
            }
            return known;
        }
    }

    private Successions() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_pattern" ->
                property("var int[], int, int[]", call -> pattern(patternsIn(call)))
                        .comparing();
            case "fzn_int_value_precede_chain" ->
                property("int[], var int[]", call -> firstUsesInOrder(call.disjointSets(0, "VALUES")))
                        .comparing();
            case "fzn_change_partition" ->
                measure("var int, var int[], set[]", call -> changesOfSet(call.disjointSets(2, "PARTITIONS")))
                        .counting();
            default -> null;
        };
    }

    private static long[][] patternsIn(Call call) {
        long width = call.integerFrom(1, "the length of a pattern", 2);
        long[] cells = call.fixedIntegers(2);
        call.require(cells.length > 0 && cells.length % width == 0, "PATTERNS must be one or more whole rows");
        long[][] rows = new long[cells.length / (int) width][];
        for (int i = 0; i < cells.length; i++) {
            if (i % width == 0) {
                rows[i / (int) width] = Arrays.copyOfRange(cells, i, i + (int) width);
            } else {
                call.require(cells[i] != cells[i - 1], "neighbours in a pattern must differ");
            }
        }
        return rows;
    }

    /** Broken by successive stretches whose values are no row. The rows have one length, and no equal neighbours. */
    public static Property pattern(long[][] rows) {
        Automaton a = new Automaton();
        int width = rows[0].length;
        Prefix empty = new Prefix(0, ALWAYS, new TreeMap<>());
        List<Condition> almostWhole = new ArrayList<>();
        IdentityHashMap<Condition, IntSet> sequels = new IdentityHashMap<>();
        for (long[] row : rows) {
            Prefix prefix = empty;
            for (int i = 0; i < width - 1; i++) {
                prefix = prefix.then(row[i], a);
            }
            if (!sequels.containsKey(prefix.isSpelled)) {
                almostWhole.add(prefix.isSpelled);
            }
            IntSet allowed = sequels.getOrDefault(prefix.isSpelled, IntSet.of(prefix.last));
            sequels.put(prefix.isSpelled, allowed.union(IntSet.of(row[width - 1])));
        }
        for (Condition spelled : almostWhole) {
            a.onItem.count(and(spelled, not(in(ITEM, sequels.getOrDefault(spelled, IntSet.EMPTY)))));
        }
        Condition changes = changesOfValue(a, empty, rows);
        Condition enough = RunLength.ofAll(a, changes, width - 2).atLeast(width - 2);
        a.onItem.count(and(enough, and(not(any(almostWhole)), changes)));
        return new Property(a.broken(), x -> followsPatterns(x, rows));
    }

    /** Holds on an item that differs from the one before. Only values in no row are compared with their neighbours. */
    private static Condition changesOfValue(Automaton a, Prefix empty, long[][] rows) {
        IntSet listed = IntSet.EMPTY;
        for (long[] row : rows) {
            listed = listed.union(IntSet.of(row));
        }
        Condition.Flag leftUnlisted = a.flag();
        a.onPair.set(leftUnlisted, and(not(in(ITEM, listed)), not(STAYS)));
        a.onItem.set(leftUnlisted, NEVER);
        List<Condition> leaves = new ArrayList<>(List.of(leftUnlisted));
        for (long value : listed.toArray()) {
            leaves.add(and(empty.then(value, a).isSpelled, not(is(ITEM, value))));
        }
        return any(leaves);
    }

    private static boolean followsPatterns(long[] x, long[][] rows) {
        long[] kinds = IntStream.range(0, x.length)
                .filter(i -> i == 0 || x[i] != x[i - 1])
                .mapToLong(i -> x[i])
                .toArray();
        int width = rows[0].length;
        return IntStream.rangeClosed(0, kinds.length - width)
                .allMatch(i -> Arrays.stream(rows).anyMatch(row -> Arrays.equals(kinds, i, i + width, row, 0, width)));
    }

    /** Broken by an item of one set that comes before all those of the set before it. */
    public static Property firstUsesInOrder(IntSet[] sets) {
        Automaton a = new Automaton();
        Condition isOpen = ALWAYS;
        for (IntSet set : sets) {
            Condition.Flag used = a.flag();
            a.onItem.count(and(not(isOpen), in(ITEM, set))).set(used, or(used, and(isOpen, in(ITEM, set))));
            isOpen = used;
        }
        return new Property(
                a.broken(),
                x -> IntStream.range(1, sets.length).allMatch(k -> firstUse(x, sets[k - 1]) <= firstUse(x, sets[k])));
    }

    /** The length, if there is none. */
    private static long firstUse(long[] x, IntSet set) {
        return Arrays.stream(x).takeWhile(item -> !set.contains(item)).count();
    }

    /** The neighbours that no one set holds. */
    public static Measure changesOfSet(IntSet[] sets) {
        Automaton a = new Automaton();
        List<Condition> staysIn = new ArrayList<>();
        for (IntSet set : sets) {
            Condition member = in(ITEM, set);
            staysIn.add(and(RunLength.ofLast(a, member, 1).atLeast(1), member));
        }
        a.onItem.count(and(AutomatonParts.started(a), not(any(staysIn))));
        return Measure.of(
                a,
                x -> IntStream.range(1, x.length)
                        .filter(i -> Arrays.stream(sets).noneMatch(set -> set.contains(x[i - 1]) && set.contains(x[i])))
                        .count());
    }
}
