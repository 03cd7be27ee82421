package org.javacat.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a constraint means on ground values, written apart from the library and with no automaton.
 *
 * <p>A signature has one word for each argument: {@code result} and {@code var} for variables that the others do and do
 * not determine; {@code index} for a position; {@code x0} to {@code x3} for an array of at least that length,
 * {@code pair} for one of two items; {@code y} for a second array as long, {@code shorter} for one no longer; {@code
 * set}, {@code parts}, {@code atom}; a quoted atom; and a range for an integer, in which {@code n} is the array's length
 * and {@code p} the integer before.
 *
 * @param natural whether the items must mostly be small and not negative for the constraint to hold
 * @param determined the determined arguments, or none where the constraint's own condition fails
 */
record Definition(
        String name,
        List<String> signature,
        boolean natural,
        Function<Values, int[]> determined,
        Predicate<Values> holds) {
    static final int UNDEFINED = Integer.MIN_VALUE;

    static List<Definition> all() {
        return Stream.concat(SequenceDefinitions.all().stream(), ValueDefinitions.all().stream())
                .toList();
    }

    static Definition relation(String name, String signature, Predicate<Values> holds) {
        return new Definition(name, List.of(signature.split(" ")), false, values -> new int[0], holds);
    }

    static Definition functions(String name, String signature, Function<Values, int[]> results) {
        return new Definition(
                name, List.of(signature.split(" ")), false, results, v -> Arrays.equals(v.vars(), results.apply(v)));
    }

    static Definition function(String name, String signature, Function<Values, Number> result) {
        return functions(name, signature, values -> {
            int value = result.apply(values).intValue();
            return value == UNDEFINED ? new int[0] : new int[] {value};
        });
    }

    Definition onNaturals() {
        return new Definition(name, signature, true, determined, holds);
    }
}
