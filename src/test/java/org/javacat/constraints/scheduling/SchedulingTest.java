package org.javacat.constraints.scheduling;

import static org.javacat.constraints.scheduling.Shop.always;
import static org.javacat.constraints.scheduling.Shop.constants;
import static org.javacat.constraints.scheduling.Shop.forced;
import static org.javacat.constraints.scheduling.Shop.mostlyFixed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.javacat.base.Techniques;
import org.javacat.constraints.support.SampleDomains;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.junit.jupiter.api.Test;

class SchedulingTest {
    @Test
    void cumulativeMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 2; seed++) {
            Audit audit = new Audit(seed);
            int n = 1 + audit.random.nextInt(4);
            IntVar[] starts = SampleDomains.variables(audit, n, -1, n == 2 ? 12 : 3, true);
            IntVar[] durations = mostlyFixed(audit, n, n == 2 ? 12 : 3);
            IntVar[] demands = mostlyFixed(audit, n, 3);
            new Scheduling(audit.engine, seed % 3 == 0 ? new Techniques() : forced())
                    .postCumulative(starts, durations, demands, audit.randomVarOrRepeat(seed % 4 - 1, 3));
            audit.check(v -> Shop.fits(v, n, task -> v[2 * n + task], v[3 * n]));
        }
    }

    @Test
    void optionalCumulativeMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 2; seed++) {
            Audit audit = new Audit(seed);
            int n = 1 + audit.random.nextInt(3);
            IntVar[] starts = SampleDomains.variables(audit, n, -1, 3, true);
            IntVar[] durations = mostlyFixed(audit, n, 3);
            IntVar[] demands = mostlyFixed(audit, n, 3);
            int[] present = presence(audit, n);
            new Scheduling(audit.engine, forced())
                    .postOptionalCumulative(present, starts, durations, demands, audit.randomVarOrRepeat(-1, 3));
            audit.check(v -> Shop.fits(v, n, task -> v[2 * n + task] * v[3 * n + task], v[4 * n]));
        }
    }

    @Test
    void aShortTaskCrossesALongOneAtOnce() {
        Engine engine = new Engine();
        IntVar one = engine.constant(1);
        IntVar start = engine.newVar(0, 2_000_000_000);
        IntVar[] durations = {engine.constant(1_999_999_999), one};
        new Scheduling(engine, new Techniques())
                .postCumulative(new IntVar[] {engine.constant(0), start}, durations, new IntVar[] {one, one}, one);
        assertTrue(engine.propagate());
        assertEquals(1_999_999_999, start.min());
    }

    @Test
    void disjunctiveMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            int n = audit.random.nextInt(5);
            IntVar[] starts = SampleDomains.variables(audit, n, -1, 4, true);
            IntVar[] durations = mostlyFixed(audit, n, 3);
            boolean strict = audit.random.nextBoolean();
            boolean optional = seed % 2 == 1;
            new Scheduling(audit.engine, forced())
                    .postDisjunctive(optional ? presence(audit, n) : always(n), starts, durations, strict);
            audit.check(v -> IntStream.range(0, n)
                    .allMatch(i -> IntStream.range(0, i)
                            .allMatch(j -> v[i] + v[n + i] <= v[j]
                                    || v[j] + v[n + j] <= v[i]
                                    || (optional && v[2 * n + i] * v[2 * n + j] == 0)
                                    || (!strict && v[n + i] * v[n + j] == 0))));
        }
    }

    @Test
    void optionsMatchBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 3; seed++) {
            Audit audit = new Audit(seed);
            IntVar[] starts = SampleDomains.variables(audit, 3, 0, 3, true);
            IntVar[] durations = mostlyFixed(audit, 3, 2);
            int[] present = presence(audit, 3);
            IntVar shared = audit.randomVarOrRepeat(0, 3);
            // The option's literal may be that of another task.
            int flag = audit.random.nextInt(2);
            Scheduling scheduling = new Scheduling(audit.engine, forced());
            scheduling.postOption(starts[0], shared, present[flag]);
            if (seed % 2 == 0) {
                scheduling.postDisjunctive(present, starts, durations, false);
            } else {
                IntVar[] ones = constants(audit.engine, 1, 1, 1);
                scheduling.postOptionalCumulative(present, starts, durations, ones, ones[0]);
            }
            audit.check(v -> (v[6 + flag] == 0 || v[0] == v[9]) && Shop.fits(v, 3, task -> v[6 + task], 1));
        }
    }

    @Test
    void aTaskThatCannotFitAmongOthersComesAfterThemAll() {
        Engine engine = new Engine();
        IntVar[] starts = {engine.newVar(0, 8), engine.newVar(0, 8), engine.newVar(0, 8), engine.newVar(0, 50)};
        new Scheduling(engine, new Techniques())
                .postDisjunctive(always(4), starts, constants(engine, 3, 3, 3, 3), true);
        assertTrue(engine.propagate());
        assertEquals(9, starts[3].min());
    }

    @Test
    void anOptionThatWouldOverloadAMachineIsAbsent() {
        Engine engine = new Engine();
        IntVar[] starts = {engine.newVar(0, 8), engine.newVar(0, 8), engine.newVar(0, 8), engine.newVar(0, 50)};
        int[] present = {Lit.TRUE, Lit.TRUE, Lit.TRUE, engine.newLiteral()};
        Scheduling scheduling = new Scheduling(engine, new Techniques());
        scheduling.postOption(starts[3], engine.newVar(0, 8), present[3]);
        scheduling.postDisjunctive(present, starts, constants(engine, 3, 3, 3, 3), true);
        assertTrue(engine.propagate());
        assertTrue(engine.isFalse(present[3]));
    }

    @Test
    void manyOptionalTasksNeedNoLiteralForEachPair() {
        Engine engine = new Engine();
        int n = 200;
        IntVar[] starts = new IntVar[n];
        IntVar[] durations = new IntVar[n];
        int[] present = new int[n];
        Arrays.setAll(starts, task -> engine.constant(task));
        Arrays.fill(durations, engine.constant(2));
        Arrays.setAll(present, task -> task == 7 ? Lit.TRUE : engine.newLiteral());
        new Scheduling(engine, new Techniques()).postDisjunctive(present, starts, durations, true);
        assertTrue(engine.propagate());
        assertTrue(engine.boolVarCount() < 4 * n);
        assertTrue(engine.isFalse(present[6]) && engine.isFalse(present[8]));
        assertFalse(engine.isAssigned(present[5]) || engine.isAssigned(present[9]));
    }

    private static int[] presence(Audit audit, int count) {
        int[] present = new int[count];
        Arrays.setAll(
                present,
                task -> (audit.random.nextInt(3) == 0 ? audit.variable(1, 1) : audit.randomVarOrRepeat(0, 1))
                        .atLeast(1));
        return present;
    }
}
