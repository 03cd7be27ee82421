package org.javacat.tools.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.Pattern;

/**
 * A pattern of the time series, in words.
 *
 * @param occurrence what one occurrence is
 * @param example items with commas between
 */
public record Shape(Pattern pattern, String occurrence, String example, List<String> words) {
    static List<Shape> all() {
        List<Shape> all = new ArrayList<>();
        for (List<String> row : Resources.rows("patterns.txt", "\\|")) {
            Pattern pattern = Pattern.valueOf(row.get(0).toUpperCase(Locale.ROOT));
            all.add(new Shape(pattern, row.get(1), row.get(2), Resources.phrases(row.get(0) + "," + row.get(3))));
        }
        return List.copyOf(all);
    }

    public String name() {
        return pattern.catalogName();
    }

    public long[] items() {
        return Arrays.stream(example.split(", ", -1)).mapToLong(Long::parseLong).toArray();
    }

    /** Those that stand in its names. */
    public List<Feature> features() {
        List<Feature> features = new ArrayList<>();
        for (Feature feature : Feature.values()) {
            if (feature != Feature.ONE && pattern.has(feature)) {
                features.add(feature);
            }
        }
        return features;
    }

    /** The items that its features measure. */
    public String measured() {
        return pattern.before() == 0
                ? "all its items"
                : "its items but the first" + (pattern.before() == 2 ? " two" : "") + " and the last";
    }
}
