package org.javacat.automaton.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Makes a {@link WindowProduct} once for sequences with the same rules and domains, as the lines of a roster have. */
public final class KnownProducts {
    private static final int MOST = 16;

    private static final class Known {
        final Object[] inputs;
        final TransitionTable @Nullable [] tables;

        Known(Object[] inputs, TransitionTable @Nullable [] tables) {
            this.inputs = inputs;
            this.tables = tables;
        }
    }

    private final List<Known> known = new ArrayList<>();

    /** Returns null if the tables would be too large. */
    public TransitionTable @Nullable [] of(List<Window> windows, IntSet[] domains, long maxStates) {
        List<Object> inputs = new ArrayList<>(List.of(maxStates, domains));
        for (Window window : windows) {
            TransitionTable table = window.table();
            inputs.addAll(List.of(window.first(), window.last(), window.before(), window.after(), table.start()));
            inputs.addAll(List.of(
                    table.rangeStarts(),
                    table.classes(),
                    table.bandStarts(),
                    table.finish(),
                    table.next(),
                    table.gain()));
        }
        for (Known each : known) {
            if (Arrays.deepEquals(each.inputs, inputs.toArray())) {
                return each.tables == null ? null : each.tables.clone();
            }
        }
        TransitionTable[] tables = WindowProduct.of(windows, domains, maxStates);
        if (known.size() == MOST) {
            known.remove(0);
        }
        known.add(new Known(inputs.toArray(), tables == null ? null : tables.clone()));
        return tables;
    }
}
