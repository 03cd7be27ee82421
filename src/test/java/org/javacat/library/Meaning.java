package org.javacat.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * What a constraint means on ground values, written apart from the library, and how to draw cases of it. A signature is
 * its {@link Parameter}s with a comma and a space between them.
 */
final class Meaning {
    /** What a function gives where no result makes the constraint hold. */
    static final long UNDEFINED = Long.MIN_VALUE;

    /** A call that must stop compilation, and the words that follow the constraint's name in the message. */
    record Rejection(String call, String message) {}

    final String name;
    final List<Parameter> parameters;
    final List<String> spellings = new ArrayList<>();
    final List<Rejection> rejections = new ArrayList<>();
    final Map<String, String> smallSizes = new HashMap<>();
    final Map<String, String> largeSizes = new HashMap<>();
    Predicate<GroundCall> allowed = arguments -> true;
    BiConsumer<GroundCall, Random> fixing = (arguments, random) -> {};
    BiConsumer<GroundCall, Random> planting = (arguments, random) -> {};
    ToLongFunction<GroundCall> result = arguments -> UNDEFINED;
    boolean shifts = true;
    int widest = 1_000_000;
    private final Predicate<GroundCall> holds;

    private Meaning(String name, String signature, Predicate<GroundCall> holds) {
        this.name = name;
        this.parameters =
                Parameter.words(signature, ", ").stream().map(Parameter::parse).toList();
        this.holds = holds;
    }

    static Meaning relation(String name, String signature, Predicate<GroundCall> holds) {
        return new Meaning(name, signature, holds);
    }

    /** A constraint that holds when its {@code result} parameter has this value. */
    static Meaning function(String name, String signature, ToLongFunction<GroundCall> result) {
        String determined = relation(name, signature, arguments -> true)
                .determined()
                .orElseThrow()
                .name();
        Meaning definition =
                relation(name, signature, arguments -> arguments.get(determined) == result.applyAsLong(arguments));
        definition.result = result;
        return definition;
    }

    /** The lengths in small cases, as in {@code "n=2..5, m=1..n"}. Letters are drawn as they appear; the default is 1..4. */
    Meaning sizes(String ranges) {
        return read(ranges, smallSizes);
    }

    /** The lengths in large cases, as in {@code "n=100, k=2"}. The default is 100, or 10 for rows and columns. */
    Meaning large(String sizes) {
        return read(sizes, largeSizes);
    }

    /** The restrictions on fixed arguments, which are drawn again until they pass. */
    Meaning where(Predicate<GroundCall> restriction) {
        allowed = allowed.and(restriction);
        return this;
    }

    /** Changes the fixed arguments after they are drawn, in small and large cases. Variables have no values yet. */
    Meaning fixing(BiConsumer<GroundCall, Random> hook) {
        fixing = hook;
        return this;
    }

    /** Changes the variables after they are drawn, to a solution or near one, where solutions are too rare to hit. */
    Meaning planting(BiConsumer<GroundCall, Random> hook) {
        planting = hook;
        return this;
    }

    /** Another way to say the same, such as an overload, with {@code $name} for each argument. */
    Meaning alsoWritten(String call) {
        spellings.add(call);
        return this;
    }

    Meaning rejects(String call, String message) {
        rejections.add(new Rejection(call, message));
        return this;
    }

    /** Keeps every index set starting at 1. */
    Meaning fromOne() {
        shifts = false;
        return this;
    }

    /** Limits wide domains, for a constraint whose documentation has a {@code Limit:} or that would overflow a solver. */
    Meaning valuesUpTo(int most) {
        widest = most;
        return this;
    }

    Parameter parameter(String wanted) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no parameter " + wanted));
    }

    Optional<Parameter> determined() {
        return parameters.stream().filter(parameter -> parameter.has("result")).findFirst();
    }

    boolean holds(GroundCall arguments) {
        return pointsInside(arguments) && holds.test(arguments);
    }

    boolean pointsInside(GroundCall arguments) {
        return parameters.stream()
                .filter(Parameter::mustPoint)
                .allMatch(pointer -> Arrays.stream(arguments.cells(pointer.name()))
                        .flatMapToInt(Arrays::stream)
                        .allMatch(value ->
                                value >= (pointer.mayBeNone() ? 0 : 1) && value <= arguments.size(pointer.target())));
    }

    private Meaning read(String text, Map<String, String> sizes) {
        for (String size : Parameter.words(text, ", ")) {
            sizes.put(size.substring(0, size.indexOf('=')), size.substring(size.indexOf('=') + 1));
        }
        return this;
    }
}
