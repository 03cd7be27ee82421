package org.javacat.constraints.support;

import java.util.Arrays;
import java.util.List;
import org.javacat.engine.Audit;
import org.javacat.engine.IntVar;

/** Random arguments for audits. */
public final class SampleDomains {
    public static final int SEEDS = Integer.getInteger("javacat.seeds", 300);

    private SampleDomains() {}

    public static IntVar[] variables(Audit audit, int count, int min, int max, boolean repeats) {
        IntVar[] variables = new IntVar[count];
        Arrays.setAll(variables, i -> repeats ? audit.randomVarOrRepeat(min, max) : audit.randomVar(min, max));
        return variables;
    }

    public static Strength strength(Audit audit) {
        List<Strength> all = List.of(Strength.values());
        return all.get(audit.random.nextInt(all.size()));
    }

    public static long occurrences(long[] values, int end, long value) {
        return Arrays.stream(values, 0, end).filter(v -> v == value).count();
    }
}
