package org.javacat.catalog.groups;

import static org.javacat.automaton.declare.Condition.not;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.in;
import static org.javacat.catalog.SequencePredicates.post;
import static org.javacat.catalog.SequencePredicates.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Condition;
import org.javacat.automaton.declare.Skipping;
import org.javacat.base.IntSet;
import org.javacat.catalog.Comparison;
import org.javacat.catalog.OptionalItems;
import org.javacat.catalog.groups.StretchReader.Kind;
import org.javacat.predicate.Call;
import org.javacat.predicate.Definition;
import org.jspecify.annotations.Nullable;

/** The number and sizes of the stretches of items that are in a set, or of pairs that change. */
public final class Groups {
    /** An automaton for each result of a constraint, in the order of its arguments, and one checker for them all. */
    public record Measures(List<Automaton> automata, Function<long[], long[]> checker) {}

    private Groups() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "fzn_group" ->
                measures(6, "set", call -> group(call.fixedSet(7))).counting();
            case "fzn_full_group" ->
                measures(6, "set", call -> fullGroup(call.fixedSet(7), call.length(6)))
                        .counting();
            case "fzn_group_skip_isolated_item" ->
                measures(4, "set", call -> groupSkipIsolatedItem(call.fixedSet(5)))
                        .counting();
            case "fzn_change_continuity" ->
                measures(8, "int", call -> changeContinuity(Comparison.at(call, 9)))
                        .counting();
            default -> null;
        };
    }

    /** The results come first, then the items and one parameter. */
    private static Definition measures(int count, String parameter, Function<Call, Measures> declaration) {
        return row(count, parameter, declaration)
                .optionalAs(() -> row(
                        count,
                        OptionalItems.signature(parameter),
                        call -> skipping(declaration.apply(call), call.fixedInteger(count + 2))));
    }

    private static Measures skipping(Measures measures, long gap) {
        List<Automaton> automata = new ArrayList<>();
        for (Automaton automaton : measures.automata) {
            automata.add(Skipping.over(gap, automaton));
        }
        return new Measures(automata, x -> measures.checker.apply(OptionalItems.present(x, gap)));
    }

    private static Definition row(int count, String parameter, Function<Call, Measures> declaration) {
        return sequence(
                "var int, ".repeat(count) + "var int[], " + parameter,
                v -> {
                    long[] results = new long[count];
                    Arrays.setAll(results, v::integer);
                    return Arrays.equals(results, declaration.apply(v).checker.apply(v.integers(count)));
                },
                a -> {
                    List<Automaton> each = declaration.apply(a).automata;
                    for (int i = 0; i < count && !a.engine().isRefuted(); i++) {
                        post(a, each.get(i), a.intVars(count), a.intVar(i));
                    }
                });
    }

    public static Measures group(IntSet values) {
        return new Measures(
                groupsAndGaps(Kind.ITEMS, values, new StretchReader(Kind.ITEMS, in(ITEM, values)).members()),
                x -> groupsOf(x, values, false));
    }

    public static Measures fullGroup(IntSet values, int length) {
        return new Measures(
                groupsAndGaps(Kind.INNER, values, new StretchReader(Kind.INNER, in(ITEM, values)).totalSize(length)),
                x -> groupsOf(x, values, true));
    }

    private static List<Automaton> groupsAndGaps(Kind kind, IntSet values, Automaton total) {
        Condition member = in(ITEM, values);
        return List.of(
                new StretchReader(kind, member).number(),
                new StretchReader(kind, member).shortest(),
                new StretchReader(kind, member).longest(),
                new StretchReader(kind, not(member)).shortest(),
                new StretchReader(kind, not(member)).longest(),
                total);
    }

    private static long[] groupsOf(long[] x, IntSet values, boolean inner) {
        GroundStretches groups = GroundStretches.of(x.length, i -> values.contains(x[i]), inner, 1);
        GroundStretches gaps = GroundStretches.of(x.length, i -> !values.contains(x[i]), inner, 1);
        return new long[] {
            groups.all().size(), groups.least(0), groups.most(0), gaps.least(0), gaps.most(0), groups.total()
        };
    }

    public static Measures groupSkipIsolatedItem(IntSet values) {
        Condition member = in(ITEM, values);
        return new Measures(
                List.of(
                        new StretchReader(Kind.LONG, member).number(),
                        new StretchReader(Kind.LONG, member).shortest(),
                        new StretchReader(Kind.LONG, member).longest(),
                        new StretchReader(Kind.ITEMS, member).members()),
                x -> longGroupsOf(x, values));
    }

    private static long[] longGroupsOf(long[] x, IntSet values) {
        GroundStretches groups = GroundStretches.of(x.length, i -> values.contains(x[i]), false, 2);
        long members = Arrays.stream(x).filter(values::contains).count();
        return new long[] {groups.all().size(), groups.least(0), groups.most(0), members};
    }

    public static Measures changeContinuity(Comparison comparison) {
        Condition changes = comparison.onRise(RISE);
        return new Measures(
                List.of(
                        new StretchReader(Kind.PAIRS, changes).number(),
                        new StretchReader(Kind.PAIRS, not(changes)).number(),
                        new StretchReader(Kind.PAIRS, changes).shortest(),
                        new StretchReader(Kind.PAIRS, changes).longest(),
                        new StretchReader(Kind.PAIRS, not(changes)).shortest(),
                        new StretchReader(Kind.PAIRS, not(changes)).longest(),
                        new StretchReader(Kind.PAIRS, changes).members(),
                        new StretchReader(Kind.PAIRS, not(changes)).members()),
                x -> changeContinuityOf(x, comparison));
    }

    private static long[] changeContinuityOf(long[] x, Comparison comparison) {
        GroundStretches yes = GroundStretches.of(x.length - 1, i -> comparison.holds(x[i], x[i + 1]), false, 1);
        GroundStretches no = GroundStretches.of(x.length - 1, i -> !comparison.holds(x[i], x[i + 1]), false, 1);
        return new long[] {
            yes.all().size(),
            no.all().size(),
            yes.least(1),
            yes.most(1),
            no.least(1),
            no.most(1),
            yes.total(),
            no.total()
        };
    }
}
