package org.javacat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.javacat.search.task.Method;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
    private static final long MILLISECOND = 1_000_000;

    private final List<String> lines = new ArrayList<>();
    private final ProgressLog log =
            new ProgressLog(lines::add, FlatZincModel.parse("m.fzn", "var int: x; solve minimize x;"));

    @Test
    void improvementsThatComeTooFastShareALine() {
        log.bound(100, Method.PROPAGATION);
        log.writeIfDue(0);
        log.solution(OptionalLong.of(400), Method.ANNOTATION);
        log.writeIfDue(MILLISECOND);
        log.solution(OptionalLong.of(300), Method.LOCAL_SEARCH);
        log.bound(200, Method.CORES);
        log.writeIfDue(100 * MILLISECOND);
        log.writeIfDue(9000 * MILLISECOND);
        log.bound(300, Method.ACTIVITY);
        log.write();
        assertEquals(
                List.of(
                        "no solution yet, bound 100 (bound by propagation)",
                        "best 300, bound 200, gap 33.34% (solution by local search, bound by cores)",
                        "best 300, bound 300, gap 0% (bound by activity)"),
                lines);
    }

    @Test
    void aMinuteOfSteadyProgressFitsAFewScreens() {
        for (long millis = 0; millis < 60_000; millis++) {
            log.bound(millis, Method.CORES);
            log.writeIfDue(millis * MILLISECOND);
        }
        assertTrue(lines.size() > 60 && lines.size() < 130, () -> lines.size() + " lines");
    }

    @Test
    void onlyAClosedGapReadsZero() {
        log.solution(OptionalLong.of(1L << 61), Method.PATH);
        log.bound((1L << 61) - 1, Method.PATH);
        log.write();
        assertTrue(lines.get(0).contains("gap 0.01%"), lines::toString);
    }
}
