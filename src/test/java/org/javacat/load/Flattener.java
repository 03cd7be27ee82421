package org.javacat.load;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.javacat.catalog.Comparison;

/** Writes expressions as MiniZinc 2.6 flattens them, and keeps what they mean beside the text. */
final class Flattener {
    final List<String> declarations = new ArrayList<>();
    final List<String> constraints = new ArrayList<>();

    /** All that the constraints and the domains of other variables ask of the items. */
    final List<Predicate<long[]>> rules = new ArrayList<>();

    private final Map<String, Quantity> commonExpressions = new HashMap<>();

    /** Returns an action that takes back everything written after this call. */
    Runnable mark() {
        int declared = declarations.size();
        int posted = constraints.size();
        int ruled = rules.size();
        Map<String, Quantity> known = Map.copyOf(commonExpressions);
        return () -> {
            declarations.subList(declared, declarations.size()).clear();
            constraints.subList(posted, constraints.size()).clear();
            rules.subList(ruled, rules.size()).clear();
            commonExpressions.keySet().retainAll(known.keySet());
        };
    }

    static String set(long... values) {
        long[] sorted = LongStream.of(values).sorted().distinct().toArray();
        return sorted[sorted.length - 1] - sorted[0] == sorted.length - 1
                ? sorted[0] + ".." + sorted[sorted.length - 1]
                : LongStream.of(sorted).mapToObj(Long::toString).collect(joining(",", "{", "}"));
    }

    Quantity declare(String domain, String annotations, long min, long max, ToLongFunction<long[]> meaning) {
        Quantity variable = new Quantity("v" + declarations.size(), min, max, meaning);
        declarations.add("var " + domain + ": " + variable + annotations);
        return variable;
    }

    /** A variable of the modeller's, whose domain is a rule. */
    Quantity named(long min, long max, ToLongFunction<long[]> meaning) {
        rules.add(items -> {
            long value = meaning.applyAsLong(items);
            return min <= value && value <= max;
        });
        return declare(min + ".." + max, "", min, max, meaning);
    }

    /** The call has {@code $} in the place of the result. */
    private Quantity define(String call, String domain, long min, long max, ToLongFunction<long[]> meaning) {
        return commonExpressions.computeIfAbsent(call, unknown -> {
            Quantity result = declare(domain, " :: var_is_introduced", min, max, meaning);
            constraints.add((call + " :: defines_var($)").replace("$", result.text()));
            return result;
        });
    }

    private Quantity integer(String call, long min, long max, ToLongFunction<long[]> meaning) {
        return define(call, min + ".." + max, min, max, meaning);
    }

    Quantity bool(String call, Predicate<long[]> meaning) {
        return define(call, "bool", 0, 1, items -> meaning.test(items) ? 1 : 0);
    }

    void require(String call, Predicate<long[]> meaning) {
        constraints.add(call);
        rules.add(meaning);
    }

    Quantity variable(WeightedSum sum) {
        if (sum.parts().isEmpty()) {
            return Quantity.constant(sum.constant());
        }
        if (sum.parts().size() == 1 && sum.parts().get(0).weight() == 1 && sum.constant() == 0) {
            return sum.parts().get(0).quantity();
        }
        String arguments = sum.arguments().replace("], ", ", -1], ").replaceFirst("]$", ", \\$]");
        return integer("int_lin_eq(" + arguments + ", " + -sum.constant() + ")", sum.min(), sum.max(), sum::at);
    }

    /** That the sum stands in a relation to zero, as a call that lacks its closing bracket. */
    private static String comparison(WeightedSum sum, Comparison relation, String suffix) {
        return switch (relation) {
            case LESS -> comparison(sum.plus(1), Comparison.AT_MOST, suffix);
            case GREATER -> comparison(sum.times(-1), Comparison.LESS, suffix);
            case AT_LEAST -> comparison(sum.times(-1), Comparison.AT_MOST, suffix);
            case AT_MOST -> normalComparison(sum, "le" + suffix);
            case EQUAL -> normalComparison(sum, "eq" + suffix);
            case DIFFERENT -> normalComparison(sum, "ne" + suffix);
        };
    }

