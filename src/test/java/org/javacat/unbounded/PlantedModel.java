package org.javacat.unbounded;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random model over integers without bounds, written around a solution that may lie anywhere. */
final class PlantedModel {
    private static final long LIMIT = (1L << 62) - 1;
    private static final List<Long> SCALES =
            List.of(5L, 5L, 40L, 3000L, 5_000_000L, 20_000_000_000L, 30_000_000_000_000_000L, LIMIT / 8);

    private final Random random;
    private final List<Long> values = new ArrayList<>();
    private final StringBuilder declarations = new StringBuilder();
    private final StringBuilder constraints = new StringBuilder();
    private int booleans;

    /** With the planted solution's values of the outputs, and of the objective. */
    final String text;

    final String solution;
    final long objective;

    PlantedModel(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        long scale = SCALES.get(random.nextInt(SCALES.size()));
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            long magnitude = random.nextInt(3) == 0 ? 5 : scale;
            declare(random.nextLong(-magnitude, magnitude + 1));
        }
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            try {
                constrain();
            } catch (ArithmeticException tooLarge) {
                constraints.append("% a constraint did not fit\n");
            }
        }
        int x = any();
        objective = values.get(x);
        String goal = List.of("satisfy", "minimize x" + x, "maximize x" + x).get(random.nextInt(3));
        text = declarations.toString() + constraints + "solve " + goal + ";\n";
        solution = String.join(" ", values.stream().map(Object::toString).toList());
    }

    private int declare(long value) {
        if (value < -LIMIT || value > LIMIT) {
            throw new ArithmeticException();
        }
        boolean bounded = Math.abs(value) < LIMIT / 2 && random.nextInt(6) == 0;
        String domain = bounded ? (value - random.nextInt(3)) + ".." + (value + random.nextInt(3)) : "int";
        declarations.append("var " + domain + ": x" + values.size() + " :: output_var;\n");
        values.add(value);
        return values.size() - 1;
    }

    private int any() {
        return random.nextInt(values.size());
    }

    private void post(String name, Object... arguments) {
        List<String> words = List.of(arguments).stream().map(Object::toString).toList();
        constraints.append("constraint " + name + "(" + String.join(", ", words) + ");\n");
    }

    private void constrain() {
        int i = any();
        int j = any();
        String x = "x" + i;
        String y = "x" + j;
        long a = values.get(i);
        long b = values.get(j);
        long divisor = (random.nextBoolean() ? 1 : -1) * (long) random.nextInt(1, 1000);
        switch (random.nextInt(20)) {
            case 0 -> post("int_abs", x, "x" + declare(Math.abs(a)));
            case 1 -> post("int_max", x, y, "x" + declare(Math.max(a, b)));
            case 2 -> post("int_min", x, y, "x" + declare(Math.min(a, b)));
            case 3, 4 -> post("int_times", x, y, "x" + declare(Math.multiplyExact(a, b)));
            case 5 ->
                post(
                        "int_div",
                        x,
                        random.nextBoolean() ? divisor + ", x" + declare(a / divisor) : y + ", x" + declare(a / b));
            case 6 ->
                post(
                        "int_mod",
                        x,
                        random.nextBoolean() ? divisor + ", x" + declare(a % divisor) : y + ", x" + declare(a % b));
            case 7 -> post("array_var_int_element", "x" + declare(2), List.of(x, y, divisor), "x" + declare(b));
            case 8 -> post("set_in_reif", x, (b - random.nextInt(3)) + ".." + b, a == b ? "true" : bool());
            case 9 -> post("javacat_all_different", a == b ? List.of(x) : List.of(x, y), "{}");
            case 10, 11, 12 -> post("bool_clause", List.of(row(true, true), row(random.nextBoolean(), true)), "[]");
            case 13 -> post("bool_clause", "[]", List.of(row(false, true)));
            default -> row(true, false);
        }
    }

    private String bool() {
        declarations.append("var bool: b" + booleans + ";\n");
        return "b" + booleans++;
    }

    /** Returns the Boolean of a reified row, which nearly holds or nearly fails at the planted solution. */
    private String row(boolean holds, boolean reified) {
        List<Long> coefficients = new ArrayList<>();
        List<String> terms = new ArrayList<>();
        BigInteger sum = BigInteger.ZERO;
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int x = any();
            long coefficient = random.nextInt(6) == 0 ? random.nextInt(-2000, 2000) : random.nextInt(-3, 4);
            coefficients.add(coefficient);
            terms.add("x" + x);
            sum = sum.add(BigInteger.valueOf(coefficient).multiply(BigInteger.valueOf(values.get(x))));
        }
        String kind = List.of("eq", "eq", "le", "le", "le", "ne").get(random.nextInt(6));
        long slack = kind.equals("le")
                ? (holds ? random.nextInt(4) : -1 - random.nextInt(3))
                : kind.equals("eq") == holds ? 0 : 1;
        long constant = Math.addExact(sum.longValueExact(), slack);
        if (!reified) {
            post("int_lin_" + kind, coefficients, terms, constant);
            return "true";
        }
        String control = bool();
        post("int_lin_" + kind + "_reif", coefficients, terms, constant, control);
        return control;
    }
}
