package org.javacat.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.javacat.flatzinc.Variable;
import org.javacat.predicate.ArgumentType;
import org.javacat.predicate.Definition;
import org.javacat.search.task.Branching;

/** A small random FlatZinc model. */
public final class RandomModel {
    static final List<String> RELATIONS = words("""
            int_eq int_ne int_le int_lt int_ge int_gt int_lin_eq int_lin_ne int_lin_le bool_lin_eq bool_lin_le bool2int
            int_plus bool_eq bool_ne bool_not bool_xor bool_le bool_lt bool_or bool_and array_bool_or array_bool_and
            array_bool_xor bool_clause set_in set_eq set_ne set_subset set_superset set_le set_lt""");

    static final List<String> FUNCTIONS = words("""
            int_abs int_times int_div int_mod int_pow int_pow_fixed int_max int_min array_int_maximum array_int_minimum
            array_int_element array_bool_element array_set_element array_var_int_element array_var_bool_element
            array_var_set_element array_var_int_element_nonshifted array_var_bool_element_nonshifted
            array_var_set_element_nonshifted javacat_int_element2d javacat_bool_element2d javacat_set_element2d
            set_card set_union set_intersect set_diff set_symdiff""");

    /** What presolving feeds on. */
    private static final List<String> LOGIC = words("""
            bool2int bool_clause bool_clause_reif array_bool_and_reif array_bool_or_reif int_lin_le int_lin_le_reif
            int_le_reif int_eq_reif int_ne_reif bool_not bool_eq bool_le_reif bool_lt_imp bool_lin_le int_eq int_plus""");

    private final RandomTerms terms;
    private final StringBuilder constraints = new StringBuilder();
    private final String text;

    public RandomModel(long seed) {
        terms = new RandomTerms(seed);
        boolean logical = terms.oneIn(4);
        for (int count = terms.between(1, logical ? 7 : 4); count > 0; count--) {
            String call = logical ? builtin(terms.pick(LOGIC)) : anyCall();
            String constraint = "constraint " + call + (terms.oneIn(4) ? " :: domain" : "") + ";\n";
            constraints.append(constraint.repeat(terms.oneIn(15) ? 2 : 1));
        }
        String goal = terms.oneIn(3) ? terms.pick(words("minimize maximize")) + " " + objective() : "satisfy";
        String solve = "solve " + annotations() + goal + ";\n";
        text = terms.declarations() + constraints + solve;
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }

    public String text() {
        return text;
    }

    public boolean isExtreme() {
        return terms.extreme;
    }

    private String anyCall() {
        if (terms.oneIn(3)) {
            return new RandomGlobals(terms).call();
        }
        if (terms.random.nextInt(5) < 2) {
            return builtin(terms.pick(FUNCTIONS));
        }
        return builtin(terms.pick(RELATIONS) + terms.pick(List.of("", "_reif", "_reif", "_imp")));
    }

    private String builtin(String name) {
        Definition definition = Objects.requireNonNull(PredicateTable.find(name, terms.between(1, 3)), name);
        int rows = terms.between(1, 2);
        int columns = terms.between(1, 3);
        boolean matrix = name.endsWith("2d");
        int length = matrix ? rows * columns : terms.oneIn(12) ? 0 : terms.between(1, 4);
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < definition.arity(); i++) {
            ArgumentType type = definition.type(i);
            int size = name.startsWith("bool_clause") ? terms.between(0, 2) : length;
            boolean control = i == definition.arity() - 1 && definition.form() != Definition.Form.PLAIN;
            arguments.add(
                    type.array()
                            ? terms.list(size, () -> item(type))
                            : control && terms.oneIn(2) ? terms.fresh(Variable.Type.BOOL) : item(type));
        }
        if (matrix && name.contains("_int_") && terms.oneIn(2)) {
            arguments.set(4, terms.list(length, terms::number));
        }
        if (matrix) {
            arguments.set(2, "0.." + (rows - 1));
            arguments.set(3, "-1.." + (columns - 2));
        }
        return name + "(" + String.join(", ", arguments) + ")";
    }

    private String item(ArgumentType type) {
        if (type.variable()) {
            return terms.variable(type.type());
        }
        return type.type() == Variable.Type.INT && terms.oneIn(3)
                ? terms.pick(words("1 -1"))
                : terms.constant(type.type());
    }

    private String objective() {
        if (terms.oneIn(2)) {
            return terms.variable(Variable.Type.INT);
        }
        String total = terms.integerWithin(-4, 5);
        String sum = terms.list(3, () -> terms.between(-2, 2)).replace("]", ",-1], ")
                + terms.list(3, () -> terms.variable(Variable.Type.INT)).replace("]", "," + total + "]");
        constraints.append("constraint int_lin_eq(" + sum + ", " + terms.between(-1, 1) + ");\n");
        return total;
    }

    private String annotations() {
        StringBuilder annotations = new StringBuilder();
        for (int count = terms.between(0, 2); count > 0; count--) {
            String annotation =
                    switch (terms.random.nextInt(8)) {
                        case 0 -> "seq_search([" + search() + ", " + search() + "])";
                        case 1 ->
                            terms.pick(
                                    words(
                                            "restart_luby(1) restart_linear(1) restart_geometric(1.5,1) restart_constant(2) restart_none"));
                        case 2 ->
                            "warm_start(" + terms.someOf(Variable.Type.INT) + ", " + terms.list(3, terms::number) + ")";
                        case 3 ->
                            "relax_and_reconstruct(" + terms.someOf(Variable.Type.INT) + ", 60) :: restart_luby(2)";
                        default -> search();
                    };
            annotations.append(":: ").append(annotation).append(' ');
        }
        return annotations.toString();
    }

    private String search() {
        Variable.Type type =
                terms.pick(List.of(Variable.Type.INT, Variable.Type.INT, Variable.Type.BOOL, Variable.Type.SET));
        String choices = terms.pick(List.of(Branching.VariableChoice.values())) + ", "
                + terms.pick(List.of(Branching.ValueChoice.values()));
        return (type + "_search(" + terms.someOf(type) + ", " + choices + ", complete)").toLowerCase(Locale.ROOT);
    }
}
