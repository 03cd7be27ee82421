package org.javacat.constraints.scheduling;

import static org.javacat.constraints.scheduling.Shop.always;
import static org.javacat.constraints.scheduling.Shop.constants;
import static org.javacat.constraints.scheduling.Shop.forced;
import static org.javacat.constraints.scheduling.Shop.mostlyFixed;
import static org.javacat.constraints.scheduling.Shop.switchedOff;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.javacat.arithmetic.LinearSum;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.constraints.support.SampleDomains;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.junit.jupiter.api.Test;

class EnergyTest {
    /** Judges complete assignments only, which leaves every inference to the propagator under test. */
    private static final class Judge extends Propagator {
        private final IntVar[] variables;
        private final Predicate<long[]> definition;

        Judge(Engine engine, IntVar[] variables, Predicate<long[]> definition) {
            super(engine, Cost.GRAPH);
            this.variables = variables;
            this.definition = definition;
        }

        @Override
        protected void watch() {
            Arrays.stream(variables).forEach(x -> x.watchFixed(this, WAKE));
        }

        @Override
        protected boolean propagate() {
            if (!Arrays.stream(variables).allMatch(IntVar::isFixed)
                    || definition.test(
                            Arrays.stream(variables).mapToLong(IntVar::min).toArray())) {
                return true;
            }
            Premises why = engine.because();
            Arrays.stream(variables).forEach(why::fixed);
            return engine.fail(why.reason());
        }
    }

