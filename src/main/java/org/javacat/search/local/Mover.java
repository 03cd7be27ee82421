package org.javacat.search.local;

import java.util.SplittableRandom;

/** Turns a wish for an operand's value into a move of a free cell, by handing it down through the definitions. */
final class Mover {
    /** The most operands that one wish may be handed to, which also bounds the depth of calls. */
    private static final int MOST_WISHES = 60;

    final SplittableRandom random;
    long work;

    // The move.
    Cell cell = Operand.constant(0).cell;
    long value;

    private long chain;
    private long vacated;
    private boolean follows;
    private int wishes;

    Mover(SplittableRandom random) {
        this.random = random;
    }

    /** The moves of a chain are judged together, and change no cell twice. */
    void beginChain() {
        chain++;
        follows = false;
    }

    /** Looks for a move that should lessen a node's violation. */
    boolean mend(Node node) {
        wishes = 0;
        boolean found = (!node.defines && random.nextBoolean() && aim(node.result, node.compute()))
                || node.pull(node.result.value(), this);
        work += wishes + node.effort();
        if (found) {
            cell.chain = chain;
            vacated = cell.value;
            follows = true;
        }
        return found;
    }

    boolean canMove(Operand x) {
        return !x.cell.isFixed() && x.cell.chain != chain;
    }

    /** Proposes a move that takes an operand to a value, or towards it. Returns whether it could. */
    boolean aim(Operand x, long wanted) {
        long next = x.cell.nearest(x.cellValueFor(wanted));
        if (next == x.cell.value || !canMove(x) || wishes++ > MOST_WISHES) {
            return false;
        }
        Node definition = x.cell.definition;
        if (definition != null) {
            return definition.pull(definition.result.valueAt(next), this);
        }
        cell = x.cell;
        value = next;
        return true;
    }

    /** To any other value. The one that the last move gave up is the likeliest, since that completes a swap. */
    boolean aimElsewhere(Operand x) {
        if (!canMove(x)) {
            return false;
        }
        if (follows && random.nextInt(4) > 0 && x.cell.domain.contains(vacated) && aim(x, x.valueAt(vacated))) {
            return true;
        }
        long other = x.cell.min + random.nextLong(x.cell.max - x.cell.min);
        return aim(x, x.valueAt(other < x.cell.value ? other : other + 1));
    }

    /** As {@link #aimElsewhere}, for one of several. */
    boolean shake(Operand[] operands) {
        for (int i = 0, at = start(operands.length); i < operands.length; i++, at = next(at, operands.length)) {
            if (aimElsewhere(operands[at])) {
                return true;
            }
        }
        return false;
    }

    /** Where to begin a round through so many positions. */
    int start(int count) {
        return count == 0 ? 0 : random.nextInt(count);
    }

    int next(int at, int count) {
        work++;
        return at + 1 == count ? 0 : at + 1;
    }
}