    private static String normalComparison(WeightedSum sum, String name) {
        List<WeightedSum.Part> parts = sum.parts();
        if (parts.isEmpty()) {
            return "int_" + name + "(" + sum.constant() + ", 0";
        }
        WeightedSum.Part first = parts.get(0);
        if (parts.size() == 1 && Math.abs(first.weight()) == 1) {
            return first.weight() == 1 || !name.startsWith("le")
                    ? "int_" + name + "(" + first.quantity() + ", " + -first.weight() * sum.constant()
                    : "int_" + name + "(" + sum.constant() + ", " + first.quantity();
        }
        boolean opposite = parts.size() == 2 && first.weight() == -parts.get(1).weight();
        if (opposite && sum.constant() == 0 && name.equals("eq_reif")) {
            return "int_eq_reif(" + first.quantity() + ", " + parts.get(1).quantity();
        }
        return "int_lin_" + name + "(" + sum.arguments() + ", " + -sum.constant();
    }

    /** Writes that the sum stands in a relation to zero, where the meanings of its variables already see to that. */
    void state(WeightedSum sum, Comparison relation, String annotations) {
        constraints.add(comparison(sum, relation, "") + ")" + annotations);
    }

    void require(WeightedSum sum, Comparison relation) {
        require(comparison(sum, relation, "") + ")", items -> relation.holds(sum.at(items), 0));
    }

    Quantity compare(WeightedSum sum, Comparison relation) {
        return bool(comparison(sum, relation, "_reif") + ", $)", items -> relation.holds(sum.at(items), 0));
    }

    Quantity within(Quantity x, long min, long max) {
        return bool("set_in_reif(%s, %d..%d, $)".formatted(x, min, max), at -> min <= x.at(at) && x.at(at) <= max);
    }

    Quantity and(Quantity a, Quantity b) {
        return bool("array_bool_and(" + List.of(a, b) + ", $)", items -> a.holds(items) && b.holds(items));
    }

    Quantity or(Quantity a, Quantity b) {
        return bool("array_bool_or(" + List.of(a, b) + ", $)", items -> a.holds(items) || b.holds(items));
    }

    Quantity andNot(Quantity a, Quantity b) {
        return and(a, bool("bool_not(" + b + ", $)", items -> !b.holds(items)));
    }

    Quantity xor(Quantity a, Quantity b) {
        return bool("bool_xor(%s, %s, $)".formatted(a, b), items -> a.holds(items) != b.holds(items));
    }

    static String clause(List<Quantity> positive, List<Quantity> negative) {
        return negative.isEmpty()
                ? "array_bool_or(" + positive + ", true)"
                : "bool_clause(" + positive + ", " + negative + ")";
    }

    void requireEither(Quantity a, Quantity b) {
        require(clause(List.of(a, b), List.of()), items -> a.holds(items) || b.holds(items));
    }

    void requireImplication(Quantity from, Quantity to) {
        require(clause(List.of(to), List.of(from)), items -> !from.holds(items) || to.holds(items));
    }

    Quantity count(Quantity truth) {
        return integer("bool2int(" + truth + ", $)", 0, 1, truth.meaning());
    }

    Quantity abs(WeightedSum sum) {
        Quantity x = variable(sum);
        return integer("int_abs(" + x + ", $)", 0, Math.max(-x.min(), x.max()), items -> Math.abs(x.at(items)));
    }

    Quantity max(Quantity a, Quantity b) {
        return integer(
                "int_max(%s, %s, $)".formatted(a, b),
                Math.max(a.min(), b.min()),
                Math.max(a.max(), b.max()),
                items -> Math.max(a.at(items), b.at(items)));
    }

    Quantity min(Quantity a, Quantity b) {
        return integer(
                "int_min(%s, %s, $)".formatted(a, b),
                Math.min(a.min(), b.min()),
                Math.min(a.max(), b.max()),
                items -> Math.min(a.at(items), b.at(items)));
    }