    @Test
    void everyInferenceFromEnergyIsExplained() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 2; seed++) {
            Audit audit = new Audit(seed);
            int n = 2 + audit.random.nextInt(3);
            IntVar[] starts = SampleDomains.variables(audit, n, -1, n == 4 ? 3 : 6, true);
            Tasks tasks = new Tasks(starts, mostlyFixed(audit, n, 5), mostlyFixed(audit, n, 3));
            IntVar capacity = audit.randomVarOrRepeat(1, 4);
            Predicate<long[]> definition = v -> Shop.fits(v, n, task -> v[2 * n + task], v[3 * n]);
            IntVar[] all = Stream.of(starts, tasks.durations, tasks.demands, new IntVar[] {capacity})
                    .flatMap(Arrays::stream)
                    .toArray(IntVar[]::new);
            Engine engine = audit.engine;
            engine.post(new EnergyFinder(engine, tasks, capacity, forced(), new WorkBudget(engine).open()));
            engine.post(new Judge(engine, all, definition));
            audit.check(definition);
        }
    }

    /** Tasks of 3 by 2 that must end by 9, and one more. None has a core. */
    private static Tasks crowd(Engine engine, int count, IntVar start, IntVar duration, IntVar demand) {
        Tasks tasks = new Tasks(new IntVar[count + 1], new IntVar[count + 1], new IntVar[count + 1]);
        Arrays.setAll(tasks.starts, i -> i == count ? start : engine.newVar(0, 6));
        Arrays.setAll(tasks.durations, i -> i == count ? duration : engine.constant(3));
        Arrays.setAll(tasks.demands, i -> i == count ? demand : engine.constant(2));
        return tasks;
    }

    private static boolean propagate(Engine engine, Techniques techniques, Tasks tasks, IntVar capacity) {
        new Scheduling(engine, techniques).postCumulative(tasks.starts, tasks.durations, tasks.demands, capacity);
        return engine.propagate();
    }

    @Test
    void anOverloadIsFoundUnlessSwitchedOff() {
        for (Techniques techniques : new Techniques[] {new Techniques(), switchedOff()}) {
            Engine engine = new Engine();
            Tasks tasks = crowd(engine, 6, engine.newVar(0, 6), engine.constant(3), engine.constant(2));
            boolean allowed = techniques.allows(Technique.ENERGY);
            assertEquals(!allowed, propagate(engine, techniques, tasks, engine.constant(4)));
            assertEquals(allowed, techniques.runs(Technique.ENERGY) > 0);
        }
    }

    @Test
    void aFullWindowPushesATaskOutOnEitherSide() {
        for (int side : new int[] {1, -1}) {
            Engine engine = new Engine();
            IntVar start = side > 0 ? engine.newVar(0, 50) : engine.newVar(-50, 6);
            Tasks tasks = crowd(engine, 6, start, engine.constant(3), engine.constant(2));
            assertTrue(propagate(engine, new Techniques(), tasks, engine.constant(4)));
            assertEquals(side > 0 ? 9 : -3, side > 0 ? start.min() : start.max());
        }
    }

    @Test
    void energyBoundsCapacityDemandAndDuration() {
        Engine engine = new Engine();
        IntVar capacity = engine.newVar(0, 100);
        IntVar three = engine.constant(3);
        assertTrue(propagate(engine, forced(), crowd(engine, 6, engine.newVar(0, 6), three, three), capacity));
        assertEquals(5, capacity.min());
        IntVar demand = engine.newVar(0, 4);
        assertTrue(
                propagate(engine, forced(), crowd(engine, 5, engine.newVar(0, 6), three, demand), engine.constant(4)));
        assertEquals(2, demand.max());
        IntVar duration = engine.newVar(0, 8);
        assertTrue(propagate(
                engine, forced(), crowd(engine, 5, engine.newVar(0, 2), duration, three), engine.constant(4)));
        assertEquals(2, duration.max());
    }

    @Test
    void energiesBeyondALongRefuteNothing() {
        for (int bits = 20; bits <= 58; bits++) {
            Engine engine = new Engine();
            long size = 1L << bits;
            IntVar[] starts = new IntVar[4];
            Arrays.setAll(starts, i -> engine.newVar(-size, 2 * size));
            IntVar[] sizes = constants(engine, size, size, size, size);
            assertTrue(propagate(engine, forced(), new Tasks(starts, sizes, sizes), sizes[0]));
            for (int i = 0; i < starts.length; i++) {
                engine.openLevel();
                assertTrue(engine.decide(starts[i].atMost((i - 1) * size)) && engine.propagate());
            }
        }
    }

    @Test
    void reasoningThatInfersNothingRestsUnlessForced() {
        assertTrue(idleRuns(forced()) >= 2000);
        assertTrue(idleRuns(new Techniques()) < 50);
    }

    private static long idleRuns(Techniques techniques) {
        Engine engine = new Engine();
        IntVar start = engine.newVar(100, 200);
        Tasks tasks = crowd(engine, 20, start, engine.constant(3), engine.constant(2));
        assertTrue(propagate(engine, techniques, tasks, engine.constant(30)));
        for (int turn = 0; turn < 2000; turn++) {
            engine.openLevel();
            assertTrue(engine.decide(start.atLeast(150)) && engine.propagate());
            engine.backtrack(0);
        }
        return techniques.runs(Technique.ENERGY);
    }

    @Test
    void tasksThatDifferentConstraintsKeepApartRunInSequence() {
        assertFalse(threeInSequence(new Techniques(), 7));
        assertTrue(threeInSequence(new Techniques(), 8));
        assertTrue(threeInSequence(switchedOff(), 7));
    }

    /** A cumulative, a disjunctive and a precedence each separate one pair of tasks that last 4. */
    private static boolean threeInSequence(Techniques techniques, long latestStart) {
        Engine engine = new Engine();
        IntVar a = engine.newVar(0, latestStart);
        IntVar b = engine.newVar(0, latestStart);
        IntVar c = engine.newVar(0, latestStart);
        IntVar[] durations = constants(engine, 4, 4);
        Scheduling scheduling = new Scheduling(engine, techniques);
        scheduling.postCumulative(new IntVar[] {a, b}, durations, constants(engine, 2, 2), engine.constant(3));
        scheduling.postDisjunctive(always(2), new IntVar[] {b, c}, durations, true);
        scheduling.notePrecedence(a, 4, c);
        scheduling.postImplied();
        return engine.propagate();
    }

    @Test
    void impliedSequencesMatchBruteForce() {
        int n = 4;
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            Engine engine = audit.engine;
            IntVar[] starts = SampleDomains.variables(audit, n, -1, 5, true);
            IntVar[] durations = new IntVar[n];
            Arrays.setAll(durations, i -> audit.register(engine.constant(1 + audit.random.nextInt(2))));
            long[][] demands = {
                audit.random.longs(n, 0, 4).toArray(),
                audit.random.longs(n, 0, 4).toArray()
            };
            long[] lags = audit.random.longs(n - 1, -4, 3).toArray();
            Scheduling scheduling = new Scheduling(engine, forced());
            for (long[] resource : demands) {
                scheduling.postCumulative(starts, durations, constants(engine, resource), engine.constant(3));
            }
            for (int i = 0; i < lags.length; i++) {
                new LinearSum(engine).add(starts[i + 1]).add(-1, starts[i]).postAtLeast(lags[i], Lit.TRUE);
                scheduling.notePrecedence(starts[i].plus(seed % 3), lags[i] - seed % 3 + 1, starts[i + 1].plus(1));
            }
            scheduling.postImplied();
            audit.check(v -> Arrays.stream(demands).allMatch(resource -> Shop.fits(v, n, i -> resource[i], 3))
                    && IntStream.range(0, lags.length).allMatch(i -> v[i] + lags[i] <= v[i + 1]));
        }
    }
}
