package org.javacat.search.strategy;

import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.relax.LinearRelaxation;
import org.javacat.search.branch.RelaxedBrancher;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;
import org.javacat.search.neighbourhood.RelaxedNeighbourhoods;
import org.javacat.search.task.Method;
import org.javacat.search.task.ModelAccess;
import org.javacat.search.task.Restarts;
import org.jspecify.annotations.Nullable;

/** Search with the linear relaxation at every node, and the judgement of how much work that deserves. */
final class RelaxedSearch {
    private static final Restarts RESTARTS = new Restarts(Restarts.Kind.LUBY, 50, 1);
    private static final int DIVE_CONFLICTS = 100;
    /** A model that is solved within this much work never pays for the relaxation, nor for compiling it. */
    private static final double FIRST_AFTER = 2e5;

    // Shares of the work, relative to that of all other methods.
    private static final double LEAST = 0.01;
    private static final double UNTRIED = 0.05;
    private static final double PROMISING = 0.08;
    private static final double GREATEST = 8;
    /** Work at the root that shows promise is this many times cheaper. */
    private static final double PROMISE = 10;
    /** A turn at the root that leaves less than this part of the gap also shows promise. */
    private static final double NOTABLE = 0.98;

    private static final double LEAST_GAIN = 1e-3;
    private static final double FADING = 0.8;

    private final Searcher searcher;
    private final Engine engine;
    private final Techniques techniques;
    private final @Nullable IntVar objective;
    private final double proofBias;
    /** The least cost that other methods had shown. */
    private double plainBound = Double.NaN;

    private @Nullable ModelAccess unread;
    private @Nullable LinearRelaxation relaxation;
    private @Nullable RelaxedNeighbourhoods neighbourhoods;
    private double proofCredit;
    private double findCredit;
    /** Extra shares for having found solutions lately. */
    private double proofBonus;

    private double findBonus = 0.03;
    private boolean promising;
    private long paidUntil;
    private long proofs;
    private long finds;
    private long conflicts;
    private long ownConflicts;

    /** The bias scales the work on proofs, and its inverse the work on solutions. */
    RelaxedSearch(Searcher searcher, Techniques techniques, double proofBias) {
        this.searcher = searcher;
        this.techniques = techniques;
        this.proofBias = proofBias;
        engine = searcher.engine;
        objective = searcher.task.objective;
        unread = techniques.allows(Technique.RELAXATION) ? searcher.task.source : null;
        proofCredit = unread == null ? 0 : -FIRST_AFTER * UNTRIED - (double) unread.size();
    }

    /** It earns from the work of every other method. */
    private void earn(boolean solved) {
        double work = (double) (engine.work() - paidUntil);
        double share = share(solved);
        paidUntil = engine.work();
        proofCredit += work * (isPreparing() ? Math.max(share, UNTRIED) : share * proofBias + proofBonus);
        findCredit += isPreparing() ? 0 : work * (share / 2 / proofBias + findBonus);
    }

    private boolean isPreparing() {
        return unread != null || (relaxation != null && relaxation.isPreparing());
    }

    /**
     * It grows with the odds of the gap that the root has closed to the gap that is left, and with the part of the
     * conflicts that the relaxation finds itself.
     */
    private double share(boolean solved) {
        if (relaxation == null) {
            return LEAST;
        }
        double ownPart = (double) (ownConflicts + 10) / (double) (conflicts + 20);
        double closed = objective == null ? 0 : relaxation.rootBound() - plainBound;
        double odds = objective == null
                ? 4 * ownPart * ownPart
                : !(closed > 0)
                        ? 0
                        : solved ? closed / Math.max(1, (double) objective.max() + 1 - relaxation.rootBound()) : 5;
        return Math.max(LEAST, Math.min(GREATEST, odds * Math.max(ownPart, Math.min(1, odds / 40)) / 6));
    }

