package org.javacat.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.javacat.bench.Instance.Known;
import org.javacat.minizinc.Ending;
import org.javacat.minizinc.SolutionChecker.Verdict;
import org.javacat.minizinc.SolverSpec;
import org.javacat.minizinc.Status;

/** Builds results with a limit of 100 seconds. A new builder has one instance, to minimise. */
final class Runs {
    String instance = "i";
    long seed = 1;
    Run.Goal goal = Run.Goal.MINIMIZE;
    Ending ending = Ending.FINISHED;
    Verdict check = Verdict.VALID;
    Double foundAt;
    BigDecimal bestKnown;
    Map<String, JsonNode> statistics = Map.of();
    Known known = Known.NOTHING;

    Runs withBound(String json) throws IOException {
        statistics = Map.of("objectiveBound", Store.JSON.readTree(json));
        return this;
    }

    Run run(String solver, Status status, Integer objective, double seconds) {
        BigDecimal value = objective == null ? null : BigDecimal.valueOf(objective);
        List<Run.Point> trace =
                status.hasSolution() ? List.of(new Run.Point(foundAt == null ? seconds : foundAt, value)) : List.of();
        Verdict verdict = status.hasSolution() ? check : Verdict.UNCHECKED;
        Machine machine = new Machine("host", "cpu", 2, 1024, "Linux", "17");
        return new Run(
                instance,
                solver,
                seed,
                goal,
                status,
                ending,
                value,
                seconds,
                0.0,
                seconds,
                trace,
                verdict,
                "",
                "",
                statistics,
                "",
                machine,
                "",
                null,
                null);
    }

    Results results(Run... runs) {
        List<Campaign.Entrant> solvers = Arrays.stream(runs)
                .map(run -> new Campaign.Entrant(new SolverSpec(run.solver(), "id", List.of()), "id", "1"))
                .distinct()
                .toList();
        List<Instance> instances = Arrays.stream(runs)
                .map(run -> new Instance(run.instance(), "p", List.of(), "", bestKnown, known))
                .distinct()
                .toList();
        List<Long> seeds = Arrays.stream(runs).map(Run::seed).distinct().toList();
        Campaign campaign = new Campaign(
                Campaign.FORMAT,
                "1",
                "2.6.4",
                100,
                seeds,
                Campaign.Checking.LAST,
                SolverSpec.parse("c"),
                solvers,
                instances);
        return new Results(campaign, List.of(runs));
    }
}
