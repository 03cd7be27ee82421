package org.javacat.search.local;

/**
 * A constraint, read as a function of its inputs that should equal its result. Numbers may wrap around, which only
 * misleads the search.
 */
abstract class Node {
    /** On a wide domain, this share of the width counts as one step. */
    static final double STEP = 0.1;

    final Operand[] inputs;
    final Operand result;

    /** Whether the result follows the function, as far as its domain allows. */
    boolean defines;
    /** Every node comes after the definitions of its inputs. */
    int rank;

    double violation;
    double weight = 1;
    boolean queued;
    /** Its place among the violated nodes, or -1. */
    int place = -1;

    Node(Operand[] inputs, Operand result) {
        this.inputs = inputs;
        this.result = result;
    }

    /** Forgets what {@link #changed} has kept up, and reads the inputs afresh. */
    void reset() {}

    /** Hears that an input has a new value. Returns whether that can matter. */
    boolean changed(int position, long before, long after) {
        return true;
    }

    abstract long compute();

    /** The work of {@link #compute}, in steps of a simple loop. */
    int effort() {
        return 1;
    }

    /** How wrong the result is, just after {@link #compute} gave another value. The least slip counts about 1. */
    double measure(long computed) {
        return graded(Math.abs((double) computed - (double) result.value()), Math.max(1, STEP * result.width()));
    }

    /** Half for being wrong at all, and half for each step. */
    static double graded(double distance, double step) {
        return (1 + distance / step) / 2;
    }

    /** Proposes to change one input, so that the function comes nearer to a value. Returns whether it could. */
    abstract boolean pull(long wanted, Mover mover);
}
