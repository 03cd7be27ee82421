package org.javacat.model;

import java.util.List;
import org.javacat.base.IntList;

/** Every linear constraint of a model, with or without a control, in the model's order. */
public final class RowStore {
    private final List<Typed> constraints;
    private final int[] indices;

    RowStore(List<Typed> constraints) {
        this.constraints = constraints;
        IntList linear = new IntList();
        for (int index = 0; index < constraints.size(); index++) {
            if (constraints.get(index) instanceof Typed.Linear) {
                linear.add(index);
            }
        }
        indices = linear.toArray();
    }

    public int size() {
        return indices.length;
    }

    public Typed.Linear get(int position) {
        return (Typed.Linear) constraints.get(indices[position]);
    }

    /** Where a row is in {@link TypedModel#constraints()}. */
    public int constraintIndex(int position) {
        return indices[position];
    }
}
