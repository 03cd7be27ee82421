package org.javacat.library;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes one constraint's arguments in MiniZinc, with each letter's index set shifted by its own amount. */
final class Notation {
    private static final Pattern PLACE = Pattern.compile("\\$(\\w+)");

    private final Meaning definition;
    private final Map<String, Integer> shifts = new HashMap<>();

    Notation(Meaning definition, Random random) {
        this.definition = definition;
        for (Parameter parameter : definition.parameters) {
            for (String letter : parameter.shape()) {
                boolean keepsZeroFree = definition.parameters.stream()
                        .anyMatch(other -> other.mayBeNone() && other.target().equals(letter));
                List<Integer> choices = keepsZeroFree ? List.of(0, 3) : List.of(0, -1, -3, 4);
                shifts.putIfAbsent(letter, definition.shifts ? choices.get(random.nextInt(choices.size())) : 0);
            }
        }
    }

    /** The catalog's own form, with {@code $name} for each argument. */
    static String predicate(Meaning definition) {
        return definition.parameters.stream()
                .map(parameter -> "$" + parameter.name())
                .collect(joining(", ", definition.name + "(", ")"));
    }

    static String function(Meaning definition, Parameter result) {
        String call = definition.parameters.stream()
                .filter(parameter -> !parameter.equals(result))
                .map(parameter -> "$" + parameter.name())
                .collect(joining(", ", definition.name + "(", ")"));
        return (result.shape().isEmpty()
                        ? "$%s = (%s :: maybe_partial)"
                        : "array1d($%s) = array1d(%s :: maybe_partial)")
                .formatted(result.name(), call);
    }

    String call(String form, Function<Parameter, String> argument) {
        return PLACE.matcher(form)
                .replaceAll(place -> Matcher.quoteReplacement(argument.apply(definition.parameter(place.group(1)))));
    }

    String literal(Parameter parameter, GroundCall arguments) {
        return shaped(
                parameter,
                arguments,
                Arrays.stream(arguments.cells(parameter.name()))
                        .map(cell -> cell(parameter, cell))
                        .toList());
    }

    String shaped(Parameter parameter, GroundCall arguments, List<String> cells) {
        if (cells.size() != arguments.length(parameter)) {
            throw new IllegalStateException(definition.name + ": " + parameter.name() + " does not fit its shape");
        }
        return parameter.shape().isEmpty()
                ? cells.get(0)
                : "array%dd(%s, %s)".formatted(parameter.shape().size(), indexSets(parameter, arguments), cells);
    }

    /** Declares an argument, without a value. */
    String declaration(Parameter parameter, GroundCall arguments, String domain, String name) {
        return (parameter.shape().isEmpty() ? "" : "array[" + indexSets(parameter, arguments) + "] of ")
                + (parameter.isVariable() ? "var " : "")
                + (parameter.isSet() ? "set of " : "")
                + (parameter.isAtom() ? "string" : domain) + ": " + name;
    }

    String cell(Parameter parameter, int[] cell) {
        if (parameter.isAtom()) {
            return '"' + GroundCall.COMPARISONS.get(cell[0]) + '"';
        }
        String values = IntStream.of(cell)
                .mapToObj(value -> Integer.toString(shifted(parameter, value)))
                .collect(joining(", "));
        return parameter.isSet() ? "{" + values + "}" : values;
    }

    int shifted(Parameter parameter, int value) {
        return parameter.mayBeNone() && value <= 0 ? value : value + shifts.getOrDefault(parameter.target(), 0);
    }

    private String indexSets(Parameter parameter, GroundCall arguments) {
        return parameter.shape().stream()
                .map(letter -> {
                    int shift = arguments.size(letter) == 0 ? 0 : shifts.getOrDefault(letter, 0);
                    return (1 + shift) + ".." + (arguments.size(letter) + shift);
                })
                .collect(joining(", "));
    }
}
