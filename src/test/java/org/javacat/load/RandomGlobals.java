package org.javacat.load;

import java.util.Arrays;
import org.javacat.flatzinc.Variable;

/** Random calls of the global constraints, with arguments that leave many of them satisfiable. */
final class RandomGlobals {
    private final RandomTerms terms;
    private final int length;
    private final int first;

    RandomGlobals(RandomTerms terms) {
        this.terms = terms;
        length = terms.oneIn(12) ? 0 : terms.between(1, 4);
        first = terms.between(-1, 1);
    }

    String call() {
        int few = terms.between(0, 2);
        int other = terms.oneIn(6) ? few : length;
        String type = terms.oneIn(4) ? "bool" : "int";
        return switch (terms.random.nextInt(19)) {
            case 0 -> call("all_different", any(length), terms.oneIn(2) ? "{}" : terms.constant(Variable.Type.SET));
            case 1 ->
                call(
                        "inverse",
                        within(few + 1, 1, few + 1),
                        first,
                        within(terms.oneIn(8) ? few : few + 1, first, first + few),
                        1);
            case 2 -> call("circuit", within(length, first, first + Math.max(0, length - 1)), first, flag());
            case 3 -> call("table_int", any(few + 1), terms.list((few + 1) * terms.between(0, 30), terms::number));
            case 4 -> call("table_bool", items("bool", few + 1), numbers((few + 1) * length, 0, 1));
            case 5 -> call("regular", automaton());
            case 6 -> call("cost_regular", automaton(), numbers(6, -2, 3), terms.variable(Variable.Type.INT));
            case 7 ->
                call("cumulative", any(few + 1), amounts(few + 1), amounts(few + 1), terms.variable(Variable.Type.INT));
            case 8 -> call("disjunctive", any(length), amounts(length), flag());
            case 9 ->
                call("cardinality", any(length), terms.list(few, terms::number), within(few, 0, 2), terms.oneIn(4));
            case 10 ->
                call(
                        "cardinality_within",
                        within(length, 0, 2),
                        numbers(few, 0, 2),
                        numbers(few, -1, 1),
                        numbers(few, 0, 5),
                        flag());
            case 11 ->
                call(
                        "bin_packing_load",
                        within(few, 0, 4),
                        first,
                        within(length, first, first + 2),
                        numbers(length, 0, 2));
            case 12 -> call("value_precede_chain", terms.list(few + 1, terms::number), any(length));
            case 13 -> call("lex_" + type, items(type, length), items(type, other), flag());
            case 14 ->
                call(
                        "cumulative_opt",
                        any(few + 1),
                        amounts(few + 1),
                        amounts(few + 1),
                        terms.variable(Variable.Type.INT),
                        items("bool", few + 1));
            case 15 -> call("disjunctive_opt", any(length), amounts(length), flag(), items("bool", length));
            case 16 ->
                call(
                        "option",
                        terms.variable(Variable.Type.INT),
                        terms.variable(Variable.Type.INT),
                        terms.variable(Variable.Type.BOOL));
            default -> balance();
        };
    }

    private String balance() {
        String common = "(" + terms.integerWithin(0, 2) + ", " + any(length + 1);
        return switch (terms.random.nextInt(4)) {
            case 0 -> "fzn_balance" + common + ")";
            case 1 -> "fzn_balance_modulo" + common + ", " + Math.max(1, Math.abs(terms.number())) + ")";
            case 2 -> "fzn_balance_interval" + common + ", " + Math.max(1, Math.abs(terms.number())) + ")";
            default -> "fzn_balance_partition" + common + ", [{-2,1}, 2..4000000000, {0}])";
        };
    }

    private static String call(String name, Object... arguments) {
        return "javacat_" + name + "("
                + String.join(
                        ", ", Arrays.stream(arguments).map(Object::toString).toList()) + ")";
    }

    private String automaton() {
        return within(length, terms.oneIn(5) ? 0 : 1, 2) + ", 3, 2, " + numbers(6, 0, 3) + ", " + terms.between(1, 3)
                + ", " + terms.between(1, 2) + "..3";
    }

    private boolean flag() {
        return terms.oneIn(2);
    }

    private String any(int size) {
        return items("int", size);
    }

    private String items(String type, int size) {
        return terms.list(size, () -> terms.variable(type.equals("int") ? Variable.Type.INT : Variable.Type.BOOL));
    }

    private String within(int size, int min, int max) {
        return terms.list(size, () -> terms.integerWithin(min, max));
    }

    private String numbers(int size, int min, int max) {
        return terms.list(size, () -> terms.between(min, max));
    }

    private String amounts(int size) {
        return terms.list(size, () -> terms.oneIn(3) ? terms.integerWithin(0, 2) : Math.abs(terms.number()));
    }
}
