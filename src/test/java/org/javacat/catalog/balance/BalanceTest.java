package org.javacat.catalog.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.javacat.advice.Guide;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.SampleDomains;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Reason;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static final IntSet[] PARTS = {IntSet.of(-2, 1), IntSet.range(2, 3), IntSet.of(0)};

    @Test
    void everyGroupingMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            Engine engine = audit.engine;
            int n = audit.random.nextInt(8);
            IntVar[] x = new IntVar[n];
            for (int i = 0; i < n; i++) {
                int min = audit.random.nextInt(5) - 2;
                x[i] = audit.randomVarOrRepeat(min, min + (n > 5 ? 2 : 3));
            }
            IntVar spread = audit.randomVar(seed % 3 - 1, 1 + seed % 4);
            int m = 1 + audit.random.nextInt(4);
            int kind = audit.random.nextInt(4);
            IntVar[] classes = new IntVar[n];
            Arrays.setAll(classes, i -> switch (kind) {
                case 0 -> x[i];
                case 1 -> ValueClasses.remainder(engine, x[i], m);
                case 2 -> ValueClasses.quotient(engine, x[i], m);
                default -> ValueClasses.part(engine, x[i], PARTS);
            });
            if (kind == 3) {
                Balance.post(engine, spread, classes, IntSet.range(0, PARTS.length - 1));
            } else {
                Balance.post(engine, spread, classes, audit.random.nextInt(3) == 0);
            }
            audit.check(v -> v[n]
                    == spreadOf(Arrays.stream(v, 0, n)
                            .flatMap(value -> switch (kind) {
                                case 0 -> LongStream.of(value);
                                case 1 -> LongStream.of(Math.floorMod(value, m));
                                case 2 -> LongStream.of(Math.floorDiv(value, m));
                                default ->
                                    LongStream.range(0, PARTS.length).filter(p -> PARTS[(int) p].contains(value));
                            })
                            .toArray()));
        }
    }

    private static long spreadOf(long[] classes) {
        long[] sizes = Arrays.stream(classes)
                .map(c -> SampleDomains.occurrences(classes, classes.length, c))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length - 1] - sizes[0];
    }

    @Test
    void wideDomainsAreClassedByArithmetic() {
        for (long value : new long[] {-1_000_000, -8, -7, -1, 0, 6, 7, 999_999}) {
            Engine engine = new Engine();
            IntVar x = engine.newVar(-1_000_000, 1_000_000);
            IntVar remainder = ValueClasses.remainder(engine, x, 7);
            IntVar quotient = ValueClasses.quotient(engine, x, 7);
            IntVar part = ValueClasses.part(engine, x, new IntSet[] {IntSet.range(-500_000, -8), IntSet.of(0, 7)});
            assertTrue(x.fix(value, Reason.FACT) && engine.propagate());
            assertEquals(IntSet.of(Math.floorMod(value, 7)), remainder.toSet());
            assertEquals(IntSet.of(Math.floorDiv(value, 7)), quotient.toSet());
            assertEquals(IntSet.of(value == -8 ? 0 : value == 0 || value == 7 ? 1 : 2), part.toSet());
        }
    }

    @Test
    void theGuideProposesTheEvenestAllocation() {
        Engine engine = new Engine();
        IntVar[] x = new IntVar[9];
        Arrays.setAll(x, i -> engine.newVar(0, i < 6 ? 1 : 2));
        Guide guide = Balance.post(engine, engine.newVar(0, 9), x);
        assertTrue(engine.propagate());
        assertEquals(0, spreadOf(guide.propose()));
        assertEquals(3, SampleDomains.occurrences(guide.propose(), x.length, 2));
    }

    @Test
    void aPrimeNumberOfItemsCannotBeSplitEvenly() {
        Engine engine = new Engine();
        IntVar[] x = new IntVar[61];
        Arrays.setAll(x, i -> i < 2 ? engine.constant(i) : engine.newVar(0, 6));
        IntVar spread = engine.newVar(0, 61);
        Balance.post(engine, spread, x);
        assertTrue(engine.propagate());
        assertEquals(1, spread.min());
    }
}
