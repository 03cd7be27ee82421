package org.javacat.automaton.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.javacat.flatzinc.Solve;

/** A short sequence with few changes that fills one or two tanks, as FlatZinc and as plain arithmetic. */
final class RandomTank {
    enum Spelling {
        /** Each level is the one before plus an inflow. */
        CHAIN,
        /** Each level is the sum of all inflows so far. */
        NAMED_SUMS,
        /** There are no level variables. */
        ROWS
    }

    private static final int VALUES = 3;

    /** By position; the inflow also by value. A level starts at 0. */
    private record Tank(long[][] inflow, long[] floor, long[] ceiling, long[] holdingCost) {}

    final Spelling spelling;
    final boolean looksUp;
    final Solve.Goal goal;

    private final Random random;
    private final int length;
    private final int least;
    private final int maxChanges;
    private final long changeCost;
    private final long[] prices;
    private final List<Tank> tanks = new ArrayList<>();
    private final StringBuilder variables = new StringBuilder();
    private final StringBuilder constraints = new StringBuilder();
    private final Sum cost = new Sum();

    private static final class Sum {
        final List<Long> factors = new ArrayList<>();
        final List<String> names = new ArrayList<>();

        Sum add(long factor, String name) {
            factors.add(factor);
            names.add(name);
            return this;
        }

        Sum times(long scale) {
            Sum scaled = new Sum();
            for (int i = 0; i < names.size(); i++) {
                scaled.add(scale * factors.get(i), names.get(i));
            }
            return scaled;
        }
    }

    RandomTank(int seed) {
        random = new Random(seed * 7919L);
        spelling = List.of(Spelling.CHAIN, Spelling.NAMED_SUMS, Spelling.ROWS).get(seed % 3);
        looksUp = seed / 3 % 2 == 1;
        goal = List.of(Solve.Goal.SATISFY, Solve.Goal.MINIMIZE, Solve.Goal.MAXIMIZE)
                .get(seed / 6 % 3);
        length = 4 + random.nextInt(4);
        least = random.nextInt(3) - 1;
        maxChanges = 1 + random.nextInt(length);
        changeCost = random.nextInt(3) == 0 ? random.nextInt(9) - 3 : 0;
        prices = random.longs(length, -9, 10).toArray();
        for (int i = 0; i < length; i++) {
            declare("x" + i, least, least + VALUES - 1);
            cost.add(prices[i], "x" + i);
        }
        declare("changes", 0, maxChanges);
        cost.add(changeCost, "changes");
        constraints.append("constraint fzn_change(changes, x, 2);\n");
        for (int count = random.nextInt(4) == 0 ? 2 : 1; count > 0; count--) {
            addTank("t" + count + "_");
        }
        declare("cost", -100_000, 100_000);
        post("eq", cost.add(-1, "cost"), 0);
    }

    /** Its limits lie around the levels of one sequence, but for a few that may leave no solution. */
    private void addTank(String prefix) {
        Tank tank = new Tank(new long[length][], new long[length], new long[length], new long[length]);
        tanks.add(tank);
        long unit = new long[] {1, 1, 6, -4}[random.nextInt(4)];
        int first = random.nextInt(5) == 0 ? 1 : 0;
        boolean hasHoldingCost = spelling != Spelling.ROWS && random.nextBoolean();
        boolean annotates = random.nextBoolean();
        Sum inflows = new Sum();
        long level = 0;
        long used = 0;
        int value = 0;
        for (int i = 0; i < length; i++) {
            Sum inflow = addInflow(tank, i, i < first ? 0 : unit, prefix + "in" + i);
            inflows.add(inflow.factors.get(0), inflow.names.get(0));
            value = random.nextInt(3) == 0 ? random.nextInt(VALUES) : value;
            level += tank.inflow[i][value];
            long slack = 4 * Math.abs(unit);
            tank.floor[i] = level - random.nextLong(slack) + (random.nextInt(30) == 0 ? slack : 0);
            tank.ceiling[i] = Math.max(level, tank.floor[i]) + random.nextLong(slack);
            if (i == length - 1 && random.nextInt(3) == 0) {
                tank.floor[i] = level;
                tank.ceiling[i] = level;
            }
            if (spelling == Spelling.ROWS) {
                long scale = 1L + random.nextInt(3);
                post("le", inflows.times(scale), scale * tank.ceiling[i] + random.nextLong(scale));
                post("le", inflows.times(-1), -tank.floor[i]);
                continue;
            }
            long use = random.nextInt(7);
            used += use;
            String name = prefix + i;
            declare(name, tank.floor[i] - used, tank.ceiling[i] - used);
            if (spelling == Spelling.CHAIN && i > 0) {
                long sign = random.nextBoolean() ? 1 : -1;
                post("eq", inflow.add(1, prefix + (i - 1)).add(-1, name).times(sign), sign * use);
            } else {
                post("eq", inflows.times(1).add(-1, name), used);
            }
            if (annotates) {
                constraints.insert(constraints.length() - 2, " :: defines_var(" + name + ")");
            }
            tank.holdingCost[i] = hasHoldingCost ? random.nextInt(5) - 1 : 0;
            cost.add(tank.holdingCost[i], name);
            declare(name + "used", used, used);
            cost.add(tank.holdingCost[i], name + "used");
        }
    }

