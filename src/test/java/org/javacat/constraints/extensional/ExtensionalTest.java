package org.javacat.constraints.extensional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.SampleDomains;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Reason;
import org.junit.jupiter.api.Test;

class ExtensionalTest {
    @Test
    void tableMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            int arity = 1 + audit.random.nextInt(4);
            IntVar[] x = SampleDomains.variables(audit, arity, -1, 3, true);
            int rowCount = audit.random.nextInt(1 << (2 * arity));
            long[] rows = audit.random.longs((long) rowCount * arity, -1, 4).toArray();
            Table.post(audit.engine, x, rows);
            audit.check(
                    v -> IntStream.range(0, rowCount)
                            .anyMatch(row -> Arrays.equals(v, 0, arity, rows, row * arity, (row + 1) * arity)),
                    arity);
        }
    }

    @Test
    void tableLeavesWideDomainsUnlisted() {
        Engine engine = new Engine();
        IntVar[] x = {engine.newVar(0, 2_000_000_000), engine.newVar(0, 2_000_000_000), engine.newVar(0, 9)};
        Table.post(engine, x, new long[] {5, 7, 0, 1_000_000, 1_999_999_999, 1, 1_500_000_000, 8, 2});
        x[0].setMin(6, Reason.FACT);
        x[1].setMin(9, Reason.FACT);
        assertTrue(engine.propagate());
        assertEquals(IntSet.of(1_000_000), x[0].toSet());
        assertTrue(engine.boolVarCount() < 100);
    }

    @Test
    void regularMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            boolean repeats = seed % 3 == 0;
            int states = 1 + audit.random.nextInt(seed % 5 == 0 ? 40 : 5);
            int alphabet = 1 + audit.random.nextInt(4);
            int[] transitions =
                    audit.random.ints((long) states * alphabet, 0, states + 1).toArray();
            IntSet accepting =
                    IntSet.of(audit.random.longs(1 + states / 2, 1, states + 1).toArray());
            int start = 1 + audit.random.nextInt(states);
            IntVar[] x = SampleDomains.variables(audit, audit.random.nextInt(6), seed % 7 == 0 ? 0 : 1, 4, repeats);
            Regular.post(audit.engine, x, states, alphabet, transitions, start, accepting);
            audit.check(
                    v -> {
                        int state = start;
                        for (long letter : v) {
                            boolean moves = state > 0 && letter >= 1 && letter <= alphabet;
                            state = moves ? transitions[(state - 1) * alphabet + (int) letter - 1] : 0;
                        }
                        return accepting.contains(state);
                    },
                    repeats ? 0 : x.length);
        }
    }

    @Test
    void costRegularMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            int states = 1 + audit.random.nextInt(4);
            int[] transitions =
                    audit.random.ints(states * 3L, seed % 2, states + 1).toArray();
            long[] costs = audit.random.longs(states * 3L, -2, 4).toArray();
            IntSet accepting =
                    IntSet.of(audit.random.longs(states, 1, states + 1).toArray());
            int n = audit.random.nextInt(6);
            IntVar[] x = SampleDomains.variables(audit, n, 1, 3, true);
            Regular.postWithCost(audit.engine, x, 3, transitions, 1, accepting, costs, audit.randomVarOrRepeat(-1, 4));
            audit.check(v -> {
                int state = 1;
                long total = 0;
                for (int i = 0; i < n && state > 0; i++) {
                    int cell = (state - 1) * 3 + (int) v[i] - 1;
                    total += costs[cell];
                    state = transitions[cell];
                }
                return accepting.contains(state) && total == v[n];
            });
        }
    }
}
