package org.javacat.constraints.global;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.junit.jupiter.api.Test;

class SchedulingTest {
    @Test
    void cumulativeMatchesBruteForce() {
        for (int seed = 0; seed < Samples.SEEDS / 2; seed++) {
            Audit audit = new Audit(seed);
            int n = 1 + audit.random.nextInt(4);
            IntVar[] starts = Samples.variables(audit, n, -1, n == 2 ? 12 : 3, true);
            IntVar[] durations = mostlyFixed(audit, n, n == 2 ? 12 : 3);
            IntVar[] demands = mostlyFixed(audit, n, 3);
            Scheduling.postCumulative(
                    audit.engine, starts, durations, demands, audit.randomVarOrRepeat(seed % 4 - 1, 3));
            audit.check(v -> LongStream.range(-2, 25)
                    .allMatch(time -> IntStream.range(0, n)
                                    .filter(i -> v[i] <= time && time < v[i] + v[n + i])
                                    .mapToLong(i -> v[2 * n + i])
                                    .sum()
                            <= v[3 * n]));
        }
    }

    @Test
    void aShortTaskCrossesALongOneAtOnce() {
        Engine engine = new Engine();
        IntVar one = engine.constant(1);
        IntVar start = engine.newVar(0, 2_000_000_000);
        IntVar[] durations = {engine.constant(1_999_999_999), one};
        Scheduling.postCumulative(
                engine, new IntVar[] {engine.constant(0), start}, durations, new IntVar[] {one, one}, one);
        assertTrue(engine.propagate());
        assertEquals(1_999_999_999, start.min());
    }

    @Test
    void disjunctiveMatchesBruteForce() {
        for (int seed = 0; seed < Samples.SEEDS / 2; seed++) {
            Audit audit = new Audit(seed);
            int n = audit.random.nextInt(5);
            IntVar[] starts = Samples.variables(audit, n, -1, 4, true);
            boolean strict = audit.random.nextBoolean();
            Scheduling.postDisjunctive(audit.engine, starts, mostlyFixed(audit, n, 3), strict);
            audit.check(v -> IntStream.range(0, n)
                    .allMatch(i -> IntStream.range(0, i)
                            .allMatch(j -> v[i] + v[n + i] <= v[j]
                                    || v[j] + v[n + j] <= v[i]
                                    || (!strict && v[n + i] * v[n + j] == 0))));
        }
    }

    @Test
    void aTaskThatCannotFitAmongOthersComesAfterThemAll() {
        Engine engine = new Engine();
        IntVar[] starts = {engine.newVar(0, 8), engine.newVar(0, 8), engine.newVar(0, 8), engine.newVar(0, 50)};
        IntVar three = engine.constant(3);
        Scheduling.postDisjunctive(engine, starts, new IntVar[] {three, three, three, three}, true);
        assertTrue(engine.propagate());
        assertEquals(9, starts[3].min());
    }

    private static IntVar[] mostlyFixed(Audit audit, int count, int max) {
        IntVar[] variables = new IntVar[count];
        for (int i = 0; i < count; i++) {
            int value = 1 + audit.random.nextInt(audit.random.nextBoolean() ? max : 2);
            variables[i] = audit.random.nextInt(4) == 0 ? audit.randomVarOrRepeat(0, 3) : audit.variable(value, value);
        }
        return variables;
    }
}
