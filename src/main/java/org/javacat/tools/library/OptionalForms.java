package org.javacat.tools.library;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.javacat.base.InputException;
import org.javacat.load.PredicateTable;

/**
 * Writes the overloads of one constraint for optional items, from its rule and the predicate in its file.
 *
 * <p>Each overload checks the fixed arguments as the plain form does, and is that form if it is known which items are
 * present. Otherwise {@code catalog_opt_NAME} has the rule's meaning, or on javacat the bare {@code fzn_NAME_opt}.
 */
final class OptionalForms {
    private static final String ITEMS = "array[int] of var int";

    private record Parameter(String type, String name) {
        boolean isItems() {
            return type.equals(ITEMS);
        }

        boolean isMatrix() {
            return type.startsWith("array[int, int]");
        }

        String declared() {
            return (isItems() ? "array[int] of var opt int" : type) + ": " + name;
        }

        String declaredFixed() {
            return declared().replace("var ", "");
        }

        /** An atom is its code in FlatZinc, and a matrix its width and its cells. */
        String declaredFlat() {
            return isMatrix()
                    ? "int: width, array[int] of int: " + name
                    : (type.equals("string") ? "int" : type) + ": " + name;
        }

        String flat() {
            if (isItems()) {
                return "catalog_filled(x, gap)";
            }
            String array = (isMatrix() ? "card(index_set_2of2(%1$s)), " : "") + "array1d(%1$s)";
            return (type.startsWith("array") ? array : type.equals("string") ? "catalog_code(%s)" : "%s")
                    .formatted(name);
        }

        /** The argument, with items passed through a function. */
        String through(String function) {
            return isItems() ? function + "(" + name + ")" : name;
        }
    }

    private final OptionalRule rule;
    private final String name;
    private final List<Parameter> all = new ArrayList<>();
    private final List<Parameter> results;
    private final List<Parameter> inputs;
    private final List<Parameter> arrays;

    OptionalForms(OptionalRule rule, String file) {
        this.rule = rule;
        name = rule.name();
        Matcher predicate =
                Pattern.compile("(?m)^predicate " + name + "\\(([^)]*)\\)").matcher(file);
        if (!predicate.find()) {
            throw new InputException("catalog/" + name + ".mzn has no predicate for its row in optional.txt");
        }
        Pattern.compile("\\s*([^:]+): (\\w+),?")
                .matcher(predicate.group(1))
                .results()
                .forEach(found -> all.add(new Parameter(found.group(1), found.group(2))));
        results = all.stream()
                .filter(p -> rule.hasResults() && p.type.equals("var int"))
                .toList();
        inputs = all.stream().filter(p -> !results.contains(p)).toList();
        arrays = all.stream().filter(Parameter::isItems).toList();
    }

    /** What is added to the constraint's file, in the library of javacat or in any other. */
    String text(boolean forJavacat) {
        StringBuilder text = new StringBuilder("\n% Optional items\n" + rule.include() + "\n");
        for (String each : (name + " " + rule.clause("also", "")).strip().split(" ", -1)) {
            text.append(predicates(each)).append(results.size() == 1 ? functions(each) : "");
        }
        String flat = list(all, Parameter::declaredFlat) + ", int: gap";
        boolean isNative = forJavacat && PredicateTable.has(hook(), flat.split(":", -1).length - 1);
        if (isNative) {
            text.append("predicate %s(%s);\n".formatted(hook(), flat));
            text.append(results.isEmpty() ? "predicate %s_reif(%s, var bool: b);\n".formatted(hook(), flat) : "");
        }
        return text.append(meaning(isNative)).toString();
    }

    private String predicates(String called) {
        String plain = "if %s then %s else false endif".formatted(enoughKept(), onKept(all));
        String meaning = "catalog_opt_%s(%s)".formatted(name, list(inputs, p -> p.through("array1d")));
        String equal = IntStream.range(0, results.size())
                .mapToObj(k -> "%s = catalog_results[%d]".formatted(results.get(k).name, k + 1))
                .collect(joining(" /\\ ", "let { array[int] of var int: catalog_results = " + meaning + " } in ", ""));
        return """
                predicate %s(%s) =
                  %s /\\ %s then %s else %s /\\ %s endif;
                test %1$s(%s) = %3$s /\\ %5$s;
                """.formatted(
                        called,
                        list(all, Parameter::declared),
                        check(),
                        ifSettled(),
                        plain,
                        allowed(),
                        results.isEmpty() ? meaning : equal,
                        list(all, Parameter::declaredFixed));
    }

