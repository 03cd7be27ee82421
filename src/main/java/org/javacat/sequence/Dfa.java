package org.javacat.sequence;

import java.util.Set;
import org.javacat.base.IntSet;

/** The automaton of {@code regular}: states and values count from 1, transitions are row-major, and 0 fails. */
public record Dfa(int valueCount, long[] transitions, long start, IntSet accepting) {

    Machine over(long[] alphabet) {
        return new Machine() {
            @Override
            public long[] start() {
                return new long[] {start};
            }

            @Override
            public long item(long[] state, int symbol) {
                long value = alphabet[symbol];
                boolean known = value >= 1 && value <= valueCount;
                state[0] = known ? transitions[(int) ((state[0] - 1) * valueCount + value - 1)] : 0;
                return state[0] == 0 ? REJECT : 0;
            }

            @Override
            public long pair(long[] state, int symbol, long rise) {
                return 0;
            }

            @Override
            public long finish(long[] state) {
                return accepting.contains(state[0]) ? 0 : REJECT;
            }

            @Override
            public long symbolKey(int symbol) {
                return symbol;
            }

            @Override
            public boolean addRiseCuts(Set<Long> cuts) {
                return true;
            }
        };
    }
}
