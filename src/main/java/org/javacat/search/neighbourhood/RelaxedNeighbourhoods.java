package org.javacat.search.neighbourhood;

import java.util.Arrays;
import org.javacat.base.ScoredIndex;
import org.javacat.relax.LinearRelaxation;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;

/**
 * Keeps the choices on which the best solution and the relaxation agree most (after Danna, Rothberg and Le Pape, 2005),
 * and searches the rest with the relaxation. Wide variables stay free, so a plan's shape is kept and its amounts are not.
 */
public final class RelaxedNeighbourhoods {
    private static final int CONFLICTS = 30;
    private static final int RELAXATIONS = 5;
    private static final double RESIZE = 1.25;

    private final Searcher searcher;
    private final LinearRelaxation relaxation;
    private double freedShare = 0.1;

    public RelaxedNeighbourhoods(Searcher searcher, LinearRelaxation relaxation) {
        this.searcher = searcher;
        this.relaxation = relaxation;
    }

    /** From the root, and only once there is a solution. */
    public Outcome run() {
        int[] choices = relaxation.choices(searcher.phases::targetOf);
        long[] ranked = new long[choices.length];
        double noise = searcher.random.nextDouble();
        int centre = searcher.random.nextInt(choices.length + 1);
        boolean isLocal = searcher.random.nextBoolean();
        for (int i = 0; i < choices.length; i++) {
            choices[i] = searcher.phases.preferred(choices[i], true);
            double nearness = 1 - (double) Math.abs(i - centre) / choices.length;
            double doubt = Math.abs(1 - relaxation.rootTruthOf(choices[i]))
                    + noise * (isLocal ? 3 * nearness : searcher.random.nextDouble());
            ranked[i] = ScoredIndex.ascending(doubt, i);
        }
        Arrays.sort(ranked);
        searcher.engine.addWork(2L * choices.length);
        for (int i = 0; i < (1 - freedShare) * choices.length; i++) {
            searcher.assumptions.literal(choices[(int) ranked[i]]);
        }
        Outcome outcome = searcher.run(Style.RELAXED, CONFLICTS, RELAXATIONS);
        if (outcome != Outcome.SOLUTION) {
            freedShare =
                    outcome == Outcome.ASSUMPTIONS_FAILED ? Math.min(0.9, freedShare * RESIZE) : freedShare / RESIZE;
        }
        return outcome;
    }
}
