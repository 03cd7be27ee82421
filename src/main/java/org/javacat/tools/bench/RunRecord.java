package org.javacat.tools.bench;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.javacat.tools.minizinc.Ending;
import org.javacat.tools.minizinc.ReportedStatus;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What one solver did on one instance with one seed: the content of a file in {@code runs/}.
 *
 * @param dataSeed the seed of the model's random data, if it has any
 * @param lateSeconds when the first answer after the time limit came, if any did
 */
public record RunRecord(
        String instance,
        String solver,
        long seed,
        Goal goal,
        ReportedStatus status,
        Ending ending,
        @Nullable BigDecimal objective,
        double seconds,
        @Nullable Double flattenSeconds,
        @Nullable Double solveSeconds,
        List<Point> trace,
        Verdict check,
        String message,
        String solution,
        Map<String, JsonNode> statistics,
        String started,
        Machine machine,
        String command,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String dataSeed,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double lateSeconds) {

    /** Solvers write "no bound" as a huge number, such as 1e20 or 1e308. */
    private static final double INFINITE_BOUND = 1e19;

    /** {@code UNKNOWN} when flattening did not finish. */
    public enum Goal {
        SATISFY,
        MINIMIZE,
        MAXIMIZE,
        UNKNOWN
    }

    /** A solution, at so many seconds after the start. */
    public record Point(double seconds, @Nullable BigDecimal objective) {}

    public Campaign.Key key() {
        return new Campaign.Key(instance, solver, seed);
    }

    /** Whether the two runs of an instance solved the same problem. */
    boolean hasSameDataAs(RunRecord other) {
        return dataSeed == null || other.dataSeed == null || dataSeed.equals(other.dataSeed);
    }

    /** This run as it stood at the limit. Only stored results differ: {@link Runner} records nothing later. */
    RunRecord within(double limit) {
        List<Point> early =
                trace.stream().filter(point -> point.seconds() <= limit).toList();
        if (early.size() == trace.size() && !(status.isComplete() && seconds > limit)) {
            return this;
        }
        return new RunRecord(
                instance,
                solver,
                seed,
                goal,
                early.isEmpty() ? ReportedStatus.UNKNOWN : ReportedStatus.SATISFIED,
                ending.isFault() ? ending : Ending.TIME_LIMIT,
                early.isEmpty() ? null : early.get(early.size() - 1).objective(),
                seconds,
                flattenSeconds,
                solveSeconds,
                early,
                check,
                message,
                solution,
                statistics,
                started,
                machine,
                command,
                dataSeed,
                early.size() < trace.size() ? trace.get(early.size()).seconds() : seconds);
    }

    /** Whether it claims that nothing is left to find. */
    boolean closes() {
        return status.isComplete() || (goal == Goal.SATISFY && status.hasSolution());
    }

    /** The optimum if it claims one, or else the last {@code objectiveBound} that the solver printed. */
    @Nullable
    BigDecimal bound() {
        if (status == ReportedStatus.OPTIMAL_SOLUTION) {
            return objective;
        }
        JsonNode printed = statistics.get("objectiveBound");
        boolean finite = printed != null && printed.isNumber() && Math.abs(printed.asDouble()) < INFINITE_BOUND;
        return printed != null && finite && !closes() ? printed.decimalValue().stripTrailingZeros() : null;
    }

    /** Positive where this run's objective is the better one, and 0 where either is missing. */
    int gainOver(@Nullable BigDecimal other) {
        if (objective == null || other == null) {
            return 0;
        }
        boolean whole = objective.stripTrailingZeros().scale() <= 0
                && other.stripTrailingZeros().scale() <= 0;
        // Solvers round floats differently.
        BigDecimal slack =
                whole ? BigDecimal.ZERO : other.abs().max(BigDecimal.ONE).movePointLeft(6);
        BigDecimal gain = goal == Goal.MAXIMIZE ? objective.subtract(other) : other.subtract(objective);
        return gain.abs().compareTo(slack) <= 0 ? 0 : gain.signum();
    }

    /** The answer in a few words, such as {@code optimal 311}. */
    public String answer() {
        String value = objective == null ? "" : " " + objective.toPlainString();
        String claim =
                switch (status) {
                    case OPTIMAL_SOLUTION -> "optimal" + value;
                    case ALL_SOLUTIONS, SATISFIED -> goal == Goal.SATISFY ? "satisfied" : "found" + value;
                    case UNSATISFIABLE -> "unsatisfiable";
                    case UNBOUNDED -> "unbounded";
                    case UNSAT_OR_UNBOUNDED -> "unsatisfiable or unbounded";
                    case UNKNOWN -> "no answer";
                };
        String fault =
                switch (ending) {
                    case FINISHED, TIME_LIMIT -> "";
                    case HUNG -> "hung";
                    case CRASHED -> "crashed";
                    case COMPILE_ERROR -> "compile error";
                };
        return fault.isEmpty() ? claim : status == ReportedStatus.UNKNOWN ? fault : claim + ", then " + fault;
    }
}
