package org.javacat.constraints.scheduling;

import java.util.Arrays;
import java.util.List;
import org.javacat.engine.Lit;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Decoder;
import org.javacat.predicate.Definition;
import org.javacat.predicate.Posting;
import org.javacat.presolve.Treatment;
import org.jspecify.annotations.Nullable;

/**
 * The constraints on tasks that share a resource. An optional form ends with whether each task is present. They are
 * posted together, since each can learn from the others.
 */
public final class SchedulingPredicates implements Definition.Batch {
    private static final SchedulingPredicates BATCH = new SchedulingPredicates();
    private static final String OPTION = "javacat_option";
    private static final String CUMULATIVE = "var int[], var int[], var int[], var int";
    private static final String DISJUNCTIVE = "var int[], var int[], bool";
    private static final String OPTIONAL = ", var bool[]";

    private SchedulingPredicates() {}

    public static @Nullable Definition define(String name) {
        return switch (name) {
            case "javacat_cumulative" -> tasks(CUMULATIVE, GroundSchedules::cumulative);
            case "javacat_cumulative_opt" -> tasks(CUMULATIVE + OPTIONAL, GroundSchedules::cumulative);
            case "javacat_disjunctive" -> tasks(DISJUNCTIVE, GroundSchedules::disjunctive);
            case "javacat_disjunctive_opt" -> tasks(DISJUNCTIVE + OPTIONAL, GroundSchedules::disjunctive);
            case OPTION -> row("var int, var int, var bool", GroundSchedules::option);
            default -> null;
        };
    }

    private static Definition tasks(String signature, Definition.Checker checker) {
        return row(signature, checker).comparingFirst(1);
    }

    private static Definition row(String signature, Definition.Checker checker) {
        return Definition.batched(signature, Decoder.OPAQUE, checker, BATCH);
    }

    @Override
    public void post(Posting posting, List<Arguments> constraints) {
        Scheduling scheduling = new Scheduling(posting.engine(), posting.techniques());
        for (boolean options : new boolean[] {true, false}) {
            for (Arguments a : constraints) {
                if (a.constraint().name().equals(OPTION) == options) {
                    try {
                        post(scheduling, a);
                    } catch (ArithmeticException overflow) {
                        throw a.beyondRange();
                    }
                }
            }
        }
        if (scheduling.wantsPrecedences()) {
            notePrecedences(posting, scheduling);
        }
        scheduling.postImplied();
    }

    private static void notePrecedences(Posting posting, Scheduling scheduling) {
        List<Typed> constraints = posting.presolved().model().constraints();
        for (int index = 0; index < constraints.size(); index++) {
            if (constraints.get(index) instanceof Typed.Linear linear
                    && linear.control().isAbsent()
                    && posting.presolved().treatment(index) == Treatment.POST
                    && isPrecedence(linear.row())) {
                Row row = linear.row();
                int first = row.coefficients()[0] == 1 ? 0 : 1;
                scheduling.notePrecedence(
                        posting.bindings().intVar(row.variables()[first]),
                        -row.constant(),
                        posting.bindings().intVar(row.variables()[1 - first]));
            }
        }
    }

    private static boolean isPrecedence(Row row) {
        return row.kind() == Row.Kind.AT_MOST
                && row.size() == 2
                && Math.abs(row.coefficients()[0]) == 1
                && row.coefficients()[1] == -row.coefficients()[0]
                && row.constant() != Long.MIN_VALUE;
    }

    private static void post(Scheduling scheduling, Arguments a) {
        String name = a.constraint().name();
        if (name.equals(OPTION)) {
            scheduling.postOption(a.intVar(0), a.intVar(1), a.literal(2));
            return;
        }
        a.requireSameLength(0, 1);
        if (name.startsWith("javacat_cumulative")) {
            a.requireSameLength(0, 2);
            scheduling.postOptionalCumulative(present(a, 4), a.intVars(0), a.intVars(1), a.intVars(2), a.intVar(3));
        } else {
            scheduling.postDisjunctive(present(a, 3), a.intVars(0), a.intVars(1), a.bool(2));
        }
    }

    private static int[] present(Arguments a, int position) {
        if (a.constraint().arguments().size() > position) {
            a.requireSameLength(0, position);
            return a.literals(position);
        }
        int[] always = new int[a.length(0)];
        Arrays.fill(always, Lit.TRUE);
        return always;
    }
}
