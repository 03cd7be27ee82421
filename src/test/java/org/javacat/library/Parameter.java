package org.javacat.library;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One argument of a constraint, written {@code TYPE[SHAPE] name OPTIONS}, as in {@code var[n] succ @n}.
 *
 * <ul>
 *   <li>The type is {@code int}, {@code var}, {@code set}, {@code varset} or {@code atom}, which is a comparison.
 *   <li>The shape is absent, {@code [n]} or {@code [n,m]}. Arrays that share a letter share their length and index set. A
 *       number is a length, and {@code [+sizes]} holds ragged rows whose lengths are in the argument {@code sizes}.
 *   <li>{@code LOW..UP} is where values are drawn, and variables stray one beyond. A limit is a sum of products of
 *       numbers, letters and earlier fixed integers: {@code 0..n*m-1}. Without it values come from -2..3, and go up to a
 *       million in large cases; {@code wide} lets a given range do so too.
 *   <li>{@code @n} points into the arrays of that letter, and a value outside them makes the constraint false. With
 *       {@code @n?} the definition judges such values, and {@code @n0} also allows 0, for none. The definition always
 *       sees positions from 1, whatever index set the model has.
 *   <li>{@code distinct} draws integers that differ, or sets that are disjoint and not empty; {@code sorted} sorts.
 *   <li>{@code result} is the argument that the function form returns.
 * </ul>
 */
record Parameter(String type, List<String> shape, String name, List<String> options) {
    private static final Pattern FORM =
            Pattern.compile("(int|var|set|varset|atom)(?:\\[([+\\w,]+)])? (\\w+)((?: \\S+)*)");
    private static final Pattern OPTION = Pattern.compile("wide|distinct|sorted|result|@[a-z]+[?0]?|\\S+\\.\\.\\S+");

    static Parameter parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new IllegalArgumentException("not a parameter: " + text);
        }
        List<String> options = words(form.group(4), " ");
        if (!options.stream().allMatch(OPTION.asMatchPredicate())) {
            throw new IllegalArgumentException("unknown option in: " + text);
        }
        return new Parameter(
                form.group(1), form.group(2) == null ? List.of() : words(form.group(2), ","), form.group(3), options);
    }

    static List<String> words(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .filter(word -> !word.isBlank())
                .toList();
    }

    boolean isVariable() {
        return type.startsWith("var");
    }

    boolean isSet() {
        return type.endsWith("set");
    }

    boolean isAtom() {
        return type.equals("atom");
    }

    boolean has(String option) {
        return options.contains(option);
    }

    /** The letter of the arrays that it points into, or nothing. */
    String target() {
        return option("@").replaceAll("[@?0]", "");
    }

    boolean mayBeNone() {
        return option("@").endsWith("0");
    }

    boolean mustPoint() {
        return !target().isEmpty() && !option("@").endsWith("?");
    }

    boolean isWide() {
        return has("wide")
                || (!isAtom() && !isSet() && target().isEmpty() && option("..").isEmpty());
    }

    String range() {
        if (!option("..").isEmpty()) {
            return option("..");
        }
        if (!target().isEmpty()) {
            return (mayBeNone() ? "0.." : "1..") + target();
        }
        return isAtom() ? "0..5" : "-2..3";
    }

    private String option(String mark) {
        return options.stream().filter(word -> word.contains(mark)).findFirst().orElse("");
    }
}
