package org.javacat.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded FlatZinc that is too large for brute force, and whose relaxation is fractional. */
final class RandomProgramme {
    private final SplittableRandom random;
    private final List<String> variables = new ArrayList<>();
    private final StringBuilder declarations = new StringBuilder();
    private final StringBuilder constraints = new StringBuilder();
    private final List<String> costs = new ArrayList<>();

    RandomProgramme(int seed) {
        random = new SplittableRandom(seed);
        switch (seed % 5) {
            case 0 -> knapsacks();
            case 1 -> fixedCharges();
            case 2 -> tour();
            case 3 -> rivals();
            default -> assignment();
        }
    }

    private String variable(String domain) {
        String name = "x" + variables.size();
        variables.add(name);
        declarations.append("var " + domain + ": " + name + ";\n");
        return name;
    }

    private List<String> variables(int count, IntFunction<String> domain) {
        return IntStream.range(0, count)
                .mapToObj(i -> variable(domain.apply(i)))
                .toList();
    }

    private String numbers(int count, int least, int most) {
        return random.ints(count, least, most + 1).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    }

    private void post(String call) {
        constraints.append("constraint " + call + ";\n");
    }

    private void knapsacks() {
        costs.addAll(variables(10, i -> random.nextInt(-2, 1) + ".." + random.nextInt(1, 6)));
        for (int row = 0; row < 4; row++) {
            String kind = row == 0 && random.nextBoolean() ? "eq" : "le";
            post("int_lin_%s([%s], %s, %d)".formatted(kind, numbers(10, -40, 25), costs, random.nextInt(-150, 20)));
        }
    }

    private void fixedCharges() {
        List<String> amounts = variables(6, i -> "0..40");
        for (String amount : amounts) {
            String open = variable("bool");
            String charge = variable("0..1");
            String paid = variable("0..30");
            post("int_le_reif(%d, %s, %s)".formatted(random.nextInt(1, 9), amount, open));
            post("bool2int(%s, %s)".formatted(open, charge));
            post("int_times(%s, %d, %s)".formatted(charge, random.nextInt(5, 30), paid));
            String gap = variable("-40..40");
            String step = variable("0..40");
            post("int_lin_eq([1, -1, -1], [%s, %s, %s], 0)".formatted(amount, amounts.get(random.nextInt(6)), gap));
            post("int_abs(%s, %s)".formatted(gap, step));
            costs.addAll(List.of(amount, paid, step));
        }
        post("int_lin_le([%s], %s, %d)".formatted(numbers(6, -7, -1), amounts, -random.nextInt(20, 150)));
    }

    private void tour() {
        List<String> next = variables(8, i -> "1..8");
        post("javacat_circuit(%s, 1, false)".formatted(next));
        priceValues(next, 8);
    }

    private void assignment() {
        List<String> jobs = variables(7, i -> "1..8");
        post(
                random.nextBoolean()
                        ? "javacat_all_different(" + jobs + ", {})"
                        : "javacat_cardinality_within(" + jobs + ", [1, 2, 3], [1, 2, 1], [2, 2, 3], false)");
        post("int_lin_le([%s], %s, %d)".formatted(numbers(7, -3, 6), jobs, random.nextInt(20, 50)));
        priceValues(jobs, 8);
    }

    private void priceValues(List<String> choices, int values) {
        for (String choice : choices) {
            costs.add(variable("0..50"));
            post("array_int_element(%s, [%s], %s)"
                    .formatted(choice, numbers(values, 0, 50), costs.get(costs.size() - 1)));
        }
    }

    private void rivals() {
        costs.addAll(variables(16, i -> "-1..0"));
        for (int pair = 0; pair < 50; pair++) {
            int first = random.nextInt(15);
            post("int_lin_le([-1, -1], [%s, %s], 1)"
                    .formatted(costs.get(first), costs.get(random.nextInt(first + 1, 16))));
        }
    }

    String text() {
        boolean maximises = random.nextBoolean();
        List<String> terms = new ArrayList<>(costs);
        terms.add("cost");
        return declarations + "var -100000..100000: cost :: output_var;\n" + constraints
                + "constraint int_lin_eq([%s, %d], %s, 7);\n"
                        .formatted(numbers(costs.size(), 1, 9), maximises ? 1 : -1, terms)
                + (maximises ? "solve maximize cost;\n" : "solve minimize cost;\n");
    }
}
