package org.javacat.constraints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random calls of the standard globals that the solver's library defines. {@code $1} stands for the first variable. */
final class HookCases {
    /** The standard library gives the definition its meaning. It is the call, unless that is beyond the standard. */
    record Case(List<List<Integer>> domains, String call, String definition) {}

    private static final String FAR = "[1000 + i | i in 1..210]";

    private final Random random;
    private final List<Case> cases = new ArrayList<>();
    private List<List<Integer>> domains = new ArrayList<>();

    private HookCases(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static List<Case> of(long seed) {
        HookCases all = new HookCases(seed);
        all.graphs("");
        all.graphs("d");
        all.languages();
        all.orders();
        all.counts();
        all.resources();
        return all.cases;
    }

    private void add(String call) {
        add(call, call);
    }

    private void add(String call, String definition) {
        cases.add(new Case(domains, call, definition));
        domains = new ArrayList<>();
    }

    private String variable(int min, int max) {
        List<Integer> values =
                new ArrayList<>(IntStream.rangeClosed(min, max).boxed().toList());
        if (values.size() > 3 && random.nextInt(3) == 0) {
            values.remove(random.nextInt(values.size()));
        }
        domains.add(values);
        return "$" + domains.size();
    }

    private static String list(int length, IntFunction<Object> item) {
        return IntStream.range(0, length).mapToObj(i -> "" + item.apply(i)).collect(Collectors.joining(", ", "[", "]"));
    }

    private String variables(int length, int min, int max) {
        return list(length, i -> variable(min, max));
    }

    private String flags(int length) {
        return list(length, i -> variable(0, 1) + " = 1");
    }

    private String sets(int length) {
        return list(length, i -> "[{1}, {2}, {1, 2}, {1, 3}, {}][" + variable(1, 5) + "]");
    }

    private String numbers(int length, int min, int max) {
        return list(length, i -> random.nextInt(min, max + 1));
    }

    private String subset(int min, int max) {
        return "array2set(" + numbers(2, min, max) + ")";
    }

    private void graphs(String d) {
        // A path through all nodes, and edges that may be loops or parallel.
        String edges = "[1, 2] ++ " + numbers(2, 1, 3) + ", [2, 3] ++ " + numbers(2, 1, 3);
        String shifted = "[4, 5] ++ " + numbers(2, 4, 6) + ", [5, 6] ++ " + numbers(2, 4, 6);
        String weights = numbers(4, -1, 2);
        for (String name : List.of("tree", "reachable")) {
            add("%s(3, 4, %s, %s, %s, %s)".formatted(d + name, edges, variable(0, 3), flags(3), flags(4)));
            add("%s(%s, %s, array1d(4..6, %s), %s)".formatted(d + name, shifted, variable(4, 6), flags(3), flags(4)));
        }
        add("%spath(3, 4, %s, %s, %s, %s, %s)".formatted(d, edges, variable(1, 2), variable(2, 4), flags(3), flags(4)));
        add("%spath(%s, 5, %s, array1d(4..6, %s), %s)".formatted(d, shifted, variable(4, 6), flags(3), flags(4)));
        add("bounded_%spath(3, 4, %s, %s, 1, 3, %s, %s, %s)"
                .formatted(d, edges, weights, flags(3), flags(4), variable(-2, 4)));
        add("bounded_%spath(%s, %s, 1, 2, %s, %s, %s)"
                .formatted(d, edges, weights, flags(3), flags(4), variable(-1, 2)));
        add("%sconnected(%s, array1d(4..6, %s), %s)".formatted(d, shifted, flags(3), flags(4)));
        add("dag(%s, %s, %s)".formatted(edges, flags(3), flags(4)));
        String root = d.isEmpty() ? "" : variable(1, 2) + ", ";
        add("%ssteiner(3, 4, %s, %s, %s%s, %s, %s)"
                .formatted(d, edges, weights, root, flags(3), flags(4), variable(0, 2)));
        root = d.isEmpty() ? "" : variable(1, 3) + ", ";
        add("%sweighted_spanning_tree(3, 4, %s, %s, %s%s, %s)"
                .formatted(d.isEmpty() ? "" : "d_", edges, weights, root, flags(4), variable(-2, 4)));
        add("%scircuit(array1d(0..3, %s))".formatted(d.isEmpty() ? "" : "sub", variables(4, -1, 3)));
    }

    private void languages() {
        add("table(%s, array2d(1..4, 1..3, [1, 1, 2] ++ %s))".formatted(variables(3, 0, 2), numbers(9, 0, 3)));
        add("table(%s, array2d(1..3, 1..6, %s))".formatted(flags(6), list(18, i -> random.nextBoolean())));
        add("table([%s, %s], [|1, <> | 2, 0|])".formatted(optional(1, 2), optional(0, 2)));
        String moves = "array2d(1..3, %s, [1] ++ " + numbers(5, 0, 3) + "), 1, {1, 3}";
        add("regular(%s, 3, 2, %s)".formatted(variables(3, 0, 2), moves.formatted("1..2")));
        add("regular(%s, 3, 4..5, %s)".formatted(variables(3, 4, 6), moves.formatted("4..5")));
        add("cost_regular(%s, 3, 2, %s, array2d(1..3, 1..2, [1] ++ %s), %s)"
                .formatted(variables(2, 1, 3), moves.formatted("1..2"), numbers(5, -1, 2), variable(0, 2)));
        String choices = list(6, i -> i == 0 ? "{1, 2}" : subset(1, 3));
        add("regular_nfa(%s, 3, 2, array2d(1..3, 1..2, %s), 1, {2})".formatted(variables(3, 1, 3), choices));
        add("regular_nfa(%s, 3, 4..5, array2d(1..3, 4..5, %s), 1, {2})".formatted(variables(3, 3, 5), choices));
        String diagram = "%s, 3, [1, 2, 2], 5, [2, 1, 3, 1, 2], [{0}, %s, %s, 2..%d, 2..3], %s[0, 2, 0, 3, 0]";
        add("mdd(" + diagram.formatted(variables(2, 0, 4), "0..1", subset(0, 4), 3, "") + ")");
        add("mdd(" + diagram.formatted(variables(2, 0, 4), "0..1", subset(0, 4), 1_000_000, "") + ")");
        add("mdd_nondet(" + diagram.formatted(variables(2, 0, 4), "0..2", subset(0, 4), 3, "") + ")");
        add("cost_mdd(" + diagram.formatted(variables(2, 0, 4), "0..1", subset(0, 4), 3, numbers(5, 0, 2) + ", ") + ", "
                + variable(0, 4) + ")");
    }

    private String optional(int min, int max) {
        return "(let { var int: v = %s; } in if v < %d then <> else v endif)".formatted(variable(min - 1, max), min);
    }

    private void orders() {
        add("seq_precede_chain(%s)".formatted(variables(4, -1, 3)));
        add("seq_precede_chain(%s)".formatted(sets(3)));
        add("value_precede(2, 1, %s)".formatted(variables(4, 0, 2)));
        add("value_precede(1, 2, %s)".formatted(sets(3)));
        add("value_precede_chain([2, 0, 1], %s)".formatted(variables(4, 0, 3)));
        add("value_precede_chain([1, 3, 2], %s)".formatted(sets(3)));
        add("sort(%s, %s)".formatted(variables(3, 0, 2), variables(3, 0, 2)));
        String items = flags(7).replace(" = 1", "");
        add("sort(%s)[%s] = 1".formatted(items, variable(2, 6)));
        items = variables(2, 0, 2);
        String sorted = variables(2, 0, 2);
        String tail = "[1000 + i | i in 1..101]";
        add(
                "sort(reverse(%s) ++ %s, %s ++ %s)".formatted(tail, items, sorted, tail),
                "sort(%s, %s)".formatted(items, sorted));
        add("arg_sort(%s, %s)".formatted(variables(3, 0, 2), variables(3, 1, 3)));
        items = variables(3, 0, 1);
        sorted = variables(3, 1, 3);
        add(
                "arg_sort(%s ++ %s, %s ++ [i | i in 4..104])".formatted(items, tail, sorted),
                "arg_sort(%s, %s)".formatted(items, sorted));
        for (String name : List.of("maximum_arg", "minimum_arg")) {
            add("%s(array1d(0..2, %s), %s)".formatted(name, variables(3, -1, 2), variable(0, 2)));
            add("%s([v * 1000000000 | v in %s], %s)".formatted(name, variables(3, -1, 2), variable(1, 3)));
        }
    }

    private void counts() {
        add("nvalue(%s, %s)".formatted(variable(1, 3), variables(4, -1, 2)));
        for (String more : List.of("[]", "[0 | i in 1..200]")) {
            String items = variables(3, 0, 2);
            String count = variable(1, 3);
            add(
                    "nvalue(%s, [v * 1000000 | v in %s] ++ %s)".formatted(count, items, more),
                    "nvalue(%s, %s ++ %s)".formatted(count, items, more));
        }
        for (String name : List.of("all_different", "alldifferent_except_0")) {
            add("%s(%s)".formatted(name, variables(3, 0, 3)));
            String items = variables(3, 0, 3);
            add("%s(%s ++ %s)".formatted(name, FAR, items), "%s(%s)".formatted(name, items));
        }
        add("inverse(array1d(0..1, %s), %s)".formatted(variables(2, 1, 3), variables(2, -1, 1)));
        String f = variables(2, 0, 2);
        String g = variables(2, 1, 2);
        add(
                "inverse(%s ++ [i | i in 3..101], %s ++ [i | i in 3..101])".formatted(f, g),
                "inverse(%s, %s)".formatted(f, g));
        add("strictly_increasing(%s)".formatted(list(4, i -> optional(-1, 1))));
        add("network_flow_cost([|1, 2|2, 3|1, 3|], [2, 0, -2], [1, 1, 3], %s, %s)"
                .formatted(variables(3, 0, 2), variable(4, 6)));
        add("symmetric_all_different(%s)".formatted(variables(3, 1, 4)));
        add("inverse_in_range(%s, %s)".formatted(variables(2, 0, 4), variables(3, 0, 2)));
        add("all_equal(%s)".formatted(variables(3, 0, 3)));
        add("all_equal(%s)".formatted(sets(3)));
        add("all_disjoint(%s)".formatted(sets(3)));
        add("sliding_sum(1, 3, 2, %s)".formatted(variables(4, 0, 2)));
        add("sum_set([3, 1], [2, 1], %s[1], %s)".formatted(sets(1), variable(0, 3)));
    }

    private void resources() {
        add("bin_packing(3, %s, %s)".formatted(variables(4, 0, 2), numbers(4, 1, 2)));
        String bins = variables(4, 0, 2);
        String weights = numbers(4, 1, 2);
        add(
                "bin_packing(3, [v * 1000000 | v in %s], %s)".formatted(bins, weights),
                "bin_packing(3, %s, %s)".formatted(bins, weights));
        add("bin_packing_capa(array1d(0..1, [2, 4]), %s, %s)".formatted(variables(3, 0, 2), numbers(3, 1, 2)));
        for (int idle : new int[] {0, 50}) {
            String call = "cumulative(%s%%s, [%s, 2, 1]%%s, [%s, 2, 1]%%s, %s)"
                    .formatted(variables(3, 0, 2), variable(0, 2), variable(1, 2), variable(1, 3));
            String more = " ++ " + Collections.nCopies(idle, 1);
            add(call.formatted(" ++ [10 + i | i in 1.." + idle + "]", more, more), call.formatted("", "", ""));
        }
        add("cumulative([%s, %s, %s], [2, 1, 2], [1, 2, 1], 2)"
                .formatted(optional(0, 2), optional(0, 2), optional(0, 1)));
    }
}
