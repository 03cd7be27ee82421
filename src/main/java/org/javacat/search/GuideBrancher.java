package org.javacat.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.javacat.engine.Engine;
import org.javacat.engine.Guide;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Decides as the engine's guides propose, one guide after another. */
final class GuideBrancher implements Brancher {
    private static final long WIDE = 64;

    private final Engine engine;
    /** Their sequels come last. */
    private final Guide[] guides;

    GuideBrancher(Engine engine) {
        this.engine = engine;
        List<Guide> all = new ArrayList<>(engine.guides());
        for (Guide guide : engine.guides()) {
            Guide sequel = guide.sequel();
            if (sequel != null) {
                all.add(sequel);
            }
        }
        guides = all.toArray(new Guide[0]);
    }

    /** The engine lists its best guides first. */
    void resetOrder() {
        for (int i = 0; i < engine.guides().size(); i++) {
            guides[i] = engine.guides().get(i);
        }
    }

    void shuffle(SplittableRandom random) {
        for (int i = engine.guides().size() - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            Guide moved = guides[other];
            guides[other] = guides[i];
            guides[i] = moved;
        }
    }

    /** Picks the first case that is still open. */
    boolean chooseCase(Decision decision) {
        for (Guide guide : guides) {
            if (guide.premise() != Lit.TRUE && !engine.isFalse(guide.premise())) {
                return !engine.isTrue(guide.premise()) && decision.literal(guide.premise());
            }
        }
        return false;
    }

    @Override
    public boolean choose(Decision decision) {
        if (chooseCase(decision)) {
            return true;
        }
        for (Guide guide : guides) {
            int open = firstOpen(guide);
            long[] values = open < 0 ? new long[0] : guide.propose();
            if (values.length > 0) {
                IntVar x = guide.variables()[open];
                // On a wide domain, a bound that fails teaches far more than a value.
                return x.max() - x.min() > WIDE ? decision.toward(x, values[open]) : decision.equalTo(x, values[open]);
            }
        }
        return false;
    }

    /**
     * Takes whole proposals, each at one level, which saves propagating after every variable. Nothing can be learned at
     * such a level, so a proposal that fails is just taken back.
     */
    void leap() {
        for (Guide guide : guides) {
            long[] values = firstOpen(guide) < 0 ? new long[0] : guide.proposeWhole();
            int level = engine.level();
            engine.openLevel();
            boolean holds = true;
            for (int i = 0; holds && i < values.length; i++) {
                IntVar x = guide.variables()[i];
                holds = engine.decideBound(x.key(), values[i] - x.offset())
                        && engine.decideBound(x.key() ^ 1, x.offset() - values[i]);
            }
            if (!holds || !engine.propagate() || values.length == 0) {
                engine.backtrack(level);
            }
        }
    }

    private static int firstOpen(Guide guide) {
        IntVar[] variables = guide.variables();
        for (int i = 0; i < variables.length; i++) {
            if (!variables[i].isFixed()) {
                return i;
            }
        }
        return -1;
    }
}
