package org.javacat.constraints.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.SampleDomains;
import org.javacat.constraints.support.Strength;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.junit.jupiter.api.Test;

class CountingTest {
    @Test
    void allDifferentMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            boolean repeats = seed % 3 == 0;
            IntVar[] x = new IntVar[audit.random.nextInt(7)];
            for (int i = 0; i < x.length; i++) {
                int min = audit.random.nextInt(x.length) - 2;
                x[i] = SampleDomains.variables(audit, 1, min, min + 1 + audit.random.nextInt(3), repeats)[0];
            }
            IntSet exempt = seed % 4 == 0 ? IntSet.of(0, audit.random.nextInt(3)) : IntSet.EMPTY;
            Strength strength = SampleDomains.strength(audit);
            AllDifferent.post(audit.engine, x, exempt, strength);
            audit.check(
                    values -> Arrays.stream(values)
                            .allMatch(v -> exempt.contains(v) || SampleDomains.occurrences(values, x.length, v) == 1),
                    strength == Strength.DOMAIN && !repeats ? x.length : 0);
        }
    }

    @Test
    void boundsJumpIntervalsThatOthersFill() {
        Engine engine = new Engine();
        IntVar wide = engine.newVar(1, 2_000_000_000);
        IntVar[] x = {engine.newVar(1, 3), wide, engine.newVar(2, 3), engine.newVar(1, 3), engine.newVar(3, 4)};
        AllDifferent.post(engine, x, Strength.BOUNDS);
        assertTrue(engine.propagate());
        assertEquals(5, wide.min());
    }

    @Test
    void inverseMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 3; seed++) {
            Audit audit = new Audit(seed);
            int n = audit.random.nextInt(4);
            IntVar[] f = SampleDomains.variables(audit, n, -1, n - 1, true);
            IntVar[] g = SampleDomains.variables(audit, n, 0, n, true);
            AllDifferent.postInverse(audit.engine, f, g, SampleDomains.strength(audit));
            audit.check(v -> IntStream.range(0, n).allMatch(i -> v[i] >= 0 && v[n + (int) v[i]] == i));
        }
    }

    @Test
    void deferredAllDifferentMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            IntVar[] x = SampleDomains.variables(audit, 2 + audit.random.nextInt(4), -1, 3, true);
            IntSet exempt = seed % 4 == 0 ? IntSet.of(0) : IntSet.EMPTY;
            audit.engine.post(new LongDistinct(audit.engine, x, exempt));
            if (seed % 4 == 1) {
                audit.engine.post(new HallIntervals(audit.engine, x, false, false));
            }
            audit.check(values -> Arrays.stream(values)
                    .allMatch(v -> exempt.contains(v) || SampleDomains.occurrences(values, x.length, v) == 1));
        }
    }

    @Test
    void deferredInverseMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 3; seed++) {
            Audit audit = new Audit(seed);
            int n = 1 + audit.random.nextInt(4);
            IntVar[] f = SampleDomains.variables(audit, n, 0, n - 1, true);
            IntVar[] g = SampleDomains.variables(audit, n, 0, n - 1, true);
            audit.engine.post(new LongInverse(audit.engine, f, g));
            audit.engine.post(new LongInverse(audit.engine, g, f));
            audit.check(v -> IntStream.range(0, n).allMatch(i -> v[n + (int) v[i]] == i));
        }
    }

    @Test
    void cardinalityMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            int n = audit.random.nextInt(6);
            IntVar[] x = SampleDomains.variables(audit, n, 0, 3, true);
            long[] cover = audit.random.longs(audit.random.nextInt(4), 0, 4).toArray();
            IntVar[] counts = SampleDomains.variables(audit, cover.length, seed % 2, 2, true);
            boolean closed = audit.random.nextInt(4) == 0;
            Cardinality.post(audit.engine, x, cover, counts, closed, SampleDomains.strength(audit));
            audit.check(v -> IntStream.range(0, cover.length)
                            .allMatch(i -> v[n + i] == SampleDomains.occurrences(v, n, cover[i]))
                    && (!closed || Arrays.stream(v, 0, n).allMatch(IntSet.of(cover)::contains)));
        }
    }

    @Test
    void cardinalityWithFixedCountsIsDomainConsistent() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 3; seed++) {
            Audit audit = new Audit(seed);
            IntVar[] x = SampleDomains.variables(audit, 6, 0, 3, false);
            long[] wanted = audit.random.longs(3, 1, 3).toArray();
            IntVar[] counts =
                    Arrays.stream(wanted).mapToObj(audit.engine::constant).toArray(IntVar[]::new);
            Cardinality.post(audit.engine, x, new long[] {0, 1, 2}, counts, false, Strength.DOMAIN);
            audit.check(v -> IntStream.range(0, 3).allMatch(i -> wanted[i] == SampleDomains.occurrences(v, 6, i)), 6);
        }
    }

    @Test
    void loadsMatchBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            long[] weights = audit.random.longs(audit.random.nextInt(5), 0, 4).toArray();
            int n = weights.length;
            int binCount = audit.random.nextInt(4);
            IntVar[] bins = SampleDomains.variables(audit, n, 0, 2, true);
            Cardinality.postLoads(audit.engine, SampleDomains.variables(audit, binCount, 0, 4, true), bins, weights);
            audit.check(v -> {
                long[] loads = new long[3];
                for (int i = 0; i < n; i++) {
                    loads[(int) v[i]] += weights[i];
                }
                return Arrays.stream(v, 0, n).allMatch(bin -> bin < binCount)
                        && Arrays.equals(loads, 0, binCount, v, n, v.length);
            });
        }
    }
}
