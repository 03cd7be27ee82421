package org.javacat.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.audit.DerivedRow;
import org.javacat.base.IntList;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.simplex.DualSimplex;
import org.javacat.simplex.DualSimplex.Status;
import org.jspecify.annotations.Nullable;

/**
 * Solves a programme under the current bounds, and propagates the one inequality that its multipliers add up to. It
 * watches nothing: it runs when search wakes it, and so rests for free.
 */
public final class LinearRelaxation extends Propagator implements Checkable {
    private static final int NARROW = 30;
    private static final int NODE_ROUNDS = 3;
    private static final int MOST_ROOT_TURNS = 1000;
    private static final long NODE_TICKS = 100_000;
    private static final long ROOT_TICKS = 300_000;
    private static final int SOLVES_PER_CLEANING = 200;

    private record Step(
            Inference inference, int index, @Nullable DerivedRow derived) {}

    private final RelaxedPoint lp;
    private final Columns columns;
    private final Techniques techniques;
    private final @Nullable IntVar objective;
    private final Expression cost;
    private final int objectiveColumn;
    private final double costMagnitude;
    private final Combination sum;
    private final Cuts cuts;
    private final PseudoCosts branching;
    private final Dives dives;
    /** The inferences on this branch. A cell holds how many there are, and the next one the last solve on it. */
    private final List<Step> steps = new ArrayList<>();

    private final int stepsCell;
    private double[] multipliers = {};
    private long solves;
    private long limitAtSolve;
    private boolean preparing = true;
    private double rootBound = Double.NEGATIVE_INFINITY;
    private double[] rootValues;
    private long failures;
    /** The last sum of rows as the audit adds it up, if there is one. */
    private @Nullable DerivedRow lastDerived;

    private LinearRelaxation(Programme programme, DualSimplex simplex, Techniques techniques) {
        super(programme.engine(), Cost.RELAXATION);
        this.techniques = techniques;
        columns = programme.columns;
        objective = programme.objective;
        cost = programme.cost.merge();
        objectiveColumn = objective == null ? Columns.NONE : columns.of(objective.base());
        double magnitude = objective == null
                ? 0
                : columns.magnitude(objectiveColumn)
                        + Math.abs((double) objective.offset())
                        + Math.abs((double) cost.constant);
        for (int i = 0; i < cost.size; i++) {
            magnitude += Math.abs((double) cost.coefficients[i]) * Math.max(1, columns.magnitude(cost.columns[i]));
        }
        costMagnitude = magnitude;
        lp = new RelaxedPoint(programme, simplex);
        rootValues = lp.values.clone();
        sum = new Combination(columns.count());
        cuts = new Cuts(programme, lp, sum);
        branching = new PseudoCosts(lp);
        dives = new Dives(lp);
        stepsCell = engine.cells().allocate(2, 0);
    }

    /** At the root. Null if the programme has no rows. */
    public static @Nullable LinearRelaxation post(Programme programme, DualSimplex simplex, Techniques techniques) {
        programme.close();
        programme.engine().addWork(4 * programme.entries);
        if (programme.rows.isEmpty()) {
            return null;
        }
        LinearRelaxation relaxation = new LinearRelaxation(programme, simplex, techniques);
        programme.engine().post(relaxation);
        return relaxation;
    }

    @Override
    protected void watch() {}

    /** Has it run once the next propagation is otherwise done. */
    public void wake() {
        engine.wake(this);
    }

    /** Whether it has yet to finish its work at the root, which takes several turns so that other methods get theirs. */
    public boolean isPreparing() {
        return preparing;
    }

    /** The least cost that it has seen at the root, as floating point has it. */
    public double rootBound() {
        return rootBound;
    }

    public long failures() {
        return failures;
    }

    @Override
    protected boolean propagate() {
        boolean atRoot = engine.level() == 0;
        if (atRoot) {
            columns.readRoot();
        }
        long limit = objective == null ? 0 : objective.max();
        boolean stillOptimal = lp.readBounds() && hasSolution() && !(atRoot && preparing);
        if (stillOptimal && limit == limitAtSolve) {
            lp.countWork();
            return true;
        }
        limitAtSolve = limit;
        techniques.noteRun(Technique.RELAXATION);
        lp.cutoff = objective == null ? Double.POSITIVE_INFINITY : (double) (limit - cost.constant) + 0.5;
        if (++solves % SOLVES_PER_CLEANING == 0) {
            lp.pool.retire(SOLVES_PER_CLEANING);
        }
        long pivots = lp.simplex.pivots();
        Status status = atRoot ? lp.solve(ROOT_TICKS, Integer.MAX_VALUE) : lp.solve(NODE_TICKS, NODE_ROUNDS);
        engine.cells().set(stepsCell + 1, status == Status.OPTIMAL ? solves : 0);
        boolean holds = !addUp(status == Status.INFEASIBLE) || infer(new Inference(sum, columns, objectiveColumn));
        failures += holds ? 0 : 1;
        // A solve that neither ends nor pivots has met numbers that it cannot handle.
        boolean isStuck = lp.simplex.pivots() == pivots || solves > MOST_ROOT_TURNS;
        if (holds && atRoot && (status != Status.UNFINISHED || isStuck)) {
            finishRootTurn(status == Status.OPTIMAL);
        }
        lp.countWork();
        return holds;
    }

    private void finishRootTurn(boolean isOptimal) {
        if (isOptimal) {
            rootBound = Math.max(rootBound, lp.simplex.objective() + (double) cost.constant);
            rootValues = lp.values.clone();
        }
        preparing = preparing && isOptimal && techniques.allows(Technique.CUTS) && cuts.addRound();
        if (preparing) {
            techniques.noteRun(Technique.CUTS);
            engine.cells().set(stepsCell + 1, 0);
        }
    }

