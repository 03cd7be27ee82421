package org.javacat.tools.reference;

import java.util.ArrayList;
import java.util.List;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.SeriesGround;
import org.javacat.catalog.timeseries.TimeSeries;

/** One name of the second volume, explained from its aggregator, feature and pattern. */
public record SeriesName(String name, TimeSeries constraint, Shape shape) implements Article {
    static final String FILE = "catalog/time_series.mzn";

    static List<SeriesName> all(List<Shape> shapes) {
        List<SeriesName> all = new ArrayList<>();
        for (TimeSeries constraint : TimeSeries.all()) {
            for (Shape shape : shapes) {
                if (shape.pattern() == constraint.pattern()) {
                    all.add(new SeriesName(constraint.name(), constraint, shape));
                }
            }
        }
        return all;
    }

    @Override
    public String meaning() {
        String pattern = "`" + shape.name() + "`";
        String feature = noun(constraint.feature());
        String meaning =
                switch (constraint.aggregator()) {
                    case SUM ->
                        constraint.feature() == Feature.ONE
                                ? "The number of occurrences of " + pattern + " in `x`"
                                : "The " + feature + " of each " + pattern + " in `x`, added up";
                    case MIN -> "The least " + feature + " of any " + pattern + " in `x`";
                    case MAX -> "The greatest " + feature + " of any " + pattern + " in `x`";
                    case ALL_EQUAL -> "Every " + pattern + " in `x` has the same " + feature;
                    case INCREASING -> "The " + feature + " never falls from one " + pattern + " in `x` to the next";
                    case DECREASING -> "The " + feature + " never rises from one " + pattern + " in `x` to the next";
                };
        return meaning + ". An occurrence is " + shape.occurrence() + ".";
    }

    @Override
    public List<String> words() {
        String measure =
                switch (constraint.feature()) {
                    case ONE -> "count";
                    case MAX -> "height";
                    case MIN -> "bottom height";
                    default -> constraint.feature().catalogName();
                };
        String lead = constraint.feature() == Feature.ONE
                ? ""
                : constraint.aggregator().catalogName();
        List<String> words = new ArrayList<>();
        for (String pattern : shape.words()) {
            words.add(lead + " " + measure + " " + pattern);
            if (constraint.aggregator() == Aggregator.MAX) {
                // It stands for the others when a question names no aggregator.
                words.add(measure + " " + pattern);
            }
        }
        return words;
    }

    public List<String> signatures() {
        String items = "array[int] of var opt int: x";
        if (constraint.aggregator().isOrder()) {
            return List.of("predicate " + name + "(" + items + ")");
        }
        String function = "function var int: " + name + "(" + items;
        String predicate = "predicate " + name + "(var int: r, " + items + ")";
        return constraint.aggregator() == Aggregator.SUM
                ? List.of(function + ")", predicate)
                : List.of(function + ")", function + ", int: none)", predicate);
    }

    public String edgeCases() {
        if (constraint.aggregator().isOrder()) {
            return "It holds with fewer than two occurrences.";
        }
        return "With no occurrence it is " + constraint.usualWhenNone()
                + (constraint.aggregator() == Aggregator.SUM ? "." : ", or `none` if that is given.");
    }

    /** An expression that holds. */
    public String example() {
        String call = name + "([" + shape.example() + "])";
        long result = SeriesGround.measure(constraint, shape.items(), 0).longValueExact();
        return constraint.aggregator().isOrder() ? (result == 0 ? call : "not " + call) : call + " = " + result;
    }

    /** What a feature says of the items that are measured. */
    public static String definition(Feature feature) {
        return switch (feature) {
            case ONE -> "1 for";
            case WIDTH -> "The number of";
            case SURF -> "The sum of";
            case MIN -> "The least of";
            case MAX -> "The greatest of";
            case HEIGHT -> "The common value of";
            case RANGE -> "The greatest less the least of";
        };
    }

    private static String noun(Feature feature) {
        return switch (feature) {
            case SURF -> "surface";
            case MIN -> "bottom value";
            case MAX -> "top value";
            default -> feature.catalogName();
        };
    }
}