    Quantity extreme(boolean greatest, List<Quantity> xs) {
        ToLongFunction<ToLongFunction<Quantity>> pick = valueOf -> {
            long found = greatest ? Long.MIN_VALUE : Long.MAX_VALUE;
            for (Quantity x : xs) {
                long value = valueOf.applyAsLong(x);
                found = greatest ? Math.max(found, value) : Math.min(found, value);
            }
            return found;
        };
        return integer(
                "array_int_%s($, %s)".formatted(greatest ? "maximum" : "minimum", xs),
                pick.applyAsLong(Quantity::min),
                pick.applyAsLong(Quantity::max),
                items -> pick.applyAsLong(x -> x.at(items)));
    }

    Quantity times(Quantity a, Quantity b) {
        LongSummaryStatistics corners = LongStream.of(a.min(), a.max())
                .flatMap(end -> LongStream.of(Math.multiplyExact(end, b.min()), Math.multiplyExact(end, b.max())))
                .summaryStatistics();
        String call = "int_times(%s, %s, $)".formatted(a, b);
        return integer(call, corners.getMin(), corners.getMax(), items -> a.at(items) * b.at(items));
    }

    Quantity squared(Quantity x) {
        long most = Math.max(Math.multiplyExact(x.min(), x.min()), Math.multiplyExact(x.max(), x.max()));
        return define("int_pow_fixed(" + x + ", 2, $)", "int", 0, most, items -> x.at(items) * x.at(items));
    }

    Quantity div(Quantity x, long by) {
        return integer("int_div(%s, %d, $)".formatted(x, by), x.min() / by, x.max() / by, items -> x.at(items) / by);
    }

    /** MiniZinc does not say what defines a remainder. */
    Quantity mod(Quantity x, long by) {
        String domain = (1 - by) + ".." + (by - 1);
        Quantity rest = declare(domain, " :: var_is_introduced", 1 - by, by - 1, items -> x.at(items) % by);
        constraints.add("int_mod(%s, %d, %s)".formatted(x, by, rest));
        return rest;
    }

    /** The index counts from 1, and one outside the table is ruled out. */
    Quantity lookUp(WeightedSum index, long[] table) {
        Quantity place = variable(index);
        rules.add(items -> place.at(items) >= 1 && place.at(items) <= table.length);
        LongSummaryStatistics range = LongStream.of(table).summaryStatistics();
        return integer(
                "array_int_element(%s, %s, $)".formatted(place, Arrays.toString(table)),
                range.getMin(),
                range.getMax(),
                items -> table[Math.floorMod(place.at(items) - 1, table.length)]);
    }

    Quantity lookUp(Quantity row, Quantity column, long[] matrix) {
        LongSummaryStatistics range = LongStream.of(matrix).summaryStatistics();
        String call = "javacat_int_element2d(%s, %s, %d..%d, %d..%d, %s, $)"
                .formatted(row, column, row.min(), row.max(), column.min(), column.max(), Arrays.toString(matrix));
        return integer(
                call,
                range.getMin(),
                range.getMax(),
                at -> matrix[(int) ((row.at(at) - row.min()) * (column.span() + 1) + column.at(at) - column.min())]);
    }

    /** An if-then-else, with one branch more than it has conditions. No constraint claims to define the result. */
    Quantity choose(List<Quantity> conditions, List<WeightedSum> branches) {
        long min = branches.stream().mapToLong(WeightedSum::min).min().orElseThrow();
        long max = branches.stream().mapToLong(WeightedSum::max).max().orElseThrow();
        Quantity result = declare(min + ".." + max, " :: var_is_introduced :: is_defined_var", min, max, items -> {
            int taken = 0;
            while (taken < conditions.size() && !conditions.get(taken).holds(items)) {
                taken++;
            }
            return branches.get(taken).at(items);
        });
        for (int i = 0; i < branches.size(); i++) {
            List<Quantity> excuses = new ArrayList<>(conditions.subList(0, i));
            excuses.add(0, compare(branches.get(i).times(-1).plus(1, result), Comparison.EQUAL));
            constraints.add(clause(excuses, conditions.subList(i, Math.min(i + 1, conditions.size()))));
        }
        return result;
    }
}
