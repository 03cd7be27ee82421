package org.javacat.tools.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageStreamTest {
    private static String solution(int objective) {
        return "{\"type\": \"solution\", \"output\": {\"dzn\": \"_objective = " + objective + ";\\n\"}}";
    }

    @ParameterizedTest
    @CsvSource({
        "9, 9.5, OPTIMAL_SOLUTION FINISHED 2 9.5 null",
        "9, 10.1, SATISFIED TIME_LIMIT 2 11.5 10.1",
        "10.1, 10.2, SATISFIED TIME_LIMIT 1 11.5 10.1"
    })
    void onlyWhatCameWithinTheLimitCounts(double secondSolution, double proof, String expected) {
        MessageStream stream = new MessageStream(Duration.ofSeconds(10), solution -> {});
        stream.accept(solution(1), 1);
        stream.accept(solution(2), secondSolution);
        stream.accept("{\"type\": \"status\", \"status\": \"OPTIMAL_SOLUTION\"}", proof);
        InstalledSolver solver = new InstalledSolver(SolverSpec.parse("s"), "s", "1", List.of(), Set.of("-t"));
        Outcome outcome = stream.outcome(new ChildProcess.Exit(0, false, 11.5, ""), solver, "");
        assertEquals(
                expected,
                outcome.status() + " " + outcome.ending() + " " + outcome.last().objective() + " " + outcome.seconds()
                        + " " + outcome.lateSeconds());
    }
}
