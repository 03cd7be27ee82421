package org.javacat.api;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.javacat.base.Gap;
import org.javacat.base.ReportThrottle;
import org.javacat.search.task.Method;
import org.jspecify.annotations.Nullable;

/** Words each improvement as one line. Those that come too fast for a reader share a line. */
final class ProgressLog {
    private final Consumer<String> lines;
    private final FlatZincModel model;
    private final ReportThrottle pace = new ReportThrottle();
    private long solutions;
    private OptionalLong best = OptionalLong.empty();
    private OptionalLong bound = OptionalLong.empty();

    // The latest finders since the last line.
    private @Nullable Method solutionBy;
    private @Nullable Method boundBy;

    ProgressLog(Consumer<String> lines, FlatZincModel model) {
        this.lines = lines;
        this.model = model;
    }

    synchronized void solution(OptionalLong objective, Method method) {
        solutions++;
        best = objective;
        solutionBy = method;
    }

    synchronized void bound(long value, Method method) {
        if (bound.isEmpty() || bound.getAsLong() != value) {
            bound = OptionalLong.of(value);
            boundBy = method;
        }
    }

    synchronized void writeIfDue(long elapsedNanos) {
        if (hasNews() && pace.admits(elapsedNanos)) {
            write();
        }
    }

    synchronized void write() {
        if (hasNews()) {
            String line = values() + " (" + credits() + ")";
            solutionBy = null;
            boundBy = null;
            lines.accept(line);
        }
    }

    private boolean hasNews() {
        return solutionBy != null || boundBy != null;
    }

    private String values() {
        if (best.isEmpty()) {
            return bound.isEmpty()
                    ? solutions + (solutions == 1 ? " solution" : " solutions")
                    : "no solution yet, bound " + shown(bound);
        }
        if (bound.isEmpty()) {
            return "best " + shown(best) + ", no bound";
        }
        double gap = Gap.between(shown(best), shown(bound));
        return "best " + shown(best) + ", bound " + shown(bound) + ", gap " + Gap.percent(gap);
    }

    private BigDecimal shown(OptionalLong scaled) {
        Number value = model.objective(scaled.getAsLong());
        return value instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(value.longValue());
    }

    private String credits() {
        return (solutionBy == null ? "" : "solution by " + solutionBy.label())
                + (solutionBy == null || boundBy == null ? "" : ", ")
                + (boundBy == null ? "" : "bound by " + boundBy.label());
    }
}
