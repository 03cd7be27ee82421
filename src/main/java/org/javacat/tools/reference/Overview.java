package org.javacat.tools.reference;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.SeriesGround;

/** A part of the library that is no single constraint, with labelled notes. */
public record Overview(String name, String meaning, Map<String, String> notes, List<String> words) implements Article {
    private static final String SERIES_FILE = "\"" + SeriesName.FILE + "\"";

    static List<Overview> all(List<Shape> shapes) {
        List<Overview> all = new ArrayList<>(List.of(timeSeries(shapes), footprint(shapes), automata()));
        for (Shape shape : shapes) {
            all.add(pattern(shape));
        }
        return all;
    }

    private static Overview timeSeries(List<Shape> shapes) {
        List<String> patterns = new ArrayList<>();
        for (Shape shape : shapes) {
            patterns.add(shape.name());
        }
        return of(
                "time_series",
                "The catalog's second volume: count the occurrences of a pattern in a sequence, or measure and compare them.",
                "time series, second volume, shape of a curve, load profile, patterns and features",
                "Functions",
                "nb_PATTERN, and sum_, min_ or max_FEATURE_PATTERN, as in max_width_plateau(x); footprint",
                "Predicates",
                "all_equal_, increasing_ or decreasing_FEATURE_PATTERN",
                "Features",
                "width, surf, min, max, height, range",
                "Patterns",
                String.join(", ", patterns),
                "Include",
                SERIES_FILE,
                "Manual",
                "docs/time-series.md");
    }

    private static Overview footprint(List<Shape> shapes) {
        Shape shape = shapes.get(0);
        for (Shape other : shapes) {
            shape = other.name().equals("peak") ? other : shape;
        }
        return of(
                "footprint",
                "An array over the index set of `x`: k on the kth occurrence of a time-series pattern, and 0 elsewhere.",
                "position of the peaks, mark the occurrences, label each peak, locate a pattern, which items belong to a peak",
                "Write",
                "footprint(x, pattern), with a pattern that 'javacat catalog time_series' lists",
                "Example",
                "footprint([" + shape.example() + "], \"peak\") = "
                        + Arrays.toString(SeriesGround.footprint(shape.pattern(), shape.items())),
                "Include",
                SERIES_FILE);
    }

    private static Overview automata() {
        return of(
                "counter_automaton",
                "Write a rule that neither volume has as your own automaton, with states, guards and counters.",
                "custom automaton, custom rule, state machine with counters, registers, accumulator, item_automaton,"
                        + " pair_automaton, regular with counters, counter that resets",
                "Write",
                "item_automaton(x, start, accepting, initial, arcs, result), which reads each item; or pair_automaton,"
                        + " which reads each pair of neighbours",
                "Include",
                "\"catalog/counter_automaton.mzn\"",
                "Manual",
                "docs/automata.md");
    }

    /** It has no words, so a search gives the pattern's constraints instead. */
    private static Overview pattern(Shape shape) {
        String name = shape.name();
        return of(
                name,
                "A pattern of the time series: " + shape.occurrence() + ".",
                "",
                "Functions",
                "nb_" + name + ", and sum_, min_ or max_FEATURE_" + name,
                "Predicates",
                "all_equal_, increasing_ or decreasing_FEATURE_" + name,
                "Features",
                shape.features().stream().map(Feature::catalogName).collect(joining(", ")),
                "Include",
                SERIES_FILE);
    }

    private static Overview of(String name, String meaning, String words, String... labelsAndNotes) {
        Map<String, String> notes = new LinkedHashMap<>();
        for (int i = 0; i < labelsAndNotes.length; i += 2) {
            notes.put(labelsAndNotes[i], labelsAndNotes[i + 1]);
        }
        return new Overview(name, meaning, notes, Resources.phrases(words));
    }
}
