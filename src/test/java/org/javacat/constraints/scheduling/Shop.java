package org.javacat.constraints.scheduling;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** What the tests of scheduling share. */
final class Shop {
    private Shop() {}

    static Techniques forced() {
        return new Techniques(Set.of(), Set.of(Technique.ENERGY));
    }

    static Techniques switchedOff() {
        return new Techniques(Set.of(Technique.ENERGY), Set.of());
    }

    /** The values begin with n starts and n durations. */
    static boolean fits(long[] v, int n, IntToLongFunction demand, long capacity) {
        for (long time = -2; time < 25; time++) {
            long use = 0;
            for (int i = 0; i < n; i++) {
                use += v[i] <= time && time < v[i] + v[n + i] ? demand.applyAsLong(i) : 0;
            }
            if (use > capacity) {
                return false;
            }
        }
        return true;
    }

    static int[] always(int count) {
        int[] present = new int[count];
        Arrays.fill(present, Lit.TRUE);
        return present;
    }

    static IntVar[] constants(Engine engine, long... values) {
        return Arrays.stream(values).mapToObj(engine::constant).toArray(IntVar[]::new);
    }

    static IntVar[] mostlyFixed(Audit audit, int count, int max) {
        IntVar[] variables = new IntVar[count];
        for (int i = 0; i < count; i++) {
            int value = 1 + audit.random.nextInt(audit.random.nextBoolean() ? max : 2);
            variables[i] = audit.random.nextInt(4) == 0 ? audit.randomVarOrRepeat(0, 3) : audit.variable(value, value);
        }
        return variables;
    }
}
