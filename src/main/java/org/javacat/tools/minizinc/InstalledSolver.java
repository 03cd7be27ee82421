package org.javacat.tools.minizinc;

import java.util.List;
import java.util.Set;

/**
 * An installed solver, ready to run.
 *
 * @param id its full MiniZinc id
 * @param arguments what selects it on the {@code minizinc} command line, with the user's flags and its libraries
 * @param standardFlags the standard flags that its configuration declares
 */
public record InstalledSolver(
        SolverSpec spec, String id, String version, List<String> arguments, Set<String> standardFlags) {
    public String label() {
        return spec.label();
    }
}
