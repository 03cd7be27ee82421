package org.javacat.constraints.scheduling;

import org.javacat.predicate.GroundArguments;

/** The definitions of the {@link SchedulingPredicates}, on fixed arguments. */
final class GroundSchedules {
    private GroundSchedules() {}

    /** An optional form says in one more argument which tasks are present. */
    private static boolean[] present(GroundArguments v, int position) {
        boolean optional = v.constraint().arguments().size() > position;
        boolean[] present = new boolean[v.length(0)];
        for (int i = 0; i < present.length; i++) {
            present[i] = !optional || v.integerOf(v.array(position).get(i)) == 1;
        }
        return present;
    }

    static boolean option(GroundArguments v) {
        return !v.bool(2) || v.integer(0) == v.integer(1);
    }

    /** Use is highest when some task starts. */
    static boolean cumulative(GroundArguments v) {
        long[] starts = v.integers(0);
        long[] durations = v.integers(1);
        long[] demands = v.integers(2);
        boolean[] present = present(v, 4);
        for (int i = 0; i < starts.length; i++) {
            long free = v.integer(3);
            for (int j = 0; j < starts.length && free >= 0; j++) {
                free -= present[j] && starts[j] <= starts[i] && starts[i] < starts[j] + durations[j] ? demands[j] : 0;
            }
            if (free < 0 || durations[i] < 0 || demands[i] < 0) {
                return false;
            }
        }
        return true;
    }

    static boolean disjunctive(GroundArguments v) {
        long[] starts = v.integers(0);
        long[] durations = v.integers(1);
        boolean strict = v.bool(2);
        boolean[] present = present(v, 3);
        for (int i = 0; i < starts.length; i++) {
            if (durations[i] < 0) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                boolean apart = starts[i] + durations[i] <= starts[j] || starts[j] + durations[j] <= starts[i];
                if (!apart && present[i] && present[j] && (strict || (durations[i] > 0 && durations[j] > 0))) {
                    return false;
                }
            }
        }
        return true;
    }
}
