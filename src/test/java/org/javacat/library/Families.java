package org.javacat.library;

import java.util.ArrayList;
import java.util.List;

/** Every constraint outside {@code catalog.mzn}, by the group of its doc comment. */
final class Families {
    private Families() {}

    static List<Family> all() {
        List<Family> all = new ArrayList<>();
        // catalog.arithmetic
        all.add(new Arithmetic());

        // catalog.aggregates
        all.add(new AggregateDefinitions());

        // catalog.windows
        all.add(new StretchDefinitions());
        all.add(new Windows());

        // catalog.lookup
        all.add(new Lookups());
        all.add(new Selections());

        // catalog.distinct
        all.add(new Distinctions());
        all.add(new Cardinalities());

        // catalog.bags
        all.add(new Bags());

        // catalog.vectors
        all.add(new Vectors());

        // catalog.permutations
        all.add(new Permutations());

        // catalog.successors
        all.add(new Successors());

        // catalog.graphs
        all.add(new Graphs());

        // catalog.sets
        all.add(new Sets());

        // catalog.tasks
        all.add(new ResourceDefinitions());
        all.add(new Schedules());

        // catalog.boxes
        all.add(new Orthotopes());
        all.add(new ShapedObjects());
        all.add(new Segments());

        return all;
    }
}
