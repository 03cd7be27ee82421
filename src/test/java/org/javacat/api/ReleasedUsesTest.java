package org.javacat.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;

/** What was made with the release b661b7a keeps working. */
class ReleasedUsesTest {
    private static String resource(String extension) throws IOException {
        return IOUtils.resourceToString("/org/javacat/api/release-b661b7a." + extension, UTF_8);
    }

    /** The release compiled a call of each of its native catalog constraints, and listed the solutions. */
    @Test
    void flatZincOfTheReleaseHasTheSameSolutions() throws IOException {
        List<String> found = new ArrayList<>();
        new Solver(FlatZincModel.parse("release.fzn", resource("fzn")))
                .allSolutions()
                .solve(each -> found.add(
                        each.intArray("results").stream().map(String::valueOf).collect(joining(" "))));
        assertEquals(
                resource("txt").lines().sorted().toList(),
                found.stream().sorted().toList());
    }

    /** The switch has no default, so it stops compiling if the enum gains a constant. */
    @Test
    void aProgramWrittenAgainstTheReleaseCompilesAndRuns() {
        String text = """
                var 1..3: x :: output_var;
                var bool: b :: output_var = true;
                var set of 1..1: s :: output_var = {1};
                array [1..1] of var bool: bs :: output_array([1..1]) = [b];
                array [1..1] of var set of int: ss :: output_array([1..1]) = [s];
                solve maximize x;
                """;
        FlatZincModel model = FlatZincModel.read("m.fzn", new ByteArrayInputStream(text.getBytes(UTF_8)));
        Solver solver = new Solver(model)
                .solutionLimit(9)
                .freeSearch(true)
                .threads(1)
                .seed(1)
                .timeLimit(Duration.ofMinutes(1))
                .onWarning(warning -> {})
                .onProgress(line -> {});
        Result result = solver.solve();
        solver.stop();
        boolean proved =
                switch (result.status()) {
                    case OPTIMAL, ALL_SOLUTIONS, UNSATISFIABLE -> true;
                    case SATISFIED, UNKNOWN -> false;
                };
        Solution best = result.solution().orElseThrow();
        assertEquals(List.of(true, true, true), List.of(proved, model.hasObjective(), best.boolValue("b")));
        assertEquals(List.of("x", "b", "s", "bs", "ss"), model.outputNames());
        assertEquals(OptionalLong.of(best.intValue("x")), best.objective());
        assertEquals(List.of(true), best.boolArray("bs"));
        assertEquals(Set.of(1L), best.setValue("s"));
        assertEquals(List.of(Set.of(1L)), best.setArray("ss"));
        assertFalse(result.statistics().isEmpty() || solver.statistics().isEmpty());
    }
}
