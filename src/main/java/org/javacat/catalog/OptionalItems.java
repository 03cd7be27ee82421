package org.javacat.catalog;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.declare.Skipping;
import org.javacat.predicate.ArgumentType;
import org.javacat.predicate.Call;

/**
 * Sequence constraints on optional items. The row {@code fzn_NAME_opt} has the arguments of {@code fzn_NAME} and then a
 * gap: the value that stands for an absent item. With no item present a property holds, and a measure has found nothing.
 */
public final class OptionalItems {
    public static final String SUFFIX = "_opt";

    /** The automata of these take the length for the number of items, or the library has a simpler form. */
    private static final Set<String> WITHOUT = Set.of(
            "fzn_min_dist_between_inflexion",
            "fzn_min_size_full_zero_stretch",
            "fzn_stretch_circuit",
            "fzn_increasing_nvalue",
            "fzn_consecutive_groups_of_ones",
            "fzn_global_contiguity",
            "fzn_lex_between",
            "fzn_among_diff_0",
            "fzn_and");

    private OptionalItems() {}

    public static boolean mayBeIn(String plainName) {
        return !WITHOUT.contains(plainName);
    }

    public static String signature(String plain) {
        return plain + ", int";
    }

    public static long gap(Call call, String plainSignature) {
        return call.fixedInteger(ArgumentType.parse(plainSignature).length);
    }

    public static long[] present(long[] x, long gap) {
        return Arrays.stream(x).filter(item -> item != gap).toArray();
    }

    static Measure skipping(Measure measure, long gap) {
        Automaton automaton = measure.automaton();
        Property domain = measure.domain();
        BigInteger none = BigInteger.valueOf(measure.isNegated() ? -automaton.whenNone() : automaton.whenNone());
        return new Measure(
                Skipping.over(gap, automaton),
                x -> present(x, gap).length == 0 ? none : measure.checker().apply(present(x, gap)),
                measure.isNegated(),
                domain == null ? null : skipping(domain, gap),
                0);
    }

    static Property skipping(Property property, long gap) {
        return new Property(
                Skipping.over(gap, property.automaton()),
                x -> present(x, gap).length == 0 || property.checker().test(present(x, gap)));
    }
}
