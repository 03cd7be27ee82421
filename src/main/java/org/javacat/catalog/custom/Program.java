package org.javacat.catalog.custom;

import java.util.List;
import org.javacat.base.IntSet;

/**
 * An automaton as the modeller wrote it. States count from 1, and counters from 0.
 *
 * @param first the counters' first values
 */
record Program(boolean readsPairs, int start, IntSet accepting, long[] first, List<Arc> arcs, Node result) {
    record Arc(int source, Node guard, int target, List<Update> updates) {}

    record Update(int counter, Node value) {}

    /** The numbers are a constant, a counter, data by position, or the ends of ranges. */
    record Node(Operator operator, List<Node> operands, long[] numbers) {
        Node operand(int index) {
            return operands.get(index);
        }
    }

    /** In the order of their codes, from 1. */
    enum Operator {
        CONSTANT,
        COUNTER,
        ITEM,
        NEXT,
        PLUS,
        MINUS,
        MAX,
        MIN,
        AT_MOST,
        AND,
        OR,
        UPDATE,
        ARC,
        NOT,
        ONE_OF,
        ABS,
        IF_ELSE,
        DATA,
        TIMES
    }

    int steps(int length) {
        return readsPairs ? Math.max(0, length - 1) : length;
    }
}
