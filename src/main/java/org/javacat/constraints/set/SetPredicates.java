package org.javacat.constraints.set;

import org.javacat.base.IntSet;
import org.javacat.constraints.set.SetConstraints.Operation;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Decoder;
import org.javacat.predicate.Definition;
import org.javacat.predicate.GroundArguments;
import org.jspecify.annotations.Nullable;

/** The builtins on sets. */
public final class SetPredicates {
    private static final String PAIR = "var set, var set";

    private SetPredicates() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "set_in" ->
                Definition.relation(
                        "var int, var set",
                        Decoder.MEMBER,
                        v -> v.set(1).contains(v.integer(0)),
                        (a, yes, no) -> sets(a).contains(a.setVar(1), a.intVar(0), yes, no));
            case "set_card" ->
                Definition.of(
                        "var set, var int",
                        Decoder.SET_SIZE,
                        v -> v.set(0).size() == v.integer(1),
                        a -> sets(a).cardinality(a.setVar(0), a.intVar(1)));
            case "set_eq" ->
                Definition.relation(
                        PAIR,
                        Decoder.SET_EQUAL,
                        v -> v.set(0).equals(v.set(1)),
                        (a, yes, no) -> sets(a).equal(a.setVar(0), a.setVar(1), yes, no));
            case "set_ne" ->
                Definition.relation(
                        PAIR,
                        Decoder.SET_DIFFERENT,
                        v -> !v.set(0).equals(v.set(1)),
                        (a, yes, no) -> sets(a).equal(a.setVar(0), a.setVar(1), no, yes));
            case "set_subset" ->
                Definition.relation(
                        PAIR,
                        Decoder.SUBSET,
                        v -> common(v).equals(v.set(0)),
                        (a, yes, no) -> sets(a).subset(a.setVar(0), a.setVar(1), yes, no));
            case "set_superset" ->
                Definition.relation(
                        PAIR,
                        Decoder.SUPERSET,
                        v -> common(v).equals(v.set(1)),
                        (a, yes, no) -> sets(a).subset(a.setVar(1), a.setVar(0), yes, no));
            case "set_le" ->
                Definition.relation(
                        PAIR,
                        Decoder.SET_AT_MOST,
                        v -> isAtMost(v.set(0), v.set(1)),
                        (a, yes, no) -> sets(a).atMost(a.setVar(0), a.setVar(1), yes, no));
            case "set_lt" ->
                Definition.relation(
                        PAIR,
                        Decoder.SET_LESS,
                        v -> !isAtMost(v.set(1), v.set(0)),
                        (a, yes, no) -> sets(a).atMost(a.setVar(1), a.setVar(0), no, yes));
            case "set_union" -> operation(Operation.UNION, v -> all(v).equals(v.set(2)));
            case "set_intersect" ->
                operation(Operation.INTERSECTION, v -> common(v).equals(v.set(2)));
            case "set_diff" -> operation(Operation.DIFFERENCE, v -> partitions(v.set(2), common(v), v.set(0)));
            case "set_symdiff" ->
                operation(Operation.SYMMETRIC_DIFFERENCE, v -> partitions(v.set(2), common(v), all(v)));
            default -> null;
        };
    }

    private static SetConstraints sets(Arguments a) {
        return new SetConstraints(a.engine());
    }

    private static Definition operation(Operation operation, Definition.Checker checker) {
        return Definition.of(
                "var set, var set, var set",
                checker,
                a -> sets(a).combine(operation, a.setVar(0), a.setVar(1), a.setVar(2)));
    }

    private static IntSet common(GroundArguments v) {
        return v.set(0).intersect(v.set(1));
    }

    private static IntSet all(GroundArguments v) {
        return v.set(0).union(v.set(1));
    }

    private static boolean partitions(IntSet part, IntSet rest, IntSet whole) {
        return part.intersect(rest).isEmpty() && part.union(rest).equals(whole);
    }

    /** Compares the sorted lists of members, a range at a time. */
    private static boolean isAtMost(IntSet s, IntSet t) {
        for (int range = 0; range < s.rangeCount(); range++) {
            if (range == t.rangeCount()) {
                return false;
            }
            if (s.rangeMin(range) != t.rangeMin(range)) {
                return s.rangeMin(range) < t.rangeMin(range);
            }
            if (s.rangeMax(range) != t.rangeMax(range)) {
                // The list whose range ends first goes on with a larger member, unless it ends there.
                return s.rangeMax(range) < t.rangeMax(range) ? range == s.rangeCount() - 1 : range < t.rangeCount() - 1;
            }
        }
        return true;
    }
}
