package org.javacat.presolve;

import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Output;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Control;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;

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
    private final List<Typed> constraints;
    private final Aliases aliases;
    /** By root. */
    private final byte[] wanted;

    HalfReification(TypedModel typed, Aliases aliases) {
        model = typed.source();
        constraints = typed.constraints();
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
        for (int index = 0; index < treatments.length; index++) {
            int root = treatments[index] == Treatment.POST ? definedRoot(index) : NONE;
            if (root != NONE && definer[root] == NONE) {
                definer[root] = index;
                for (Variable operand : operands(index)) {
                    undecidedUses[aliases.root(operand)]++;
                }
            } else if (treatments[index] != Treatment.SKIP) {
                noteWhole(constraints.get(index));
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
            Variable control = (Variable) constraints.get(index).control().bool();
            int directions = turned(wanted[aliases.root(control)], aliases.isNegated(control));
            if (directions != BOTH) {
                Treatment half = directions == HIGH ? Treatment.ONLY_IF_TRUE : Treatment.ONLY_IF_FALSE;
                treatments[index] = directions == 0 ? Treatment.UNUSED : half;
                weakened.add(index);
            }
            noteOperands(constraints.get(index), directions);
            for (Variable operand : operands(index)) {
                int root = aliases.root(operand);
                if (--undecidedUses[root] == 0 && definer[root] != NONE) {
                    ready.add(definer[root]);
                }
            }
        }
        return weakened;
    }

    private int definedRoot(int index) {
        Control control = constraints.get(index).control();
        int root = control.isEquivalent() && control.bool() instanceof Variable bool ? aliases.root(bool) : NONE;
        return root != NONE && aliases.isBinary(root) ? root : NONE;
    }

    private List<Variable> operands(int index) {
        return Expressions.variablesOf(constraints.get(index).arguments());
    }

    private void noteWhole(Typed constraint) {
        Control control = constraint.control();
        int directions = control.bool() instanceof Expr.BoolConst fixed ? (fixed.value() ? HIGH : LOW) : BOTH;
        noteOperands(constraint, control.isEquivalent() ? directions : HIGH);
        if (control.bool() instanceof Variable bool) {
            want(bool, control.isEquivalent() ? BOTH : LOW);
        }
    }

    /** The directions say whether the relation may have to hold, and whether it may have to fail. */
    private void noteOperands(Typed constraint, int directions) {
        int opposite = turned(directions, true);
        if (constraint instanceof Typed.Junction junction) {
            want(junction.positive(), directions);
            want(junction.negative(), opposite);
        } else if (constraint instanceof Typed.Linear linear && linear.row().kind() == Row.Kind.AT_MOST) {
            Row row = linear.row();
            for (int i = 0; i < row.size(); i++) {
                want(row.variables()[i], row.coefficients()[i] < 0 ? directions : opposite);
            }
        } else {
            want(constraint.arguments(), directions == 0 ? 0 : BOTH);
        }
    }

    private void want(List<? extends Expr> expressions, int directions) {
        for (Variable variable : Expressions.variablesOf(expressions)) {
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
