package org.javacat.fraction;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.fraction.FloatConstraint.Control;
import org.javacat.fraction.Refuter.Literal;

/** Writes the Boolean builtins as clauses for a {@link Refuter}, and passes over all else. */
final class BooleanClauses {
    private static final IntSet FALSE = IntSet.of(0);
    private static final IntSet TRUE = IntSet.of(1);

    private final Refuter refuter;
    private final Literal truth;
    private final int firstVariable;

    BooleanClauses(Model model, Refuter refuter) {
        this.refuter = refuter;
        truth = new Literal(refuter.addNode(TRUE), TRUE);
        firstVariable = truth.node() + 1;
        for (Variable variable : model.variables()) {
            refuter.addNode(variable.type() == Variable.Type.SET ? Variable.UNBOUNDED : variable.domain());
        }
    }

    int nodeOf(Variable variable) {
        return firstVariable + variable.id();
    }

    void control(Control control, Literal holds) {
        defineAnd(control, List.of(holds));
    }

    void add(Constraint constraint) {
        String stem = FloatDecoder.stem(constraint.name());
        List<Expr> arguments = constraint.arguments();
        int operands = stem.equals("array_bool_and") || stem.equals("array_bool_or") ? 1 : 2;
        if (arguments.size() < operands || arguments.size() > operands + 1) {
            return;
        }
        Control control = arguments.size() == operands
                ? Control.NONE
                : new Control(constraint.name().endsWith("_imp") ? "_imp" : "_reif", arguments.get(operands));
        Expr first = arguments.get(0);
        Expr second = arguments.get(operands - 1);
        switch (stem) {
            case "array_bool_and" -> defineAnd(control, literals(TRUE, first));
            case "array_bool_or" -> defineOr(control, literals(TRUE, first));
            case "bool_and" -> defineAnd(control, both(TRUE, first, TRUE, second));
            case "bool_or" -> defineOr(control, both(TRUE, first, TRUE, second));
            case "bool_clause" -> defineOr(control, both(TRUE, first, FALSE, second));
            case "bool_le" -> defineOr(control, both(FALSE, first, TRUE, second));
            case "bool_lt" -> defineAnd(control, both(FALSE, first, TRUE, second));
            case "bool_eq", "bool2int" -> defineSame(control, literal(TRUE, first), literal(TRUE, second));
            case "bool_not", "bool_ne", "bool_xor" -> defineSame(control, literal(TRUE, first), literal(FALSE, second));
            case "set_in" -> {
                if (second instanceof Expr.SetConst set) {
                    control(control, literal(set.value(), first));
                }
            }
            default -> {}
        }
    }

    private void defineAnd(Control control, List<Literal> parts) {
        Literal whole = literal(TRUE, control.bool());
        List<Literal> converse = new ArrayList<>(List.of(whole));
        for (Literal part : parts) {
            refuter.addClause(refuter.not(whole), part);
            converse.add(refuter.not(part));
        }
        if (control.isEquivalence()) {
            refuter.addClause(converse.toArray(new Literal[0]));
        }
    }

    private void defineOr(Control control, List<Literal> parts) {
        Literal whole = literal(TRUE, control.bool());
        List<Literal> clause = new ArrayList<>(parts);
        clause.add(refuter.not(whole));
        refuter.addClause(clause.toArray(new Literal[0]));
        for (int i = 0; control.isEquivalence() && i < parts.size(); i++) {
            refuter.addClause(whole, refuter.not(parts.get(i)));
        }
    }

    private void defineSame(Control control, Literal x, Literal y) {
        Literal same = literal(TRUE, control.bool());
        refuter.addClause(refuter.not(same), refuter.not(x), y);
        refuter.addClause(refuter.not(same), x, refuter.not(y));
        if (control.isEquivalence()) {
            refuter.addClause(same, x, y);
            refuter.addClause(same, refuter.not(x), refuter.not(y));
        }
    }

    private List<Literal> both(IntSet firstValues, Expr first, IntSet secondValues, Expr second) {
        List<Literal> literals = literals(firstValues, first);
        literals.addAll(literals(secondValues, second));
        return literals;
    }

    private List<Literal> literals(IntSet values, Expr argument) {
        List<Literal> literals = new ArrayList<>();
        for (Expr item : argument instanceof ArrayExpr array ? array.items() : List.of(argument)) {
            literals.add(literal(values, item));
        }
        return literals;
    }

    /** An item of a wrong type counts as 0 here, and the loader reports it. */
    private Literal literal(IntSet values, Expr item) {
        if (item instanceof Variable variable) {
            return new Literal(nodeOf(variable), values);
        }
        long value = item instanceof Expr.IntConst whole ? whole.value() : Expr.BoolConst.TRUE.equals(item) ? 1 : 0;
        return values.contains(value) ? truth : refuter.not(truth);
    }
}
