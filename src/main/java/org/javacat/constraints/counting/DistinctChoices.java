package org.javacat.constraints.counting;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.constraints.support.Choices;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.engine.Propagator;
import org.javacat.engine.Reason;

/** Closes a class to all other items once one has chosen it. It does for narrow domains what {@link DistinctValues} does. */
final class DistinctChoices extends Propagator implements Checkable {
    private final Choices choices;
    /** By class. */
    private final int[][] rivals;
    /** Arcs that were chosen since the last run. After a conflict some no longer are. */
    private final IntList fresh = new IntList();

    DistinctChoices(Engine engine, Choices choices) {
        super(engine, Cost.CONSTANT);
        this.choices = choices;
        rivals = new int[choices.otherClass()][];
        for (int target = 0; target < rivals.length; target++) {
            rivals[target] = choices.literalsInto(target);
        }
    }

    @Override
    protected void watch() {
        for (int target = 0; target < rivals.length; target++) {
            for (int arc : choices.arcsInto[target]) {
                if (engine.isTrue(choices.literal[arc])) {
                    fresh.add(arc);
                } else {
                    engine.watchTrue(choices.literal[arc], this, arc);
                }
            }
        }
    }

    @Override
    protected boolean changed(int arc, long distance) {
        fresh.add(arc);
        return true;
    }

    @Override
    protected boolean propagate() {
        while (!fresh.isEmpty()) {
            int arc = fresh.pop();
            if (engine.isTrue(choices.literal[arc]) && !close(arc)) {
                return false;
            }
        }
        return true;
    }

    private boolean close(int arc) {
        int[] arcs = choices.arcsInto[choices.classOf[arc]];
        int[] literals = rivals[choices.classOf[arc]];
        long reason = Reason.literal(choices.literal[arc]);
        for (int i = 0; i < literals.length; i++) {
            if (!engine.isFalse(literals[i]) && arcs[i] != arc && !engine.set(Lit.not(literals[i]), reason)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean rulesOut(Box box) {
        box.spend(choices.literal.length);
        return Arrays.stream(rivals)
                .anyMatch(
                        literals -> Arrays.stream(literals).filter(box::isTrue).count() > 1);
    }
}
