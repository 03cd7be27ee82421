package org.javacat.fraction;

import java.util.ArrayList;
import java.util.List;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatSet;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.fraction.FloatConstraint.Comparison;
import org.javacat.fraction.FloatConstraint.Relation;

/**
 * The floats that only the objective fixes, by pushing them against bounds that integers define. In any solution such a
 * float can move to the nearest of those bounds, which breaks nothing and costs no more. So an optimum lies on their grid.
 *
 * <p>A direction is 1 for a float that is pushed up, and -1 for one that is pushed down.
 */
final class PushedFloats {
    /** A float and the facts that stop it. */
    record Stopped(FloatVariable variable, Grid grid, List<Integer> stops) {}

    /** A float that hands the push on to the other floats of its equation. */
    private record Total(FloatVariable variable, int direction, FloatSum sum) {}

    private static final int NONE = -1;

    final List<Stopped> stopped = new ArrayList<>();

    private final FloatLiterals constants;
    private final List<FloatConstraint> facts;
    private final List<List<Integer>> uses;
    private final FloatGrids grids;
    private final List<Total> totals = new ArrayList<>();
    private final boolean[] isReached;

    PushedFloats(FloatLiterals constants, List<FloatConstraint> facts, List<List<Integer>> uses, FloatGrids grids) {
        this.constants = constants;
        this.facts = facts;
        this.uses = uses;
        this.grids = grids;
        isReached = new boolean[uses.size()];
    }

    /** Whether every float without a grid that the objective rests on is stopped. */
    boolean push(FloatVariable objective, int direction) {
        return push(objective, direction, NONE);
    }

    /** Whether no total is stopped early by its own domain. All floats must have their grids by now. */
    boolean totalsFollow() {
        for (Total total : totals) {
            Grid implied = grids.solving(total.sum, total.variable).times(Rational.of(total.direction));
            double end = total.direction * endOf(total.variable, total.direction);
            if (Double.isFinite(end)
                    && (implied.max() == null
                            || implied.max().compareTo(constants.upperBound(end, implied.doubt())) > 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean push(FloatVariable variable, int direction, int pusher) {
        if (isReached[variable.id()] || variable.domain().ranges().size() != 1) {
            return false;
        }
        isReached[variable.id()] = true;
        int definition = NONE;
        List<Integer> stops = new ArrayList<>();
        for (int index : uses.get(variable.id())) {
            if (!(facts.get(index) instanceof Comparison comparison)) {
                return false;
            }
            if (index == pusher || isHarmless(comparison, variable, direction)) {
                continue;
            }
            if (comparison.isEquation() && definition == NONE) {
                definition = index;
            } else if (isStop(comparison, variable, direction)) {
                stops.add(index);
            } else {
                return false;
            }
        }
        return definition == NONE
                ? stop(variable, direction, stops)
                : stops.isEmpty() && handOn(variable, direction, definition);
    }

    private boolean handOn(FloatVariable total, int direction, int definition) {
        FloatSum sum = comparison(definition).sum();
        totals.add(new Total(total, direction, sum));
        for (Expr item : sum.terms.keySet()) {
            if (item instanceof FloatVariable part && !part.equals(total) && !grids.isKnown(part)) {
                int slope =
                        -sum.coefficient(part).signum() * sum.coefficient(total).signum();
                if (!push(part, direction * slope, definition)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A float that only constants stop has nothing to do with the integers, and counts as continuous. */
    private boolean stop(FloatVariable variable, int direction, List<Integer> stops) {
        List<Grid> places = new ArrayList<>();
        List<Grid> certain = new ArrayList<>();
        boolean meetsIntegers = false;
        for (int index : stops) {
            Comparison stop = comparison(index);
            Grid place = grids.solving(stop.sum(), variable);
            places.add(place);
            if (stop.control().isEnforced()) {
                certain.add(place);
            }
            meetsIntegers |= stop.items().size() > 1 || !stop.control().isEnforced();
        }
        if (Double.isFinite(endOf(variable, direction))) {
            FloatLiterals.Reading end = constants.read(endOf(variable, direction));
            certain.add(Grid.constant(end.value(), end.inexact()));
            places.add(certain.get(certain.size() - 1));
        }
        Grid grid = Grid.hull(places).withPositiveUnit();
        for (Grid place : certain) {
            grid = direction < 0 ? grid.within(place.min(), null) : grid.within(null, place.max());
        }
        stopped.add(new Stopped(variable, grid, stops));
        return meetsIntegers && !certain.isEmpty();
    }

    /** Whether the push only takes the sum further below 0, where it must be. */
    private static boolean isHarmless(Comparison comparison, FloatVariable variable, int direction) {
        return (comparison.relation() == Relation.AT_MOST || comparison.relation() == Relation.LESS)
                && comparison.control().isEnforced()
                && comparison.sum().coefficient(variable).signum() != direction;
    }

    /** Whether the comparison keeps its truth if the float moves as far as where the two sides meet. */
    private boolean isStop(Comparison comparison, FloatVariable variable, int direction) {
        for (Expr item : comparison.items()) {
            if (!item.equals(variable) && !grids.isKnown(item)) {
                return false;
            }
        }
        boolean rises = comparison.sum().coefficient(variable).signum() == direction;
        return comparison.relation() == (rises ? Relation.AT_MOST : Relation.LESS);
    }

    private Comparison comparison(int index) {
        return (Comparison) facts.get(index);
    }

    private static double endOf(FloatVariable variable, int direction) {
        FloatSet.Range range = variable.domain().ranges().get(0);
        return direction < 0 ? range.min() : range.max();
    }
}
