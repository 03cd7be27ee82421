package org.javacat.loader;

import java.util.List;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Model;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;
import org.javacat.presolve.Presolved;

/** A model whose constraints have been looked up, type-checked, decoded and presolved. All threads load from one. */
final class PreparedModel {
    final Model model;
    /** By constraint. */
    final Definition[] definitions;

    final Presolved presolved;

    PreparedModel(Model model, StopSignal stop) {
        this.model = model;
        List<Constraint> constraints = model.constraints();
        definitions = new Definition[constraints.size()];
        Typed[] decoded = new Typed[constraints.size()];
        PredicateTable table = new PredicateTable();
        for (int index = 0; index < decoded.length; index++) {
            stop.check();
            definitions[index] = table.resolve(model, constraints.get(index));
            decoded[index] = definitions[index].decode(new Call(model, constraints.get(index)));
        }
        presolved = new Presolved(new TypedModel(model, decoded, definitions), stop);
    }
}