    private Sum addInflow(Tank tank, int i, long unit, String name) {
        if (!looksUp) {
            long factor = unit * (random.nextInt(6) == 0 ? random.nextInt(3) - 1 : 1 + random.nextInt(2));
            tank.inflow[i] = LongStream.range(least, least + VALUES)
                    .map(value -> factor * value)
                    .toArray();
            return new Sum().add(factor, "x" + i);
        }
        tank.inflow[i] = random.longs(VALUES, -1, 5).map(each -> unit * each).toArray();
        declare(name + "at", 1, VALUES);
        declare(name, -30, 30);
        post("eq", new Sum().add(1, "x" + i).add(-1, name + "at"), least - 1);
        constraints.append(
                "constraint array_int_element(%sat, %s, %s);\n".formatted(name, Arrays.toString(tank.inflow[i]), name));
        return new Sum().add(1, name);
    }

    private void declare(String name, long min, long max) {
        variables.append("var " + min + ".." + max + ": " + name + ";\n");
    }

    private void post(String relation, Sum sum, long constant) {
        constraints.append(
                "constraint int_lin_" + relation + "(" + sum.factors + ", " + sum.names + ", " + constant + ");\n");
    }

    String text() {
        String items = IntStream.range(0, length).mapToObj(i -> "x" + i).collect(Collectors.joining(", "));
        String solve =
                switch (goal) {
                    case SATISFY -> "satisfy";
                    case MINIMIZE -> "minimize cost";
                    case MAXIMIZE -> "maximize cost";
                };
        return variables + "array [1.." + length + "] of var int: x :: output_array([1.." + length + "]) = [" + items
                + "];\n" + constraints + "solve " + solve + ";\n";
    }

    void forEachSolution(Consumer<long[]> action) {
        for (int code = 0; code < Math.pow(VALUES, length); code++) {
            long[] items = new long[length];
            for (int i = 0, rest = code; i < length; i++, rest /= VALUES) {
                items[i] = (long) least + rest % VALUES;
            }
            if (accepts(items)) {
                action.accept(items);
            }
        }
    }

    private boolean accepts(long[] items) {
        for (Tank tank : tanks) {
            long level = 0;
            for (int i = 0; i < length; i++) {
                level += tank.inflow[i][(int) items[i] - least];
                if (level < tank.floor[i] || level > tank.ceiling[i]) {
                    return false;
                }
            }
        }
        return changes(items) <= maxChanges;
    }

    private long changes(long[] items) {
        return IntStream.range(1, length).filter(i -> items[i] != items[i - 1]).count();
    }

    long cost(long[] items) {
        long total = changeCost * changes(items);
        for (int i = 0; i < length; i++) {
            total += prices[i] * items[i];
        }
        for (Tank tank : tanks) {
            long level = 0;
            for (int i = 0; i < length; i++) {
                level += tank.inflow[i][(int) items[i] - least];
                total += tank.holdingCost[i] * level;
            }
        }
        return total;
    }
}