    private String functions(String called) {
        String plain = "let { constraint %s } in if %1$s then %s else 0 endif".formatted(enoughKept(), onKept(inputs));
        return """
                function var int: %s(%s) =
                  let { constraint %s } in
                  %s then %s else let { constraint %s } in catalog_opt_%s(%s)[1] endif;
                function int: %1$s(%s) = let { constraint %3$s } in %5$s;
                """.formatted(
                        called,
                        list(inputs, Parameter::declared),
                        check(),
                        ifSettled(),
                        plain,
                        allowed(),
                        name,
                        list(inputs, p -> p.through("array1d")),
                        list(inputs, Parameter::declaredFixed));
    }

    private String meaning(boolean isNative) {
        String body = expanded(rule.clause("gives", rule.clause("holds", "")));
        body = results.size() == 1 ? "[" + body + "]" : body;
        if (isNative) {
            String call = "%s(%s, gap)".formatted(hook(), list(all, Parameter::flat));
            String range = rule.clause("within", "0..length(x)").replace("ITEMS", "items");
            String whole = results.isEmpty()
                    ? call
                    : "let { %s; constraint %s } in [%s]"
                            .formatted(
                                    list(results, p -> "var " + range + ": " + p.name),
                                    call,
                                    list(results, Parameter::name));
            // Items without bounds leave no value for a gap.
            body = """
                    let { array[int] of var bool: there = catalog_present(x); array[int] of var int: items = catalog_items(x) } in
                      if catalog_bounded(items) then let { int: gap = catalog_gap(x, there, items) } in %s
                      else %s endif""".formatted(whole, body);
        }
        String parameters = list(inputs, Parameter::declared);
        String where = rule.clauses().containsKey("where")
                ? "predicate catalog_opt_%s_where(%s) = %s;\n"
                        .formatted(name, parameters, expanded(rule.clause("where", "")))
                : "";
        String head = results.isEmpty()
                ? "predicate catalog_opt_%s(%s)"
                : "function array[int] of var int: catalog_opt_%s(%s) :: promise_total";
        return where + head.formatted(name, parameters) + " =\n  " + body + ";\n";
    }

    private String expanded(String clause) {
        return Pattern.compile("NAME\\(\\*(\\w+(?:\\((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*\\))?)\\)")
                .matcher(clause)
                .replaceAll(call -> name + "(" + list(inputs, p -> p.isItems() ? call.group(1) : p.name) + ")")
                .replace("HELD", "catalog_held(x)")
                .replace("COMPACTED", "catalog_compacted(x)")
                .replace("ITEMS", "catalog_items(x)")
                .replace("PRESENT", "catalog_present(x)")
                .replace("COUNT", "catalog_count(x)");
    }

    private String hook() {
        return "fzn_" + name + "_opt";
    }

    private String check() {
        return "catalog_checked(%s(%s))"
                .formatted(
                        name,
                        list(
                                all,
                                p -> p.isItems()
                                        ? "catalog_zeros(length(" + p.name + "))"
                                        : p.type.equals("var int") ? "0" : p.name));
    }

    /** Opens the test of whether it is known which items are present. */
    private String ifSettled() {
        return arrays.stream()
                .map(p -> p.through("catalog_present"))
                .collect(joining(" ++ ", "let { array[int] of var bool: there = ", " } in if is_fixed(there)"));
    }

    private String onKept(List<Parameter> parameters) {
        return name + "(" + list(parameters, p -> p.through("catalog_kept")) + ")";
    }

    private String enoughKept() {
        return "length(catalog_kept(x)) >= " + rule.clause("needs", "0") + equallyMany("length(catalog_kept(%s))");
    }

    private String allowed() {
        String where = " /\\ catalog_opt_%s_where(%s)".formatted(name, list(inputs, p -> p.through("array1d")));
        return "catalog_has_items(array1d(x), %s)".formatted(rule.clause("needs", "0"))
                + equallyMany("catalog_count(array1d(%s))")
                + (rule.clauses().containsKey("where") ? where : "");
    }

    private String equallyMany(String count) {
        return arrays.stream()
                .skip(1)
                .map(p -> " /\\ " + count.formatted(p.name) + " = " + count.formatted(arrays.get(0).name))
                .collect(joining());
    }

    private static String list(List<Parameter> parameters, Function<Parameter, String> text) {
        return parameters.stream().map(text).collect(joining(", "));
    }
}
