package org.javacat.tools.modeltest;

import java.math.BigDecimal;
import org.javacat.tools.minizinc.Outcome;
import org.javacat.tools.minizinc.ReportedSolution;
import org.javacat.tools.minizinc.ReportedStatus;
import org.jspecify.annotations.Nullable;

/** Puts a run's answer in the words of an expectation, and compares two solvers' answers. */
final class Answers {
    private Answers() {}

    static String describe(Outcome outcome) {
        return switch (outcome.ending()) {
            case FINISHED -> claim(outcome);
            case TIME_LIMIT -> "a time-out" + (outcome.solutions() == 0 ? "" : ", after " + progress(outcome));
            case HUNG -> "a time-out: " + outcome.message();
            case CRASHED -> "a crash: " + outcome.fault();
            case COMPILE_ERROR -> outcome.fault();
        };
    }

    static @Nullable BigDecimal objective(Outcome outcome) {
        ReportedSolution last = outcome.last();
        return last == null ? null : last.objective();
    }

    /** Whether two finished runs cannot both be right. */
    static boolean contradict(Outcome a, Outcome b) {
        if (a.status() == b.status()) {
            BigDecimal mine = objective(a);
            BigDecimal other = objective(b);
            return a.status() == ReportedStatus.OPTIMAL_SOLUTION
                    && mine != null
                    && other != null
                    && !ExpectedValues.close(mine, other);
        }
        return (a.status().hasSolution() && b.status() == ReportedStatus.UNSATISFIABLE)
                || (b.status().hasSolution() && a.status() == ReportedStatus.UNSATISFIABLE);
    }

    private static String claim(Outcome outcome) {
        return switch (outcome.status()) {
            case OPTIMAL_SOLUTION -> "objective: " + text(objective(outcome));
            case ALL_SOLUTIONS -> "solutions: " + outcome.solutions();
            case SATISFIED -> "satisfiable (" + progress(outcome) + ", search not completed)";
            case UNSATISFIABLE -> "unsatisfiable";
            case UNBOUNDED -> "unbounded";
            case UNSAT_OR_UNBOUNDED -> "unsatisfiable or unbounded";
            case UNKNOWN -> "no answer: the solver stopped without a solution or a proof";
        };
    }

    private static String progress(Outcome outcome) {
        BigDecimal objective = objective(outcome);
        if (objective != null) {
            return "objective " + text(objective);
        }
        return outcome.solutions() + (outcome.solutions() == 1 ? " solution" : " solutions");
    }

    private static String text(@Nullable BigDecimal number) {
        return number == null ? "none" : number.toPlainString();
    }
}
