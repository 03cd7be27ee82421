package org.javacat.load.rows;

import org.javacat.constraints.linear.LinearPosting;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Control;
import org.javacat.model.Typed;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Definition;
import org.javacat.predicate.Posting;
import org.javacat.presolve.Objective;
import org.javacat.presolve.Presolved;
import org.javacat.presolve.Treatment;
import org.javacat.relax.Expression;
import org.javacat.relax.Programme;

/** Writes a loaded model as a linear programme. A constraint gives rows only in the directions that were posted. */
public final class ModelRows {
    private final Posting posting;
    private final Definition[] definitions;

    public ModelRows(Posting posting, Definition[] definitions) {
        this.posting = posting;
        this.definitions = definitions;
    }

    /** At the root, once propagation has reached its fixed point. */
    public Programme programme() {
        Programme programme = new Programme(posting.engine());
        TypedRows rows = new TypedRows(programme, posting.bindings());
        int skipped = equationOfObjective();
        for (int index = -1; index < definitions.length && !programme.isFull(); index++) {
            try {
                if (index < 0) {
                    addObjective(programme);
                } else if (index != skipped
                        && !posting.presolved().treatment(index).isRemoved()) {
                    add(index, programme, rows);
                }
            } catch (ArithmeticException tooLarge) {
                // A relaxation may leave anything out.
            }
        }
        posting.sequenceRows().addTo(programme);
        return programme;
    }

    private void addObjective(Programme programme) {
        IntVar cost = posting.cost();
        if (cost != null) {
            Objective objective = posting.presolved().objective();
            Expression sum = programme.sum().add(objective.constant());
            for (Objective.Term term : objective.terms()) {
                posting.bindings().addTo(sum, term.coefficient(), term.variable());
            }
            programme.minimise(cost, sum);
        }
    }

    /** The equation that only names the objective would be a dense row that says nothing new. */
    private int equationOfObjective() {
        Presolved presolved = posting.presolved();
        int found = -1;
        if (posting.cost() != null && posting.model().solve().objective() instanceof Variable objective) {
            int root = presolved.aliases().root(objective);
            for (int index = 0; index < definitions.length; index++) {
                if (!presolved.treatment(index).isRemoved()
                        && presolved.model().constraints().get(index) instanceof Typed.Linear linear) {
                    for (Variable variable : linear.row().variables()) {
                        if (presolved.aliases().root(variable) == root) {
                            if (found >= 0 || !presolved.objective().usesUp(index)) {
                                return -1;
                            }
                            found = index;
                        }
                    }
                }
            }
        }
        return found;
    }

    private void add(int index, Programme programme, TypedRows rows) {
        Treatment treatment = posting.presolved().treatment(index);
        Typed constraint = posting.presolved().model().constraints().get(index);
        Control control = constraint.control();
        int literal = posting.bindings().literal(control.bool());
        if (treatment == Treatment.VIEW && constraint instanceof Typed.Linear linear) {
            int meaning = LinearPosting.asLiteral(linear.row(), posting.bindings());
            if (meaning != literal) {
                programme.equal(programme.sum().addLiteral(1, meaning).addLiteral(-1, literal), 0);
            }
            return;
        }
        boolean ifFalse = control.isEquivalent() && treatment != Treatment.ONLY_IF_TRUE;
        rows.add(
                constraint,
                treatment == Treatment.ONLY_IF_FALSE ? Lit.FALSE : literal,
                ifFalse ? Lit.not(literal) : Lit.FALSE);
        definitions[index].relax(new Arguments(posting, index), programme);
    }
}
