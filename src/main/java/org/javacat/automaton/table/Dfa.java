package org.javacat.automaton.table;

import java.util.Set;
import org.javacat.base.IntSet;

/** The automaton of {@code regular}: states and values count from 1, transitions are row-major, and 0 fails. */
public record Dfa(int valueCount, long[] transitions, long first, IntSet accepting) implements StepFunction {
    @Override
    public long[] start() {
        return new long[] {first};
    }

    @Override
    public long item(long[] state, long value) {
        boolean known = value >= 1 && value <= valueCount;
        state[0] = known ? transitions[(int) ((state[0] - 1) * valueCount + value - 1)] : 0;
        return state[0] == 0 ? REJECT : 0;
    }

    @Override
    public long pair(long[] state, long value, long rise) {
        return 0;
    }

    @Override
    public long finish(long[] state) {
        return accepting.contains(state[0]) ? 0 : REJECT;
    }

    @Override
    public boolean addValueCuts(Set<Long> cuts) {
        return false;
    }

    @Override
    public boolean addRiseCuts(Set<Long> cuts) {
        return true;
    }
}
