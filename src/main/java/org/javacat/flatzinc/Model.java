package org.javacat.flatzinc;

import java.util.List;
import org.javacat.base.InputException;

/**
 * A whole FlatZinc file. It is immutable, so solvers on several threads can share it.
 *
 * @param source the file's name, for messages
 */
public record Model(
        String source,
        List<Variable> variables,
        List<Constraint> constraints,
        Solve solve,
        List<Output> outputs,
        Floats floats) {

    /**
     * The float variables. Only a model that has none can be loaded.
     *
     * @param arrays every array of them that was declared, output or not, since its name may be the user's
     */
    public record Floats(List<FloatVariable> variables, List<Output> arrays) {}

    /** A model without float variables. */
    public Model(
            String source, List<Variable> variables, List<Constraint> constraints, Solve solve, List<Output> outputs) {
        this(source, variables, constraints, solve, outputs, new Floats(List.of(), List.of()));
    }

    /** An error that reads {@code file:line:column: message}. */
    public InputException errorAt(int line, int column, String message) {
        return errorAt(source, line, column, message);
    }

    /** An error at a constraint, which it names. */
    public InputException errorIn(Constraint constraint, String message) {
        return errorAt(constraint.line(), constraint.column(), constraint.name() + ": " + message);
    }

    static InputException errorAt(String source, int line, int column, String message) {
        return new InputException(source + ":" + line + ":" + column + ": " + message);
    }
}
