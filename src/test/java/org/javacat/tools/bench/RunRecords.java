package org.javacat.tools.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.javacat.tools.bench.Instance.Known;
import org.javacat.tools.minizinc.Ending;
import org.javacat.tools.minizinc.ReportedStatus;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;
import org.javacat.tools.minizinc.SolverSpec;

/** Builds results with a limit of 100 seconds. A new builder has one instance, to minimise. */
final class RunRecords {
    String instance = "i";
    long seed = 1;
    RunRecord.Goal goal = RunRecord.Goal.MINIMIZE;
    Ending ending = Ending.FINISHED;
    Verdict check = Verdict.VALID;
    Double foundAt;
    BigDecimal bestKnown;
    Map<String, JsonNode> statistics = Map.of();
    Known known = Known.NOTHING;

    RunRecords withBound(String json) throws IOException {
        statistics = Map.of("objectiveBound", Store.JSON.readTree(json));
        return this;
    }

    RunRecord run(String solver, ReportedStatus status, Integer objective, double seconds) {
        BigDecimal value = objective == null ? null : BigDecimal.valueOf(objective);
        List<RunRecord.Point> trace = status.hasSolution()
                ? List.of(new RunRecord.Point(foundAt == null ? seconds : foundAt, value))
                : List.of();
        Verdict verdict = status.hasSolution() ? check : Verdict.UNCHECKED;
        Machine machine = new Machine("host", "cpu", 2, 1024, "Linux", "17");
        return new RunRecord(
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

    Results results(RunRecord... runs) {
        List<Campaign.Entrant> solvers = Arrays.stream(runs)
                .map(run -> new Campaign.Entrant(new SolverSpec(run.solver(), "id", List.of()), "id", "1"))
                .distinct()
                .toList();
        List<Instance> instances = Arrays.stream(runs)
                .map(run -> new Instance(run.instance(), "p", List.of(), "", bestKnown, known))
                .distinct()
                .toList();
        List<Long> seeds = Arrays.stream(runs).map(RunRecord::seed).distinct().toList();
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
