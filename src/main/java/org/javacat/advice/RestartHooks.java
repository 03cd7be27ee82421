package org.javacat.advice;

import java.util.ArrayList;
import java.util.List;
import org.javacat.engine.IntVar;

/**
 * What a model asks of each restart, through MiniZinc's {@code on_restart}. To the engine the inputs are ordinary
 * variables, which each run decides first. So a learned clause names those it rests on, and holds in every run.
 */
public final class RestartHooks {
    /** The input gets a value that the source had. */
    public record Copy(IntVar source, IntVar input) {}

    public record Draw(long low, long high, IntVar input) {}

    public final List<IntVar> statuses = new ArrayList<>();
    public final List<Copy> lastValues = new ArrayList<>();
    public final List<Copy> solutionValues = new ArrayList<>();
    public final List<Draw> draws = new ArrayList<>();
    public final List<IntVar> markers = new ArrayList<>();

    public void status(IntVar input) {
        statuses.add(input);
    }

    public void lastValue(IntVar source, IntVar input) {
        lastValues.add(new Copy(source, input));
    }

    public void solutionValue(IntVar source, IntVar input) {
        solutionValues.add(new Copy(source, input));
    }

    /** The range is not empty. */
    public void uniform(long low, long high, IntVar input) {
        draws.add(new Draw(low, high, input));
    }

    /** Search ends after a run that forces the marker to 1. */
    public void complete(IntVar marker) {
        markers.add(marker);
    }

    public boolean isEmpty() {
        return markers.isEmpty() && inputs().isEmpty();
    }

    /** Those that carry a model's state come before those that shape its neighbourhoods. */
    public List<IntVar> inputs() {
        List<IntVar> inputs = new ArrayList<>(statuses);
        for (Copy copy : lastValues) {
            inputs.add(copy.input);
        }
        for (Copy copy : solutionValues) {
            inputs.add(copy.input);
        }
        for (Draw draw : draws) {
            inputs.add(draw.input);
        }
        return inputs;
    }
}
