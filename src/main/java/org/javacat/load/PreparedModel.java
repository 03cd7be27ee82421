package org.javacat.load;

import org.javacat.flatzinc.Model;
import org.javacat.predicate.Definition;
import org.javacat.presolve.Presolved;
import org.javacat.presolve.Ranges;

/** A model whose constraints have been looked up, type-checked, decoded and presolved. All threads load from one. */
public final class PreparedModel {
    public final Model model;
    /** By constraint. */
    final Definition[] definitions;

    public final Presolved presolved;

    /** For a model whose constraints bound all its variables. */
    public PreparedModel(Model model, StopSignal stop) {
        this(new DecodedModel(model, stop), stop);
    }

    private PreparedModel(DecodedModel decoded, StopSignal stop) {
        this(decoded, decoded.ranges, stop);
    }

    PreparedModel(DecodedModel decoded, Ranges finite, StopSignal stop) {
        model = decoded.model;
        definitions = decoded.definitions;
        presolved = new Presolved(finite, stop);
    }
}
