package org.javacat.tools.reference;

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
record GroundDefinition(
        String name,
        List<String> signature,
        boolean natural,
        Function<CaseValues, int[]> determined,
        Predicate<CaseValues> holds) {
    static final int UNDEFINED = Integer.MIN_VALUE;

    static List<GroundDefinition> all() {
        return Stream.concat(SequenceDefinitions.all().stream(), ValueDefinitions.all().stream())
                .toList();
    }

    static GroundDefinition relation(String name, String signature, Predicate<CaseValues> holds) {
        return new GroundDefinition(name, List.of(signature.split(" ")), false, values -> new int[0], holds);
    }

    static GroundDefinition functions(String name, String signature, Function<CaseValues, int[]> results) {
        return new GroundDefinition(
                name, List.of(signature.split(" ")), false, results, v -> Arrays.equals(v.vars(), results.apply(v)));
    }

    static GroundDefinition function(String name, String signature, Function<CaseValues, Number> result) {
        return functions(name, signature, values -> {
            int value = result.apply(values).intValue();
            return value == UNDEFINED ? new int[0] : new int[] {value};
        });
    }

    GroundDefinition onNaturals() {
        return new GroundDefinition(name, signature, true, determined, holds);
    }
}