    /** Adds up the rows at their multipliers and, unless those are a ray, the cost. Returns whether they fit a long. */
    private boolean addUp(boolean isRay) {
        List<RelaxedRow> rows = lp.pool.active;
        multipliers = multipliers.length < rows.size() ? new double[2 * rows.size()] : multipliers;
        double largest = 0;
        for (int index = 0; index < rows.size(); index++) {
            double multiplier = isRay ? -lp.simplex.ray(index) : -lp.simplex.dual(index);
            RelaxedRow row = rows.get(index);
            multipliers[index] = (multiplier > 0 ? row.hasUpper() : multiplier < 0 && row.hasLower()) ? multiplier : 0;
            largest = Math.max(largest, Math.abs(multipliers[index]));
        }
        for (int index = 0; isRay && largest > 0 && index < rows.size(); index++) {
            multipliers[index] /= largest;
        }
        long scale = isRay || objective != null ? Combination.scaleFor(rows, multipliers, costMagnitude) : 0;
        sum.clear();
        for (int index = 0; scale > 0 && index < rows.size(); index++) {
            long multiplier = Math.round(multipliers[index] * (double) scale);
            if (multiplier != 0) {
                sum.add(multiplier, rows.get(index));
            }
        }
        if (!isRay && objective != null) {
            for (int i = 0; i < cost.size; i++) {
                sum.addTerm(scale * cost.coefficients[i], cost.columns[i]);
            }
            sum.addTerm(objective.isNegated() ? scale : -scale, objectiveColumn);
            sum.limit += scale * (objective.offset() - cost.constant);
        }
        lp.pool.effort += sum.effort + rows.size() + 4L * sum.touched.size();
        sum.effort = 0;
        if (engine.tracer() != null) {
            lastDerived = RowCheck.addUp(columns, rows, multipliers, scale, cost, isRay ? null : objective);
        }
        return scale > 0;
    }

    private boolean infer(Inference inference) {
        steps.subList((int) engine.cells().get(stepsCell), steps.size()).clear();
        if (inference.fails()) {
            return engine.fail(reasonFor(inference, Inference.FAILURE));
        }
        for (int index = 0; index < inference.narrowedCount(); index++) {
            if (!inference.narrow(index, reasonFor(inference, index))) {
                return false;
            }
        }
        if (inference.narrowedCount() > 0 && engine.level() > 0) {
            wake();
        }
        return true;
    }

    private long reasonFor(Inference inference, int index) {
        steps.add(new Step(inference, index, lastDerived));
        engine.cells().set(stepsCell, engine.level() == 0 ? 0 : steps.size());
        return lazily(steps.size() - 1);
    }

    @Override
    protected void explain(int payload, Premises why) {
        steps.get(payload).inference.explain(steps.get(payload).index, why);
    }

    /** Whether its last solve was on this branch, and found an optimum. The methods below need one. */
    public boolean hasSolution() {
        return solves > 0 && engine.cells().get(stepsCell + 1) == solves;
    }

    /** An open literal that cuts the solution off, or {@code Lit.NONE}. A dive takes what is nearly true already. */
    public int branch(boolean diving) {
        int literal = diving ? branching.mostUrgent(dives) : branching.best();
        lp.countWork();
        return literal;
    }

    /** Literals that its solution depends on, as it has them, the clearest first. */
    public int[] switches() {
        return dives.switches();
    }

    /** It changes whenever the solution may have. */
    public long solves() {
        return solves;
    }

    /** NaN for a variable that it does not know. */
    public double valueOf(IntVar x) {
        return valueIn(lp.values, x);
    }

    /** At the root: an open literal for each column with two values, and for each narrow one a bound on either side of a value. */
    public int[] choices(ToLongFunction<IntVar> centre) {
        IntList choices = new IntList();
        for (int column = 0; column < columns.count(); column++) {
            long min = columns.min(column);
            long max = columns.max(column);
            if (max - min == 1) {
                choices.add(columns.above(column, min));
            } else if (min < max && max - min <= NARROW && column != objectiveColumn) {
                long value = centre.applyAsLong(columns.variable(column));
                for (long below = Math.max(min, value - 1); below <= Math.min(max - 1, value); below++) {
                    choices.add(columns.above(column, below));
                }
            }
        }
        return choices.toArray();
    }

    private double valueIn(double[] values, IntVar x) {
        int column = columns.existing(x);
        double base = column == Columns.NONE ? Double.NaN : values[column];
        return (x.isNegated() ? -base : base) + (double) x.offset();
    }

    /** How true a literal is, from 0 to 1, or NaN. */
    public double truthOf(int literal) {
        return truthIn(lp.values, literal);
    }

    /** As {@link #truthOf}, in the last solution at the root. */
    public double rootTruthOf(int literal) {
        return truthIn(rootValues, literal);
    }

    private double truthIn(double[] values, int literal) {
        int column = columns.existingLiteral(literal);
        if (column != Columns.NONE) {
            return (literal & 1) == 0 ? values[column] : 1 - values[column];
        }
        if (!engine.speaksOfVariable(literal)) {
            return Double.NaN;
        }
        IntVar x = engine.variableOf(literal);
        double threshold = (double) engine.thresholdOf(literal);
        if (engine.isBound(literal)) {
            return Math.max(
                    0, Math.min(1, valueIn(values, engine.keyOf(literal) == x.key() ? x : x.negate()) - threshold + 1));
        }
        double equal = Math.max(0, 1 - Math.abs(valueIn(values, x) - threshold));
        return (literal & 1) == 0 ? equal : 1 - equal;
    }

    @Override
    public boolean rulesOut(Box box) {
        DerivedRow derived = steps.get(box.payload()).derived;
        return derived != null && derived.rulesOut(box);
    }
}
