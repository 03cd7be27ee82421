package org.javacat.arithmetic.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.arithmetic.creep.CycleBreaker.Row;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Propagates rows on a copy of the bounds, to see whether they creep and what pushes what. */
final class TrialPropagation {
    private static final int MOVES_OF_A_CREEP = 8;

    /** A row raised the bound of a key, most recently prompted by another move. */
    static final class Move {
        final Row row;
        final int key;
        final @Nullable Move cause;
        private final long bound;
        private final int time;
        private final int count;

        private Move(Row row, int key, long bound, @Nullable Move cause, int time, int count) {
            this.row = row;
            this.key = key;
            this.bound = bound;
            this.cause = cause;
            this.time = time;
            this.count = count;
        }

        private Move causedBy(@Nullable Move other) {
            return new Move(row, key, bound, other, time, count);
        }
    }

    private final Engine engine;
    private final Map<Integer, List<Row>> readers;
    private final int supposed;
    private final Map<Integer, Move> latest = new HashMap<>();
    private final Set<Row> waiting = new LinkedHashSet<>();
    private int work;

    /** Rows count if their condition is true, or is the supposed literal. */
    TrialPropagation(Engine engine, Map<Integer, List<Row>> readers, int supposed) {
        this.engine = engine;
        this.readers = readers;
        this.supposed = supposed;
    }

    /** The last move of a bound that keeps moving, or null if the bounds settle or cross. */
    @Nullable
    Move run(Collection<Row> first) {
        wake(first);
        while (!waiting.isEmpty()) {
            Row row = waiting.iterator().next();
            waiting.remove(row);
            BigInteger slack = row.limit;
            for (Term term : row.terms) {
                slack = slack.subtract(BigInteger.valueOf(term.coefficient())
                        .multiply(BigInteger.valueOf(bound(term.variable().key()))));
            }
            work += row.terms.length;
            if (slack.signum() < 0) {
                return null;
            }
            Move creeping = push(row, slack);
            if (creeping != null) {
                return creeping;
            }
        }
        return null;
    }

    /**
     * The cycle that lies behind a move, as moves that end on the key where they start, or null. It follows the latest
     * move of each key, and so finds cycles that are longer than the move's own line of causes.
     */
    @Nullable
    Move cycleBehind(Move last) {
        List<Move> path = new ArrayList<>();
        Map<Integer, Integer> places = new HashMap<>();
        for (Move move = last; move != null; move = move.cause == null ? null : latest.get(move.cause.key)) {
            Integer start = places.putIfAbsent(move.key, path.size());
            if (start != null) {
                Move cycle = move.causedBy(null);
                for (int i = path.size() - 1; i >= start; i--) {
                    cycle = path.get(i).causedBy(cycle);
                }
                return cycle;
            }
            path.add(move);
        }
        return null;
    }

    /** About the number of terms visited. */
    int work() {
        return work;
    }

    private @Nullable Move push(Row row, BigInteger slack) {
        Move newest = null;
        Move second = null;
        for (Term term : row.terms) {
            Move move = latest.get(term.variable().key());
            if (move != null && (second == null || move.time > second.time)) {
                second = newest == null || move.time > newest.time ? newest : move;
                newest = newest == null || move.time > newest.time ? move : newest;
            }
        }
        for (Term term : row.terms) {
            IntVar x = term.variable();
            int key = x.key() ^ 1;
            BigInteger width = slack.divide(BigInteger.valueOf(term.coefficient()));
            if (width.compareTo(BigInteger.valueOf(-bound(key) - bound(x.key()))) < 0) {
                Move before = latest.get(key);
                Move cause = newest != null && newest.key == x.key() ? second : newest;
                long bound = -(bound(x.key()) + width.longValueExact());
                Move move = new Move(row, key, bound, cause, work++, before == null ? 1 : before.count + 1);
                latest.put(key, move);
                wake(readers.getOrDefault(key, List.of()));
                if (move.count == MOVES_OF_A_CREEP) {
                    return move;
                }
            }
        }
        return null;
    }

    private void wake(Collection<Row> rows) {
        work += rows.size();
        for (Row row : rows) {
            if (row.condition == supposed || engine.isTrue(row.condition)) {
                waiting.add(row);
            }
        }
    }

    private long bound(int key) {
        Move move = latest.get(key);
        return move == null ? engine.bound(key) : move.bound;
    }
}
