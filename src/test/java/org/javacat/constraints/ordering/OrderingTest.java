package org.javacat.constraints.ordering;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.javacat.constraints.graph.Circuit;
import org.javacat.constraints.support.SampleDomains;
import org.javacat.engine.Audit;
import org.javacat.engine.IntVar;
import org.junit.jupiter.api.Test;

class OrderingTest {
    @Test
    void circuitsMatchBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS / 2; seed++) {
            Audit audit = new Audit(seed);
            int n = audit.random.nextInt(7);
            IntVar[] next = SampleDomains.variables(audit, n, n < 4 ? -1 : 0, n - 1, seed % 5 == 0);
            boolean optional = audit.random.nextBoolean();
            Circuit.post(audit.engine, next, optional, SampleDomains.strength(audit));
            audit.check(v -> isOneCycle(v, optional));
        }
    }

    private static boolean isOneCycle(long[] next, boolean optional) {
        if (!Arrays.equals(
                LongStream.range(0, next.length).toArray(),
                Arrays.stream(next).sorted().toArray())) {
            return false;
        }
        int[] moving = IntStream.range(0, next.length).filter(i -> next[i] != i).toArray();
        int length = 0;
        if (moving.length > 0) {
            for (int node = moving[0]; length == 0 || node != moving[0]; node = (int) next[node]) {
                length++;
            }
        }
        return length == (optional ? moving.length : next.length);
    }

    @Test
    void lexicographicOrderMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            int n = audit.random.nextInt(4);
            IntVar[] low = SampleDomains.variables(audit, n, 0, 2, true);
            IntVar[] high = SampleDomains.variables(audit, seed % 2 == 0 ? n : audit.random.nextInt(4), 0, 2, true);
            boolean strict = audit.random.nextBoolean();
            LexOrder.post(audit.engine, low, high, strict);
            audit.check(v -> Arrays.compare(v, 0, n, v, n, v.length) < (strict ? 0 : 1));
        }
    }

    @Test
    void valuePrecedenceMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            long[] chain = audit.random.longs(audit.random.nextInt(4), 0, 4).toArray();
            ValuePrecedence.post(
                    audit.engine, chain, SampleDomains.variables(audit, audit.random.nextInt(5), 0, 3, true));
            audit.check(v -> IntStream.range(1, chain.length)
                    .allMatch(link -> IntStream.range(0, v.length)
                            .allMatch(
                                    i -> v[i] != chain[link] || SampleDomains.occurrences(v, i, chain[link - 1]) > 0)));
        }
    }
}