    boolean isDue(long turn, boolean solved) {
        if (Double.isNaN(plainBound)) {
            paidUntil = engine.work();
            plainBound = objective == null ? 0 : (double) objective.min();
        }
        earn(solved);
        boolean forced = (techniques.forces(Technique.RELAXATION) && (isPreparing() || turn % 4 != 1))
                || (techniques.forces(Technique.CUTS) && isPreparing())
                || (techniques.forces(Technique.DIVES) && (isPreparing() || turn % 4 == 3));
        return (unread != null || relaxation != null) && (forced || proofCredit > 0 || mayFind());
    }

    private double gap() {
        return objective == null ? 0 : (double) (objective.max() - objective.min());
    }

    private boolean mayFind() {
        return findCredit > 0 && techniques.allows(Technique.DIVES);
    }

    /** One run, from the root. */
    Outcome run(boolean solved) {
        Outcome outcome = takeTurn(solved);
        paidUntil = engine.work();
        return outcome;
    }

    private Outcome takeTurn(boolean solved) {
        long started = engine.work();
        searcher.method = Method.RELAXATION;
        if (unread != null) {
            // On a worker that leans to solutions, the bound may by now be another worker's relaxation.
            plainBound = objective == null || proofBias < 1 ? plainBound : (double) objective.min();
            relaxation = unread.relaxation();
            unread = null;
        }
        LinearRelaxation ready = relaxation;
        if (ready == null) {
            return Outcome.OUT_OF_CONFLICTS;
        }
        if (ready.isPreparing()) {
            ready.wake();
            double before = ready.rootBound();
            double gap = gap();
            boolean holds = engine.propagate();
            // A first bound that beats the others' pays for the rounds of cuts.
            promising |= before == Double.NEGATIVE_INFINITY && share(solved) > PROMISING;
            proofCredit -= (double) (engine.work() - started + 1) / (promising || gap() < NOTABLE * gap ? PROMISE : 1);
            if (!ready.isPreparing() && share(solved) > PROMISING) {
                // What showed promise has paid for itself.
                proofCredit = 1;
                findCredit = 2;
            }
            return !holds ? Outcome.REFUTED : engine.isInterrupted() ? Outcome.INTERRUPTED : Outcome.OUT_OF_CONFLICTS;
        }
        searcher.relaxed = searcher.relaxed == null ? new RelaxedBrancher(searcher, ready) : searcher.relaxed;
        searcher.relaxed.share = share(solved);
        boolean finding = techniques.allows(Technique.DIVES) && findCredit >= proofCredit;
        double notableCost = objective == null ? 0 : (double) objective.max() + 1 - gap() * LEAST_GAIN;
        Outcome outcome = finding ? find(ready, solved) : prove(ready);
        // Tiny gains on a wide objective could go on for ever, and starve the methods that ask for more.
        boolean gained = outcome == Outcome.SOLUTION && objective != null && (double) objective.min() <= notableCost;
        double reward = gained ? 1 : 0;
        if (finding) {
            findCredit -= (double) (engine.work() - started + 1);
            findBonus = FADING * findBonus + reward / 2;
            findCredit = gained ? Math.max(1, findCredit) : findCredit;
        } else {
            proofCredit -= (double) (engine.work() - started + 1);
            proofBonus = FADING * (proofBonus + reward / 2);
        }
        return outcome;
    }

    private Outcome find(LinearRelaxation ready, boolean solved) {
        techniques.noteRun(Technique.DIVES);
        searcher.method = Method.DIVES;
        if (Long.bitCount(++finds) == 1 || !solved) {
            return searcher.run(Style.DIVE, DIVE_CONFLICTS * RESTARTS.conflicts(finds) / RESTARTS.conflicts(1), 0);
        }
        neighbourhoods = neighbourhoods == null ? new RelaxedNeighbourhoods(searcher, ready) : neighbourhoods;
        return neighbourhoods.run();
    }

    private Outcome prove(LinearRelaxation ready) {
        long run = proofs++;
        conflicts -= searcher.conflicts;
        ownConflicts -= ready.failures();
        Style style = run % 3 == 2 ? Style.RELAXED_ACTIVITY : Style.RELAXED;
        Outcome outcome = searcher.run(style, RESTARTS.conflicts(run / 2 + 1), 0);
        conflicts += searcher.conflicts;
        ownConflicts += ready.failures();
        return outcome;
    }
}
