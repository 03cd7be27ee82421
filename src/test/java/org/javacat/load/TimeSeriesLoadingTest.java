package org.javacat.load;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.javacat.base.InputException;
import org.javacat.catalog.timeseries.Aggregator;
import org.javacat.catalog.timeseries.Codes;
import org.javacat.catalog.timeseries.Feature;
import org.javacat.catalog.timeseries.Pattern;
import org.javacat.catalog.timeseries.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSeriesLoadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fzn_time_series(r, [r, 1], 23, 1, 1, 0)   | the pattern must be a code from 1 to 22
            fzn_time_series(r, [r, 1], 1, 0, 1, 0)    | the feature must be a code from 1 to 7
            fzn_time_series(r, [r, 1], 1, 1, 7, 0)    | the aggregator must be a code from 1 to 6
            fzn_time_series(r, [r, 1], 13, 4, 3, 0)   | the catalog has no constraint max_min_peak
            fzn_time_series(r, [], 1, 1, 1, 0)        | a length of at least 1
            fzn_time_series_footprint([r], [r, 1], 1) | as long as the sequence
            """)
    void aBadCallNamesItsFault(String call, String fault) {
        String model = "var 0..3: r;\nconstraint " + call + ";\nsolve satisfy;\n";
        String message =
                assertThrows(InputException.class, () -> SolverRun.first(model)).getMessage();
        assertTrue(message.contains(fault), message);
    }

    /** The best is one peak whose items are all at the top, between two ends that lie below. */
    @Test
    void aSurfaceInRealUnitsWeighsTheArcs() {
        int length = 60;
        String items = IntStream.range(0, length).mapToObj(i -> "x" + i).collect(joining(", "));
        SolverRun run = SolverRun.first(IntStream.range(0, length)
                        .mapToObj(i -> "var 0..1000000: x" + i + ";\n")
                        .collect(joining())
                + "var 0..100000000: r :: output_var;\n"
                + "constraint fzn_time_series(r, [%s], %s, 0);\n"
                        .formatted(items, Codes.of(new TimeSeries(Aggregator.SUM, Feature.SURF, Pattern.PEAK)))
                + "solve maximize r;\n");
        assertEquals(Long.toString((length - 2) * 1_000_000L), run.last());
        assertTrue(run.notes.toString().contains("its arcs carry the objective"), run.notes::toString);
    }
}
