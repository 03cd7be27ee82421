package org.javacat.loader;

import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Variable;

/**
 * Finds the reified constraints whose Boolean is hidden and is used in one polarity or in none. Only one direction of
 * them is posted. Giving the Boolean its proper value afterwards can then break no other constraint.
 */
final class HalfReification {
    // What some constraint gains from: a variable being high, or being low.
    private static final int HIGH = 1;
    private static final int LOW = 2;
    private static final int BOTH = HIGH | LOW;
    private static final int NONE = -1;

    private final Model model;
    private final Definition[] definitions;
    private final Aliases aliases;
    /** By root. */
    private final byte[] wanted;

    HalfReification(Model model, Definition[] definitions, Aliases aliases) {
        this.model = model;
        this.definitions = definitions;
        this.aliases = aliases;
        wanted = new byte[model.variables().size()];
    }

    /** After {@link #weaken}: whether a posted constraint, the output or the search mentions a variable. */
    boolean isWanted(Variable variable) {
        return wanted[aliases.root(variable)] != 0;
    }

    /** Changes treatments, and returns the indices of those constraints, each before any whose Boolean it reads. */
    IntList weaken(Treatment[] treatments) {
        for (Output output : model.outputs()) {
            want(List.of(output.value()), BOTH);
        }
        want(model.solve().annotations(), BOTH);
        want(List.of(model.solve().objective()), BOTH);
        int[] definer = new int[wanted.length];
        int[] undecidedUses = new int[wanted.length];
        Arrays.fill(definer, NONE);
        for (int index = 0; index < definitions.length; index++) {
            int root = treatments[index] == Treatment.POST ? definedRoot(index) : NONE;
            if (root != NONE && definer[root] == NONE) {
                definer[root] = index;
                for (Variable operand : Call.variablesOf(operands(index))) {
                    undecidedUses[aliases.root(operand)]++;
                }
            } else if (treatments[index] != Treatment.SKIP) {
                noteWhole(index);
            }
        }
        IntList ready = new IntList();
        for (int root = 0; root < definer.length; root++) {
            if (definer[root] != NONE && undecidedUses[root] == 0) {
                ready.add(definer[root]);
            }
        }
        // Definitions in a cycle never become ready, nor do those that they read, so all of them stay whole.
        IntList weakened = new IntList();
        while (!ready.isEmpty()) {
            int index = ready.pop();
            Variable control = (Variable) control(index);
            int directions = turned(wanted[aliases.root(control)], aliases.isNegated(control));
            if (directions != BOTH) {
                Treatment half = directions == HIGH ? Treatment.ONLY_IF_TRUE : Treatment.ONLY_IF_FALSE;
                treatments[index] = directions == 0 ? Treatment.UNUSED : half;
                weakened.add(index);
            }
            noteOperands(index, directions);
            for (Variable operand : Call.variablesOf(operands(index))) {
                int root = aliases.root(operand);
                if (--undecidedUses[root] == 0 && definer[root] != NONE) {
                    ready.add(definer[root]);
                }
            }
        }
        return weakened;
    }

    private int definedRoot(int index) {
        boolean defines = definitions[index].form() == Definition.Form.REIFIED
                && control(index) instanceof Variable control
                && aliases.isBinary(aliases.root(control));
        return defines ? aliases.root((Variable) control(index)) : NONE;
    }

    private Expr control(int index) {
        return model.constraints().get(index).arguments().get(definitions[index].arity() - 1);
    }

    private List<Expr> operands(int index) {
        List<Expr> arguments = model.constraints().get(index).arguments();
        return definitions[index].form() == Definition.Form.PLAIN
                ? arguments
                : arguments.subList(0, arguments.size() - 1);
    }

    private void noteWhole(int index) {
        Definition.Form form = definitions[index].form();
        if (form == Definition.Form.PLAIN) {
            noteOperands(index, HIGH);
            return;
        }
        Expr control = control(index);
        int directions = control instanceof Expr.BoolConst fixed ? (fixed.value() ? HIGH : LOW) : BOTH;
        noteOperands(index, form == Definition.Form.IMPLIED ? HIGH : directions);
        want(List.of(control), form == Definition.Form.IMPLIED ? LOW : BOTH);
    }

    /** The directions say whether the relation may have to hold, and whether it may have to fail. */
    private void noteOperands(int index, int directions) {
        List<Expr> operands = operands(index);
        Call call = new Call(model, model.constraints().get(index));
        int opposite = turned(directions, true);
        switch (PredicateTable.stem(call.constraint().name())) {
            case "bool_and", "bool_or", "array_bool_and", "array_bool_or" -> want(operands, directions);
            case "bool_clause" -> {
                want(operands.subList(0, 1), directions);
                want(operands.subList(1, 2), opposite);
            }
            case "bool_le", "bool_lt" -> {
                want(operands.subList(0, 1), opposite);
                want(operands.subList(1, 2), directions);
            }
            default -> {
                Comparison sum = Comparison.of(call);
                if (sum == null || sum.kind() != Comparison.Kind.AT_MOST) {
                    want(operands, directions == 0 ? 0 : BOTH);
                } else {
                    for (int i = 0; i < sum.size(); i++) {
                        want(sum.variable(i), sum.coefficient(i) < 0 ? directions : opposite);
                    }
                }
            }
        }
    }

    private void want(List<? extends Expr> expressions, int directions) {
        for (Variable variable : Call.variablesOf(expressions)) {
            want(variable, directions);
        }
    }

    private void want(Variable variable, int directions) {
        wanted[aliases.root(variable)] |= (byte) turned(directions, aliases.isNegated(variable));
    }

    private static int turned(int directions, boolean turn) {
        return turn && (directions == HIGH || directions == LOW) ? directions ^ BOTH : directions;
    }
}
