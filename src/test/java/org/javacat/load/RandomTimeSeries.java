package org.javacat.load;

import java.util.List;
import java.util.function.ToLongFunction;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Codes;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.SeriesGround;
import org.javacat.catalog.timeseries.TimeSeries;

/** One time-series constraint of a random model. Sums are favoured, as they alone have tables that guess. */
final class RandomTimeSeries {
    private final RandomSequenceModel model;
    private final RandomSequenceShapes shapes;
    private final TimeSeries constraint;
    private final long whenNone;

    RandomTimeSeries(RandomSequenceModel model, RandomSequenceShapes shapes) {
        this.model = model;
        this.shapes = shapes;
        boolean sums = model.oneIn(2);
        constraint = model.pick(TimeSeries.all().stream()
                .filter(each -> !sums || each.aggregator() == Aggregator.SUM)
                .toList());
        boolean isExtreme = constraint.aggregator() == Aggregator.MIN || constraint.aggregator() == Aggregator.MAX;
        whenNone = isExtreme && model.oneIn(2) ? model.between(-1, 5) : constraint.usualWhenNone();
    }

    void constrain(List<Quantity> x) {
        long largest = x.stream()
                .mapToLong(item -> Math.max(-item.min(), item.max()))
                .max()
                .orElseThrow();
        boolean counts = constraint.feature() == Feature.ONE || constraint.feature() == Feature.WIDTH;
        long most = constraint.aggregator().isOrder() ? 1 : 2L * x.size() * (counts ? 1 : largest);
        long least = counts || constraint.aggregator().isOrder() ? 0 : -most;
        ToLongFunction<long[]> meaning =
                items -> SeriesGround.measure(constraint, RandomSequenceShapes.valuesOf(x, items), whenNone)
                        .longValueExact();
        Quantity result = shapes.result(Math.min(least, whenNone), Math.max(most, whenNone), meaning, true);
        model.flat.constraints.add(
                "fzn_time_series(%s, %s, %s, %d)".formatted(result, x, Codes.of(constraint), whenNone));
    }
}
