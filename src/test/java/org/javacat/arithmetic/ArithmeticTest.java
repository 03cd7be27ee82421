package org.javacat.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import org.javacat.base.IntSet;
import org.javacat.engine.Audit;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    @Test
    void linearConstraintsMatchBruteForce() {
        for (int seed = 0; seed < 1500; seed++) {
            checkLinear(new Audit(seed), 1);
        }
    }

    @Test
    void sumsBeyond64BitsDoNotWrap() {
        for (int seed = 0; seed < 300; seed++) {
            checkLinear(new Audit(seed), 1L << 60);
        }
    }

    private static void checkLinear(Audit audit, long scale) {
        int size = audit.random.nextInt(5);
        long[] coefficients = new long[size];
        LinearSum sum = new LinearSum(audit.engine);
        for (int i = 0; i < size; i++) {
            coefficients[i] = audit.random.nextBoolean() ? audit.random.nextInt(7) - 3 : 1;
            int reach = audit.random.nextInt(3);
            sum.add(
                    coefficients[i],
                    scale == 1
                            ? audit.randomVarOrRepeat(-reach, reach + 1)
                            : audit.variable(IntSet.of(-3 * scale, -1, 2, 3 * scale)));
        }
        long limit = audit.random.nextInt(9) - 4L;
        int relation = audit.random.nextInt(5);
        boolean always = relation < 4 && audit.random.nextBoolean();
        int condition = always ? Lit.TRUE : audit.literal();
        switch (relation) {
            case 0 -> sum.postAtMost(limit, condition);
            case 1 -> sum.postAtLeast(limit, condition);
            case 2 -> sum.postEqual(limit, condition);
            case 3 -> sum.postNotEqual(limit, condition);
            default -> Logic.postOr(audit.engine, condition, sum.atMost(limit));
        }
        audit.check(values -> {
            BigInteger total = BigInteger.ZERO;
            for (int i = 0; i < size; i++) {
                total = total.add(BigInteger.valueOf(values[i]).multiply(BigInteger.valueOf(coefficients[i])));
            }
            int order = total.compareTo(BigInteger.valueOf(limit));
            boolean required = always || values[size] == 1;
            return switch (relation) {
                case 0 -> !required || order <= 0;
                case 1 -> !required || order >= 0;
                case 2 -> !required || order == 0;
                case 3 -> !required || order != 0;
                default -> required == (order <= 0);
            };
        });
    }

    @Test
    void maximumMatchesBruteForce() {
        for (int seed = 0; seed < 500; seed++) {
            Audit audit = new Audit(seed);
            IntVar result = audit.randomVar(-2, 3);
            IntVar[] items = new IntVar[1 + audit.random.nextInt(3)];
            Arrays.setAll(items, i -> audit.randomVarOrRepeat(-2, 3));
            audit.engine.post(new Maximum(audit.engine, result, items));
            audit.check(values ->
                    values[0] == Arrays.stream(values, 1, values.length).max().orElseThrow());
        }
    }
}
