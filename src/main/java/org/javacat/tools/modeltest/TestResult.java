package org.javacat.tools.modeltest;

/**
 * How one test went on all of its solvers.
 *
 * @param summary one line that says why it failed or was skipped
 * @param detail the expected and actual values, and the commands that reproduce a failure
 */
public record TestResult(ModelTest test, Verdict verdict, String summary, String detail, double seconds) {
    public enum Verdict {
        PASSED,
        FAILED,
        SKIPPED
    }
}
