package org.javacat.tools.bench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.javacat.tools.bench.Instance.Known;
import org.javacat.tools.minizinc.ReportedStatus;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;

/**
 * The answers that cannot be right. A solution that passed its re-check overrules every proof, the suite's too. Where
 * an unchecked solution meets a proof, the contradiction is shown and neither side is blamed. The suite says
 * nothing about random data.
 */
final class Contradictions {
    record Finding(String instance, String text) {}

    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<Campaign.Key> wrong = new HashSet<>();

    List<Finding> findings() {
        return new ArrayList<>(findings);
    }

    boolean isWrong(RunRecord run) {
        return wrong.contains(run.key());
    }

    void examine(Instance instance, List<RunRecord> runs) {
        boolean suiteRefuted = runs.stream().anyMatch(run -> run.check() == Verdict.VALID && beatsSuite(instance, run));
        for (RunRecord run : runs) {
            if (run.check() == Verdict.INVALID) {
                blame(run, "but the model rejects its solution");
            } else if (run.status() == ReportedStatus.UNSATISFIABLE
                    && !run.trace().isEmpty()) {
                blame(run, "after it gave a solution itself");
            } else if (run.status().hasSolution() && run.trace().isEmpty()) {
                blame(run, "but it gave no solution");
            } else if (beatsSuite(instance, run) && run.check() == Verdict.VALID) {
                note(run, "and the model accepts that solution, but the suite has " + listed(instance));
            } else if (beatsSuite(instance, run) ? !suiteRefuted : missesSuite(instance, run)) {
                blame(run, "but the suite has " + listed(instance));
            }
        }
        for (RunRecord proof : runs) {
            for (RunRecord witness : runs) {
                if (!isWrong(proof) && witness.check() == Verdict.VALID && refutes(witness, proof)) {
                    blame(proof, "but " + says(witness) + ", and the model accepts that solution");
                }
            }
        }
        for (RunRecord proof : runs) {
            for (RunRecord witness : runs) {
                if (!isWrong(proof) && !isWrong(witness) && refutes(witness, proof)) {
                    note(proof, "but " + says(witness) + "; that solution is unchecked, so either may be wrong");
                }
            }
        }
    }

    private static boolean refutes(RunRecord witness, RunRecord proof) {
        return !witness.trace().isEmpty()
                && witness.hasSameDataAs(proof)
                && (proof.status() == ReportedStatus.UNSATISFIABLE
                        || (proof.status() == ReportedStatus.OPTIMAL_SOLUTION
                                && witness.gainOver(proof.objective()) > 0));
    }

    private static boolean beatsSuite(Instance instance, RunRecord run) {
        return run.status().hasSolution()
                && run.dataSeed() == null
                && (instance.known() == Known.UNSATISFIABLE
                        || (instance.known() == Known.SOLVED && run.gainOver(instance.bestKnown()) > 0));
    }

    private static boolean missesSuite(Instance instance, RunRecord run) {
        if (run.dataSeed() != null) {
            return false;
        }
        return run.status() == ReportedStatus.UNSATISFIABLE
                ? instance.known() == Known.SOLVED || instance.bestKnown() != null
                : run.status() == ReportedStatus.OPTIMAL_SOLUTION && run.gainOver(instance.bestKnown()) < 0;
    }

    private static String listed(Instance instance) {
        if (instance.known() == Known.UNSATISFIABLE) {
            return "it as unsatisfiable";
        }
        if (instance.bestKnown() == null) {
            return "it as satisfiable";
        }
        return (instance.known() == Known.SOLVED ? "the optimum " : "a solution of ")
                + instance.bestKnown().toPlainString();
    }

    private static String says(RunRecord run) {
        return run.solver() + " says \"" + run.answer() + "\"";
    }

    private void blame(RunRecord run, String why) {
        wrong.add(run.key());
        note(run, why);
    }

    private void note(RunRecord run, String why) {
        findings.add(new Finding(run.instance(), says(run) + ", " + why));
    }
}
