package org.javacat.tools.modeltest;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.javacat.tools.minizinc.EnumValues;
import org.javacat.tools.minizinc.Outcome;
import org.javacat.tools.minizinc.ReportedSolution;
import org.javacat.tools.minizinc.SolutionChecker;

/** What a test asks of a run. */
public interface Expectation {
    /** A run that ended in time and without a crash, with the means to re-check its solutions. */
    record Run(Outcome outcome, List<ReportedSolution> solutions, SolutionChecker checker, List<String> modelAndData) {
        EnumValues enums() {
            return new EnumValues(checker.minizinc(), checker.solvers().get(0), modelAndData);
        }
    }

    record Mismatch(String expected, String actual) {}

    /** The flags that make {@code minizinc} produce what {@link #judge} reads. */
    List<String> flags();

    /** MiniZinc items to add to the model; may be empty. */
    String extraItems();

    /** Whether {@link #judge} reads every solution, and not just their number and the last one. */
    boolean readsSolutions();

    String describe();

    Optional<Mismatch> judge(Run run) throws IOException, InterruptedException;
}
