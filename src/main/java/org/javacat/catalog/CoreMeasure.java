package org.javacat.catalog;

import java.util.Locale;
import org.javacat.automaton.declare.Automaton;
import org.javacat.automaton.plan.Sequences;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** The measures that {@code equilibrium} takes, in the order of their FlatZinc codes, which count from 1. */
public enum CoreMeasure {
    AMONG_DIFF_0,
    AND,
    CHANGE,
    DEEPEST_VALLEY,
    HIGHEST_PEAK,
    INCREASING_NVALUE,
    INFLEXION,
    LONGEST_CHANGE,
    LONGEST_DECREASING_SEQUENCE,
    LONGEST_INCREASING_SEQUENCE,
    MAX_DECREASING_SLOPE,
    MAX_INCREASING_SLOPE,
    MIN_DECREASING_SLOPE,
    MIN_INCREASING_SLOPE,
    MIN_WIDTH_PEAK,
    MIN_WIDTH_VALLEY,
    PEAK,
    SUM_CTR,
    VALLEY;

    public String catalogName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int leastLength() {
        return this == AND ? 2 : 1;
    }

    public void post(Sequences sequences, IntVar[] items, IntVar result) {
        sequences.post(catalogName(), automaton(), items, signed(result));
        Automaton undefined = undefined();
        if (undefined != null) {
            sequences.post(catalogName(), undefined, items, sequences.engine().constant(0));
        }
    }

    Automaton automaton() {
        return switch (this) {
            case AMONG_DIFF_0 -> Shapes.amongDiff0();
            case AND -> Shapes.leastItem();
            case CHANGE -> Shapes.change(Relation.DIFFERENT);
            case DEEPEST_VALLEY -> Shapes.highestPeak().mirror();
            case HIGHEST_PEAK -> Shapes.highestPeak();
            case INCREASING_NVALUE -> Shapes.plateaus();
            case INFLEXION -> Shapes.inflexion();
            case LONGEST_CHANGE -> Shapes.longestChange(Relation.DIFFERENT);
            case LONGEST_DECREASING_SEQUENCE ->
                Shapes.longestIncreasingSequence().mirror();
            case LONGEST_INCREASING_SEQUENCE -> Shapes.longestIncreasingSequence();
            case MAX_DECREASING_SLOPE -> Shapes.maxIncreasingSlope().mirror();
            case MAX_INCREASING_SLOPE -> Shapes.maxIncreasingSlope();
            case MIN_DECREASING_SLOPE -> Shapes.minIncreasingSlope().mirror();
            case MIN_INCREASING_SLOPE -> Shapes.minIncreasingSlope();
            case MIN_WIDTH_PEAK -> Shapes.minWidthPeak();
            case MIN_WIDTH_VALLEY -> Shapes.minWidthPeak().mirror();
            case PEAK -> Shapes.peak();
            case SUM_CTR -> Shapes.total();
            case VALLEY -> Shapes.peak().mirror();
        };
    }

    /** Turns the automaton's measure into the catalog's, and back: a mirrored height is a negated depth. */
    IntVar signed(IntVar measure) {
        return this == DEEPEST_VALLEY ? measure.negate() : measure;
    }

    /** The automaton that is broken by the sequences which have no such measure, if there are any. */
    @Nullable
    Automaton undefined() {
        return switch (this) {
            case AND -> Shapes.notBinary();
            case INCREASING_NVALUE -> Shapes.change(Relation.GREATER).broken();
            default -> null;
        };
    }

    /** Whether reading backwards turns its automata into their mirror images. Otherwise it changes nothing. */
    boolean isDirected() {
        return switch (this) {
            case INCREASING_NVALUE,
                    LONGEST_DECREASING_SEQUENCE,
                    LONGEST_INCREASING_SEQUENCE,
                    MAX_DECREASING_SLOPE,
                    MAX_INCREASING_SLOPE,
                    MIN_DECREASING_SLOPE,
                    MIN_INCREASING_SLOPE -> true;
            default -> false;
        };
    }
}
